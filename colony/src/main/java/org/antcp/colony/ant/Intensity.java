package org.antcp.colony.ant;

/**
 * What α means to the searchers that do not build from the trails alone. For all of them a higher α intensifies.
 * The effect is bounded, so that no supervisor can stop a searcher from working.
 */
public final class Intensity {
    private static final double LEAST_ALPHA = 0.5;
    private static final double MOST_ALPHA = 4;

    /** At this α an anneal has the temperatures that it has measured. Too hot costs less than too cool. */
    private static final double NEUTRAL_ALPHA = 3;

    private Intensity() {}

    /** Returns the factor of the temperature at which a round of an anneal starts: from 2.4 down to 0.9. */
    public static double heat(double alpha) {
        return Math.sqrt(NEUTRAL_ALPHA / bounded(alpha));
    }

    /** Returns the odds with which an ant should be able to search its fragment to the end. Higher odds mean smaller fragments. */
    static double odds(double alpha) {
        return Math.sqrt(bounded(alpha));
    }

    private static double bounded(double alpha) {
        return Math.max(LEAST_ALPHA, Math.min(MOST_ALPHA, alpha));
    }
}
