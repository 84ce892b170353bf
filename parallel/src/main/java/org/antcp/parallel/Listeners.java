package org.antcp.parallel;

import java.time.Duration;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.antcp.colony.Observation;
import org.jspecify.annotations.Nullable;

/** Who wants to hear of a run. */
record Listeners(
        @Nullable Consumer<Result> onImprovement,
        @Nullable Consumer<Result> onProgress,
        @Nullable BiConsumer<Observation, Duration> onCycle,
        @Nullable Consumer<Diagnostics> onDiagnostics) {}
