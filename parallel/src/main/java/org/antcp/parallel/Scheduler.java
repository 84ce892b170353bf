package org.antcp.parallel;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.IntSupplier;
import org.HdrHistogram.Histogram;
import org.antcp.parallel.loop.Run;
import org.antcp.parallel.loop.RunThreads;
import org.jspecify.annotations.Nullable;

/**
 * Gives the jobs of a pool their turns. Any thread may call anything.
 *
 * <p>One lock guards the queues and the jobs' states. It is taken between turns, never within one, and no code of a user
 * runs under it.
 */
final class Scheduler {
    /** A turn is as many steps as start within this time. */
    private static final long TURN_NANOS = 5_000_000;

    /** How often the time limits and listeners of the jobs that are between turns are looked at. */
    private static final long TICK_NANOS = 4_000_000;

    private final ReentrantLock lock = new ReentrantLock();
    private final Condition hasTurn = lock.newCondition();
    private final Condition hasJobs = lock.newCondition();
    private final FairQueue<Job> queue = new FairQueue<>();
    private final Map<Job, FairQueue.Share<Job>> shares = new LinkedHashMap<>();

    /** The jobs that can end by the clock: those that have started, and those with a deadline. */
    private final Set<Job> watched = new LinkedHashSet<>();

    private final Histogram queueWait = new Histogram(3);
    private final Histogram solveTime = new Histogram(3);
    private final List<Thread> threads = new ArrayList<>();
    private final ListenerThreads listenerThreads = new ListenerThreads();
    private final AtomicInteger idle = new AtomicInteger();
    private final int capacity;
    private int unfinished;
    private int running;
    private boolean closed;

    Scheduler(int searchers, int capacity) {
        this.capacity = capacity;
        for (int i = 0; i < searchers; i++) {
            threads.add(new Thread(this::search, "antcp-pool-" + i));
        }
        threads.add(new Thread(this::tick, "antcp-pool-clock"));
    }

    void start() {
        for (Thread thread : threads) {
            thread.setDaemon(true);
            thread.start();
        }
    }

    void admit(Job job) {
        locked(() -> {
            if (closed || unfinished == capacity) {
                throw new RejectedExecutionException(
                        closed
                                ? "The pool is closed."
                                : "The pool is full with " + capacity
                                        + " unfinished jobs. Submit later, or raise its capacity.");
            }
            unfinished++;
            shares.put(job, queue.join(job, job.priority));
            queue.offer(shareOf(job));
            if (job.hasDeadline()) {
                watched.add(job);
            }
            hasTurn.signal();
            hasJobs.signal();
        });
    }

    private FairQueue.Share<Job> shareOf(Job job) {
        return Objects.requireNonNull(shares.get(job));
    }

    private void search() {
        for (Job job = nextTurn(); job != null; job = nextTurn()) {
            long start = System.nanoTime();
            try {
                takeTurn(job);
            } catch (Throwable e) {
                job.fail(e);
            }
            // A model that sets the interrupt flag must not pass it on to the next job.
            Thread.interrupted();
            Job done = job;
            long nanos = System.nanoTime() - start;
            locked(() -> {
                done.stepping--;
                if (!done.ended) {
                    queue.charge(shareOf(done), nanos);
                }
                review(done);
            });
        }
    }

    private @Nullable Job nextTurn() {
        lock.lock();
        try {
            while (queue.isEmpty()) {
                if (closed) {
                    return null;
                }
                idle.incrementAndGet();
                hasTurn.awaitUninterruptibly();
                idle.decrementAndGet();
            }
            Job job = queue.take();
            job.stepping++;
            if (!job.started) {
                job.started = true;
                running++;
                watched.add(job);
                queueWait.recordValue((System.nanoTime() - job.submittedAt) / 1000);
            }
            return job;
        } finally {
            lock.unlock();
        }
    }

    private void takeTurn(Job job) {
        if (job.isOver()) {
            return;
        }
        ActiveSolve solving = Objects.requireNonNullElseGet(job.solving(), job::begin);
        long end = System.nanoTime() + TURN_NANOS;
        for (int worker = 0; !job.isOver() && System.nanoTime() - end < 0; ) {
            worker = solving.run.claim(worker);
            if (worker == Run.NONE) {
                return;
            }
            if (idle.get() > 0 && job.threads() > 1) {
                review(job);
            }
            solving.run.stepUnless(worker, () -> System.nanoTime() - end >= 0);
        }
    }

    /** Gives a job what it needs now: its end, a listener thread for its listeners, or a place in the queue. */
    void review(Job job) {
        locked(() -> {
            if (job.ended) {
                return;
            }
            ActiveSolve solving = job.solving();
            if (job.isOver()) {
                queue.withdraw(shareOf(job));
                if (!job.telling && (job.stepping == 0 || (solving != null && solving.run.isOverdue()))) {
                    end(job, solving);
                }
            } else if (solving != null) {
                if (!job.telling && solving.hasNews()) {
                    tell(job);
                }
                if (job.stepping < job.threads() && solving.run.hasReadyWorker() && queue.offer(shareOf(job))) {
                    hasTurn.signal();
                }
            }
        });
    }

    private void tell(Job job) {
        job.telling = true;
        listenerThreads.send(() -> {
            job.tell();
            locked(() -> {
                job.telling = false;
                review(job);
            });
        });
    }

    private void end(Job job, @Nullable ActiveSolve solving) {
        job.ended = true;
        queue.leave(shareOf(job));
        shares.remove(job);
        watched.remove(job);
        running -= job.started ? 1 : 0;
        if (solving != null) {
            solveTime.recordValue(solving.halt.elapsedNanos() / 1000);
        }
        listenerThreads.send(() -> {
            job.conclude();
            // The place is free before the future completes, so that its callback can submit the next job.
            locked(() -> unfinished--);
            job.complete();
        });
    }

    private void tick() {
        while (awaitJobs()) {
            LockSupport.parkNanos(TICK_NANOS);
            locked(() -> List.copyOf(watched).forEach(this::review));
            listenerThreads.adjust();
        }
        listenerThreads.shutDown();
    }

    /** Sleeps while there is nothing to watch, and tells whether there ever will be again. */
    private boolean awaitJobs() {
        lock.lock();
        try {
            while (unfinished == 0 && !closed) {
                hasJobs.awaitUninterruptibly();
            }
            return unfinished > 0;
        } finally {
            lock.unlock();
        }
    }

    int queued() {
        return count(() -> shares.size() - running);
    }

    int running() {
        return count(() -> running);
    }

    private int count(IntSupplier jobs) {
        lock.lock();
        try {
            return jobs.getAsInt();
        } finally {
            lock.unlock();
        }
    }

    Histogram queueWaitMicros() {
        return snapshot(queueWait);
    }

    Histogram solveMicros() {
        return snapshot(solveTime);
    }

    private Histogram snapshot(Histogram live) {
        Histogram copy = new Histogram(3);
        locked(() -> copy.add(live));
        return copy;
    }

    void close() {
        locked(() -> {
            closed = true;
            List.copyOf(shares.keySet()).forEach(Job::cancel);
            hasTurn.signalAll();
            hasJobs.signalAll();
        });
        // A listener or callback that closes the pool cannot wait for its own thread.
        if (!listenerThreads.owns(Thread.currentThread()) && !threads.contains(Thread.currentThread())) {
            RunThreads.joinAll(threads, () -> false);
            RunThreads.joinAll(listenerThreads.threads(), () -> false);
        }
    }

    private void locked(Runnable code) {
        lock.lock();
        try {
            code.run();
        } finally {
            lock.unlock();
        }
    }
}
