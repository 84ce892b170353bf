package org.antcp.colony;

import java.util.OptionalLong;

/**
 * Says how much pheromone each assignment of a cycle lays on its values. This one lets the three best ants lay by their ranks:
 *
 * <pre>{@code
 * DepositRule ranked = ant -> Math.max(0, 3 - ant.rank()) / 3.0;
 * }</pre>
 *
 * <p>Each colony has its own rule, which may keep state. Trails evaporate before the deposits, and stay within their bounds.
 */
@FunctionalInterface
public interface DepositRule {
    /** Returns what is added to the trail of each of an assignment's values: a finite number, 0 or more. */
    double amount(Candidate ant);

    /** An assignment that may lay pheromone. It is valid only during the call. */
    interface Candidate {
        /** Returns the number of the cycle's ants that have done better. Those of BestOfCycle have 0. */
        int rank();

        /** Tells whether it is no ant's, but a state that a daemon has passed through. */
        boolean isDaemonState();

        /** Returns the number of variables that it assigns. */
        int size();

        /** Returns its cost, if it is a solution: the objective, negated if that is maximised. */
        OptionalLong cost();

        /** Returns the size of the colony's best assignment since it last restarted, this cycle included. */
        int bestSize();

        /** Returns the cost of that assignment, if it is a solution. */
        OptionalLong bestCost();
    }
}
