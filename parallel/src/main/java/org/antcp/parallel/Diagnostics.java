package org.antcp.parallel;

import java.util.Arrays;
import java.util.List;
import org.HdrHistogram.Histogram;
import org.antcp.parallel.loop.EventQueue;

/** What a finished run looked like inside. Immutable: every method returns a copy. */
public final class Diagnostics {
    private final Histogram cycleMicros;
    private final Histogram assignmentSizes;
    private final List<double[][]> trails;

    Diagnostics(EventQueue events, List<double[][]> trails) {
        cycleMicros = events.cycleMicros().copy();
        assignmentSizes = events.assignmentSizes().copy();
        this.trails = trails;
    }

    /** Returns the time from each cycle's end to the next, in microseconds. */
    public Histogram cycleMicros() {
        return cycleMicros.copy();
    }

    /** Returns the size of every ant's assignment. */
    public Histogram assignmentSizes() {
        return assignmentSizes.copy();
    }

    /** Returns the number of colonies that have trails: 0 if the run ended within its first cycle. */
    public int colonies() {
        return trails.size();
    }

    /**
     * Returns a colony's last trails τ, indexed by variable and then by value. Of more than 400 variables an even sample
     * is taken; more than 64 values are merged into bands that show their strongest trail. NaN lies outside a domain.
     */
    public double[][] trails(int colony) {
        return Arrays.stream(trails.get(colony)).map(double[]::clone).toArray(double[][]::new);
    }
}
