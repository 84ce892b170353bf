package org.antcp.engine.daemon;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.antcp.engine.daemon.graph.Dice;

/**
 * The temperatures of an anneal, which it measures on the model. A round cools from about what a cheap worsening move costs
 * to a little below where the earlier rounds froze. It takes longer than the last, so no time limit need be known. The
 * first round is a descent. The colony makes the start hotter or cooler, and the rest the less so the later it is.
 */
final class Cooling {
    private static final double GROWTH = 1.6;

    /** A round starts at this quantile of what worsening moves cost in a frozen state, times the heat. */
    private static final double QUANTILE = 0.1;

    private static final double HEAT = 0.42;
    private static final int SAMPLES = 1_000;

    /** The sampling ends when it has taken this share of a round. */
    private static final double LONGEST_SAMPLING = 0.1;

    /** Where a move takes more steps than this, few can be tried, and a round starts cooler. */
    private static final double CHEAP_STEPS = 200;

    /** The colony looks at a round this many times. */
    private static final int LOOKS = 8;

    /** A round ends at this share of the temperature at which the earlier ones last gained, and within a range of its start. */
    private static final double BELOW_FREEZING = 0.8;

    private static final double COLDEST = 0.04;
    private static final double WARMEST = 0.5;

    /** The thresholds of acceptance at a temperature of 1. */
    private static final double[] THRESHOLDS = IntStream.range(0, 4096)
            .mapToDouble(i -> -StrictMath.log((i + 0.5) / 4096))
            .toArray();

    private final double[] rises = new double[SAMPLES];
    private final double boost;
    private int sampled;
    private long start;
    private long length;
    private long resumed;
    private double progress;
    private double hot;
    private double heat = 1;
    private int looks;
    private double cold = 0.12;
    private double temperature;
    private double lowest;
    private double frozeAt;

    /** The first round takes this many steps. Each starts {@code boost} times as hot as usual. */
    Cooling(long steps, double boost) {
        this.boost = boost;
        length = steps;
    }

    /** After the first descent, rounds are at least as long as the last of those that take so many steps in all. */
    void resume(long steps) {
        resumed = (long) ((GROWTH - 1) / GROWTH * (double) steps);
    }

    void begin(long steps) {
        start = steps;
        sampled = 0;
        looks = 0;
        lowest = Double.POSITIVE_INFINITY;
        advance(steps);
    }

    /** Sets the temperature for the steps so far, and tells whether the round goes on. */
    boolean advance(long steps) {
        progress = (double) (steps - start) / (double) length;
        temperature = progress >= 1 ? 0 : hot * boost * heat * StrictMath.pow(cold / boost / heat, progress);
        return sampled < SAMPLES && progress < 1 + LONGEST_SAMPLING;
    }

    /** Sets the colony's factor of the temperature. */
    void heat(double factor) {
        heat = factor;
    }

    /** Returns how far the round is, from 0 to 1. */
    double progress() {
        return Math.min(1, progress);
    }

    /** Tells, once each time, that another part of a round with a temperature has passed. */
    boolean isDueForLook() {
        int due = (int) (LOOKS * progress());
        boolean passed = due > looks && hot > 0;
        looks = due;
        return passed;
    }

    double temperature() {
        return temperature;
    }

    /** Draws how much more a move may cost and still be kept. */
    double threshold(Dice dice) {
        return temperature * THRESHOLDS[dice.below(THRESHOLDS.length)];
    }

    /** Returns about what a cheap worsening move costs. */
    double scale() {
        return hot;
    }

    boolean isLate() {
        return progress > 0.25;
    }

    /** Tells whether the round has cooled, and wants to hear of worsening moves. */
    boolean isSampling() {
        return progress >= 1 + LONGEST_SAMPLING / 8 && sampled < SAMPLES;
    }

    void sample(double rise) {
        rises[sampled++] = rise;
    }

    /** Hears the cost of a state that keeps all rules. */
    void visit(double cost) {
        if (cost < lowest && isLate()) {
            lowest = cost;
            frozeAt = temperature > 0 ? temperature : frozeAt;
        }
    }

    /** Returns the lowest cost that the round has visited since it was under way. */
    double lowest() {
        return lowest;
    }

    void end(double stepsPerMove) {
        if (hot > 0 && lowest < Double.POSITIVE_INFINITY) {
            cold = Math.sqrt(cold * Math.max(COLDEST, Math.min(WARMEST, BELOW_FREEZING * frozeAt / hot)));
        }
        if (sampled > 0) {
            Arrays.sort(rises, 0, sampled);
            double measured =
                    HEAT * rises[(int) (QUANTILE * sampled)] * Math.min(1, Math.sqrt(CHEAP_STEPS / stepsPerMove));
            hot = hot == 0 ? measured : Math.sqrt(hot * measured);
        }
        length = Math.max((long) (GROWTH * (double) length), resumed);
    }
}
