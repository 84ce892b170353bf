package org.antcp.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import org.antcp.cli.batch.ResultLine;

/**
 * The best values of runs by their numbers of ants, as IOHanalyzer reads them from a CSV file. That tool lays the runs of one
 * setting on one instance side by side, and takes a missing row for the end of a run. So they all have rows at the same numbers of
 * ants, each up to its own end.
 */
final class AnytimeTable {
    static final List<String> HEADINGS =
            List.of("evaluations", "value", "function", "algorithm", "dimension", "run", "seed", "seconds");

    /** The most numbers of ants that runs share, beside their ends. */
    private static final int MOST_SHARED = 2048;

    private record Point(long ants, String value, double seconds) {}

    /** How R and pandas write the best value of a run that has none yet. */
    private static final Point NOTHING_YET = new Point(0, "Inf", 0);

    private AnytimeTable() {}

    /** Returns the rows of some runs of one setting on one instance. */
    static List<List<String>> rows(String instance, String setting, List<ResultLine> runs) {
        List<List<Point>> curves = runs.stream().map(AnytimeTable::points).toList();
        SortedSet<Long> shared = shared(curves);
        List<List<String>> rows = new ArrayList<>();
        for (int run = 0; run < runs.size(); run++) {
            List<Point> curve = curves.get(run);
            int passed = 0;
            for (long ants : shared) {
                if (passed == curve.size()) {
                    break;
                }
                while (passed < curve.size() && curve.get(passed).ants() <= ants) {
                    passed++;
                }
                Point best = passed == 0 ? NOTHING_YET : curve.get(passed - 1);
                rows.add(List.of(
                        String.valueOf(ants),
                        best.value(),
                        instance,
                        setting,
                        runs.get(run).text("variables"),
                        String.valueOf(run + 1),
                        runs.get(run).text("seed"),
                        String.format(Locale.ROOT, "%.6f", best.seconds())));
            }
        }
        return rows;
    }

    private static List<Point> points(ResultLine run) {
        List<Point> points = new ArrayList<>();
        for (Object item : run.items("anytime")) {
            if (item instanceof List<?> point
                    && point.size() == 3
                    && point.get(0) instanceof Number ants
                    && point.get(2) instanceof Number seconds) {
                points.add(new Point(ants.longValue(), String.valueOf(point.get(1)), seconds.doubleValue()));
            }
        }
        return points;
    }

    private static SortedSet<Long> shared(List<List<Point>> curves) {
        EvenSample<Long> sample = new EvenSample<>(MOST_SHARED);
        curves.stream()
                .flatMap(List::stream)
                .map(Point::ants)
                .distinct()
                .sorted()
                .forEach(sample::add);
        SortedSet<Long> shared = new TreeSet<>(sample.items());
        curves.stream()
                .filter(curve -> !curve.isEmpty())
                .forEach(curve -> shared.add(curve.get(curve.size() - 1).ants()));
        return shared;
    }
}
