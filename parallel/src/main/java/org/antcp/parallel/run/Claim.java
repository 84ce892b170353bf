package org.antcp.parallel.run;

import org.jspecify.annotations.Nullable;

/**
 * What a searcher asks of the work; see {@code WorkShares}.
 *
 * @param name as the result shows it. Searchers of one name, such as a colony's ants on two workers, are shown as one
 * @param usual its weight while it earns as much as any other, in threads
 * @param leastShare the part of that which it keeps while only others earn
 * @param ants the ants that it sends in a usual cycle. Ants set the length of a cycle, and the other searchers follow
 * @param standsInFor the name of a searcher that does the same job better. Until that retires, this one gets little work
 */
public record Claim(
        String name,
        Job job,
        double usual,
        double leastShare,
        int ants,
        @Nullable String standsInFor) {
    /** A bound helps nobody to a better solution, so it waits while those still come. */
    private static final double LEAST_FOR_BOUNDS = 0.15;

    /** What a searcher is there for. */
    public enum Job {
        FINDING,
        /** It has nothing to do until there is a solution. */
        IMPROVING,
        /** It works towards a proof, which earns nothing until it is complete. */
        PROVING,
        /** It works on a bound, and its usual weight is a share of all the others' together. */
        BOUNDING,
        /** It runs alone, and only once the best solution is settled. */
        LISTING
    }

    /** Returns the claim of a colony's ants. */
    public static Claim finding(String name, double usual, double leastShare, int ants) {
        return new Claim(name, Job.FINDING, usual, leastShare, ants, null);
    }

    /** Returns the claim of a searcher that only improves solutions. */
    public static Claim improving(String name, double usual, double leastShare) {
        return new Claim(name, Job.IMPROVING, usual, leastShare, 0, null);
    }

    /** Returns the claim of a searcher that works towards a proof. */
    public static Claim proving(String name, double usual, double leastShare) {
        return new Claim(name, Job.PROVING, usual, leastShare, 0, null);
    }

    /** Returns the claim of a searcher that works on a bound, and scales that itself by what it earns. */
    public static Claim bounding(String name, double share) {
        return new Claim(name, Job.BOUNDING, share, LEAST_FOR_BOUNDS, 0, null);
    }

    /** Returns this claim for a searcher that stands in for another. */
    public Claim standingInFor(String other) {
        return new Claim(name, job, usual, leastShare, ants, other);
    }
}
