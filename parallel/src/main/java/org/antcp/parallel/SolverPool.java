package org.antcp.parallel;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.RejectedExecutionException;
import org.HdrHistogram.Histogram;
import org.antcp.engine.Problem;

/**
 * Solves many problems on a fixed number of threads. Thread-safe.
 *
 * <pre>{@code
 * try (SolverPool pool = new SolverPool(8, 1000)) {
 *     Job job = pool.submit(solver, problem);
 *     Result result = job.future().join();
 * }
 * }</pre>
 *
 * <p>Jobs take turns of a cycle or more. The one that has had the least time goes next, so a small job does not wait for large
 * ones to end. A job's result is the one that {@link AntSolver#solve} gives, unless the clock or the caller ends it. Its time
 * limit runs from its first turn.
 * Listeners and the futures' callbacks run on other threads, which are added only while one of them blocks.
 */
public final class SolverPool implements AutoCloseable {
    private final Scheduler scheduler;

    /**
     * Starts the threads.
     *
     * @param threads the threads that search; a job uses at most as many as its solver's settings say
     * @param capacity the most unfinished jobs, waiting or running
     */
    public SolverPool(int threads, int capacity) {
        if (threads < 1 || capacity < 1) {
            throw new IllegalArgumentException(
                    "threads is " + threads + " and capacity is " + capacity + ", but both must be 1 or more");
        }
        scheduler = new Scheduler(threads, capacity);
        scheduler.start();
    }

    /**
     * Queues a problem, to be solved with a solver's settings and listeners.
     *
     * @throws RejectedExecutionException if the pool is full or closed
     */
    public Job submit(AntSolver solver, Problem problem) {
        return submit(solver, problem, Priority.NORMAL);
    }

    /** Queues a problem as {@link #submit(AntSolver, Problem)} does, with a priority. */
    public Job submit(AntSolver solver, Problem problem, Priority priority) {
        return admit(solver, problem, priority, Optional.empty());
    }

    /**
     * Queues a problem with a priority and a deadline, which counts from now and so includes the wait. At the deadline the job
     * ends as at its time limit: with its best so far, or with {@link Status#UNKNOWN} if it has had no turn.
     */
    public Job submit(AntSolver solver, Problem problem, Priority priority, Duration deadline) {
        return admit(solver, problem, priority, Optional.of(deadline.isNegative() ? Duration.ZERO : deadline));
    }

    private Job admit(AntSolver solver, Problem problem, Priority priority, Optional<Duration> deadline) {
        Job job = new Job(
                scheduler,
                requireNonNull(solver, "solver"),
                requireNonNull(problem, "problem"),
                requireNonNull(priority, "priority"),
                deadline);
        scheduler.admit(job);
        return job;
    }

    /** Returns the depth of the queue: the jobs that wait for their first turn. */
    public int queued() {
        return scheduler.queued();
    }

    /** Returns the jobs that have had a turn and have not ended. */
    public int running() {
        return scheduler.running();
    }

    /** Returns a snapshot of the times from submission to a job's first turn, in microseconds. */
    public Histogram queueWaitMicros() {
        return scheduler.queueWaitMicros();
    }

    /** Returns a snapshot of the times from a job's first turn to its end, in microseconds. */
    public Histogram solveMicros() {
        return scheduler.solveMicros();
    }

    /** Cancels the unfinished jobs, which complete with their best so far, and waits for the pool's threads to end. */
    @Override
    public void close() {
        scheduler.close();
    }
}
