package org.antcp.engine.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.antcp.engine.network.Network;
import org.antcp.engine.presolve.Incidence;
import org.antcp.engine.presolve.Presolved;
import org.antcp.engine.rule.Domain;

/**
 * The tasks of a model. A <i>task</i> is a point in time, which may use resources from there on; a makespan or a tardiness is
 * a task that uses none. Tasks are numbered so that every lag goes from a lower to a higher one. The model may have rules and
 * costs that this does not know, so only a {@link Filling} tells whether some times are a solution. Immutable.
 */
public final class Schedule {
    /** The length of a lag that does not hold in some modes. */
    static final long NO_LAG = -(1L << 40);

    /** A part of a resource that is taken for a while, from some time after a task's own. */
    record Use(int resource, long offset, long length, long height) {}

    /** A task in some mode starts at least {@code lead} before a task in another one, or at least {@code lag} after it. */
    record Conflict(int mode, long lead, long lag) {}

    /**
     * One way to do a task, such as on one machine.
     *
     * @param calendar the times at which it may start; that they are not too late is a deadline
     * @param values what it sets the model's variables to
     */
    record Mode(
            int task,
            Domain calendar,
            List<Use> uses,
            List<Conflict> conflicts,
            double cost,
            Map<Integer, Integer> values) {
        /** Returns for how long it keeps others waiting at least. */
        long span() {
            return Math.max(
                    uses.stream()
                            .mapToLong(use -> use.offset + use.length)
                            .max()
                            .orElse(0),
                    conflicts.stream().mapToLong(Conflict::lead).min().orElse(0));
        }
    }

    /** One task starts some time after another: the length for each mode of the first, and within that of the second. */
    @SuppressWarnings("ArrayRecordComponent")
    record Lag(int from, int to, long[] lengths) {}

    /** A cost that is due if a task's time, plus an offset for each of its modes, is in a set. */
    @SuppressWarnings("ArrayRecordComponent")
    record Fine(int task, long[] offsets, Domain set, double cost) {}

    public final int tasks;

    /** The variable that is each task's time. */
    final int[] variables;

    /** What each unit of a task's time costs. */
    final double[] weights;

    // The tasks that have a weight, and those whose modes differ in cost.
    final int[] timed;
    final int[] withCostlyModes;

    final List<Fine> fines;
    final Mode[] modes;
    final long[] capacities;

    /** What tasks that cannot move take, with their times as the offsets. */
    final List<Use> reserved;

    /** By the task that they lead to. */
    final Lag[] lags;

    // The lags to task t are those from firstLag[t] to before firstLag[t + 1]; each has its source here.
    final int[] firstLag;
    final int[] sources;

    /** For each task, the lags from it. */
    final Incidence lagsFrom;

    /** Whether each task has a use or a conflict in some mode. */
    final boolean[] busy;

    /** What a unit of time past a deadline costs: more than it can gain. */
    final double lateness;

    /** Whether it has found a meaning for every term of the objective. */
    public final boolean knowsCost;

    /** The work of finding it, in steps of a few nanoseconds. */
    public final long steps;

    private final int[] firstMode;
    private final double[] works;

    Schedule(
            int[] variables,
            double[] weights,
            List<Fine> fines,
            List<Mode> modes,
            List<Lag> lags,
            long[] capacities,
            List<Use> reserved,
            boolean knowsCost,
            long steps) {
        tasks = variables.length;
        this.variables = variables;
        this.weights = weights;
        this.fines = fines;
        this.modes = modes.toArray(Mode[]::new);
        this.lags = lags.toArray(Lag[]::new);
        this.capacities = capacities;
        this.reserved = reserved;
        this.knowsCost = knowsCost;
        this.steps = steps;
        firstMode = firsts(modes.stream().mapToInt(Mode::task));
        firstLag = firsts(lags.stream().mapToInt(Lag::to));
        sources = lags.stream().mapToInt(Lag::from).toArray();
        lagsFrom = new Incidence(
                tasks, lags.stream().map(lag -> new int[] {lag.from()}).toList());
        timed = IntStream.range(0, tasks).filter(task -> weights[task] != 0).toArray();
        withCostlyModes = modes.stream()
                .filter(mode -> mode.cost != this.modes[firstMode[mode.task]].cost)
                .mapToInt(Mode::task)
                .distinct()
                .toArray();
        works = modes.stream()
                .mapToDouble(mode -> mode.uses.isEmpty()
                        ? (double) mode.span()
                        : mode.uses.stream()
                                .mapToDouble(
                                        use -> (double) (use.length * use.height) / (double) capacities[use.resource])
                                .sum())
                .toArray();
        busy = new boolean[tasks];
        modes.forEach(mode -> busy[mode.task] |= !mode.uses.isEmpty() || !mode.conflicts.isEmpty());
        lateness = 1
                + 2 * Arrays.stream(weights).map(Math::abs).max().orElse(0)
                + fines.stream().mapToDouble(Fine::cost).map(Math::abs).max().orElse(0);
    }

    private int[] firsts(IntStream owners) {
        int[] firsts = new int[tasks + 1];
        owners.forEach(task -> firsts[task + 1]++);
        IntStream.range(0, tasks).forEach(task -> firsts[task + 1] += firsts[task]);
        return firsts;
    }

    /** Returns nothing if no tasks of a model compete for anything, or if they wait for each other in a circle. */
    public static Optional<Schedule> of(Presolved model, Network network) {
        return Recognition.of(model, network)
                .filter(found ->
                        IntStream.range(0, found.tasks).filter(found::isBusy).count() > 1);
    }

    /** Modes are numbered through all tasks. */
    public int firstMode(int task) {
        return firstMode[task];
    }

    public int modeCount(int task) {
        return firstMode[task + 1] - firstMode[task];
    }

    /** Returns the number of the modes of all tasks. */
    public int modeCount() {
        return modes.length;
    }

    /** Returns how much a mode takes of all resources together, in units of time. */
    public double work(int mode) {
        return works[mode];
    }

    public boolean isBusy(int task) {
        return busy[task];
    }

    /** Returns the length of a lag, given the modes of its two tasks. */
    long length(int number, int fromMode, int toMode) {
        Lag lag = lags[number];
        return lag.lengths[(fromMode - firstMode[lag.from]) * modeCount(lag.to) + toMode - firstMode[lag.to]];
    }

    /** Tells whether a use leaves no room for another like it. */
    boolean isWhole(Use use) {
        return 2 * use.height > capacities[use.resource];
    }

    /** Returns the conflicts of a mode that say more than a resource does. */
    List<Conflict> ownConflicts(Mode mode) {
        return mode.conflicts.stream()
                .filter(conflict -> mode.uses.stream()
                        .noneMatch(use -> modes[conflict.mode].uses.stream()
                                .anyMatch(other -> use.resource == other.resource
                                        && use.height + other.height > capacities[use.resource]
                                        && conflict.lead <= use.offset + use.length - other.offset
                                        && conflict.lag <= other.offset + other.length - use.offset)))
                .toList();
    }

    /** Returns the tasks whose times cost something. */
    public int[] priced() {
        return IntStream.concat(Arrays.stream(timed), fines.stream().mapToInt(Fine::task))
                .distinct()
                .toArray();
    }

    /** Tells whether it knows all of the cost, and no task gains by starting later. */
    public boolean isRegular() {
        return knowsCost && Arrays.stream(weights).allMatch(weight -> weight >= 0);
    }

    /** Tells whether the cost is nothing but the time of one task, such as the makespan, or there is none. */
    public boolean hasOneCost() {
        return fines.isEmpty()
                && priced().length <= 1
                && Arrays.stream(weights).allMatch(weight -> weight >= 0)
                && withCostlyModes.length == 0;
    }

    /** Returns the variables that its times and modes set. */
    public IntStream variables() {
        return IntStream.concat(
                Arrays.stream(variables),
                Arrays.stream(modes)
                        .flatMap(mode -> mode.values.keySet().stream())
                        .mapToInt(Integer::intValue));
    }
}
