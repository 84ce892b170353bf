package org.antcp.engine.daemon.graph;

import static org.antcp.engine.daemon.graph.Graph.NONE;
import static org.antcp.engine.daemon.graph.Wiring.CELLS;
import static org.antcp.engine.daemon.graph.Wiring.OPERATION;
import static org.antcp.engine.daemon.graph.Wiring.OWN;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.antcp.engine.presolve.Incidence;

/**
 * Computes the cost of a change in one pass over a copy of the slots. Where a move changes much of the graph, as in a flow
 * shop, that is several times as quick as finding out what has changed.
 */
public final class Sweep {
    // The cells of a step: its slot, and either the three slots of a maximum plus a length, or NONE and its node.
    private static final int WIDTH = 4;

    /** About what one sweep takes. */
    public final long steps;

    private final State state;
    private final Graph graph;
    private final int[] program;

    /** The nodes that look up one input. Only those of the changed inputs run. */
    private final int[] lookups;

    private final Incidence lookupsOf;

    /** For each slot, the first cell of the program that rests on it. */
    private final int[] firsts;

    private final long[] values;
    private final Scratch scratch = new Scratch();

    private Sweep(State state, int[] numbers) {
        this.state = state;
        graph = state.graph;
        values = new long[graph.size];
        lookups = IntStream.of(numbers).filter(this::isLookup).toArray();
        lookupsOf = new Incidence(
                graph.size,
                IntStream.of(lookups)
                        .mapToObj(node -> graph.nodes[node].operands)
                        .toList());
        int[] others = IntStream.of(numbers).filter(node -> !isLookup(node)).toArray();
        int[] run = IntStream.of(others)
                .filter(node -> cell(node, OPERATION) != Wiring.NOTHING || cell(node, OWN) != NONE)
                .toArray();
        program = IntStream.of(run).flatMap(this::step).toArray();
        firsts = new int[graph.size];
        Arrays.fill(firsts, program.length);
        for (int i = numbers.length - 1; i >= 0; i--) {
            Node node = graph.nodes[numbers[i]];
            int place = Arrays.binarySearch(run, numbers[i]);
            int first = place >= 0 ? WIDTH * place : firsts[node.out];
            Arrays.stream(node.operands).forEach(operand -> firsts[operand] = Math.min(firsts[operand], first));
        }
        steps = graph.size / 32
                + IntStream.range(0, run.length)
                                .mapToLong(i ->
                                        program[WIDTH * i + 1] != NONE ? 1 : 3L + graph.nodes[run[i]].operands.length)
                                .sum()
                        / 2;
    }

    /** Returns nothing if the cost rests on a tally, or on an element, which may rest on itself. */
    public static Optional<Sweep> of(State state) {
        Graph graph = state.graph;
        int[] all = IntStream.range(graph.stageEnds[0], graph.stageEnds[1]).toArray();
        return IntStream.of(all)
                        .mapToObj(node -> graph.nodes[node].kind)
                        .anyMatch(kind -> kind == Node.Kind.TALLY || kind == Node.Kind.ELEMENT)
                ? Optional.empty()
                : Optional.of(new Sweep(state, all));
    }

    private int cell(int node, int which) {
        return graph.wiring.code[CELLS * node + which];
    }

    private boolean isLookup(int node) {
        return graph.nodes[node].kind == Node.Kind.TABLE && graph.sources[graph.nodes[node].operands[0]] == null;
    }

    private IntStream step(int node) {
        int out = graph.nodes[node].out;
        return cell(node, OPERATION) == Wiring.MAXIMUM && cell(node, Wiring.CONSTANT) == 0
                ? IntStream.of(out, cell(node, Wiring.A), cell(node, Wiring.B), cell(node, Wiring.FACTOR_A))
                : IntStream.of(out, NONE, node, 0);
    }

    /** Returns the cost if the first few of some inputs had some values. The state stays as it is. */
    public long cost(int[] inputs, long[] changed, int count) {
        System.arraycopy(state.values, 0, values, 0, values.length);
        int first = program.length;
        for (int i = 0; i < count; i++) {
            values[inputs[i]] = changed[i];
            first = Math.min(first, firsts[inputs[i]]);
            for (int k = 0; k < lookupsOf.count(inputs[i]); k++) {
                Node lookup = graph.nodes[lookups[lookupsOf.get(inputs[i], k)]];
                values[lookup.out] = lookup.applyTo(changed[i]);
            }
            state.steps += lookupsOf.count(inputs[i]);
        }
        run(first, program, values);
        state.steps += steps;
        return values[graph.cost];
    }

    private void run(int first, int[] cells, long[] slots) {
        for (int at = first; at < cells.length; at += WIDTH) {
            slots[cells[at]] = cells[at + 1] == NONE
                    ? compute(cells[at + 2])
                    : Wiring.later(slots[cells[at + 1]], slots[cells[at + 2]]) + slots[cells[at + 3]];
        }
    }

    private long compute(int node) {
        return cell(node, OPERATION) == Wiring.OTHER || cell(node, OWN) != NONE
                ? graph.nodes[node].compute(values, scratch)
                : graph.wiring.compute(node, values);
    }
}
