package org.antcp.colony.update;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.antcp.colony.DaemonState;
import org.antcp.colony.DepositRule;
import org.antcp.colony.Observation;
import org.antcp.colony.Parameters;
import org.antcp.colony.Shapes;
import org.antcp.colony.Supervisor;
import org.antcp.colony.trail.PheromoneMatrix;
import org.antcp.colony.trail.TrailBounds;
import org.antcp.engine.walk.Assignment;
import org.junit.jupiter.api.Test;

class ColonyTest {
    private static final int NO = Assignment.UNASSIGNED;

    private static Colony colony(Supervisor supervisor) {
        return new Colony(
                0, Shapes.of(4, 0, 2), new TrailBounds(1, 10), new Parameters(1, 0.5), supervisor, new Deposit());
    }

    private static Colony laying(DepositRule rule) {
        return new Colony(
                0, Shapes.of(4, 0, 2), new TrailBounds(1, 10), new Parameters(1, 0.5), Supervisor.fixed(), rule);
    }

    @Test
    void everyAntOfBestOfCycleDepositsByItsGapToTheBestSoFar() {
        Colony colony = colony(Supervisor.fixed());
        PheromoneMatrix tau = colony.matrix();
        assertThat(tau.trail(0, 0)).isEqualTo(10);

        // |best| = 3. Two ants of size 3 deposit 1 each, and the smaller one nothing.
        colony.update(List.of(
                Assignment.partial(0, 1, 2, NO), Assignment.partial(2, NO, NO, NO), Assignment.partial(0, 0, NO, 1)));
        assertThat(new double[] {tau.trail(0, 0), tau.trail(1, 1), tau.trail(3, 1), tau.trail(0, 2)})
                .containsExactly(new double[] {7, 6, 6, 5}, within(1e-12));

        // |A| = 1, so Δτ = 1 / (1 + 3 − 1).
        colony.update(List.of(Assignment.partial(2, NO, NO, NO)));
        assertThat(tau.trail(0, 2)).isCloseTo(2.5 + 1.0 / 3, within(1e-12));
        assertThat(tau.trail(0, 0)).isCloseTo(3.5, within(1e-12));
    }

    @Test
    void trailsStayWithinTheirBounds() {
        Colony colony = colony(Supervisor.fixed());
        for (int cycle = 0; cycle < 10; cycle++) {
            colony.update(Collections.nCopies(8, Assignment.partial(0, NO, NO, NO)));
        }

        assertThat(colony.matrix().trail(0, 0)).isCloseTo(10, within(1e-12));
        assertThat(colony.matrix().trail(0, 1)).isEqualTo(1);
    }

    @Test
    void theCheapestSolutionsDepositAndAWorseCycleDepositsLess() {
        Colony colony = colony(Supervisor.fixed());
        colony.update(List.of(Assignment.solution(90, 1, 1, 1, 1), Assignment.solution(70, 0, 0, 0, 0)));
        assertThat(colony.matrix().trail(0, 0)).isEqualTo(6);
        assertThat(colony.matrix().trail(0, 1)).isEqualTo(5);

        colony.update(List.of(Assignment.solution(80, 2, 2, 2, 2)));
        assertThat(colony.matrix().trail(0, 2)).isEqualTo(2.5 + 0.5);
    }

    @Test
    void theSupervisorsAnswerGovernsTheNextUpdate() {
        Colony colony = colony(seen -> new Parameters(1, 0.2));
        List<Assignment> ants = List.of(Assignment.partial(0, NO, NO, NO));

        assertThat(colony.update(ants).parameters().rho()).isEqualTo(0.5);
        assertThat(colony.update(ants).parameters().rho()).isEqualTo(0.2);
        assertThat(colony.matrix().trail(1, 0)).isCloseTo(10 * 0.5 * 0.8, within(1e-12));
    }

    @Test
    void aRestartForgetsTheTrailsAndTheLeaderButNotTheBest() {
        Colony colony = colony(Supervisor.fixed());
        colony.update(List.of(Assignment.partial(0, 1, 2, NO)));
        colony.restart();

        assertThat(colony.matrix().trail(0, 0)).isEqualTo(10);
        assertThat(colony.matrix().trail(0, 1)).isEqualTo(10);
        assertThat(colony.update(List.of(Assignment.partial(0, 1, 2, NO)), new Variation(), true)
                        .bestSize())
                .isEqualTo(3);
        assertThat(colony.leader().size()).isZero();
    }

    @Test
    void aUsersRuleSeesEachAntsRankAndSaysWhatItLays() {
        Colony colony = laying(ant -> ant.rank() == 0 ? 0 : ant.bestSize() - ant.size());
        colony.update(List.of(
                Assignment.partial(2, NO, NO, NO), Assignment.partial(0, 1, 2, NO), Assignment.partial(1, 1, NO, NO)));

        assertThat(IntStream.range(0, 3).mapToObj(value -> colony.matrix().trail(0, value)))
                .containsExactly(5.0, 6.0, 7.0);
    }

    @Test
    void aRuleThatLaysLessThanNothingIsRefused() {
        assertThatThrownBy(() -> laying(ant -> -1).update(List.of(Assignment.partial(0, 0, 0, 0))))
                .hasMessageContaining("-1.0. Return a finite number");
    }

    @Test
    void entropyIsThatOfTheTrailsAsAShareOfTheMost() {
        Colony colony = colony(Supervisor.fixed());
        assertThat(colony.latest().entropy()).isEqualTo(1);

        double sixFiveFive = -(6 * Math.log(6.0 / 16) + 10 * Math.log(5.0 / 16)) / 16 / Math.log(3);
        assertThat(colony.update(List.of(Assignment.partial(0, NO, NO, NO))).entropy())
                .isCloseTo((sixFiveFive + 3) / 4, within(1e-12));
    }

    @Test
    void fragmentsAndAnAnnealCountInTheRatiosByTheirWork() {
        Variation cycle = new Variation();
        cycle.addFragment(1, 10);
        cycle.addFragment(0.5, 15);
        cycle.addAnnealing(75, 4);
        cycle.addLook(0.1, 7, 0.25, 3);
        cycle.addLook(0.3, 8, 0.75, 2);
        Assignment kept = Assignment.solution(9, 0, 0, 0, 0);

        Observation seen = colony(Supervisor.fixed()).update(List.of(kept, kept), cycle, false);

        assertThat(seen.similarity()).isCloseTo(0.25 * 0.75 + 0.75 * 0.2, within(1e-12));
        assertThat(seen.recentResampling()).isCloseTo(0.25 * 0.5, within(1e-12));
        assertThat(seen.daemon().orElseThrow())
                .extracting(DaemonState::rounds, DaemonState::progress, DaemonState::temperature, DaemonState::share)
                .containsExactly(4, 0.5, 2.0, 0.75);
    }
}
