package org.antcp.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import org.antcp.bench.Bench;
import org.antcp.bench.PublicData;
import org.antcp.bench.Runs;
import org.antcp.bench.Table;
import org.antcp.bench.suite.Case;
import org.antcp.bench.suite.Facts;
import org.antcp.bench.suite.Suite;
import org.antcp.carseq.CarSequencing;
import org.antcp.carseq.Checker;
import org.antcp.carseq.Day;
import org.antcp.carseq.Instance;
import org.antcp.carseq.Score;
import org.antcp.engine.ModelFactory;
import org.antcp.engine.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs us beside the peers, and writes the page and the charts of the race. */
@Command(
        name = "bench/run race",
        mixinStandardHelpOptions = true,
        description = "Ant-CP beside CP-SAT, Choco's portfolio and OptaPlanner.")
public final class Race implements Callable<Integer> {
    private static final List<String> SOLVERS = List.of("Ant-CP", "CP-SAT", "Choco", "Choco, learning");

    private static final int CP_SAT_PORTFOLIO = 8;

    @Mixin
    Runs runs = new Runs(10, 1);

    @Option(names = "--car-seconds", description = "The time limit on CSPLib. Default: ${DEFAULT-VALUE}.")
    int carSeconds = 60;

    @Option(names = "--out", paramLabel = "DIR", description = "Gets race.md and the charts. Default: docs.")
    Path out = Bench.root().resolve("docs");

    @Mixin
    PublicData data = new PublicData();

    private Race() {}

    /** Runs the race. */
    public static void main(String[] args) {
        Bench.execute(new Race(), args);
    }

    @Override
    public Integer call() throws IOException {
        Files.createDirectories(out);
        Heat cars = cars();
        Heat general = general();
        Heat days = days();
        Files.writeString(out.resolve("race.md"), page(cars, general, days));
        Files.writeString(
                out.resolve("race-cars.svg"),
                new Chart(
                                "Time to a perfect sequence on CSPLib's hard satisfiable instances",
                                SOLVERS,
                                cars.rows,
                                Heat.Row::score,
                                0.001,
                                List.of("1 ms", "10 ms", "0.1 s", "1 s", "10 s", "100 s", "not solved"))
                        .svg());
        Files.writeString(
                out.resolve("race-general.svg"),
                new Chart(
                                "General models: the distance from the best objective that any solver found",
                                SOLVERS,
                                general.rows.stream()
                                        .filter(Heat.Row::optimises)
                                        .toList(),
                                (row, solver) -> (row.score(solver) - row.best(0)) / Math.abs(row.best(0)),
                                0.0001,
                                List.of("the best", "0.1%", "1%", "10%", "100%", "1,000%", "no solution"))
                        .svg());
        return 0;
    }

    private Heat.Entrant ants(Problem problem) {
        return (limit, seed) ->
                Found.of(runs.solver(seed).timeLimit(limit).build().solve(problem));
    }

    private Heat.Entrant choco(ModelFactory model, boolean learning) {
        return (limit, seed) -> Portfolio.solve(model, learning, runs.threads, limit, seed);
    }

    /** Without an objective CP-SAT does better with its whole portfolio, even on fewer cores. It cannot be held to some. */
    private int cpSatWorkers(boolean optimises) {
        boolean allCores = runs.threads >= Runtime.getRuntime().availableProcessors();
        return !optimises && allCores ? Math.max(runs.threads, CP_SAT_PORTFOLIO) : runs.threads;
    }

    private static ToDoubleFunction<int[]> checker(Instance instance) {
        return values -> {
            Score score = Checker.check(instance, CarSequencing.sequence(instance, values));
            return score.isValid() ? (double) score.objective() : Facts.BROKEN;
        };
    }

    private Heat cars() throws IOException {
        Heat heat = new Heat(SOLVERS, Duration.ofSeconds(carSeconds), runs.seeds());
        List<Instance> all = new ArrayList<>(data.read("csplib", PublicData.PAPERS_FOUR));
        all.addAll(data.hardSatisfiable());
        for (Instance instance : runs.select(all, Instance::name)) {
            heat.run(
                    instance.name(),
                    false,
                    checker(instance),
                    (limit, seed) -> {
                        Found found = ants(CarSequencing.minimising(instance)).solve(limit, seed);
                        return found.claimed() == 0
                                ? found
                                : new Found(null, found.claimed(), found.closed(), found.seconds());
                    },
                    (limit, seed) -> CpSat.solve(
                            model -> new CpSatModels(model).cars(instance), cpSatWorkers(false), limit, seed),
                    choco(Portfolio.cars(instance), false),
                    choco(Portfolio.cars(instance), true));
        }
        return heat;
    }

    private Heat general() {
        Heat heat = new Heat(SOLVERS, runs.limit(), runs.seeds());
        for (Case one : runs.select(Suite.hard(Suite.UNTUNED), Case::name)) {
            heat.run(
                    one.name(),
                    one.optimises(),
                    one.facts()::cost,
                    ants(one.problem()),
                    (limit, seed) -> CpSat.solve(
                            model -> new CpSatModels(model).of(one.facts()),
                            cpSatWorkers(one.optimises()),
                            limit,
                            seed),
                    choco(Portfolio.model(one), false),
                    choco(Portfolio.model(one), true));
        }
        return heat;
    }

    private Heat days() throws IOException {
        Heat heat = new Heat(List.of("Ant-CP", "OptaPlanner"), runs.limit(), runs.seeds());
        for (String[] cells : runs.select(data.table("roadef-scores.tsv"), row -> row[0])) {
            Day day = Day.read(data.folder.resolve("roadef").resolve(cells[0]));
            heat.run(
                    cells[0],
                    true,
                    checker(day.instance()),
                    ants(day.problem()),
                    (limit, seed) -> OptaPlanner.solve(day, runs.threads, limit, seed));
        }
        return heat;
    }

    private String page(Heat cars, Heat general, Heat days) {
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
                        carSeconds,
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
