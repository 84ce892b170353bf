package org.antcp.colony;

import org.antcp.engine.Problem;
import org.antcp.engine.walk.ModelCopy;
import org.antcp.engine.walk.Shape;

/** Models without constraints, for tests that need only domains. */
public final class Shapes {
    private Shapes() {}

    public static ModelCopy free(int variables, int low, int high) {
        return new ModelCopy(Problem.of(model -> model.intVarArray("x", variables, low, high)));
    }

    public static Shape of(int variables, int low, int high) {
        return free(variables, low, high).shape();
    }
}
