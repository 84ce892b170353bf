package org.antcp.engine;

import java.util.random.RandomGenerator;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.variables.IntVar;

/** Selects the first variable that is not fixed. */
final class InputOrder implements VariableOrder.Selector {
    private final IntVar[] variables;
    private final IStateInt first;

    InputOrder(IntVar[] variables) {
        this.variables = variables;
        this.first = variables[0].getEnvironment().makeInt(0);
    }

    @Override
    public int next(RandomGenerator random) {
        int i = first.get();
        while (i < variables.length && variables[i].isInstantiated()) {
            i++;
        }
        first.set(i);
        return i < variables.length ? i : NONE;
    }
}
