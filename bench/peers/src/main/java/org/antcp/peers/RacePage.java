package org.antcp.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.antcp.bench.Runs;
import org.antcp.bench.Table;

/** The page and the charts of a race. */
record RacePage(Runs runs, Heat cars, Heat general, Heat days) {
    void write(Path out) throws IOException {
        Files.writeString(out.resolve("race.md"), page());
        Files.writeString(
                out.resolve("race-cars.svg"),
                new Chart(
                                "Time to a perfect sequence on CSPLib's hard satisfiable instances",
                                cars.solvers,
                                cars.rows,
                                Heat.Row::score,
                                0.001,
                                List.of("1 ms", "10 ms", "0.1 s", "1 s", "10 s", "100 s", "not solved"))
                        .svg());
        Files.writeString(
                out.resolve("race-general.svg"),
                new Chart(
                                "General models: the distance from the best objective that any solver found",
                                general.solvers,
                                general.rows.stream()
                                        .filter(Heat.Row::optimises)
                                        .toList(),
                                (row, solver) -> (row.score(solver) - row.best(0)) / Math.abs(row.best(0)),
                                0.0001,
                                List.of("the best", "0.1%", "1%", "10%", "100%", "1,000%", "no solution"))
                        .svg());
    }

    private String page() {
        double ours = cars.rows.isEmpty() ? Double.NaN : cars.meanTime(row -> row.score(0));
        double theirs = cars.rows.isEmpty() ? Double.NaN : cars.meanTime(row -> row.best(1));
        return """
                # The race

                `bench/run race` writes this page. %d threads on %d cores, Java %s; %s.
                [Benchmarks](benchmarks.md#against-other-solvers) has the machine, the peers' models and what to make of it.
                The best of a row is bold, and a dash is "none found".

                ## Car sequencing

                The time to a sequence with no violation, within %d s. With a time-out counted as that limit, the geometric mean
                is %s s for us and %s s for the best peer of each instance: %s times as long.

                ![Each solver's time on each instance](race-cars.svg)

                %s
                ## General models

                The objective after %s s, which is minimised. The last three families have none, and show the time to a solution.

                ![Each solver's distance from the best objective](race-general.svg)

                %s
                %s
                ## Renault's days

                The score after %s s.

                %s
                %s""".formatted(
                        runs.threads,
                        Runtime.getRuntime().availableProcessors(),
                        Runtime.version().feature(),
                        runs.seeds == 1 ? "one seed" : "the median of " + runs.seeds + " seeds",
                        cars.limit.toSeconds(),
                        Table.show(ours),
                        Table.show(theirs),
                        Table.show(theirs / ours),
                        cars.table(),
                        Table.show(runs.seconds),
                        general.table(),
                        general.tally(),
                        Table.show(runs.seconds),
                        days.table(),
                        days.tally());
    }
}
