package org.antcp.parallel.loop;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import org.HdrHistogram.Histogram;
import org.antcp.colony.Observation;
import org.antcp.engine.walk.Assignment;
import org.antcp.parallel.run.Halt;
import org.antcp.parallel.run.RunState;
import org.jctools.queues.varhandle.SpscUnboundedVarHandleArrayQueue;
import org.jspecify.annotations.Nullable;

/**
 * Carries what listeners want to know from the updater, which records, to one other thread, which drains. Nothing is
 * dropped: a listener that falls far behind holds its run up.
 */
public final class EventQueue {
    private static final int CHUNK = 64;
    private static final int BACKLOG = 1 << 14;

    private record Cycle(Observation seen, long nanos) {}

    private record Histograms(Histogram cycleMicros, Histogram assignmentSizes) {}

    private final Halt halt;
    private final boolean improvements;
    private final boolean cycles;
    private final @Nullable Histograms histograms;
    private final Queue<Object> events = new SpscUnboundedVarHandleArrayQueue<>(CHUNK);
    private long lastCycleNanos;

    /** Makes a queue of the things that someone listens to. */
    public EventQueue(Halt halt, boolean improvements, boolean cycles, boolean diagnostics) {
        this.halt = halt;
        this.improvements = improvements;
        this.cycles = cycles;
        histograms = diagnostics ? new Histograms(new Histogram(3), new Histogram(3)) : null;
    }

    void improved(RunState state) {
        if (improvements) {
            events.add(state);
        }
    }

    void observed(Observation seen, List<Assignment> ants) {
        if (cycles) {
            events.add(new Cycle(seen, halt.elapsedNanos()));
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

    /** Tells whether no further cycle should start. Any thread may ask. */
    boolean isFull() {
        return events.size() >= BACKLOG;
    }

    /** Tells whether there is nothing to drain. Any thread may ask. */
    public boolean isEmpty() {
        return events.isEmpty();
    }

    /** Hands over, in order, what has been recorded up to now. */
    public void drain(Consumer<RunState> onImprovement, ObjLongConsumer<Observation> onCycle) {
        for (int left = events.size(); left > 0; left--) {
            Object event = events.poll();
            if (event instanceof RunState state) {
                onImprovement.accept(state);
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
