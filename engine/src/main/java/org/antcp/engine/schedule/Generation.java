package org.antcp.engine.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.schedule.Schedule.Conflict;
import org.antcp.engine.schedule.Schedule.Mode;
import org.antcp.engine.schedule.Schedule.Use;

/**
 * Serial generation: each task of an order goes to the first time at which it fits beside those before it. Backwards, it is
 * the same in negated time.
 */
public final class Generation {
    private static final long UNPLACED = Long.MIN_VALUE;

    /** What a task takes from the resources of one profile, from some time after its own. */
    private record Part(Profile profile, long offset, long length, long demand) {}

    /** The parts that some modes have in common. They fit nowhere from one time to before another. */
    private static final class Shape {
        final Part[] parts;
        long triedFrom;
        long triedTo;

        Shape(List<Part> parts) {
            this.parts = parts.toArray(Part[]::new);
        }
    }

    private final Schedule schedule;
    private final Profile[] profiles;

    // For each resource: its profile, and the lowest bit of its field there.
    private final int[] profileOf;
    private final int[] shifts;

    // Forwards and backwards: what is reserved, and the shape of each mode.
    private final Shape[] reserved = new Shape[2];
    private final Shape[][] shapes = new Shape[2][];

    private final Shape[] distinct;

    /** For each mode, the conflicts that its resources do not see to. */
    private final Conflict[][] conflicts;

    /** For each mode, its calendar if that has gaps. */
    private final Domain[] calendars;

    /** How long each mode lasts. */
    private final long[] spans;

    private final boolean[] priced;
    private final long[] placed;
    private final long[] keys;
    private final boolean plain;
    private long steps;

    public Generation(Schedule schedule) {
        this.schedule = schedule;
        profileOf = new int[schedule.capacities.length];
        shifts = new int[profileOf.length];
        profiles = profiles();
        Map<List<Part>, Shape> known = new HashMap<>();
        for (int way = 0; way < 2; way++) {
            boolean backwards = way == 1;
            reserved[way] = new Shape(parts(schedule.reserved, backwards));
            shapes[way] = Stream.of(schedule.modes)
                    .map(mode -> known.computeIfAbsent(parts(mode.uses(), backwards), Shape::new))
                    .toArray(Shape[]::new);
        }
        distinct = known.values().toArray(Shape[]::new);
        conflicts = Stream.of(schedule.modes)
                .map(mode -> schedule.ownConflicts(mode).toArray(Conflict[]::new))
                .toArray(Conflict[][]::new);
        calendars = Stream.of(schedule.modes).map(Mode::calendar).toArray(Domain[]::new);
        plain = Stream.of(conflicts).allMatch(own -> own.length == 0)
                && Stream.of(calendars).allMatch(own -> own.ranges() == 1)
                && Stream.of(distinct).allMatch(shape -> shape.parts.length <= 1);
        spans = Stream.of(schedule.modes).mapToLong(Mode::span).toArray();
        priced = new boolean[schedule.tasks];
        Arrays.stream(schedule.priced()).forEach(task -> priced[task] = true);
        placed = new long[schedule.tasks];
        keys = new long[schedule.tasks];
    }

    private Profile[] profiles() {
        List<long[]> words = new ArrayList<>();
        for (int resource = 0, used = Long.SIZE; resource < shifts.length; resource++) {
            int bits = Long.SIZE - Long.numberOfLeadingZeros(schedule.capacities[resource]) + 1;
            if (used + bits > Long.SIZE) {
                words.add(new long[2]);
                used = 0;
            }
            profileOf[resource] = words.size() - 1;
            shifts[resource] = used;
            used += bits;
            words.get(words.size() - 1)[0] |= 1L << (used - 1);
            words.get(words.size() - 1)[1] |= schedule.capacities[resource] << shifts[resource];
        }
        int[] uses = new int[words.size()];
        Stream.concat(schedule.reserved.stream(), Stream.of(schedule.modes).flatMap(mode -> mode.uses().stream()))
                .forEach(use -> uses[profileOf[use.resource()]]++);
        return IntStream.range(0, uses.length)
                .mapToObj(i -> new Profile(words.get(i)[0], words.get(i)[1], uses[i]))
                .toArray(Profile[]::new);
    }

    private List<Part> parts(List<Use> uses, boolean backwards) {
        Map<Part, Long> demands = new LinkedHashMap<>();
        for (Use use : uses) {
            long offset = backwards ? -use.offset() - use.length() : use.offset();
            demands.merge(
                    new Part(profiles[profileOf[use.resource()]], offset, use.length(), 0),
                    Math.min(use.height(), schedule.capacities[use.resource()]) << shifts[use.resource()],
                    Long::sum);
        }
        return demands.entrySet().stream()
                .map(one -> new Part(one.getKey().profile, one.getKey().offset, one.getKey().length, one.getValue()))
                .toList();
    }

    /** Gives a plan the times that follow from its order and modes. */
    public void generate(Plan plan) {
        begin(0);
        for (int task : plan.order) {
            long time = plan.releases[task];
            for (int lag = schedule.firstLag[task]; lag < schedule.firstLag[task + 1]; lag++) {
                time = Math.max(time, placed[schedule.sources[lag]] + plan.lags[lag]);
            }
            place(plan, task, time, 0);
        }
        System.arraycopy(placed, 0, plan.times, 0, placed.length);
    }

    /**
     * Forward-backward improvement (Valls, Ballestín and Quintanilla, 2005). From the last to the first, the tasks move as late
     * as they can at no cost, which opens gaps; then they move forward again in their new order.
     */
    public void justify(Plan plan) {
        long end = Long.MIN_VALUE;
        for (int task = 0; task < keys.length; task++) {
            keys[task] = plan.times[task] + spans[plan.modes[task]];
            end = Math.max(end, keys[task]);
        }
        plan.sortBy(keys);
        begin(1);
        for (int task = 0; task < keys.length; task++) {
            long latest = Math.min(Math.max(plan.deadlines[task], plan.times[task]), end - spans[plan.modes[task]]);
            keys[task] = -(priced[task] ? plan.times[task] : latest);
        }
        for (int i = keys.length - 1; i >= 0; i--) {
            int task = plan.order[i];
            place(plan, task, keys[task], 1);
            for (int lag = schedule.firstLag[task]; lag < schedule.firstLag[task + 1]; lag++) {
                keys[schedule.sources[lag]] = Math.max(keys[schedule.sources[lag]], placed[task] + plan.lags[lag]);
            }
        }
        for (int task = 0; task < keys.length; task++) {
            keys[task] = -placed[task];
        }
        plan.sortBy(keys);
        generate(plan);
    }

    private void begin(int way) {
        for (Profile profile : profiles) {
            profile.clear();
        }
        for (Shape shape : distinct) {
            shape.triedTo = Long.MIN_VALUE;
        }
        take(reserved[way], 0);
        Arrays.fill(placed, UNPLACED);
        steps += 6L * placed.length + schedule.lags.length;
    }

    private void place(Plan plan, int task, long earliest, int way) {
        int mode = plan.modes[task];
        Shape shape = shapes[way][mode];
        long time = fit(shape, earliest);
        for (long tried = UNPLACED; !plain && time != tried; ) {
            tried = time;
            time = fit(shape, open(mode, apart(plan, mode, time, way), way));
        }
        placed[task] = time;
        take(shape, time);
    }

    /** Resources only fill up, so where a shape has not fitted it never will. That keeps thousands of tasks from being quadratic. */
    private long fit(Shape shape, long earliest) {
        boolean known = earliest <= shape.triedTo && earliest >= shape.triedFrom;
        long time = known ? shape.triedTo : earliest;
        for (Part part : shape.parts) {
            time = part.profile.fit(time + part.offset, part.length, part.demand) - part.offset;
        }
        shape.triedFrom = known ? shape.triedFrom : earliest;
        shape.triedTo = time;
        return time;
    }

    private static void take(Shape shape, long time) {
        for (Part part : shape.parts) {
            part.profile.take(time + part.offset, part.length, part.demand);
        }
    }

    /** Moves a time past the placed tasks that it is too close to. */
    private long apart(Plan plan, int mode, long from, int way) {
        long time = from;
        for (Conflict conflict : conflicts[mode]) {
            int other = schedule.modes[conflict.mode()].task();
            if (placed[other] != UNPLACED
                    && plan.modes[other] == conflict.mode()
                    && time + (way == 0 ? conflict.lead() : conflict.lag()) > placed[other]) {
                time = Math.max(time, placed[other] + (way == 0 ? conflict.lag() : conflict.lead()));
            }
        }
        steps += 2 + conflicts[mode].length;
        return time;
    }

    private long open(int mode, long time, int way) {
        Domain calendar = calendars[mode];
        if (way == 0) {
            return time > calendar.max() ? time : calendar.ceiling(time);
        }
        return -time < calendar.min() || -time > calendar.max() ? time : -calendar.floor(-time);
    }

    /** Returns the effort spent, in steps of a few nanoseconds. */
    public long steps() {
        long all = steps;
        for (Profile profile : profiles) {
            all += profile.steps;
        }
        return all;
    }
}
