package org.antcp.engine.network.node;

/**
 * Vilím's Θ-Λ tree (2004). Its leaves are tasks, in the order of their earliest starts. It knows when the <i>white</i> ones
 * can all have ended, and the same if any one <i>grey</i> task joins them. A change of one leaf takes O(log n).
 */
final class ThetaTree {
    private static final long NEVER = Long.MIN_VALUE / 2;

    // A node is these words: the total length and the earliest end below it, without and with a grey task.
    private static final int LOAD = 0;
    private static final int END = 1;
    private static final int GREY_LOAD = 2;
    private static final int GREY_END = 3;
    private static final int WIDTH = 4;

    private final long[] words;
    private final int base;
    private final int leaves;

    /** Makes a tree in some scratch space, from a place on. Each task is to be {@link #put} in it. */
    ThetaTree(long[] words, int base, int tasks) {
        this.words = words;
        this.base = base;
        leaves = Integer.highestOneBit(2 * tasks - 1);
        for (int leaf = tasks; leaf < leaves; leaf++) {
            put(leaf, NEVER, 0, false);
        }
    }

    static int scratchWords(int tasks) {
        return 4 * WIDTH * tasks;
    }

    int depth() {
        return Integer.numberOfTrailingZeros(leaves);
    }

    private int at(int node) {
        return base + WIDTH * node;
    }

    long end() {
        return words[at(1) + END];
    }

    long greyEnd() {
        return words[at(1) + GREY_END];
    }

    /** Sets a leaf, before {@link #begin}. */
    void put(int leaf, long start, long length, boolean white) {
        int at = at(leaves + leaf);
        words[at + GREY_LOAD] = length;
        words[at + GREY_END] = start + length;
        words[at + LOAD] = white ? length : 0;
        words[at + END] = white ? start + length : NEVER;
    }

    void begin() {
        for (int node = leaves - 1; node > 0; node--) {
            join(node);
        }
    }

    void makeGrey(int leaf) {
        words[at(leaves + leaf) + LOAD] = 0;
        words[at(leaves + leaf) + END] = NEVER;
        update(leaf);
    }

    void remove(int leaf) {
        put(leaf, NEVER, 0, false);
        update(leaf);
    }

    private void update(int leaf) {
        for (int node = (leaves + leaf) / 2; node > 0; node /= 2) {
            join(node);
        }
    }

    private void join(int node) {
        long[] w = words;
        int at = at(node);
        int left = at(2 * node);
        int right = left + WIDTH;
        w[at + LOAD] = w[left + LOAD] + w[right + LOAD];
        w[at + END] = Math.max(w[right + END], w[left + END] + w[right + LOAD]);
        w[at + GREY_LOAD] = Math.max(w[left + GREY_LOAD] + w[right + LOAD], w[left + LOAD] + w[right + GREY_LOAD]);
        w[at + GREY_END] = Math.max(
                w[right + GREY_END],
                Math.max(w[left + END] + w[right + GREY_LOAD], w[left + GREY_END] + w[right + LOAD]));
    }

    /** Returns the grey leaf by which {@link #greyEnd} is above {@link #end}, as it must be. */
    int greyLeaf() {
        int node = 1;
        boolean byLoad = false;
        while (node < leaves) {
            int left = at(2 * node);
            int right = left + WIDTH;
            long wanted = words[at(node) + (byLoad ? GREY_LOAD : GREY_END)];
            if (!byLoad && wanted == words[right + GREY_END]) {
                node = 2 * node + 1;
            } else if (wanted == words[left + (byLoad ? LOAD : END)] + words[right + GREY_LOAD]) {
                node = 2 * node + 1;
                byLoad = true;
            } else {
                node = 2 * node;
            }
        }
        return node - leaves;
    }
}
