package org.antcp.parallel.loop;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.antcp.parallel.StopReason;
import org.antcp.parallel.run.Halt;
import org.jspecify.annotations.Nullable;

/** The threads of one solve. The calling thread starts them, waits for them and ends them. */
public final class RunThreads {
    /** A cycle is often complete within microseconds, and waking a parked thread takes about fifty. */
    private static final int SPINS = 200;

    private static final long JOIN_MILLIS = 10;

    private final Run run;
    private final Halt halt;
    private final Thread[] threads;
    private volatile Thread caller = Thread.currentThread();
    private final AtomicInteger idle = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    /** Prepares the threads. */
    public RunThreads(Run run, Halt halt, int size) {
        this.run = run;
        this.halt = halt;
        threads = new Thread[Math.min(size, run.workers())];
        for (int i = 0; i < threads.length; i++) {
            int own = i;
            threads[i] = new Thread(() -> work(own), "antcp-worker-" + i);
            threads[i].setDaemon(true);
        }
    }

    /** Starts the threads. */
    public void start() {
        for (Thread thread : threads) {
            thread.start();
        }
    }

    private void work(int own) {
        try {
            int last = own;
            while (!halt.getAsBoolean()) {
                int worker = run.claim(last);
                if (worker == Run.NONE) {
                    rest();
                } else {
                    run.step(worker);
                    last = worker;
                    if (idle.get() > 0) {
                        wakeAll();
                    }
                }
            }
        } catch (Throwable e) {
            failure.compareAndSet(null, e);
            halt.request(StopReason.CANCELLED);
        } finally {
            wakeAll();
            LockSupport.unpark(caller);
        }
    }

    private void rest() {
        for (int i = 0; i < SPINS; i++) {
            if (run.hasReadyWorker()) {
                return;
            }
            Thread.onSpinWait();
        }
        idle.incrementAndGet();
        // Asked again after saying so: whoever makes a worker ready from now on sees that we are idle.
        if (!run.hasReadyWorker() && !halt.isRaised()) {
            LockSupport.park(this);
        }
        idle.decrementAndGet();
        if (Thread.interrupted()) {
            halt.request(StopReason.INTERRUPTED);
        }
    }

    private void wakeAll() {
        for (Thread thread : threads) {
            LockSupport.unpark(thread);
        }
    }

    /** Waits until the run ends, but no longer than this. */
    public void awaitEnd(long nanos) {
        caller = Thread.currentThread();
        // The listeners have just been served, which may be what the workers were waiting for.
        if (idle.get() > 0 && run.hasReadyWorker()) {
            wakeAll();
        }
        // A listener that blocked may have used up the wake-up call.
        if (!halt.isRaised()) {
            LockSupport.parkNanos(this, nanos);
        }
    }

    /** Ends the run, if nothing else has, and waits for every thread that is not {@link Run#isOverdue overdue}. */
    public void stopAndJoin() {
        halt.request(StopReason.CANCELLED);
        wakeAll();
        joinAll(List.of(threads), run::isOverdue);
    }

    /** Waits for threads to end, until it has waited enough. An interrupt stays pending. */
    public static void joinAll(List<Thread> threads, BooleanSupplier enough) {
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive() && !enough.getAsBoolean()) {
                try {
                    thread.join(JOIN_MILLIS);
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Throws the first thing that a thread has thrown. */
    public void rethrowFailure() {
        Throwable thrown = failure.get();
        if (thrown instanceof RuntimeException unchecked) {
            throw unchecked;
        }
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw new IllegalStateException("A worker failed: " + thrown, thrown);
        }
    }
}
