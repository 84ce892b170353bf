package org.antcp.parallel;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.antcp.engine.Problem;
import org.antcp.parallel.checkpoint.Checkpoint;
import org.antcp.parallel.checkpoint.CheckpointFile;
import org.antcp.parallel.checkpoint.CheckpointLock;
import org.antcp.parallel.checkpoint.Resumption;
import org.antcp.parallel.checkpoint.Saver;
import org.antcp.parallel.loop.EventQueue;
import org.antcp.parallel.loop.Gate;
import org.antcp.parallel.loop.Run;
import org.antcp.parallel.loop.RunThreads;
import org.antcp.parallel.run.Halt;
import org.antcp.parallel.run.Models;
import org.antcp.parallel.run.RunState;
import org.antcp.parallel.searcher.Searchers;
import org.jspecify.annotations.Nullable;

/**
 * One solve, and its listeners. Threads of its own or of a pool step its run; one other thread at a time serves the
 * listeners.
 */
final class ActiveSolve {
    private static final long POLL_NANOS = Duration.ofMillis(10).toNanos();
    private static final long PROGRESS_NANOS = Duration.ofMillis(100).toNanos();

    /** Improvements are shown as their cycles are merged, which is repeatable. Solutions do not wait for a slower one. */
    private static final long LATE_NANOS = Duration.ofMillis(100).toNanos();

    final Halt halt;
    final Run run;
    final @Nullable Gate gate;
    private final Settings settings;
    private final Models models;
    private final Listeners listeners;
    private final EventQueue events;
    private final @Nullable CheckpointLock lock;
    private final @Nullable Saver saver;
    private volatile long nextProgress = PROGRESS_NANOS;
    private volatile long shownRank =
            RunState.nothing(StopReason.RUNNING).best().rank();

    /** Starts the clock, or goes on from a checkpoint. With a {@code step} above 0, the run waits at its gate after that many cycles. */
    ActiveSolve(Problem problem, Settings settings, Listeners listeners, BooleanSupplier cancelled, int step) {
        this.settings = settings;
        this.listeners = listeners;
        halt = new Halt(settings.timeLimit(), cancelled);
        events = new EventQueue(
                halt,
                listeners.onImprovement() != null,
                listeners.onCycle() != null,
                listeners.onDiagnostics() != null);
        gate = step > 0 ? new Gate(step, halt) : null;
        CheckpointFile file = settings.checkpoint();
        lock = file == null ? null : file.lock();
        try {
            Checkpoint stored = file == null ? null : file.read().orElse(null);
            Resumption earlier = file == null || stored == null
                    ? null
                    : Resumption.of(file, stored, problem, cancelled).orElse(null);
            models = new Models(problem, halt, settings.solutions() > 1);
            Optional.ofNullable(lock).flatMap(CheckpointLock::failure).ifPresent(models::note);
            run = newRun(problem, earlier);
            // A run that was stopped before it had read its checkpoint knows less than the file does.
            boolean unread = stored != null && earlier == null;
            if (unread) {
                halt.request(Thread.currentThread().isInterrupted() ? StopReason.INTERRUPTED : StopReason.CANCELLED);
            }
            saver = file == null || unread ? null : new Saver(file, run, halt, models, earlier);
        } catch (RuntimeException | Error e) {
            release();
            throw e;
        }
    }

    private Run newRun(Problem problem, @Nullable Resumption earlier) {
        if (earlier != null) {
            halt.resumeAt(earlier.nanos());
        }
        return new Run(
                Searchers.of(
                        problem,
                        settings,
                        models,
                        halt,
                        earlier == null
                                ? RunState.nothing(StopReason.TIME)
                                : earlier.snapshot().state()),
                models,
                settings,
                halt,
                events,
                gate,
                earlier == null ? null : earlier.snapshot());
    }

    /** Lets another run have the checkpoint. Whoever drives this solve calls it at the end, whatever has gone wrong. */
    void release() {
        if (lock != null) {
            lock.release();
        }
    }

    /** Solves on threads of its own, while the calling thread serves the listeners and waits. */
    Result solveOnOwnThreads() {
        try {
            RunThreads threads = newThreads();
            try {
                threads.start();
                serveUntil(threads, () -> false);
            } finally {
                threads.stopAndJoin();
            }
            return conclude(threads, this::finish);
        } finally {
            release();
        }
    }

    /** Throws what a thread has thrown, or else serves the listeners a last time. The threads have ended. */
    Result conclude(RunThreads threads, Supplier<Result> outcome) {
        threads.rethrowFailure();
        Result result = outcome.get();
        tellListenersLast(result);
        return result;
    }

    RunThreads newThreads() {
        return new RunThreads(run, halt, settings.threads());
    }

    /** Serves the listeners until the run is over, or until there is something else to do. */
    void serveUntil(RunThreads threads, BooleanSupplier wanted) {
        while (!halt.getAsBoolean() && !wanted.getAsBoolean()) {
            if (Thread.currentThread().isInterrupted()) {
                halt.request(StopReason.INTERRUPTED);
            } else {
                tellListeners();
                threads.awaitEnd(Math.min(POLL_NANOS, halt.nanosLeft()));
            }
        }
    }

    Result soFar() {
        return resultOf(run.state());
    }

    Result resultOf(RunState state) {
        return new Result(
                saver == null ? state : saver.failure().map(state::noting).orElse(state),
                settings,
                halt.elapsedNanos(),
                Legend.of(models));
    }

    /** Returns the result, once the run is over. */
    Result finish() {
        return finishAt(run.finish());
    }

    Result finishAt(RunState last) {
        if (saver != null) {
            saver.save(last);
        }
        return resultOf(last);
    }

    /** Tells whether {@link #tellListeners} has anything to say. Any thread may ask. */
    boolean hasNews() {
        return !events.isEmpty()
                || (saver != null && saver.isDue())
                || lateSolution() != null
                || (listeners.onProgress() != null && halt.elapsedNanos() >= nextProgress);
    }

    void tellListeners() {
        if (saver != null) {
            saver.saveIfDue();
        }
        drainEvents();
        RunState late = lateSolution();
        if (late != null) {
            showImprovement(late);
        }
        if (listeners.onProgress() != null && halt.elapsedNanos() >= nextProgress) {
            nextProgress = halt.elapsedNanos() + PROGRESS_NANOS;
            listeners.onProgress().accept(soFar());
        }
    }

    void tellListenersLast(Result result) {
        drainEvents();
        if (listeners.onImprovement() != null && result.rank() < shownRank) {
            listeners.onImprovement().accept(result);
        }
        if (listeners.onDiagnostics() != null) {
            listeners.onDiagnostics().accept(new Diagnostics(events, run.trailMaps()));
        }
    }

    /** Returns the state if it has a solution that has waited too long for its cycle to end. */
    private @Nullable RunState lateSolution() {
        // An episode may end at any gate, with no more than its whole cycles have found.
        if (listeners.onImprovement() == null || gate != null) {
            return null;
        }
        RunState now = run.state();
        boolean late = now.best().isSolution()
                && now.best().rank() < shownRank
                && run.nanosSinceMerge() > LATE_NANOS
                // An earlier cycle may yet reach the target with less, and the result must be no worse than was shown.
                && now.best().cost() > RunState.targetCost(settings, now.goal());
        return late ? now : null;
    }

    private void showImprovement(RunState improved) {
        if (improved.best().rank() < shownRank) {
            shownRank = improved.best().rank();
            requireNonNull(listeners.onImprovement())
                    .accept(new Result(improved, settings, improved.found().nanos(), Legend.of(models)));
        }
    }

    private void drainEvents() {
        events.drain(
                this::showImprovement,
                (seen, nanos) -> requireNonNull(listeners.onCycle()).accept(seen, Duration.ofNanos(nanos)));
    }
}
