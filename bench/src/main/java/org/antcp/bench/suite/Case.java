package org.antcp.bench.suite;

import org.antcp.engine.ModelFactory;
import org.antcp.engine.Problem;

/** A named model, its data, and whether it has an objective. Every objective is minimised. */
public record Case(String name, boolean optimises, Facts facts, ModelFactory factory) {
    /** Returns the model as a problem, with no advice. */
    public Problem problem() {
        return Problem.of(factory);
    }
}
