package org.antcp.colony.trail;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.antcp.engine.walk.Shape;

/**
 * A number for each variable-value couple, 0 until it is set. The couples that are set are listed, so that going through
 * them never costs the size of a domain. A narrow domain has a cell for every value as well, once it is first written.
 */
public final class CoupleTable {
    /** The widest domain with a cell for every value: 4 kB a variable. */
    public static final int NARROW = 512;

    private static final int[] NO_VALUES = {};
    private static final double[] NO_CELLS = {};

    private final Shape shape;
    private final int[] low;
    private final boolean[] wide;

    /** By value for a narrow domain, and by entry for a wide one. */
    private final double[][] cells;

    /** The values that are set: ascending for a wide domain. */
    private final int[][] listed;

    private final int[] entries;
    private long allEntries;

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
        listed = new int[low.length][];
        entries = new int[low.length];
        Arrays.fill(cells, NO_CELLS);
        Arrays.fill(listed, NO_VALUES);
    }

    /** Tells whether a variable has cells only for the values that were set. */
    public boolean isWide(int variable) {
        return wide[variable];
    }

    /** Returns a couple's number. */
    public double get(int variable, int value) {
        int cell = find(variable, value);
        return cell >= 0 && cell < cells[variable].length ? cells[variable][cell] : 0;
    }

    /** Sets a couple's number, which is then above 0. */
    public void set(int variable, int value, double number) {
        int cell = find(variable, value);
        if (wide[variable] && cell < 0) {
            cell = -cell - 1;
            list(variable, cell, value);
        } else if (!wide[variable] && get(variable, value) == 0) {
            list(variable, entries[variable], value);
        }
        cells[variable][cell] = number > 0 ? number : Double.MIN_VALUE;
    }

    private int find(int variable, int value) {
        return wide[variable]
                ? Arrays.binarySearch(listed[variable], 0, entries[variable], value)
                : value - low[variable];
    }

    private void list(int variable, int entry, int value) {
        int count = entries[variable]++;
        allEntries++;
        if (count == listed[variable].length) {
            listed[variable] = Arrays.copyOf(listed[variable], 2 * count + 2);
            if (wide[variable] || count == 0) {
                cells[variable] =
                        Arrays.copyOf(cells[variable], wide[variable] ? 2 * count + 2 : (int) shape.span(variable));
            }
        }
        if (entry < count) {
            System.arraycopy(cells[variable], entry, cells[variable], entry + 1, count - entry);
            System.arraycopy(listed[variable], entry, listed[variable], entry + 1, count - entry);
        }
        listed[variable][entry] = value;
    }

    int entries(int variable) {
        return entries[variable];
    }

    long entries() {
        return allEntries;
    }

    int valueAt(int variable, int entry) {
        return listed[variable][entry];
    }

    double numberAt(int variable, int entry) {
        return cells[variable][wide[variable] ? entry : listed[variable][entry] - low[variable]];
    }

    /** Becomes the image of a table, which may be this one, and drops the couples that become 0. */
    void mapFrom(CoupleTable source, DoubleUnaryOperator image) {
        boolean inPlace = source.equals(this);
        allEntries = 0;
        for (int variable = 0; variable < cells.length; variable++) {
            int count = source.entries[variable];
            for (int entry = 0; !inPlace && entry < entries[variable]; entry++) {
                erase(variable, entry);
            }
            entries[variable] = 0;
            for (int entry = 0; entry < count; entry++) {
                int value = source.valueAt(variable, entry);
                double number = image.applyAsDouble(source.numberAt(variable, entry));
                if (inPlace) {
                    erase(variable, entry);
                }
                if (number != 0) {
                    int kept = entries[variable];
                    list(variable, kept, value);
                    cells[variable][wide[variable] ? kept : value - low[variable]] = number;
                }
            }
        }
    }

    private void erase(int variable, int entry) {
        cells[variable][wide[variable] ? entry : listed[variable][entry] - low[variable]] = 0;
    }
}
