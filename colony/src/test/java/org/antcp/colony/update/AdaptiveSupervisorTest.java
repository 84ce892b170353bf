package org.antcp.colony.update;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.DoubleUnaryOperator;
import org.antcp.colony.Observation;
import org.antcp.colony.Parameters;
import org.antcp.colony.Supervisor;
import org.junit.jupiter.api.Test;

class AdaptiveSupervisorTest {
    /** Steers a made-up colony, whose similarity rises with α and whose re-sampling follows from its similarity. */
    private static Observation steer(int colony, int cycles, DoubleUnaryOperator resampling) {
        Supervisor supervisor = Supervisor.adaptive();
        Parameters parameters = new Parameters(2, 0.01);
        Observation seen = null;
        for (int cycle = 1; cycle <= cycles; cycle++) {
            double similarity = 1 - Math.exp(-parameters.alpha() / 2);
            double repeats = resampling.applyAsDouble(similarity);
            seen = new CycleObservation(
                    colony,
                    cycle,
                    parameters,
                    similarity,
                    repeats,
                    repeats,
                    0,
                    0,
                    9,
                    5,
                    5,
                    OptionalLong.empty(),
                    1,
                    Optional.empty());
            parameters = supervisor.next(seen);
        }
        return seen;
    }

    @Test
    void aColonyThatNeverRepeatsItselfIsMadeToConverge() {
        assertThat(steer(0, 10, similarity -> 0).similarity()).isBetween(0.5, 0.6);
        assertThat(steer(0, 200, similarity -> 0).similarity()).isGreaterThan(0.95);
    }

    @Test
    void similarityComesToRestWhereAntsBeginToRepeatThemselves() {
        for (double edge : new double[] {0.55, 0.8}) {
            assertThat(steer(0, 1000, similarity -> Math.max(0, similarity - edge))
                            .similarity())
                    .isCloseTo(edge + 0.05, within(0.01));
        }
    }

    @Test
    void repeatsSlowTheEvaporation() {
        assertThat(steer(0, 1000, similarity -> 0.5).parameters().rho())
                .isLessThan(steer(0, 1000, similarity -> 0).parameters().rho() / 3);
    }

    @Test
    void everyOtherColonyStaysMoreScattered() {
        assertThat(steer(1, 200, similarity -> 0).similarity())
                .isLessThan(steer(2, 200, similarity -> 0).similarity() - 0.1);
    }
}
