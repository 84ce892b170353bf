package org.antcp.parallel.run;

import org.antcp.engine.Problem;
import org.antcp.engine.walk.ModelCopy;
import org.antcp.engine.walk.Shape;
import org.jspecify.annotations.Nullable;

/** Calls the user's factory, never on two threads at once, and compares the copies. Any thread may call. */
final class Models {
    private final Problem problem;
    private volatile @Nullable Shape shape;

    Models(Problem problem) {
        this.problem = problem;
    }

    /** Factories share tables and automata that Choco sorts or minimises in place, hence the lock. */
    synchronized ModelCopy newCopy() {
        ModelCopy copy = new ModelCopy(problem);
        Shape first = shape;
        if (first == null) {
            shape = copy.shape();
        } else {
            first.requireSame(copy.shape());
        }
        return copy;
    }

    /** Returns the shape, or null before the first copy is built. */
    @Nullable
    Shape shape() {
        return shape;
    }
}
