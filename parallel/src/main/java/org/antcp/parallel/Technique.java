package org.antcp.parallel;

/** What a {@link Preset} adds to the paper's algorithm. Each can be left out, to study what it is worth. */
public enum Technique {
    /** An ant refutes a value that fails and goes on, within a budget. The next two, and the daemon, build on it. */
    REPAIRING,
    /** An ant keeps part of its incumbent and rebuilds the rest. */
    REBUILDING,
    /** Variables that often fail go first, and values that often fail go last. */
    FAILURE_LEARNING,
    /** A colony that stagnates, or resembles another, starts afresh. */
    RESTARTS,
    /** A local search improves the ants' solutions: the problem's own if it has one, and else one that follows from the model. */
    DAEMON,
    /** Lower bounds take a share of the work: the problem's own if it has one, the linear relaxation, and the search by cores. */
    LOWER_BOUND,
    /** A complete search takes a share of the work, and proves optimality or infeasibility. */
    COMPLETE_SEARCH,
    /**
     * Where the model's constraints allow it, the complete search is one that learns a nogood from each failure. The next
     * builds on it.
     */
    CLAUSE_LEARNING,
    /** Some rebuilding ants learn nogoods too, and so can search larger fragments. */
    LEARNING_ANTS,
    /** Until there is a solution, a local search looks for one by reducing violations. It needs {@link #CLAUSE_LEARNING}'s network. */
    FEASIBILITY_JUMP
}
