package org.antcp.bench.speed;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antcp.bench.data.PublicData;
import org.antcp.bench.measure.RunOptions;
import org.antcp.bench.measure.Table;
import org.antcp.bench.suite.Case;
import org.antcp.bench.suite.Suite;
import org.antcp.carseq.CarSequencing;
import org.antcp.carseq.Instance;
import org.antcp.cli.io.Scratch;
import org.antcp.engine.Problem;
import org.antcp.parallel.Job;
import org.antcp.parallel.Result;
import org.antcp.parallel.SolverPool;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "profile",
        description = "Where the workers' time goes, by sampling; and the updater's share with 32 workers.")
public final class Profile implements Callable<Integer> {
    private static final int PROJECTED_CORES = 32;
    private static final int FEWEST_CYCLES = 3;
    private static final Pattern BUILDING = Pattern.compile(
            ".*(Models\\.newCopy|Models\\.twin|Learner\\.<init>|Walk\\.<init>|CompleteSearch\\.<init>|Daemons\\.get|Nest\\.ants)");

    /** The engine that runs the propagators, the changes of domains that start it, and the undo log. */
    static final Pattern PROPAGATING = Pattern.compile(
            "org\\.chocosolver\\..*(PropagationEngine\\..*|\\.world(Pop|Push).*|\\.(instantiateTo|update\\w+Bounds?|removeValue))"
                    + "|org\\.antcp\\.engine\\.network\\.Propagation\\..*");

    /** Propagation, local searches and bounds. */
    private static final Pattern USEFUL =
            Pattern.compile(PROPAGATING + "|org\\.antcp\\.(engine\\.(daemon|lp|relax)|carseq\\.(search|bound))\\..*");

    private static final Pattern STEPPING = Pattern.compile(".*loop\\.Run\\.step.*");
    private static final Pattern UPDATING = Pattern.compile(".*Collector\\.update");

    @Mixin
    RunOptions runs = new RunOptions(4, 1);

    @Mixin
    PublicData data = new PublicData();

    @Option(
            names = "--top",
            paramLabel = "N",
            description = "Also list the N methods that take most of the other time, and of the updater's.")
    int top;

    private long cycles;

    @Override
    public Integer call() throws IOException {
        Map<String, Problem> problems = new LinkedHashMap<>();
        List<Case> suite = Suite.hard(Suite.UNTUNED);
        IntStream.range(0, suite.size() / 2)
                .mapToObj(family -> suite.get(2 * family + 1))
                .forEach(one -> problems.put(one.name(), one.problem()));
        Instance cars = data.csplib("pb_300_05").get(0);
        problems.put("cars", CarSequencing.minimising(cars));
        problems.put("day", data.day("024_38_3_EP_ENP_RAF").problem());
        Table table = new Table(
                "instance",
                "propagation and undo, %",
                "local searches and bounds, %",
                "cycles with 32 workers",
                "the updater's share of them, %",
                "projected efficiency on 32 cores, %");
        for (String name : runs.select(List.copyOf(problems.keySet()), Function.identity())) {
            Problem problem = requireNonNull(problems.get(name));
            runs.warmUp(problem);
            List<List<String>> own = sample(problem, runs.threads);
            cycles = 0;
            List<List<String>> many = sample(problem, PROJECTED_CORES);
            double serial = share(many, UPDATING);
            table.row(
                    name,
                    100 * share(own, PROPAGATING),
                    100 * (share(own, USEFUL) - share(own, PROPAGATING)),
                    cycles,
                    100 * serial,
                    100 / (1 + (PROJECTED_CORES - 1) * serial));
            listTheRest(own);
            listTheRest(many.stream().filter(stack -> holds(stack, UPDATING)).toList());
        }
        return 0;
    }

    /** Returns the stacks of one thread that runs all the workers in turn. A problem that is solved is begun again. */
    List<List<String>> sample(Problem problem, int workers) throws IOException {
        try (Scratch scratch = new Scratch();
                SolverPool pool = new SolverPool(1, 1);
                jdk.jfr.Recording recording = new jdk.jfr.Recording()) {
            recording.enable("jdk.ExecutionSample").withPeriod(Duration.ofMillis(1));
            recording.start();
            Duration left = runs.limit().multipliedBy(workers == PROJECTED_CORES ? 2 : 1);
            for (long seed = runs.seeds()[0]; left.toMillis() > 0; seed++) {
                Job job = pool.submit(
                        runs.solver(seed)
                                .threads(workers)
                                .timeLimit(Duration.ofHours(1))
                                .build(),
                        problem);
                while (!job.future().isDone()
                        && (job.bestSoFar().time().compareTo(left) < 0
                                || job.bestSoFar().cycles() < FEWEST_CYCLES)) {
                    LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
                }
                Result result = job.cancelAndWait();
                left = left.minus(result.time());
                cycles += result.cycles();
            }
            Path file = scratch.file("samples.jfr");
            recording.dump(file);
            return jdk.jfr.consumer.RecordingFile.readAllEvents(file).stream()
                    .map(event -> event.getStackTrace().getFrames().stream()
                            .map(frame -> frame.getMethod().getType().getName() + "."
                                    + frame.getMethod().getName())
                            .toList())
                    .filter(stack -> holds(stack, STEPPING) && !holds(stack, BUILDING))
                    .toList();
        }
    }

    private static boolean holds(List<String> stack, Pattern method) {
        return stack.stream().anyMatch(frame -> method.matcher(frame).matches());
    }

    static double share(List<List<String>> stacks, Pattern method) {
        return (double) stacks.stream().filter(stack -> holds(stack, method)).count() / stacks.size();
    }

    private void listTheRest(List<List<String>> stacks) {
        stacks.stream()
                .filter(stack -> !holds(stack, USEFUL))
                .map(stack -> stack.stream()
                        .filter(frame -> frame.matches("org\\.antcp.*|.*(getDecision|isSatisfied)"))
                        .findFirst()
                        .orElseThrow())
                .collect(Collectors.groupingBy(frame -> frame.replaceFirst("^[a-z.]*", ""), Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(top)
                .forEach(method -> System.out.printf(
                        "    %.1f%% %s%n", 100.0 * method.getValue() / stacks.size(), method.getKey()));
    }
}
