package org.antcp.engine.daemon.graph;

import static org.antcp.engine.daemon.graph.Wiring.CELLS;
import static org.antcp.engine.daemon.graph.Wiring.OPERATION;
import static org.antcp.engine.daemon.graph.Wiring.OUT;
import static org.antcp.engine.daemon.graph.Wiring.OWN;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * A value for every slot of a graph, kept up to date as inputs change. A change is {@link #set}, {@link #run}, and then
 * either kept or undone. Nothing is allocated on the way.
 */
public final class State {
    /** A recursion that has not come to rest after this many steps for each node is taken to go round in circles. */
    private static final int STEPS_PER_NODE = 400;

    private static final int NONE = Graph.NONE;

    /** The effort spent, in steps of a few nanoseconds. */
    public long steps;

    final Graph graph;
    final long[] values;
    final long[] high;

    /** What a unit of each slot's violation counts for. */
    final double[] weights;

    private final Node[] nodes;
    private final Scratch scratch = new Scratch();

    private final int[] code;
    private final int[] starts;
    private final int[] wires;
    private final boolean[] checked;

    // A bit for each node that waits, and one for each word of those that has any. No such word comes before the first.
    private final long[] waiting;
    private final long[] words;
    private int firstWord;

    // The slots that have been written since the last keep, and their values before.
    private int[] written = new int[1024];
    private long[] before = new long[1024];
    private int writes;

    /** The slots that broke a rule at the last keep. */
    private final Members broken;

    private double penalty;
    private double keptPenalty;
    private long gates;
    private long keptGates;

    /** Makes a state that is of no use until it is {@link #load loaded}. */
    public State(Graph graph) {
        this.graph = graph;
        nodes = graph.nodes;
        values = new long[graph.size];
        high = graph.high.clone();
        weights = Arrays.stream(graph.grains).map(grain -> 1 / grain).toArray();
        code = graph.wiring.code;
        starts = graph.wiring.starts;
        wires = graph.wiring.wires;
        checked = graph.checked;
        waiting = new long[nodes.length / Long.SIZE + 1];
        words = new long[waiting.length / Long.SIZE + 1];
        broken = new Members(graph.size);
    }

    public long get(int slot) {
        return values[slot];
    }

    public long cost() {
        return values[graph.cost];
    }

    /** Returns the weighted sum of all violations. */
    public double penalty() {
        return penalty;
    }

    /** Tells whether the change so far has added to the violation of the gates. */
    public boolean closesAGate() {
        return gates > keptGates;
    }

    /** Returns the number of slots that broke a rule when the last change was kept. */
    public int brokenCount() {
        return broken.size();
    }

    public int broken(int index) {
        return broken.get(index);
    }

    /** Returns how far a value of a slot is from keeping its rule. */
    long violation(int slot, long value) {
        return value > high[slot]
                ? value - high[slot]
                : value < graph.low[slot] ? graph.low[slot] - value : value == graph.hole[slot] ? 1 : 0;
    }

    /** Gives every input a value and computes all else afresh. Tells whether that has come to rest; if not, it must be loaded again. */
    public boolean load(IntToLongFunction inputs) {
        undo();
        Arrays.fill(values, 0);
        for (int node = 0; node < nodes.length; node++) {
            if (nodes[node].kind == Node.Kind.SUM && code[CELLS * node + OWN] != NONE) {
                values[code[CELLS * node + OWN]] = nodes[node].constant;
            }
        }
        countZeros();
        for (int slot = 0, input = 0; slot < graph.model.flat().names().size(); slot++) {
            boolean given = input < graph.inputs.length && graph.inputs[input] == slot;
            if (graph.sources[slot] == null) {
                set(slot, given ? inputs.applyAsLong(graph.inputs[input++]) : graph.low[slot]);
                writes = 0;
            }
        }
        IntStream.range(0, nodes.length)
                .filter(node -> code[CELLS * node + OPERATION] != Wiring.NOTHING)
                .forEach(this::wake);
        boolean rested = false;
        for (int round = 0; round < 8 && !rested; round++) {
            rested = run(Graph.Stage.MEASURES);
            writes = 0;
        }
        recount();
        return rested;
    }

    /** Every slot starts at 0, and so does its part in the tallies. */
    private void countZeros() {
        long[] amounts = new long[graph.size];
        Arrays.stream(graph.wiring.tallies)
                .filter(tally -> tally.target(0) != NONE)
                .forEach(tally -> amounts[tally.target(0)] += tally.amount());
        IntStream.range(0, graph.size)
                .filter(slot -> amounts[slot] != 0)
                .forEach(slot -> set(slot, values[slot] + amounts[slot]));
    }

    /** Works out afresh which rules are broken. */
    private void recount() {
        gates = 0;
        for (int slot = 0; slot < graph.size; slot++) {
            list(slot);
        }
        for (int node = 0; node < graph.stageEnds[0]; node++) {
            gates += values[nodes[node].out];
        }
        keptGates = gates;
        steps += graph.size;
        reweigh();
    }

    private void list(int slot) {
        broken.set(slot, checked[slot] && violation(slot, values[slot]) > 0);
    }

    /** Adds up the penalty again, after weights have changed. */
    public void reweigh() {
        penalty = 0;
        for (int i = 0; i < broken.size(); i++) {
            penalty += weights[broken.get(i)] * (double) violation(broken.get(i), values[broken.get(i)]);
        }
        keptPenalty = penalty;
        steps += broken.size();
    }

    /** Gives a slot's weight a factor, and adds a number of its first weights. {@link #reweigh} must follow. */
    public void weigh(int slot, double factor, double added) {
        weights[slot] = weights[slot] * factor + added / graph.grains[slot];
    }

    /** Gives all weights a factor, and adds a number of their first weights. */
    public void weighAll(double factor, double added) {
        for (int slot = 0; slot < graph.size; slot++) {
            weigh(slot, factor, added);
        }
        steps += graph.size / 2;
        reweigh();
    }

    /** In a graph for repairs, makes it a rule that the cost is at most a limit. */
    public void demand(long limit) {
        graph.caps.forEach((slot, shift) -> {
            high[slot] = Math.min(graph.high[slot], limit + shift);
            list(slot);
        });
        steps += graph.caps.size();
        reweigh();
    }

    /** Changes an input. */
    public void set(int slot, long now) {
        long old = values[slot];
        if (old == now) {
            return;
        }
        write(slot, now);
        int start = starts[slot];
        int at = start + Wiring.FIRST;
        for (int end = wires[start + Wiring.TOTALS_END]; at < end; at += 2) {
            write(wires[at], values[wires[at]] + wires[at + 1] * (now - old));
        }
        for (int end = wires[start + Wiring.NODES_END]; at < end; at++) {
            wake(wires[at]);
        }
        for (int end = wires[start + Wiring.TALLIES_END]; at < end; at++) {
            Sketch.Tally tally = graph.wiring.tallies[wires[at]];
            move(tally, tally.target(old), tally.target(now));
        }
        int head = wires[start + Wiring.HEAD];
        for (long reader = head == NONE ? 0 : values[head]; reader > 0; reader = values[own(reader) + 1]) {
            wake((int) reader - 1);
        }
    }

    /** Returns the first own slot of an element, by its number in a list. */
    private int own(long reader) {
        return code[CELLS * ((int) reader - 1) + OWN];
    }

    private void move(Sketch.Tally tally, int from, int to) {
        if (from != to && from != NONE) {
            set(from, values[from] - tally.amount());
        }
        if (from != to && to != NONE) {
            set(to, values[to] + tally.amount());
        }
    }

    private void write(int slot, long now) {
        if (writes == written.length) {
            written = Arrays.copyOf(written, 2 * writes);
            before = Arrays.copyOf(before, 2 * writes);
        }
        long old = values[slot];
        written[writes] = slot;
        before[writes++] = old;
        values[slot] = now;
        steps++;
        if (checked[slot]) {
            long more = violation(slot, now) - violation(slot, old);
            if (more != 0) {
                penalty += weights[slot] * (double) more;
            }
        }
    }

    private void wake(int node) {
        waiting[node >> 6] |= 1L << node;
        words[node >> 12] |= 1L << (node >> 6);
        firstWord = Math.min(firstWord, node >> 12);
    }

    /** Takes the first node that waits, if that is below a limit. */
    private int take(int end) {
        for (; firstWord < words.length; firstWord++) {
            if (words[firstWord] != 0) {
                int word = firstWord << 6 | Long.numberOfTrailingZeros(words[firstWord]);
                long bits = waiting[word];
                int node = word << 6 | Long.numberOfTrailingZeros(bits);
                if (node >= end) {
                    break;
                }
                waiting[word] = bits & (bits - 1);
                words[firstWord] ^= waiting[word] == 0 ? 1L << word : 0;
                return node;
            }
        }
        return NONE;
    }

    /** Leaves the gates as they were, for a change that will be undone. */
    public void skipGates() {
        while (take(graph.stageEnds[0]) != NONE) {
            steps++;
        }
    }

    /** Computes what has changed, up to the end of a stage, and tells whether that has come to rest. */
    @SuppressWarnings("EnumOrdinal")
    public boolean run(Graph.Stage stage) {
        int end = graph.stageEnds[stage.ordinal()];
        long limit = writes + (long) STEPS_PER_NODE * Math.min(nodes.length, 2_000) + 4L * graph.size;
        for (int node = take(end); node != NONE; node = take(end)) {
            int operation = code[CELLS * node + OPERATION];
            steps += 2;
            set(
                    code[CELLS * node + OUT],
                    operation == Wiring.OTHER
                            ? other(node)
                            : operation == Wiring.ELEMENT ? element(node) : graph.wiring.compute(node, values));
            if (writes > limit) {
                return false;
            }
        }
        return true;
    }

    private long element(int node) {
        int entry = (int) graph.wiring.compute(node, values);
        listen(node, entry);
        return values[entry];
    }

    private long other(int number) {
        Node node = nodes[number];
        long now = node.compute(values, scratch);
        steps += 2 + node.operands.length / 4 + node.measure.steps();
        gates += number < graph.stageEnds[0] ? now - values[node.out] : 0;
        return now;
    }

    /** Moves an element to the list of the slot that it now reads. The lists are in slots, so an undo restores them; 0 ends one. */
    private void listen(int number, int slot) {
        int own = own(number + 1);
        int head = wires[starts[slot] + Wiring.HEAD];
        if (values[own] == head) {
            return;
        }
        if (values[own] != 0) {
            long next = values[own + 1];
            long previous = values[own + 2];
            write(previous == 0 ? (int) values[own] : own(previous) + 1, next);
            if (next != 0) {
                write(own(next) + 2, previous);
            }
        }
        long first = values[head];
        if (first != 0) {
            write(own(first) + 2, number + 1);
        }
        write(own, head);
        write(own + 1, first);
        write(own + 2, 0);
        write(head, number + 1);
    }

    /** Keeps a change that has been run to the end. */
    public void keep() {
        for (int i = 0; i < writes; i++) {
            if (checked[written[i]]) {
                list(written[i]);
            }
        }
        steps += writes / 4;
        writes = 0;
        penalty = broken.size() == 0 ? 0 : penalty;
        keptPenalty = penalty;
        keptGates = gates;
    }

    /** Goes back to the last change that was kept. */
    public void undo() {
        for (; firstWord < words.length; words[firstWord++] = 0) {
            for (long left = words[firstWord]; left != 0; left &= left - 1) {
                waiting[firstWord << 6 | Long.numberOfTrailingZeros(left)] = 0;
            }
        }
        steps += writes / 4;
        while (writes > 0) {
            values[written[--writes]] = before[writes];
        }
        penalty = keptPenalty;
        gates = keptGates;
    }

    /** Returns a copy of all slots, with those that nothing rests on computed too. */
    public long[] values() {
        long[] all = values.clone();
        graph.wiring.folded.forEach(node -> all[node.out] = node.compute(all, scratch));
        for (Node node : graph.idle) {
            all[node.out] = node.compute(all, scratch);
        }
        steps += all.length + 4L * graph.idle.length;
        return all;
    }

    /** Returns the cost among some {@link #values}. */
    public long costOf(long[] all) {
        return all[graph.cost];
    }
}
