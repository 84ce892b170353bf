package org.antcp.cli.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.antcp.carseq.text.TextFile;
import org.antcp.cli.batch.ResultLine;
import org.antcp.cli.batch.SettingNames;
import org.antcp.cli.io.Json;

/** The traces of one page, each named by its setting. Those that differ only in their seeds are averaged. */
public final class Traces {
    /** Past this many traces each keeps fewer points, and no picture of its trails or its schedule. */
    private static final int MOST_IN_FULL = 24;

    private static final int POINTS_OF_MANY = 256;

    /** The end of the name that a batch gives a trace. */
    private static final Pattern RUN_ID = Pattern.compile(".*-\\p{XDigit}{24}");

    /** {@code details} is empty where there is no file of them, and has no settings in a file of the first release. */
    record Trace(String name, ThinnedTrace curves, ResultLine details) {
        boolean hasSettings() {
            return details.fields().containsKey("settings");
        }
    }

    private final List<Trace> all = new ArrayList<>();
    private final SettingNames names;

    /** By instance and then by setting. */
    private final Map<String, Map<String, List<Trace>>> groups = new TreeMap<>();

    public Traces(List<Path> files) throws IOException {
        boolean distinct = files.stream().map(Path::getFileName).distinct().count() == files.size();
        boolean many = files.size() > MOST_IN_FULL;
        for (Path file : files) {
            Path beside = RunRecorder.detailsOf(file);
            Map<?, ?> details = Files.exists(beside) ? Json.read(beside, TextFile.read(beside)) : new HashMap<>();
            for (String picture : List.of("trails", "resources")) {
                if (many && details.get(picture) instanceof List<?> parts) {
                    parts.clear();
                }
            }
            all.add(new Trace(
                    String.valueOf(distinct ? file.getFileName() : file).replaceFirst("(?i)\\.csv$", ""),
                    TraceReader.read(file, many ? new ThinnedTrace(POINTS_OF_MANY) : new ThinnedTrace()),
                    new ResultLine(details)));
        }
        List<Trace> known = all.stream().filter(Trace::hasSettings).toList();
        names = new SettingNames(known.stream().map(Trace::details).toList());
        for (Trace trace : known) {
            groups.computeIfAbsent(trace.details().text("instance"), key -> new TreeMap<>())
                    .computeIfAbsent(names.of(trace.details()), key -> new ArrayList<>())
                    .add(trace);
        }
    }

    /** Two traces are still easy to read side by side. */
    private boolean areAveraged() {
        return all.size() > 2
                && groups.values().stream()
                        .flatMap(settings -> settings.values().stream())
                        .anyMatch(traces -> traces.stream()
                                        .map(trace -> trace.details().text("seed"))
                                        .distinct()
                                        .count()
                                > 1);
    }

    /** Returns the runs that the page draws one by one. */
    public List<Json.Fields> runs() {
        boolean averaged = areAveraged();
        return all.stream()
                .filter(trace -> !averaged || !trace.hasSettings())
                .map(trace -> ReportPage.run(
                        label(trace),
                        trace.curves(),
                        trace.details().fields().isEmpty()
                                ? null
                                : trace.details().fields()))
                .toList();
    }

    private String label(Trace trace) {
        if (trace.hasSettings() && RUN_ID.matcher(trace.name()).matches()) {
            ResultLine details = trace.details();
            return details.text("instance") + " (" + names.of(details) + ", seed " + details.text("seed") + ")";
        }
        return trace.name() + (trace.hasSettings() && names.differ() ? " (" + names.of(trace.details()) + ")" : "");
    }

    /** Returns, for each instance, the mean curves of each setting; nothing if the runs are drawn one by one. */
    public List<Json.Fields> averages() {
        return !areAveraged()
                ? List.of()
                : groups.entrySet().stream()
                        .map(instance -> MeanCurves.of(instance.getValue()).with("instance", instance.getKey()))
                        .toList();
    }

    /** Returns the headings and rows of an {@link AnytimeTable} of all runs. */
    public List<List<String>> anytime() {
        List<List<String>> rows = new ArrayList<>(List.of(AnytimeTable.HEADINGS));
        groups.forEach((instance, settings) -> settings.forEach((setting, traces) -> rows.addAll(AnytimeTable.rows(
                instance, setting, traces.stream().map(Trace::details).toList()))));
        return rows;
    }
}
