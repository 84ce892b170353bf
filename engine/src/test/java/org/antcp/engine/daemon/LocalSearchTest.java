package org.antcp.engine.daemon;

import static org.antcp.engine.daemon.Searches.distances;
import static org.antcp.engine.daemon.Searches.overOrders;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antcp.engine.daemon.graph.Graph;
import org.antcp.engine.flat.Draft;
import org.antcp.engine.flat.FlatModel;
import org.antcp.engine.flat.Formulas;
import org.antcp.engine.flat.Goal;
import org.antcp.engine.flat.Orders;
import org.antcp.engine.flat.RandomRules;
import org.antcp.engine.flat.Sum;
import org.antcp.engine.network.Solved;
import org.antcp.engine.presolve.Merged;
import org.antcp.engine.presolve.Presolved;
import org.antcp.engine.rule.Relation;
import org.antcp.engine.rule.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The local searches report only solutions, and reach the optimum of brute force on small models of each structure. */
class LocalSearchTest {
    private static OptionalLong search(Optional<LocalSearch> search, long work) {
        return search.map(own -> Searches.run(own, work)).orElse(OptionalLong.empty());
    }

    private static Optional<LocalSearch> annealing(Presolved model) {
        Annealing search = Annealing.of(model, 1);
        return search.graph.inputs.length > 0 ? Optional.of(search) : Optional.empty();
    }

    private static long anneal(FlatModel flat, int[] decisions, long work) {
        Presolved model = new Presolved(new Merged(flat, decisions), decisions, () -> {});
        return search(annealing(model), work).orElseThrow();
    }

    @Test
    void bothMostlyReachTheOptimumOfRandomRules() {
        List<Solved> all = Stream.concat(
                        RandomRules.kinds()
                                .flatMap(
                                        kind -> RandomRules.alone(kind).stream().limit(6)),
                        RandomRules.together().stream().limit(150))
                .map(Solved::of)
                .filter(solved -> !solved.twin().isInfeasible())
                .toList();
        for (boolean annealing : new boolean[] {true, false}) {
            int tried = 0;
            int reached = 0;
            for (Solved solved : all) {
                Presolved model = solved.twin().presolved();
                Optional<LocalSearch> search = annealing ? annealing(model) : Daemons.jumping(model, 1);
                tried += search.isPresent() ? 1 : 0;
                reached +=
                        search.isPresent() && search(search, 2_000).orElse(Long.MAX_VALUE) == solved.optimum() ? 1 : 0;
            }
            assertThat(tried).isGreaterThan(all.size() / 2);
            assertThat(reached).isGreaterThan(tried * 8 / 10);
        }
    }

    /** Whatever structure is seen in them, and however wrongly, only solutions come out. */
    @Test
    void theDaemonsOfRandomRulesReportOnlySolutions() {
        List<Solved> all = Stream.of(
                        RandomRules.kinds()
                                .flatMap(
                                        kind -> RandomRules.alone(kind).stream().limit(12))
                                .map(Solved::of),
                        RandomRules.together().stream().limit(300).map(Solved::of),
                        Stream.of("schedule", "machine", "cycles", "sum")
                                .flatMap(family -> IntStream.range(0, 4).mapToObj(seed -> Solved.tight(family, seed))))
                .flatMap(some -> some)
                .filter(solved -> !solved.twin().isInfeasible())
                .toList();

        assertThat(all.stream()
                        .flatMap(solved -> Searches.of(solved.twin(), 1).stream())
                        .filter(search -> Searches.run(search, 1_000).isPresent())
                        .map(search -> search.getClass().getSimpleName())
                        .distinct())
                .contains("Annealing", "Weighting", "ScheduleSearch");
    }

    @ParameterizedTest
    @ValueSource(strings = {"machine", "sum", "elements"})
    void theFeasibilityJumpSolvesMostTightModelsThatHaveASolution(String family) {
        assertThat(IntStream.range(0, 8)
                        .mapToObj(seed -> Solved.tight(family, seed))
                        .filter(solved -> !solved.truth().isEmpty())
                        .map(solved -> solved.twin().presolved())
                        .filter(model ->
                                search(Daemons.jumping(model, 1), 100_000).isEmpty()))
                .hasSizeLessThan(3);
    }

    /** Six customers, and three vehicles whose depots are the last nodes. Half of the cases have distances that differ by direction. */
    @ParameterizedTest
    @CsvSource({
        "1, defined",
        "2, defined",
        "3, defined",
        "4, defined",
        "1, at least",
        "2, at least",
        "3, handed on",
        "4, handed on"
    })
    void routesKeepTheirLoads(int seed, String loads) {
        Random random = new Random(seed);
        int n = 9;
        int[][] distance = distances(n, seed);
        int[] demand = random.ints(n - 3, 2, 6).toArray();
        int capacity = IntStream.of(demand).sum() / 3 + 3;
        Draft d = new Draft();
        int[] previous = d.variables(n, 0, n - 1);
        int[] load = IntStream.range(0, n)
                .map(i -> i < demand.length ? d.variable(0, capacity) : Rule.FALSE)
                .toArray();
        new Orders(d.flat).circuit(previous, 0, d.flat.constant(n));
        int[] demands = IntStream.range(0, n)
                .map(i -> d.flat.constant(i < demand.length ? demand[i] : 0))
                .toArray();
        for (int i = 0; i < n; i++) {
            int neighbours = d.arithmetic.lookup(previous[i], 0, load);
            if (loads.equals("handed on")) {
                // The load grows the other way round the circuit, which changes no total.
                Formulas f = new Formulas(d.flat);
                Sum surplus = Sum.of(neighbours).minus(load[i]).minus(d.arithmetic.lookup(previous[i], 0, demands));
                d.logic.any(
                        new int[] {f.isIn(previous[i], Relation.GE.to(demand.length)), f.is(surplus, Relation.GE)},
                        Rule.TRUE);
            } else if (i < demand.length) {
                d.linear(
                        new int[] {1, -1},
                        new int[] {load[i], neighbours},
                        loads.equals("defined") ? Relation.EQ : Relation.GE,
                        demand[i],
                        Rule.TRUE);
            }
        }

        long best = overOrders(n, order -> {
            long length = 0;
            for (int k = 0, carried = 0; k < n; k++) {
                carried = order[k] < demand.length ? carried + demand[order[k]] : 0;
                length += carried > capacity ? 1_000_000 : distance[order[k]][order[(k + n - 1) % n]];
            }
            return order[0] < demand.length ? Long.MAX_VALUE : length;
        });
        FlatModel flat = d.finish(Goal.MINIMISE, length(d, previous, distance));
        Presolved model = new Presolved(new Merged(flat), previous, () -> {});

        assertThat(new Graph(model, model.structure().arrangements(), false).inputs)
                .isEqualTo(previous);
        assertThat(anneal(flat, previous, 150_000)).isEqualTo(best);
    }

    /** A node that is left out costs what its distance to itself says. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void aSubcircuitVisitsWhatPays(int seed) {
        int n = 7;
        int[][] distance = distances(n, seed);
        IntStream.range(0, n).forEach(i -> distance[i][i] = 10 + 9 * i);
        Draft d = new Draft();
        int[] next = d.variables(n, 0, n - 1);
        new Orders(d.flat).circuit(next, 0, d.variable(2, n));

        long best = IntStream.rangeClosed(2, n)
                .mapToLong(visited -> overOrders(
                        n,
                        order -> IntStream.range(0, n)
                                .map(k -> distance[order[k]][order[k < visited ? (k + 1) % visited : k]])
                                .sum()))
                .min()
                .orElseThrow();
        assertThat(anneal(d.finish(Goal.MINIMISE, length(d, next, distance)), next, 150_000))
                .isEqualTo(best);
    }

    /** The tour is stated by the city at each position, and also by each city's position. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPermutationIsReordered(boolean withPositions) {
        int n = 8;
        int[][] distance = distances(n, 3);
        Draft d = new Draft();
        int[] city = d.variables(n, 0, n - 1);
        int[] position = d.variables(n, 0, n - 1);
        if (withPositions) {
            new Orders(d.flat).inverse(position, 0, city, 0);
        } else {
            d.counting.allDifferent(city);
        }
        int[] cells = Stream.of(distance)
                .flatMapToInt(IntStream::of)
                .map(d.flat::constant)
                .toArray();
        int[] legs = IntStream.range(0, n)
                .map(k -> d.arithmetic.lookup(d.total(new int[] {n, 1}, city[k], city[(k + 1) % n]), 0, cells))
                .toArray();

        long best = overOrders(
                n,
                order -> IntStream.range(0, n)
                        .map(k -> distance[order[k]][order[(k + 1) % n]])
                        .sum());
        assertThat(anneal(
                        d.finish(Goal.MINIMISE, d.arithmetic.variable(Sum.of(legs))),
                        withPositions ? position : city,
                        300_000))
                .isEqualTo(best);
    }

    @Test
    void aShortfallFollowsFromWhatItMakesUpFor() {
        Draft d = new Draft();
        int[] x = d.variables(6, 0, 1);
        int missing = d.variable(0, 5);
        d.linear(new int[] {1, 1, 1, 1, 1, 1, 1}, Rule.join(x, missing), Relation.GE, 5, Rule.TRUE);
        d.linear(new int[] {2, 3, 4, 5, 6, 7}, x, Relation.LE, 10, Rule.TRUE);
        FlatModel flat = d.finish(Goal.MINIMISE, d.total(new int[] {1, 1, 1, 1, 1, 1, 10}, Rule.join(x, missing)));

        assertThat(new Graph(new Presolved(new Merged(flat), x, () -> {}), List.of(), false).inputs)
                .isEqualTo(x);
        assertThat(anneal(flat, x, 20_000)).isEqualTo(3 + 2 * 10);
    }

    /** Five classes are planted, and five of the vertices form a clique. */
    @Test
    void aMaximumIsTightenedToARule() {
        Random random = new Random(1);
        Draft d = new Draft();
        int[] colour = d.variables(60, 1, 60);
        for (int i = 0; i < colour.length; i++) {
            for (int j = 0; j < i; j++) {
                if (i % 5 != j % 5 && (i < 5 || random.nextInt(3) == 0)) {
                    d.logic.compare(colour[i], Relation.NE, colour[j], Rule.TRUE);
                }
            }
        }
        Presolved model = new Presolved(
                new Merged(d.finish(Goal.MINIMISE, d.arithmetic.extremum(true, colour))), colour, () -> {});

        assertThat(search(Daemons.tightening(model, 1).map(own -> own), 1_000_000))
                .hasValue(5);
    }

    private static int length(Draft d, int[] next, int[][] distance) {
        return d.arithmetic.variable(Sum.of(IntStream.range(0, next.length)
                .map(i -> d.arithmetic.lookup(
                        next[i],
                        0,
                        IntStream.of(distance[i]).map(d.flat::constant).toArray()))
                .toArray()));
    }
}
