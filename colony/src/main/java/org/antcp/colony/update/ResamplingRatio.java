package org.antcp.colony.update;

import java.util.Arrays;

/**
 * The paper's re-sampling ratio, (nbTot − nbDiff) / nbTot, over the whole run and over the last cycles.
 *
 * <p>An assignment is known by two 32-bit hash keys: the first finds its slot and both tell it from its neighbours. A
 * full table is emptied, so a repeat from before that goes unseen and the ratio errs low.
 */
public final class ResamplingRatio {
    /** The cycles of the recent ratio. */
    static final int WINDOW = 10;

    /** 4 MB, which hold 262,144 assignments. The paper's longest run makes 60,000. */
    static final int MOST_SLOTS = 1 << 19;

    private static final long EMPTY = 0;

    private final int[] windowTotal = new int[WINDOW];
    private final double[] windowRepeats = new double[WINDOW];
    private long[] slots = new long[64];
    private int used;
    private int cycle;
    private long total;
    private double repeats;

    /** Tells whether an assignment with these keys has been seen before, and notes it. */
    public boolean isRepeat(long keys) {
        if (!insert(keys == EMPTY ? 1 : keys)) {
            return true;
        }
        if (++used > slots.length / 2) {
            makeRoom();
        }
        return false;
    }

    /** Counts the assignments of one cycle, of which some share were repeats. */
    public void add(int assignments, double share) {
        cycle = (cycle + 1) % WINDOW;
        windowTotal[cycle] = assignments;
        windowRepeats[cycle] = share * assignments;
        total += assignments;
        repeats += windowRepeats[cycle];
    }

    /** Returns the ratio over the whole run. */
    public double overall() {
        return total == 0 ? 0 : repeats / (double) total;
    }

    /** Returns the share of the last cycles' assignments that had been built before, at any time. */
    public double recent() {
        double recentTotal = 0;
        double recentRepeats = 0;
        for (int i = 0; i < WINDOW; i++) {
            recentTotal += windowTotal[i];
            recentRepeats += windowRepeats[i];
        }
        return recentTotal == 0 ? 0 : recentRepeats / recentTotal;
    }

    private boolean insert(long keys) {
        int slot = (int) keys & (slots.length - 1);
        while (slots[slot] != EMPTY) {
            if (slots[slot] == keys) {
                return false;
            }
            slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = keys;
        return true;
    }

    private void makeRoom() {
        if (slots.length == MOST_SLOTS) {
            Arrays.fill(slots, EMPTY);
            used = 0;
            return;
        }
        long[] old = slots;
        slots = new long[2 * old.length];
        for (long keys : old) {
            if (keys != EMPTY) {
                insert(keys);
            }
        }
    }
}
