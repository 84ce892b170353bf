package org.antcp.parallel.loop;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.BooleanSupplier;
import org.antcp.engine.walk.Shape;
import org.antcp.parallel.Preset;
import org.antcp.parallel.Settings;
import org.antcp.parallel.StopReason;
import org.antcp.parallel.run.Claim;
import org.antcp.parallel.run.Contribution;
import org.antcp.parallel.run.Guidance;
import org.antcp.parallel.run.Halt;
import org.antcp.parallel.run.LiveScore;
import org.antcp.parallel.run.Models;
import org.antcp.parallel.run.RunState;
import org.antcp.parallel.run.Searcher;
import org.antcp.parallel.run.Snapshot;
import org.antcp.parallel.run.Team;
import org.jspecify.annotations.Nullable;

/**
 * The logical workers of one solve, and which of them can go on.
 *
 * <p>A worker owns its model and its random stream, and cycle c is guided by the update of cycle c − lag. So what a
 * worker does never depends on which thread runs it, or when. Any thread may {@link #claim} and then {@link #step}.
 */
public final class Run {
    /** No worker can go on. */
    public static final int NONE = -1;

    /** In place of a worker's next cycle while a thread is running it. */
    private static final long BUSY = Long.MAX_VALUE;

    /** How long the threads get to end their steps once the run is over. A stop is promised within 0.3 s. */
    private static final long PATIENCE_NANOS = 200_000_000;

    private final List<List<Searcher>> workers;
    private final int[] firstSearcher;
    private final AtomicLongArray nextCycle;
    private final long[] claimedCycle;

    /** For each worker, how many of its searchers have had their part of its cycle. */
    private final int[] searched;

    private final boolean[] retired;
    private final int lister;
    private final long cycleLimit;
    private final int lag;
    private final Halt halt;
    private final LiveScore live;
    private final Models models;
    private final EventQueue events;
    private final @Nullable Gate gate;
    private final Updater updater;
    private final Collector collector;
    private final Contribution[][] buffers;

    /** Prepares a run. The searchers build their models when they first need them. */
    public Run(
            Team team,
            Models models,
            Settings settings,
            Halt halt,
            EventQueue events,
            @Nullable Gate gate,
            @Nullable Snapshot earlier) {
        this.gate = gate;
        // With a lag of 2 a worker that is ahead starts the next cycle instead of waiting. The paper has none of that.
        lag = settings.preset() == Preset.PAPER ? 1 : 2;
        this.models = models;
        this.halt = halt;
        this.events = events;
        cycleLimit = settings.cycles().orElse(Long.MAX_VALUE)
                - (earlier == null ? 0 : earlier.state().cycles());
        workers = team.workers();
        firstSearcher = new int[workers.size() + 1];
        for (int i = 0; i < workers.size(); i++) {
            firstSearcher[i + 1] = firstSearcher[i] + workers.get(i).size();
        }
        int searchers = firstSearcher[workers.size()];
        nextCycle = new AtomicLongArray(workers.size());
        claimedCycle = new long[workers.size()];
        searched = new int[workers.size()];
        retired = new boolean[searchers];
        lister = team.claims().stream().map(Claim::job).toList().indexOf(Claim.Job.LISTING);
        live = new LiveScore(halt, searchers);
        buffers = new Contribution[lag][searchers];
        for (Contribution[] slot : buffers) {
            Arrays.setAll(slot, searcher -> new Contribution(searcher, live));
        }
        updater = new Updater(models, settings, team, lag, halt, events, gate);
        collector = new Collector(searchers, lag, updater::merge);
        if (earlier != null) {
            models.resume(earlier);
            live.resume(updater.resume(earlier));
        }
    }

    int workers() {
        return workers.size();
    }

    /** Takes the ready worker that is furthest behind; on a tie the given one, whose model is in this core's cache. */
    public int claim(int preferred) {
        while (true) {
            int chosen = NONE;
            long earliest = horizon();
            for (int i = 0; i < workers.size(); i++) {
                int worker = (preferred + i) % workers.size();
                long cycle = nextCycle.get(worker);
                if (cycle < earliest) {
                    earliest = cycle;
                    chosen = worker;
                }
            }
            if (chosen == NONE) {
                return NONE;
            }
            if (nextCycle.compareAndSet(chosen, earliest, BUSY)) {
                claimedCycle[chosen] = earliest;
                return chosen;
            }
        }
    }

    /** Tells whether {@link #claim} would find a worker. */
    public boolean hasReadyWorker() {
        long horizon = horizon();
        for (int worker = 0; worker < workers.size(); worker++) {
            if (nextCycle.get(worker) < horizon) {
                return true;
            }
        }
        return false;
    }

    /** Returns the first cycle that cannot start yet. */
    private long horizon() {
        return events.isFull() ? 0 : Math.min(cycleLimit, collector.merged() + lag);
    }

    /** Runs a claimed worker's part of one cycle, and the update too if that completes the cycle. */
    public void step(int worker) {
        if (gate == null) {
            stepUnless(worker, () -> false);
            return;
        }
        gate.enter();
        try {
            stepUnless(worker, () -> false);
        } finally {
            gate.leave();
        }
    }

    /** Steps a run that has no gate, but may pause after any searcher. The worker then goes on from there when it is next claimed. */
    public void stepUnless(int worker, BooleanSupplier pause) {
        long cycle = claimedCycle[worker];
        int slot = (int) (cycle % lag);
        int first = firstSearcher[worker];
        for (int from = first + searched[worker], i = from; i < firstSearcher[worker + 1]; i++) {
            if (i > from && pause.getAsBoolean()) {
                searched[worker] = i - first;
                nextCycle.set(worker, cycle);
                return;
            }
            Contribution contribution = buffers[slot][i];
            contribution.begin(cycle);
            // The work of the next cycle is shared out before a retirement has been merged.
            if (!retired[i] && (i == lister) == (updater.guidance(slot).listedBelow() != Guidance.NOT_LISTING)) {
                workers.get(worker)
                        .get(i - first)
                        .search(updater.guidance(slot), updater.budget(slot, i), contribution);
                retired[i] = contribution.hasRetired();
            }
            Shape shape = models.shape();
            if (shape != null) {
                live.prove(contribution.costBound(shape));
            }
        }
        searched[worker] = 0;
        nextCycle.set(worker, cycle + 1);
        for (int i = first; i < firstSearcher[worker + 1]; i++) {
            collector.submit(buffers[slot][i]);
        }
    }

    /**
     * Returns how the run stands. Until it has ended by itself, that includes what its unfinished cycles have found.
     * Afterwards it does not, as how far they got is a matter of timing.
     */
    public RunState state() {
        return state(StopReason.RUNNING);
    }

    /** Returns the time since a cycle was merged, or else since the start. */
    public long nanosSinceMerge() {
        return halt.elapsedNanos() - updater.mergedAt();
    }

    /** Returns the outcome, once the run is over. */
    public RunState finish() {
        return state(halt.reason()).requireCoherent();
    }

    private RunState state(StopReason stoppedBy) {
        Shape shape = models.shape();
        if (shape == null) {
            return RunState.nothing(stoppedBy);
        }
        RunState merged = updater.state(shape);
        return merged.stoppedBy() == StopReason.RUNNING
                ? live.update(merged, updater.watch, models, stoppedBy)
                : merged;
    }

    /**
     * Tells whether the threads that are still in a step should be waited for no longer. They are within one call of a
     * propagator or an extension, and will do no more when it returns. A user's factory is always waited for, as the
     * user may change its data once the solve has returned.
     */
    public boolean isOverdue() {
        return halt.nanosSinceRaised() > PATIENCE_NANOS && !models.isInUsersFactory();
    }

    /** Returns a picture of each colony's trails, once the run is over. */
    public List<double[][]> trailMaps() {
        return updater.trailMaps();
    }

    /** Has the colonies copied for a {@link #snapshot} at the end of the next cycle. */
    public void askForColonies() {
        updater.askForMemories();
    }

    /** Returns a state of this run with the latest copy of its colonies; nothing before the first model is built. */
    public Optional<Snapshot> snapshot(RunState state) {
        return Optional.ofNullable(models.shape())
                .filter(shape -> !state.tallies().isEmpty())
                .map(shape -> new Snapshot(shape, state, updater.memories()));
    }
}
