package org.antcp.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import org.antcp.engine.ModelException;
import org.antcp.engine.Objectives;
import org.antcp.engine.Problem;
import org.antcp.engine.SoftCost;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;

/** Named costs, and limits and prices on changes, against all assignments of five variables. */
class ChangesTest {
    private static final int N = 5;
    private static final List<int[]> ALL = IntStream.range(0, 1 << (2 * N))
            .mapToObj(code ->
                    IntStream.range(0, N).map(i -> (code >> (2 * i)) & 3).toArray())
            .toList();

    private static AntSolver solver(int seed) {
        AntSolver.Builder solver = AntSolver.builder().threads(1 + seed % 2).seed(seed);
        return (seed % 7 == 0 ? solver.without(Technique.CLAUSE_LEARNING) : solver).build();
    }

    private static int changed(int[] x, Map<String, Integer> start) {
        return (int) IntStream.range(0, N)
                .filter(i -> start.getOrDefault("x[" + i + "]", x[i]) != x[i])
                .count();
    }

    @Test
    void theBestSolutionWithinTheLimitPaysForItsChanges() {
        for (int seed = 0; seed < 120; seed++) {
            Random random = new Random(seed);
            int direction = seed % 3 - 1;
            long scale = seed % 5 == 0 ? 3_000_000_000L : 1;
            long[] weights =
                    random.longs(N, -5, 6).map(weight -> weight * scale + 1).toArray();
            int total = random.nextInt(4, 12);
            Map<String, Integer> start = new HashMap<>(Map.of("gone", 1, "x[0]", random.nextInt(4)));
            IntStream.range(1, N)
                    .filter(i -> random.nextInt(5) > 0)
                    .forEach(i -> start.put("x[" + i + "]", random.nextInt(5)));
            int most = random.nextInt(5);
            long price = random.nextBoolean() ? 0 : random.nextInt(1, 6) * scale;
            OptionalLong best = ALL.stream()
                    .filter(x -> Arrays.stream(x).sum() == total && changed(x, start) <= most)
                    .mapToLong(x -> price * changed(x, start)
                            + direction
                                    * IntStream.range(0, N)
                                            .mapToLong(i -> weights[i] * x[i])
                                            .sum())
                    .min();

            Result result = solver(seed)
                    .solve(Problem.of(model -> {
                                IntVar[] x = model.intVarArray("x", N, 0, 3);
                                model.sum(x, "=", total).post();
                                if (direction != 0) {
                                    Objectives.sum(direction < 0, x, weights);
                                }
                                return x;
                            })
                            .withMaxChanged(most)
                            .withChangePrice(price)
                            .withStart(start));

            assertThat(result.status() == Status.INFEASIBLE).as("seed " + seed).isEqualTo(best.isEmpty());
            if (best.isPresent()) {
                assertThat((direction < 0 ? -1 : 1) * result.objective().orElse(0))
                        .as("seed " + seed)
                        .isEqualTo(best.getAsLong());
                assertThat(result.changed()).hasValue(changed(result.values(), start));
                assertThat(result.changed().getAsInt()).isLessThanOrEqualTo(most);
            }
        }
    }

    @Test
    void aStartThatNamesNothingIsNeverSilent() {
        Problem stale = Models.queens(6).withStart(Map.of("gone", 1));

        assertThatThrownBy(() -> solver(1).solve(stale.withMaxChanged(2)))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("names no decision variable");
        assertThat(solver(1).solve(stale).notes()).anyMatch(note -> note.contains("names no decision variable"));
        assertThat(solver(1).solve(Models.queens(6)).changed()).isEmpty();
    }

    @Test
    void aLimitThatIsTooLowIsPartOfTheConflict() {
        Problem problem = Problem.of(model -> {
                    IntVar[] x = model.intVarArray("x", 3, 0, 3);
                    model.allDifferent(x).post();
                    return x;
                })
                .withStart(Map.of("x[0]", 1, "x[1]", 1, "x[2]", 1));

        assertThat(solver(1).explain(problem.withMaxChanged(1)).constraints()).hasSize(2);
        assertThat(solver(1).solve(problem.withChangePrice(7)).costs()).containsExactly(new SoftCost("changes", 2, 14));
    }

    @Test
    void softCostsAreMinimisedByRankAndAddUpToTheObjective() {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            int[] wished = random.ints(N, 0, 4).toArray();
            int total = random.nextInt(3, 13);
            int weight = random.nextInt(1, 9);
            int rank = 1 + seed % 2;
            Comparator<int[]> order = rank == 1
                    ? Comparator.comparingLong(x -> weight * missed(x, wished) + 2L * (x[0] + x[1] + 3))
                    : Comparator.<int[]>comparingLong(x -> missed(x, wished)).thenComparingInt(x -> x[0] + x[1]);
            int[] best = ALL.stream()
                    .filter(x -> Arrays.stream(x).sum() == total)
                    .min(order)
                    .orElseThrow();

            Result result = solver(seed).solve(Problem.of(model -> {
                IntVar[] x = model.intVarArray("x", N, 0, 3);
                model.sum(x, "=", total).post();
                Objectives.soft("early", 2, rank, x[0], x[1], model.intVar(3));
                IntStream.range(0, N)
                        .forEach(i -> Objectives.soft("missed", weight, model.arithm(x[i], "=", wished[i])));
                return x;
            }));

            int[] x = result.values();
            assertThat(order.compare(x, best)).as("seed " + seed).isZero();
            assertThat(result.costs())
                    .containsExactlyInAnyOrder(
                            new SoftCost("early", x[0] + x[1] + 3, 2L * (x[0] + x[1] + 3)),
                            new SoftCost(
                                    "missed", missed(x, wished), (rank == 1 ? 1L : 100L) * weight * missed(x, wished)));
            assertThat(result.objective())
                    .hasValue(result.costs().stream().mapToLong(SoftCost::cost).sum());
            assertThat(result.toString()).contains("early: " + (x[0] + x[1] + 3));
        }
    }

    private static long missed(int[] x, int[] wished) {
        return IntStream.range(0, N).filter(i -> x[i] != wished[i]).count();
    }

    @Test
    void softCostsBesideAnObjectiveAreRefused() {
        assertThatThrownBy(() -> solver(1).solve(Problem.ofModel(model -> {
                    Objectives.soft("late", 1, model.intVar("late", 0, 3));
                    model.setObjective(false, model.intVar("own", 0, 3));
                })))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("'own'");
    }
}
