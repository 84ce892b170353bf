package org.antcp.bench.speed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.antcp.bench.measure.RunOptions;
import org.antcp.carseq.CarSequencing;
import org.antcp.carseq.Generator;
import org.antcp.carseq.Ratio;
import org.junit.jupiter.api.Test;

class ProfileTest {
    /** It knows methods by their names, which no compiler checks. */
    @Test
    void theSamplesShowWorkersThatPropagate() throws IOException {
        Profile profile = new Profile();
        profile.runs = new RunOptions(1, 1);
        List<List<String>> stacks =
                profile.sample(CarSequencing.strict(Generator.random(150, Ratio.STANDARD, 0.97, 1)), 1);

        assertThat(Profile.share(stacks, Profile.PROPAGATING)).isPositive();
    }
}
