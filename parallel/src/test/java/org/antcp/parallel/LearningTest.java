package org.antcp.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antcp.engine.Problem;
import org.antcp.engine.sound.SoundModel;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Task;
import org.chocosolver.util.ESat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the searchers that learn add to a run on a Java model. */
class LearningTest {
    private static final int SIZE = 7;

    private static AntSolver.Builder solver() {
        return AntSolver.builder().threads(1).cycles(20_000);
    }

    private static Problem jobShop(long seed, Consumer<IntVar[]> more) {
        return Problem.of(model -> {
            Random random = new Random(seed);
            IntVar[] starts = model.intVarArray("start", SIZE * SIZE, 0, 5_000, true);
            IntVar makespan = model.intVar("makespan", 0, 5_000, true);
            Task[][] machines = new Task[SIZE][SIZE];
            for (int job = 0; job < SIZE; job++) {
                List<Integer> route =
                        new ArrayList<>(IntStream.range(0, SIZE).boxed().toList());
                Collections.shuffle(route, random);
                for (int step = 0; step < SIZE; step++) {
                    int length = random.nextInt(1, 100);
                    IntVar start = starts[job * SIZE + step];
                    machines[route.get(step)][job] = new Task(start, length);
                    model.arithm(step + 1 < SIZE ? starts[job * SIZE + step + 1] : makespan, "-", start, ">=", length)
                            .post();
                }
            }
            for (Task[] tasks : machines) {
                model.cumulative(tasks, model.intVarArray(SIZE, 1, 1), model.intVar(1))
                        .post();
            }
            more.accept(starts);
            model.setObjective(false, makespan);
            return starts;
        });
    }

    private static int[][] knapsackRows(int items) {
        Random random = new Random(items);
        return Stream.generate(() -> random.ints(items, 10, 100).toArray())
                .limit(3)
                .toArray(int[][]::new);
    }

    /** The first row has the profits, and the others the weights, of which a third fits. */
    private static Problem knapsack(int[][] rows) {
        return knapsack(rows, taken -> {});
    }

    private static Problem knapsack(int[][] rows, Consumer<IntVar[]> more) {
        return Problem.of(model -> {
            BoolVar[] taken = model.boolVarArray("taken", rows[0].length);
            IntVar profit = model.intVar("profit", 0, 100 * taken.length, true);
            model.scalar(taken, rows[0], "=", profit).post();
            Stream.of(rows)
                    .skip(1)
                    .forEach(row -> model.scalar(
                                    taken, row, "<=", IntStream.of(row).sum() / 3)
                            .post());
            more.accept(taken);
            model.setObjective(true, profit);
            return taken;
        });
    }

    private static int bestByDynamicProgramming(int[][] rows) {
        int[][] best = new int[IntStream.of(rows[1]).sum() / 3 + 1]
                [IntStream.of(rows[2]).sum() / 3 + 1];
        for (int item = 0; item < rows[0].length; item++) {
            for (int one = best.length - 1; one >= rows[1][item]; one--) {
                for (int other = best[one].length - 1; other >= rows[2][item]; other--) {
                    best[one][other] = Math.max(
                            best[one][other], best[one - rows[1][item]][other - rows[2][item]] + rows[0][item]);
                }
            }
        }
        return best[best.length - 1][best[0].length - 1];
    }

    private static long work(Result result, String searcher) {
        return result.searchers().stream()
                .filter(one -> one.name().equals(searcher))
                .mapToLong(SearcherSummary::work)
                .sum();
    }

    @Test
    void aJobShopIsProvedAndTheSameRunIsMadeAgain() {
        Result result = solver().threads(2).build().solve(jobShop(1, starts -> {}));
        Result again = solver().threads(2).build().solve(jobShop(1, starts -> {}));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(work(result, "learning-search")).isPositive();
        assertThat(result.notes()).isEmpty();
        assertThat(again.values()).isEqualTo(result.values());
        assertThat(again.decisions()).isEqualTo(result.decisions());
    }

    /** Four threads have three plain learning searches, which hear of each other and of the two for bounds. */
    @Test
    void aTourIsBoundedByItsRelaxationAndTheSameRunIsMadeAgain() {
        int n = 28;
        int[][] places = new Random(3)
                .ints(n, 0, 1_000_000)
                .mapToObj(at -> new int[] {at / 1_000, at % 1_000})
                .toArray(int[][]::new);
        Problem tour = Problem.of(model -> {
            IntVar[] next = model.intVarArray("next", n, 0, n - 1);
            IntVar[] legs = model.intVarArray("leg", n, 0, 2_000, true);
            IntVar length = model.intVar("length", 0, 100_000, true);
            model.circuit(next).post();
            for (int i = 0; i < n; i++) {
                int[] from = places[i];
                int[] distances = Arrays.stream(places)
                        .mapToInt(to -> (int) Math.hypot(from[0] - to[0], from[1] - to[1]))
                        .toArray();
                model.element(legs[i], distances, next[i]).post();
            }
            model.sum(legs, "=", length).post();
            model.setObjective(Model.MINIMIZE, length);
            return next;
        });
        AntSolver solver = AntSolver.builder().threads(4).gap(0.03).cycles(300).build();
        Result result = solver.solve(tour);

        assertThat(result.stoppedBy()).isIn(StopReason.GAP, StopReason.PROOF);
        assertThat(result.searchers()).anyMatch(one -> one.name().equals("linear-relaxation") && one.work() > 0);
        assertThat(solver.solve(tour).searchers())
                .map(SearcherSummary::work)
                .isEqualTo(
                        result.searchers().stream().map(SearcherSummary::work).toList());
    }

    @Test
    void aKnapsackIsProvedAtTheOptimumOfDynamicProgramming() {
        int[][] rows = knapsackRows(40);
        Result result = solver().build().solve(knapsack(rows));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).hasValue(bestByDynamicProgramming(rows));
        assertThat(result.gap()).hasValue(0);
    }

    @Test
    void aRunStopsAtTheGapThatTheRelaxationMakesSmall() {
        Result result = solver().gap(0.02).build().solve(knapsack(knapsackRows(150)));
        long objective = result.objective().orElseThrow();

        assertThat(result.stoppedBy()).isEqualTo(StopReason.GAP);
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.gap()).hasValue((double) (result.bound().orElseThrow() - objective) / objective);
        assertThat(result.gap().orElseThrow()).isBetween(0.0, 0.02);
    }

    /** Forbids nothing, and notes each better packing that any search comes to. */
    private static final class Onlooker extends Propagator<IntVar> {
        private final int[][] rows;
        private final List<Integer> records;

        Onlooker(IntVar[] taken, int[][] rows, List<Integer> records) {
            super(taken);
            this.rows = rows;
            this.records = records;
        }

        private int total(int[] row) {
            return IntStream.range(0, row.length)
                    .map(i -> row[i] * vars[i].getValue())
                    .sum();
        }

        @Override
        public void propagate(int events) {
            if (isCompletelyInstantiated()
                    && total(rows[0]) > records.get(0)
                    && Stream.of(rows)
                            .skip(1)
                            .allMatch(row -> total(row) <= IntStream.of(row).sum() / 3)) {
                records.add(0, total(rows[0]));
            }
        }

        @Override
        public ESat isEntailed() {
            return isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
        }
    }

    @Test
    void whatALearningAntHasFoundWhenTheLimitStrikesIsReturned() {
        int[][] rows = knapsackRows(110);
        List<String> finders = new ArrayList<>();
        for (int cycles = 3; cycles < 12; cycles++) {
            List<Integer> seen = new ArrayList<>(List.of(-1));
            Result result = solver().cycles(cycles)
                    .without(Technique.COMPLETE_SEARCH)
                    .without(Technique.DAEMON)
                    .build()
                    .solve(knapsack(rows, taken -> new Constraint("LOOK", new Onlooker(taken, rows, seen)).post()));

            // The limit may strike within the propagation that comes to the last.
            assertThat((int) result.objective().orElseThrow())
                    .as("after %d cycles", cycles)
                    .isIn(seen.subList(0, 2));
            finders.add(result.foundBy().orElseThrow());
        }

        assertThat(finders).contains("learning-ants");
    }

    @Test
    void theAntsGoOnWhenTheModelThatChecksALearnerIsRefused() {
        AtomicBoolean recorded = new AtomicBoolean();
        Result result = solver().threads(2).cycles(60).build().solve(knapsack(knapsackRows(110), taken -> {
            if (recorded.getAndSet(taken[0].getModel().getClass() != SoundModel.class || recorded.get())) {
                throw new OutOfMemoryError("no room once the network is there");
            }
        }));

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.cycles()).isEqualTo(60);
        assertThat(work(result, "learning-ants")).isPositive();
        assertThat(result.notes()).singleElement().asString().contains("left out", "-Xmx");
    }

    /** The first variable is even. */
    private static final class Even extends Propagator<IntVar> {
        Even(IntVar x) {
            super(x);
        }

        @Override
        public void propagate(int events) throws ContradictionException {
            vars[0].updateBounds(vars[0].getLB() + vars[0].getLB() % 2, vars[0].getUB() - vars[0].getUB() % 2, this);
        }

        @Override
        public ESat isEntailed() {
            return vars[0].isInstantiated() ? ESat.eval(vars[0].getValue() % 2 == 0) : ESat.UNDEFINED;
        }
    }

    @Test
    void aUsersPropagatorIsNamedAndTheLearningSearchStillMakesTheProof() {
        Result opaque = solver().build()
                .solve(jobShop(
                        1,
                        starts -> Stream.of(starts)
                                .limit(SIZE)
                                .forEach(start -> new Constraint("EVEN", new Even(start)).post())));
        Result known = solver().build()
                .solve(jobShop(
                        1,
                        starts -> Stream.of(starts)
                                .limit(SIZE)
                                .forEach(start ->
                                        start.getModel().mod(start, 2, 0).post())));

        assertThat(List.of(opaque.status(), known.status())).containsOnly(Status.OPTIMAL);
        assertThat(opaque.objective()).isEqualTo(known.objective());
        assertThat(work(opaque, "learning-search")).isPositive();
        assertThat(opaque.notes()).singleElement().asString().contains("7 constraints are opaque (EVEN)");
        assertThat(known.notes()).isEmpty();
    }

    /** A constant that changes between the calls of a factory goes unseen, so the network gets another problem. */
    private static Problem withLead(int inTheModel, int inTheNetwork) {
        AtomicInteger recordings = new AtomicInteger();
        Problem shop = jobShop(2, starts -> {
            Model model = starts[0].getModel();
            // The first model of a run is recorded too, but with so few decisions that is not used.
            boolean network = model.getClass() != SoundModel.class && recordings.incrementAndGet() > 1;
            model.arithm(starts[0], "-", starts[SIZE], ">=", network ? inTheNetwork : inTheModel)
                    .post();
        });
        return Problem.of(model -> Arrays.copyOf(shop.factory().build(model), 2 * SIZE));
    }

    @ParameterizedTest
    @CsvSource({"40, 1, 1", "40, 1, 3", "1, 400, 1", "1, 400, 3", "1, 4990, 1"})
    void aNetworkThatDiffersFromTheModelIsDroppedWithItsProofs(int inTheModel, int inTheNetwork, int threads) {
        long optimum = solver().build()
                .solve(withLead(inTheModel, inTheModel))
                .objective()
                .orElseThrow();
        AntSolver solver = solver().threads(threads).cycles(400).build();

        assertThatThrownBy(() -> solver.solve(withLead(inTheModel, inTheNetwork)))
                .as("under test")
                .hasMessageContaining("differs from the model");
        Result result = asForUsers(solver, withLead(inTheModel, inTheNetwork));

        assertThat(result.values()[0] - result.values()[SIZE]).isGreaterThanOrEqualTo(inTheModel);
        assertThat(result.bound().orElse(0)).isLessThanOrEqualTo(optimum);
        assertThat(result.notes()).singleElement().asString().contains("differs from the model");
    }

    private static Result asForUsers(AntSolver solver, Problem problem) {
        System.clearProperty("antcp.strict");
        try {
            return solver.solve(problem);
        } finally {
            System.setProperty("antcp.strict", "true");
        }
    }

    @Test
    void aNetworkThatWasDroppedDoesNotIdentifyACheckpoint(@TempDir Path folder) {
        AntSolver solver =
                solver().cycles(400).checkpoint(folder.resolve("run"), "shop").build();
        assertThat(asForUsers(solver, withLead(40, 1)).notes()).anyMatch(note -> note.contains("differs"));

        Result ofTheNetworksModel = solver.solve(withLead(1, 1));

        assertThat(ofTheNetworksModel.notes()).singleElement().asString().contains("no bound or proof");
    }

    /** It allows everything, but throws in the model that a network is made from. */
    private static final class Brittle extends Propagator<IntVar> {
        Brittle(IntVar variable) {
            super(variable);
        }

        @Override
        public void propagate(int events) {
            if (model.getClass() != SoundModel.class) {
                throw new IllegalArgumentException("brittle");
            }
        }

        @Override
        public ESat isEntailed() {
            return ESat.TRUE;
        }
    }

    @Test
    void aFaultInBuildingTheNetworkCostsOnlyTheNetwork() {
        Problem problem = Problem.of(model -> {
            IntVar[] x = model.intVarArray("x", 101, 0, 1);
            new Constraint("BRITTLE", new Brittle(x[0])).post();
            model.sum(x, "=", 7).post();
            return x;
        });

        assertThatThrownBy(() -> solver().build().solve(problem))
                .as("under test")
                .hasRootCauseMessage("brittle");
        Result result = asForUsers(solver().build(), problem);

        assertThat(IntStream.of(result.values()).sum()).isEqualTo(7);
        assertThat(result.notes()).singleElement().asString().contains("does without its network", "brittle");
    }

    /** Random pairs of values are forbidden, but none of a hidden solution. */
    private static Problem conflicts(int variables) {
        return Problem.of(model -> {
            Random random = new Random(1);
            int[] hidden = random.ints(variables, 0, 8).toArray();
            IntVar[] x = model.intVarArray("x", variables, 0, 7);
            for (int table = 0; table < 9 * variables; table++) {
                int i = random.nextInt(variables);
                int j = (i + random.nextInt(1, variables)) % variables;
                Tuples forbidden = new Tuples(false);
                random.ints(0, 64)
                        .filter(pair -> pair != 8 * hidden[i] + hidden[j])
                        .distinct()
                        .limit(16)
                        .forEach(pair -> forbidden.add(pair / 8, pair % 8));
                model.table(x[i], x[j], forbidden).post();
            }
            return x;
        });
    }

    @Test
    void theFeasibilityJumpIsFirstToSolveATightRandomProblem() {
        Result result = solver().without(Technique.DAEMON).build().solve(conflicts(130));

        assertThat(result.hasSolution()).isTrue();
        assertThat(result.foundBy()).contains("feasibility-jump");
    }

    @Test
    void learningCanBeLeftOut() {
        Result result =
                solver().cycles(5).without(Technique.CLAUSE_LEARNING).build().solve(jobShop(1, starts -> {}));

        assertThat(result.searchers())
                .map(SearcherSummary::name)
                .containsExactly("colony-0", "daemon", "complete-search");
    }
}
