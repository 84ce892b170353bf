package org.antcp.engine;

/** The solver refuses a model. The message gives the reason and the remedy. */
public final class ModelException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Makes a refusal with its reason. */
    public ModelException(String message) {
        super(message);
    }
}
