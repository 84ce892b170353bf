package org.antcp.engine.lp;

import java.util.Arrays;
import java.util.List;

/**
 * Finds good dual values of a programme that is too large for the simplex method, by multiplying with its matrix only. This is the
 * primal-dual hybrid gradient method with diagonal steps (Pock and Chambolle, 2011), as a restarted Halpern iteration (Lu and
 * Yang, 2024).
 */
public final class PrimalDual {
    /** The iterations between two looks at the bound, and at whether to restart. */
    private static final int PERIOD = 40;

    /** It restarts once its steps have shrunk to this share, or after this share of all its iterations. */
    private static final double SHRUNK = 0.2;

    private static final double LONGEST = 0.36;

    /**
     * It has converged when the bound has risen by less than this share while the iterations have doubled, and has closed less than
     * that share of the gap.
     */
    private static final double PROGRESS = 1e-3;

    private static final double CLOSING = 0.05;

    private static final int LEAST_ITERATIONS = 320;
    private static final int EQUILIBRATIONS = 4;

    private final LinearProgramme programme;

    // The matrix by rows, scaled to a norm of at most 1. The primal values come first in a point, and then the dual
    // ones.
    private final int[] starts;
    private final int[] columns;
    private final double[] entries;
    private final int width;
    private final double[] scales;
    private final double[] lows;
    private final double[] highs;
    private final double[] costs;
    private final double[] point;
    private final double[] next;
    private final double[] anchor;
    private final double[] scratch;

    private double[] best;
    private double bestBound = Double.NEGATIVE_INFINITY;
    private double earlierBound = Double.NEGATIVE_INFINITY;
    private double primalWeight;
    private double firstStep;
    private long iterations;
    private long sinceRestart;
    private long nextReview = LEAST_ITERATIONS;
    private double rise;

    public PrimalDual(LinearProgramme programme) {
        this.programme = programme;
        List<Row> rows = programme.rows();
        width = programme.columns();
        starts = new int[rows.size() + 1];
        Arrays.setAll(starts, r -> r == 0 ? 0 : starts[r - 1] + rows.get(r - 1).columns().length);
        columns =
                rows.stream().flatMapToInt(row -> Arrays.stream(row.columns())).toArray();
        entries = rows.stream()
                .flatMapToLong(row -> Arrays.stream(row.factors()))
                .asDoubleStream()
                .toArray();
        scales = new double[width + rows.size()];
        Arrays.fill(scales, 1);
        for (int pass = 0; pass <= EQUILIBRATIONS; pass++) {
            rescale(pass == EQUILIBRATIONS);
        }
        Box box = programme.box();
        lows = new double[scales.length];
        highs = new double[scales.length];
        costs = new double[width];
        Arrays.setAll(
                lows,
                i -> i < width
                        ? box.low()[i] / scales[i]
                        : side(rows.get(i - width).low()) * scales[i]);
        Arrays.setAll(
                highs,
                i -> i < width
                        ? box.high()[i] / scales[i]
                        : side(rows.get(i - width).high()) * scales[i]);
        Arrays.setAll(costs, j -> (double) programme.costs()[j] * scales[j]);
        point = new double[scales.length];
        Arrays.setAll(point, i -> i < width ? Math.max(lows[i], Math.min(highs[i], 0)) : 0);
        next = point.clone();
        anchor = point.clone();
        best = point.clone();
        scratch = new double[width];
        primalWeight = programme.usualCost() / 4;
    }

    private static double side(long value) {
        return value == Row.NO_LOW || value == Row.NO_HIGH ? (double) value * Double.POSITIVE_INFINITY : (double) value;
    }

    /** Divides each row and each column by the root of its largest entry, or of the sum of its entries. */
    private void rescale(boolean bySums) {
        double[] sizes = new double[scales.length];
        for (int r = width; r < sizes.length; r++) {
            for (int k = starts[r - width]; k < starts[r - width + 1]; k++) {
                double size = Math.abs(entries[k]);
                sizes[r] = bySums ? sizes[r] + size : Math.max(sizes[r], size);
                sizes[columns[k]] = bySums ? sizes[columns[k]] + size : Math.max(sizes[columns[k]], size);
            }
        }
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = sizes[i] == 0 ? 1 : 1 / Math.sqrt(sizes[i]);
            scales[i] *= sizes[i];
        }
        for (int r = width; r < sizes.length; r++) {
            for (int k = starts[r - width]; k < starts[r - width + 1]; k++) {
                entries[k] *= sizes[r] * sizes[columns[k]];
            }
        }
    }

    /** Returns the effort so far, in entries read. */
    public long effort() {
        return (iterations + 4L * EQUILIBRATIONS) * (2L * entries.length + 4L * point.length);
    }

    /** Tells whether more iterations would hardly bring the bound closer to a cost. */
    public boolean hasConverged(long cost) {
        return iterations >= LEAST_ITERATIONS
                && !(rise
                        > Math.min(
                                PROGRESS * (1 + Math.abs(bestBound)),
                                CLOSING * Math.max(1, (double) cost - bestBound)));
    }

    /** Makes one period of iterations. */
    public void advance() {
        double step = 0;
        for (int i = 0; i < PERIOD; i++) {
            step();
            if (sinceRestart == 0 || i == PERIOD - 1) {
                step = StrictMath.hypot(primalWeight * distance(point, 0, width), distance(point, width, point.length));
                firstStep = sinceRestart == 0 ? step : firstStep;
            }
            double pull = 1.0 / (double) (++sinceRestart + 1);
            for (int k = 0; k < point.length; k++) {
                point[k] = (1 - pull) * (2 * next[k] - point[k]) + pull * anchor[k];
            }
        }
        iterations += PERIOD;
        review();
        if (step <= SHRUNK * firstStep || (double) sinceRestart >= LONGEST * (double) iterations) {
            restart();
        }
    }

    private void step() {
        reduceCosts(point);
        for (int j = 0; j < width; j++) {
            double moved = point[j] - scratch[j] / primalWeight;
            next[j] = moved < lows[j] ? lows[j] : moved > highs[j] ? highs[j] : moved;
            scratch[j] = 2 * next[j] - point[j];
        }
        for (int r = width; r < point.length; r++) {
            double sum = -point[r] / primalWeight;
            for (int k = starts[r - width]; k < starts[r - width + 1]; k++) {
                sum += entries[k] * scratch[columns[k]];
            }
            next[r] = primalWeight * (sum < lows[r] ? lows[r] - sum : sum > highs[r] ? highs[r] - sum : 0);
        }
    }

    private void reduceCosts(double[] at) {
        System.arraycopy(costs, 0, scratch, 0, width);
        for (int r = width; r < at.length; r++) {
            double dual = at[r];
            for (int k = starts[r - width]; dual != 0 && k < starts[r - width + 1]; k++) {
                scratch[columns[k]] -= dual * entries[k];
            }
        }
    }

    private double distance(double[] from, int first, int end) {
        double squares = 0;
        for (int i = first; i < end; i++) {
            squares += (next[i] - from[i]) * (next[i] - from[i]);
        }
        return Math.sqrt(squares);
    }

    private void review() {
        reduceCosts(next);
        double bound = (double) programme.constant();
        for (int i = 0; i < next.length; i++) {
            double factor = i < width ? scratch[i] : next[i];
            bound += factor == 0 ? 0 : factor * (factor > 0 ? lows[i] : highs[i]);
        }
        if (bound > bestBound) {
            bestBound = bound;
            best = next.clone();
        }
        if (iterations >= nextReview / 2) {
            rise = bestBound - earlierBound;
            earlierBound = bestBound;
            nextReview *= 2;
        }
    }

    /** The primal weight moves towards what makes the primal and the dual values travel equally far. */
    private void restart() {
        double primal = distance(anchor, 0, width);
        double dual = distance(anchor, width, point.length);
        if (primal > Kernel.NOISE && dual > Kernel.NOISE) {
            primalWeight = Math.sqrt(primalWeight * dual / primal);
        }
        System.arraycopy(next, 0, point, 0, point.length);
        System.arraycopy(next, 0, anchor, 0, point.length);
        sinceRestart = 0;
    }

    /** Returns the best weight so far of each row, as {@link Certificate#of} takes them. */
    public double[] duals() {
        double[] duals = new double[point.length - width];
        Arrays.setAll(duals, r -> best[width + r] * scales[width + r]);
        return duals;
    }

    /** Returns what those prove. */
    public Certificate certificate() {
        return Certificate.of(
                programme,
                programme.rows(),
                r -> programme.box().magnitude(programme.rows().get(r)),
                duals(),
                true);
    }
}
