package org.antcp.bench.speed;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.antcp.bench.measure.Table;
import org.antcp.carseq.CarSequencing;
import org.antcp.carseq.Generator;
import org.antcp.carseq.Ratio;
import org.antcp.engine.Problem;
import org.antcp.parallel.AntSolver;
import org.antcp.parallel.Job;
import org.antcp.parallel.Priority;
import org.antcp.parallel.Result;
import org.antcp.parallel.SolverPool;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "soak",
        description =
                "Many jobs with random priorities, deadlines, cancels and failures. Run it with ANTCP_JAVA_OPTS=-Xmx256m.")
public final class PoolSoak implements Callable<Integer> {
    private static final int IN_FLIGHT = 64;
    private static final int SAMPLES = 5;

    @Option(names = "--jobs", description = "Default: ${DEFAULT-VALUE}.")
    int jobs = 200_000;

    @Override
    public Integer call() throws InterruptedException {
        List<Problem> problems = new ArrayList<>(IntStream.range(0, 19)
                .mapToObj(i -> CarSequencing.minimising(Generator.random(40, Ratio.STANDARD, 0.7, i)))
                .toList());
        problems.add(Problem.of(model -> {
            throw new IllegalStateException("a failing model");
        }));
        List<AntSolver> solvers = new ArrayList<>(
                Collections.nCopies(17, AntSolver.builder().threads(1).build()));
        solvers.add(AntSolver.builder().threads(2).build());
        solvers.add(AntSolver.builder()
                .threads(1)
                .timeLimit(Duration.ofNanos(50_000))
                .build());
        solvers.add(AntSolver.builder()
                .threads(1)
                .onImprovement(better -> {
                    throw new IllegalStateException("a failing listener");
                })
                .build());
        List<Priority> priorities = List.of(Priority.values());
        Random random = new Random(1);
        AtomicIntegerArray completions = new AtomicIntegerArray(jobs);
        Map<String, LongAdder> endings = new ConcurrentSkipListMap<>();
        Semaphore room = new Semaphore(IN_FLIGHT);
        Table table = new Table("jobs", "live heap, MB", "threads");
        try (SolverPool pool = new SolverPool(2, 2 * IN_FLIGHT)) {
            for (int i = 0; i < jobs; i++) {
                int index = i;
                room.acquire();
                Job job = pool.submit(
                        solvers.get(random.nextInt(solvers.size())),
                        problems.get(random.nextInt(problems.size())),
                        priorities.get(random.nextInt(priorities.size())),
                        Duration.ofMillis(random.nextInt(20) == 0 ? 1 : 600_000));
                CompletableFuture<Result> unused = job.future().whenComplete((result, thrown) -> {
                    completions.incrementAndGet(index);
                    endings.computeIfAbsent(
                                    thrown == null
                                            ? result.stoppedBy().name()
                                            : thrown.getClass().getSimpleName(),
                                    name -> new LongAdder())
                            .increment();
                    room.release();
                });
                if (random.nextInt(10) == 0) {
                    job.future().cancel(true);
                } else if (random.nextInt(100) == 0) {
                    cancelAndWait(job);
                }
                if ((i + 1) % Math.max(1, jobs / SAMPLES) == 0) {
                    table.row(i + 1, CostByCars.liveBytes() / 1e6, Thread.activeCount());
                }
            }
        }
        long once =
                IntStream.range(0, jobs).filter(i -> completions.get(i) == 1).count();
        System.out.printf(
                "%nCompleted exactly once: %d of %d, as %s. Threads after closing: %d. Heap limit: %d MB.%n",
                once, jobs, endings, Thread.activeCount(), Runtime.getRuntime().maxMemory() >> 20);
        return once == jobs ? 0 : 1;
    }

    private static void cancelAndWait(Job job) {
        try {
            job.cancelAndWait();
        } catch (CompletionException e) {
            // One of the failures that were put in, and counted with the other endings.
        }
    }
}
