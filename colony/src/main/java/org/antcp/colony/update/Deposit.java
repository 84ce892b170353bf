package org.antcp.colony.update;

import java.util.OptionalLong;
import org.antcp.colony.DepositRule;

/**
 * The paper's rule: each ant of BestOfCycle lays 1 / (1 + gap), and so does a daemon's state.
 *
 * <p>In the paper the gap is |best| − |A|. Between two solutions it is their difference in cost, in units of the mean
 * such difference lately, so that the objective's scale does not matter.
 */
public final class Deposit implements DepositRule {
    private static final double RATE = 0.1;

    private double meanGap;

    @Override
    public double amount(Candidate ant) {
        if (ant.rank() > 0 && !ant.isDaemonState()) {
            return 0;
        }
        OptionalLong cost = ant.cost();
        if (cost.isEmpty()) {
            return 1.0 / (1 + ant.bestSize() - ant.size());
        }
        double gap = (double) cost.getAsLong() - (double) ant.bestCost().orElse(cost.getAsLong());
        if (gap <= 0) {
            return 1;
        }
        meanGap = meanGap == 0 ? gap : meanGap + RATE * (gap - meanGap);
        return 1 / (1 + gap / meanGap);
    }
}
