package org.antcp.colony;

/**
 * Sets a colony's α and ρ after every cycle.
 *
 * <pre>{@code
 * Supervisor cautious = seen -> new Parameters(seen.recentResampling() > 0.1 ? 1 : 2, 0.01);
 * }</pre>
 *
 * <p>A supervisor may keep state. A run stays repeatable as long as it reads no clock and seeds its own chance.
 */
@FunctionalInterface
public interface Supervisor {
    /** Returns the parameters for the next update. A change of α recomputes τ^α for every trail that holds a deposit. */
    Parameters next(Observation seen);

    /** Returns a supervisor that changes nothing, as in the paper. */
    static Supervisor fixed() {
        return Observation::parameters;
    }

    /** Returns a new instance of the default supervisor. */
    static Supervisor adaptive() {
        return new AdaptiveSupervisor();
    }
}
