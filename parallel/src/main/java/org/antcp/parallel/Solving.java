package org.antcp.parallel;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.antcp.engine.Problem;
import org.antcp.parallel.run.Crew;
import org.antcp.parallel.run.Halt;
import org.antcp.parallel.run.Journal;
import org.antcp.parallel.run.Run;
import org.antcp.parallel.run.Standing;

/**
 * One solve, and its listeners. Threads of a crew or of a pool step its run; one other thread at a time serves the
 * listeners.
 */
final class Solving {
    private static final long POLL_NANOS = Duration.ofMillis(10).toNanos();
    private static final long PROGRESS_NANOS = Duration.ofMillis(100).toNanos();

    final Halt halt;
    final Run run;
    private final Settings settings;
    private final Listeners listeners;
    private final Journal journal;
    private volatile long nextProgress = PROGRESS_NANOS;
    private Standing lastShown = Standing.nothing(StopReason.RUNNING);

    /** Starts the clock. */
    Solving(Problem problem, Settings settings, Listeners listeners, BooleanSupplier cancelled) {
        this.settings = settings;
        this.listeners = listeners;
        halt = new Halt(settings.timeLimit(), cancelled);
        journal = new Journal(
                halt,
                listeners.onImprovement() != null,
                listeners.onCycle() != null,
                listeners.onDiagnostics() != null);
        run = new Run(problem, settings, halt, journal);
    }

    /** Solves on threads of its own, while the calling thread serves the listeners and waits. */
    Result solveWithCrew() {
        Crew crew = new Crew(run, halt, settings.threads());
        try {
            crew.start();
            while (!halt.getAsBoolean()) {
                if (Thread.currentThread().isInterrupted()) {
                    halt.request(StopReason.INTERRUPTED);
                } else {
                    tellListeners();
                    crew.awaitEnd(Math.min(POLL_NANOS, halt.nanosLeft()));
                }
            }
        } finally {
            crew.stopAndJoin();
        }
        crew.rethrowFailure();
        Result result = finish();
        tellListenersLast(result);
        return result;
    }

    Result soFar() {
        return new Result(run.standing(), settings, halt.elapsedNanos());
    }

    /** Returns the result, once no thread is in a step. */
    Result finish() {
        return new Result(run.finish(), settings, halt.elapsedNanos());
    }

    /** Tells whether {@link #tellListeners} has anything to say. Any thread may ask. */
    boolean hasNews() {
        return !journal.isEmpty() || (listeners.onProgress() != null && halt.elapsedNanos() >= nextProgress);
    }

    void tellListeners() {
        drainJournal();
        if (listeners.onProgress() != null && halt.elapsedNanos() >= nextProgress) {
            nextProgress = halt.elapsedNanos() + PROGRESS_NANOS;
            listeners.onProgress().accept(soFar());
        }
    }

    void tellListenersLast(Result result) {
        drainJournal();
        if (listeners.onImprovement() != null
                && result.rank() < lastShown.best().rank()) {
            listeners.onImprovement().accept(result);
        }
        if (listeners.onDiagnostics() != null) {
            listeners.onDiagnostics().accept(new Diagnostics(journal, run.trailMaps()));
        }
    }

    private void drainJournal() {
        journal.drain(
                improved -> {
                    lastShown = improved;
                    requireNonNull(listeners.onImprovement())
                            .accept(new Result(improved, settings, improved.nanosToBest()));
                },
                (seen, nanos) -> requireNonNull(listeners.onCycle()).accept(seen, Duration.ofNanos(nanos)));
    }
}
