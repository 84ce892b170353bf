package org.antcp.engine.lp;

/** The lowest and the highest value of each column. The arrays may be longer than there are columns. */
@SuppressWarnings("ArrayRecordComponent")
public record Box(int[] low, int[] high) {
    public Box copy() {
        return new Box(low.clone(), high.clone());
    }

    public boolean isFixed(int column) {
        return low[column] == high[column];
    }

    /** Returns the least that a multiple of a column can be. */
    public long least(long factor, int column) {
        return factor * (factor > 0 ? low[column] : high[column]);
    }

    /** Returns a bound on the size of any partial sum of a row. */
    double magnitude(Row row) {
        return magnitude(row.columns(), row.factors());
    }

    double magnitude(int[] columns, long[] factors) {
        double sum = 0;
        for (int i = 0; i < columns.length; i++) {
            sum += Math.abs((double) factors[i]) * (1.0 + Math.max(-(double) low[columns[i]], high[columns[i]]));
        }
        return sum;
    }
}
