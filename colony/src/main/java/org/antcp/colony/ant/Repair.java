package org.antcp.colony.ant;

import java.util.random.RandomGenerator;
import org.antcp.colony.trail.Trails;
import org.antcp.engine.VariableOrder;
import org.antcp.engine.walk.Assignment;
import org.antcp.engine.walk.Walk;
import org.jspecify.annotations.Nullable;

/**
 * A construction that goes on after a failure: it refutes the value, backs up as far as it must, and stops when a
 * budget of failures is spent. Under a cost limit it spends what is left after a solution on a cheaper one.
 */
final class Repair {
    /** The failures that an ant may meet, unless it brings a budget of its own. */
    private static final int BUDGET = 10;

    private final Walk walk;
    private final Brancher brancher;
    private final RandomGenerator random;
    private final int[] decidedVariable;
    private final int[] decidedValue;
    private final Assignment candidate;
    private final boolean[] noneFreed;

    private int decided;
    private boolean paused;
    private long costLimit;
    private long workLimit = Long.MAX_VALUE;

    Repair(Walk walk, Brancher brancher, RandomGenerator random) {
        this.walk = walk;
        this.brancher = brancher;
        this.random = random;
        decidedVariable = new int[walk.shape().size()];
        decidedValue = new int[walk.shape().size()];
        noneFreed = new boolean[walk.shape().size()];
        candidate = new Assignment(walk.shape().size());
    }

    /**
     * Extends the walk from where it stands.
     *
     * @param known a solution that does not count as a find
     * @param into receives the cheapest solution, or else the largest assignment
     * @return whether it ran out of values before it ran out of budget
     */
    boolean extend(Trails trails, Style style, long limit, @Nullable Assignment known, Assignment into) {
        return extend(trails, style, limit, BUDGET, known, into);
    }

    /** Extends the walk within a given budget of failures. */
    boolean extend(Trails trails, Style style, long limit, int budget, @Nullable Assignment known, Assignment into) {
        into.clear();
        brancher.forgetLastFailure();
        decided = 0;
        paused = false;
        costLimit = limit;
        for (int failures = 0; failures <= budget; failures++) {
            if (descend(trails, style, known)) {
                if (walk.complete(candidate)
                        && (known == null || candidate.rank() < known.rank() || candidate.keys() != known.keys())) {
                    into.copyFrom(candidate);
                    costLimit = candidate.cost() - 1;
                    if (limit == Walk.NO_LIMIT) {
                        return false;
                    }
                }
                if (decided > 0) {
                    walk.undo();
                }
            }
            if (!into.isSolution() && walk.assigned() > into.size()) {
                walk.record(into);
            }
            if (paused || walk.mustEnd() || costLimit < walk.rootBound()) {
                return false;
            }
            if (!backUp()) {
                return true;
            }
        }
        return false;
    }

    /** Has the constructions from now on stop where they stand, once they have done this much work. */
    void allow(long work) {
        workLimit = walk.work() + Math.min(work, Long.MAX_VALUE - walk.work());
    }

    /** Tells whether the last construction has stopped for lack of work, so that the walk can be extended further. */
    boolean isPaused() {
        return paused;
    }

    /** Constructs from nothing under the lowest conceivable cost, where propagation is strongest. */
    void scout(Trails trails, Assignment into) {
        walk.restart();
        into.clear();
        if (walk.keep(into, noneFreed, walk.rootBound())) {
            extend(trails, Style.TRAIL, walk.rootBound(), null, into);
        }
    }

    /** Decides until all is assigned, which it reports, or until a decision fails. That one stays on the stack. */
    private boolean descend(Trails trails, Style style, @Nullable Assignment known) {
        while (!walk.mustEnd()) {
            int variable = brancher.variable(style);
            if (variable == VariableOrder.Selector.NONE) {
                return true;
            }
            if (walk.work() > workLimit) {
                paused = true;
                break;
            }
            int value = brancher.value(style, trails, variable, known);
            decidedVariable[decided] = variable;
            decidedValue[decided++] = value;
            if (!brancher.decide(variable, value)) {
                break;
            }
        }
        return false;
    }

    /** Refutes the last decision, which is undone already, or the latest one that can be refuted. */
    private boolean backUp() {
        while (decided > 0) {
            decided--;
            if (walk.refute(decidedVariable[decided], decidedValue[decided], costLimit, random)) {
                return true;
            }
            if (decided > 0) {
                walk.undo();
            }
        }
        return false;
    }
}
