package org.antcp.parallel.loop;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.antcp.colony.update.ColonyMemory;
import org.antcp.engine.walk.Shape;
import org.antcp.parallel.Settings;
import org.antcp.parallel.StopReason;
import org.antcp.parallel.run.Claim;
import org.antcp.parallel.run.Contribution;
import org.antcp.parallel.run.Guidance;
import org.antcp.parallel.run.Halt;
import org.antcp.parallel.run.Models;
import org.antcp.parallel.run.NetworkWatch;
import org.antcp.parallel.run.Remarks;
import org.antcp.parallel.run.RunState;
import org.antcp.parallel.run.Snapshot;
import org.antcp.parallel.run.Team;
import org.jspecify.annotations.Nullable;

/**
 * Merges each cycle into the pool, the colonies and the work shares, and publishes the guidance for a later one.
 *
 * <p>{@link Collector} lets one thread at a time {@link #merge}. Any thread may ask for the state, and a worker for the
 * guidance and the work of a cycle that may start.
 */
final class Updater {
    /** What can only be made once a model has shown the problem's shape. */
    private record Parts(Scoreboard score, Colonies colonies, Earnings earnings) {}

    final NetworkWatch watch;
    private final Models models;
    private final Settings settings;
    private final List<Claim> claims;
    private final WorkShares shares;
    private final Halt halt;
    private final EventQueue events;
    private final @Nullable Gate gate;
    private final Guidance[] guidance;
    private final long[][] budgets;
    private @Nullable Parts parts;
    private volatile boolean merging;
    private volatile boolean memoriesWanted;
    private volatile List<ColonyMemory> memories = List.of();
    private volatile long mergedAt;
    private volatile @Nullable RunState state;

    Updater(Models models, Settings settings, Team team, int lag, Halt halt, EventQueue events, @Nullable Gate gate) {
        this.gate = gate;
        this.models = models;
        watch = new NetworkWatch(models);
        this.settings = settings;
        this.halt = halt;
        this.events = events;
        claims = team.claims();
        shares = new WorkShares(claims, team.workerOf(), settings.threads(), team.headStart(), team.longestCycle());
        guidance = new Guidance[lag];
        Arrays.fill(guidance, Guidance.NONE);
        budgets = new long[lag][claims.size()];
    }

    Guidance guidance(int slot) {
        return guidance[slot];
    }

    long budget(int slot, int searcher) {
        return budgets[slot][searcher];
    }

    /** Returns the state after the latest merged cycle, or before the first. */
    RunState state(Shape shape) {
        RunState merged = state;
        return merged != null
                ? merged
                : new Scoreboard(shape, settings, claims, new SolutionPool(1)).state(Long.MIN_VALUE, Remarks.NONE);
    }

    long mergedAt() {
        return mergedAt;
    }

    /** Merges a cycle, unless the run is over: its contributions may then have been cut short. */
    boolean merge(List<Contribution> contributions) {
        // Said before asking: whoever has ended the run either sees this merge, or is seen here.
        merging = true;
        try {
            if (halt.isRaised()) {
                return false;
            }
            update(contributions, requireNonNull(models.shape()));
            return true;
        } finally {
            merging = false;
        }
    }

    private Parts newParts(Shape shape) {
        SolutionPool pool = new SolutionPool(settings.solutions());
        return new Parts(
                new Scoreboard(shape, settings, claims, pool),
                new Colonies(shape, settings, guidance.length, pool, events),
                new Earnings(shape));
    }

    /** Goes on from an earlier run, before any worker has started. Returns how that stands. */
    RunState resume(Snapshot earlier) {
        parts = newParts(earlier.shape());
        parts.score().resume(earlier.state(), claims);
        watch.resume(earlier.state());
        RunState now =
                parts.score().state(watch.bound(), earlier.state().remarks()).requireCoherent();
        parts.colonies().resume(earlier.colonies(), now.best());
        memories = earlier.colonies();
        for (int slot = 0; slot < guidance.length; slot++) {
            guidance[slot] = new Guidance(
                    parts.colonies().publish(slot),
                    now.best(),
                    now.bound(),
                    watch.isDropped(),
                    List.of(),
                    parts.score().listedBelow(now));
        }
        state = now;
        mergedAt = halt.elapsedNanos();
        if (now.best().isSolution()) {
            events.improved(now);
        }
        if (now.stoppedBy() != StopReason.RUNNING) {
            halt.request(now.stoppedBy());
        }
        return now;
    }

    /** Has the colonies copied at the end of the next cycle. */
    void askForMemories() {
        memoriesWanted = true;
    }

    /** Returns the latest copy of the colonies: a fresh one once the run is over, unless a supervisor still holds up a merge. */
    List<ColonyMemory> memories() {
        return halt.isRaised() && !merging && parts != null ? parts.colonies().memories() : memories;
    }

    private void update(List<Contribution> contributions, Shape shape) {
        parts = parts == null ? newParts(shape) : parts;
        RunState before = state(shape);
        Contribution.Find improvement = parts.score().count(contributions);
        watch.count(contributions, parts.score().best());
        RunState now = parts.score().state(watch.bound(), models.remarks()).requireCoherent();
        parts.colonies().update(contributions, improvement, now.best());
        if (memoriesWanted) {
            memoriesWanted = false;
            memories = parts.colonies().memories();
        }
        if (gate != null) {
            gate.note(parts.colonies().latest());
        }
        events.cycleEnded();
        mergedAt = halt.elapsedNanos();
        state = now;
        if (improvement != null) {
            events.improved(now);
        }
        if (now.stoppedBy() != StopReason.RUNNING) {
            halt.request(now.stoppedBy());
            return;
        }
        if (gate != null && gate.isDue(now.cycles())) {
            gate.hold(parts.colonies().stopAt(now)).ifPresent(parts.colonies()::steer);
        }
        double[] earned = parts.earnings().of(contributions, before.best(), before.bound());
        shares.count(contributions, earned, improvement != null && now.best().isSolution());
        int slot = (int) (contributions.get(0).cycle % guidance.length);
        guidance[slot] = new Guidance(
                parts.colonies().publish(slot),
                now.best(),
                now.bound(),
                watch.isDropped(),
                contributions.stream().map(Contribution::nogoods).toList(),
                parts.score().listedBelow(now));
        budgets[slot] = shares.budgets();
    }

    /** Returns a picture of each colony's trails, once the run is over; none if a supervisor still holds up a merge. */
    List<double[][]> trailMaps() {
        return merging || parts == null ? List.of() : parts.colonies().trailMaps();
    }
}
