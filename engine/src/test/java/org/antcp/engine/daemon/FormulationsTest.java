package org.antcp.engine.daemon;

import static org.antcp.engine.daemon.Searches.distances;
import static org.antcp.engine.daemon.Searches.overOrders;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antcp.engine.daemon.graph.Graph;
import org.antcp.engine.flat.Draft;
import org.antcp.engine.flat.FlatModel;
import org.antcp.engine.flat.Formulas;
import org.antcp.engine.flat.Goal;
import org.antcp.engine.flat.Sum;
import org.antcp.engine.flat.Tables;
import org.antcp.engine.presolve.Presolved;
import org.antcp.engine.recode.Recoding;
import org.antcp.engine.rule.AllDifferent;
import org.antcp.engine.rule.Among;
import org.antcp.engine.rule.Automaton;
import org.antcp.engine.rule.Circuit;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Regular;
import org.antcp.engine.rule.Relation;
import org.antcp.engine.rule.Rule;
import org.antcp.engine.rule.Table;
import org.antcp.engine.walk.Twin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The daemon finds the same structure in other ways to state a problem, and reaches the optimum of brute force in each. */
class FormulationsTest {
    private static final int N = 7;

    private final Draft d = new Draft();

    private static Presolved recoded(Twin twin) {
        return Recoding.of(twin.presolved()).orElseThrow().model();
    }

    private static int inputs(Presolved model) {
        return Annealing.of(model, 1).graph.inputs.length;
    }

    /** A second search is told the solution, and must find its own form of it: it can then only report better ones. */
    private static void assertReaches(Twin twin, long optimum) {
        LocalSearch.Solution found =
                Searches.best(Searches.of(twin, 1).get(0), 120_000).orElseThrow();
        assertThat(found.cost()).isEqualTo(optimum);

        LocalSearch second = Searches.of(twin, 2).get(0);
        second.hear(
                optimum + 1,
                values -> IntStream.of(twin.network().decisions())
                        .forEach(term -> values.accept(term >> 1, found.values()[term >> 1])));
        assertThat(Searches.run(second, 4)).hasValue(optimum);
    }

    private int leg(int from, int to, int[][] distance) {
        int[] cells = Stream.of(distance)
                .flatMapToInt(IntStream::of)
                .map(d.flat::constant)
                .toArray();
        return d.arithmetic.lookup(d.arithmetic.variable(Sum.of(to).plus(distance.length, from)), 0, cells);
    }

    private static long length(int[] order, int legs, int[][] distance) {
        return IntStream.range(0, legs)
                .map(k -> distance[order[k]][order[(k + 1) % order.length]])
                .sum();
    }

    @ParameterizedTest
    @CsvSource({"cycle, 1", "cycle, 2", "path, 3", "first fixed, 3", "first fixed, 4", "table, 5"})
    void theCityAtEachPositionIsACircuit(String kind, int seed) {
        int[][] distance = distances(N, seed);
        int[] city = d.variables(N, 0, N - 1);
        d.flat.restrict(city[0], kind.equals("first fixed") ? Domain.of(3) : Domain.ALL);
        d.counting.allDifferent(city);
        int[][] rows = IntStream.range(0, N * N)
                .filter(cell -> cell / N != cell % N)
                .mapToObj(cell -> new int[] {cell / N, cell % N, distance[cell / N][cell % N]})
                .toArray(int[][]::new);
        int[] legs = new int[kind.equals("path") ? N - 1 : N];
        for (int k = 0; k < legs.length; k++) {
            legs[k] = kind.equals("table") ? d.variable(0, 100) : leg(city[k], city[(k + 1) % N], distance);
            if (kind.equals("table")) {
                new Tables(d.flat).table(new int[] {city[k], city[(k + 1) % N], legs[k]}, rows, true);
            }
        }
        Twin twin = Searches.twin(d.finish(Goal.MINIMISE, d.arithmetic.variable(Sum.of(legs))), city);

        assertThat(recoded(twin).structure().all(Circuit.class)).hasSize(1);
        assertReaches(twin, overOrders(N, order -> length(order, legs.length, distance)));
    }

    @Test
    void costsThatDependOnThePositionAreLeftAsTheyAre() {
        int[] city = d.variables(N, 0, N - 1);
        d.counting.allDifferent(city);
        Sum total = new Sum();
        IntStream.range(1, N).forEach(k -> total.plus(k, leg(city[k - 1], city[k], distances(N, 1))));

        assertThat(Recoding.of(Searches.twin(d.finish(Goal.MINIMISE, d.arithmetic.variable(total)), city)
                        .presolved()))
                .isEmpty();
    }

    /** The last two stops are copies of the depot, where the load starts afresh. */
    @Test
    void aLoadByIfThenElseIsDefinedAlongThePositions() {
        int[][] places = distances(N - 1, 2);
        int[][] distance = IntStream.range(0, N)
                .mapToObj(i -> IntStream.range(0, N)
                        .map(j -> places[Math.min(i, N - 2)][Math.min(j, N - 2)])
                        .toArray())
                .toArray(int[][]::new);
        int[] needs = {3, 4, 2, 5, 3, 0, 0};
        int[] stop = d.variables(N, 0, N - 1);
        d.flat.restrict(stop[0], Domain.of(N - 1));
        d.counting.allDifferent(stop);
        Formulas f = new Formulas(d.flat);
        for (int k = 1, before = Rule.FALSE; k < N; k++) {
            int load = d.variable(0, 10);
            int atDepot = f.isIn(stop[k], Relation.GE.to(N - 2));
            int need = d.arithmetic.lookup(
                    stop[k], 0, IntStream.of(needs).map(d.flat::constant).toArray());
            d.logic.clause(new int[] {f.isIn(load, Domain.of(0))}, new int[] {atDepot}, Rule.TRUE);
            d.logic.any(new int[] {atDepot, f.is(Sum.of(before, need).minus(load), Relation.EQ)}, Rule.TRUE);
            before = load;
        }
        int[] legs = IntStream.range(0, N)
                .map(k -> leg(stop[k], stop[(k + 1) % N], distance))
                .toArray();
        Twin twin = Searches.twin(d.finish(Goal.MINIMISE, d.arithmetic.variable(Sum.of(legs))), stop);

        assertThat(inputs(recoded(twin))).isEqualTo(N);
        assertReaches(twin, overOrders(N, order -> {
            boolean fits = order[0] == N - 1;
            for (int k = 0, load = 0; k < N; k++) {
                load = order[k] >= N - 2 ? 0 : load + needs[order[k]];
                fits &= load <= 10;
            }
            return fits ? length(order, N, distance) : Long.MAX_VALUE;
        }));
    }

    /** Returns a matrix with exactly one true cell in each row and column. */
    private int[][] permutationMatrix(boolean withDiagonal) {
        int[][] x = IntStream.range(0, N)
                .mapToObj(i -> IntStream.range(0, N)
                        .map(j -> d.variable(0, withDiagonal || i != j ? 1 : 0))
                        .toArray())
                .toArray(int[][]::new);
        for (int i = 0; i < N; i++) {
            int column = i;
            d.logic.compare(Sum.of(x[i]).plusConstant(-1), Relation.EQ, Rule.TRUE);
            d.logic.compare(
                    Sum.of(Stream.of(x).mapToInt(row -> row[column]).toArray()).plusConstant(-1),
                    Relation.EQ,
                    Rule.TRUE);
        }
        return x;
    }

    private Twin cheapest(int[][] x, IntBinaryOperator costs) {
        Sum total = new Sum();
        IntStream.range(0, x.length)
                .forEach(i ->
                        IntStream.range(0, x[i].length).forEach(j -> total.plus(costs.applyAsInt(i, j), x[i][j])));
        return Searches.twin(
                d.finish(Goal.MINIMISE, d.arithmetic.variable(total)),
                Stream.of(x).flatMapToInt(IntStream::of).toArray());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aMatrixOfZerosAndOnesIsAPermutationOrWithRisingNumbersACircuit(boolean tour) {
        int[][] distance = distances(N, 1);
        int[][] x = permutationMatrix(false);
        int[] u = d.variables(N, 1, N);
        for (int i = 1; i < N && tour; i++) {
            for (int j = 1; j < N; j++) {
                if (i != j) {
                    d.linear(new int[] {1, -1, N}, new int[] {u[i], u[j], x[i][j]}, Relation.LE, N - 1, Rule.TRUE);
                }
            }
        }
        Twin twin = cheapest(x, (i, j) -> distance[i][j]);

        assertThat(recoded(twin).structure().arrangements())
                .singleElement()
                .isInstanceOf(tour ? Circuit.class : AllDifferent.class);
        assertThat(inputs(recoded(twin))).isEqualTo(N);
        assertReaches(
                twin,
                overOrders(
                        N,
                        order -> tour
                                ? length(order, N, distance)
                                : IntStream.range(0, N)
                                        .map(i -> order[i] == i ? 10_000 : distance[i][order[i]])
                                        .sum()));
    }

    /** Six people take one of three shifts, each of which needs two. */
    @Test
    void sumsAcrossRowsAreCounts() {
        int[][] costs = distances(6, 3);
        int[][] x = Stream.generate(() -> d.variables(3, 0, 1)).limit(6).toArray(int[][]::new);
        Stream.of(x).forEach(row -> d.logic.compare(Sum.of(row).plusConstant(-1), Relation.EQ, Rule.TRUE));
        IntStream.range(0, 3)
                .forEach(shift -> d.logic.compare(
                        Sum.of(Stream.of(x).mapToInt(row -> row[shift]).toArray())
                                .plusConstant(-2),
                        Relation.GE,
                        Rule.TRUE));
        Twin twin = cheapest(x, (i, j) -> costs[i][j]);

        assertThat(recoded(twin).structure().all(Among.class)).hasSize(3);
        assertReaches(
                twin,
                overOrders(
                        6,
                        order -> IntStream.range(0, 6)
                                .map(i -> costs[i][order[i] / 2])
                                .sum()));
    }

    /** A flow shop, whose times are only said to be no earlier than those before. */
    @Test
    void timesThatAreBoundedOneBehindTheOtherAreDefined() {
        int[][] time = distances(N, 5);
        int[] job = d.variables(N, 0, N - 1);
        d.counting.allDifferent(job);
        int[][] done = Stream.generate(() -> d.variables(3, 0, 3_000)).limit(N).toArray(int[][]::new);
        for (int k = 0; k < N; k++) {
            for (int m = 0; m < 3; m++) {
                int takes = d.arithmetic.lookup(
                        job[k], 0, IntStream.of(time[m]).map(d.flat::constant).toArray());
                for (int before :
                        new int[] {k > 0 ? done[k - 1][m] : Rule.FALSE, m > 0 ? done[k][m - 1] : Rule.FALSE}) {
                    d.logic.compare(Sum.of(before, takes).minus(done[k][m]), Relation.LE, Rule.TRUE);
                }
            }
        }
        Twin twin = Searches.twin(d.finish(Goal.MINIMISE, done[N - 1][2]), job);

        assertThat(inputs(twin.presolved())).isEqualTo(N);
        assertReaches(twin, overOrders(N, order -> {
            int[] ends = new int[4];
            IntStream.of(order)
                    .forEach(one -> IntStream.range(0, 3)
                            .forEach(m -> ends[m + 1] = Math.max(ends[m], ends[m + 1]) + time[m][one]));
            return ends[3];
        }));
    }

    @Test
    void aLargeTableOfAFunctionDefinesItsLastColumn() {
        int[] key = {d.variable(0, 1_999)};
        int value = d.variable(0, 1_999);
        int[][] rows = IntStream.range(0, 2_000)
                .mapToObj(i -> new int[] {i, (7 * i + 3) % 2_000})
                .toArray(int[][]::new);
        new Tables(d.flat).table(Rule.join(key, value), rows, true);
        FlatModel flat = d.finish(Goal.MINIMISE, value);
        Presolved model = Searches.twin(flat, key).presolved();

        assertThat(flat.statements())
                .singleElement()
                .extracting(FlatModel.Statement::rule)
                .isInstanceOf(Regular.class);
        assertThat(model.structure().definer(value)).isInstanceOf(Table.class);
        assertThat(new Graph(model, List.of(), false).costs.of(key[0], 300)).isEqualTo(103);
    }

    /** Each value comes in runs of exactly four, so no change of fewer places is allowed. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aWordIsRewrittenThroughItsAutomaton(int seed) {
        int symbols = 6;
        List<int[]> steps = new ArrayList<>();
        for (int symbol = 0; symbol < symbols; symbol++) {
            for (int k = 0; k < 4; k++) {
                steps.add(new int[] {k == 0 ? 0 : 3 * symbol + k, symbol, k == 3 ? 0 : 3 * symbol + k + 1});
            }
        }
        int[] x = d.variables(40, 0, symbols - 1);
        d.flat.add(new Regular(x, new int[x.length], new Automaton(steps.toArray(int[][]::new), new int[] {0})));
        Random random = new Random(seed);
        int[][] costs = Stream.generate(() -> random.ints(symbols, 0, 20).toArray())
                .limit(x.length)
                .toArray(int[][]::new);
        int[] terms = IntStream.range(0, x.length)
                .map(i -> d.arithmetic.lookup(
                        x[i], 0, IntStream.of(costs[i]).map(d.flat::constant).toArray()))
                .toArray();

        assertReaches(
                Searches.twin(d.finish(Goal.MINIMISE, d.arithmetic.variable(Sum.of(terms))), x),
                IntStream.range(0, x.length / 4)
                        .map(run -> IntStream.range(0, symbols)
                                .map(symbol -> IntStream.range(4 * run, 4 * run + 4)
                                        .map(i -> costs[i][symbol])
                                        .sum())
                                .min()
                                .orElseThrow())
                        .sum());
    }
}
