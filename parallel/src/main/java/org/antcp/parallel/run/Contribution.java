package org.antcp.parallel.run;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.antcp.engine.walk.Assignment;

/**
 * What one worker did in one cycle. The worker fills it, the queue hands it to the updater, and the worker reuses it
 * once that cycle is merged.
 *
 * <p>It holds all the worker's assignments, as the two ratios need them. The colony picks BestOfCycle among them.
 */
final class Contribution {
    /** The colony of an assignment that no ant has built. */
    static final int NO_COLONY = -1;

    /** An assignment, whose it is, and when it was built. */
    static final class Find {
        final Assignment assignment;
        int colony;
        long nanos;

        private Find(int variables) {
            assignment = new Assignment(variables);
        }
    }

    final int worker;
    long cycle;
    long decisions;
    long antWork;
    /** A proved lower bound on the cost. */
    long bound;
    /** A proved bound on the objective, from a worker that has no model to tell it the objective's direction. */
    OptionalLong objectiveBound = OptionalLong.empty();

    private final List<Find> finds = new ArrayList<>();
    private int size;

    Contribution(int worker) {
        this.worker = worker;
    }

    void begin(long newCycle) {
        cycle = newCycle;
        decisions = 0;
        antWork = 0;
        bound = Long.MIN_VALUE;
        size = 0;
    }

    /** Returns the buffer that the next {@link #commit} adds. */
    Assignment next(int variables) {
        if (size == finds.size()) {
            finds.add(new Find(variables));
        }
        return finds.get(size).assignment;
    }

    void commit(int colony, long nanos) {
        Find find = finds.get(size++);
        find.colony = colony;
        find.nanos = nanos;
    }

    int size() {
        return size;
    }

    Find find(int index) {
        return finds.get(index);
    }
}
