package org.antcp.peers;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearArgument;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.antcp.bench.Bench;
import org.antcp.bench.classics.ClassicInstance;
import org.antcp.bench.classics.Data;
import org.antcp.bench.data.KnownValues;
import org.antcp.bench.data.PublicData;
import org.antcp.bench.measure.Checkout;
import org.antcp.bench.measure.RunOptions;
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
        CLASSICS,
        CARS,
        GENERAL,
        SCHEDULES,
        DAYS
    }

    @CommandLine.Parameters(
            description = "classics, cars, general, schedules or days. Default: all, in about 50 minutes.")
    List<Part> parts = List.of(Part.values());

    @Mixin
    RunOptions runs = new RunOptions(10, 1);

    @Option(names = "--car-seconds", description = "The time limit on CSPLib. Default: ${DEFAULT-VALUE}.")
    int carSeconds = 60;

    @Option(names = "--without-choco", description = "Leave out Choco's portfolios, which halves the time.")
    boolean withoutChoco;

    @Option(names = "--out", paramLabel = "DIR", description = "Gets race.md and the charts. Default: docs.")
    Path out = Checkout.root().resolve("docs");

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
            Comparison comparison =
                    switch (part) {
                        case CLASSICS -> classics();
                        case CARS -> cars();
                        case GENERAL -> generated(Suite.hard(Suite.UNTUNED));
                        case SCHEDULES -> generated(Suite.schedules(Suite.UNTUNED));
                        case DAYS -> days();
                    };
            if (comparison.rows.isEmpty()) {
                continue;
            }
            switch (part) {
                case CLASSICS -> page.classics(comparison, classicInstances());
                case CARS -> page.cars(comparison);
                case GENERAL -> page.general(comparison);
                case SCHEDULES -> page.schedules(comparison);
                case DAYS -> page.days(comparison);
            }
        }
        return 0;
    }

    private List<String> solvers() {
        return withoutChoco ? SOLVERS.subList(0, 2) : SOLVERS;
    }

    private Comparison.Entrant ants(Problem problem) {
        return (limit, seed) ->
                ClaimedAnswer.of(runs.solver(seed).timeLimit(limit).build().solve(problem));
    }

    private Comparison.Entrant choco(ModelFactory model, boolean learning) {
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

    private List<ClassicInstance> classicInstances() throws IOException {
        List<ClassicInstance> all = new ArrayList<>();
        for (String family : List.of("tour", "routing", "windows", "jobshop", "flexible", "project")) {
            all.addAll(ClassicInstance.of(data.folder, family));
        }
        return runs.select(all, ClassicInstance::name);
    }

    private Comparison classics() throws IOException {
        Comparison comparison = new Comparison(
                List.of("Ant-CP", "CP-SAT", "CP-SAT, " + CP_SAT_PORTFOLIO + " workers"), runs.limit(), runs.seeds());
        for (ClassicInstance instance : classicInstances()) {
            Data given = instance.read();
            Stated stated = stated(instance.family(), given);
            comparison.run(
                    instance.family() + " " + instance.name(),
                    true,
                    stated.checker(),
                    ants(instance.problem(given)),
                    (limit, seed) -> CpSat.solve(stated.forCpSat(), runs.threads, limit, seed),
                    (limit, seed) -> CpSat.solve(stated.forCpSat(), cpSatWorkers(false), limit, seed));
        }
        return comparison;
    }

    private record Stated(ToDoubleFunction<int[]> checker, Function<CpModel, LinearArgument[]> forCpSat) {}

    private static Stated stated(String family, Data data) {
        if (family.equals("tour")) {
            Facts tour = new Facts.Tour(data.rows("distance"));
            return new Stated(tour::cost, model -> new CpSatModels(model).of(tour));
        }
        if (family.equals("routing") || family.equals("windows")) {
            Deliveries routes = new Deliveries(data);
            return new Stated(routes::cost, routes::state);
        }
        Timetable tasks =
                switch (family) {
                    case "jobshop" -> Timetable.jobShop(data);
                    case "flexible" -> Timetable.flexibleShop(data);
                    default -> Timetable.project(data);
                };
        return new Stated(tasks::cost, tasks::state);
    }

    private Comparison cars() throws IOException {
        Comparison comparison = new Comparison(solvers(), Duration.ofSeconds(carSeconds), runs.seeds());
        List<Instance> all = new ArrayList<>(data.csplib(PublicData.PAPERS_FOUR));
        all.addAll(data.hardSatisfiable());
        for (Instance instance : runs.select(all, Instance::name)) {
            comparison.run(
                    instance.name(),
                    false,
                    checker(instance),
                    (limit, seed) -> {
                        ClaimedAnswer found =
                                ants(CarSequencing.minimising(instance)).solve(limit, seed);
                        return found.claimed() == 0
                                ? found
                                : new ClaimedAnswer(null, found.claimed(), found.closed(), found.seconds());
                    },
                    (limit, seed) -> CpSat.solve(
                            model -> new CpSatModels(model).cars(instance), cpSatWorkers(false), limit, seed),
                    choco(Portfolio.cars(instance), false),
                    choco(Portfolio.cars(instance), true));
        }
        return comparison;
    }

    private Comparison generated(List<Case> cases) {
        Comparison comparison = new Comparison(solvers(), runs.limit(), runs.seeds());
        for (Case one : runs.select(cases, Case::name)) {
            comparison.run(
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
        return comparison;
    }

    private Comparison days() throws IOException {
        Comparison comparison = new Comparison(List.of("Ant-CP", "OptaPlanner"), runs.limit(), runs.seeds());
        for (KnownValues.DayScores known : runs.select(KnownValues.renault(), KnownValues.DayScores::name)) {
            Day day = data.day(known.name());
            comparison.run(
                    known.name(),
                    true,
                    checker(day.instance()),
                    ants(day.problem()),
                    (limit, seed) -> OptaPlanner.solve(day, runs.threads, limit, seed));
        }
        return comparison;
    }
}
