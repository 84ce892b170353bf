package org.antcp.parallel.loop;

import java.util.ArrayList;
import java.util.List;
import org.antcp.engine.walk.Assignment;

/**
 * The best few solutions of a run, no two with the same values. Every searcher's solutions pass through it. Only the
 * updater uses it.
 */
final class SolutionPool {
    static final int CAPACITY = 8;

    private final int capacity;

    /** Cheapest first, and among equals the earliest. None is changed once it is here. */
    private final List<Assignment> solutions = new ArrayList<>();

    /** Makes a pool that holds at least as many as the user wants. */
    SolutionPool(int wanted) {
        capacity = Math.max(CAPACITY, wanted);
    }

    List<Assignment> all() {
        return List.copyOf(solutions);
    }

    /** Takes a copy of a solution if it is among the best. */
    void offer(Assignment solution) {
        int place = solutions.size();
        while (place > 0 && solution.cost() < solutions.get(place - 1).cost()) {
            place--;
        }
        if (place == capacity) {
            return;
        }
        for (int i = 0; i < solutions.size(); i++) {
            if (solutions.get(i).hasValuesOf(solution)) {
                if (i < place) {
                    return;
                }
                // The other variables have been completed more cheaply this time.
                solutions.remove(i);
                break;
            }
        }
        solutions.add(place, solution.copy());
        if (solutions.size() > capacity) {
            solutions.remove(capacity);
        }
    }

    int size() {
        return solutions.size();
    }

    /** Returns a solution; the best is number 0. */
    Assignment get(int index) {
        return solutions.get(index);
    }
}
