package org.antcp.engine.conflict;

/** What is known of some constraints, and the work that a proof of their conflict has taken. */
public record Verdict(Kind kind, long work) {
    /** The first two are proved. */
    public enum Kind {
        SOLVABLE,
        CONFLICTING,
        /** More work may tell. */
        OPEN,
        /** No amount of work will. */
        UNKNOWABLE
    }
}
