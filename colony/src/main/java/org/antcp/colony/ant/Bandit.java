package org.antcp.colony.ant;

import java.util.random.RandomGenerator;

/** Picks among arms in proportion to the reward that each has lately earned for its work. */
final class Bandit {
    /** An arm remembers about its last 200 pulls. */
    private static final double MEMORY = 0.995;

    /** The share of the work that is spread over all arms alike, so that a poor one can come back. */
    private static final double EXPLORATION = 0.15;

    private final double[] reward;
    private final double[] work;
    private final double[] pulls;
    private final Roulette wheel;

    Bandit(int arms, RandomGenerator random) {
        reward = new double[arms];
        work = new double[arms];
        pulls = new double[arms];
        wheel = new Roulette(random);
    }

    int pull() {
        double total = 0;
        for (int arm = 0; arm < work.length; arm++) {
            if (pulls[arm] == 0) {
                return arm;
            }
            total += merit(arm);
        }
        wheel.clear();
        for (int arm = 0; arm < work.length; arm++) {
            double share = EXPLORATION / work.length + (1 - EXPLORATION) * merit(arm) / total;
            wheel.add(arm, share * pulls[arm] / work[arm]);
        }
        return wheel.spin();
    }

    private double merit(int arm) {
        double rate = (reward[arm] + 1e-3) / work[arm];
        return rate * rate;
    }

    void pay(int arm, double earned, long spent) {
        reward[arm] = MEMORY * reward[arm] + earned;
        work[arm] = MEMORY * work[arm] + spent + 1;
        pulls[arm] = MEMORY * pulls[arm] + 1;
    }
}
