package org.antcp.carseq;

import java.util.List;

/**
 * What a real plant's day adds to an {@link Instance}. Under these rules windows reach back into the previous day and
 * run on past the end of this one, and violations are counted in {@link Measure#EXCESS}.
 *
 * @param weights what one car in excess costs, for each option; 0 if the option does not count
 * @param colourWeight what one change of colour costs
 * @param batchLimit the most consecutive cars of one colour; a hard rule, in which the previous day does not count
 * @param previous the previous day's last cars, in order; only their options and colours matter
 */
public record PlantRules(List<Integer> weights, int colourWeight, int batchLimit, List<CarClass> previous) {
    /** Checks the ranges and copies the lists. */
    public PlantRules {
        weights = List.copyOf(weights);
        previous = List.copyOf(previous);
        if (batchLimit < 1 || colourWeight < 0 || weights.stream().anyMatch(weight -> weight < 0)) {
            throw new IllegalArgumentException("the batch limit must be 1 or more, and no weight may be negative");
        }
    }
}
