package org.antcp.engine.lp;

import java.util.Arrays;

/** Numbers of which most are 0, with a list of the places of the others. */
final class SparseVector {
    double[] values = {};
    int[] places = {};
    int count;

    /** Makes room for this many places. */
    void reserve(int length) {
        if (length > values.length) {
            values = Arrays.copyOf(values, length);
            places = Arrays.copyOf(places, length);
        }
    }

    void add(int place, double amount) {
        double old = values[place];
        if (old == 0) {
            places[count++] = place;
        }
        // A place that is listed must not look empty again.
        values[place] = old + amount == 0 ? Double.MIN_NORMAL : old + amount;
    }

    void clear() {
        while (count > 0) {
            values[places[--count]] = 0;
        }
    }
}
