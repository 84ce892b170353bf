package org.antcp.cli.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.HdrHistogram.Histogram;
import org.antcp.carseq.CarClass;
import org.antcp.carseq.Instance;
import org.antcp.carseq.Score;
import org.antcp.cli.inputs.CarInput;
import org.antcp.cli.inputs.CarScores;
import org.antcp.cli.inputs.DayInput;
import org.antcp.cli.inputs.Input;
import org.antcp.cli.inputs.ModelParts;
import org.antcp.cli.inputs.Verdict;
import org.antcp.cli.io.Durations;
import org.antcp.cli.io.Json;
import org.antcp.cli.options.Ablation;
import org.antcp.cli.results.Answer;
import org.antcp.cli.results.CarAnswer;
import org.antcp.cli.results.ModelFileAnswer;
import org.antcp.cli.results.ResultJson;
import org.antcp.formats.ModelAnswer;
import org.antcp.parallel.Diagnostics;
import org.antcp.parallel.Result;

/** What a report shows of a run beside its trace. */
final class RunDetails {
    private static final List<Double> PERCENTILES = List.of(0.0, 50.0, 90.0, 99.0, 99.9, 100.0);

    private RunDetails() {}

    static Json.Fields of(Answer answer, Diagnostics diagnostics) {
        Result result = answer.result();

        return Json.object()
                .with("formatVersion", Json.FORMAT_VERSION)
                .with("instance", answer.input().name())
                .with("kind", answer instanceof CarAnswer ? "cars" : "model")
                .with("status", answer.status().name())
                .with("objective", answer.input().scale().shown(answer.objective()))
                .with("bound", answer.input().scale().shown(answer.bound()))
                .with("goal", answer.input().goal())
                .with("bySize", answer.input().progressesBySize(answer.options()))
                .with("assigned", answer.assigned())
                .with("variables", answer.variables())
                .with("seed", result.settings().seed())
                .with("threads", result.settings().threads())
                .with("settings", ResultJson.settings(answer))
                .with("seconds", Durations.seconds(result.time()))
                .with("cycles", result.cycles())
                .with("ants", result.ants())
                .with("without", Ablation.leftOut(result.settings()))
                .with("percentiles", PERCENTILES)
                .with("cycleMicros", percentiles(diagnostics.cycleMicros()))
                .with("assignmentSizes", percentiles(diagnostics.assignmentSizes()))
                .with("tauMin", result.settings().tauMin())
                .with("tauMax", result.settings().tauMax())
                .with(
                        "trails",
                        IntStream.range(0, diagnostics.colonies())
                                .mapToObj(colony -> rounded(diagnostics.trails(colony)))
                                .toList())
                .with(
                        answer instanceof ModelFileAnswer model
                                ? drawn(model.checked())
                                : Json.object().with("resources", null))
                .with(
                        "reason",
                        answer instanceof CarAnswer cars ? cars.obstacle().orElse(null) : null)
                .with(
                        answer instanceof CarAnswer cars && cars.sequence() != null
                                ? drawn(cars.input(), cars.sequence())
                                : Json.object().with("line", null));
    }

    static Json.Fields ofCheck(Input input, Verdict verdict) {
        return Json.object()
                .with("faults", verdict.faults())
                .with("objective", input.scale().shown(verdict.objective()))
                .with(verdict.cars().map(cars -> drawn((CarInput) input, cars)).orElseGet(Json::object))
                .with(verdict.model().map(RunDetails::drawn).orElseGet(Json::object));
    }

    private static Json.Fields drawn(ModelAnswer answer) {
        return ModelParts.fields(answer).with("resources", resources(answer));
    }

    /** A task is a list and not an object, as there may be very many. */
    private static List<Json.Fields> resources(ModelAnswer answer) {
        return answer.resources().stream()
                .map(resource -> Json.object()
                        .with("capacity", resource.capacity())
                        .with(
                                "tasks",
                                resource.tasks().stream()
                                        .map(task -> List.of(task.name(), task.start(), task.length(), task.height()))
                                        .toList()))
                .toList();
    }

    private static Json.Fields drawn(CarInput input, CarInput.Sequence sequence) {
        Json.Fields fields = Json.object().with("line", line(input, sequence.classes(), sequence.score()));
        return input instanceof DayInput day ? fields.with("plan", PlanDetails.of(day, sequence)) : fields;
    }

    /** Returns a 1 for each car that has an option, and a 0 for each other. */
    static String marks(List<CarClass> cars, int option) {
        return cars.stream().map(car -> car.has(option) ? "1" : "0").collect(Collectors.joining());
    }

    private static List<Long> percentiles(Histogram histogram) {
        return PERCENTILES.stream().map(histogram::getValueAtPercentile).toList();
    }

    private static List<List<Double>> rounded(double[][] trails) {
        MathContext digits = new MathContext(3);
        return Arrays.stream(trails)
                .map(row -> Arrays.stream(row)
                        .mapToObj(tau -> Double.isNaN(tau) ? tau : new BigDecimal(tau, digits).doubleValue())
                        .toList())
                .toList();
    }

    private static Json.Fields line(CarInput input, List<CarClass> cars, Score score) {
        Instance instance = input.instance();
        List<Json.Fields> options = IntStream.range(0, instance.ratios().size())
                .mapToObj(option -> Json.object()
                        .with("name", input.optionName(option))
                        .with("ratio", instance.ratios().get(option).toString())
                        .with("cars", marks(cars, option)))
                .toList();
        return Json.object()
                .with("cars", cars.size())
                .with("options", options)
                .with("colourNames", input.colours())
                .with(
                        "colours",
                        input.colours().isEmpty()
                                ? null
                                : cars.stream().map(CarClass::colour).toList())
                .with("objectives", CarScores.parts(input, score))
                .with("overloads", CarScores.overloads(score));
    }
}
