package org.antcp.cli.results;

import java.util.List;
import java.util.stream.Stream;
import org.antcp.carseq.Filtering;
import org.antcp.carseq.Measure;
import org.antcp.cli.inputs.CarInput;
import org.antcp.cli.io.Durations;
import org.antcp.cli.io.Json;
import org.antcp.cli.io.Terminal;
import org.antcp.cli.options.Ablation;
import org.antcp.cli.options.RunOptions;
import org.antcp.cli.options.SolverOptions;
import org.antcp.engine.StandardOrder;
import org.antcp.parallel.Result;
import org.antcp.parallel.Settings;

/** A result as one line of JSON. Scripts and saved files rely on these names: add to them, never rename. */
public final class ResultJson {
    private ResultJson() {}

    public static String of(Answer answer) {
        return Json.write(fields(answer)) + "\n";
    }

    /** Returns the line of a run that could not be made. */
    public static Json.Fields error(String instance, String text) {
        return Json.object()
                .with("formatVersion", Json.FORMAT_VERSION)
                .with("instance", instance)
                .with("status", "ERROR")
                .with("error", text);
    }

    public static Json.Fields fields(Answer answer) {
        Result result = answer.result();
        return Json.object()
                .with("formatVersion", Json.FORMAT_VERSION)
                .with("instance", answer.input().name())
                .with("status", answer.status().name())
                .with("goal", answer.input().goal())
                .with("objective", answer.input().scale().shown(answer.objective()))
                .with("bound", answer.input().scale().shown(answer.bound()))
                .with(
                        "gap",
                        answer.gap().isPresent() ? Double.valueOf(answer.gap().getAsDouble()) : null)
                .with("solution", answer.solution())
                .with(answer.fields())
                .with(answer.input().readingFields())
                .with(
                        "notes",
                        Stream.concat(answer.input().readingNotes().stream(), result.notes().stream())
                                .toList())
                .with("assigned", answer.assigned())
                .with("variables", answer.variables())
                .with("seed", result.settings().seed())
                .with("threads", result.settings().threads())
                .with("cycles", result.cycles())
                .with("ants", result.ants())
                .with("decisions", result.decisions())
                .with("searchers", searchers(result))
                .with("seconds", Durations.seconds(result.time()))
                .with("secondsToBest", Durations.seconds(result.timeToBest()))
                .with("stoppedBy", result.stoppedBy().name())
                .with("settings", settings(answer));
    }

    public static Json.Fields settings(Answer answer) {
        return settings(
                answer.result().settings(),
                answer.options(),
                answer.input().isStrict(answer.options()),
                answer.input() instanceof CarInput cars ? cars.instance().measure() : Measure.WINDOWS);
    }

    public static List<Json.Fields> searchers(Result result) {
        return result.searchers().stream()
                .map(searcher -> Json.object()
                        .with("name", searcher.name())
                        .with("share", searcher.share())
                        .with("work", searcher.work())
                        .with("solutions", searcher.solutions())
                        .with("improvements", searcher.improvements()))
                .toList();
    }

    public static Json.Fields settings(Settings settings, RunOptions options, boolean strict, Measure measure) {
        Json.Fields fields = Json.object()
                .with("preset", Terminal.word(settings.preset()))
                .with("colonies", settings.colonies())
                .with("ants", settings.ants())
                .with("alpha", settings.parameters().alpha())
                .with("beta", settings.beta())
                .with("rho", settings.parameters().rho())
                .with("tauMin", settings.tauMin())
                .with("tauMax", settings.tauMax())
                .with("supervisor", options.solver.supervisorName())
                .with("heuristic", Terminal.word(options.rates))
                .with("migration", Terminal.word(settings.migration()))
                .with("migrationPeriod", settings.migrationPeriod())
                .with(
                        "order",
                        settings.variableOrder().orElse(null) instanceof StandardOrder order
                                ? SolverOptions.OrderName.of(order)
                                : null)
                .with("timeLimit", settings.timeLimit().map(Durations::seconds).orElse(null))
                .with("cycles", settings.cycles())
                .with("target", options.solver.target)
                .with("strict", strict)
                .with("measure", Terminal.word(measure))
                .with("without", Ablation.leftOut(settings));
        // These fields are part of a run's identity in a batch, so a new one must not change that of a stored run.
        fields = settings.gap().isEmpty()
                ? fields
                : fields.with("gap", settings.gap().getAsDouble());
        fields = options.filtering != Filtering.WINDOWS
                ? fields.with("filtering", Terminal.word(options.filtering))
                : fields;
        fields = options.scoring.freeze == null ? fields : fields.with("freeze", options.scoring.freeze);
        fields = options.scoring.maxMoved == null ? fields : fields.with("maxMoved", options.scoring.maxMoved);
        fields = options.scoring.maxChanged == null ? fields : fields.with("maxChanged", options.scoring.maxChanged);
        return options.scoring.day == null ? fields : fields.with("day", options.scoring.day.strip());
    }
}
