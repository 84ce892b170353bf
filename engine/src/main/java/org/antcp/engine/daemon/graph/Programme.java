package org.antcp.engine.daemon.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.antcp.engine.presolve.Form;
import org.antcp.engine.rule.Domain;
import org.jspecify.annotations.Nullable;

/**
 * A graph as a 0/1 programme: <i>columns</i> that are taken at a cost or left, under <i>rows</i> that are linear in them. An
 * input has a column for each step away from its cheapest value. Immutable.
 */
public final class Programme {
    /** An input with more values is no count of a few items. */
    private static final int MOST_VALUES = 16;

    private static final int MOST_ENTRIES = 4_000_000;

    /** The entries of a row or a column: where each is, and what taking its column adds to its row. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Line(int[] places, long[] amounts) {}

    /** For each column, its cost of 0 or more. */
    public final long[] costs;

    public final Line[] rows;
    public final Line[] columns;

    /** By how much each row is broken while no column is taken; 0 or less if it holds. */
    public final long[] excesses;

    /** The cost while no column is taken. */
    public final long leastCost;

    private final Graph graph;

    // For each input: its value while no column is taken, what each of its columns adds to that, and the first of them.
    private final long[] origins;
    private final int[] signs;
    private final int[] firsts;

    private Programme(Graph graph, Form cost, List<Form> atMostZero) {
        this.graph = graph;
        origins = new long[graph.model.flat().names().size()];
        signs = new int[origins.length];
        firsts = new int[origins.length];
        long[] slopes = new long[origins.length];
        IntStream.range(0, cost.variables().length).forEach(i -> slopes[cost.variables()[i]] = cost.factors()[i]);
        LongStream.Builder each = LongStream.builder();
        int count = 0;
        for (int input : graph.inputs) {
            signs[input] = slopes[input] < 0 ? -1 : 1;
            origins[input] = slopes[input] < 0 ? graph.high[input] : graph.low[input];
            firsts[input] = count;
            count += width(input);
            IntStream.range(0, width(input)).forEach(step -> each.add(Math.abs(slopes[input])));
        }
        costs = each.build().toArray();
        leastCost = atOrigin(cost);
        excesses = atMostZero.stream().mapToLong(this::atOrigin).toArray();
        rows = atMostZero.stream().map(this::spread).toArray(Line[]::new);
        columns = transposed();
    }

    /** Returns nothing unless all inputs have a few values, and the cost and all rules are linear in them. */
    public static Optional<Programme> of(Graph graph) {
        @Nullable Form[] forms = new Form[graph.size];
        for (int slot = 0; slot < graph.model.flat().names().size(); slot++) {
            Domain domain = graph.model.domain(slot);
            if (graph.isInput(slot) && (domain.size() > MOST_VALUES || domain.ranges() > 1)) {
                return Optional.empty();
            }
            forms[slot] = graph.isInput(slot)
                    ? new Form(new int[] {slot}, new long[] {1}, 0)
                    : new Form(new int[0], new long[0], domain.min());
        }
        long entries = 0;
        for (Node node : graph.nodes) {
            Form form = node.kind == Node.Kind.SUM ? sum(node, forms) : ofTwoValues(graph, node, forms);
            if (form == null || (entries += form.variables().length) > MOST_ENTRIES) {
                return Optional.empty();
            }
            forms[node.out] = form;
        }
        Form cost = requireNonNull(forms[graph.cost]);
        List<Form> rows = new ArrayList<>();
        for (Node node : graph.nodes) {
            Form form = requireNonNull(forms[node.out]);
            if (graph.hole[node.out] != Graph.NO_HOLE) {
                return Optional.empty();
            } else if (graph.checked[node.out]) {
                rows.add(shifted(form, 1, graph.high[node.out]));
                rows.add(shifted(form, -1, graph.low[node.out]));
            }
        }
        // A search keeps below the best cost anyway, and that row would be a long one.
        rows.removeIf(row -> !canPassZero(graph, row)
                || (Arrays.equals(row.variables(), cost.variables()) && Arrays.equals(row.factors(), cost.factors())));
        return Optional.of(new Programme(graph, cost, rows));
    }

    private static Form sum(Node node, @Nullable Form[] forms) {
        Map<Integer, Long> terms = new TreeMap<>();
        long constant = node.constant;
        for (int i = 0; i < node.operands.length; i++) {
            Form operand = requireNonNull(forms[node.operands[i]]);
            constant += node.factors[i] * operand.constant();
            for (int k = 0; k < operand.variables().length; k++) {
                terms.merge(operand.variables()[k], node.factors[i] * operand.factors()[k], Long::sum);
            }
        }
        return Form.of(terms, constant);
    }

    /** Any function of one input with two values is linear. */
    private static @Nullable Form ofTwoValues(Graph graph, Node node, @Nullable Form[] forms) {
        Form operand = node.kind == Node.Kind.TEST || node.kind == Node.Kind.TABLE ? forms[node.operands[0]] : null;
        if (operand == null || operand.variables().length != 1) {
            return null;
        }
        int input = operand.variables()[0];
        long low = graph.low[input];
        LongUnaryOperator at = value -> node.applyTo(operand.factors()[0] * value + operand.constant());
        long slope = at.applyAsLong(low + 1) - at.applyAsLong(low);
        return graph.high[input] > low + 1 ? null : Form.of(Map.of(input, slope), at.applyAsLong(low) - slope * low);
    }

    /** Returns {@code sign × (form − bound)}. */
    private static Form shifted(Form form, int sign, long bound) {
        return form.plus(-bound).without(Graph.NONE, sign);
    }

    private static boolean canPassZero(Graph graph, Form row) {
        long most = row.constant();
        for (int i = 0; i < row.variables().length; i++) {
            most += row.factors()[i] * (row.factors()[i] > 0 ? graph.high : graph.low)[row.variables()[i]];
        }
        return most > 0;
    }

    private int width(int input) {
        return (int) (graph.high[input] - graph.low[input]);
    }

    private long atOrigin(Form form) {
        return form.at(input -> origins[input]);
    }

    private Line spread(Form row) {
        int size = Arrays.stream(row.variables()).map(this::width).sum();
        Line line = new Line(new int[size], new long[size]);
        for (int i = 0, at = 0; i < row.variables().length; i++) {
            int input = row.variables()[i];
            for (int step = 0; step < width(input); step++, at++) {
                line.places()[at] = firsts[input] + step;
                line.amounts()[at] = signs[input] * row.factors()[i];
            }
        }
        return line;
    }

    private Line[] transposed() {
        int[] sizes = new int[costs.length];
        Arrays.stream(rows).forEach(row -> Arrays.stream(row.places()).forEach(column -> sizes[column]++));
        Line[] all = Arrays.stream(sizes)
                .mapToObj(size -> new Line(new int[size], new long[size]))
                .toArray(Line[]::new);
        for (int row = rows.length - 1; row >= 0; row--) {
            for (int i = 0; i < rows[row].places().length; i++) {
                int column = rows[row].places()[i];
                all[column].places()[--sizes[column]] = row;
                all[column].amounts()[sizes[column]] = rows[row].amounts()[i];
            }
        }
        return all;
    }

    /** Tells whether taking a column never harms a row. So it is in a cover, and in a knapsack, whose columns are the items left out. */
    public boolean isCover() {
        return Arrays.stream(rows).allMatch(row -> Arrays.stream(row.amounts()).allMatch(amount -> amount < 0));
    }

    /** Returns the value of an input, given which columns are taken. */
    public long value(int input, IntPredicate taken) {
        long value = origins[input];
        for (int step = 0; step < width(input); step++) {
            value += taken.test(firsts[input] + step) ? signs[input] : 0;
        }
        return value;
    }

    /** Returns which columns are taken at some values of the inputs. */
    public boolean[] taken(IntToLongFunction values) {
        boolean[] taken = new boolean[costs.length];
        for (int input : graph.inputs) {
            int steps = (int) Math.abs(values.applyAsLong(input) - origins[input]);
            Arrays.fill(taken, firsts[input], firsts[input] + steps, true);
        }
        return taken;
    }
}
