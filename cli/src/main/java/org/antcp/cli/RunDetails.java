package org.antcp.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.HdrHistogram.Histogram;
import org.antcp.carseq.CarClass;
import org.antcp.carseq.Instance;
import org.antcp.parallel.Diagnostics;
import org.antcp.parallel.Result;

/** What a report shows of a run beside its trace. */
final class RunDetails {
    private static final List<Double> PERCENTILES = List.of(0.0, 50.0, 90.0, 99.0, 99.9, 100.0);

    private RunDetails() {}

    static Json.Fields of(Answer answer, Diagnostics diagnostics) {
        Result result = answer.result();
        Answer.Checked checked = answer.checked();
        return Json.object()
                .with("formatVersion", ResultJson.FORMAT_VERSION)
                .with("instance", answer.instance().name())
                .with("status", result.status().name())
                .with("strict", answer.strict())
                .with("objective", result.objective())
                .with("bound", result.bound())
                .with("seconds", Durations.seconds(result.time()))
                .with("cycles", result.cycles())
                .with("ants", result.ants())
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
                .with("line", checked == null ? null : line(answer.instance(), checked));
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

    private static Json.Fields line(Instance instance, Answer.Checked checked) {
        Map<Integer, CarClass> byNumber = new HashMap<>();
        instance.classes().forEach(one -> byNumber.put(one.number(), one));
        List<CarClass> cars =
                Arrays.stream(checked.sequence).mapToObj(byNumber::get).toList();
        List<Json.Fields> options = IntStream.range(0, instance.ratios().size())
                .mapToObj(option -> Json.object()
                        .with("name", "option " + (option + 1))
                        .with("ratio", instance.ratios().get(option).toString())
                        .with(
                                "cars",
                                cars.stream()
                                        .map(car -> car.has(option) ? "1" : "0")
                                        .collect(Collectors.joining())))
                .toList();
        return Json.object()
                .with("cars", cars.size())
                .with("options", options)
                .with("overloads", ResultJson.overloads(checked.score));
    }
}
