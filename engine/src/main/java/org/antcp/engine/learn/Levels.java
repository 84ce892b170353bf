package org.antcp.engine.learn;

import java.util.Arrays;

/** Where each decision lies in the journal. Level 0 is the base, and the first decision begins level 1. */
final class Levels {
    private int[] starts = new int[16];
    private int current;

    /** The level of each position, as far as it has been asked for. */
    private int[] levels = new int[64];

    private int known;

    int current() {
        return current;
    }

    void begin(int position) {
        starts = ++current < starts.length ? starts : Arrays.copyOf(starts, 2 * current);
        starts[current] = position;
        known = Math.min(known, position);
    }

    /** Returns the position at which the current level begins. */
    int start() {
        return starts[current];
    }

    /** Goes back to a lower level, and returns the position at which that ends. */
    int backTo(int level) {
        known = Math.min(known, starts[level + 1]);
        current = level;
        return starts[level + 1];
    }

    /** Works out the levels of the positions before a given one. Those on the base are never asked for. */
    void catchUp(int end) {
        levels = end <= levels.length ? levels : Arrays.copyOf(levels, 2 * end);
        int to = end;
        for (int level = current; level > 0 && to > known; level--) {
            Arrays.fill(levels, Math.max(known, starts[level]), to, level);
            to = starts[level];
        }
        known = end;
    }

    int of(int position) {
        return levels[position];
    }
}
