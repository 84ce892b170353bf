package org.antcp.colony.ant;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * How many variables to free, for each combination of an ant's choices. A size grows while ants exhaust their fragments
 * within their budget, and shrinks otherwise.
 *
 * <p>There can be more combinations than a short run has ants for. So a size is a product, of a factor for each choice and
 * one for the combination, and what one ant shows applies to all that share a choice with it.
 */
final class FragmentSizes {
    // The steps of a choice's factor shrink from the first to the smallest, so that it is found fast and then follows
    // the search.
    private static final double FIRST_STEP = 0.2;
    private static final double SMALLEST_STEP = 0.01;

    private static final double COMBINATION_STEP = 0.03;

    private final int variables;
    private final double[][] factors;
    private final long[][] uses;
    private final double[] combinations;

    /** {@code arms} has the number of options of each choice. */
    FragmentSizes(int variables, int... arms) {
        this.variables = variables;
        factors = new double[arms.length][];
        uses = new long[arms.length][];
        for (int choice = 0; choice < arms.length; choice++) {
            factors[choice] = new double[arms[choice]];
            uses[choice] = new long[arms[choice]];
            Arrays.fill(factors[choice], 1);
        }
        combinations = new double[Arrays.stream(arms).reduce(1, Math::multiplyExact)];
        Arrays.fill(combinations, Math.min(variables, 4 + variables / 10.0));
    }

    double mean(int[] choices) {
        double size = combinations[combination(choices)];
        for (int choice = 0; choice < factors.length; choice++) {
            size *= factors[choice][choices[choice]];
        }
        return Math.min(variables, Math.max(1, size));
    }

    private int combination(int[] choices) {
        int number = 0;
        for (int choice = 0; choice < factors.length; choice++) {
            number = number * factors[choice].length + choices[choice];
        }
        return number;
    }

    /** Returns a multiple of a size that is drawn. */
    int draw(int[] choices, int times, RandomGenerator random) {
        return (int) Math.min(variables, times * (long) (mean(choices) + random.nextDouble()));
    }

    /** The size comes to rest where a fragment is exhausted with the given odds. */
    void adapt(int[] choices, boolean exhausted, double odds) {
        if (exhausted ? mean(choices) >= variables : mean(choices) <= 1) {
            return;
        }
        for (int choice = 0; choice < factors.length; choice++) {
            long used = ++uses[choice][choices[choice]];
            factors[choice][choices[choice]] *=
                    step(Math.max(SMALLEST_STEP, FIRST_STEP / Math.sqrt((double) used)), exhausted, odds);
        }
        combinations[combination(choices)] *= step(COMBINATION_STEP, exhausted, odds);
    }

    private static double step(double size, boolean up, double odds) {
        return up ? 1 + size / odds : 1 / (1 + size);
    }
}
