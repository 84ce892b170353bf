package org.antcp.engine.schedule;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.antcp.engine.rule.Domain;

/** An order of a schedule's tasks that keeps its lags, a mode for each, and the times that follow from those. */
public final class Plan {
    public final int[] order;
    public final long[] times;

    /** What a search holds it to cost. */
    public double cost;

    final Schedule schedule;
    final int[] modes;

    // In the present modes: the length of each lag, and each task's first and last time.
    final long[] lags;
    final long[] releases;
    final long[] deadlines;

    private final long[] keys;
    private int[] counts = {};

    /** Puts the tasks in the order of their numbers, each in its first mode. */
    public Plan(Schedule schedule) {
        this.schedule = schedule;
        order = IntStream.range(0, schedule.tasks).toArray();
        times = new long[order.length];
        modes = Arrays.stream(order).map(schedule::firstMode).toArray();
        lags = Arrays.stream(schedule.lags).mapToLong(lag -> lag.lengths()[0]).toArray();
        releases = Arrays.stream(modes).mapToLong(mode -> calendar(mode).min()).toArray();
        deadlines = Arrays.stream(modes).mapToLong(mode -> calendar(mode).max()).toArray();
        keys = new long[order.length];
    }

    private Domain calendar(int mode) {
        return schedule.modes[mode].calendar();
    }

    public void copyFrom(Plan other) {
        System.arraycopy(other.order, 0, order, 0, order.length);
        System.arraycopy(other.times, 0, times, 0, times.length);
        for (int task = 0; modes.length < schedule.modes.length && task < modes.length; task++) {
            setMode(task, other.modes[task]);
        }
        cost = other.cost;
    }

    public int mode(int task) {
        return modes[task];
    }

    public void setMode(int task, int mode) {
        if (modes[task] == mode) {
            return;
        }
        modes[task] = mode;
        releases[task] = calendar(mode).min();
        deadlines[task] = calendar(mode).max();
        for (int lag = schedule.firstLag[task]; lag < schedule.firstLag[task + 1]; lag++) {
            lags[lag] = schedule.length(lag, modes[schedule.sources[lag]], mode);
        }
        for (int i = 0; i < schedule.lagsFrom.count(task); i++) {
            int lag = schedule.lagsFrom.get(task, i);
            lags[lag] = schedule.length(lag, mode, modes[schedule.lags[lag].to()]);
        }
    }

    /** Orders the tasks by some priorities, the lowest first, but each after those that it waits for. */
    public void sortBy(long[] priorities) {
        long lowest = Long.MAX_VALUE;
        long highest = Long.MIN_VALUE;
        for (int task = 0; task < keys.length; task++) {
            long key = priorities[task];
            for (int lag = schedule.firstLag[task]; lag < schedule.firstLag[task + 1]; lag++) {
                key = Math.max(key, keys[schedule.sources[lag]]);
            }
            keys[task] = key;
            lowest = Math.min(lowest, key);
            highest = Math.max(highest, key);
        }
        if (highest - lowest < 4L * keys.length) {
            count(lowest, (int) (highest - lowest));
            return;
        }
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(keys.length);
        for (int task = 0; task < keys.length; task++) {
            keys[task] = Math.min(keys[task] - lowest, Long.MAX_VALUE >> bits) << bits | task;
        }
        Arrays.sort(keys);
        for (int i = 0; i < keys.length; i++) {
            order[i] = (int) keys[i] & ((1 << bits) - 1);
        }
    }

    /** Close keys are sorted several times as fast by counting them. */
    private void count(long lowest, int range) {
        counts = counts.length < range + 2 ? new int[4 * keys.length + 2] : counts;
        Arrays.fill(counts, 0, range + 2, 0);
        for (long key : keys) {
            counts[(int) (key - lowest) + 1]++;
        }
        for (int i = 0; i < range; i++) {
            counts[i + 1] += counts[i];
        }
        for (int task = 0; task < keys.length; task++) {
            order[counts[(int) (keys[task] - lowest)]++] = task;
        }
    }

    /**
     * Takes the modes and the order that some values of the model's variables suggest, which need be no solution. Tells whether
     * most of the tasks that are busy had a time among them.
     *
     * @param priorities room for a number for each task
     */
    public boolean imitate(IntFunction<OptionalLong> values, long[] priorities) {
        int lead = 0;
        for (int task = 0; task < priorities.length; task++) {
            Map<Integer, OptionalLong> drawn = new HashMap<>();
            for (int i = 0, mode = schedule.firstMode(task); i < schedule.modeCount(task); i++, mode++) {
                if (matches(mode, drawn, values) > matches(modes[task], drawn, values)) {
                    setMode(task, mode);
                }
            }
            OptionalLong time = values.apply(schedule.variables[task]);
            priorities[task] = time.orElse(releases[task]);
            lead += !schedule.busy[task] ? 0 : time.isPresent() ? 1 : -1;
        }
        sortBy(priorities);
        return lead > 0;
    }

    private long matches(int mode, Map<Integer, OptionalLong> drawn, IntFunction<OptionalLong> values) {
        return schedule.modes[mode].values().entrySet().stream()
                .filter(one ->
                        drawn.computeIfAbsent(one.getKey(), values::apply).equals(OptionalLong.of(one.getValue())))
                .count();
    }

    /** Writes how long each task's longest chain of lags is, less the deadline at its end. The urgent have most. */
    public void urgencies(long[] into) {
        Arrays.setAll(into, task -> -deadlines[task]);
        for (int lag = lags.length - 1; lag >= 0; lag--) {
            int from = schedule.sources[lag];
            into[from] = Math.max(into[from], lags[lag] + into[schedule.lags[lag].to()]);
        }
    }

    /** Returns by how much the tasks pass their deadlines, in all. */
    public long lateness() {
        long late = 0;
        for (int task = 0; task < times.length; task++) {
            late += Math.max(0, times[task] - deadlines[task]);
        }
        return late;
    }

    /** Tells whether a task is at the first time that it can have. */
    public boolean isEarliest(int task) {
        return times[task] == releases[task];
    }

    /** Returns the cost as far as the schedule knows it, but for a constant, with a price for some lateness. */
    public double cost(long lateness) {
        double total = schedule.lateness * (double) lateness;
        for (int task : schedule.timed) {
            total += schedule.weights[task] * (double) times[task];
        }
        for (int task : schedule.withCostlyModes) {
            total += schedule.modes[modes[task]].cost();
        }
        for (int i = 0; i < schedule.fines.size(); i++) {
            Schedule.Fine fine = schedule.fines.get(i);
            long time = times[fine.task()] + fine.offsets()[modes[fine.task()] - schedule.firstMode(fine.task())];
            total += fine.set().contains(time) ? fine.cost() : 0;
        }
        return total;
    }
}
