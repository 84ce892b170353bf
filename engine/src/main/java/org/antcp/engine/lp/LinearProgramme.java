package org.antcp.engine.lp;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Minimise {@code constant + Σ cost · column}, within a box and under some rows. All its numbers are integers, and so is the
 * cost of every solution of the model that it relaxes.
 *
 * @param magnitudeOfCost no partial sum of the cost is larger
 */
@SuppressWarnings("ArrayRecordComponent")
public record LinearProgramme(Box box, List<Row> rows, long[] costs, long constant, double magnitudeOfCost) {
    public LinearProgramme(Box box, List<Row> rows, long[] costs, long constant) {
        this(
                box,
                rows,
                costs,
                constant,
                1
                        + Math.abs((double) constant)
                        + box.magnitude(IntStream.range(0, costs.length).toArray(), costs));
    }

    public int columns() {
        return costs.length;
    }

    /** Returns the mean size of the costs that are not 0, by which the solvers divide them. */
    double usualCost() {
        double sum = 0;
        int count = 0;
        for (long cost : costs) {
            sum += Math.abs((double) cost);
            count += cost == 0 ? 0 : 1;
        }
        return count == 0 ? 1 : sum / count;
    }
}
