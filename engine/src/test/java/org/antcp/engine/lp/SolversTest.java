package org.antcp.engine.lp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.antcp.engine.flat.RandomRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolversTest {
    private static final long NO_CUTOFF = Long.MAX_VALUE - 1;

    /** The rows pass near a point of the box, so that many programmes have a solution and many have none. */
    private static LinearProgramme draw(Random random, long widest) {
        int columns = random.nextInt(2, 6);
        int shift = random.nextBoolean() ? 0 : random.nextInt(-1_000_000, 1_000_000);
        int[] low = random.ints(columns, shift - 3, shift + 2).toArray();
        Box box = new Box(
                low, Arrays.stream(low).map(one -> one + random.nextInt(4)).toArray());
        List<Row> rows = new ArrayList<>();
        for (int r = random.nextInt(1, 6); r > 0; r--) {
            long size = random.nextBoolean() ? 5 : widest;
            long[] factors = random.longs(columns, -size, size)
                    .map(one -> one == 0 ? size : one)
                    .toArray();
            long near = IntStream.range(0, columns)
                    .mapToLong(i -> factors[i] * (low[i] + random.nextInt(2)))
                    .sum();
            int kind = random.nextInt(7);
            rows.add(new Row(
                    IntStream.range(0, columns).toArray(),
                    factors,
                    kind < 3 ? Row.NO_LOW : near,
                    kind > 3 ? Row.NO_HIGH : near));
        }
        return new LinearProgramme(
                box, rows, random.longs(columns, -widest, widest).toArray(), random.nextInt(-9, 9));
    }

    private static long optimum(LinearProgramme programme, Box box, long[] values, int column) {
        if (column < values.length) {
            return IntStream.rangeClosed(box.low()[column], box.high()[column])
                    .mapToLong(value -> {
                        values[column] = value;
                        return optimum(programme, box, values, column + 1);
                    })
                    .min()
                    .orElseThrow();
        }
        boolean holds = programme.rows().stream()
                .allMatch(
                        row -> times(row.factors(), values) >= row.low() && times(row.factors(), values) <= row.high());
        return holds ? programme.constant() + times(programme.costs(), values) : Certificate.INFEASIBLE;
    }

    private static long times(long[] factors, long[] values) {
        return IntStream.range(0, values.length)
                .mapToLong(i -> factors[i] * values[i])
                .sum();
    }

    private static long solve(CuttingPlanes planes, Box box) {
        CuttingPlanes.State state = CuttingPlanes.State.PAUSED;
        while (state == CuttingPlanes.State.PAUSED) {
            state = planes.solve(box, NO_CUTOFF, planes.effort() + 500);
        }
        return planes.certificate().bound(box);
    }

    private static long iterate(LinearProgramme programme) {
        PrimalDual solver = new PrimalDual(programme);
        assertThat(solver.hasConverged(NO_CUTOFF)).isFalse();
        for (int period = 0; period < 30; period++) {
            solver.advance();
        }
        return solver.certificate().bound(programme.box());
    }

    private static Box within(Box box, Random random) {
        Box part = box.copy();
        for (int column = 0; column < part.low().length; column++) {
            part.low()[column] = random.nextInt(box.low()[column], box.high()[column] + 1);
            part.high()[column] = random.nextInt(part.low()[column], box.high()[column] + 1);
        }
        return part;
    }

    @ParameterizedTest
    @ValueSource(longs = {9, 100_000, 2_000_000_000, 1L << 39})
    void noBoundIsAboveTheOptimumOfBruteForceInAnyBox(long widest) {
        int refuted = 0;
        int solvable = 0;
        for (int seed = 0; seed < 300 * RandomRules.SCALE; seed++) {
            Random random = new Random(seed);
            LinearProgramme programme = draw(random, widest);
            CuttingPlanes planes = new CuttingPlanes(programme, List.of());
            for (int round = 0; round < 4; round++) {
                Box box = round == 0 ? programme.box() : within(programme.box(), random);
                long optimum = optimum(programme, box, new long[programme.columns()], 0);
                long bound = solve(planes, box);
                planes.dropZeros();
                assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(optimum);
                assertThat(round > 0 ? optimum : iterate(programme))
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(optimum);
                refuted += bound == Certificate.INFEASIBLE ? 1 : 0;
                solvable += optimum == Certificate.INFEASIBLE ? 0 : 1;
            }
        }
        assertThat(Math.min(refuted, solvable)).isGreaterThan(100);
    }

    @Test
    void goingOnFromAnotherBoxGivesTheBoundOfAFreshStart() {
        for (int seed = 0; seed < 300 * RandomRules.SCALE; seed++) {
            Random random = new Random(seed);
            LinearProgramme programme = draw(random, 9);
            CuttingPlanes warm = new CuttingPlanes(programme, List.of());
            for (int round = 0; round < 5 && Math.abs(programme.box().low()[0]) < 9; round++) {
                Box box = within(programme.box(), random);
                assertThat(solve(warm, box))
                        .as("seed %d", seed)
                        .isEqualTo(solve(new CuttingPlanes(programme, List.of()), box));
            }
        }
    }

    /** Its linear programme has a whole solution. With 40 places, most columns have to be priced in. */
    @ParameterizedTest
    @ValueSource(ints = {3, 8, 40})
    void bothSolversReachTheOptimumOfAnAssignment(int n) {
        for (int seed = 0; seed < 5; seed++) {
            Random random = new Random(seed);
            long[] forRow = random.longs(n, 100, 200).toArray();
            long[] forColumn = random.longs(n, -99, 100).toArray();
            long[] costs = IntStream.range(0, n * n)
                    .mapToLong(i -> forRow[i / n] + forColumn[i % n] + (i / n == i % n ? 0 : random.nextInt(30)))
                    .toArray();
            long[] ones = new long[n];
            Arrays.fill(ones, 1);
            List<Row> rows = IntStream.range(0, 2 * n)
                    .mapToObj(r -> new Row(
                            IntStream.range(0, n)
                                    .map(i -> r < n ? r * n + i : i * n + r - n)
                                    .toArray(),
                            ones,
                            1,
                            1))
                    .toList();
            Box box = new Box(
                    new int[n * n], IntStream.range(0, n * n).map(i -> 1).toArray());
            LinearProgramme programme = new LinearProgramme(box, rows, costs, 0);
            long optimum =
                    Arrays.stream(forRow).sum() + Arrays.stream(forColumn).sum();
            assertThat(solve(new CuttingPlanes(programme, List.of()), box)).isEqualTo(optimum);
            assertThat(iterate(programme)).isEqualTo(optimum);
        }
    }
}
