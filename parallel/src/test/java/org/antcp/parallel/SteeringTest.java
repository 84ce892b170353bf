package org.antcp.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.antcp.colony.DaemonState;
import org.antcp.colony.Observation;
import org.antcp.colony.Supervisor;
import org.antcp.engine.Problem;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;

/** How a colony and the daemon of a model work together. */
class SteeringTest {
    private static final int CITIES = 40;

    private static final Problem TOUR = Problem.of(model -> {
        Random random = new Random(1);
        IntVar[] next = model.intVarArray("next", CITIES, 0, CITIES - 1);
        model.circuit(next).post();
        IntVar[] legs = new IntVar[CITIES];
        Arrays.setAll(
                legs, i -> model.element("leg" + i, random.ints(CITIES, 1, 1000).toArray(), next[i], 0));
        model.setObjective(Model.MINIMIZE, model.sum("length", legs));
        return next;
    });

    private static AntSolver.Builder solver(int threads) {
        return AntSolver.builder().threads(threads).cycles(35).without(Technique.COMPLETE_SEARCH);
    }

    private static List<Observation> observe(AntSolver.Builder solver) {
        List<Observation> all = new ArrayList<>();
        solver.onCycle((seen, time) -> all.add(seen)).build().solve(TOUR);
        return all;
    }

    private static double meanTemperature(double alpha) {
        return observe(solver(1).supervisor(Supervisor::fixed).alpha(alpha).withoutPheromone()).stream()
                .flatMap(seen -> seen.daemon().stream())
                .mapToDouble(DaemonState::temperature)
                .average()
                .orElseThrow();
    }

    private static int statesLaid(AntSolver.Builder solver) {
        AtomicInteger states = new AtomicInteger();
        observe(solver.deposit(() -> ant -> {
            states.addAndGet(ant.isDaemonState() ? 1 : 0);
            return ant.rank() == 0 ? 1 : 0;
        }));
        return states.get();
    }

    @Test
    void aHigherAlphaCoolsTheDaemonEvenWithoutPheromone() {
        assertThat(meanTemperature(4)).isLessThan(0.85 * meanTemperature(0.5));
    }

    @Test
    void daemonsLayTheirStatesOnlyWhereAnotherCanFollowThem() {
        assertThat(statesLaid(solver(2))).isPositive();
        assertThat(statesLaid(solver(2).migration(Migration.NONE))).isZero();
        assertThat(statesLaid(solver(1))).isZero();
    }

    @Test
    void coloniesThatShareTrailsRepeatTheirRunAndTheSupervisorMoves() {
        List<Observation> run = observe(solver(2));

        assertThat(observe(solver(2))).isEqualTo(run);
        assertThat(run.stream().map(seen -> seen.parameters().alpha()).distinct())
                .hasSizeGreaterThan(5);
    }
}
