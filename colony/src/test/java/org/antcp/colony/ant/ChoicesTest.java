package org.antcp.colony.ant;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** How ants learn which of their choices pay. */
class ChoicesTest {
    /** Every pull costs the same, and only one arm earns. Returns that arm's share of the pulls. */
    private static double play(Bandit bandit, int pulls, int earning) {
        int chosen = 0;
        for (int pull = 0; pull < pulls; pull++) {
            int arm = bandit.pull();
            bandit.pay(arm, arm == earning ? 1 : 0, 10_000);
            chosen += arm == earning ? 1 : 0;
        }
        return (double) chosen / pulls;
    }

    @Test
    void aBanditTurnsToTheArmThatEarnsNowAndNeverDropsTheOthers() {
        Bandit bandit = new Bandit(3, new SplittableRandom(1));

        assertThat(play(bandit, 300, 0)).isBetween(0.8, 0.95);
        play(bandit, 600, 2);
        assertThat(play(bandit, 600, 2)).isBetween(0.8, 0.95);
    }

    @Test
    void aSizeSettlesWhereHalfOfTheAntsGetThroughAndTeachesThoseThatShareAChoice() {
        FragmentSizes sizes = new FragmentSizes(1000, 2, 2);
        int[] used = {0, 0};
        for (int ant = 0; ant < 200; ant++) {
            sizes.adapt(used, sizes.mean(used) < 10, 1);
        }

        assertThat(sizes.mean(used)).isBetween(9.0, 11.0);
        assertThat(sizes.mean(new int[] {0, 1})).isBetween(11.0, 60.0);
        assertThat(sizes.mean(new int[] {1, 1})).isEqualTo(104);
    }
}
