package org.antcp.carseq.model;

import java.util.Arrays;
import org.chocosolver.memory.IEnvironment;
import org.chocosolver.memory.IStateInt;

/**
 * The counts of a partly filled line.
 *
 * <p>Choco's trail holds one number, the length of our own log. Whoever finds the log longer than that knows that Choco
 * has backtracked, and replays it backwards. That is much cheaper than a stored integer for each count.
 */
final class Placement {
    static final int FREE = -1;

    private final Line line;
    private final IStateInt kept;
    /** A placed slot, or, negated, a ban. */
    private final int[] log;

    private int logged;

    final int[] classAt;
    final int[] classLeft;
    final int[] optionLeft;
    /** For each option and window, its placed cars. */
    final int[][] load;
    /** For each slot, the options that it can no longer take. */
    final long[] banned;
    /** For each option, the slots that hold it before the first free one. */
    final int[][] prefixSlots;

    final int[] prefixCount;
    int firstFree;
    int placed;
    long cost;

    Placement(Line line, IEnvironment environment) {
        this.line = line;
        kept = environment.makeInt(0);
        log = new int[line.cars * (1 + line.options)];
        classAt = new int[line.cars];
        Arrays.fill(classAt, FREE);
        classLeft = line.demand.clone();
        optionLeft = line.optionDemand.clone();
        load = new int[line.options][];
        for (int option = 0; option < line.options; option++) {
            load[option] = new int[line.lastWindow(option) + 1];
            for (int window = line.firstWindow(option); window <= lastWindow(0, option); window++) {
                load[option][window] = line.previousLoad(option, window);
                cost += (long) line.weight[option] * line.windowCost(option, load[option][window]);
            }
        }
        banned = new long[line.cars];
        prefixSlots = new int[line.options][line.cars];
        prefixCount = new int[line.options];
    }

    /** Undoes what Choco has undone. */
    void catchUp() {
        for (int target = kept.get(); logged > target; ) {
            int entry = log[--logged];
            if (entry < 0) {
                banned[~entry / Long.SIZE] &= ~(1L << ~entry);
            } else {
                while (firstFree > entry) {
                    for (long rest = line.mask[classAt[--firstFree]]; rest != 0; rest &= rest - 1) {
                        prefixCount[Long.numberOfTrailingZeros(rest)]--;
                    }
                }
                count(entry, -1);
                classAt[entry] = FREE;
            }
        }
    }

    /** Ties the changes since {@link #catchUp} to Choco's present world. */
    void commit() {
        kept.set(logged);
    }

    void place(int slot, int carClass) {
        log[logged++] = slot;
        classAt[slot] = carClass;
        count(slot, 1);
        for (; firstFree < line.cars && classAt[firstFree] != FREE; firstFree++) {
            for (long rest = line.mask[classAt[firstFree]]; rest != 0; rest &= rest - 1) {
                int option = Long.numberOfTrailingZeros(rest);
                prefixSlots[option][prefixCount[option]++] = firstFree;
            }
        }
    }

    void ban(int slot, int option) {
        log[logged++] = ~(slot * Long.SIZE + option);
        banned[slot] |= 1L << option;
    }

    private void count(int slot, int step) {
        placed += step;
        classLeft[classAt[slot]] -= step;
        cost += step * paintCost(slot, classAt[slot]);
        for (long rest = line.mask[classAt[slot]]; rest != 0; rest &= rest - 1) {
            int option = Long.numberOfTrailingZeros(rest);
            optionLeft[option] -= step;
            int[] loads = load[option];
            int p = line.p[option];
            for (int window = firstWindow(slot, option), last = lastWindow(slot, option); window <= last; window++) {
                int before = loads[window];
                loads[window] = before + step;
                if (before >= p) {
                    cost += (long) line.weight[option]
                            * (line.windowCost(option, before + step) - line.windowCost(option, before));
                }
            }
        }
    }

    /** Returns what the changes of colour between a class in a slot and its placed neighbours cost. */
    long paintCost(int slot, int carClass) {
        if (line.colourWeight == 0) {
            return 0;
        }
        return (long) line.colourWeight * (differs(slot - 1, carClass) + differs(slot + 1, carClass));
    }

    private int differs(int slot, int carClass) {
        int colour = slot < 0
                ? line.previousColour
                : slot == line.cars || classAt[slot] == FREE ? Line.NO_COLOUR : line.colour[classAt[slot]];
        return colour == Line.NO_COLOUR || colour == line.colour[carClass] ? 0 : 1;
    }

    int firstWindow(int slot, int option) {
        return Math.max(slot, line.firstWindow(option));
    }

    int lastWindow(int slot, int option) {
        return Math.min(slot + line.q[option] - 1, line.lastWindow(option));
    }
}
