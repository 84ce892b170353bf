package org.antcp.cli;

import java.util.List;
import org.antcp.carseq.Measure;
import org.antcp.carseq.Score;
import org.antcp.engine.StandardOrder;
import org.antcp.parallel.Result;
import org.antcp.parallel.Settings;
import org.antcp.parallel.Status;

/** A result as one line of JSON. Scripts and saved files rely on these names: add to them, never rename. */
final class ResultJson {
    static final int FORMAT_VERSION = 1;

    private ResultJson() {}

    static String of(Answer answer) {
        return Json.write(fields(answer)) + "\n";
    }

    /** Returns the line of a run that could not be made. */
    static Json.Fields error(String instance, String text) {
        return Json.object()
                .with("formatVersion", FORMAT_VERSION)
                .with("instance", instance)
                .with("status", "ERROR")
                .with("error", text);
    }

    static Json.Fields fields(Answer answer) {
        Result result = answer.result();
        Input.Sequence sequence = answer.sequence();
        return Json.object()
                .with("formatVersion", FORMAT_VERSION)
                .with("instance", answer.instance().name())
                .with("status", result.status().name())
                .with("objective", result.objective())
                .with("bound", result.bound())
                .with("solution", sequence == null ? null : sequence.cars())
                .with("objectives", sequence == null ? null : parts(answer.input(), sequence.score()))
                .with("overloads", sequence == null ? null : overloads(sequence.score()))
                .with(
                        "reason",
                        result.status() == Status.INFEASIBLE ? answer.input().infeasibility() : null)
                .with("assigned", result.assigned())
                .with("variables", answer.instance().cars())
                .with("seed", result.settings().seed())
                .with("threads", result.settings().threads())
                .with("cycles", result.cycles())
                .with("ants", result.ants())
                .with("decisions", result.decisions())
                .with("seconds", Durations.seconds(result.time()))
                .with("secondsToBest", Durations.seconds(result.timeToBest()))
                .with("stoppedBy", result.stoppedBy().name())
                .with(
                        "settings",
                        settings(
                                result.settings(),
                                answer.options(),
                                answer.options().isStrict(answer.input()),
                                answer.instance().measure()));
    }

    static List<Json.Fields> parts(Input input, Score score) {
        return input.parts(score).stream()
                .map(part -> Json.object()
                        .with("name", part.name())
                        .with("value", part.value())
                        .with("plantOrder", part.plantOrder()))
                .toList();
    }

    /** Options and positions count from 1, as in everything that the command shows. */
    static List<Json.Fields> overloads(Score score) {
        return score.overloads().stream()
                .map(overload -> Json.object()
                        .with("option", overload.option() + 1)
                        .with("first", overload.first() + 1)
                        .with("last", overload.last() + 1)
                        .with("excess", overload.excess()))
                .toList();
    }

    static Json.Fields settings(Settings settings, RunOptions options, boolean strict, Measure measure) {
        return Json.object()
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
                .with("target", settings.target())
                .with("strict", strict)
                .with("measure", Terminal.word(measure));
    }
}
