package org.antcp.carseq;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CheckerTest {
    private final Instance instance = Instance.of(
            "hand",
            List.of(new Ratio(1, 3), new Ratio(1, 2)),
            List.of(new CarClass(7, 3, 0b01), new CarClass(4, 2, 0b10)));

    @Test
    void bothMeasuresCountFullWindowsOnly() {
        int[] sequence = {7, 7, 7, 4, 4};

        assertThat(Checker.check(instance, sequence).overloads())
                .containsExactly(new Overload(0, 0, 2, 2), new Overload(0, 1, 3, 1), new Overload(1, 3, 4, 1));
        assertThat(Checker.check(instance, sequence).objective()).isEqualTo(3);
        assertThat(Checker.check(instance.withMeasure(Measure.EXCESS), sequence).objective())
                .isEqualTo(4);
    }

    @Test
    void wrongDemandsAndUnknownClassesAreFaults() {
        assertThat(Checker.check(instance, new int[] {7, 7, 7, 4, 9}).faults())
                .containsExactly("class 4 occurs 1 times, but its demand is 2", "there is no class 9");
        assertThat(Checker.check(instance, new int[] {7}).isValid()).isFalse();
    }
}
