package org.antcp.bench;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;

/** The few statistics that the benchmarks report. */
public final class Statistics {
    private static final int RESAMPLES = 10_000;

    private Statistics() {}

    /** Returns the median; of an even number of values, the higher of the middle two. */
    public static double median(double... values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    public static double mean(double... values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    public static double geometricMean(double... values) {
        return Math.exp(mean(Arrays.stream(values).map(Math::log).toArray()));
    }

    /** Returns each score's rank, 1 for the lowest. Equal scores share the mean of their ranks. */
    public static double[] ranks(double... scores) {
        return Arrays.stream(scores)
                .map(own -> 0.5
                        + Arrays.stream(scores)
                                .map(other -> other < own ? 1 : other == own ? 0.5 : 0)
                                .sum())
                .toArray();
    }

    /** Returns the 95% percentile bootstrap interval of a mean. */
    public static double[] interval(double... values) {
        Random random = new Random(1);
        double[] means = DoubleStream.generate(() -> random.ints(values.length, 0, values.length)
                        .mapToDouble(i -> values[i])
                        .average()
                        .orElseThrow())
                .limit(RESAMPLES)
                .sorted()
                .toArray();
        return new double[] {means[RESAMPLES / 40], means[RESAMPLES - 1 - RESAMPLES / 40]};
    }
}
