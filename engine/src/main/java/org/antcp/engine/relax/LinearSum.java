package org.antcp.engine.relax;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.antcp.engine.lp.Row;

/**
 * A sum of columns, while it is put together. A <i>literal</i> is twice a column that runs from 0 to 1, or one more for 1 less
 * that column. Any method throws {@link ArithmeticException} if a number grows too large.
 */
final class LinearSum {
    static final int ALWAYS = 0;
    static final int NEVER = 1;

    private int[] columns = new int[8];
    private long[] factors = new long[8];
    private int size;
    private long constant;

    LinearSum addConstant(long value) {
        constant = Math.addExact(constant, value);
        return this;
    }

    LinearSum addColumn(long factor, int column) {
        if (column == 0) {
            return addConstant(factor);
        }
        if (size == columns.length) {
            columns = Arrays.copyOf(columns, 2 * size);
            factors = Arrays.copyOf(factors, 2 * size);
        }
        columns[size] = column;
        factors[size++] = factor;
        return this;
    }

    LinearSum addLiteral(long factor, int literal) {
        return (literal & 1) == 0
                ? addColumn(factor, literal >> 1)
                : addConstant(factor).addColumn(Math.negateExact(factor), literal >> 1);
    }

    long constant() {
        return constant;
    }

    /** Returns the row that keeps it between two numbers, of which either may be missing. */
    Row within(long low, long high) {
        long[] order = new long[size];
        Arrays.setAll(order, i -> (long) columns[i] << Integer.SIZE | i);
        Arrays.sort(order);
        int[] ownColumns = new int[size];
        long[] ownFactors = new long[size];
        int count = 0;
        for (long key : order) {
            count += count == 0 || ownColumns[count - 1] != columns[(int) key] ? 1 : 0;
            ownColumns[count - 1] = columns[(int) key];
            ownFactors[count - 1] = Math.addExact(ownFactors[count - 1], factors[(int) key]);
        }
        int[] kept = IntStream.range(0, count).filter(i -> ownFactors[i] != 0).toArray();
        int[] keptColumns = new int[kept.length];
        long[] keptFactors = new long[kept.length];
        Arrays.setAll(keptColumns, i -> ownColumns[kept[i]]);
        Arrays.setAll(keptFactors, i -> ownFactors[kept[i]]);
        return new Row(
                keptColumns,
                keptFactors,
                low == Row.NO_LOW ? low : Math.subtractExact(low, constant),
                high == Row.NO_HIGH ? high : Math.subtractExact(high, constant));
    }

    Row atMost(long high) {
        return within(Row.NO_LOW, high);
    }
}
