package org.antcp.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.antcp.carseq.Instance;
import org.antcp.carseq.Overload;
import org.antcp.carseq.Score;
import org.antcp.parallel.Result;
import org.antcp.parallel.StopReason;

/** A result for people to read. */
final class ResultText {
    private static final int LINE_WIDTH = 80;
    private static final int STRETCHES_SHOWN = 6;

    private ResultText() {}

    static String of(Answer answer) {
        Result result = answer.result();
        Instance instance = answer.instance();
        StringBuilder text = new StringBuilder();
        field(
                text,
                "Instance",
                instance.name() + ": " + count(instance.cars(), "car") + ", "
                        + count(instance.ratios().size(), "option") + ", "
                        + count(instance.classes().size(), "class"));
        field(text, "Status", result.status() + ": " + meaning(answer));
        field(
                text,
                "Search",
                String.format(
                        Locale.ROOT,
                        "%.2f s on %s, best at %.2f s; %s, %s; stopped by %s",
                        Durations.seconds(result.time()),
                        count(result.settings().threads(), "thread"),
                        Durations.seconds(result.timeToBest()),
                        count(result.cycles(), "cycle"),
                        count(result.ants(), "ant"),
                        reason(result.stoppedBy())));
        Input.Sequence sequence = answer.sequence();
        if (sequence != null) {
            details(text, answer.input(), sequence.score());
            List<String> cars = sequence.cars().stream().map(String::valueOf).toList();
            int width = cars.stream().mapToInt(String::length).max().orElse(1);
            int perLine = Math.max(1, Math.min(25, LINE_WIDTH / (width + 1)));
            for (int from = 0; from < cars.size(); from += perLine) {
                field(
                        text,
                        from == 0 ? "Sequence" : "",
                        cars.subList(from, Math.min(from + perLine, cars.size())).stream()
                                .map(car -> " ".repeat(width - car.length()) + car)
                                .collect(Collectors.joining(" ")));
            }
        }
        return text.toString();
    }

    private static String meaning(Answer answer) {
        Result result = answer.result();
        long objective = result.objective().orElse(0);
        return switch (result.status()) {
            case INFEASIBLE -> answer.input().infeasibility();
            case UNKNOWN ->
                "no sequence yet; at most " + result.assigned() + " of "
                        + answer.instance().cars() + " cars were placed";
            case OPTIMAL -> answer.input().describe(objective) + (objective == 0 ? "" : ", and no sequence is better");
            case FEASIBLE ->
                answer.input().describe(objective) + "; the lower bound is "
                        + result.bound().orElseThrow();
        };
    }

    private static String reason(StopReason reason) {
        return switch (reason) {
            case TIME -> "the time limit";
            case CYCLES -> "the limit on cycles";
            case CANCELLED, INTERRUPTED -> "an interrupt";
            default -> "the " + Terminal.word(reason);
        };
    }

    /** Adds a score's parts, and a line for each overloaded option with its windows joined into stretches. */
    static void details(StringBuilder text, Input input, Score score) {
        List<Input.Part> parts = input.parts(score);
        if (!parts.isEmpty()) {
            field(text, "Objectives", String.format("%-15s %13s %13s", "", "this sequence", "plant's order"));
        }
        for (Input.Part part : parts) {
            field(
                    text,
                    "",
                    String.format(
                            Locale.ROOT,
                            "%-15s %,13d %,13d",
                            part.name().replace('_', ' '),
                            part.value(),
                            part.plantOrder()));
        }
        String label = "Overloads";
        for (Map.Entry<Integer, List<int[]>> option :
                stretches(score, input.instance().cars()).entrySet()) {
            List<int[]> all = option.getValue();
            field(
                    text,
                    label,
                    input.optionName(option.getKey()) + " ("
                            + input.instance().ratios().get(option.getKey()) + ") at cars "
                            + all.stream()
                                    .limit(STRETCHES_SHOWN)
                                    .map(stretch -> (stretch[0] + 1) + "-" + (stretch[1] + 1))
                                    .collect(Collectors.joining(", "))
                            + (all.size() > STRETCHES_SHOWN ? " and " + (all.size() - STRETCHES_SHOWN) + " more" : ""));
            label = "";
        }
    }

    private static Map<Integer, List<int[]>> stretches(Score score, int cars) {
        Map<Integer, List<int[]>> byOption = new TreeMap<>();
        for (Overload overload : score.overloads()) {
            List<int[]> stretches = byOption.computeIfAbsent(overload.option(), option -> new ArrayList<>());
            if (stretches.isEmpty() || stretches.get(stretches.size() - 1)[1] < overload.first()) {
                stretches.add(new int[] {Math.max(0, overload.first()), 0});
            }
            stretches.get(stretches.size() - 1)[1] = Math.min(cars - 1, overload.last());
        }
        return byOption;
    }

    static void field(StringBuilder text, String label, String value) {
        text.append(String.format("%-10s %s\n", label, Terminal.safe(value)));
    }

    static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : noun.endsWith("s") ? "es" : "s");
    }
}
