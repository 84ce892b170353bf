package org.antcp.cli.report;

import java.util.LinkedHashMap;
import java.util.Map;
import org.antcp.cli.io.Durations;
import org.antcp.cli.io.Json;
import org.antcp.cli.io.Scale;
import org.antcp.cli.results.ResultJson;
import org.antcp.parallel.Result;

/** Who had the work as a run went on, how its bound moved, and who found each improvement. A run of any length takes bounded room. */
final class SearcherHistory {
    /** The page joins these into fewer intervals still. */
    private static final int MOST_MOMENTS = 512;

    private static final int MOST_IMPROVEMENTS = 2048;

    private final EvenSample<Json.Fields> work = new EvenSample<>(MOST_MOMENTS);
    private final EvenSample<Json.Fields> improvements = new EvenSample<>(MOST_IMPROVEMENTS);
    private final Scale scale;
    private double lastSeconds;
    private long lastWork;

    SearcherHistory(Scale scale) {
        this.scale = scale;
    }

    /** Notes the work so far. An improvement bears the time at which it was found, and so may come out of order. */
    void progressed(Result soFar) {
        Map<String, Long> byName = new LinkedHashMap<>();
        soFar.searchers().forEach(searcher -> byName.put(searcher.name(), searcher.work()));
        long all = byName.values().stream().mapToLong(Long::longValue).sum();
        double seconds = Durations.seconds(soFar.time());
        if (seconds > lastSeconds && all > lastWork) {
            work.add(Json.object()
                    .with("seconds", seconds)
                    .with("work", byName)
                    .with("objective", scale.shown(soFar.objective()))
                    .with("bound", scale.shown(soFar.bound())));
            lastSeconds = seconds;
            lastWork = all;
        }
    }

    void improved(Result better) {
        progressed(better);
        better.foundBy()
                .ifPresent(name -> improvements.add(Json.object()
                        .with("seconds", Durations.seconds(better.timeToBest()))
                        .with("objective", scale.shown(better.objective()))
                        .with("by", name)));
    }

    /** Returns the fields of a run's details, once it has ended. */
    Json.Fields finish(Result result) {
        progressed(result);
        return Json.object()
                .with("searchers", ResultJson.searchers(result))
                .with("workSoFar", work.items())
                .with("improvements", improvements.items());
    }
}
