package org.antcp.parallel;

/** What a run has established. */
public enum Status {
    /** A solution, and a proof that none has a better objective. */
    OPTIMAL,
    /** A solution. Without an objective there is no more to say. */
    FEASIBLE,
    /** A proof that there is no solution. */
    INFEASIBLE,
    /** Neither a solution nor a proof. */
    UNKNOWN
}
