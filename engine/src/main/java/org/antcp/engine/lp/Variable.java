package org.antcp.engine.lp;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A variable of the simplex method: a column, or the sum of a row. Each lists the entries that it shares with the other kind. */
final class Variable {
    final int slot;

    /** The row that it is the sum of, times the scale; or else the number of its column. */
    final @Nullable Row row;

    final double scale;
    final int column;

    double low;
    double high;
    double value;
    double cost;
    double magnitude;
    double reducedCost;

    /** The squared length of its line in the inverse, while it is basic. */
    double weight = 2;

    boolean basic;

    /** Its place in the {@link Kernel}, if it is a basic column or a row that is not basic. */
    int place;

    /** The rounds for which a row has had slack. */
    int idle;

    int[] others = new int[4];
    double[] entries = new double[4];
    int size;

    Variable(int slot, @Nullable Row row, int column) {
        this.slot = slot;
        this.row = row;
        this.column = column;
        scale = row == null ? 1 : 1 / row.length();
        basic = row != null;
    }

    boolean isRow() {
        return row != null;
    }

    void link(int other, double entry) {
        if (size == others.length) {
            others = Arrays.copyOf(others, 2 * size);
            entries = Arrays.copyOf(entries, 2 * size);
        }
        others[size] = other;
        entries[size++] = entry;
    }

    /** Returns how far it is above its high bound, or, as a negative number, below its low one. */
    double excess() {
        return value > high ? value - high : value < low ? value - low : 0;
    }
}
