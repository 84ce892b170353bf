package org.antcp.colony.update;

import java.util.Optional;
import java.util.OptionalLong;
import org.antcp.colony.DaemonState;
import org.antcp.colony.Observation;
import org.antcp.colony.Parameters;

/** The one implementation of {@link Observation}, which is an interface so that it can gain members. */
record CycleObservation(
        int colony,
        long cycle,
        Parameters parameters,
        double similarity,
        double resampling,
        double recentResampling,
        long stagnantCycles,
        int restarts,
        int variables,
        int bestSize,
        double meanSize,
        OptionalLong objective,
        double entropy,
        Optional<DaemonState> daemon)
        implements Observation {}
