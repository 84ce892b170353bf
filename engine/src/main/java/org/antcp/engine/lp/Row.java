package org.antcp.engine.lp;

/**
 * {@code low ≤ Σ factor · column ≤ high}, over different columns. A side that is not limited is the lowest or the highest
 * {@code long}.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Row(int[] columns, long[] factors, long low, long high) {
    public static final long NO_LOW = Long.MIN_VALUE;
    public static final long NO_HIGH = Long.MAX_VALUE;

    /** Returns by how much some values of all columns break it; 0 or less if they do not. */
    double violation(double[] values) {
        double sum = 0;
        for (int i = 0; i < columns.length; i++) {
            sum += (double) factors[i] * values[columns[i]];
        }
        return Math.max((double) low - sum, sum - (double) high);
    }

    double length() {
        double squares = 0;
        for (long factor : factors) {
            squares += (double) factor * (double) factor;
        }
        return Math.sqrt(squares);
    }
}
