package org.antcp.parallel;

/** Where a colony sends its best assignment. */
public enum Migration {
    /** Nowhere: the colonies are isolated. */
    NONE,
    /** To the next colony. */
    RING,
    /** To every other colony. */
    BROADCAST
}
