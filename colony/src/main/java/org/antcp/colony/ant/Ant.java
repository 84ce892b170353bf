package org.antcp.colony.ant;

import org.antcp.colony.trail.Trails;
import org.antcp.colony.update.Variation;
import org.antcp.engine.walk.Assignment;

/** One worker's ant of one colony. It is sent out again and again. */
public interface Ant {
    /** Constructs one consistent assignment. When the run is stopped it returns what it has. */
    void construct(Trails trails, Assignment into);

    /** Counts its latest assignment for the colony's ratios. */
    default void report(Assignment built, long work, Variation into) {
        into.addWhole(built, work);
    }

    /** Learns its colony's α, which the trails have in them already. */
    default void steer(double alpha) {}

    /** Learns of a new best assignment of its colony. */
    default void follow(Assignment leader) {}

    /** Learns the run's lower bound on the cost. */
    default void learnBound(long bound) {}

    /** Learns that its colony has restarted, and leaves the region that it was searching. */
    default void scatter() {}
}
