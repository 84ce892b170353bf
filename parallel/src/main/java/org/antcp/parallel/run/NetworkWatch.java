package org.antcp.parallel.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.antcp.engine.walk.Assignment;
import org.antcp.engine.walk.CrossCheck;
import org.jspecify.annotations.Nullable;

/**
 * Holds the network against every checked solution. Once the two disagree, the network is dropped with all that it has
 * proved. Only the updater {@link #count counts} cycles; any thread may ask.
 */
public final class NetworkWatch {
    /** The latest solutions that wait for a network to be in use. */
    private static final int MOST_WAITING = 32;

    private final Models models;
    private final Deque<Assignment> waiting = new ArrayDeque<>();
    private @Nullable CrossCheck check;
    private long bound = Long.MIN_VALUE;
    private volatile boolean dropped;

    public NetworkWatch(Models models) {
        this.models = models;
    }

    /** Goes on from an earlier run, whose bound may rest on a network. */
    public synchronized void resume(RunState earlier) {
        bound = earlier.bound();
        waiting.addAll(earlier.solutions());
    }

    /** Takes in a cycle, given the best assignment after it. */
    public synchronized void count(List<Contribution> contributions, Assignment best) {
        boolean wrong = false;
        for (Contribution contribution : contributions) {
            bound = Math.max(bound, contribution.networkBound());
            wrong |= contribution.hasRefutedNetwork();
            if (check == null && contribution.hasUsedNetwork()) {
                check = new CrossCheck(models.twin().orElseThrow());
            }
            for (int i = 0; i < contribution.size() && !dropped; i++) {
                Assignment found = contribution.find(i).assignment;
                if (found.isNewToNetwork()) {
                    waiting.add(found.copy());
                }
            }
        }
        while (waiting.size() > (check == null ? MOST_WAITING : 0)) {
            Assignment solution = waiting.remove();
            wrong |= check != null && !check.allows(solution);
        }
        if (!dropped && (wrong || (best.isSolution() && best.cost() < bound))) {
            dropped = true;
            models.distrustTwin();
        }
    }

    /**
     * Tells whether a bound of the network must not be shown beside an assignment whose cycle has not been merged.
     *
     * @param last whether that is the run's outcome, and so worth a propagation
     */
    boolean doubts(Assignment best, long proved, boolean last) {
        return dropped
                || (best.isSolution() && best.cost() < proved)
                || (last && best.isNewToNetwork() && rejects(best));
    }

    private synchronized boolean rejects(Assignment solution) {
        return check != null && !check.allows(solution);
    }

    public boolean isDropped() {
        return dropped;
    }

    /** Returns the lower bound on the cost that the network has proved, while it is trusted. */
    public synchronized long bound() {
        return dropped ? Long.MIN_VALUE : bound;
    }
}
