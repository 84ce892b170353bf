package org.antcp.engine.lp;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * {@code scale · cost ≥ constant + Σ factor · column}, which every solution of a programme keeps. It is the cost less a weighted
 * sum of rows. With the dual values as weights its factors are the reduced costs, and its least value is the programme's bound.
 * The weights are rounded to integers first and the rest is exact, so a solver's errors can weaken it but never make it wrong.
 *
 * @param scale 0 if it says nothing of the cost, and can only show that there is no solution
 * @param effort the entries that were read to make it
 */
@SuppressWarnings("ArrayRecordComponent")
public record Certificate(long scale, long[] factors, long constant, long effort) {
    /** In place of the bound of a programme that has no solution. */
    public static final long INFEASIBLE = Long.MAX_VALUE;

    /** No sum passes this, which leaves room for the difference of two. */
    private static final double LARGEST = 0x1p60;

    private static final double LARGEST_SCALE = 0x1p36;

    /**
     * Weighs some rows of a programme, or some cuts. A weight above 0 takes a row's low side, and one below 0 its high side.
     *
     * @param magnitudes the {@link Box#magnitude} of each row
     */
    static Certificate of(
            LinearProgramme programme,
            List<Row> rows,
            IntToDoubleFunction magnitudes,
            double[] weights,
            boolean withCost) {
        int[] used = IntStream.range(0, rows.size())
                .filter(r -> weights[r] != 0 && Double.isFinite(weights[r]) && hasSide(rows.get(r), weights[r]))
                .toArray();
        long[] factors = new long[programme.columns()];
        double weighed = withCost ? programme.magnitudeOfCost() : 0;
        long effort = factors.length;
        for (int r : used) {
            Row row = rows.get(r);
            // Rounding at most doubles a weight.
            weighed +=
                    2 * Math.abs(weights[r]) * (magnitudes.applyAsDouble(r) + Math.abs((double) side(row, weights[r])));
            effort += 2L * row.columns().length;
        }
        double times = Math.floor(Math.min(LARGEST_SCALE, LARGEST / weighed));
        long scale = withCost ? (long) times : 0;
        for (int column = 0; column < factors.length; column++) {
            factors[column] = scale * programme.costs()[column];
        }
        long constant = scale * programme.constant();
        for (int r : used) {
            Row row = rows.get(r);
            long weight = Math.round(weights[r] * times);
            constant += weight * side(row, weights[r]);
            for (int i = 0; i < row.columns().length; i++) {
                factors[row.columns()[i]] -= weight * row.factors()[i];
            }
        }
        return new Certificate(scale, factors, constant, effort);
    }

    private static long side(Row row, double weight) {
        return weight > 0 ? row.low() : row.high();
    }

    private static boolean hasSide(Row row, double weight) {
        return weight > 0 ? row.low() != Row.NO_LOW : row.high() != Row.NO_HIGH;
    }

    /** Returns the least that its right side can be, in a box within the programme's. */
    public long least(Box box) {
        long sum = constant;
        for (int column = 0; column < factors.length; column++) {
            sum += box.least(factors[column], column);
        }
        return sum;
    }

    /** Returns the lower bound that it puts on the cost in such a box; the lowest {@code long} if it puts none. */
    public long bound(Box box) {
        return bound(least(box));
    }

    /** Returns the most that its left side can be, for a solution that costs no more than a limit. */
    public long scaled(long limit) {
        long largest = (long) LARGEST / Math.max(1, scale) + 1;
        return scale * Math.max(-largest, Math.min(largest, limit));
    }

    /** Returns the bound that follows from the least of its right side. */
    public long bound(long least) {
        return scale > 0 ? -Math.floorDiv(-least, scale) : least > 0 ? INFEASIBLE : Long.MIN_VALUE;
    }
}
