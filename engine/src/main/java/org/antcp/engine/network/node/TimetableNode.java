package org.antcp.engine.network.node;

import java.util.Arrays;
import org.antcp.engine.network.store.Explanation;
import org.antcp.engine.network.store.Store;

/**
 * At no time do the running tasks need more than the capacity. It adds up the parts that tasks occupy wherever they
 * start, and moves each task off the times at which it does not fit. No length or height is below 0.
 */
@SuppressWarnings("ArrayRecordComponent")
public record TimetableNode(int[] starts, int[] lengths, int[] heights, int capacity) implements Node {
    // The role of a change is KINDS times its task, plus one of these. Its detail is a time at which the load is too
    // high.
    private static final int EARLIEST = 0;
    private static final int LATEST = 1;
    private static final int HEIGHT = 2;
    private static final int CAPACITY = 3;
    private static final int KINDS = 4;

    private static final int MOST_CHANGES = 10_000;

    /** Returns the scratch space that so many tasks need: for each, two events, two steps, and its part. */
    public static int scratchWords(int tasks) {
        return 9 * tasks + 2;
    }

    @Override
    public void propagate(Store store) {
        // From `parts` on, the begin, end and height of each task's part. Before it, the profile: step s begins at
        // words[times + s] and has the load words[loads + s]. The last has none, and no end.
        long[] words = store.words;
        int times = 2 * starts.length;
        int loads = 4 * starts.length + 1;
        int parts = 6 * starts.length + 2;
        int events = listEvents(store, parts);
        Arrays.sort(words, 0, events);
        int steps = 0;
        long load = 0;
        long peak = 0;
        long peakTime = 0;
        for (int i = 0; i < events; i++) {
            int task = (int) (words[i] & Integer.MAX_VALUE) >> 1;
            load += (words[i] & 1) == 1 ? words[parts + 3 * task + 2] : -words[parts + 3 * task + 2];
            if (i + 1 == events || words[i + 1] >> 31 != words[i] >> 31) {
                words[times + steps] = words[i] >> 31;
                words[loads + steps++] = load;
                peakTime = load > peak ? words[i] >> 31 : peakTime;
                peak = Math.max(peak, load);
            }
        }
        store.steps += starts.length + Math.max(4L, Integer.SIZE - 3 - Integer.numberOfLeadingZeros(events)) * events;
        store.as(CAPACITY, (int) peakTime);
        store.raise(capacity, peak);
        // Each of thousands of tasks may have to pass thousands of steps. Its changes wake it again for the rest.
        int enough = store.journal.size() + Math.max(MOST_CHANGES, starts.length);
        for (int task = 0; task < starts.length && !store.hasFailed() && store.journal.size() < enough; task++) {
            if (peak + store.high(heights[task]) > store.high(capacity)
                    && store.low(lengths[task]) > 0
                    && !(store.isFixed(starts[task]) && store.isFixed(heights[task]) && store.isFixed(lengths[task]))) {
                narrow(store, task, steps, times, loads, parts + 3 * task);
            }
        }
    }

    /** Writes each part, and its begin and its end as events that sort by time. */
    private int listEvents(Store store, int parts) {
        long[] words = store.words;
        int events = 0;
        for (int task = 0; task < starts.length; task++) {
            long begin = store.high(starts[task]);
            long end = (long) store.low(starts[task]) + store.low(lengths[task]);
            words[parts + 3 * task] = begin;
            words[parts + 3 * task + 1] = end;
            words[parts + 3 * task + 2] = store.low(heights[task]);
            if (begin < end && store.low(heights[task]) > 0) {
                words[events++] = begin << 31 | 2L * task + 1;
                words[events++] = end << 31 | 2L * task;
            }
        }
        return events;
    }

    private void narrow(Store store, int task, int steps, int times, int loads, int part) {
        long[] words = store.words;
        int start = starts[task];
        long length = store.low(lengths[task]);
        long height = words[part + 2];
        long room = store.high(capacity);
        int step = stepAt(words, times, steps, store.low(start));
        for (; step < steps - 1 && words[times + step] < store.low(start) + length; step++) {
            long from = words[times + step];
            long to = words[times + step + 1];
            if (from < words[part + 1] && to > words[part]) {
                // The task runs in this step wherever it starts. If it has a part, its least height is in the load.
                store.as(KINDS * task + HEIGHT, (int) Math.max(from, Math.min(words[part + 1] - 1, words[part])));
                store.lower(heights[task], room - words[loads + step] + (words[part] < words[part + 1] ? height : 0));
            } else if (words[loads + step] + height > room) {
                store.as(KINDS * task + EARLIEST, (int) (Math.min(store.low(start) + length, to) - 1));
                store.raise(start, to);
            }
            store.steps++;
        }
        step = Math.min(steps - 2, stepAt(words, times, steps, store.high(start) + length - 1));
        for (; step >= 0 && words[times + step + 1] > store.high(start); step--) {
            long from = words[times + step];
            boolean own = from < words[part + 1] && words[times + step + 1] > words[part];
            if (!own && words[loads + step] + height > room) {
                store.as(KINDS * task + LATEST, (int) Math.max(store.high(start), from));
                store.lower(start, from - length);
            }
            store.steps++;
        }
    }

    /** The task would run at some time of a window, throughout which other tasks leave it no room. */
    @Override
    public void explain(Explanation why) {
        int task = why.role() / KINDS;
        int kind = why.role() % KINDS;
        long time = why.detail();
        if (kind == CAPACITY) {
            cover(why, -1, time, time, why.bound());
            return;
        }
        long length = why.low(lengths[task]);
        long from = kind == LATEST ? Math.min(time, length - why.bound()) : time;
        long to = kind == LATEST ? time : Math.max(time, kind == EARLIEST ? why.bound() - 1 : why.high(starts[task]));
        long height = kind == HEIGHT ? 1L - why.bound() : why.low(heights[task]);
        why.lowOf(lengths[task]);
        if (kind != LATEST) {
            why.atLeast(starts[task], from - length + 1);
        }
        if (kind != EARLIEST) {
            why.atMost(starts[task], to);
        }
        if (kind != HEIGHT) {
            why.lowOf(heights[task]);
        }
        why.atMost(capacity, cover(why, task, from, to, why.high(capacity) + 1L - height) + height - 1);
    }

    /** Adds tasks that run throughout a window until their load is enough, and returns that load. */
    private long cover(Explanation why, int except, long from, long to, long enough) {
        long load = 0;
        for (int task = 0; task < starts.length && load < enough; task++) {
            if (task == except || why.high(starts[task]) > from) {
                continue;
            }
            long length = why.low(lengths[task]);
            if (why.low(starts[task]) + length > to && why.low(heights[task]) > 0) {
                why.atMost(starts[task], from);
                why.atLeast(starts[task], to + 1 - length);
                why.lowOf(lengths[task]);
                why.lowOf(heights[task]);
                load += why.low(heights[task]);
            }
        }
        why.spend(starts.length);
        return load;
    }

    /** Returns the step in which a time lies, or the first. */
    private static int stepAt(long[] words, int times, int steps, long time) {
        int found = Arrays.binarySearch(words, times, times + steps, time);
        return Math.max(0, (found >= 0 ? found : -found - 2) - times);
    }

    @Override
    public boolean isCostly() {
        return true;
    }
}
