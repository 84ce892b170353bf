package org.antcp.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antcp.engine.Problem;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SolverPoolTest {
    private static final AntSolver BRIEF =
            AntSolver.builder().threads(1).cycles(3).build();

    private static AntSolver.Builder patient() {
        return AntSolver.builder().threads(2).timeLimit(Duration.ofMinutes(10));
    }

    @AfterEach
    void noThreadOutlivesAPool() {
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("antcp"));
    }

    @Test
    void aJobsResultIsTheOneItWouldHaveHadAlone() {
        List<AntSolver> solvers = IntStream.range(0, 12)
                .mapToObj(i -> AntSolver.builder()
                        .seed(i)
                        .threads(1 + i % 4)
                        .cycles(10)
                        .build())
                .toList();
        try (SolverPool pool = new SolverPool(3, 100)) {
            List<Job> jobs = solvers.stream()
                    .map(solver -> pool.submit(solver, Models.endless()))
                    .toList();
            for (int i = 0; i < jobs.size(); i++) {
                Result pooled = jobs.get(i).future().join();
                Result alone = solvers.get(i).solve(Models.endless());

                assertThat(List.of(pooled.assignment(), pooled.decisions()))
                        .isEqualTo(List.of(alone.assignment(), alone.decisions()));
            }
            assertThat(List.of(
                            pool.queueWaitMicros().getTotalCount(),
                            pool.solveMicros().getTotalCount()))
                    .containsOnly(12L);
        }
    }

    @Test
    void aShortJobFinishesWhileLongOnesRunAndTheyKeepTheirBestWhenCancelled() {
        try (SolverPool pool = new SolverPool(1, 10)) {
            List<Job> longOnes = Stream.generate(() -> pool.submit(patient().build(), Models.endless()))
                    .limit(3)
                    .toList();

            assertThat(pool.submit(BRIEF, Models.endless()).future().join().cycles())
                    .isEqualTo(3);
            for (Job job : longOnes) {
                while (!job.bestSoFar().hasSolution()) {
                    LockSupport.parkNanos(1_000_000);
                }
                assertThat(job.future()).isNotDone();
                Result result = job.cancelAndWait();
                assertThat(List.of(result.status(), result.stoppedBy()))
                        .containsExactly(Status.FEASIBLE, StopReason.CANCELLED);
                assertThat(job.bestSoFar()).isSameAs(result);
            }
        }
    }

    @Test
    void aFullOrClosedPoolRejectsAndClosingCompletesEveryJob() {
        SolverPool pool = new SolverPool(1, 2);
        Job one = pool.submit(patient().build(), Models.endless());
        Job other = pool.submit(patient().build(), Models.endless());
        assertThatThrownBy(() -> pool.submit(BRIEF, Models.endless()))
                .isInstanceOf(RejectedExecutionException.class)
                .hasMessageContaining("2 unfinished jobs");

        pool.close();

        assertThat(List.of(one, other))
                .allMatch(job -> job.future().isDone() && job.bestSoFar().stoppedBy() == StopReason.CANCELLED);
        assertThatThrownBy(() -> pool.submit(BRIEF, Models.endless())).hasMessageContaining("closed");
    }

    @Test
    void aFailingModelOrABlockedOrThrowingListenerHarmsOnlyItsOwnJob() {
        Error broken = new StackOverflowError("broken");
        CompletableFuture<Void> release = new CompletableFuture<>();
        try (SolverPool pool = new SolverPool(1, 10)) {
            Job blocked = pool.submit(
                    patient().onCycle((seen, time) -> release.join()).build(), Models.pigeons(30));
            Job failing = pool.submit(BRIEF, Problem.of(model -> {
                throw broken;
            }));
            Job throwing = pool.submit(
                    patient()
                            .onImprovement(better -> {
                                throw broken;
                            })
                            .build(),
                    Models.endless());
            AtomicInteger heard = new AtomicInteger();
            Job healthy = pool.submit(
                    patient()
                            .cycles(20)
                            .onImprovement(better -> heard.incrementAndGet())
                            .build(),
                    Models.endless());
            try {
                assertThatThrownBy(failing.future()::join).cause().isSameAs(broken);
                assertThatThrownBy(throwing.future()::join).cause().isSameAs(broken);
                assertThat(healthy.future().join().cycles()).isEqualTo(20);
                assertThat(heard.get()).isPositive();
                assertThat(blocked.future()).isNotDone();
            } finally {
                release.complete(null);
            }
        }
    }

    @Test
    void aListenerThatFallsFarBehindHoldsItsRunUpAndMissesNothing() {
        AtomicInteger heard = new AtomicInteger();
        AntSolver solver = AntSolver.builder()
                .preset(Preset.PAPER)
                .threads(2)
                .ants(2)
                .cycles(40_000)
                .onCycle((seen, time) -> LockSupport.parkNanos(heard.incrementAndGet() == 1 ? 700_000_000 : 0))
                .build();

        assertThat(solver.solve(Models.pigeons(3)).cycles())
                .isEqualTo(heard.getAndSet(0))
                .isEqualTo(40_000);
        try (SolverPool pool = new SolverPool(2, 1)) {
            assertThat(pool.submit(solver, Models.pigeons(3)).future().join().cycles())
                    .isEqualTo(heard.get())
                    .isEqualTo(40_000);
        }
    }

    @Test
    void aTimeLimitEndsAJobAndCancellingTheFutureFreesItsPlace() {
        try (SolverPool pool = new SolverPool(2, 2)) {
            Job dropped = pool.submit(patient().build(), Models.endless());
            assertThat(dropped.future().cancel(true)).isTrue();
            Job timed = pool.submit(patient().timeLimit(Duration.ofMillis(50)).build(), Models.endless());

            assertThat(timed.future().join().stoppedBy()).isEqualTo(StopReason.TIME);
            while (dropped.bestSoFar().stoppedBy() != StopReason.CANCELLED) {
                LockSupport.parkNanos(1_000_000);
            }
        }
    }

    @Test
    void underRandomCancelsAndFailuresEveryFutureCompletesOnce() throws InterruptedException {
        Random random = new Random(1);
        Semaphore room = new Semaphore(50);
        AtomicIntegerArray completions = new AtomicIntegerArray(5_000);
        try (SolverPool pool = new SolverPool(3, 50)) {
            for (int i = 0; i < completions.length(); i++) {
                int index = i;
                room.acquire();
                Job job = pool.submit(
                        patient().threads(1 + i % 2).build(),
                        i % 10 == 0 ? Problem.of(model -> null) : Models.queens(6));
                CompletableFuture<Result> unused = job.future().whenComplete((result, thrown) -> {
                    completions.incrementAndGet(index);
                    room.release();
                });
                if (i % 10 != 0 && random.nextInt(20) == 0) {
                    assertThat(job.cancelAndWait().stoppedBy()).isNotEqualTo(StopReason.RUNNING);
                }
            }
        }

        assertThat(IntStream.range(0, completions.length())
                        .map(completions::get)
                        .distinct())
                .containsExactly(1);
    }

    @Test
    void aDeadlineCountsTheWaitAndTheQueueShowsItsDepth() {
        CompletableFuture<Void> entered = new CompletableFuture<>();
        CompletableFuture<Void> release = new CompletableFuture<>();
        List<String> order = new CopyOnWriteArrayList<>();
        try (SolverPool pool = new SolverPool(1, 10)) {
            List<Job> jobs = new ArrayList<>();
            try {
                jobs.add(pool.submit(BRIEF, Problem.of(model -> {
                    entered.complete(null);
                    release.join();
                    return new IntVar[0];
                })));
                entered.join();
                for (Priority priority : Priority.values()) {
                    Problem noting = Problem.of(model -> {
                        order.add(priority.name());
                        return new IntVar[0];
                    });
                    jobs.add(pool.submit(BRIEF, noting, priority));
                }
                Result late = pool.submit(BRIEF, Models.endless(), Priority.HIGH, Duration.ofMillis(30))
                        .future()
                        .join();

                assertThat(List.of(late.status(), late.stoppedBy())).containsExactly(Status.UNKNOWN, StopReason.TIME);
                assertThat(List.of(pool.queued(), pool.running())).containsExactly(3, 1);
            } finally {
                release.complete(null);
            }
            jobs.forEach(job -> job.future().join());

            assertThat(order.stream().distinct()).containsExactly("HIGH", "NORMAL", "LOW");
            assertThat(List.of(pool.queued(), pool.running())).containsOnly(0);
            assertThat(pool.submit(patient().build(), Models.endless(), Priority.LOW, Duration.ofMillis(200))
                            .future()
                            .join()
                            .stoppedBy())
                    .isEqualTo(StopReason.TIME);
        }
    }

    @Test
    void everyJobCompletesAmidDeadlinesCancelsAndAClose() {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            List<Job> jobs = new ArrayList<>();
            SolverPool pool = new SolverPool(1 + seed % 3, 40);
            for (int i = 0; i < 40; i++) {
                jobs.add(pool.submit(
                        random.nextBoolean() ? BRIEF : patient().build(),
                        Models.endless(),
                        List.of(Priority.values()).get(random.nextInt(3)),
                        Duration.ofMillis(random.nextBoolean() ? random.nextInt(-1, 20) : 600_000)));
                if (random.nextInt(4) == 0) {
                    jobs.get(random.nextInt(jobs.size())).future().cancel(true);
                }
                LockSupport.parkNanos(random.nextInt(500_000));
            }
            pool.close();

            assertThat(jobs).allMatch(job -> job.future().isDone());
            assertThat(jobs).noneMatch(job -> job.bestSoFar().stoppedBy() == StopReason.RUNNING);
            assertThat(List.of(pool.queued(), pool.running())).containsOnly(0);
        }
    }
}
