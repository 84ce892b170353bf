package org.antcp.colony;

import java.util.Optional;
import java.util.OptionalLong;

/** What one cycle showed of a colony. Immutable. It holds no time, so that what follows from it is repeatable. */
public interface Observation {
    /** Returns the colony's number, from 0. */
    int colony();

    /** Returns the cycle's number, from 1. */
    long cycle();

    /** Returns the parameters in force. */
    Parameters parameters();

    /**
     * Returns the similarity ratio of this cycle's assignments: 0 if no two share a value, 1 if all are equal. Both ratios count
     * only what was open to change, such as the fragment that an ant has rebuilt.
     */
    double similarity();

    /** Returns the paper's re-sampling ratio: the share of all the colony's assignments that had been built before. */
    double resampling();

    /** Returns the re-sampling ratio of the last 10 cycles. */
    double recentResampling();

    /** Returns the number of cycles since the colony's best assignment improved, or since the colony restarted. */
    long stagnantCycles();

    /** Returns how often the colony has restarted. */
    int restarts();

    /** Returns the number of decision variables. */
    int variables();

    /** Returns the size of the colony's best assignment so far. */
    int bestSize();

    /** Returns the mean size of this cycle's assignments. */
    double meanSize();

    /** Returns the objective value of the colony's best solution, if it has one and the model has an objective. */
    OptionalLong objective();

    /**
     * Returns the entropy of the trails: 1 while all are equal, and near 0 when each variable has one value that stands out. It is
     * the mean over up to 32 evenly spaced variables, and does not depend on α.
     */
    default double entropy() {
        return 1;
    }

    /** Returns how the colony's daemon stands, once it has begun to anneal. Not every model has such a daemon. */
    default Optional<DaemonState> daemon() {
        return Optional.empty();
    }
}
