package org.antcp.parallel;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicReference;
import org.antcp.engine.Problem;
import org.antcp.parallel.run.Halt;
import org.antcp.parallel.run.RunState;
import org.jspecify.annotations.Nullable;

/** A problem in a {@link SolverPool}. Thread-safe. */
public final class Job {
    private final Scheduler scheduler;
    private final AntSolver solver;
    private final CompletableFuture<Result> future = new CompletableFuture<>();
    private final CompletableFuture<Boolean> concluded = new CompletableFuture<>();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private volatile boolean cancelled;
    // The problem and the models are let go at the end, as callers may keep a job for long.
    private @Nullable Problem problem;
    private volatile @Nullable ActiveSolve solving;
    private volatile Result last;
    private volatile @Nullable Thread listening;

    final Priority priority;
    final long submittedAt = System.nanoTime();
    private final long deadlineNanos;

    // Guarded by the scheduler's lock.
    boolean started;
    int stepping;
    boolean telling;
    boolean ended;

    Job(Scheduler scheduler, AntSolver solver, Problem problem, Priority priority, Optional<Duration> deadline) {
        this.priority = priority;
        deadlineNanos = Halt.nanosOf(deadline);
        this.scheduler = scheduler;
        this.solver = solver;
        this.problem = problem;
        last = new Result(RunState.nothing(StopReason.RUNNING), solver.settings(), 0, Legend.NONE);
        CompletableFuture<Result> unused = future.whenComplete((result, thrown) -> cancel());
    }

    /**
     * Returns the future of the result. It fails with whatever the job's model, supervisor or listener throws. Cancelling
     * or completing it from outside, as {@code orTimeout} does, stops the job; {@link #bestSoFar} then has its best.
     */
    public CompletableFuture<Result> future() {
        return future;
    }

    /** Returns how the job stands, or its result. */
    public Result bestSoFar() {
        ActiveSolve active = solving;
        return active == null ? last : active.soFar();
    }

    /**
     * Stops the job, waits for its end, and returns its best. The job's own listener cannot wait for
     * that, and gets the best so far.
     *
     * @throws CompletionException if the job has failed
     */
    public Result cancelAndWait() {
        cancel();
        if (!Thread.currentThread().equals(listening)) {
            concluded.join();
            try {
                future.join();
            } catch (CancellationException | CompletionException e) {
                // A future that a caller has completed says nothing of the job.
                if (failure.get() != null) {
                    throw e;
                }
            }
        }
        return bestSoFar();
    }

    void cancel() {
        cancelled = true;
        scheduler.review(this);
    }

    /** A caller's own callback on the future may run before ours, and take long. */
    private boolean isCancelled() {
        return cancelled || future.isDone();
    }

    int threads() {
        return solver.settings().threads();
    }

    /** Returns the solve, or null before the first turn and after the end. */
    @Nullable
    ActiveSolve solving() {
        return solving;
    }

    /** Starts the clock, in the first turn. */
    ActiveSolve begin() {
        ActiveSolve begun = solver.prepare(requireNonNull(problem), this::isCancelled);
        if (hasDeadline()) {
            begun.halt.endWithin(nanosLeft());
        }
        solving = begun;
        return begun;
    }

    boolean hasDeadline() {
        return deadlineNanos < Long.MAX_VALUE;
    }

    private long nanosLeft() {
        return deadlineNanos - (System.nanoTime() - submittedAt);
    }

    boolean isOver() {
        ActiveSolve active = solving;
        return failure.get() != null
                || (active == null ? isCancelled() || nanosLeft() <= 0 : active.halt.getAsBoolean());
    }

    void fail(Throwable thrown) {
        failure.compareAndSet(null, thrown);
        cancelled = true;
    }

    /** Serves the listeners, on a listener thread. */
    void tell() {
        guard(() -> requireNonNull(solving).tellListeners());
    }

    /** Makes the result and serves the listeners a last time, on a listener thread. */
    void conclude() {
        ActiveSolve active = solving;
        guard(() -> {
            last = active == null
                    ? new Result(
                            RunState.nothing(isCancelled() ? StopReason.CANCELLED : StopReason.TIME),
                            solver.settings(),
                            0,
                            Legend.NONE)
                    : active.finish();
            solving = null;
            if (active != null) {
                active.tellListenersLast(last);
            }
        });
        if (active != null) {
            active.release();
        }
        solving = null;
        problem = null;
    }

    void complete() {
        concluded.complete(true);
        Throwable thrown = failure.get();
        if (thrown == null) {
            future.complete(last);
        } else {
            future.completeExceptionally(thrown);
        }
    }

    private void guard(Runnable listeners) {
        listening = Thread.currentThread();
        try {
            if (failure.get() == null) {
                listeners.run();
            }
        } catch (Throwable e) {
            fail(e);
        } finally {
            listening = null;
        }
    }
}
