package org.antcp.carseq.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Maximises a concave function from its values and subgradients, by the proximal bundle method: cutting planes, and a
 * quadratic penalty that keeps the next point near the best one. It only proposes points, so its rounding is harmless.
 */
final class Bundle {
    private static final int MOST_CUTS = 256;
    private static final int MOST_EXCHANGES = 4000;

    /** A step moves the centre if it gains this share of what the planes promised. */
    private static final double SERIOUS = 0.05;

    /** Subgradients count tens of cars, and prices are near one violation. */
    private static final double FIRST_STEP = 0.01;

    private static final double LONGEST_STEP = 10;
    private static final double TOLERANCE = 0.002;

    private final List<double[]> slopes = new ArrayList<>();
    /** How far each plane lies above the function at the centre. */
    private final double[] errors = new double[MOST_CUTS];

    private final double[] weights = new double[MOST_CUTS];
    private final double[][] products = new double[MOST_CUTS][];
    private double[] centre;
    private double centreValue = Double.NEGATIVE_INFINITY;
    private double stepSize = FIRST_STEP;
    private double promised = Double.POSITIVE_INFINITY;

    Bundle(int dimensions) {
        centre = new double[dimensions];
    }

    /** Tells whether the top is reached, or there is no room for another plane. */
    boolean isDone() {
        return promised < TOLERANCE || slopes.size() == MOST_CUTS;
    }

    /** Takes the function's value and a subgradient at a point, and proposes the next point. */
    double[] next(double[] point, double value, double[] slope) {
        int added = slopes.size();
        slopes.add(slope);
        products[added] = new double[MOST_CUTS];
        for (int k = 0; k <= added; k++) {
            products[added][k] = dot(slope, slopes.get(k));
            products[k][added] = products[added][k];
        }
        double gain = value - centreValue;
        double[] step = point.clone();
        Arrays.setAll(step, i -> point[i] - centre[i]);
        if (added == 0 || gain >= SERIOUS * promised) {
            for (int k = 0; k < added; k++) {
                errors[k] += dot(slopes.get(k), step) - gain;
            }
            stepSize *= added > 0 && gain >= promised / 2 ? 2 : 1;
            centre = point;
            centreValue = value;
        } else {
            errors[added] = gain - dot(slope, step);
        }
        weights[added] = added == 0 ? 1 : 0;
        double[] proposal = propose();
        // A small promise may only mean a short step. It means the top once a long step promises no more.
        while (promised < TOLERANCE && stepSize < LONGEST_STEP) {
            stepSize *= 4;
            proposal = propose();
        }
        return proposal;
    }

    private double[] propose() {
        double[] heights = weighPlanes();
        promised = 0;
        double[] point = centre.clone();
        for (int k = 0; k < slopes.size(); k++) {
            promised += weights[k] * heights[k];
            for (int i = 0; i < point.length; i++) {
                point[i] += stepSize * weights[k] * slopes.get(k)[i];
            }
        }
        return point;
    }

    /**
     * Solves the dual of the step's quadratic programme: weight moves from the highest plane in use to the lowest plane
     * until they are level. Returns each plane's height at the resulting point.
     */
    private double[] weighPlanes() {
        int count = slopes.size();
        double[] heights = new double[count];
        Arrays.setAll(heights, k -> errors[k] + stepSize * dot(weights, products[k]));
        for (int exchange = 0; exchange < MOST_EXCHANGES; exchange++) {
            int low = 0;
            int high = -1;
            for (int k = 0; k < count; k++) {
                low = heights[k] < heights[low] ? k : low;
                high = weights[k] > 0 && (high < 0 || heights[k] > heights[high]) ? k : high;
            }
            double gap = heights[high] - heights[low];
            if (gap <= 1e-6 + 0.01 * heights[low]) {
                break;
            }
            double curvature = stepSize * (products[low][low] + products[high][high] - 2 * products[low][high]);
            double moved = curvature > 0 ? Math.min(weights[high], gap / curvature) : weights[high];
            weights[high] -= moved;
            weights[low] += moved;
            for (int k = 0; k < count; k++) {
                heights[k] += stepSize * moved * (products[low][k] - products[high][k]);
            }
        }
        return heights;
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }
}
