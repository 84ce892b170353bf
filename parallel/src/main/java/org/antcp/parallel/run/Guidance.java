package org.antcp.parallel.run;

import java.util.List;
import org.antcp.colony.trail.Trails;
import org.antcp.engine.walk.Assignment;

/**
 * What the searchers of a cycle know of the cycles before. They only read it.
 *
 * @param colonies one entry for each colony; none before the first update
 * @param best the best assignment of the run
 * @param bound the run's lower bound on the cost
 * @param networkDropped whether the network has been found to differ from the model
 * @param nogoods for each searcher, those that it has learnt in the latest cycle that is known
 * @param listedBelow once the best solution is settled, the cost below which more are wanted; until then {@link #NOT_LISTING}
 */
public record Guidance(
        List<ForColony> colonies,
        Assignment best,
        long bound,
        boolean networkDropped,
        List<List<long[]>> nogoods,
        long listedBelow) {
    public static final long NOT_LISTING = Long.MIN_VALUE;

    public static final Guidance NONE =
            new Guidance(List.of(), new Assignment(0), Long.MIN_VALUE, false, List.of(), NOT_LISTING);

    /** A colony's trails and α, its best assignment since it last restarted, and how often it has. */
    public record ForColony(Trails trails, double alpha, Assignment leader, int restarts) {}
}
