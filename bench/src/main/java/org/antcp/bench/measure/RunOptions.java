package org.antcp.bench.measure;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.antcp.engine.Problem;
import org.antcp.parallel.AntSolver;
import picocli.CommandLine.Option;

/** The options that most benchmarks share. Each benchmark passes its own defaults. */
public final class RunOptions {
    /** The defaults were tuned on the suite's data of seed 0, with solver seeds below 10. */
    private static final int FIRST_UNTUNED_SEED = 101;

    /** Long enough for the hot code of a model to be compiled before anything is timed. */
    public static final Duration WARM_UP = Duration.ofMillis(500);

    @Option(names = "--seconds", description = "The time limit of a run. Default: ${DEFAULT-VALUE}.")
    public double seconds;

    @Option(names = "--seeds", description = "Runs of each kind. Default: ${DEFAULT-VALUE}.")
    public int seeds;

    @Option(names = "--threads", description = "Default: ${DEFAULT-VALUE}.")
    public int threads = 2;

    @Option(names = "--only", paramLabel = "REGEX", description = "Take only the instances whose names match.")
    public String only = ".*";

    public RunOptions(double seconds, int seeds) {
        this.seconds = seconds;
        this.seeds = seeds;
    }

    public Duration limit() {
        return Duration.ofMillis(Math.round(1000 * seconds));
    }

    public long[] seeds() {
        return LongStream.range(FIRST_UNTUNED_SEED, FIRST_UNTUNED_SEED + seeds).toArray();
    }

    public AntSolver.Builder solver(long seed) {
        return solver(seed, limit());
    }

    public AntSolver.Builder solver(long seed, Duration limit) {
        return AntSolver.builder().threads(threads).timeLimit(limit).seed(seed);
    }

    public <T> List<T> select(List<T> all, Function<T, String> name) {
        return all.stream().filter(one -> name.apply(one).matches(only)).toList();
    }

    /** Runs a task on each of the threads, all at once, and waits for them. */
    public void onEachThread(IntConsumer task) {
        IntStream.range(0, threads)
                .mapToObj(thread ->
                        CompletableFuture.runAsync(() -> task.accept(thread), work -> new Thread(work).start()))
                .toList()
                .forEach(CompletableFuture::join);
    }

    public void warmUp(Problem problem) {
        solver(0).timeLimit(WARM_UP).build().solve(problem);
    }
}
