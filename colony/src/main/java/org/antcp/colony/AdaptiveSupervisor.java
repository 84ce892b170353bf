package org.antcp.colony;

/**
 * Turns α so that the similarity ratio follows a target, and moves that target by the re-sampling ratio. The target rises for as
 * long as the colony builds new assignments, and falls when it repeats itself. So the colony converges as far as it can without
 * wasting its ants. ρ falls with every repeat, so that a colony that has explored its region remembers more.
 */
final class AdaptiveSupervisor implements Supervisor {
    /** The recent re-sampling ratio at which the target stands still. */
    private static final double TOLERATED = 0.05;

    private static final double LOWEST_TARGET = 0.5;
    private static final double HIGHEST_TARGET = 0.97;

    /** Every other colony aims this much lower, and so explores while its neighbour intensifies. */
    private static final double EXPLORER = 0.2;

    /** The target rises by at most this in the first cycle. It is half as quick after so many cycles, and slows on. */
    private static final double FIRST_PACE = 0.007;

    private static final double CYCLES_TO_HALVE = 300;

    /** An anneal's target is its own: it rises from the first to the last in each round, as the anneal cools. */
    private static final double MOLTEN = 0.1;

    private static final double FROZEN = 0.6;

    /**
     * An anneal that wanders on a plateau never repeats itself. So its target also falls with the share of the run that has
     * brought nothing, from this share on.
     */
    private static final double PATIENCE = 0.25;

    /** It falls too while the recent re-sampling ratio is above this. A frozen state repeats at the end of every round. */
    private static final double TOLERATED_IN_ANNEAL = 0.15;

    private static final double LOWEST_ALPHA = 0.5;
    private static final double HIGHEST_ALPHA = 8;

    /** ρ is half its first value after as many repeats as this many cycles have ants. */
    private static final double REPEATS_TO_HALVE = 30;

    private static final double FIRST_RHO = 0.6;
    private static final double LOWEST_RHO = 0.03;

    /** An anneal lays only a few states in a cycle, and the trails should hold many. */
    private static final double DAEMON_RHO = 0.1;

    private double target = LOWEST_TARGET;

    @Override
    public Parameters next(Observation seen) {
        double slowing = 1 / (1 + (double) seen.cycle() / CYCLES_TO_HALVE);
        double room = 1 - seen.recentResampling() / TOLERATED;
        target = within(LOWEST_TARGET, HIGHEST_TARGET, target + FIRST_PACE * slowing * room);

        double daemon = seen.daemon().map(DaemonState::share).orElse(0.0);
        double progress = seen.daemon().map(DaemonState::progress).orElse(0.0);
        double stuck = Math.max(
                seen.recentResampling() - TOLERATED_IN_ANNEAL,
                (double) seen.stagnantCycles() / (double) seen.cycle() - PATIENCE);
        double cooling = MOLTEN + (FROZEN - MOLTEN) * progress * progress - Math.max(0, stuck);
        double wanted = mix(target, cooling, daemon) - (seen.colony() % 2 == 0 ? 0 : EXPLORER);

        double alpha = seen.parameters().alpha() * StrictMath.exp(wanted - seen.similarity());
        double rho = FIRST_RHO / (1 + seen.resampling() * (double) seen.cycle() / REPEATS_TO_HALVE);
        return new Parameters(
                within(LOWEST_ALPHA, HIGHEST_ALPHA, alpha), mix(Math.max(LOWEST_RHO, rho), DAEMON_RHO, daemon));
    }

    private static double mix(double one, double other, double shareOfOther) {
        return one + shareOfOther * (other - one);
    }

    private static double within(double lowest, double highest, double value) {
        return Math.max(lowest, Math.min(highest, value));
    }
}
