package org.antcp.bench.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.antcp.parallel.AntSolver;
import org.antcp.parallel.Result;
import org.antcp.parallel.Status;
import org.junit.jupiter.api.Test;

class SchedulesTest {
    /** Two jobs of two tasks, on two machines. The first task can only run on machine 0. */
    private static final Facts.FlexibleShop SHOP =
            new Facts.FlexibleShop(new int[][] {{3, 0}, {2, 4}, {5, 1}, {2, 2}}, 2);

    @Test
    void aShopsCheckerRejectsEachKindOfFault() {
        assertThat(SHOP.cost(new int[] {0, 0, 1, 1, 0, 3, 0, 1})).isEqualTo(5);
        assertThat(SHOP.cost(new int[] {1, 0, 1, 1, 9, 13, 0, 1}))
                .as("an unable machine")
                .isNaN();
        assertThat(SHOP.cost(new int[] {0, 1, 1, 0, 0, 2, 0, 3}))
                .as("a job out of order")
                .isNaN();
        assertThat(SHOP.cost(new int[] {0, 0, 1, 0, 0, 3, 0, 4}))
                .as("an overlap")
                .isNaN();
        assertThat(SHOP.cost(new int[] {0, 0, 1, 1, -1, 3, 0, 1}))
                .as("a start before 0")
                .isNaN();
    }

    @Test
    void aSetUpDependsOnTheOrderAndOnlyLateJobsCost() {
        Facts tardy = new Facts.TardyShop(
                SHOP, new int[] {0, 1, 0, 0}, new int[][] {{0, 2}, {7, 0}}, new int[] {4, 9}, new int[] {10, 1});

        assertThat(tardy.cost(new int[] {0, 0, 1, 1, 0, 5, 0, 1})).isEqualTo(30);
        assertThat(tardy.cost(new int[] {0, 0, 1, 1, 0, 4, 0, 1})).isNaN();
        assertThat(tardy.cost(new int[] {0, 0, 1, 0, 0, 5, 0, 13})).isNaN();
        assertThat(tardy.cost(new int[] {0, 0, 1, 0, 0, 5, 0, 14})).isEqualTo(37);
    }

    @Test
    void aResourceIsOverloadedByOneUnitForOneInstant() {
        Facts.Schedule tasks = new Facts.Schedule(new int[] {2, 3, 4}, new int[3][0], new int[][] {{2, 2, 1}}, 4);

        assertThat(tasks.cost(new int[] {0, 0, 2})).isEqualTo(6);
        assertThat(tasks.cost(new int[] {0, 0, 1})).isNaN();
        assertThat(tasks.energyBound()).isEqualTo(4);
    }

    @Test
    void theModelsProveTheLeastCostThatTheirCheckersAllow() {
        for (int seed = 0; seed < 3; seed++) {
            assertProves(FlexibleShops.shortest(2, 2, 3, seed));
            assertProves(FlexibleShops.withSetUps(2, 2, 3, seed));
            assertThat(optimum(Schedules.oneResource(7, true, seed)))
                    .isEqualTo(optimum(Schedules.oneResource(7, false, seed)));
        }
    }

    private static double optimum(Case one) {
        Result result = AntSolver.builder().threads(1).build().solve(one.problem());
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(one.facts().cost(result.values()))
                .isEqualTo((double) result.objective().orElseThrow());
        return one.facts().cost(result.values());
    }

    /** Tries every choice of machines with every sequence of four tasks, each as early as those before it allow. */
    private static void assertProves(Case one) {
        double least = IntStream.range(0, 81 * 256)
                .mapToDouble(code -> one.facts().cost(earliest(one.facts(), code / 256, code % 256)))
                .filter(cost -> !Double.isNaN(cost))
                .min()
                .orElseThrow();
        assertThat(optimum(one)).as(one.name()).isEqualTo(least);
    }

    private static int[] earliest(Facts facts, int machines, int sequence) {
        int[][] time = (facts instanceof Facts.TardyShop tardy ? tardy.shop() : (Facts.FlexibleShop) facts).time();
        int[] values = {machines % 3, machines / 3 % 3, machines / 9 % 3, machines / 27, 0, 0, 0, 0};
        for (int place = 0; place < 4; place++) {
            int task = (sequence >> (2 * place)) % 4;
            for (int earlier = 0; earlier < place; earlier++) {
                int other = (sequence >> (2 * earlier)) % 4;
                boolean together = values[other] == values[task];
                int pause = together && facts instanceof Facts.TardyShop tardy ? tardy.setUp(other, task) : 0;
                if (together || other / 2 == task / 2) {
                    values[4 + task] =
                            Math.max(values[4 + task], values[4 + other] + time[other][values[other]] + pause);
                }
            }
        }
        return values;
    }
}
