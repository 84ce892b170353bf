package org.antcp.cli.report;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antcp.cli.inputs.Input;
import org.antcp.cli.inputs.Verdict;
import org.antcp.cli.io.Json;
import org.jspecify.annotations.Nullable;

/** Builds one HTML page that needs no other file and no network. */
public final class ReportPage {
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{([\\w./-]+)}}");

    private ReportPage() {}

    public static Json.Fields run(String name, ThinnedTrace curves, @Nullable Map<?, ?> details) {
        return Json.object()
                .with("name", name)
                .with("colonies", curves.asJson())
                .with("details", details);
    }

    /** Returns the page of a solution that was given, and not searched for. */
    public static String ofCheck(Input input, Verdict verdict) {
        return of(
                input.name(),
                List.of(run(input.name(), new ThinnedTrace(), RunDetails.ofCheck(input, verdict))),
                List.of(),
                null);
    }

    public static String of(
            String title, List<Json.Fields> runs, List<Json.Fields> averages, @Nullable Map<?, ?> batch) {
        // No "<" is left in the data, so no name can end the script element; the script sets names as text only.
        String data = Json.write(Json.object()
                        .with("title", title)
                        .with("runs", runs)
                        .with("averages", averages)
                        .with("batch", batch))
                .replace("<", "\\u003c");
        return PLACEHOLDER
                .matcher(resource("report.html"))
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1).equals("data")
                                ? data
                                : resource(found.group(1).replace("uplot/", UPLOT))));
    }

    private static String resource(String name) {
        try (InputStream in = requireNonNull(ReportPage.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
