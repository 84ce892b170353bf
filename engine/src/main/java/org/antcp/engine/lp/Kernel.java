package org.antcp.engine.lp;

import java.util.Arrays;

/**
 * The inverse of a basis, without the rows that have slack. There are as many basic columns as tight rows, and an entry says how
 * one of the former moves with one of the latter. It is a dense table, which for the few hundred of a tour or a cover is as
 * quick as a sparse factorisation, and far simpler.
 */
final class Kernel {
    /** The table takes up to 18 MB. */
    static final int LARGEST = 1_500;

    /** Smaller numbers are what is left of a sum that should be 0. */
    static final double NOISE = 1e-11;

    int size;

    /** The effort spent, in multiplications of single entries. One of a whole line counts for less. */
    long effort;

    Variable[] basics = {};
    Variable[] tights = {};
    private double[][] inverse = {};

    /** Makes room for one more, and returns the length of a line. */
    int reserve() {
        if (size == inverse.length) {
            int length = Math.min(LARGEST + 1, 16 + size + size / 2);
            double[][] old = inverse;
            inverse = new double[length][];
            Arrays.setAll(inverse, s -> s < size ? Arrays.copyOf(old[s], length) : new double[length]);
            basics = Arrays.copyOf(basics, length);
            tights = Arrays.copyOf(tights, length);
        }
        return inverse.length;
    }

    /** Adds a multiple of a basic column's line to another line. */
    void addTo(double[] line, int basic, double factor) {
        addTo(line, inverse[basic], factor);
    }

    private void addTo(double[] line, double[] other, double factor) {
        for (int t = 0; t < size; t++) {
            line[t] += factor * other[t];
        }
        effort += 4 + size / 4;
    }

    /** Returns how far a basic column moves when the tight rows do. */
    double times(int basic, SparseVector moves) {
        double[] line = inverse[basic];
        if (3 * moves.count > size) {
            return product(line, moves.values);
        }
        double sum = 0;
        for (int i = 0; i < moves.count; i++) {
            sum += line[moves.places[i]] * moves.values[moves.places[i]];
        }
        effort += 2 + moves.count;
        return sum;
    }

    /** Four sums, as each addition to one would have to wait for the last. */
    private double product(double[] one, double[] other) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int t = 0;
        for (; t + 3 < size; t += 4) {
            first += one[t] * other[t];
            second += one[t + 1] * other[t + 1];
            third += one[t + 2] * other[t + 2];
            fourth += one[t + 3] * other[t + 3];
        }
        for (; t < size; t++) {
            first += one[t] * other[t];
        }
        effort += 2 + size / 3;
        return first + second + third + fourth;
    }

    /**
     * Exchanges a variable of the basis for another.
     *
     * @param line how the one that leaves moves with each tight row
     * @param moves how each variable moves with the one that enters, by its slot
     */
    void exchange(Variable leaving, Variable entering, double[] line, SparseVector sparseLine, double[] moves) {
        double pivot = moves[leaving.slot];
        int column = !leaving.isRow() ? -1 : entering.isRow() ? entering.place : size;
        for (int s = 0; s < size; s++) {
            double factor = moves[basics[s].slot] / pivot;
            if (factor != 0 && 4 * sparseLine.count < size) {
                for (int i = 0; i < sparseLine.count; i++) {
                    inverse[s][sparseLine.places[i]] -= factor * line[sparseLine.places[i]];
                }
                effort += sparseLine.count;
            } else if (factor != 0) {
                addTo(inverse[s], line, -factor);
            }
            if (column >= 0) {
                inverse[s][column] = factor;
            }
        }
        effort += 3L * size;
        if (entering.isRow() && !leaving.isRow()) {
            remove(leaving.place, entering.place);
        } else if (!entering.isRow()) {
            entering.place = leaving.isRow() ? size : leaving.place;
            basics[entering.place] = entering;
            for (int t = 0; t < size; t++) {
                inverse[entering.place][t] = -line[t] / pivot;
            }
            if (column >= 0) {
                inverse[entering.place][column] = 1 / pivot;
                size++;
            }
        }
        if (column >= 0) {
            leaving.place = column;
            tights[column] = leaving;
        }
    }

    private void remove(int basic, int tight) {
        size--;
        double[] spare = inverse[basic];
        inverse[basic] = inverse[size];
        inverse[size] = spare;
        basics[basic] = basics[size];
        basics[basic].place = basic;
        for (int s = 0; s < size; s++) {
            inverse[s][tight] = inverse[s][size];
        }
        tights[tight] = tights[size];
        tights[tight].place = tight;
    }
}
