package org.antcp.parallel.loop;

import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.antcp.parallel.run.Contribution;
import org.jctools.queues.varhandle.MpscVarHandleArrayQueue;

/**
 * Gathers the searchers' contributions and has each cycle merged once, in order, with them in the searchers' order.
 *
 * <p>Any thread may submit. The one that finds nobody at it takes the updater's role until the queue is empty, so no
 * thread waits for a lock and none is kept for updating alone.
 */
final class Collector {
    private final Queue<Contribution> queue;
    private final AtomicInteger submissions = new AtomicInteger();
    private final Contribution[][] slots;
    private final int[] arrived;
    private final Predicate<List<Contribution>> merge;
    private volatile long merged;

    /** {@code merge} answers false when the run is over and it has left the cycle unmerged. */
    Collector(int searchers, int lag, Predicate<List<Contribution>> merge) {
        this.merge = merge;
        // No worker is more than `lag` cycles ahead, so the queue is never full.
        queue = new MpscVarHandleArrayQueue<>(searchers * lag + 2);
        slots = new Contribution[lag][searchers];
        arrived = new int[lag];
    }

    /** Returns the number of merged cycles. Whoever reads it sees all that their merging wrote. */
    long merged() {
        return merged;
    }

    void submit(Contribution contribution) {
        queue.add(contribution);
        if (submissions.getAndIncrement() > 0) {
            return;
        }
        int served = 1;
        do {
            update();
            served = submissions.addAndGet(-served);
        } while (served > 0);
    }

    private void update() {
        for (Contribution next = queue.poll(); next != null; next = queue.poll()) {
            slots[slot(next.cycle)][next.searcher] = next;
            arrived[slot(next.cycle)]++;
        }
        for (long cycle = merged; arrived[slot(cycle)] == slots[0].length; cycle++) {
            if (!merge.test(Arrays.asList(slots[slot(cycle)]))) {
                return;
            }
            Arrays.fill(slots[slot(cycle)], null);
            arrived[slot(cycle)] = 0;
            merged = cycle + 1;
        }
    }

    private int slot(long cycle) {
        return (int) (cycle % slots.length);
    }
}
