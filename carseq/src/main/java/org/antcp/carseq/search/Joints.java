package org.antcp.carseq.search;

import java.util.Arrays;
import org.antcp.carseq.model.Line;

/**
 * Prices the windows across a joint between two pieces of a sequence, for all options at once, in a few instructions.
 *
 * <p>A <em>history</em> holds the last q bits of each option. Its <em>code</em> has a bit for each option, k and t that
 * says: at least t of the nearest k cars have the option. A window with k cars on one side is overloaded once for every
 * t such that this side has at least t and the other at least p + 1 − t. Such partner bits lie 32 apart, so one rotation
 * and one AND find them all.
 *
 * <p>This takes windows of up to 9 cars, while their bits fit; those of CSPLib and of Perron and Shaw do.
 */
final class Joints {
    /** A history is looked up in chunks of this many bits, whose tables stay in the first-level cache. */
    private static final int CHUNK = 9;

    private static final int CHUNKS = 4;
    private static final int CHUNK_MASK = (1 << CHUNK) - 1;
    private static final int HALF = Integer.SIZE;

    private final Line line;
    private final long[] newest;
    private final long[] codes = new long[CHUNKS << CHUNK];
    private final byte[] costs = new byte[CHUNKS << CHUNK];
    /** By the number of cars that a side has: the code bits that are real, and the history bits of whole windows. */
    private final long[] realBits = new long[CHUNK + 1];

    private final long[] wholeWindows = new long[CHUNK + 1];
    private final int[] usedOfChunk = new int[CHUNKS];
    private final boolean coversAll;
    private long keptOnShift;
    private long countedBits;
    private long fieldTops;
    private int usedOfHalf;
    private int longestWindow = 1;

    Joints(Line line) {
        this.line = line;
        newest = new long[line.classes];
        coversAll = !line.plant && Arrays.stream(line.tightestFirst()).allMatch(this::cover);
    }

    private boolean cover(int option) {
        int q = line.q[option];
        int width = q - line.p[option];
        int chunk = 0;
        while (chunk < CHUNKS && usedOfChunk[chunk] + q > CHUNK) {
            chunk++;
        }
        if (chunk == CHUNKS || usedOfHalf + q / 2 * width > HALF) {
            return false;
        }
        int shift = usedOfChunk[chunk];
        usedOfChunk[chunk] += q;
        longestWindow = Math.max(longestWindow, q);
        long lowest = 1L << (chunk * CHUNK + shift);
        keptOnShift |= ((1L << q) - 2) * lowest;
        for (int c : line.classesWith[option]) {
            newest[c] |= lowest;
        }
        for (int cars = q; cars <= CHUNK; cars++) {
            wholeWindows[cars] |= ((1L << q) - 1) * lowest;
        }
        for (int bits = 0; bits <= CHUNK_MASK; bits++) {
            costs[chunk << CHUNK | bits] +=
                    (byte) line.windowCost(option, Integer.bitCount(bits >> shift & ((1 << q) - 1)));
        }
        for (int k = 1; k <= q / 2; k++) {
            for (int t = k - width + 1; t <= k; t++, usedOfHalf++) {
                define(usedOfHalf, chunk, shift, k, t);
                define(usedOfHalf + HALF, chunk, shift, q - k, line.p[option] + 1 - t);
                // A window that is cut in the middle is its own mirror image, and must count once.
                countedBits |= (2 * k == q ? 1L : 1L << HALF | 1) << usedOfHalf;
            }
            fieldTops |= (1L << HALF | 1) << (usedOfHalf - 1);
        }
        return true;
    }

    private void define(int bit, int chunk, int shift, int nearest, int atLeast) {
        for (int bits = 0; bits <= CHUNK_MASK; bits++) {
            if (Integer.bitCount(bits >> shift & ((1 << nearest) - 1)) >= atLeast) {
                codes[chunk << CHUNK | bits] |= 1L << bit;
            }
        }
        for (int cars = nearest; cars <= CHUNK; cars++) {
            realBits[cars] |= 1L << bit;
        }
    }

    /** Tells whether the whole cost of the line is priced here. If not, nothing else here is of use. */
    boolean coversAll() {
        return coversAll;
    }

    /** Returns the longest window that is priced here. */
    int longestWindow() {
        return longestWindow;
    }

    /** Returns a history after one more car. */
    long push(long history, int carClass) {
        return (history << 1 & keptOnShift) | newest[carClass];
    }

    /** Returns the cost of the windows that end with the newest car, on a side that has this many cars. */
    int newestCost(long history, int cars) {
        long whole = history & wholeWindows[Math.min(cars, CHUNK)];
        int cost = 0;
        for (int chunk = 0; chunk < CHUNKS; chunk++) {
            cost += costs[chunk << CHUNK | ((int) (whole >> (chunk * CHUNK)) & CHUNK_MASK)];
        }
        return cost;
    }

    /** Returns the code of a side that has this many cars. */
    long code(long history, int cars) {
        long code = 0;
        for (int chunk = 0; chunk < CHUNKS; chunk++) {
            code |= codes[chunk << CHUNK | ((int) (history >> (chunk * CHUNK)) & CHUNK_MASK)];
        }
        return code & realBits[Math.min(cars, CHUNK)];
    }

    /** Returns the cost of the windows across the joint of two sides. */
    int cost(long oneCode, long otherCode) {
        long over = oneCode & Long.rotateLeft(otherCode, HALF) & countedBits;
        if (line.excess) {
            return Long.bitCount(over);
        }
        // Adding ones carries into the top bit of every window's field that is not zero.
        long below = countedBits & ~fieldTops;
        return Long.bitCount((((over & below) + below) | over) & fieldTops);
    }
}
