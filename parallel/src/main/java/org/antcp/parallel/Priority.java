package org.antcp.parallel;

/**
 * How a job ranks in a {@link SolverPool}. Of jobs that arrive together, the higher starts first. While they compete, each
 * gets eight times as much time as one of the next lower priority, so none starves.
 */
public enum Priority {
    /** For work in the background. */
    LOW,
    /** The default. */
    NORMAL,
    /** For a job that someone is waiting for. */
    HIGH
}
