package org.antcp.engine.learn;

import org.antcp.engine.walk.Assignment;

/** Chooses values for the decision variables. */
@FunctionalInterface
public interface Advice {
    /** Leaves every choice to the search. */
    Advice NONE = (variable, values) -> Assignment.UNASSIGNED;

    /** The values that a variable still has. */
    interface Values {
        int size();

        boolean contains(int value);

        /** Returns one of them, about evenly. */
        int draw();
    }

    /** Returns one of the values, or {@link Assignment#UNASSIGNED} to leave the choice to the search. */
    int choose(int variable, Values values);
}
