package org.antcp.parallel.run;

import java.util.List;
import org.antcp.parallel.Settings;

/**
 * Shares out the work of a cycle, in units that do not depend on the clock. Only the updater uses it.
 *
 * <p>The complete search gets little while the ants are improving their solution, and as much as one thread can do once
 * they have stopped.
 */
final class WorkShares {
    /** The weight of the earlier cycles in the mean work of an ant. */
    private static final double MEMORY = 0.8;

    /** The complete search's least share of one thread. */
    private static final double LEAST_PROOF_SHARE = 0.1;

    /** For this much of the ants' work, some tenths of a second, it has its full share: small models close in that. */
    private static final long HEAD_START = 2_000_000;

    private final long headStart;

    private final int threads;
    private final long antsPerCycle;
    private long total;
    private long improvedAt;
    private double recentWork;
    private double recentAnts;

    /** A problem with a daemon gives no head start: it is usually solved before a proof could help. */
    WorkShares(Settings settings, boolean daemon) {
        headStart = daemon ? 0 : HEAD_START;
        threads = settings.threads();
        antsPerCycle = (long) settings.colonies() * settings.ants();
    }

    void count(List<Contribution> contributions, boolean betterSolution) {
        recentWork *= MEMORY;
        recentAnts *= MEMORY;
        for (Contribution contribution : contributions) {
            total += contribution.antWork;
            recentWork += contribution.antWork;
            recentAnts += contribution.size();
        }
        if (betterSolution) {
            improvedAt = total;
        }
    }

    long perAnt() {
        return 1 + (long) (recentWork / Math.max(1, recentAnts));
    }

    long forProof() {
        double stagnant = (double) (total - improvedAt) / Math.max(1, total);
        double share = total < headStart ? 1 : Math.max(LEAST_PROOF_SHARE, Math.min(1, 2 * stagnant * stagnant));
        return 1 + (long) (share * perAnt() * antsPerCycle / Math.max(1, threads - 1));
    }
}
