package org.antcp.engine.flat;

import static org.antcp.engine.rule.Rule.join;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Relation;
import org.antcp.engine.rule.Rule;

/** Random models that have few solutions and take some search. */
public final class TightModels extends Draft {
    private final Random random;

    private TightModels(Random random) {
        this.random = random;
    }

    public static FlatModel draw(String family, long seed) {
        TightModels model = new TightModels(new Random(seed));
        int[] costs =
                switch (family) {
                    case "schedule" -> model.schedule();
                    case "machine" -> model.machine();
                    case "options" -> model.options();
                    case "energy" -> model.energy();
                    case "pairs" -> model.pairs();
                    case "cycles" -> model.cycles();
                    case "tour" -> model.tour();
                    case "routes" -> model.routes();
                    case "cliques" -> model.cliques();
                    case "weights" -> model.weights();
                    case "matching" -> model.matching();
                    case "sum" -> model.sum();
                    case "table" -> model.table();
                    default -> model.elements();
                };
        return model.finish(
                Goal.MINIMISE,
                family.equals("weights")
                        ? model.wideTotal(costs)
                        : model.total(model.numbers(costs.length, 1, 9), costs),
                new Phase(
                        costs,
                        model.pick("input_order first_fail anti_first_fail smallest largest max_regret dom_w_deg"),
                        model.pick("indomain_min indomain_max indomain_split indomain_reverse_split outdomain_min"
                                + " outdomain_max indomain_median indomain_random")));
    }

    private String pick(String words) {
        String[] all = words.split(" ", -1);
        return all[random.nextInt(all.length)];
    }

    private int[] numbers(int count, int low, int high) {
        return random.ints(count, low, high + 1).toArray();
    }

    private int[] constants(int count, int low, int high) {
        return Arrays.stream(numbers(count, low, high)).map(flat::constant).toArray();
    }

    private int[] schedule() {
        int[] starts = variables(5, 0, 5);
        packing.cumulative(Arrays.copyOfRange(starts, 1, 4), constants(3, 1, 2), constants(3, 1, 1), flat.constant(1));
        packing.cumulative(
                starts,
                join(variables(1, 2, 3), constants(4, 2, 4)),
                join(constants(4, 1, 3), variables(1, 1, 3)),
                variable(3, 4));
        return starts;
    }

    private int[] machine() {
        int[] starts = variables(6, 0, 14);
        for (int start : starts) {
            flat.restrict(start, Domain.range(random.nextInt(4), random.nextInt(7, 15)));
        }
        int[] lengths = numbers(6, 2, 3);
        // Brute force would go through a million schedules, if it did not see the first three tasks collide.
        for (int tasks : new int[] {3, 6}) {
            int[] own = Arrays.stream(lengths).limit(tasks).map(flat::constant).toArray();
            packing.noOverlap(new int[][] {Arrays.copyOf(starts, tasks)}, new int[][] {own}, false);
        }
        return starts;
    }

    /** Each start is at most a few steps from its release. */
    private int[] windows(int count, int lastRelease, int width) {
        return Arrays.stream(numbers(count, 0, lastRelease))
                .map(release -> variable(release, release + width))
                .toArray();
    }

    /** Two tasks choose between two machines, which give them different lengths. A third has a length of its own choice. */
    private int[] options() {
        int[] starts = windows(5, 3, 5);
        int[] first = variables(2, 0, 1);
        int[] second = variables(2, 0, 1);
        int[][] times = {numbers(2, 1, 3), numbers(2, 2, 4)};
        int[] lengths = variables(2, 0, 4);
        for (int i = 0; i < 2; i++) {
            linear(new int[] {1, 1}, new int[] {first[i], second[i]}, Relation.EQ, 1, Rule.TRUE);
            int[] weights = {times[0][i], times[1][i], -1};
            linear(weights, new int[] {first[i], second[i], lengths[i]}, Relation.EQ, 0, Rule.TRUE);
        }
        packing.cumulative(
                starts,
                join(Arrays.stream(times[0]).map(flat::constant).toArray(), join(constants(2, 2, 3), variable(2, 3))),
                join(first, constants(3, 1, 1)),
                Rule.TRUE);
        packing.cumulative(
                Arrays.copyOf(starts, 3),
                join(Arrays.stream(times[1]).map(flat::constant).toArray(), Rule.TRUE),
                join(
                        Arrays.stream(second)
                                .map(on -> arithmetic.product(on, flat.constant(2)))
                                .toArray(),
                        flat.constant(2)),
                flat.constant(3));
        return join(starts, lengths);
    }

    /** Short tasks nearly fill a resource, so that they occupy little for certain. The last two share their start. */
    private int[] energy() {
        int[] starts = windows(5, 1, 4);
        packing.cumulative(
                join(starts, starts[4]),
                join(variables(1, 2, 3), constants(5, 2, 3)),
                join(constants(4, 2, 3), variable(1, 2), variable(0, 1)),
                variable(4, 5));
        return starts;
    }

    /** A machine with set-up times. Each pair is a clause on the ends, or else two sums that a Boolean switches. */
    private int[] pairs() {
        int[] starts = windows(4, 2, 9);
        int[] lengths = numbers(4, 2, 3);
        int[] ends = IntStream.range(0, 4)
                .map(i -> arithmetic.variable(Sum.of(starts[i]).plusConstant(lengths[i])))
                .toArray();
        for (int i = 0; i < 4; i++) {
            for (int j = 0; j < i; j++) {
                int[] either = variables(random.nextInt(1, 3), 0, 1);
                Sum forth = Sum.of(ends[i]).minus(starts[j]).plusConstant(random.nextInt(2));
                Sum back = Sum.of(starts[j]).minus(starts[i]).plusConstant(lengths[j]);
                if (either.length == 1) {
                    logic.compare(forth.plus(-99, either[0]), Relation.LE, Rule.TRUE);
                    logic.compare(back.plus(99, either[0]).plusConstant(-99), Relation.LE, Rule.TRUE);
                } else {
                    logic.compare(forth, Relation.LE, either[0]);
                    logic.compare(back, Relation.LE, either[1]);
                    logic.any(either, Rule.TRUE);
                }
            }
        }
        return starts;
    }

    /** Each choice puts one variable above another, and many sets of them form a cycle. */
    private int[] cycles() {
        int[] x = variables(3, 0, 400);
        linear(new int[] {400, 20, 1}, x, Relation.EQ, random.nextInt(60_000, 80_000), Rule.TRUE);
        int[] choices = variables(6, 0, 1);
        for (int i = 0; i < choices.length; i++) {
            linear(
                    new int[] {1, -1},
                    new int[] {x[i % 3], x[(i + 1) % 3]},
                    Relation.LE,
                    random.nextInt(-2, 3),
                    choices[i]);
        }
        logic.any(Arrays.copyOf(choices, 2), Rule.TRUE);
        return x;
    }

    private int[] tour() {
        int[] next = variables(6, 1, 6);
        int[] legs = variables(6, 0, 30);
        orders.circuit(next, 1, random.nextInt(3) > 0 ? flat.constant(6) : counting.counter(next));
        for (int i = 0; i < next.length; i++) {
            arithmetic.lookup(next[i], 1, constants(6, 0, 30), legs[i]);
        }
        return legs;
    }

    /** Four stops and two depots. A load or a time is defined or only bounded, from a node's predecessor or for its successor. */
    private int[] routes() {
        int[] next = variables(6, 1, 6);
        int[] legs = variables(6, 0, 30);
        boolean forward = random.nextBoolean();
        boolean timed = random.nextBoolean();
        int[] cells = join(timed ? windows(4, 4, 2) : variables(4, 0, 4), Rule.FALSE, Rule.FALSE);
        orders.circuit(next, 1, flat.constant(6));
        for (int i = 0; i < next.length; i++) {
            arithmetic.lookup(next[i], 1, constants(6, 0, 30), legs[i]);
        }
        int[] seen = forward ? join(Arrays.copyOf(cells, 4), flat.constant(6), flat.constant(6)) : cells;
        for (int i = 0; i < 4; i++) {
            int other = variable(0, 6);
            int step = timed ? variable(1, 3) : flat.constant(random.nextInt(1, 3));
            arithmetic.lookup(next[i], 1, seen, other);
            if (timed) {
                arithmetic.lookup(next[i], 1, constants(6, 1, 3), step);
            }
            Sum excess = forward
                    ? Sum.of(cells[i], step).minus(other)
                    : Sum.of(other, step).minus(cells[i]);
            logic.compare(excess, timed || forward ? Relation.LE : Relation.EQ, Rule.TRUE);
        }
        return legs;
    }

    private int someOf(int values, int count, int unit) {
        return variable(Domain.of(
                random.longs(count, 1, values + 1).map(value -> value * unit).toArray()));
    }

    private int[] matching() {
        int unit = random.nextInt(5) == 0 ? 100 : 1;
        int[] x = IntStream.range(0, 7).map(i -> someOf(8, 5, unit)).toArray();
        counting.allDifferent(x);
        return unit == 1 ? x : Arrays.copyOf(x, 4);
    }

    /** Of many pairs, one or both must be taken. */
    private int[] cliques() {
        int[] taken = variables(11, 0, 1);
        for (int i = 0; i < taken.length; i++) {
            for (int j = 0; j < i; j++) {
                if (random.nextInt(5) < 2) {
                    logic.any(new int[] {taken[i], taken[j]}, Rule.TRUE);
                }
            }
        }
        return taken;
    }

    /** Integers of either sign under sums with large factors of either sign. */
    private int[] weights() {
        int[] x = variables(6, -2, 2);
        for (int row = 0; row < 5; row++) {
            linear(
                    numbers(6, -90_000_000, 90_000_000),
                    x,
                    Relation.LE,
                    random.nextInt(-40_000_000, 90_000_000),
                    Rule.TRUE);
        }
        return x;
    }

    private int wideTotal(int[] x) {
        int total = variable(-1_000_000_000, 1_000_000_000);
        linear(join(numbers(x.length, -80_000_000, 80_000_000), -1), join(x, total), Relation.EQ, 0, Rule.TRUE);
        return total;
    }

    private int[] sum() {
        int[] taken = variables(26, 0, 1);
        linear(numbers(26, 7, 20), taken, Relation.LE, 30, Rule.TRUE);
        linear(numbers(26, -15, -1), taken, Relation.LE, -32, Rule.TRUE);
        return taken;
    }

    private int[] table() {
        int[] x = variables(7, 1, 6);
        for (int table = 0; table < 7; table++) {
            int width = 2 + table % 3;
            tables.table(
                    random.ints(0, x.length)
                            .distinct()
                            .limit(width)
                            .map(i -> x[i])
                            .toArray(),
                    Stream.generate(() -> numbers(width, 1, 6))
                            .limit(new int[] {22, 100, 800}[width - 2])
                            .toArray(int[][]::new),
                    true);
        }
        return x;
    }

    private int[] elements() {
        int[] x = variables(6, 1, 6);
        int[] results = variables(3, 1, 6);
        int[] mixed = variables(2, -40, 40);
        counting.allDifferent(x);
        for (int result : results) {
            arithmetic.lookup(x[random.nextInt(6)], 1, x, result);
            logic.compare(result, Relation.NE, x[5], Rule.TRUE);
        }
        arithmetic.times(results[0], x[0], mixed[0]);
        arithmetic.extremum(true, results, mixed[1]);
        return join(mixed, x);
    }
}
