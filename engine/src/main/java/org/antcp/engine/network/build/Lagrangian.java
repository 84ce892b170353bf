package org.antcp.engine.network.build;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antcp.engine.lp.Box;
import org.antcp.engine.lp.LinearProgramme;
import org.antcp.engine.lp.PrimalDual;
import org.antcp.engine.lp.Row;
import org.antcp.engine.network.store.Store;

/**
 * The linear inequalities of a model, and what they say about its cost.
 *
 * <p>Any weighted sum of them is another inequality that every solution keeps. With the dual values of their linear
 * programme as weights, that one sum is the Lagrangian relaxation: its propagation gives the programme's bound, and fixes
 * variables by their reduced costs. The weights are rounded to integers first, so their accuracy affects only its strength.
 */
final class Lagrangian {
    /** Past this many terms in all, too few iterations would be affordable. */
    private static final int MOST_TERMS = 100_000;

    /** The matrix entries that the solver may read, in some tens of milliseconds. */
    private static final long BUDGET = 30_000_000;

    /** The largest factor of the weighted sum. */
    private static final double LARGEST_FACTOR = 1 << 28;

    /** A sum that raises the bound by less than this share of the cost's range is not worth its propagation. */
    private static final double LEAST_GAIN = 0.01;

    private final Variables variables;
    private final List<Inequality> rows = new ArrayList<>();
    private long size;

    Lagrangian(Variables variables) {
        this.variables = variables;
    }

    void add(Inequality row) {
        size += row.terms().length;
        if (size <= MOST_TERMS && row.terms().length > 1) {
            rows.add(row);
        }
    }

    void addClause(int[] literals) {
        if (size <= MOST_TERMS) {
            Terms sum = new Terms(variables);
            Arrays.stream(literals).forEach(literal -> sum.addIfTrue(-1, literal));
            add(sum.atMost(-1));
        }
    }

    /** Returns the weighted sum for a cost, if it bounds the cost better than the rows do one by one. */
    Optional<Inequality> lagrangian(int cost, Store root, Runnable poll) {
        if (size > MOST_TERMS || root.isFixed(cost) || rows.size() < 2) {
            return Optional.empty();
        }
        double[] duals = duals(cost, root, poll);
        double largest = 1;
        for (int row = 0; row < duals.length; row++) {
            largest = Math.max(
                    largest,
                    duals[row] * Arrays.stream(rows.get(row).factors()).max().orElseThrow());
        }
        try {
            Inequality sum = weigh(duals, LARGEST_FACTOR / 16 / largest).atMost(0);
            return bound(sum, cost, root) > root.low(cost) + LEAST_GAIN * ((double) root.high(cost) - root.low(cost))
                    ? Optional.of(sum)
                    : Optional.empty();
        } catch (NoNetwork | ArithmeticException tooLarge) {
            return Optional.empty();
        }
    }

    private double[] duals(int cost, Store root, Runnable poll) {
        Map<Integer, Integer> columns = new LinkedHashMap<>(Map.of(cost >> 1, 0));
        List<Row> all = rows.stream()
                .map(row -> new Row(
                        Arrays.stream(row.terms())
                                .map(term -> columns.computeIfAbsent(term >> 1, unused -> columns.size()))
                                .toArray(),
                        IntStream.range(0, row.terms().length)
                                .mapToLong(i -> (row.terms()[i] & 1) == 0 ? -row.factors()[i] : row.factors()[i])
                                .toArray(),
                        -row.bound(),
                        Row.NO_HIGH))
                .toList();
        long[] costs = new long[columns.size()];
        costs[0] = (cost & 1) == 0 ? 1 : -1;
        Box box = new Box(
                columns.keySet().stream()
                        .mapToInt(variable -> root.low(2 * variable))
                        .toArray(),
                columns.keySet().stream()
                        .mapToInt(variable -> root.high(2 * variable))
                        .toArray());
        PrimalDual solver = new PrimalDual(new LinearProgramme(box, all, costs, 0));
        while (solver.effort() < BUDGET && !solver.hasConverged(Long.MAX_VALUE)) {
            poll.run();
            solver.advance();
        }
        return solver.duals();
    }

    private Terms weigh(double[] duals, double scale) {
        Terms sum = new Terms(variables);
        for (int r = 0; r < duals.length; r++) {
            long weight = Math.round(duals[r] * scale);
            Inequality row = rows.get(r);
            for (int i = 0; weight > 0 && i < row.terms().length; i++) {
                sum.add(Math.multiplyExact(weight, row.factors()[i]), row.terms()[i]);
            }
            sum.addConstant(weight > 0 ? Math.multiplyExact(-weight, row.bound()) : 0);
        }
        return sum;
    }

    private static double bound(Inequality sum, int cost, Store root) {
        double rest = (double) -sum.bound();
        int own = 0;
        for (int i = 0; i < sum.terms().length; i++) {
            if (sum.terms()[i] == (cost ^ 1)) {
                own = sum.factors()[i];
            } else {
                rest += (double) sum.factors()[i] * root.low(sum.terms()[i]);
            }
        }
        return own == 0 ? Double.NEGATIVE_INFINITY : rest / own;
    }

    /** Returns what a step up of each of some variables adds to the bound that a weighted sum puts on the cost. */
    double[] reducedCosts(Inequality sum, int cost, int[] firstTerms) {
        double[] factors = new double[2 * variables.count()];
        for (int i = 0; i < sum.terms().length; i++) {
            factors[sum.terms()[i]] = sum.factors()[i];
            factors[sum.terms()[i] ^ 1] = -sum.factors()[i];
        }
        return Arrays.stream(firstTerms)
                .mapToDouble(term -> term >> 1 == cost >> 1 ? 0 : factors[term] / factors[cost ^ 1])
                .toArray();
    }

    /** Returns the terms that are better low: the cost, whatever pushes that up in some row, and so on. */
    BitSet cheapTerms(int cost, Optional<Inequality> lagrangian) {
        Map<Integer, List<Inequality>> rowsOf = new HashMap<>();
        Stream.concat(lagrangian.stream(), rows.stream())
                .forEach(row -> Arrays.stream(row.terms())
                        .forEach(term -> rowsOf.computeIfAbsent(term, unused -> new ArrayList<>())
                                .add(row)));
        BitSet cheap = new BitSet();
        Set<Inequality> read = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Integer> news = new ArrayDeque<>(List.of(cost));
        cheap.set(cost);
        while (!news.isEmpty()) {
            for (Inequality row : rowsOf.getOrDefault(news.poll() ^ 1, List.of())) {
                for (int term : read.add(row) ? row.terms() : new int[0]) {
                    if (!cheap.get(term) && !cheap.get(term ^ 1)) {
                        cheap.set(term);
                        news.add(term);
                    }
                }
            }
        }
        return cheap;
    }
}
