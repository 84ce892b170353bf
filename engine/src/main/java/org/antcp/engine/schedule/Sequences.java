package org.antcp.engine.schedule;

import static org.antcp.engine.schedule.Machines.NONE;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The order of the tasks on each machine of a shop, and what follows from it. A task's <i>head</i> is its earliest time. Its
 * <i>tail</i> is its longest chain of lags and successors on machines, less the deadline at the end of that. So a head and a
 * tail add up to how late a task makes the schedule.
 */
public final class Sequences {
    /** The modes, the heads as its times, and an order that keeps both the lags and the machines' orders. */
    public final Plan plan;

    /** The effort spent, in steps of a few nanoseconds. */
    public long steps;

    final Schedule schedule;
    final Machines machines;
    private final int[] order;
    final int[] places;
    final long[] heads;
    final long[] tails;

    // Heads and tails by the lags alone, as if a task had no neighbours on its machine.
    final long[] ownHeads;
    final long[] ownTails;

    // On a task's machine: the tasks before and after it, and how long after it the next can start.
    private final int[] befores;
    final int[] afters;
    private final long[] gaps;

    final int[] firsts;

    // The lags from task t are outLags[firstOut[t]] to before outLags[firstOut[t + 1]]; each has its target here.
    final int[] firstOut;
    final int[] outLags;
    final int[] targets;

    /** For each place of the order, the latest task up to there. */
    private final int[] latest;

    private final long[] deadlines;
    final long[] limits;
    private final boolean[] marked;
    private final int[] held;

    // The heads are right before one place, and the tails after another.
    private int staleFrom;
    private int staleTo;

    public Sequences(Machines machines) {
        this.machines = machines;
        schedule = machines.schedule;
        plan = new Plan(schedule);
        int n = schedule.tasks;
        order = plan.order;
        heads = plan.times;
        places = new int[n];
        tails = new long[n];
        ownHeads = new long[n];
        ownTails = new long[n];
        befores = new int[n];
        afters = new int[n];
        gaps = new long[n];
        firsts = new int[machines.count];
        firstOut = new int[n + 1];
        IntStream.range(0, n).forEach(task -> firstOut[task + 1] = firstOut[task] + schedule.lagsFrom.count(task));
        outLags = IntStream.range(0, n)
                .flatMap(task ->
                        IntStream.range(0, schedule.lagsFrom.count(task)).map(i -> schedule.lagsFrom.get(task, i)))
                .toArray();
        targets = Arrays.stream(outLags).map(lag -> schedule.lags[lag].to()).toArray();
        latest = new int[n];
        deadlines = new long[n];
        limits = new long[n];
        Arrays.fill(limits, Long.MAX_VALUE);
        marked = new boolean[n];
        held = new int[n];
    }

    /** Takes the order and the modes of a plan. */
    public void load(Plan other) {
        plan.copyFrom(other);
        Arrays.fill(firsts, NONE);
        for (int place = order.length - 1; place >= 0; place--) {
            places[order[place]] = place;
            link(order[place], NONE);
        }
        staleFrom = 0;
        staleTo = order.length - 1;
        steps += 8L * order.length;
    }

    /** Gives a task one more deadline. */
    public void limit(int task, long deadline) {
        limits[task] = deadline;
        deadlines[task] = Math.min(deadline, plan.deadlines[task]);
        touch(places[task], places[task]);
    }

    private void touch(int from, int to) {
        staleFrom = Math.min(staleFrom, from);
        staleTo = Math.max(staleTo, to);
    }

    public int before(int task) {
        return befores[task];
    }

    public int after(int task) {
        return afters[task];
    }

    /** Tells whether one task of a machine comes before another. */
    public boolean isBefore(int task, int other) {
        return places[task] < places[other];
    }

    public int first(int machine) {
        return firsts[machine];
    }

    private void link(int task, int before) {
        int machine = machines.of[plan.modes[task]];
        deadlines[task] = Math.min(limits[task], plan.deadlines[task]);
        befores[task] = afters[task] = NONE;
        if (machine != NONE) {
            join(machine, task, before == NONE ? firsts[machine] : afters[before]);
            join(machine, before, task);
        }
    }

    private void join(int machine, int task, int next) {
        if (task == NONE) {
            firsts[machine] = next;
        } else {
            afters[task] = next;
            gaps[task] = next == NONE ? 0 : gap(task, next);
        }
        if (next != NONE) {
            befores[next] = task;
        }
    }

    private void relink(int task, int mode, int before) {
        int machine = machines.of[plan.modes[task]];
        if (machine != NONE) {
            join(machine, befores[task], afters[task]);
        }
        plan.setMode(task, mode);
        link(task, before);
    }

    long gap(int task, int next) {
        return machines.gap(plan.modes[task], plan.modes[next]);
    }

    /** Gives a task a mode and a place behind another task, or the first; unless tasks would then wait for each other. */
    public boolean move(int task, int mode, int before) {
        int oldMode = plan.modes[task];
        int oldBefore = befores[task];
        int place = places[task];
        relink(task, mode, before);
        boolean moved = (before != NONE && places[before] > place)
                ? reorder(place, places[before], 1)
                : afters[task] == NONE || places[afters[task]] > place || reorder(place, places[afters[task]], -1);
        if (moved) {
            touch(place, place);
        } else {
            relink(task, oldMode, oldBefore);
        }
        return moved;
    }

    /** Takes the task at one place past another place in some direction, with all that must stay on that side of it. */
    private boolean reorder(int from, int to, int step) {
        int count = 0;
        for (int place = from; place != to + step; place += step) {
            int task = order[place];
            if (place == from || (step > 0 ? followsMarked(task) : precedesMarked(task))) {
                marked[task] = true;
                held[count++] = task;
            }
        }
        boolean possible = !marked[order[to]];
        for (int place = from, free = from, next = 0; possible && free != to + step; place += step) {
            boolean within = (place - to) * step <= 0;
            if (!within || !marked[order[place]]) {
                order[free] = within ? order[place] : held[next++];
                places[order[free]] = free;
                free += step;
            }
        }
        for (int i = 0; i < count; i++) {
            marked[held[i]] = false;
        }
        touch(Math.min(from, to), Math.max(from, to));
        steps += 10 + 2L * Math.abs(to - from);
        return possible;
    }

    private boolean followsMarked(int task) {
        boolean follows = befores[task] != NONE && marked[befores[task]];
        for (int lag = schedule.firstLag[task]; lag < schedule.firstLag[task + 1]; lag++) {
            follows |= marked[schedule.sources[lag]];
        }
        return follows;
    }

    private boolean precedesMarked(int task) {
        boolean precedes = afters[task] != NONE && marked[afters[task]];
        for (int out = firstOut[task]; out < firstOut[task + 1]; out++) {
            precedes |= marked[targets[out]];
        }
        return precedes;
    }

    /** Brings the heads up to date. */
    public void forward() {
        int[] firstLag = schedule.firstLag;
        int[] sources = schedule.sources;
        long[] lags = plan.lags;
        int worst = staleFrom == 0 || staleFrom == order.length ? NONE : latest[staleFrom - 1];
        long most = worst == NONE ? Long.MIN_VALUE : heads[worst] - deadlines[worst];
        for (int place = staleFrom; place < order.length; place++) {
            int task = order[place];
            long head = plan.releases[task];
            for (int lag = firstLag[task]; lag < firstLag[task + 1]; lag++) {
                head = Math.max(head, heads[sources[lag]] + lags[lag]);
            }
            ownHeads[task] = head;
            int before = befores[task];
            head = before == NONE ? head : Math.max(head, heads[before] + gaps[before]);
            heads[task] = machines.hasCalendars ? machines.calendars[plan.modes[task]].ceiling(head) : head;
            if (heads[task] - deadlines[task] >= most) {
                most = heads[task] - deadlines[task];
                worst = task;
            }
            latest[place] = worst;
        }
        steps += (order.length - staleFrom) * (2L + lags.length / order.length) / 2;
        staleFrom = order.length;
    }

    /** Brings the tails up to date. */
    public void backward() {
        long[] lags = plan.lags;
        for (int place = staleTo; place >= 0; place--) {
            int task = order[place];
            long tail = -deadlines[task];
            for (int out = firstOut[task]; out < firstOut[task + 1]; out++) {
                tail = Math.max(tail, tails[targets[out]] + lags[outLags[out]]);
            }
            ownTails[task] = tail;
            tails[task] = afters[task] == NONE ? tail : Math.max(tail, gaps[task] + tails[afters[task]]);
        }
        steps += (staleTo + 1) * (2L + lags.length / order.length) / 2;
        staleTo = -1;
    }

    /** Returns the task that is furthest past its deadline, or least before it. */
    public int latest() {
        return latest[order.length - 1];
    }

    public long lateness() {
        return heads[latest()] - deadlines[latest()];
    }

    /**
     * Writes a <i>critical path</i>, backwards: a task, one that it has to wait for, and so on. Returns its length.
     *
     * @param below draws a number below a bound, for ties
     */
    public int criticalPath(int end, int[] path, IntUnaryOperator below) {
        int length = 0;
        for (int task = end; task != NONE; ) {
            path[length++] = task;
            int cause = befores[task];
            cause = cause != NONE && heads[cause] + gaps[cause] >= ownHeads[task] ? cause : NONE;
            int ties = cause == NONE ? 0 : 1;
            if (cause == NONE || heads[cause] + gaps[cause] == ownHeads[task]) {
                for (int lag = schedule.firstLag[task]; lag < schedule.firstLag[task + 1]; lag++) {
                    int source = schedule.sources[lag];
                    if (heads[source] + plan.lags[lag] == ownHeads[task]
                            && (ties++ == 0 || below.applyAsInt(ties) == 0)) {
                        cause = source;
                    }
                }
                steps += (schedule.firstLag[task + 1] - schedule.firstLag[task]) / 2;
            }
            task = cause;
        }
        steps += 2L * length;
        return length;
    }
}
