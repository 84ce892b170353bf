package org.antcp.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.antcp.engine.Objectives;
import org.antcp.engine.Problem;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;

/** All solutions and the n best, against exhaustive search. */
class ListingTest {
    private static List<Integer> decisions(Solution solution) {
        return Arrays.stream(solution.values()).boxed().toList();
    }

    @Test
    void eachSolutionIsListedOnce() {
        for (int seed = 0; seed < 300; seed++) {
            RandomModel model = new RandomModel(seed);
            List<List<Integer>> listed = new ArrayList<>();
            if (model.namesDecisions()) {
                assertThat(AntSolver.builder()
                                .seed(seed)
                                .build()
                                .enumerate(model.problem(), one -> listed.add(decisions(one))))
                        .isTrue();
                assertThat(listed)
                        .as("seed " + seed)
                        .doesNotHaveDuplicates()
                        .hasSameSizeAs(model.costs().keySet())
                        .allMatch(model.costs()::containsKey);
            }
        }
    }

    @Test
    void noSolutionIsLostToARestart() {
        List<List<Integer>> listed = new ArrayList<>();

        assertThat(AntSolver.builder().build().enumerate(Models.queens(9), one -> listed.add(decisions(one))))
                .isTrue();
        assertThat(listed).hasSize(352).doesNotHaveDuplicates();
    }

    @Test
    void theBestFewAreTheBestOfAll() {
        for (int seed = 0; seed < 200; seed++) {
            RandomModel model = new RandomModel(seed);
            int wanted = 2 + seed % 23;
            if (model.namesDecisions()) {
                Map<List<Integer>, Long> costs = model.costs();
                Result result = AntSolver.builder()
                        .threads(1 + seed % 2)
                        .seed(seed)
                        .solutions(wanted)
                        .build()
                        .solve(model.problem());

                assertThat(result.solutions().stream()
                                .map(one -> model.direction * one.objective().orElse(0)))
                        .as("seed " + seed)
                        .containsExactlyElementsOf(
                                costs.values().stream().sorted().limit(wanted).toList());
                assertThat(result.solutions().stream().map(ListingTest::decisions))
                        .doesNotHaveDuplicates()
                        .allMatch(costs::containsKey);
                assertThat(result.stoppedBy()).isIn(StopReason.PROOF, StopReason.SOLUTION);
            }
        }
    }

    @Test
    void theBestFewOfAWideCostDifferInItsLowDigits() {
        long[] weights = {4_000_000_001L, 4_000_000_003L, 4_000_000_009L, 27};
        Result result = AntSolver.builder().threads(1).solutions(12).build().solve(Problem.of(model -> {
            IntVar[] x = model.boolVarArray("x", 4);
            Objectives.sum(true, x, weights);
            return x;
        }));

        assertThat(result.solutions().stream().map(one -> one.objective().orElseThrow()))
                .containsExactlyElementsOf(IntStream.range(0, 16)
                        .mapToObj(set -> IntStream.range(0, 4)
                                .mapToLong(i -> (set >> i & 1) * weights[i])
                                .sum())
                        .sorted(Comparator.reverseOrder())
                        .limit(12)
                        .toList());
    }
}
