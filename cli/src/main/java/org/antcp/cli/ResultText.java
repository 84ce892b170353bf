package org.antcp.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.antcp.carseq.Instance;
import org.antcp.carseq.Measure;
import org.antcp.carseq.Overload;
import org.antcp.carseq.Score;
import org.antcp.carseq.SequenceFile;
import org.antcp.parallel.Result;
import org.antcp.parallel.StopReason;

/** A result for people to read. */
final class ResultText {
    private static final int CARS_PER_LINE = 25;
    private static final int STRETCHES_SHOWN = 12;

    private ResultText() {}

    static String of(Answer answer) {
        Result result = answer.result();
        Instance instance = answer.instance();
        StringBuilder text = new StringBuilder();
        field(
                text,
                "Instance",
                Terminal.safe(instance.name()) + ": " + count(instance.cars(), "car") + ", "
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
        Answer.Checked checked = answer.checked();
        if (checked != null) {
            text.append(overloads(instance, checked.score));
            for (int from = 0; from < checked.sequence.length; from += CARS_PER_LINE) {
                int[] part =
                        Arrays.copyOfRange(checked.sequence, from, Math.min(from + CARS_PER_LINE, instance.cars()));
                field(text, from == 0 ? "Sequence" : "", SequenceFile.text(part).strip());
            }
        }
        return text.toString();
    }

    private static String meaning(Answer answer) {
        Result result = answer.result();
        return switch (result.status()) {
            case INFEASIBLE -> "no sequence keeps every ratio; without --strict we find the one that breaks fewest";
            case UNKNOWN ->
                "no sequence yet; at most " + result.assigned() + " of "
                        + answer.instance().cars() + " cars were placed";
            case OPTIMAL ->
                violations(answer.instance(), result.objective().orElseThrow())
                        + (result.objective().orElseThrow() == 0 ? "" : ", and no sequence has fewer");
            case FEASIBLE ->
                violations(answer.instance(), result.objective().orElseThrow()) + "; the lower bound is "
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

    static String violations(Instance instance, long count) {
        if (count == 0) {
            return "no violation";
        }
        return instance.measure() == Measure.WINDOWS
                ? count(count, "overloaded window")
                : count(count, "car") + " in excess";
    }

    /** Returns a line for each overloaded option, with its overlapping windows joined into stretches. */
    static String overloads(Instance instance, Score score) {
        Map<Integer, List<int[]>> byOption = new TreeMap<>();
        for (Overload overload : score.overloads()) {
            List<int[]> stretches = byOption.computeIfAbsent(overload.option(), option -> new ArrayList<>());
            if (stretches.isEmpty() || stretches.get(stretches.size() - 1)[1] < overload.first()) {
                stretches.add(new int[] {overload.first(), overload.last()});
            }
            stretches.get(stretches.size() - 1)[1] = overload.last();
        }
        StringBuilder text = new StringBuilder();
        byOption.forEach((option, stretches) -> field(
                text,
                text.isEmpty() ? "Overloads" : "",
                "option " + (option + 1) + " (" + instance.ratios().get(option) + ") at cars "
                        + stretches.stream()
                                .limit(STRETCHES_SHOWN)
                                .map(stretch -> (stretch[0] + 1) + "-" + (stretch[1] + 1))
                                .collect(Collectors.joining(", "))
                        + (stretches.size() > STRETCHES_SHOWN
                                ? " and " + (stretches.size() - STRETCHES_SHOWN) + " more"
                                : "")));
        return text.toString();
    }

    static void field(StringBuilder text, String label, String value) {
        text.append(String.format("%-10s %s\n", label, value));
    }

    private static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : noun.endsWith("s") ? "es" : "s");
    }
}
