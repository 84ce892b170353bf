package org.antcp.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.antcp.colony.Observation;
import org.antcp.colony.Parameters;
import org.antcp.engine.LowerBound;
import org.antcp.engine.Problem;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExtensionsTest {
    /** Twelve different digits out of 100 with the largest sum: 88 to 99, which the root does not see. */
    private static final Problem LARGEST = Problem.of(model -> {
        IntVar[] x = model.intVarArray("x", 12, 0, 99);
        IntVar sum = model.intVar("sum", 0, 1200, true);
        model.allDifferent(x, "NEQS").post();
        model.sum(x, "=", sum).post();
        model.setObjective(Model.MAXIMIZE, sum);
        return x;
    });

    private static final int OPTIMUM = 1122;

    private record Known(long value) implements LowerBound {
        @Override
        public boolean refine(BooleanSupplier stop) {
            return false;
        }
    }

    private static Result solve(Problem problem, Preset preset) {
        return AntSolver.builder()
                .preset(preset)
                .threads(1)
                .ants(2)
                .cycles(1)
                .build()
                .solve(problem);
    }

    @Test
    void aDaemonAndABoundEndTheRunWhenTheyMeet() {
        Problem helped = LARGEST.withDaemon(() -> (values, random, stop) -> Arrays.setAll(values, i -> 88 + i))
                .withLowerBound(() -> new Known(OPTIMUM));

        assertThat(solve(helped, Preset.AUTO).status()).isEqualTo(Status.OPTIMAL);
        assertThat(solve(helped, Preset.AUTO).objective()).hasValue(OPTIMUM);
        assertThat(solve(helped, Preset.ANTS).bound()).hasValue(12 * 99);
    }

    @Test
    void aDaemonThatBreaksAConstraintIsIgnored() {
        Result result = solve(LARGEST.withDaemon(() -> (values, random, stop) -> Arrays.fill(values, 99)), Preset.AUTO);

        assertThat(result.values()).doesNotHaveDuplicates();
    }

    @Test
    void aBoundThatASolutionContradictsIsReported() {
        assertThatThrownBy(() -> solve(LARGEST.withLowerBound(() -> new Known(5)), Preset.AUTO))
                .hasMessageContaining("contradicts a proof");
    }

    @Test
    void eachColonyHasItsOwnSupervisorAndParameters() {
        List<Observation> seen = new ArrayList<>();
        AntSolver.builder()
                .threads(2)
                .colonies(5)
                .cycles(3)
                .supervisor(() -> observation -> new Parameters(observation.colony(), 0.1))
                .onCycle((observation, time) -> seen.add(observation))
                .build()
                .solve(Models.endless());

        assertThat(seen).hasSize(15);
        assertThat(seen.subList(10, 15))
                .extracting(last -> last.parameters().alpha())
                .containsExactly(0.0, 1.0, 2.0, 3.0, 4.0);
    }

    /** Returns, for each of four colonies, its objective after the first cycle and after the second. */
    private static long[][] twoCycles(Migration migration) {
        long[][] objectives = new long[2][4];
        AntSolver.builder()
                .preset(Preset.PAPER)
                .threads(1)
                .colonies(4)
                .ants(1)
                .cycles(2)
                .migration(migration)
                .migrationPeriod(1)
                .onCycle((seen, time) -> objectives[(int) seen.cycle() - 1][seen.colony()] =
                        seen.objective().orElseThrow())
                .build()
                .solve(LARGEST);
        return objectives;
    }

    @Test
    void migrantsReachTheColoniesThatTheTopologyNames() {
        long[][] none = twoCycles(Migration.NONE);
        long[][] ring = twoCycles(Migration.RING);
        long best = Arrays.stream(none[0]).max().orElseThrow();

        assertThat(Arrays.stream(none[1]).min().orElseThrow()).isLessThan(best);
        assertThat(Arrays.stream(twoCycles(Migration.BROADCAST)[1]).min().orElseThrow())
                .isGreaterThanOrEqualTo(best);
        for (int colony = 0; colony < 4; colony++) {
            assertThat(ring[1][(colony + 1) % 4]).isGreaterThanOrEqualTo(ring[0][colony]);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"ANTS", "PAPER"})
    void aStagnantColonyRestartsExceptUnderThePapersPreset(Preset preset) {
        AtomicInteger restarts = new AtomicInteger();
        AntSolver.builder()
                .preset(preset)
                .threads(1)
                .cycles(200)
                .onCycle((seen, time) -> restarts.set(seen.restarts()))
                .build()
                .solve(Models.pigeons(5));

        assertThat(restarts.get() > 0).isEqualTo(preset == Preset.ANTS);
    }
}
