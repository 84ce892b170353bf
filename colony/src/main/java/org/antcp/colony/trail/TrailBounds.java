package org.antcp.colony.trail;

/**
 * The bounds of the MAX-MIN Ant System.
 *
 * @param min τmin, above 0
 * @param max τmax, at least τmin
 */
public record TrailBounds(double min, double max) {
    /** Checks the ranges. */
    public TrailBounds {
        if (!(min > 0 && min <= max && max < 1e100)) {
            throw new IllegalArgumentException("tau-min is " + min + " and tau-max is " + max
                    + ", but 0 < tau-min <= tau-max < 1e100 must hold; the paper uses 0.01 and 10");
        }
    }
}
