package org.antcp.engine.learn;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import org.antcp.engine.network.store.Store;

/**
 * Orders the variables by their activity: how often they have lately taken part in a failure (VSIDS; Moskewicz and others,
 * 2001). Those that are <i>preferred</i> come before all others.
 */
final class Activities {
    /** Each failure counts this many times as much as the one before. */
    private static final double GROWTH = 1 / 0.95;

    private static final double RESCALE = 1e100;

    private final Store store;
    private final double[] scores;
    private final boolean[] preferred;
    private final VariableQueue first;
    private final VariableQueue rest;
    private double increment = 1;

    /** Before any failure, the decision variables come first, in a random order. */
    Activities(Store store, int[] decisions, RandomGenerator random) {
        this.store = store;
        scores = new double[store.variables()];
        preferred = new boolean[scores.length];
        for (int term : decisions) {
            scores[term >> 1] = (1 + random.nextDouble()) * 1e-3;
        }
        first = new VariableQueue(scores);
        rest = new VariableQueue(scores);
    }

    /** Orders the first few of some variables from now on. */
    void begin(int[] variables, int count, IntPredicate prefer) {
        first.clear();
        rest.clear();
        for (int i = 0; i < count; i++) {
            preferred[variables[i]] = prefer.test(variables[i]);
            reopen(variables[i]);
        }
        store.steps += 2L * count;
    }

    /** Hears that a variable is no longer fixed. */
    void reopen(int variable) {
        (preferred[variable] ? first : rest).add(variable);
    }

    boolean isPreferred(int variable) {
        return preferred[variable];
    }

    double of(int variable) {
        return scores[variable] / increment;
    }

    /** Returns the first variable that is not fixed, or {@link VariableQueue#NONE}. */
    int next() {
        int variable = first.firstOpen(store);
        return variable != VariableQueue.NONE ? variable : rest.firstOpen(store);
    }

    void bump(int variable) {
        scores[variable] += increment;
        (preferred[variable] ? first : rest).rose(variable);
    }

    /** Takes in a new variable, as a preferred one that is as active as another. */
    void adopt(int variable, int like) {
        scores[variable] = scores[like];
        preferred[variable] = true;
        reopen(variable);
    }

    void endFailure() {
        increment *= GROWTH;
        if (increment > RESCALE) {
            increment /= RESCALE;
            Arrays.setAll(scores, variable -> scores[variable] / RESCALE);
        }
    }
}
