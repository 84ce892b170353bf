package org.antcp.parallel.run;

import java.util.List;
import org.antcp.colony.trail.Trails;
import org.antcp.engine.walk.Assignment;

/**
 * What the workers of a cycle know of the cycles before. They only read it.
 *
 * @param colonies one entry for each colony; none before the first update
 * @param best the best assignment of the run
 * @param bound the run's lower bound on the cost
 * @param antWork the mean effort of one ant lately; 0 before the first update
 * @param proofWork the effort that the complete search may spend
 */
record Guidance(List<ForColony> colonies, Assignment best, long bound, long antWork, long proofWork) {
    static final Guidance NONE = new Guidance(List.of(), new Assignment(0), Long.MIN_VALUE, 0, 0);

    record ForColony(Trails trails, Assignment leader, int restarts) {}
}
