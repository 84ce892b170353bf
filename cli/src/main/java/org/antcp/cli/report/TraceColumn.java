package org.antcp.cli.report;

import java.time.Duration;
import org.antcp.cli.io.Durations;
import org.antcp.cli.io.Scale;
import org.antcp.cli.io.Terminal;
import org.antcp.colony.Observation;

/** The columns of a trace, in order. Scripts rely on their headings: add to them, never rename. */
public enum TraceColumn {
    CYCLE,
    COLONY,
    SECONDS,
    BEST,
    ALPHA,
    RHO,
    SIMILARITY,
    RESAMPLING,
    RECENT_RESAMPLING,
    ASSIGNED,
    MEAN_ASSIGNED,
    RESTARTS;

    @SuppressWarnings("EnumOrdinal") // The order of the constants is the order of the columns.
    public int index() {
        return ordinal();
    }

    String heading() {
        return Terminal.word(this);
    }

    /** Tells whether a trace must have this column. */
    boolean isRequired() {
        return compareTo(RESAMPLING) <= 0;
    }

    /** Returns one row. Where there is nothing to optimise, progress is the number of assigned variables. */
    static double[] row(Observation seen, Duration time, boolean bySize, Scale scale) {
        double objective = seen.objective().isPresent()
                ? scale.shown(seen.objective().getAsLong()).doubleValue()
                : Double.NaN;
        return new double[] {
            seen.cycle(),
            seen.colony(),
            Durations.seconds(time),
            bySize ? seen.bestSize() : objective,
            seen.parameters().alpha(),
            seen.parameters().rho(),
            seen.similarity(),
            seen.resampling(),
            seen.recentResampling(),
            seen.bestSize(),
            seen.meanSize(),
            seen.restarts()
        };
    }
}
