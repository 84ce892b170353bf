package org.antcp.engine.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antcp.engine.rule.BinPacking;
import org.antcp.engine.rule.Cumulative;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Rectangles;
import org.antcp.engine.rule.Relation;
import org.antcp.engine.rule.Rule;
import org.antcp.engine.rule.TaskOrder;

/** States the global constraints of time and space. */
public record Packing(FlatBuilder flat) {
    /** Up to this many tasks, each pair gets a Boolean for its order: it prunes more, and proofs branch on it. */
    private static final int MOST_ORDERED = 40;

    /** A task without a positive length takes nothing, and one of negative height adds to the capacity while it runs. */
    public void cumulative(int[] starts, int[] durations, int[] heights, int capacity) {
        flat.requireSameLength(starts.length, durations.length, heights.length);
        flat.restrict(capacity, starts.length > 0 ? Domain.NATURAL : Domain.ALL);
        double most = Arrays.stream(heights)
                .mapToDouble(height -> (double) Math.max(0, flat.domain(height).max()))
                .sum();
        if (most < Domain.INFINITE && most <= (double) flat.domain(capacity).min()) {
            return;
        }
        int[] lengths = Arrays.stream(durations)
                .map(length -> flat.domain(length).min() < 0
                        ? new Arithmetic(flat).extremum(true, length, Rule.FALSE)
                        : length)
                .toArray();
        if (Arrays.stream(heights).anyMatch(height -> flat.domain(height).min() < 0)) {
            withSupplies(starts, lengths, heights, capacity);
            return;
        }
        int[] tasks = IntStream.range(0, starts.length)
                .filter(i -> flat.domain(lengths[i]).max() > 0
                        && flat.domain(heights[i]).max() > 0)
                .toArray();
        int[] ownLengths = Arrays.stream(tasks).map(i -> lengths[i]).toArray();
        int[] ownHeights = Arrays.stream(tasks).map(i -> heights[i]).toArray();
        Arithmetic arithmetic = new Arithmetic(flat);
        for (int i = 0; i < tasks.length; i++) {
            // Choco loses solutions in which a task has no length. Such a task gets a length and no height.
            if (flat.domain(ownLengths[i]).min() == 0) {
                Domain positive = flat.domain(ownLengths[i]).intersect(Relation.GT.to(0));
                int runs = new Logic(flat).isIn(ownLengths[i], positive);
                int least = flat.constant(positive.min());
                ownHeights[i] = ownHeights[i] == Rule.TRUE ? runs : arithmetic.product(runs, ownHeights[i]);
                ownLengths[i] = positive.isFixed() ? least : arithmetic.extremum(true, ownLengths[i], least);
            }
            new Logic(flat).compare(ownHeights[i], Relation.LE, capacity, Rule.TRUE);
        }
        if (tasks.length > 1) {
            flat.add(new Cumulative(
                    Arrays.stream(tasks).map(i -> starts[i]).toArray(), ownLengths, ownHeights, capacity));
        }
    }

    /** The capacity grows for good by what a task may supply, and two more tasks take that back before and after it. */
    private void withSupplies(int[] starts, int[] lengths, int[] heights, int capacity) {
        Arithmetic arithmetic = new Arithmetic(flat);
        int[] ends = IntStream.range(0, starts.length)
                .map(i -> arithmetic.variable(Sum.of(starts[i], lengths[i])))
                .toArray();
        int first = flat.constant(Math.max(-Domain.LIMIT, flat.union(starts).min()));
        int last = flat.constant(Math.min(Domain.LIMIT, flat.union(ends).max()));
        List<int[]> tasks = new ArrayList<>();
        Sum room = Sum.of(capacity);
        for (int i = 0; i < starts.length; i++) {
            int supply = flat.constant(Math.max(0, -flat.domain(heights[i]).min()));
            tasks.add(new int[] {
                starts[i],
                lengths[i],
                supply == Rule.FALSE ? heights[i] : arithmetic.variable(Sum.of(heights[i], supply))
            });
            if (supply != Rule.FALSE) {
                flat.restrict(tasks.get(tasks.size() - 1)[2], Domain.NATURAL);
                tasks.add(
                        new int[] {first, arithmetic.variable(Sum.of(starts[i]).minus(first)), supply});
                tasks.add(new int[] {ends[i], arithmetic.variable(Sum.of(last).minus(ends[i])), supply});
                room.plus(1, supply);
            }
        }
        IntFunction<int[]> part = k -> tasks.stream().mapToInt(task -> task[k]).toArray();
        cumulative(part.apply(0), part.apply(1), part.apply(2), arithmetic.variable(room));
    }

    /**
     * No two boxes overlap.
     *
     * @param origins for each dimension, each box's place
     * @param emptyAnywhere whether a box with a side of 0 may lie inside another
     */
    public void noOverlap(int[][] origins, int[][] sides, boolean emptyAnywhere) {
        flat.requireSameLength(origins.length, sides.length);
        int boxes = origins[0].length;
        IntStream.range(0, origins.length)
                .forEach(d -> flat.requireSameLength(boxes, origins[d].length, sides[d].length));
        boolean global = origins.length == 1
                || (origins.length == 2
                        && Stream.of(origins[0], origins[1], sides[0], sides[1])
                                .flatMapToInt(Arrays::stream)
                                .allMatch(variable -> flat.domain(variable).isWithin(Rectangles.SAFE)));
        IntPredicate solid = box -> global
                && Arrays.stream(sides)
                        .map(side -> flat.domain(side[box]))
                        .allMatch(side -> side.min() >= (origins.length == 1 ? 0 : 1) && side.max() > 0);
        int[] solids = IntStream.range(0, boxes).filter(solid).toArray();
        flat.expectVariables((double) (boxes - solids.length) * (boxes - 1) * origins.length);
        for (int box : IntStream.range(0, boxes).filter(solid.negate()).toArray()) {
            for (int other = 0; other < boxes; other++) {
                if (other < box || Arrays.binarySearch(solids, other) >= 0) {
                    keepApart(origins, sides, box, other, emptyAnywhere);
                }
            }
        }
        UnaryOperator<int[]> ofSolids =
                all -> Arrays.stream(solids).map(box -> all[box]).toArray();
        if (solids.length > 1 && origins.length == 1) {
            oneAtATime(ofSolids.apply(origins[0]), ofSolids.apply(sides[0]), emptyAnywhere);
        } else if (solids.length > 1) {
            flat.add(new Rectangles(
                    ofSolids.apply(origins[0]),
                    ofSolids.apply(origins[1]),
                    ofSolids.apply(sides[0]),
                    ofSolids.apply(sides[1])));
        }
    }

    /**
     * The tasks that are present run one at a time. No length is below 0.
     *
     * @param emptyAnywhere whether a task of length 0 may lie inside another
     */
    public void optionalTasks(int[] starts, int[] lengths, int[] presences, boolean emptyAnywhere) {
        cumulative(starts, lengths, presences, Rule.TRUE);
        int[] empty = IntStream.range(0, starts.length)
                .filter(i -> !emptyAnywhere && flat.domain(lengths[i]).min() == 0)
                .toArray();
        if (empty.length == 0) {
            return;
        }
        // On a second resource, each task fills all but its last unit of time. One of length 0 needs a share of the
        // unit
        // before its start.
        Arithmetic arithmetic = new Arithmetic(flat);
        int all = flat.constant(empty.length);
        cumulative(
                Rule.join(starts, map(empty, i -> lessOne(starts[i]))),
                Rule.join(map(lengths, this::lessOne), map(empty, i -> Rule.TRUE)),
                Rule.join(
                        map(presences, present -> arithmetic.product(present, all)),
                        map(
                                empty,
                                i -> arithmetic.product(presences[i], new Logic(flat).isIn(lengths[i], Domain.of(0))))),
                all);
    }

    private int lessOne(int variable) {
        return new Arithmetic(flat).variable(Sum.of(variable).plusConstant(-1));
    }

    private static int[] map(int[] items, IntUnaryOperator function) {
        return Arrays.stream(items).map(function).toArray();
    }

    private void oneAtATime(int[] starts, int[] lengths, boolean emptyAnywhere) {
        int[] ones = map(starts, start -> Rule.TRUE);
        if (Arrays.stream(lengths).anyMatch(length -> flat.domain(length).min() == 0)) {
            optionalTasks(starts, lengths, ones, emptyAnywhere);
            return;
        }
        Rule machine = new Cumulative(starts, lengths, ones, Rule.TRUE);
        if (starts.length > MOST_ORDERED || !Arrays.stream(lengths).allMatch(flat::isFixed)) {
            flat.add(machine);
            return;
        }
        int[] fixed = Arrays.stream(lengths)
                .map(v -> flat.small(flat.domain(v).min()))
                .toArray();
        for (int i = 0; i < starts.length; i++) {
            for (int j = 0; j < i; j++) {
                flat.add(new TaskOrder(starts[j], fixed[j], starts[i], fixed[i], flat.auxiliary(Domain.BOOLEAN)));
            }
        }
        // The pairs cannot see that three or more tasks overload a window.
        if (starts.length > 2) {
            flat.add(machine);
        }
    }

    private void keepApart(int[][] origins, int[][] sides, int one, int other, boolean emptyAnywhere) {
        Logic logic = new Logic(flat);
        IntStream.Builder ways = IntStream.builder();
        for (int d = 0; d < origins.length; d++) {
            for (int first : new int[] {one, other}) {
                Sum overhang = Sum.of(origins[d][first], sides[d][first]).minus(origins[d][one + other - first]);
                ways.add(flat.truthOf(truth -> logic.compare(overhang, Relation.LE, truth)));
                if (emptyAnywhere) {
                    ways.add(logic.isIn(sides[d][first], Domain.of(0)));
                }
            }
        }
        logic.any(ways.build().toArray(), Rule.TRUE);
    }

    /** Each load is the total size of the items in its bin. Bins are numbered from {@code first}. */
    public void binPacking(int[] bins, long[] sizes, int[] loads, int first) {
        flat.requireSameLength(bins.length, sizes.length);
        if (Arrays.stream(sizes).anyMatch(size -> size < 0)) {
            throw flat.unsupported("an item of negative size");
        }
        Domain numbers = Domain.range(first, first + loads.length - 1L);
        flat.restrict(bins, numbers);
        flat.restrict(loads, Domain.range(0, flat.small(Arrays.stream(sizes).reduce(0, Math::addExact))));
        int[] items = IntStream.range(0, bins.length).filter(i -> sizes[i] > 0).toArray();
        if (items.length > 0
                && Arrays.stream(bins).allMatch(bin -> flat.domain(bin).isWithin(numbers))) {
            flat.add(new BinPacking(
                    Arrays.stream(items).map(i -> bins[i]).toArray(),
                    Arrays.stream(items).map(i -> (int) sizes[i]).toArray(),
                    loads,
                    first));
        }
    }
}
