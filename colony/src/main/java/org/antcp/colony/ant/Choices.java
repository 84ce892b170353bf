package org.antcp.colony.ant;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.antcp.engine.walk.Assignment;

/**
 * What an ant chooses before it rebuilds a fragment, such as the fragment's kind and the budget of failures, and how large
 * a fragment those choices can afford. Each choice has a bandit, which is paid by what the ant has gained.
 */
final class Choices {
    private final Fragments fragments;
    private final RandomGenerator random;
    private final Bandit[] bandits;
    private final int[] chosen;
    private final FragmentSizes sizes;
    private final Reward reward = new Reward();
    private double odds = 1;

    /**
     * Knows nothing yet.
     *
     * @param sizing how many of the choices, from the first on, bear on the size of a fragment
     * @param arms the number of options of each choice
     */
    Choices(Fragments fragments, RandomGenerator random, int variables, int sizing, int... arms) {
        this.fragments = fragments;
        this.random = random;
        bandits =
                Arrays.stream(arms).mapToObj(count -> new Bandit(count, random)).toArray(Bandit[]::new);
        chosen = new int[arms.length];
        sizes = new FragmentSizes(variables, Arrays.copyOf(arms, sizing));
    }

    /** Makes a choice anew, and returns the option. */
    int pull(int choice) {
        chosen[choice] = bandits[choice].pull();
        return chosen[choice];
    }

    int get(int choice) {
        return chosen[choice];
    }

    void set(int choice, int option) {
        chosen[choice] = option;
    }

    double meanSize() {
        return sizes.mean(chosen);
    }

    int drawSize(int times) {
        return sizes.draw(chosen, times, random);
    }

    /** Hears whether a fragment was searched to the end within its budget. */
    void adaptSize(boolean exhausted) {
        sizes.adapt(chosen, exhausted, odds);
    }

    void steer(double alpha) {
        odds = Intensity.odds(alpha);
    }

    /** Pays the choices for what an ant has built with some work, and offers that to its incumbent. */
    void settle(Assignment built, Incumbent incumbent, long work) {
        double earned = reward.of(built, incumbent.get());
        for (int choice = 0; choice < chosen.length; choice++) {
            bandits[choice].pay(chosen[choice], earned, work);
        }
        if (earned == 0) {
            fragments.noteFruitless();
        }
        incumbent.offer(built);
    }
}
