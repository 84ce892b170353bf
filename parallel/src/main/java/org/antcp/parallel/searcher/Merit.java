package org.antcp.parallel.searcher;

import org.antcp.engine.walk.Assignment;
import org.antcp.parallel.run.Guidance;

/**
 * How much of its usual weight a searcher for bounds deserves. It has all of it for a trial, and after that as long as it keeps
 * closing the gap between the run's bound and its best solution.
 */
final class Merit {
    private static final double LEAST = 0.02;

    /** It has its full weight if it has closed this share of the gap while its work has doubled. */
    private static final double ENOUGH = 0.2;

    /** It also has while the best bound is its own and within this share of the best cost, as a proof may then be near. */
    private static final double CLOSE = 0.025;

    private final long trial;
    private long spent;
    private long bound = Long.MIN_VALUE;
    private double closed;

    /** The trial lasts for this much work. */
    Merit(long trial) {
        this.trial = trial;
    }

    /** Counts some work, after which the searcher has a bound and knows of a cost. Returns the share that it deserves now. */
    double after(long work, long newBound, long cost, Guidance guidance) {
        double kept = (double) spent / (double) Math.max(1, spent + work);
        spent += work;
        closed *= kept * kept;
        long known = Math.max(bound, guidance.bound());
        if (guidance.best().isSolution() && known > Long.MIN_VALUE) {
            double best = (double) guidance.best().cost();
            double gain = Math.max(0, (double) newBound - (double) known) + Math.max(0, best - (double) cost);
            closed += Math.min(1, gain / Math.max(1, best - (double) known));
        }
        bound = Math.max(bound, newBound);
        if (isClose(guidance.best()) && bound >= guidance.bound()) {
            return 1;
        }
        double young = (double) trial / (double) Math.max(1, spent);
        return Math.min(1, LEAST + young * young * young + closed / ENOUGH);
    }

    private boolean isClose(Assignment best) {
        return best.isSolution() && (double) best.cost() - (double) bound < CLOSE * Math.abs((double) best.cost());
    }
}
