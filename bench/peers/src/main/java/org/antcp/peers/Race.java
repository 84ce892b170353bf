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
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs us beside the peers. */
@Command(
        name = "bench/run race",
        mixinStandardHelpOptions = true,
        description = "Ant-CP beside CP-SAT, Choco's portfolio and OptaPlanner.")
public final class Race implements Callable<Integer> {
    private static final List<String> SOLVERS = List.of("Ant-CP", "CP-SAT", "Choco", "Choco, learning");

    private static final int CP_SAT_PORTFOLIO = 8;

    enum Part {
        CARS,
        GENERAL,
        DAYS
    }

    @CommandLine.Parameters(description = "cars, general or days. Default: all three, in about 40 minutes.")
    List<Part> parts = List.of(Part.values());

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
        RacePage page = new RacePage(runs, out);
        for (Part part : parts) {
            Heat heat =
                    switch (part) {
                        case CARS -> cars();
                        case GENERAL -> general();
                        case DAYS -> days();
                    };
            if (heat.rows.isEmpty()) {
                continue;
            }
            switch (part) {
                case CARS -> page.cars(heat);
                case GENERAL -> page.general(heat);
                case DAYS -> page.days(heat);
            }
        }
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
                    choco(one.factory(), false),
                    choco(one.factory(), true));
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
}
