package org.antcp.carseq.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.antcp.carseq.model.Line;

/**
 * Where the cars of one option stand, and what a {@link Move} would do to its cost, in time that does not depend on q.
 *
 * <p>A window with L of these cars holds L − p runs of p + 1 consecutive ones. So the cars in excess are the sum, over
 * all such runs, of the windows that hold the run; and the overloaded windows are that sum less the same for runs of
 * p + 2. A move changes only the runs across its cuts, except near an end of the line where windows are missing.
 */
final class Spacing {
    final int option;
    final long weight;
    /** The violations, unweighted. */
    int cost;

    private final long[] masks;
    private final int p;
    private final int q;
    private final boolean excess;
    private final int firstWindow;
    private final int lastWindow;
    /** The slots, ascending: far-off dummies, the previous day's, today's, dummies. */
    private final int[] slots;
    /** For each cut, the index of the first slot after it. */
    private final int[] rank;

    Spacing(Line line, int option) {
        this.option = option;
        weight = line.weight[option];
        masks = line.mask;
        p = line.p[option];
        q = line.q[option];
        excess = line.excess;
        firstWindow = line.firstWindow(option);
        lastWindow = line.lastWindow(option);
        IntStream before = IntStream.rangeClosed(-p - 3, -2).map(i -> i * q);
        IntStream previous = IntStream.range(1 - q, 0).filter(slot -> line.hadBefore(slot, option));
        int[] fixed = IntStream.concat(before, previous).toArray();
        int end = fixed.length + line.optionDemand[option];
        slots = Arrays.copyOf(fixed, end + p + 2);
        for (int i = end; i < slots.length; i++) {
            slots[i] = line.cars + (i - end + 1) * q;
        }
        rank = new int[line.cars + 1];
        rank[0] = fixed.length;
    }

    void recountAll(int[] cars) {
        locate(cars, 0, cars.length);
        cost = 0;
        for (int i = 0; i + p + 1 < slots.length; i++) {
            cost += windows(slots[i], slots[i + p]) - (excess ? 0 : windows(slots[i], slots[i + p + 1]));
        }
    }

    /** Finds the option's cars between two cuts, after a move. */
    void locate(int[] cars, int from, int to) {
        int next = rank[from];
        for (int slot = from; slot < to; slot++) {
            if ((masks[cars[slot]] >>> option & 1) != 0) {
                slots[next++] = slot;
            }
            rank[slot + 1] = next;
        }
    }

    /** Returns the number of today's cars with the option. */
    int count() {
        return rank[rank.length - 1] - rank[0];
    }

    /** Returns the slot of one of those cars if it stands in an overloaded window, and else −1. */
    int slotIfOverloaded(int index) {
        int i = rank[0] + index;
        return windows(slots[i - p], slots[i]) > 0 || windows(slots[i], slots[i + p]) > 0 ? slots[i] : -1;
    }

    boolean isTouchedBy(Move move) {
        return rank[move.from] < rank[move.to];
    }

    /** Returns by how much a move would change the cost. */
    int change(Move move) {
        boolean atAnEnd = move.from < firstWindow || move.to + q - 2 > lastWindow;
        if (p == 1 && excess && !atAnEnd) {
            return changeOfPairs(move);
        }
        return changeOfRuns(move, p, atAnEnd) - (excess ? 0 : changeOfRuns(move, p + 1, atAnEnd));
    }

    /** The common case of a plant, one car in q, where a run is a pair of neighbours. */
    private int changeOfPairs(Move move) {
        int first = rank[move.from];
        int end = rank[move.to];
        int left = slots[first - 1];
        int change = -pair(left, slots[first]) - pair(slots[end - 1], slots[end]);
        if (move.reversal) {
            int mirror = move.from + move.to - 1;
            return change + pair(left, mirror - slots[end - 1]) + pair(mirror - slots[first], slots[end]);
        }
        int middle = rank[move.firstEnd];
        int last = rank[move.lastStart];
        if (last < end) {
            int shift = move.from - move.lastStart;
            change += pair(left, slots[last] + shift) - (last > first ? pair(slots[last - 1], slots[last]) : 0);
            left = slots[end - 1] + shift;
        }
        if (middle < last) {
            int shift = move.from + move.to - move.lastStart - move.firstEnd;
            change += pair(left, slots[middle] + shift) - (middle > first ? pair(slots[middle - 1], slots[middle]) : 0);
            left = slots[last - 1] + shift;
        }
        if (first < middle) {
            int shift = move.to - move.firstEnd;
            change += pair(left, slots[first] + shift);
            left = slots[middle - 1] + shift;
        }
        return change + pair(left, slots[end]);
    }

    private int pair(int one, int next) {
        return Math.max(0, one + q - next);
    }

    /** Counts the runs from one car to the {@code width}-th after it that cross a cut, after the move and before. */
    private int changeOfRuns(Move move, int width, boolean all) {
        int first = rank[move.from];
        int middle = rank[move.firstEnd];
        int last = rank[move.lastStart];
        int end = rank[move.to];
        int change = 0;
        int old = first - width;
        int moved = old;
        for (int cut = all ? 3 : 0; cut < 4; cut++) {
            int oldCut = cut == 0 ? first : cut == 1 ? middle : cut == 2 ? last : end;
            int newCut = cut == 1 ? first + end - last : cut == 2 ? first + end - middle : oldCut;
            for (old = all ? old : Math.max(old, oldCut - width); old < oldCut; old++) {
                change -= windows(slots[old], slots[old + width]);
            }
            for (moved = all ? moved : Math.max(moved, newCut - width); moved < newCut; moved++) {
                change += windows(
                        after(move, moved, first, middle, last, end),
                        after(move, moved + width, first, middle, last, end));
            }
        }
        return change;
    }

    /** Returns what {@code slots[i]} would be after a move whose four cuts have these ranks. */
    private int after(Move move, int i, int first, int middle, int last, int end) {
        if (i < first || i >= end) {
            return slots[i];
        }
        if (move.reversal) {
            return move.from + move.to - 1 - slots[first + end - 1 - i];
        }
        if (i < first + end - last) {
            return slots[i - first + last] + move.from - move.lastStart;
        }
        if (i < first + end - middle) {
            return slots[i - first - end + last + middle] + move.from + move.to - move.lastStart - move.firstEnd;
        }
        return slots[i - end + middle] + move.to - move.firstEnd;
    }

    /** Returns the number of windows that hold two slots. */
    private int windows(int one, int other) {
        return Math.max(0, Math.min(one + q - 1, lastWindow) - Math.max(other, firstWindow) + 1);
    }
}
