package org.antcp.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antcp.bench.classics.ClassicInstance;
import org.antcp.bench.measure.Outcome;
import org.antcp.bench.measure.RunOptions;
import org.antcp.bench.measure.Table;

/** The page and the charts of the race. Each comparison rewrites its own section, and leaves the others. */
record RacePage(RunOptions runs, Path folder) {
    private static final int WORST_GAP = 50;

    private static final String HEAD = """
            # The race

            How does Ant-CP compare with other solvers that get the same instance, time and cores? The others are OR-Tools
            CP-SAT, Choco's parallel portfolio without and with clause learning, and OptaPlanner. `bench/run race` runs them and
            writes this page. [Benchmarks](benchmarks.md#against-other-solvers) describes the machine and each solver's model.

            Lower is better in every table of results. The best of a row is bold, and a dash means that no solution was found.
            With few seeds, a difference of a few percent, or of a factor of two in time, may be chance.

            """;

    void cars(Comparison comparison) throws IOException {
        double ours = comparison.meanTime(row -> row.score(0));
        double theirs = comparison.meanTime(row -> row.best(1));
        List<String> ticks = List.of("1 ms", "10 ms", "0.1 s", "1 s", "10 s", "100 s", "not solved");
        Chart chart = new Chart(
                "Time to a perfect sequence on CSPLib's hard satisfiable instances",
                comparison.solvers,
                comparison.rows,
                Comparison.Row::score,
                0.001,
                ticks);
        Files.writeString(folder.resolve("race-cars.svg"), chart.svg());
        section("Car sequencing", comparison, """
                How soon does each solver find an order of the cars that overloads no station? These CSPLib instances all have one.

                With a time-out counted as the limit, the geometric mean is %s s for Ant-CP and %s s for the best other
                solver of each instance: %s times as long. That ratio rests on no more seeds than are stated above, and it compares
                a specialist with general solvers. Ant-CP has a propagator and a local search written for car sequencing, while
                the others get only a model. The general models below are the like-for-like comparison.

                ![Each solver's time on each instance](race-cars.svg)

                %s""".formatted(
                        Table.show(ours), Table.show(theirs), Table.show(theirs / ours), comparison.table()));
    }

    void general(Comparison comparison) throws IOException {
        Chart chart = new Chart(
                "General models: the distance from the best objective that any solver found",
                comparison.solvers,
                comparison.rows.stream().filter(Comparison.Row::optimises).toList(),
                (row, solver) -> (row.score(solver) - row.best(0)) / Math.abs(row.best(0)),
                0.0001,
                List.of("the best", "0.1%", "1%", "10%", "100%", "1,000%", "no solution"));
        Files.writeString(folder.resolve("race-general.svg"), chart.svg());
        section("General models", comparison, """
                How good a solution does each solver find on generated models of ten classic problems? A cell is the objective,
                which is minimised. The last three families have no objective, so their cells show the time to a solution.

                ![Each solver's distance from the best objective](race-general.svg)

                %s
                %s""".formatted(comparison.table(), comparison.tally()));
    }

    /** The instances are those of the rows. */
    void classics(Comparison comparison, List<ClassicInstance> instances) throws IOException {
        StringBuilder gaps = new StringBuilder("| family | " + String.join(" | ", comparison.solvers) + " |\n|"
                + "---|".repeat(comparison.solvers.size() + 1) + "\n");
        for (String family :
                instances.stream().map(ClassicInstance::family).distinct().toList()) {
            gaps.append("| ").append(family);
            IntStream.range(0, comparison.solvers.size())
                    .mapToDouble(solver -> IntStream.range(0, instances.size())
                            .filter(i -> instances.get(i).family().equals(family))
                            .mapToDouble(i -> Math.min(
                                    WORST_GAP,
                                    100
                                            * (comparison.rows.get(i).score(solver)
                                                            / (double) instances
                                                                    .get(i)
                                                                    .best()
                                                    - 1)))
                            .average()
                            .orElseThrow())
                    .forEach(gap -> gaps.append(" | %.1f".formatted(gap)));
            gaps.append(" |\n");
        }
        section("Classic routes and schedules", comparison, """
                How close does each solver come to the best known values of [public instances](benchmarks.md#classic-problems)? Ant-CP gets the
                plain Java models, and was tuned on these instances. CP-SAT gets models written for it, once with a worker for each thread
                and once with its whole portfolio on the same cores. The first table has the mean per cent above the best known value,
                which is capped at %d. A run without a solution gets that too.

                %s
                %s
                %s""".formatted(
                        WORST_GAP, gaps, comparison.table(), comparison.tally()));
    }

    void schedules(Comparison comparison) throws IOException {
        section("Schedules", comparison, """
                How good a schedule does each solver find? A cell is the makespan of a flexible shop or of a project, or the weighted
                tardiness of a flexible shop with set-up times. The instances are generated. A shop's name gives its jobs and the tasks of each.

                %s
                %s""".formatted(comparison.table(), comparison.tally()));
    }

    void days(Comparison comparison) throws IOException {
        section("Renault's days", comparison, """
                How good an order does each solver find for a real day of a Renault plant? A cell is Renault's score, a weighted
                count of overloads and colour changes. Here too Ant-CP uses its search for car sequencing.

                %s
                %s""".formatted(comparison.table(), comparison.tally()));
    }

    private void section(String title, Comparison comparison, String body) throws IOException {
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
                                Table.show(Outcome.seconds(comparison.limit)),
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
