package org.antcp.parallel.loop;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.antcp.parallel.run.Claim;
import org.antcp.parallel.run.Contribution;
import org.antcp.parallel.run.Team;
import org.jspecify.annotations.Nullable;

/**
 * The one rule that shares the work of a cycle among the searchers. Only the updater uses it.
 *
 * <p>While solutions improve, each searcher's usual weight is scaled by what it has lately earned for its work, against
 * the best earner, down to its least share. As the run stagnates, those that prove return to their usual weights, for a proof
 * earns nothing until it is complete; and so does the best of the others. "Lately" and "stagnates" are shares of the run so far, so the rule fits runs of any length.
 */
final class WorkShares {
    /** An earning fades as (the work then / the work now) to this power: it halves while the run grows by a quarter. */
    private static final double FADING = 3;

    /** The weight of the earlier cycles in the mean work of an ant. */
    private static final double ANT_MEMORY = 0.8;

    /** Each cut of a worker's share lowers the limit for the others, by less each time. */
    private static final int BALANCING_ROUNDS = 4;

    /** The part of its weight that a stand-in gets while it is not needed. */
    private static final double STAND_IN = 0.15;

    /** Once this share of the run has brought no improvement, a proof is the likelier gain, and gets this many times its weight. */
    private static final double STALLED = 0.85;

    private static final double STALLED_PROVING = 2;

    /** Of the work of all the others. */
    private static final double MOST_FOR_A_BOUND = 0.25;

    /** No searcher gets more than this many times the longest cycle of ants. */
    private static final double LONGEST_SHARE = 4;

    private final List<Claim> claims;
    private final int[] workerOf;
    private final int threads;
    private final long headStart;
    private final long longestCycle;
    private final double[] earned;
    private final double[] spent;
    private final boolean[] retired;
    private final double[] scales;
    private long total;
    private long improvedAt;
    private double antWork;
    private double ants;

    /**
     * Starts everyone at the usual weight.
     *
     * @param workerOf the worker of each searcher, ascending
     * @param headStart the work for which they stay there, whatever they earn
     * @param longestCycle see {@link Team}
     */
    WorkShares(List<Claim> claims, int[] workerOf, int threads, long headStart, long longestCycle) {
        this.longestCycle = longestCycle;
        this.claims = claims;
        this.workerOf = workerOf;
        this.threads = threads;
        this.headStart = headStart;
        earned = new double[claims.size()];
        spent = new double[claims.size()];
        retired = new boolean[claims.size()];
        scales = new double[claims.size()];
        Arrays.fill(scales, 1);
    }

    /** Counts a cycle: what each searcher has spent and {@link Earnings earned}, and whether the best solution is new. */
    void count(List<Contribution> contributions, double[] earnings, boolean improved) {
        long before = total;
        antWork *= ANT_MEMORY;
        ants *= ANT_MEMORY;
        for (Contribution contribution : contributions) {
            total += contribution.work();
            if (claims.get(contribution.searcher).ants() > 0) {
                antWork += contribution.work();
                ants += contribution.size();
            }
        }
        double kept = Math.pow((double) before / Math.max(1, total), FADING);
        for (Contribution contribution : contributions) {
            int i = contribution.searcher;
            earned[i] = kept * earned[i] + earnings[i];
            spent[i] = kept * spent[i] + contribution.work();
            retired[i] |= contribution.hasRetired();
            scales[i] = contribution.claimScale();
        }
        improvedAt = improved ? total : improvedAt;
    }

    /** Returns each searcher's work for a cycle. The ants together get what their usual number costs. */
    long[] budgets() {
        double[] weights = weights();
        keepThreadsBusy(weights);
        double antWeight = 0;
        double cycleWork = 0;
        for (int i = 0; i < weights.length; i++) {
            if (claims.get(i).ants() > 0 && !retired[i]) {
                antWeight += weights[i];
                double one = 1 + antWork / Math.max(1, ants);
                cycleWork += Math.min(claims.get(i).ants() * one, Math.max(one, (double) longestCycle));
            }
        }
        // A searcher with a far greater weight than the ants would make the cycle long, so they get less.
        double heaviest = Arrays.stream(weights).max().orElse(0) / antWeight;
        cycleWork = Math.min(cycleWork, LONGEST_SHARE * (double) longestCycle / heaviest);
        long[] budgets = new long[weights.length];
        for (int i = 0; i < weights.length; i++) {
            budgets[i] = weights[i] == 0 ? 0 : 1 + (long) (weights[i] / antWeight * cycleWork);
        }
        return budgets;
    }

    private double[] weights() {
        double stagnant = (double) (total - improvedAt) / Math.max(1, total);
        double calm = total < headStart ? 1 : Math.min(1, 2 * stagnant * stagnant);
        double bestRate = Double.MIN_VALUE;
        double bestFinder = Double.MIN_VALUE;
        for (int i = 0; i < earned.length; i++) {
            bestRate = isBounder(i) ? bestRate : Math.max(bestRate, rate(i));
            bestFinder = isProver(i) ? bestFinder : Math.max(bestFinder, rate(i));
        }
        double[] weights = new double[earned.length];
        for (int i = 0; i < weights.length; i++) {
            Claim claim = claims.get(i);
            double rested = isProver(i) || total < headStart || bestFinder == Double.MIN_VALUE
                    ? calm
                    : calm * rate(i) / bestFinder;
            boolean idle = retired[i] || (claim.job() == Claim.Job.IMPROVING && improvedAt == 0);
            weights[i] = idle
                    ? 0
                    : scales[i]
                            * claim.usual()
                            * Math.max(Math.max(claim.leastShare(), rested), isBounder(i) ? 0 : rate(i) / bestRate);
            weights[i] *=
                    isProver(i) && improvedAt > 0 && stagnant > STALLED && total >= headStart ? STALLED_PROVING : 1;
            weights[i] *= total >= headStart && isActive(claim.standsInFor()) ? STAND_IN : 1;
        }
        double others = IntStream.range(0, weights.length)
                .mapToDouble(i -> isBounder(i) ? 0 : weights[i])
                .sum();
        Arrays.setAll(weights, i -> isBounder(i) ? Math.min(MOST_FOR_A_BOUND, weights[i]) * others : weights[i]);
        return weights;
    }

    private boolean isBounder(int searcher) {
        return claims.get(searcher).job() == Claim.Job.BOUNDING;
    }

    private boolean isProver(int searcher) {
        return isBounder(searcher) || claims.get(searcher).job() == Claim.Job.PROVING;
    }

    private boolean isActive(@Nullable String name) {
        for (int i = 0; i < retired.length && name != null; i++) {
            if (!retired[i] && claims.get(i).name().equals(name)) {
                return true;
            }
        }
        return false;
    }

    private double rate(int searcher) {
        return retired[searcher] ? 0 : earned[searcher] / (1 + spent[searcher]);
    }

    /** A worker cannot use more than one thread. If it got more than a thread's share, the others would wait for it. */
    private void keepThreadsBusy(double[] weights) {
        double[] load = new double[workerOf[workerOf.length - 1] + 1];
        for (int round = 0; round < BALANCING_ROUNDS && threads > 1; round++) {
            Arrays.fill(load, 0);
            double all = 0;
            int working = 0;
            for (int i = 0; i < weights.length; i++) {
                working += load[workerOf[i]] == 0 && weights[i] > 0 ? 1 : 0;
                load[workerOf[i]] += weights[i];
                all += weights[i];
            }
            int otherThreads = Math.min(threads, working) - 1;
            for (int i = 0; i < weights.length && otherThreads > 0; i++) {
                double own = load[workerOf[i]];
                weights[i] *= own == 0 ? 0 : Math.min(1, (all - own) / otherThreads / own);
            }
        }
    }
}
