package org.antcp.engine.learn;

import org.antcp.engine.network.store.Atom;

/** What leads a learning search that is not a plain one: it adds facts, and makes the first decisions. */
interface Lead {
    /** That of a plain search. */
    Lead NONE = new Lead() {};

    /** Gets ready for a descent, and may add to the base. The search is there, at rest. */
    default void prepare() {}

    /** Returns the failures that the descent may meet, given the usual number. */
    default long failures(long usual) {
        return usual;
    }

    /** May narrow the domains, once after each decision or failure. Tells whether it is done, or else out of steps. */
    default boolean narrow(int level, long stepLimit) {
        return true;
    }

    /** Returns the next decision, or {@link Atom#NONE} to leave that to the search. One that is false refutes the descent. */
    default long next(int level) {
        return Atom.NONE;
    }

    /** Hears how the descent has ended, while the search still stands there. */
    default void ended(Learner.Outcome outcome) {}

    /** Tells whether it cannot go on. */
    default boolean hasGivenUp() {
        return false;
    }
}
