package org.antcp.parallel.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import org.antcp.engine.walk.Assignment;
import org.antcp.parallel.StopReason;

/**
 * What the searchers have done up to this moment, whether their cycles are merged or not. Any thread may call anything.
 *
 * <p>It depends on timing, so the search never reads it. It serves those who look on, and a run that is stopped.
 */
public final class LiveScore {
    private final Halt halt;
    private final AtomicLong bound = new AtomicLong(Long.MIN_VALUE);
    private final AtomicLong networkBound = new AtomicLong(Long.MIN_VALUE);
    private final AtomicLong ants = new AtomicLong();
    private final AtomicLong decisions = new AtomicLong();
    private final AtomicLongArray work;
    private final AtomicLongArray solutions;
    private volatile boolean networkRefuted;
    private volatile RunState.Best best = RunState.Best.NONE;

    public LiveScore(Halt halt, int searchers) {
        this.halt = halt;
        work = new AtomicLongArray(searchers);
        solutions = new AtomicLongArray(searchers);
    }

    /** Counts on from an earlier run. */
    public void resume(RunState earlier) {
        ants.set(earlier.ants());
        decisions.set(earlier.decisions());
        for (int i = 0; i < work.length(); i++) {
            work.set(i, earlier.tallies().get(i).work());
            solutions.set(i, earlier.tallies().get(i).solutions());
        }
    }

    long nanos() {
        return halt.elapsedNanos();
    }

    /** Takes a copy of an assignment if it is the best so far. */
    void offer(int searcher, Assignment built) {
        if (!built.isUnchecked() && built.rank() < best.assignment().rank()) {
            synchronized (this) {
                if (built.rank() < best.assignment().rank()) {
                    best = new RunState.Best(built.copy(), searcher, nanos());
                }
            }
        }
    }

    void count(int searcher, Assignment built, boolean ant) {
        ants.addAndGet(ant ? 1 : 0);
        solutions.addAndGet(searcher, built.isSolution() ? 1 : 0);
        offer(searcher, built);
    }

    void spend(int searcher, long moreWork, long moreDecisions) {
        work.addAndGet(searcher, moreWork);
        decisions.addAndGet(moreDecisions);
    }

    public void prove(long lowerBound) {
        if (lowerBound > bound.get()) {
            bound.accumulateAndGet(lowerBound, Math::max);
        }
    }

    void proveOnNetwork(long lowerBound) {
        if (lowerBound > networkBound.get()) {
            networkBound.accumulateAndGet(lowerBound, Math::max);
        }
    }

    void refuteNetwork() {
        networkRefuted = true;
    }

    /**
     * Returns the state of the merged cycles, with all that has happened since.
     */
    public RunState update(RunState merged, NetworkWatch watch, Models models, StopReason stoppedBy) {
        // The bounds are read first, as they may rest on a solution that was reported just before them.
        long sure = bound.get();
        long proved = Math.max(Math.max(merged.bound(), networkBound.get()), sure);
        RunState.Best found = best;
        if (networkRefuted
                || (proved > sure && watch.doubts(found.assignment(), proved, stoppedBy != StopReason.RUNNING))) {
            models.distrustTwin();
            proved = sure;
        }
        boolean newer = found.assignment().rank() < merged.best().rank();
        List<Tally> tallies = new ArrayList<>();
        for (int i = 0; i < work.length(); i++) {
            Tally old = merged.tallies().get(i);
            boolean improved =
                    newer && found.searcher() == i && found.assignment().isSolution();
            long improvements = old.improvements() + (improved ? 1 : 0);
            // A solution that was only previewed has not been counted yet.
            tallies.add(new Tally(old.name(), work.get(i), Math.max(improvements, solutions.get(i)), improvements));
        }
        return new RunState(
                merged.names(),
                merged.goal(),
                newer ? found : merged.found(),
                merged.pool(),
                proved,
                merged.cycles(),
                ants.get(),
                decisions.get(),
                tallies,
                stoppedBy,
                models.remarks());
    }
}
