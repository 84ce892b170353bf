package org.antcp.engine.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antcp.engine.presolve.UnionFind;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.schedule.Schedule.Conflict;
import org.antcp.engine.schedule.Schedule.Mode;
import org.antcp.engine.schedule.Schedule.Use;
import org.jspecify.annotations.Nullable;

/**
 * A schedule as a shop: each mode is on one machine at most, which runs one task at a time. A machine is a resource on which
 * no two tasks fit, or a group of modes that conflict in pairs, or both. Immutable.
 */
public final class Machines {
    /** In place of a machine or a task. */
    public static final int NONE = -1;

    /** Pairs that are in order anyway may have no conflict. With fewer conflicts than this share, a group is no machine. */
    private static final double LEAST_DENSITY = 0.75;

    private static final int MOST_WITH_SET_UPS = 3_000;

    final Schedule schedule;
    final int count;

    // For each mode: its machine, its number there, its length, and its calendar without the machine's reserved times.
    final int[] of;
    private final int[] numbers;
    final long[] lengths;
    final Domain[] calendars;

    /** For each mode on a machine with set-up times, how long after it each mode of the machine can start. */
    private final long[] @Nullable [] gaps;

    final boolean hasCalendars;

    private Machines(Schedule schedule, List<List<Integer>> groups) {
        this.schedule = schedule;
        count = groups.size();
        of = new int[schedule.modes.length];
        numbers = new int[of.length];
        lengths = Stream.of(schedule.modes).mapToLong(Mode::span).toArray();
        gaps = new long[of.length][];
        Arrays.fill(of, NONE);
        for (int machine = 0; machine < count; machine++) {
            List<Integer> group = groups.get(machine);
            for (int i = 0; i < group.size(); i++) {
                of[group.get(i)] = machine;
                numbers[group.get(i)] = i;
            }
            group.forEach(mode -> noteGaps(mode, group));
        }
        Map<Integer, List<Use>> reserved = schedule.reserved.stream().collect(Collectors.groupingBy(Use::resource));
        calendars = Stream.of(schedule.modes).map(mode -> open(mode, reserved)).toArray(Domain[]::new);
        hasCalendars = Stream.of(calendars).anyMatch(calendar -> calendar.ranges() > 1);
    }

    /** A task that a lag keeps behind another needs no conflict with it. Without either, it waits as long as the quickest. */
    private void noteGaps(int mode, List<Integer> group) {
        Mode own = schedule.modes[mode];
        if (own.conflicts().isEmpty()) {
            return;
        }
        long[] all = new long[group.size()];
        Arrays.fill(all, lengths[mode]);
        long least = own.uses().stream().mapToLong(Use::length).sum();
        schedule.lagsFrom.forEach(
                own.task(),
                lag -> group.stream()
                        .filter(next -> schedule.modes[next].task() == schedule.lags[lag].to())
                        .forEach(next -> all[numbers[next]] = Math.max(
                                least, Math.min(lengths[mode], Math.max(1, schedule.length(lag, mode, next))))));
        own.conflicts().forEach(conflict -> all[numbers[conflict.mode()]] = Math.max(least, conflict.lead()));
        gaps[mode] = Arrays.stream(all).allMatch(gap -> gap == lengths[mode]) ? null : all;
    }

    /** It has no end, so that a late task has a time too. */
    private static Domain open(Mode mode, Map<Integer, List<Use>> reserved) {
        List<Domain> taken = new ArrayList<>(List.of(mode.calendar()
                .complement()
                .intersect(Domain.range(-Domain.INFINITE, mode.calendar().max()))));
        for (Use use : mode.uses()) {
            reserved.getOrDefault(use.resource(), List.of())
                    .forEach(other -> taken.add(
                            Domain.range(other.offset() - use.length() + 1, other.offset() + other.length() - 1)));
        }
        return Domain.union(taken).complement();
    }

    /** Returns nothing if a resource runs two tasks at once, or a task needs two machines. */
    public static Optional<Machines> of(Schedule schedule) {
        int[] groups = IntStream.range(0, schedule.modes.length).toArray();
        Map<Integer, Integer> users = new HashMap<>();
        for (int mode = 0; mode < groups.length; mode++) {
            Mode own = schedule.modes[mode];
            if (own.uses().size() > 1
                    || !own.uses().stream().allMatch(use -> use.offset() == 0 && schedule.isWhole(use))) {
                return Optional.empty();
            }
            int number = mode;
            IntStream.concat(
                            own.uses().stream()
                                    .mapToInt(use -> users.computeIfAbsent(use.resource(), unused -> number)),
                            own.conflicts().stream().mapToInt(Conflict::mode))
                    .forEach(other -> groups[UnionFind.root(groups, other)] = UnionFind.root(groups, number));
        }
        List<List<Integer>> all = IntStream.range(0, groups.length)
                .filter(mode -> schedule.modes[mode].span() > 0)
                .boxed()
                .collect(Collectors.groupingBy(mode -> UnionFind.root(groups, mode), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .toList();
        return all.stream().allMatch(group -> isMachine(schedule, group))
                ? Optional.of(new Machines(schedule, all))
                : Optional.empty();
    }

    private static boolean isMachine(Schedule schedule, List<Integer> group) {
        List<Mode> modes = group.stream().map(mode -> schedule.modes[mode]).toList();
        long stated = modes.stream().mapToLong(mode -> mode.conflicts().size()).sum();
        long shared = pairs(modes.stream().flatMap(mode -> mode.uses().stream()).map(Use::resource));
        long all =
                (long) modes.size() * (modes.size() - 1) - pairs(modes.stream().map(Mode::task));
        return Math.max(stated, shared) >= LEAST_DENSITY * (double) all
                && (stated == 0 || modes.size() <= MOST_WITH_SET_UPS);
    }

    /** Returns the number of ordered pairs that are equal. */
    private static long pairs(Stream<Integer> numbers) {
        return numbers.collect(Collectors.groupingBy(number -> number, Collectors.counting())).values().stream()
                .mapToLong(size -> size * (size - 1))
                .sum();
    }

    /** Returns how long after one mode's start another can start on its machine. */
    long gap(int mode, int next) {
        long[] own = gaps[mode];
        return own == null ? lengths[mode] : own[numbers[next]];
    }

    public int of(int mode) {
        return of[mode];
    }

    public long length(int mode) {
        return lengths[mode];
    }

    public boolean hasSetUps() {
        return Stream.of(gaps).anyMatch(own -> own != null);
    }

    /** Tells whether some task cannot start at some times between its first and its last. */
    public boolean hasCalendars() {
        return hasCalendars;
    }
}
