package org.antcp.parallel;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.TreeSet;

/**
 * Says whose turn it is: the one that has had the least time, by its weight (start-time fair queueing; Goyal, Vin and Cheng,
 * 1996). Turns may differ in length a thousandfold, so whoever has had a long one waits until the others have caught up.
 * One thread at a time may call.
 */
final class FairQueue<T> {
    /** A newcomer of normal priority is this far ahead, less the time that it has had. So a small job is done before a large one's next turn. */
    private static final double HEAD_START_NANOS = 1e9;

    private static final double WEIGHT_PER_PRIORITY = 8;

    /** One member's account. */
    static final class Share<T> {
        private final T owner;
        private final double weight;
        private double headStart;

        /** The time that it has had, divided by its weight, on the queue's clock. */
        private double served;

        private long ticket;

        private Share(T owner, int level) {
            this.owner = owner;
            weight = Math.pow(WEIGHT_PER_PRIORITY, level - 1);
            headStart = level * HEAD_START_NANOS;
        }

        private double place() {
            return served - headStart;
        }
    }

    private final TreeSet<Share<T>> ready =
            new TreeSet<>(Comparator.<Share<T>>comparingDouble(Share::place).thenComparingLong(share -> share.ticket));

    /** The place of the member that was taken last. */
    private double front;

    /** Where newcomers join. It moves on with the time that they take, or a stream of them would starve the others. */
    private double clock;

    private double weights;
    private long tickets;

    /** Opens an account, which is not ready yet. */
    Share<T> join(T owner, Priority priority) {
        Share<T> share = new Share<>(
                owner,
                switch (priority) {
                    case LOW -> 0;
                    case NORMAL -> 1;
                    case HIGH -> 2;
                });
        share.served = clock;
        share.ticket = ++tickets;
        weights += share.weight;
        return share;
    }

    void leave(Share<T> share) {
        withdraw(share);
        weights -= share.weight;
        if (weights == 0) {
            clock = 0;
            front = 0;
        }
    }

    /** Has a member wait for a turn, and tells whether it was not waiting yet. Time that it could not use is not saved up. */
    boolean offer(Share<T> share) {
        if (ready.contains(share)) {
            return false;
        }
        share.served = Math.max(share.served, front);
        share.ticket = ++tickets;
        return ready.add(share);
    }

    void withdraw(Share<T> share) {
        ready.remove(share);
    }

    boolean isEmpty() {
        return ready.isEmpty();
    }

    T take() {
        Share<T> first = requireNonNull(ready.pollFirst());
        front = first.place();
        clock = Math.max(clock, front);
        return first.owner;
    }

    /** Counts a turn of a member that has not left. */
    void charge(Share<T> share, long nanos) {
        boolean waits = ready.remove(share);
        share.served += (double) nanos / share.weight;
        clock += Math.min(share.headStart, (double) nanos) / weights;
        share.headStart = Math.max(0, share.headStart - (double) nanos);
        if (waits) {
            ready.add(share);
        }
    }
}
