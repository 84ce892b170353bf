package org.antcp.engine;

import java.util.function.BooleanSupplier;

/**
 * Proves, round by round and beside the search, that the objective cannot be below some value. Where the objective is
 * maximised, that it cannot be above. The run ends when bound and solution meet.
 *
 * <p>The solver trusts it: an invalid bound can make it call a solution optimal that is not.
 */
public interface LowerBound {
    /** Returns the best bound so far. It is asked before the first round too. */
    long value();

    /**
     * Works on the bound for some milliseconds. To keep runs repeatable, count steps and read no clock.
     *
     * @param stop true once the run is over
     * @return whether another round could raise it
     */
    boolean refine(BooleanSupplier stop);
}
