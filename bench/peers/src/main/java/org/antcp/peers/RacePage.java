package org.antcp.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.antcp.bench.Outcome;
import org.antcp.bench.Runs;
import org.antcp.bench.Table;

/** The page and the charts of the race. Each heat rewrites its own section, and leaves the others. */
record RacePage(Runs runs, Path folder) {
    private static final String HEAD = """
            # The race

            `bench/run race` writes this page. [Benchmarks](benchmarks.md#against-other-solvers) has the machine, the peers'
            models and what to make of it. The best of a row is bold, and a dash is "none found".

            """;

    void cars(Heat heat) throws IOException {
        double ours = heat.meanTime(row -> row.score(0));
        double theirs = heat.meanTime(row -> row.best(1));
        List<String> ticks = List.of("1 ms", "10 ms", "0.1 s", "1 s", "10 s", "100 s", "not solved");
        Chart chart = new Chart(
                "Time to a perfect sequence on CSPLib's hard satisfiable instances",
                heat.solvers,
                heat.rows,
                Heat.Row::score,
                0.001,
                ticks);
        Files.writeString(folder.resolve("race-cars.svg"), chart.svg());
        section("Car sequencing", heat, """
                The time to a sequence with no violation. With a time-out counted as the limit, the geometric mean
                is %s s for us and %s s for the best peer of each instance: %s times as long.

                ![Each solver's time on each instance](race-cars.svg)

                %s""".formatted(
                        Table.show(ours), Table.show(theirs), Table.show(theirs / ours), heat.table()));
    }

    void general(Heat heat) throws IOException {
        Chart chart = new Chart(
                "General models: the distance from the best objective that any solver found",
                heat.solvers,
                heat.rows.stream().filter(Heat.Row::optimises).toList(),
                (row, solver) -> (row.score(solver) - row.best(0)) / Math.abs(row.best(0)),
                0.0001,
                List.of("the best", "0.1%", "1%", "10%", "100%", "1,000%", "no solution"));
        Files.writeString(folder.resolve("race-general.svg"), chart.svg());
        section("General models", heat, """
                The objective, which is minimised. The last three families have none, and show the time to a solution.

                ![Each solver's distance from the best objective](race-general.svg)

                %s
                %s""".formatted(heat.table(), heat.tally()));
    }

    void days(Heat heat) throws IOException {
        section("Renault's days", heat, "The score.\n\n" + heat.table() + "\n" + heat.tally());
    }

    private void section(String title, Heat heat, String body) throws IOException {
        Path page = folder.resolve("race.md");
        Map<String, String> sections = new TreeMap<>();
        for (String old : (Files.exists(page) ? Files.readString(page) : "").split("(?m)^## ", -1)) {
            sections.put(old.lines().findFirst().orElse(""), old.strip());
        }
        sections.keySet().removeAll(Set.of("", "# The race"));
        sections.put(
                title,
                "%s\n\n%s s on %d threads, %s.\n%s"
                        .formatted(
                                title,
                                Table.show(Outcome.seconds(heat.limit)),
                                runs.threads,
                                runs.seeds == 1 ? "one seed" : "the median of " + runs.seeds + " seeds",
                                body.strip()));
        Files.writeString(
                page,
                HEAD
                        + sections.values().stream()
                                .map(text -> "## " + text + "\n")
                                .collect(Collectors.joining("\n")));
    }
}
