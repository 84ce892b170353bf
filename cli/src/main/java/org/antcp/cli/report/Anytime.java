package org.antcp.cli.report;

import java.util.List;
import org.antcp.cli.io.Durations;
import org.antcp.cli.io.Scale;
import org.antcp.parallel.Result;
import org.jspecify.annotations.Nullable;

/** How a run's best improved with the number of ants. Values are to be minimised. */
final class Anytime {
    private static final int MOST_POINTS = 2048;

    private final EvenSample<List<Number>> points = new EvenSample<>(MOST_POINTS);
    private @Nullable Result pending;
    private final boolean bySize;
    private final Scale scale;
    private long ants;

    Anytime(boolean bySize, Scale scale) {
        this.scale = bySize ? Scale.WHOLE : scale;
        this.bySize = bySize;
    }

    /** Of the improvements that fall on one number of ants, only the last counts. */
    void improved(Result better) {
        if (bySize || better.hasSolution()) {
            if (better.ants() > ants) {
                flush();
            }
            pending = better;
            ants = Math.max(Math.max(1, ants), better.ants());
        }
    }

    private void flush() {
        Result last = pending;
        if (last != null) {
            long value = bySize
                    ? last.variables() - last.assigned()
                    : last.objective().orElse(0);
            points.add(List.of(ants, value, Durations.seconds(last.time())));
        }
    }

    /** Returns the ants, the value and the seconds of each point, the last of which is the end of the run. */
    List<List<Number>> finish(Result result, boolean maximises) {
        improved(result);
        flush();
        return points.items().stream()
                .map(point -> List.of(
                        point.get(0),
                        scale.shown(
                                (maximises && !bySize ? -1 : 1) * point.get(1).longValue()),
                        point.get(2)))
                .toList();
    }
}
