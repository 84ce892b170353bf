package org.antcp.cli.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antcp.cli.io.Json;
import org.antcp.cli.io.Terminal;

/**
 * The results of a batch, by instance and setting.
 *
 * <p>A run succeeds if it reaches its target. Without one, it succeeds if it proves infeasibility or reaches the best
 * value that any run has reached on the same problem.
 */
public final class BatchSummary {
    private static final List<String> HEADINGS = List.of(
            "instance",
            "setting",
            "runs",
            "succeeded",
            "proved",
            "best",
            "median",
            "worst",
            "p50_seconds",
            "p90_seconds",
            "p99_seconds",
            "best_assigned",
            "median_assigned",
            "worst_assigned");

    private final List<ResultLine> errors;
    private final Map<List<String>, Double> bestOfProblem = new HashMap<>();
    private final Map<List<String>, List<ResultLine>> groups = new TreeMap<>(
            Comparator.<List<String>, String>comparing(key -> key.get(0)).thenComparing(key -> key.get(1)));
    private final Map<String, List<ResultLine>> bySetting = new TreeMap<>();

    public BatchSummary(Collection<ResultLine> lines) {
        errors = lines.stream().filter(ResultLine::isError).toList();
        List<ResultLine> made = lines.stream().filter(line -> !line.isError()).toList();
        Map<String, Set<String>> versions = new HashMap<>();
        for (ResultLine line : made) {
            versions.computeIfAbsent(line.text("instance"), name -> new HashSet<>())
                    .add(line.text("fingerprint"));
            bestOfProblem.merge(problem(line), line.cost(), Math::min);
        }
        SettingNames names = new SettingNames(made);
        for (ResultLine line : made) {
            String name = line.text("instance");
            boolean ambiguous = versions.getOrDefault(name, Set.of()).size() > 1;
            String shown = ambiguous
                    ? name + " (" + line.text("source") + ", " + String.format("%.6s", line.text("fingerprint")) + ")"
                    : name;
            groups.computeIfAbsent(List.of(shown, names.of(line)), key -> new ArrayList<>())
                    .add(line);
            bySetting.computeIfAbsent(names.of(line), key -> new ArrayList<>()).add(line);
        }
    }

    private static List<String> problem(ResultLine line) {
        return Stream.concat(
                        Stream.of(line.text("fingerprint")),
                        SettingNames.SCORING.stream().map(line.settings()::get))
                .toList();
    }

    public Comparison comparison() {
        return new Comparison(bySetting, BatchSummary::problem);
    }

    /** Returns the time at which a run succeeded; infinite if it did not. */
    private double timeToTarget(ResultLine line) {
        Object target = line.setting("target");
        if (target == null && line.text("status").equals("INFEASIBLE")) {
            return line.number("seconds");
        }
        double wanted = target instanceof Number given && !line.text("goal").equals("satisfy")
                ? line.direction() * given.doubleValue()
                : bestOfProblem.getOrDefault(problem(line), 0.0);
        return Double.isFinite(line.cost()) && line.cost() <= wanted
                ? line.number("secondsToBest")
                : Double.POSITIVE_INFINITY;
    }

    private double[] times(List<ResultLine> lines) {
        return lines.stream().mapToDouble(this::timeToTarget).sorted().toArray();
    }

    /** Returns the headings and a row for each instance and setting. A figure that too few runs reached is empty. */
    public List<List<String>> rows() {
        List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
        groups.forEach((key, lines) -> {
            double[] objectives = lines.stream()
                    .sorted(Comparator.comparingDouble(ResultLine::cost))
                    .mapToDouble(line -> line.number("objective"))
                    .toArray();
            double[] times = times(lines);
            // Where no run has a solution, these are all that tells settings apart.
            double[] assigned = lines.stream()
                    .mapToDouble(line -> -line.number("assigned"))
                    .sorted()
                    .map(size -> -size)
                    .toArray();
            rows.add(Stream.concat(
                            key.stream(),
                            DoubleStream.of(
                                            lines.size(),
                                            (double) Arrays.stream(times)
                                                    .filter(Double::isFinite)
                                                    .count(),
                                            (double) lines.stream()
                                                    .filter(ResultLine::isProved)
                                                    .count(),
                                            objectives[0],
                                            percentile(objectives, 50),
                                            objectives[objectives.length - 1],
                                            percentile(times, 50),
                                            percentile(times, 90),
                                            percentile(times, 99),
                                            assigned[0],
                                            percentile(assigned, 50),
                                            assigned[assigned.length - 1])
                                    .mapToObj(BatchSummary::show))
                    .toList());
        });
        return rows;
    }

    public List<ResultLine> errors() {
        return errors;
    }

    /** Returns what the page shows. */
    public Json.Fields asJson() {
        List<Json.Fields> settings = new ArrayList<>();
        bySetting.forEach((label, lines) -> settings.add(Json.object()
                .with("label", label)
                .with("runs", lines.size())
                .with("searchers", SearcherTotals.of(lines))
                .with("proved", lines.stream().filter(ResultLine::isProved).count())
                .with(
                        "times",
                        Arrays.stream(times(lines))
                                .filter(Double::isFinite)
                                .boxed()
                                .toList())));
        Comparison comparison = comparison();
        return Json.object()
                .with("comparison", comparison.isEmpty() ? null : comparison.asJson())
                .with("settings", settings)
                .with("rows", shownRows())
                .with(
                        "errors",
                        errors.stream()
                                .map(line -> line.text("error"))
                                .distinct()
                                .toList());
    }

    private static double percentile(double[] sorted, int percent) {
        return sorted[(int) (((long) sorted.length * percent + 99) / 100) - 1];
    }

    private static String show(double figure) {
        if (!Double.isFinite(figure)) {
            return "";
        }
        return figure == Math.rint(figure) ? Long.toString((long) figure) : String.format(Locale.ROOT, "%.4f", figure);
    }

    /** Returns the rows without the sizes of assignments, if every run has a solution or a proof. */
    private List<List<String>> shownRows() {
        boolean unsolved = groups.values().stream()
                .flatMap(List::stream)
                .anyMatch(line -> line.text("status").equals("UNKNOWN"));
        int columns = unsolved ? HEADINGS.size() : HEADINGS.indexOf("best_assigned");
        return rows().stream().map(row -> row.subList(0, columns)).toList();
    }

    /** Returns the rows as aligned text. */
    public String table() {
        List<List<String>> rows = shownRows();
        int[] widths = new int[rows.get(0).size()];
        rows.forEach(row ->
                Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            text.append(IntStream.range(0, widths.length)
                            .mapToObj(i -> String.format(
                                    "%" + (i < 2 ? "-" : "") + widths[i] + "s",
                                    row.get(i).isEmpty() ? "-" : Terminal.safe(row.get(i))))
                            .collect(Collectors.joining("  ")))
                    .append('\n');
        }
        return text.toString();
    }
}
