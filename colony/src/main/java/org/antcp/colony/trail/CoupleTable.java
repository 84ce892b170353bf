package org.antcp.colony.trail;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.antcp.engine.walk.Shape;

/**
 * A number for each variable-value couple, 0 until it is set. Memory follows use: a narrow domain gets an array when it
 * is first written, and a wide one lists only the values that were.
 */
public final class CoupleTable {
    /** The widest domain with a cell for every value: 4 kB a variable. */
    public static final int NARROW = 512;

    private static final int[] NO_VALUES = {};
    private static final double[] NO_CELLS = {};

    private final Shape shape;
    private final int[] low;
    private final boolean[] wide;
    private final double[][] cells;
    private final int[][] wideValues;
    private final int[] entries;
    private long wideEntries;

    /** Makes a table of zeros. */
    public CoupleTable(Shape shape) {
        this.shape = shape;
        low = new int[shape.size()];
        wide = new boolean[shape.size()];
        for (int i = 0; i < low.length; i++) {
            low[i] = shape.low(i);
            wide[i] = shape.span(i) > NARROW;
        }
        cells = new double[low.length][];
        wideValues = new int[low.length][];
        entries = new int[low.length];
        Arrays.fill(cells, NO_CELLS);
        Arrays.fill(wideValues, NO_VALUES);
    }

    /** Tells whether a variable has cells only for the values that were set. */
    public boolean isWide(int variable) {
        return wide[variable];
    }

    /** Returns a couple's number. */
    public double get(int variable, int value) {
        int entry = find(variable, value);
        return entry >= 0 && entry < entries[variable] ? cells[variable][entry] : 0;
    }

    /** Sets a couple's number. */
    public void set(int variable, int value, double number) {
        int entry = find(variable, value);
        if (wide[variable] && entry < 0) {
            entry = -entry - 1;
            insert(variable, entry, value);
        } else if (entries[variable] == 0) {
            entries[variable] = (int) shape.span(variable);
            cells[variable] = new double[entries[variable]];
        }
        cells[variable][entry] = number;
    }

    private int find(int variable, int value) {
        return wide[variable]
                ? Arrays.binarySearch(wideValues[variable], 0, entries[variable], value)
                : value - low[variable];
    }

    private void insert(int variable, int entry, int value) {
        int count = entries[variable]++;
        wideEntries++;
        if (count == cells[variable].length) {
            cells[variable] = Arrays.copyOf(cells[variable], 2 * count + 2);
            wideValues[variable] = Arrays.copyOf(wideValues[variable], 2 * count + 2);
        }
        System.arraycopy(cells[variable], entry, cells[variable], entry + 1, count - entry);
        System.arraycopy(wideValues[variable], entry, wideValues[variable], entry + 1, count - entry);
        wideValues[variable][entry] = value;
    }

    int entries(int variable) {
        return entries[variable];
    }

    int valueAt(int variable, int entry) {
        return wide[variable] ? wideValues[variable][entry] : low[variable] + entry;
    }

    double numberAt(int variable, int entry) {
        return cells[variable][entry];
    }

    long wideEntries() {
        return wideEntries;
    }

    /** Becomes the image of a table, which may be this one. A wide domain drops the couples that become 0. */
    void mapFrom(CoupleTable source, DoubleUnaryOperator image) {
        wideEntries = 0;
        for (int variable = 0; variable < cells.length; variable++) {
            int count = source.entries[variable];
            if (cells[variable].length < count) {
                cells[variable] = new double[count];
                wideValues[variable] = wide[variable] ? new int[count] : NO_VALUES;
            }
            int kept = 0;
            for (int entry = 0; entry < count; entry++) {
                double old = source.cells[variable][entry];
                double number = old == 0 ? 0 : image.applyAsDouble(old);
                if (!wide[variable]) {
                    cells[variable][kept++] = number;
                } else if (number != 0) {
                    wideValues[variable][kept] = source.wideValues[variable][entry];
                    cells[variable][kept++] = number;
                    wideEntries++;
                }
            }
            entries[variable] = kept;
        }
    }
}
