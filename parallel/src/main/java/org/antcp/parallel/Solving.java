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

/** One call of {@link AntSolver#solve}. The calling thread starts the crew, serves the listeners, and waits. */
final class Solving {
    private static final long POLL_NANOS = Duration.ofMillis(10).toNanos();
    private static final long PROGRESS_NANOS = Duration.ofMillis(100).toNanos();

    private final Settings settings;
    private final Listeners listeners;
    private final Halt halt;
    private final Journal journal;
    private final Run run;
    private long nextProgress = PROGRESS_NANOS;
    private Standing lastShown = Standing.nothing(StopReason.RUNNING);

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

    Result solve() {
        Crew crew = new Crew(run, halt, settings.threads());
        try {
            crew.start();
            while (!halt.getAsBoolean()) {
                if (Thread.currentThread().isInterrupted()) {
                    halt.request(StopReason.INTERRUPTED);
                } else {
                    deliver();
                    showProgress();
                    crew.awaitEnd(Math.min(POLL_NANOS, halt.nanosLeft()));
                }
            }
        } finally {
            crew.stopAndJoin();
        }
        crew.rethrowFailure();
        Standing last = run.finish();
        Result result = new Result(last, settings, halt.elapsedNanos());
        deliver();
        if (listeners.onImprovement() != null
                && last.best().rank() < lastShown.best().rank()) {
            listeners.onImprovement().accept(result);
        }
        if (listeners.onDiagnostics() != null) {
            listeners.onDiagnostics().accept(new Diagnostics(journal, run.trailMaps()));
        }
        return result;
    }

    private void deliver() {
        journal.drain(
                improved -> {
                    lastShown = improved;
                    requireNonNull(listeners.onImprovement())
                            .accept(new Result(improved, settings, improved.nanosToBest()));
                },
                (seen, nanos) -> requireNonNull(listeners.onCycle()).accept(seen, Duration.ofNanos(nanos)));
    }

    private void showProgress() {
        long now = halt.elapsedNanos();
        if (listeners.onProgress() != null && now >= nextProgress) {
            nextProgress = now + PROGRESS_NANOS;
            listeners.onProgress().accept(new Result(run.standing(), settings, now));
        }
    }
}
