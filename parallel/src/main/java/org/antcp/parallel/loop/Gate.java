package org.antcp.parallel.loop;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.antcp.colony.Observation;
import org.antcp.colony.Parameters;
import org.antcp.parallel.StopReason;
import org.antcp.parallel.run.Halt;
import org.antcp.parallel.run.RunState;
import org.jspecify.annotations.Nullable;

/**
 * Holds a run after every so many cycles, until its caller has chosen the colonies' parameters. The updater waits at it,
 * and one other thread at a time opens it.
 *
 * <p>Workers may go on with the next cycle meanwhile. So the run's clock stops only while no thread is searching.
 */
public final class Gate {
    /** What the caller sees of a run that waits. {@code parameters} are those that it would go on with. */
    public record Stop(RunState state, List<Observation> observations, List<Parameters> parameters) {}

    private final int period;
    private final Halt halt;
    private volatile @Nullable Stop stop;
    private volatile @Nullable Thread caller;
    private volatile List<Observation> latest = List.of();

    // Guarded by this.
    private @Nullable List<Parameters> reply;
    private boolean closed;
    private int searching;

    /** Makes a gate that holds the run after every {@code period} cycles. */
    public Gate(int period, Halt halt) {
        this.period = period;
        this.halt = halt;
    }

    synchronized void enter() {
        if (searching++ == 0) {
            halt.resumeClock();
        }
    }

    synchronized void leave() {
        if (--searching == 0) {
            halt.pauseClock();
        }
    }

    void note(List<Observation> observations) {
        latest = observations;
    }

    /** Returns what each colony showed in the latest cycle that was merged, whether the run has waited there or not. */
    public List<Observation> latest() {
        return latest;
    }

    boolean isDue(long cycles) {
        return cycles % period == 0;
    }

    /** Waits for the caller's parameters; nothing if the run is to end here. */
    synchronized Optional<List<Parameters>> hold(Stop seen) {
        leave();
        stop = seen;
        LockSupport.unpark(caller);
        try {
            while (reply == null && !closed) {
                wait();
            }
        } catch (InterruptedException e) {
            halt.request(StopReason.INTERRUPTED);
        }
        enter();
        Optional<List<Parameters>> given = Optional.ofNullable(reply);
        reply = null;
        return given;
    }

    /** Returns where the run waits, if it does. If not, the calling thread is unparked as soon as it does. */
    public Optional<Stop> stop() {
        caller = Thread.currentThread();
        return Optional.ofNullable(stop);
    }

    /** Lets a run that waits go on. */
    public synchronized void open(List<Parameters> parameters) {
        stop = null;
        reply = parameters;
        notifyAll();
    }

    /** Lets nothing wait any more. */
    public synchronized void close() {
        closed = true;
        notifyAll();
    }
}
