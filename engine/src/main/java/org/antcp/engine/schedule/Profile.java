package org.antcp.engine.schedule;

/**
 * What is left of several resources over time, as steps. The resources share one {@code long}: each has a field, and above
 * it a guard bit, which a subtraction clears if the field is too small. So one comparison serves them all.
 */
final class Profile {
    private static final long NEVER = Long.MAX_VALUE / 2;

    /** The effort spent, in steps of a few nanoseconds. */
    long steps;

    private final long guards;
    private final long capacities;
    private final long[] times;
    private final long[] rooms;
    private int size;

    /** Where the latest search has ended. */
    private int found;

    Profile(long guards, long capacities, int mostUses) {
        this.guards = guards;
        this.capacities = capacities;
        times = new long[2 * mostUses + 2];
        rooms = new long[times.length];
    }

    void clear() {
        times[0] = -NEVER;
        rooms[0] = guards | capacities;
        times[1] = NEVER;
        size = 1;
        found = 0;
    }

    /** Returns the step in which a time lies. Tasks come roughly in order, so it is looked for from the end. */
    private int stepAt(long time) {
        int high = size;
        int low = size - 1;
        for (int reach = 2; times[low] > time; reach *= 2) {
            high = low;
            low = Math.max(0, low - reach);
        }
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (times[middle] <= time) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Returns the first time, from a given one, at which there is room for a demand for long enough. */
    long fit(long from, long length, long demand) {
        long time = from;
        int first = stepAt(from);
        int step = first;
        found = first;
        for (; step < size - 1 && times[step] < time + length; step++) {
            if (((rooms[step] - demand) & guards) != guards) {
                time = times[step + 1];
                found = step + 1;
            }
        }
        steps += 3 + (step - first) / 2;
        return time;
    }

    void take(long time, long length, long demand) {
        int step = split(times[found] <= time && time < times[found + 1] ? found : stepAt(time), time);
        int last = step;
        while (times[last + 1] <= time + length) {
            last++;
        }
        steps += 4 + (last - step) / 2 + (size - step) / 32;
        for (int end = split(last, time + length); step < end; step++) {
            // A task that is too large for a resource must not borrow from the field beside it.
            rooms[step] = (rooms[step] - demand) | guards;
        }
    }

    /** Has a step begin at a time within another, and returns it. */
    private int split(int step, long time) {
        if (times[step] == time) {
            return step;
        }
        for (int i = ++size; i > step + 1; i--) {
            times[i] = times[i - 1];
            rooms[i] = rooms[i - 1];
        }
        times[step + 1] = time;
        rooms[step + 1] = rooms[step];
        return step + 1;
    }
}
