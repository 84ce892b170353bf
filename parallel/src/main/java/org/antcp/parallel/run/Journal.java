package org.antcp.parallel.run;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import org.HdrHistogram.Histogram;
import org.antcp.colony.Observation;
import org.antcp.engine.walk.Assignment;
import org.jctools.queues.varhandle.SpscUnboundedVarHandleArrayQueue;
import org.jspecify.annotations.Nullable;

/**
 * Carries what listeners want to know from the updater, which records, to the calling thread, which drains. Nothing is
 * dropped: a listener that falls far behind holds the updater up.
 */
public final class Journal {
    private static final int CHUNK = 64;
    private static final int BACKLOG = 1 << 14;
    private static final long RETRY_NANOS = 1_000_000;

    private record Cycle(Observation seen, long nanos) {}

    private record Histograms(Histogram cycleMicros, Histogram assignmentSizes) {}

    private final Halt halt;
    private final boolean improvements;
    private final boolean cycles;
    private final @Nullable Histograms histograms;
    private final Queue<Object> events = new SpscUnboundedVarHandleArrayQueue<>(CHUNK);
    private long lastCycleNanos;

    /** Makes a journal of the things that someone listens to. */
    public Journal(Halt halt, boolean improvements, boolean cycles, boolean diagnostics) {
        this.halt = halt;
        this.improvements = improvements;
        this.cycles = cycles;
        histograms = diagnostics ? new Histograms(new Histogram(3), new Histogram(3)) : null;
    }

    void improved(Standing standing) {
        if (improvements) {
            add(standing);
        }
    }

    void observed(Observation seen, List<Assignment> ants) {
        if (cycles) {
            add(new Cycle(seen, halt.elapsedNanos()));
        }
        for (int i = 0; histograms != null && i < ants.size(); i++) {
            histograms.assignmentSizes().recordValue(ants.get(i).size());
        }
    }

    void cycleEnded() {
        if (histograms != null) {
            long now = halt.elapsedNanos();
            histograms.cycleMicros().recordValue((now - lastCycleNanos) / 1000);
            lastCycleNanos = now;
        }
    }

    private void add(Object event) {
        while (events.size() >= BACKLOG && !halt.getAsBoolean()) {
            LockSupport.parkNanos(RETRY_NANOS);
        }
        events.add(event);
    }

    /** Hands over, in order, what has been recorded up to now. */
    public void drain(Consumer<Standing> onImprovement, ObjLongConsumer<Observation> onCycle) {
        for (int left = events.size(); left > 0; left--) {
            Object event = events.poll();
            if (event instanceof Standing standing) {
                onImprovement.accept(standing);
            } else if (event instanceof Cycle cycle) {
                onCycle.accept(cycle.seen(), cycle.nanos());
            }
        }
    }

    /** Returns the cycle times of a finished run. */
    public Histogram cycleMicros() {
        return requireNonNull(histograms).cycleMicros();
    }

    /** Returns the assignment sizes of a finished run. */
    public Histogram assignmentSizes() {
        return requireNonNull(histograms).assignmentSizes();
    }
}
