package org.antcp.cli.control;

import java.util.List;
import org.antcp.cli.io.Json;
import org.antcp.cli.io.Scale;
import org.antcp.colony.DaemonState;
import org.antcp.colony.Observation;
import org.antcp.parallel.Episode;
import org.antcp.parallel.Result;

/** An observation as JSON. It holds no time, so the same replies give the same lines. Scripts rely on its names. */
public record Observed(Json.Fields fields, List<Json.Fields> colonies) {
    /** {@code bySize} tells whether progress is the number of assigned variables. */
    public static Observed of(Episode episode, String goal, boolean bySize, Scale scale) {
        Result soFar = episode.result();
        List<Json.Fields> colonies = episode.lastObservations().stream()
                .map(seen -> colony(seen, bySize, scale))
                .toList();
        return new Observed(
                Json.object()
                        .with("cycle", soFar.cycles())
                        .with("colonies", colonies)
                        .with("goal", goal)
                        .with("objective", scale.shown(soFar.objective()))
                        .with("bound", scale.shown(soFar.bound()))
                        .with("assigned", soFar.assigned())
                        .with("variables", soFar.variables())
                        .with("ants", soFar.ants()),
                colonies);
    }

    private static Json.Fields colony(Observation seen, boolean bySize, Scale scale) {
        return Json.object()
                .with("alpha", seen.parameters().alpha())
                .with("rho", seen.parameters().rho())
                .with("similarity", seen.similarity())
                .with("resampling", seen.resampling())
                .with("best", bySize ? Integer.valueOf(seen.bestSize()) : scale.shown(seen.objective()))
                .with("recentResampling", seen.recentResampling())
                .with("stagnantCycles", seen.stagnantCycles())
                .with("restarts", seen.restarts())
                .with("objective", scale.shown(seen.objective()))
                .with("variables", seen.variables())
                .with("bestSize", seen.bestSize())
                .with("meanSize", seen.meanSize())
                .with("colony", seen.colony())
                .with("cycle", seen.cycle())
                .with("entropy", seen.entropy())
                .with("daemon", seen.daemon().map(Observed::daemon).orElse(null));
    }

    private static Json.Fields daemon(DaemonState state) {
        return Json.object()
                .with("rounds", state.rounds())
                .with("progress", state.progress())
                .with("temperature", state.temperature())
                .with("share", state.share());
    }
}
