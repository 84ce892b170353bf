package org.antcp.parallel.run;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.antcp.engine.walk.StopSignal;
import org.antcp.parallel.StopReason;

/** The signal that ends a run, and the run's clock. Any thread may call anything. */
public final class Halt implements StopSignal {
    private static final Duration FOREVER = Duration.ofNanos(Long.MAX_VALUE);

    /** {@code pausedAt} is the time on the clock while it stands still, and else negative. */
    private record Clock(long start, long pausedAt) {}

    private volatile Clock clock = new Clock(System.nanoTime(), -1);
    private volatile long limitNanos;
    private final BooleanSupplier cancelled;
    private final AtomicReference<StopReason> reason = new AtomicReference<>(StopReason.RUNNING);
    private volatile long raisedAt = Long.MAX_VALUE;

    /** Starts the clock. */
    public Halt(Optional<Duration> limit, BooleanSupplier cancelled) {
        limitNanos = nanosOf(limit);
        this.cancelled = requireNonNull(cancelled, "cancelled");
    }

    /** Returns a limit, which is the largest long if there is none. */
    public static long nanosOf(Optional<Duration> limit) {
        return limit.filter(time -> time.compareTo(FOREVER) < 0).orElse(FOREVER).toNanos();
    }

    /** Brings the limit forward, before the run starts. */
    public void endWithin(long nanos) {
        long elapsed = elapsedNanos();
        limitNanos = elapsed + Math.min(limitNanos - elapsed, nanos);
    }

    /** Tells whether to stop. Workers read the clock themselves, so a slow listener cannot stretch the limit. */
    @Override
    public boolean getAsBoolean() {
        if (isRaised()) {
            return true;
        }
        if (nanosLeft() <= 0) {
            request(StopReason.TIME);
        } else if (cancelled.getAsBoolean()) {
            request(StopReason.CANCELLED);
        }
        return isRaised();
    }

    /** Ends the run. The first reason stands. */
    public void request(StopReason why) {
        if (reason.compareAndSet(StopReason.RUNNING, why)) {
            raisedAt = elapsedNanos();
        }
    }

    @Override
    public boolean isRaised() {
        return reason() != StopReason.RUNNING;
    }

    public StopReason reason() {
        return requireNonNull(reason.get());
    }

    /** Returns the time since the run began. */
    public long elapsedNanos() {
        Clock now = clock;
        return now.pausedAt() < 0 ? System.nanoTime() - now.start() : now.pausedAt();
    }

    /** Sets the clock to the time that earlier runs have taken, before this one starts. */
    public void resumeAt(long nanos) {
        clock = new Clock(System.nanoTime() - nanos, -1);
    }

    /** Only the {@code Gate} stops the clock and starts it again. */
    public void pauseClock() {
        clock = new Clock(0, elapsedNanos());
    }

    public void resumeClock() {
        clock = new Clock(System.nanoTime() - elapsedNanos(), -1);
    }

    /** Returns the time since the run was ended; it is negative until then. */
    public long nanosSinceRaised() {
        return elapsedNanos() - raisedAt;
    }

    long limitNanos() {
        return limitNanos;
    }

    /** Returns the time until the limit. */
    public long nanosLeft() {
        return limitNanos - elapsedNanos();
    }
}
