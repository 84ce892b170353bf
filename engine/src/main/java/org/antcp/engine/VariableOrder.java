package org.antcp.engine;

import java.util.random.RandomGenerator;
import org.chocosolver.solver.variables.IntVar;

/** Tells an ant which variable to assign next. {@link StandardOrder} has the usual ones. */
@FunctionalInterface
public interface VariableOrder {
    /** Makes the selector for one copy of the model. */
    Selector over(IntVar[] variables);

    /** An order on one model. State that must follow undo belongs in the model's environment. */
    @FunctionalInterface
    interface Selector {
        /** The answer when every variable is fixed. */
        int NONE = -1;

        /**
         * Returns the index of a variable that is not fixed, or {@link #NONE}.
         *
         * @param random the only source of chance that keeps a run repeatable
         */
        int next(RandomGenerator random);
    }
}
