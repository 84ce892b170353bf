package org.antcp.parallel;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.antcp.colony.Observation;
import org.antcp.colony.Parameters;
import org.antcp.colony.Supervisor;
import org.antcp.parallel.loop.Gate;
import org.antcp.parallel.loop.RunThreads;
import org.jspecify.annotations.Nullable;

/**
 * A run that waits after every few cycles, for its caller to set each colony's α and ρ.
 *
 * <pre>{@code
 * try (Episode episode = solver.start(problem, 10)) {
 *     while (!episode.isOver()) {
 *         episode.step(episode.observations().stream()
 *                 .map(seen -> new Parameters(1, seen.similarity() < 0.5 ? 0.2 : 0.02))
 *                 .toList());
 *     }
 *     System.out.println(episode.result());
 * }
 * }</pre>
 *
 * <p>With a step of one cycle, the run is the one that a {@link Supervisor} with the same answers would make. The time that
 * it waits does not count towards its limit. One thread at a time may use an episode, and that thread serves the listeners.
 */
public final class Episode implements AutoCloseable {
    private final ActiveSolve solve;
    private final Gate gate;
    private final RunThreads threads;
    private Gate.@Nullable Stop stop;
    private Result result;
    private List<Observation> last = List.of();

    Episode(ActiveSolve solve) {
        this.solve = solve;
        gate = requireNonNull(solve.gate);
        threads = solve.newThreads();
        result = solve.soFar();
        advance(threads::start);
    }

    /** Tells whether the run has ended. */
    public boolean isOver() {
        return stop == null;
    }

    /** Returns what each colony's latest cycle showed; nothing once the run has ended. */
    public List<Observation> observations() {
        return stop == null ? List.of() : stop.observations();
    }

    /** Returns what each colony's latest cycle showed, also once the run has ended; nothing if it ended before its first cycle. */
    public List<Observation> lastObservations() {
        return last;
    }

    /** Returns each colony's parameters as they stand, which is a reply that changes nothing. */
    public List<Parameters> parameters() {
        return stop == null ? List.of() : stop.parameters();
    }

    /** Returns how the run stands after its last whole cycle, or its result once it has ended. */
    public Result result() {
        return result;
    }

    /**
     * Goes on for one step, or to the end of the run. It throws what {@link AntSolver#solve(Problem)} would.
     *
     * @param parameters one for each colony
     * @throws IllegalStateException if the run has ended
     */
    public void step(List<Parameters> parameters) {
        if (stop == null) {
            throw new IllegalStateException("The run has ended; ask isOver() before each step.");
        }
        List<Parameters> given = List.copyOf(parameters);
        if (given.size() != stop.observations().size()) {
            throw new IllegalArgumentException(given.size() + " parameters are given for "
                    + stop.observations().size() + " colonies; give one for each");
        }
        advance(() -> gate.open(given));
    }

    private void advance(Runnable release) {
        try {
            runToNextStop(release);
        } finally {
            if (stop == null) {
                solve.release();
            }
        }
    }

    private void runToNextStop(Runnable release) {
        stop = null;
        try {
            release.run();
            solve.serveUntil(threads, () -> gate.stop().isPresent());
            if (!solve.halt.isRaised()) {
                solve.tellListeners();
                stop = gate.stop().orElseThrow();
                result = solve.resultOf(stop.state());
            }
        } finally {
            if (stop == null) {
                endThreads();
            }
        }
        last = stop == null ? gate.latest() : stop.observations();
        if (stop == null) {
            result = solve.conclude(threads, solve::finish);
        }
    }

    private void endThreads() {
        solve.halt.request(StopReason.CANCELLED);
        gate.close();
        threads.stopAndJoin();
    }

    /** Ends the run where it waits, if it has not ended. {@link #result} then has the best so far. */
    @Override
    public void close() {
        Gate.Stop waiting = stop;
        if (waiting != null) {
            stop = null;
            try {
                endThreads();
                // How far the workers have got with the next cycle is a matter of timing, so it does not count.
                result = solve.conclude(
                        threads, () -> solve.finishAt(waiting.state().endedBy(StopReason.CANCELLED)));
            } finally {
                solve.release();
            }
        }
    }
}
