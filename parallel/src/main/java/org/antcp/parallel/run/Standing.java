package org.antcp.parallel.run;

import java.util.List;
import org.antcp.engine.walk.Assignment;
import org.antcp.engine.walk.Goal;
import org.antcp.parallel.Status;
import org.antcp.parallel.StopReason;

/**
 * How a run stands after a cycle. Nothing in it is changed afterwards.
 *
 * @param bound a proved lower bound on the cost; {@link #INFINITE} when there is no solution at all
 */
public record Standing(
        List<String> names,
        Goal goal,
        Assignment best,
        long bound,
        long cycles,
        long ants,
        long decisions,
        long nanosToBest,
        StopReason stoppedBy) {
    /** The bound of an infeasible problem. */
    static final long INFINITE = Long.MAX_VALUE;

    /** Returns the standing before the first model is built. */
    public static Standing nothing(StopReason stoppedBy) {
        return new Standing(List.of(), Goal.SATISFY, new Assignment(0), Long.MIN_VALUE, 0, 0, 0, 0, stoppedBy);
    }

    /** Returns what is established. */
    public Status status() {
        if (best.isSolution()) {
            return goal != Goal.SATISFY && best.cost() <= bound ? Status.OPTIMAL : Status.FEASIBLE;
        }
        return bound == INFINITE ? Status.INFEASIBLE : Status.UNKNOWN;
    }
}
