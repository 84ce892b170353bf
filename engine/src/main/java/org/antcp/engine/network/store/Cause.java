package org.antcp.engine.network.store;

/**
 * Why a domain was changed. A cause of 0 or more is the number of a node, which gives its own meaning to the two further
 * numbers that are kept with it, the <i>role</i> and the <i>detail</i>.
 */
public final class Cause {
    /** A choice of the search, or something that it takes for granted. */
    public static final int DECISION = -1;

    /** One atom, whose head is the role and whose value is the detail. */
    public static final int ATOM = -2;

    /** Both bounds of a variable have met. */
    public static final int BOUNDS = -3;

    /** A term follows the one in the role, under the condition in the detail. */
    public static final int DIFFERENCE = -4;

    /** A difference can no longer hold. The role is its first term, and the detail the place of its link. */
    public static final int BROKEN_DIFFERENCE = -5;

    /** All other atoms of the nogood in the detail are true. */
    public static final int NOGOOD = -6;

    /** Some differences form a cycle that would raise its terms for ever. */
    public static final int CYCLE = -7;

    /** A difference that a search has added can no longer hold. The detail is the place of its link. */
    public static final int BROKEN_PRECEDENCE = -8;

    /** A search has deduced it from outside the network. The role and the detail say where its premises are. */
    public static final int DEDUCTION = -9;

    /** A sum that a search has added. The role is the place of the term, and the detail the number of the sum. */
    public static final int ADDED_SUM = -10;

    private Cause() {}
}
