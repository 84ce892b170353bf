package org.antcp.engine.walk;

import java.util.function.Function;
import org.antcp.engine.Hint;
import org.antcp.engine.conflict.UserConstraints;
import org.chocosolver.solver.variables.IntVar;

/** A factory whose problem is a flat model to begin with. It builds a Choco model only for those that ask for one. */
public interface NetworkFactory extends StoppableFactory {
    /** Returns what its Choco models would show. */
    Shape shape();

    /**
     * Returns the problem as a network.
     *
     * @throws NoNetwork if there is none
     */
    Twin twin(Runnable poll);

    /** Returns the constraints as the file has them. */
    UserConstraints constraints();

    /** Tells whether a hint is the model's own, which the network has too. */
    boolean owns(Function<IntVar[], Hint> hint);

    /** Tells whether ants are better off on its Choco models than on its network. */
    boolean prefersChoco(Twin twin);
}
