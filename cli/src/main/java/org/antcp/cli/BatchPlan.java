package org.antcp.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.antcp.carseq.Measure;
import org.antcp.parallel.Settings;
import org.jspecify.annotations.Nullable;

/**
 * All the runs of a batch.
 *
 * @param runs seed after seed, so that a batch that is cut short has seen every instance and setting
 * @param mostThreads the threads of the widest run
 */
record BatchPlan(List<BatchRun> runs, int mostThreads) {
    private static final int MOST_RUNS = 1_000_000;

    /** {@code grid} has the arguments of each setting, and {@code start} is the text of a saved solution. */
    static BatchPlan of(List<BatchInstance> instances, List<List<String>> grid, int seeds, @Nullable String start) {
        if ((long) Math.max(1, instances.size()) * grid.size() * seeds > MOST_RUNS) {
            throw new UsageException("the batch is past the limit of " + MOST_RUNS + " runs; split it");
        }
        List<Point> points = grid.stream().map(Point::of).toList();
        String startHash = start == null ? "" : Hashes.of(start);
        Map<String, BatchRun> runs = new LinkedHashMap<>();
        for (int i = 0; i < seeds; i++) {
            for (BatchInstance instance : instances) {
                for (Point point : points) {
                    long seed = point.settings().seed() + i;
                    String id = Hashes.of(
                            Json.write(List.of(instance.name, instance.fingerprint, point.key(), seed, startHash)));
                    runs.putIfAbsent(id, new BatchRun(id, instance, point.args(), seed, start));
                }
            }
        }
        return new BatchPlan(
                List.copyOf(runs.values()),
                points.stream()
                        .mapToInt(point -> point.settings().threads())
                        .max()
                        .orElseThrow());
    }

    /** A point of the grid. Its key is made of the settings as they take effect, however they were spelt. */
    private record Point(List<String> args, Settings settings, String key) {
        static Point of(List<String> args) {
            RunOptions options = RunOptions.parse(args);
            Settings settings = options.solver.builder().build().settings();
            Measure measure = Objects.requireNonNullElse(options.scoring.measure, Measure.WINDOWS);
            Json.Fields effective = ResultJson.settings(settings, options, options.scoring.strict, measure);
            return new Point(args, settings, Json.write(List.of(effective, settings.threads(), settings.antsVary())));
        }
    }
}
