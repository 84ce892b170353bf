package org.antcp.bench.speed;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;
import org.antcp.bench.measure.RunOptions;
import org.antcp.bench.measure.Table;
import org.antcp.bench.suite.Case;
import org.antcp.bench.suite.Suite;
import org.antcp.engine.Problem;
import org.antcp.parallel.AntSolver;
import org.antcp.parallel.Job;
import org.antcp.parallel.SolverPool;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "fairness", description = "The time that a small job takes in a pool, alone and behind two large ones.")
public final class PoolFairness implements Callable<Integer> {
    private static final String SMALL = "qap-.*";
    private static final int SMALL_CYCLES = 3;
    private static final Duration PAUSE = Duration.ofMillis(100);

    @Mixin
    RunOptions runs = new RunOptions(5, 1);

    public PoolFairness() {
        runs.only = "(tsp|jobshop|flexible|project|qap|tasks-2500-max).*";
    }

    @Override
    public Integer call() throws InterruptedException {
        Problem small = Suite.hard(Suite.UNTUNED).stream()
                .filter(one -> one.name().matches(SMALL))
                .findFirst()
                .orElseThrow()
                .problem();
        List<Case> all = Stream.of(
                        Suite.hard(Suite.UNTUNED), Suite.schedules(Suite.UNTUNED), Suite.large(Suite.UNTUNED))
                .flatMap(List::stream)
                .toList();
        try (SolverPool pool = new SolverPool(runs.threads, 3)) {
            millis(pool, small);
            Table table = new Table("behind two of", "small jobs", "from submit to result, ms: median", "slowest");
            show(table, "nothing", millis(pool, small));
            for (Case large : runs.select(all, Case::name)) {
                List<Job> jobs = LongStream.of(1, 2)
                        .mapToObj(seed -> pool.submit(
                                runs.solver(seed, Duration.ofHours(1)).build(), large.problem()))
                        .toList();
                show(table, large.name(), millis(pool, small));
                jobs.forEach(Job::cancelAndWait);
            }
        }
        return 0;
    }

    private static void show(Table table, String name, Histogram millis) {
        table.row(name, millis.getTotalCount(), millis.getValueAtPercentile(50), millis.getMaxValue());
    }

    /** Submits one small job after another, with a pause before each. */
    private Histogram millis(SolverPool pool, Problem small) throws InterruptedException {
        AntSolver solver = AntSolver.builder().threads(1).cycles(SMALL_CYCLES).build();
        Histogram millis = new Histogram(3);
        for (long end = System.nanoTime() + runs.limit().toNanos(); System.nanoTime() - end < 0; ) {
            Thread.sleep(PAUSE.toMillis());
            long start = System.nanoTime();
            pool.submit(solver, small).future().join();
            millis.recordValue((System.nanoTime() - start) / 1_000_000);
        }
        return millis;
    }
}
