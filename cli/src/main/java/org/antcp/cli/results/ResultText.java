package org.antcp.cli.results;

import java.util.List;
import org.antcp.cli.io.Durations;
import org.antcp.cli.io.Terminal;
import org.antcp.cli.io.TextLayout;
import org.antcp.cli.options.Ablation;
import org.antcp.parallel.Result;
import org.antcp.parallel.SearcherSummary;
import org.antcp.parallel.StopReason;

/** A result for people to read. */
public final class ResultText {
    private ResultText() {}

    public static String of(Answer answer) {
        Result result = answer.result();
        StringBuilder text = new StringBuilder();
        TextLayout.field(text, "Instance", answer.input().name() + ": " + answer.size());
        text.append(answer.input().readingText());
        TextLayout.field(text, "Status", answer.status() + ": " + answer.meaning());
        TextLayout.field(
                text,
                "Search",
                String.format(
                        TextLayout.LOCALE,
                        "%.2f s on %s, best at %.2f s; %s, %s; stopped by %s",
                        Durations.seconds(result.time()),
                        TextLayout.count(result.settings().threads(), "thread"),
                        Durations.seconds(result.timeToBest()),
                        TextLayout.count(result.cycles(), "cycle"),
                        TextLayout.count(result.ants(), "ant"),
                        reason(result.stoppedBy())));
        List<String> leftOut = Ablation.leftOut(result.settings());
        if (!leftOut.isEmpty()) {
            TextLayout.field(text, "Without", String.join(", ", leftOut));
        }
        searchers(text, result.searchers());
        return text + answer.details();
    }

    private static void searchers(StringBuilder text, List<SearcherSummary> searchers) {
        if (!searchers.isEmpty()) {
            TextLayout.field(
                    text,
                    "Searchers",
                    String.format(TextLayout.LOCALE, "%-17s %5s %13s %13s", "", "work", "solutions", "improvements"));
        }
        for (SearcherSummary one : searchers) {
            TextLayout.field(
                    text,
                    "",
                    String.format(
                            TextLayout.LOCALE,
                            "%-17s %4d%% %,13d %,13d",
                            one.name(),
                            Math.round(100 * one.share()),
                            one.solutions(),
                            one.improvements()));
        }
    }

    private static String reason(StopReason reason) {
        return switch (reason) {
            case TIME -> "the time limit";
            case CYCLES -> "the limit on cycles";
            case CANCELLED, INTERRUPTED -> "an interrupt";
            default -> "the " + Terminal.word(reason);
        };
    }
}
