package org.antcp.engine.schedule;

import static org.antcp.engine.schedule.Machines.NONE;

/** What a move would do to some {@link Sequences}, judged by their present heads and tails (Balas and Vazacopoulos, 1998). */
public final class Estimates {
    private final Sequences of;
    private final Schedule schedule;
    private final Machines machines;
    private final Plan plan;
    private final long[] heads;
    private final long[] tails;
    private int bestPlace;

    public Estimates(Sequences of) {
        this.of = of;
        schedule = of.schedule;
        machines = of.machines;
        plan = of.plan;
        heads = of.heads;
        tails = of.tails;
    }

    /** Tells, by the heads and tails, whether a chain might lead from one task to another. */
    private boolean mayLead(int from, int to) {
        long length = machines.lengths[plan.modes[from]];
        return from == to
                || (of.places[from] < of.places[to]
                        && heads[from] + length <= heads[to]
                        && tails[from] >= length + tails[to]);
    }

    /** Tells whether a task can surely be put behind another. */
    public boolean canFollow(int task, int other) {
        for (int out = of.firstOut[task]; out < of.firstOut[task + 1]; out++) {
            if (mayLead(of.targets[out], other)) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether a task can surely be put in front of another. */
    public boolean canPrecede(int task, int other) {
        for (int lag = schedule.firstLag[task]; lag < schedule.firstLag[task + 1]; lag++) {
            if (mayLead(other, schedule.sources[lag])) {
                return false;
            }
        }
        return true;
    }

    /** Returns about how late some tasks make the schedule, if they come in this order between two others of their machine. */
    public long estimate(int before, int[] tasks, int count, int after) {
        long head = before == NONE ? Long.MIN_VALUE : heads[before] + of.gap(before, tasks[0]);
        long late = Long.MIN_VALUE;
        for (int i = 0; i < count; i++) {
            int task = tasks[i];
            int next = i + 1 < count ? tasks[i + 1] : after;
            head = Math.max(head, of.ownHeads[task]);
            late = Math.max(late, head + of.ownTails[task]);
            head += next == NONE ? 0 : of.gap(task, next);
        }
        of.steps += 6 + 2L * count;
        return after == NONE ? late : Math.max(late, head + tails[after]);
    }

    /** Returns the head that a task would have in a mode, by its lags alone. */
    public long ownHead(int task, int mode) {
        long head = schedule.modes[mode].calendar().min();
        for (int lag = schedule.firstLag[task]; lag < schedule.firstLag[task + 1]; lag++) {
            int source = schedule.sources[lag];
            head = Math.max(head, heads[source] + schedule.length(lag, plan.modes[source], mode));
        }
        return head;
    }

    private long ownTail(int task, int mode) {
        long tail = -Math.min(of.limits[task], schedule.modes[mode].calendar().max());
        for (int out = of.firstOut[task]; out < of.firstOut[task + 1]; out++) {
            tail = Math.max(
                    tail, tails[of.targets[out]] + schedule.length(of.outLags[out], mode, plan.modes[of.targets[out]]));
        }
        return tail;
    }

    /**
     * Finds the place at which a task in another mode makes the schedule least late, and returns about how late; the largest
     * long if no place is safe.
     */
    public long bestPlace(int task, int mode) {
        long head = ownHead(task, mode);
        long tail = ownTail(task, mode);
        long least = Long.MAX_VALUE;
        int before = NONE;
        of.steps += 12;
        for (int after = machines.of[mode] == NONE ? NONE : of.firsts[machines.of[mode]]; ; after = of.afters[after]) {
            if (after == task) {
                continue;
            }
            long start = before == NONE ? head : Math.max(head, heads[before] + machines.gap(plan.modes[before], mode));
            long late = start
                    + (after == NONE ? tail : Math.max(tail, machines.gap(mode, plan.modes[after]) + tails[after]));
            if (late < least
                    && (after == NONE || canPrecede(task, after))
                    && (before == NONE || canFollow(task, before))) {
                least = late;
                bestPlace = before;
            }
            of.steps += 2;
            if (after == NONE || start + tail >= least) {
                return least;
            }
            before = after;
        }
    }

    /** Returns the task behind which the place is that was found last. */
    public int bestPlace() {
        return bestPlace;
    }
}
