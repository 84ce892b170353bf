package org.antcp.colony.update;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.antcp.colony.Shapes;
import org.antcp.engine.walk.Assignment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RatiosTest {
    private static final int NO = Assignment.UNASSIGNED;

    private static void add(ResamplingRatio ratio, Assignment... cycle) {
        long repeats =
                Stream.of(cycle).filter(one -> ratio.isRepeat(one.keys())).count();
        ratio.add(cycle.length, (double) repeats / cycle.length);
    }

    @ParameterizedTest
    @ValueSource(ints = {9, 1_000_000})
    void similarityFollowsTheFrequencyFormula(int highest) {
        SimilarityRatio ratio = new SimilarityRatio(Shapes.of(3, 0, highest));
        Assignment one = Assignment.partial(1, 2, 3);

        // Frequencies 3 and 2, and 1 elsewhere: (3·2 + 2·1) / ((3 − 1)·(3 + 3 + 2)).
        assertThat(ratio.of(List.of(one, Assignment.partial(1, 2, 4), Assignment.partial(1, 5, NO))))
                .isEqualTo(0.5);
        assertThat(ratio.of(List.of(one, one, one))).isEqualTo(1);
        assertThat(ratio.of(List.of(one, Assignment.partial(2, 3, 1)))).isZero();
        assertThat(ratio.of(List.of(one))).isZero();
    }

    @Test
    void resamplingIsRepeatsOverTotal() {
        ResamplingRatio ratio = new ResamplingRatio();
        add(ratio, Assignment.partial(1, 2), Assignment.partial(2, 1), Assignment.partial(1, 2));
        add(ratio, Assignment.partial(1, NO), Assignment.partial(2, 1));

        assertThat(ratio.overall()).isEqualTo((5 - 3) / 5.0);
    }

    @Test
    void theRecentRatioForgetsOldRepeats() {
        ResamplingRatio ratio = new ResamplingRatio();
        add(ratio, Assignment.partial(0), Assignment.partial(0));
        assertThat(ratio.recent()).isEqualTo(0.5);
        for (int cycle = 1; cycle <= ResamplingRatio.WINDOW; cycle++) {
            add(ratio, Assignment.partial(cycle));
        }

        assertThat(ratio.recent()).isZero();
        assertThat(ratio.overall()).isEqualTo(1.0 / 12);
    }

    @Test
    void aFullTableForgetsInsteadOfGrowingAndInventsNoRepeat() {
        ResamplingRatio ratio = new ResamplingRatio();
        for (int i = 0; i < ResamplingRatio.MOST_SLOTS + 10; i++) {
            add(ratio, Assignment.partial(i % 1000, i / 1000));
        }
        add(ratio, Assignment.partial(0, 0));
        assertThat(ratio.overall()).isZero();

        add(ratio, Assignment.partial(0, 0));
        assertThat(ratio.overall()).isPositive();
    }
}
