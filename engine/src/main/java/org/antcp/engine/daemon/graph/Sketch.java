package org.antcp.engine.daemon.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.antcp.engine.presolve.Form;
import org.antcp.engine.rule.Domain;
import org.jspecify.annotations.Nullable;

/** The slots and nodes of a graph while it is built. The first slots are the variables of the flat model. */
final class Sketch {
    /** A number that the graph keeps, and the values that break no rule. */
    static final class Slot {
        long low;
        long high;
        long hole = Graph.NO_HOLE;

        /** The values that it can have while no other slot breaks a rule. */
        long least;

        long most;

        /** About how much one move changes it. */
        double grain = 1;

        @Nullable
        Node source;

        Slot(long low, long high) {
            this.low = low;
            this.high = high;
            least = low;
            most = high;
        }

        boolean isChecked() {
            return least < low || most > high || hole != Graph.NO_HOLE;
        }
    }

    /** A variable adds an amount to the slot that its value points to. A target may be {@link Graph#NONE}. */
    @SuppressWarnings("ArrayRecordComponent")
    record Tally(int variable, long first, int[] targets, long amount) {
        int target(long value) {
            return value < first || value - first >= targets.length ? Graph.NONE : targets[(int) (value - first)];
        }
    }

    final List<Slot> slots = new ArrayList<>();
    final List<Node> nodes = new ArrayList<>();
    final List<Tally> tallies = new ArrayList<>();

    final List<Word> words = new ArrayList<>();

    int slot(long low, long high) {
        slots.add(new Slot(low, high));
        return slots.size() - 1;
    }

    /** Returns a slot that may have any value. */
    int free() {
        return slot(-Domain.INFINITE, Domain.INFINITE);
    }

    /** Returns the lowest value of a slot that breaks no rule. */
    long low(int slot) {
        return Math.max(slots.get(slot).low, slots.get(slot).least);
    }

    long high(int slot) {
        return Math.min(slots.get(slot).high, slots.get(slot).most);
    }

    /** Has a node compute its slot, within a range. */
    Node add(Node node, double least, double most) {
        Slot slot = slots.get(node.out);
        slot.source = node;
        slot.least = (long) Math.max(-2.0 * Domain.INFINITE, least);
        slot.most = (long) Math.min(2.0 * Domain.INFINITE, most);
        // Past this, a double may have rounded the range too far inwards.
        if (Math.max(-least, most) > 0x1p52) {
            slot.least = -2 * Domain.INFINITE;
            slot.most = 2 * Domain.INFINITE;
        }
        slot.grain = Arrays.stream(node.operands)
                .mapToDouble(operand -> slots.get(operand).grain)
                .max()
                .orElse(1);
        nodes.add(node);
        return node;
    }

    int sum(int out, Form form) {
        Node node = new Node(Node.Kind.SUM, out, form.variables());
        node.factors = form.factors();
        node.constant = form.constant();
        double least = (double) form.constant();
        double most = least;
        double grains = 0;
        for (int i = 0; i < node.operands.length; i++) {
            double factor = (double) node.factors[i];
            least += factor * (double) (factor > 0 ? low(node.operands[i]) : high(node.operands[i]));
            most += factor * (double) (factor > 0 ? high(node.operands[i]) : low(node.operands[i]));
            grains += Math.abs(factor) * slots.get(node.operands[i]).grain;
        }
        add(node, least, most);
        slots.get(out).grain = Math.max(1, grains / Math.max(1, node.operands.length));
        return out;
    }

    int sum(int out, long constant, int[] operands, long... factors) {
        return sum(out, new Form(operands, factors, constant));
    }

    int difference(int out, int plus, int minus) {
        return sum(out, 0, new int[] {plus, minus}, 1, -1);
    }

    int test(int out, int operand, Domain set) {
        add(new Node(Node.Kind.TEST, out, operand), 0, 1).set = set;
        slots.get(out).grain = 1;
        return out;
    }

    int extremum(int out, boolean largest, int... operands) {
        LongSummaryStatistics lows =
                Arrays.stream(operands).mapToLong(this::low).summaryStatistics();
        LongSummaryStatistics highs =
                Arrays.stream(operands).mapToLong(this::high).summaryStatistics();
        add(
                new Node(largest ? Node.Kind.MAXIMUM : Node.Kind.MINIMUM, out, operands),
                (double) (largest ? lows.getMax() : lows.getMin()),
                (double) (largest ? highs.getMax() : highs.getMin()));
        return out;
    }

    /** Has a slot look up {@code factor · operand + constant}, in a table whose values are within a span. */
    void table(int out, int[] table, Domain span, Form index) {
        Node node = add(new Node(Node.Kind.TABLE, out, index.variables()), (double) span.min(), (double) span.max());
        node.table = table;
        node.factors = index.factors();
        node.constant = index.constant();
        slots.get(out).grain = Math.max(1, (double) (high(out) - low(out)) / 8);
    }

    /** Has each variable add its amount to the slot of its value. The values are numbered from {@code first}. */
    void tally(int[] variables, IntToLongFunction amounts, long first, int[] targets) {
        long[] own = IntStream.range(0, variables.length).mapToLong(amounts).toArray();
        IntStream.range(0, variables.length).forEach(i -> tallies.add(new Tally(variables[i], first, targets, own[i])));
        long least = Arrays.stream(own).filter(amount -> amount < 0).sum();
        long most = Arrays.stream(own).filter(amount -> amount > 0).sum();
        for (int target : Arrays.stream(targets)
                .filter(slot -> slot != Graph.NONE)
                .distinct()
                .toArray()) {
            Node node = new Node(Node.Kind.TALLY, target);
            add(node, (double) least, (double) most);
            node.operands = variables;
            node.table = targets;
            node.constant = first;
            slots.get(target).grain = Math.max(1, (double) (most - least) / variables.length);
        }
    }

    void word(Word word) {
        words.add(word);
        measure(Measure.word(word), word.slots());
    }

    void measure(Measure measure, int[] operands) {
        add(new Node(Node.Kind.MEASURE, slot(0, 0), operands), 0, (double) Domain.INFINITE).measure = measure;
    }
}
