package org.antcp.engine.daemon.graph;

import static org.antcp.engine.daemon.graph.Graph.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.antcp.engine.presolve.Form;
import org.antcp.engine.presolve.Incidence;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Rule;

/**
 * The nodes of a graph and what each slot sets off, in a few flat arrays. A move touches hundreds of nodes, and as objects
 * each would cost several misses of the cache. Immutable.
 */
final class Wiring {
    // The cells of a node's code. Most operations are on `A × FACTOR_A + B × FACTOR_B + CONSTANT`, where A and B are
    // slots.
    static final int OPERATION = 0;
    static final int OUT = 1;
    static final int A = 2;
    static final int B = 3;
    static final int FACTOR_A = 4;
    static final int FACTOR_B = 5;
    static final int CONSTANT = 6;

    /** The first slot of its own: of a long sum its running total, and of an element its place in a list of readers. */
    static final int OWN = 7;

    static final int CELLS = 8;

    // The operations.
    static final int SUM = 0;
    static final int TABLE = 1;
    static final int IS_ZERO = 2;
    static final int IS_NOT_ZERO = 3;
    static final int IS_NOT_NEGATIVE = 4;
    static final int ELEMENT = 5;

    /** The larger of A and B, plus the slot that stands in place of A's factor, plus the constant. */
    static final int MAXIMUM = 6;

    /** Whatever its {@link Node} computes. */
    static final int OTHER = 7;

    /** It never runs: its operands write its slot, or its only reader works it out. */
    static final int NOTHING = 8;

    /** An element's own slots: the list that it is in, and its neighbours there. */
    private static final int READER_SLOTS = 3;

    // The first wires of a slot: where its totals, its nodes and its tallies end, and the slot that heads its list of
    // elements.
    static final int TOTALS_END = 0;
    static final int NODES_END = 1;
    static final int TALLIES_END = 2;
    static final int HEAD = 3;
    static final int FIRST = 4;

    final int[] code;

    /** For each node, the table that it looks up, or the slots of an element. */
    final int[][] tables;

    /** For each slot, where its wires begin. */
    final int[] starts;

    /** After a slot's first wires: pairs of a running total and a factor, then nodes to run, then numbers of tallies. */
    final int[] wires;

    final Sketch.Tally[] tallies;

    /** The nodes that their only reader works out, so that their slots are not kept up to date. */
    final List<Node> folded = new ArrayList<>();

    /** For each node, the slots whose changes make it run. */
    private final List<int[]> waking = new ArrayList<>();

    /** Takes the nodes in the order in which they run, and adds the slots that they need. {@code watched} slots must be right. */
    Wiring(Sketch sketch, Node[] nodes, IntPredicate watched) {
        int slots = sketch.slots.size();
        tallies = sketch.tallies.toArray(Sketch.Tally[]::new);
        Incidence tallied = new Incidence(
                slots, Stream.of(tallies).map(one -> new int[] {one.variable()}).toList());
        Stream.of(nodes).forEach(node -> waking.add(node.kind == Node.Kind.TALLY ? new int[0] : node.operands));
        Incidence uses = new Incidence(slots, waking);
        code = new int[CELLS * nodes.length];
        tables = new int[nodes.length][];
        List<int[]> totals = new ArrayList<>();
        int[] heads = new int[slots];
        Arrays.fill(heads, NONE);
        // For each slot that only one node reads, the number of the node that computes it.
        int[] sources = heads.clone();
        for (int number = 0; number < nodes.length; number++) {
            Node node = nodes[number];
            int readers = uses.count(node.out) + tallied.count(node.out);
            code[CELLS * number + OUT] = node.out;
            code[CELLS * number + OPERATION] = node.kind == Node.Kind.TALLY ? NOTHING : OTHER;
            code[CELLS * number + OWN] = NONE;
            tables[number] = node.kind == Node.Kind.ELEMENT ? node.operands : node.table;
            if (node.kind == Node.Kind.SUM && fit(Arrays.stream(node.factors))) {
                if (!foldMaximum(number, nodes, sources) && (readers == 0 || !encode(number, SUM, node.form()))) {
                    keepTotal(number, node, readers == 0 ? node.out : sketch.free(), totals);
                }
            } else if (node.kind == Node.Kind.TABLE || node.kind == Node.Kind.TEST) {
                int source = sources[node.operands[0]];
                if (is(source, SUM) && encodeUnary(number, node, nodes[source].form())) {
                    fold(source, nodes[source], number);
                } else {
                    encodeUnary(number, node, new Form(node.operands, new long[] {1}, 0));
                }
            } else if (node.kind == Node.Kind.MAXIMUM && node.operands.length == 2) {
                encode(number, MAXIMUM, new Form(node.operands, new long[2], 0));
            } else if (node.kind == Node.Kind.ELEMENT) {
                listen(number, node, sketch, heads);
            }
            boolean plain = code[CELLS * number + OWN] == NONE && waking.get(number) == node.operands;
            sources[node.out] = plain && readers == 1 && !watched.test(node.out) ? number : NONE;
        }
        starts = new int[sketch.slots.size()];
        wires = wires(heads, totals, new Incidence(slots, waking), tallied);
        waking.clear();
    }

    /** Returns the value of a node that is neither {@link #OTHER} nor {@link #NOTHING}; of an element, the slot that it reads. */
    long compute(int node, long[] values) {
        int at = CELLS * node;
        long a = values[code[at + A]];
        long b = values[code[at + B]];
        long sum = a * code[at + FACTOR_A] + b * code[at + FACTOR_B] + code[at + CONSTANT];
        return switch (code[at + OPERATION]) {
            case SUM -> sum;
            case TABLE -> tables[node][Node.clamp(sum, tables[node].length)];
            case IS_ZERO -> sum == 0 ? 1 : 0;
            case IS_NOT_ZERO -> sum != 0 ? 1 : 0;
            case IS_NOT_NEGATIVE -> ~sum >>> 63;
            case MAXIMUM -> later(a, b) + values[code[at + FACTOR_A]] + code[at + CONSTANT];
            default -> tables[node][Node.clamp(sum, tables[node].length - 1)];
        };
    }

    /** Java's own maximum of longs is a branch, which no processor foresees here. */
    static long later(long a, long b) {
        return a - ((a - b) & (a - b) >> 63);
    }

    private boolean is(int number, int operation) {
        return number != NONE && code[CELLS * number + OPERATION] == operation;
    }

    /** A sum's operands keep its total up to date. If that is the sum's own slot, it need never run. */
    private void keepTotal(int number, Node sum, int total, List<int[]> totals) {
        IntStream.range(0, sum.operands.length)
                .forEach(i -> totals.add(new int[] {sum.operands[i], total, (int) sum.factors[i]}));
        encode(number, total == sum.out ? NOTHING : SUM, new Form(new int[] {total}, new long[] {1}, 0));
        code[CELLS * number + OWN] = total;
        waking.set(number, total == sum.out ? new int[0] : sum.operands);
    }

    /** "The later of two, plus a length" is the step of most recursions in time. */
    private boolean foldMaximum(int number, Node[] nodes, int[] sources) {
        Node sum = nodes[number];
        for (int i = 0; i < sum.operands.length && sum.operands.length <= 2; i++) {
            int source = sources[sum.operands[i]];
            int added = sum.operands.length == 2 ? sum.operands[1 - i] : Rule.FALSE;
            if (is(source, MAXIMUM)
                    && Arrays.stream(sum.factors).allMatch(factor -> factor == 1)
                    && encode(number, MAXIMUM, new Form(nodes[source].operands, new long[] {added, 0}, sum.constant))) {
                fold(source, nodes[source], number);
                return true;
            }
        }
        return false;
    }

    private void fold(int number, Node node, int reader) {
        code[CELLS * number + OPERATION] = NOTHING;
        waking.set(number, new int[0]);
        waking.set(reader, Rule.join(waking.get(reader), node.operands));
        folded.add(node);
    }

    /** An element runs when its index changes. Of its entries it hears only the one that it reads, through that one's list. */
    private void listen(int number, Node element, Sketch sketch, int[] heads) {
        int last = element.operands.length - 1;
        int[] index = {element.operands[last]};
        if (encode(number, ELEMENT, new Form(index, element.factors, element.constant))) {
            waking.set(number, index);
            code[CELLS * number + OWN] = sketch.free();
            IntStream.range(1, READER_SLOTS).forEach(extra -> sketch.free());
            Arrays.stream(element.operands, 0, last)
                    .filter(entry -> heads[entry] == NONE)
                    .forEach(entry -> heads[entry] = sketch.free());
        }
    }

    private static boolean fit(LongStream numbers) {
        return numbers.allMatch(number -> number == (int) number);
    }

    /** Gives a node an operation on a sum, if that is short and small enough, and tells so. */
    private boolean encode(int number, int operation, Form sum) {
        int terms = sum.variables().length;
        if (terms > 2 || !fit(LongStream.concat(Arrays.stream(sum.factors()), LongStream.of(sum.constant())))) {
            return false;
        }
        code[CELLS * number + OPERATION] = operation;
        code[CELLS * number + CONSTANT] = (int) sum.constant();
        for (int i = 0; i < terms; i++) {
            code[CELLS * number + A + i] = sum.variables()[i];
            code[CELLS * number + FACTOR_A + i] = (int) sum.factors()[i];
        }
        return true;
    }

    private boolean encodeUnary(int number, Node node, Form operand) {
        if (node.kind == Node.Kind.TABLE) {
            return encode(number, TABLE, operand.without(NONE, node.factors[0]).plus(node.constant));
        }
        Domain set = node.set;
        Domain others = set.complement();
        if (set.isEmpty() || others.isEmpty()) {
            return false;
        } else if (set.isFixed() || others.isFixed()) {
            return encode(
                    number, set.isFixed() ? IS_ZERO : IS_NOT_ZERO, operand.plus(-(set.isFixed() ? set : others).min()));
        } else if (set.ranges() != 1 || others.ranges() != 1) {
            return false;
        }
        return encode(
                number,
                IS_NOT_NEGATIVE,
                set.min() > others.min()
                        ? operand.plus(-set.min())
                        : operand.without(NONE, -1).plus(set.max()));
    }

    /** The wires of a slot that nothing reads are the first. {@code totals} are triples of a slot, a total and a factor. */
    private int[] wires(int[] heads, List<int[]> totals, Incidence woken, Incidence tallied) {
        Incidence summed = new Incidence(
                heads.length, totals.stream().map(one -> new int[] {one[0]}).toList());
        IntStream.Builder all =
                IntStream.builder().add(FIRST).add(FIRST).add(FIRST).add(NONE);
        for (int slot = 0, size = FIRST; slot < heads.length; slot++) {
            int totalsEnd = size + FIRST + 2 * summed.count(slot);
            int nodesEnd = totalsEnd + woken.count(slot);
            int end = nodesEnd + tallied.count(slot);
            if (end > size + FIRST || heads[slot] != NONE) {
                starts[slot] = size;
                all.add(totalsEnd).add(nodesEnd).add(end).add(heads[slot]);
                summed.forEach(slot, one -> all.add(totals.get(one)[1]).add(totals.get(one)[2]));
                woken.forEach(slot, all);
                tallied.forEach(slot, all);
                size = end;
            }
        }
        return all.build().toArray();
    }
}
