package org.antcp.parallel.loop;

import java.util.List;
import org.antcp.engine.walk.Assignment;
import org.antcp.engine.walk.Shape;
import org.antcp.parallel.run.Contribution;

/**
 * Says what each searcher has earned in a cycle. A usual improvement of the best solution earns 1, whatever the scale of
 * the objective; so does the first solution. A bound earns the share of the gap that it closes. Only the updater uses it.
 */
final class Earnings {
    /** How fast the usual improvement follows the latest. */
    private static final double GAIN_RATE = 0.1;

    private final Shape shape;
    private double usualGain;

    Earnings(Shape shape) {
        this.shape = shape;
    }

    /** Returns the earnings of a cycle's searchers, given the best assignment and the bound before it. */
    double[] of(List<Contribution> contributions, Assignment best, long bound) {
        double[] earnings = new double[contributions.size()];
        for (Contribution contribution : contributions) {
            earnings[contribution.searcher] = forSolutions(contribution, best) + forBound(contribution, best, bound);
        }
        return earnings;
    }

    private double forSolutions(Contribution contribution, Assignment best) {
        long rank = best.rank();
        for (int i = 0; i < contribution.size(); i++) {
            Assignment built = contribution.find(i).assignment;
            rank = built.isSolution() ? Math.min(rank, built.rank()) : rank;
        }
        if (rank == best.rank() || !best.isSolution()) {
            return rank == best.rank() ? 0 : 1;
        }
        double gain = best.rank() - rank;
        usualGain = usualGain == 0 ? gain : usualGain + GAIN_RATE * (gain - usualGain);
        return gain / usualGain;
    }

    private double forBound(Contribution contribution, Assignment best, long bound) {
        long proved = Math.max(contribution.costBound(shape), contribution.networkBound());
        if (proved <= bound || !best.isSolution() || bound == Long.MIN_VALUE) {
            return 0;
        }
        return (double) (Math.min(proved, best.cost()) - bound) / Math.max(1, best.cost() - bound);
    }
}
