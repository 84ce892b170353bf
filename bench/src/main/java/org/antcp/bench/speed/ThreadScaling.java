package org.antcp.bench.speed;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.antcp.bench.measure.Outcome;
import org.antcp.bench.measure.RunOptions;
import org.antcp.bench.measure.Samples;
import org.antcp.bench.measure.Table;
import org.antcp.carseq.CarSequencing;
import org.antcp.carseq.Generator;
import org.antcp.carseq.Ratio;
import org.antcp.engine.Problem;
import org.antcp.parallel.Preset;
import org.antcp.parallel.Result;
import org.antcp.parallel.SearcherSummary;
import org.antcp.parallel.StopReason;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "scaling", description = "Ants a second: two threads in one process against two one-thread processes.")
public final class ThreadScaling implements Callable<Integer> {
    private static final Duration WARM_UP = Duration.ofSeconds(2);

    @Mixin
    RunOptions runs = new RunOptions(2, 3);

    @Option(names = "--child", hidden = true)
    @Nullable
    Preset child;

    /** Runs a child process. */
    public static void main(String[] args) {
        System.exit(new CommandLine(new ThreadScaling()).execute(args));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (child != null) {
            System.out.println(measure(child));
            return 0;
        }
        Table table = new Table(
                "preset",
                "one process, ants/s",
                "two threads, ants/s",
                "two processes, ants/s",
                "median ratio",
                "the same of work");
        for (Preset preset : List.of(Preset.ANTS, Preset.PAPER)) {
            List<Round> rounds = new ArrayList<>();
            for (int i = 0; i < runs.seeds; i++) {
                Rate threads = rate(start(preset, 2));
                Process other = start(preset, 1);
                Rate processes = rate(start(preset, 1)).plus(rate(other));
                rounds.add(new Round(threads, processes, rate(start(preset, 1))));
            }
            table.row(
                    preset.name().toLowerCase(Locale.ROOT),
                    Samples.median(rounds, round -> round.alone().ants()),
                    Samples.median(rounds, round -> round.threads().ants()),
                    Samples.median(rounds, round -> round.processes().ants()),
                    Samples.median(
                            rounds,
                            round -> round.threads().ants() / round.processes().ants()),
                    Samples.median(
                            rounds,
                            round -> round.threads().work() / round.processes().work()));
        }
        return 0;
    }

    /** The instance has no perfect sequence, and fails late, so the ants run for the whole time. */
    private String measure(Preset preset) {
        Problem problem = CarSequencing.strict(Generator.random(150, Ratio.STANDARD, 0.97, 1));
        runs.solver(0).preset(preset).timeLimit(WARM_UP).build().solve(problem);
        Result result = runs.solver(1).preset(preset).build().solve(problem);
        if (result.stoppedBy() != StopReason.TIME) {
            throw new IllegalStateException("The run ended early: " + result);
        }
        double seconds = Outcome.seconds(result.time());
        return result.ants() / seconds + " "
                + result.searchers().stream().mapToDouble(SearcherSummary::work).sum() / seconds;
    }

    private Process start(Preset preset, int threads) throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UseParallelGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        ThreadScaling.class.getName(),
                        "--child=" + preset,
                        "--threads=" + threads,
                        "--seconds=" + runs.seconds)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    /** Ants differ in cost, so the work that they do in a second is counted too. */
    private record Rate(double ants, double work) {
        Rate plus(Rate other) {
            return new Rate(ants + other.ants, work + other.work);
        }
    }

    private record Round(Rate threads, Rate processes, Rate alone) {}

    private static Rate rate(Process process) throws IOException, InterruptedException {
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        process.waitFor();
        String[] both = printed.strip().split(" ", -1);
        return new Rate(Double.parseDouble(both[0]), Double.parseDouble(both[1]));
    }
}
