package org.antcp.engine.network.node;

import java.util.Arrays;
import org.antcp.engine.network.store.Explanation;
import org.antcp.engine.network.store.Store;

/**
 * The tasks of a resource, seen in one direction of time. A node that raises starts lowers them if it is given the mirror
 * image. Each task counts with its least length, which is above 0, and is present if its height is.
 *
 * @param terms the starts, negated in the mirror image. No length is on the variable of a start or of a height
 */
@SuppressWarnings("ArrayRecordComponent")
public record Tasks(int[] terms, int[] lengths, int[] heights, boolean mirrored) {
    private static final int NUMBER_BITS = 26;

    /** Returns a time and a number in one word. Such keys sort by time. */
    static long key(long time, int number) {
        return time << NUMBER_BITS | number;
    }

    static long timeOf(long key) {
        return key >> NUMBER_BITS;
    }

    static int numberOf(long key) {
        return (int) key & ((1 << NUMBER_BITS) - 1);
    }

    public Tasks mirror() {
        return new Tasks(Arrays.stream(terms).map(term -> term ^ 1).toArray(), lengths, heights, !mirrored);
    }

    int count() {
        return terms.length;
    }

    long length(Store store, int task) {
        return store.low(lengths[task]);
    }

    long earliestStart(Store store, int task) {
        return store.low(terms[task]) - (mirrored ? length(store, task) : 0);
    }

    long latestStart(Store store, int task) {
        return store.high(terms[task]) - (mirrored ? length(store, task) : 0);
    }

    void raiseStart(Store store, int task, long start) {
        store.raise(terms[task], start + (mirrored ? length(store, task) : 0));
    }

    long length(Explanation why, int task) {
        return why.low(lengths[task]);
    }

    long earliestStart(Explanation why, int task) {
        return why.low(terms[task]) - shift(why, task);
    }

    long latestStart(Explanation why, int task) {
        return why.high(terms[task]) - shift(why, task);
    }

    /** Returns the start that is to be explained. */
    long raisedStart(Explanation why, int task) {
        return why.bound() - shift(why, task);
    }

    /** Adds that a task had its length, and could not start before a time. */
    void startsFrom(Explanation why, int task, long time) {
        why.lowOf(lengths[task]);
        why.atLeast(terms[task], time + shift(why, task));
    }

    /** Adds that a task had to start by a time. */
    void startsBy(Explanation why, int task, long time) {
        why.atMost(terms[task], time + shift(why, task));
    }

    private long shift(Explanation why, int task) {
        return mirrored ? length(why, task) : 0;
    }
}
