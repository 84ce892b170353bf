package org.antcp.carseq.search;

/**
 * A rearrangement of the cars from one cut to another: either they are reversed, or the first block changes places with
 * the last. That covers swaps, insertions and moves of whole batches. One object is set again and again.
 */
final class Move {
    int from;
    int firstEnd;
    int lastStart;
    int to;
    boolean reversal;

    void reverse(int from, int to) {
        exchange(from, from, to, to);
        reversal = true;
    }

    /** Both blocks hold a car or more; there may be none between them. */
    void exchange(int from, int firstEnd, int lastStart, int to) {
        this.from = from;
        this.firstEnd = firstEnd;
        this.lastStart = lastStart;
        this.to = to;
        reversal = false;
    }

    boolean isSwap() {
        return firstEnd == from + 1 && lastStart == to - 1;
    }

    /** Returns the slot whose car the move brings to a slot. */
    int source(int slot) {
        if (slot < from || slot >= to) {
            return slot;
        }
        if (reversal) {
            return from + to - 1 - slot;
        }
        int middleStart = from + to - lastStart;
        int middleEnd = to - (firstEnd - from);
        return slot < middleStart
                ? slot - from + lastStart
                : slot < middleEnd ? slot - middleStart + firstEnd : slot - middleEnd + from;
    }

    void apply(int[] cars, int[] spare) {
        System.arraycopy(cars, from, spare, from, to - from);
        if (reversal) {
            for (int slot = from; slot < to; slot++) {
                cars[slot] = spare[from + to - 1 - slot];
            }
        } else {
            System.arraycopy(spare, lastStart, cars, from, to - lastStart);
            System.arraycopy(spare, firstEnd, cars, from + to - lastStart, lastStart - firstEnd);
            System.arraycopy(spare, from, cars, to - (firstEnd - from), firstEnd - from);
        }
    }
}
