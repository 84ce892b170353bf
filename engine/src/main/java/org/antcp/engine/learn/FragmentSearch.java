package org.antcp.engine.learn;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import org.antcp.engine.network.NetworkModel;
import org.antcp.engine.network.Propagation;
import org.antcp.engine.network.store.Atom;
import org.antcp.engine.network.store.Store;
import org.antcp.engine.walk.Assignment;

/**
 * A learning search within a fragment of a solution, for one ant after another. What an ant learns rests on the part that
 * it keeps, so its nogoods go with it. The variables' activities stay.
 */
public final class FragmentSearch {
    /** How an ant has ended. */
    public enum End {
        /** It has not: it goes on in the next call. */
        NONE,
        /** Propagation has left it nothing to decide. */
        NOTHING_FREE,
        /** The fragment holds nothing better. */
        EXHAUSTED,
        OUT_OF_FAILURES
    }

    /** A solution costs an ant as much of its budget as this many failures. */
    private static final int FAILURES_PER_SOLUTION = 2;

    private final NetworkModel model;
    private final Learner learner;
    private final KeptOrder order;
    private final Stride stride = new Stride();
    private final Found found;
    private Tactic tactic = Tactic.GUIDED;
    private Advice advice = (variable, values) -> Assignment.UNASSIGNED;
    private long guideKeys;
    private long guideCost = Long.MAX_VALUE;
    private long failureLimit;
    private long decisionsBefore;
    private boolean solved;

    /** Prepares a search of a model whose root has not failed. */
    public FragmentSearch(NetworkModel model, RandomGenerator random) {
        this.model = model;
        learner = new Learner(model, false, random);
        order = new KeptOrder(model);
        found = new Found(model);
    }

    /** Tells whether the model asks for a search. */
    public boolean hasPlan() {
        return !model.plan().isEmpty();
    }

    /** Returns the reduced cost of each decision variable; the array is not to be changed. */
    public double[] reducedCosts() {
        return model.reducedCosts();
    }

    /** Takes from a freed variable the values that are not wanted, if it has few enough to go through. */
    public void restrict(int decision, IntPredicate wanted) {
        int term = model.decisions()[decision];
        Store store = learner.store;
        if (store.isListed(term) && !order.isTime(decision)) {
            for (int value = store.low(term); value <= store.high(term); value = store.next(term, value)) {
                if (!wanted.test(value)) {
                    learner.assume(Atom.notEqual(term, value));
                }
                store.steps++;
            }
        }
    }

    /** Tells whether some decision variables are times, whose order could be kept in place of their values. */
    public boolean hasTimes() {
        return order.hasTimes();
    }

    /**
     * Begins an ant, which keeps a solution but for a fragment.
     *
     * @param orderOnly whether the times that it keeps may shift, as long as they stay in order
     */
    public void keep(Assignment solution, boolean[] freed, boolean orderOnly, long costLimit) {
        learner.clearBase();
        if (solution.keys() != guideKeys || solution.cost() != guideCost) {
            learner.guideBy(solution);
            guideKeys = solution.keys();
            guideCost = solution.cost();
        }
        if (orderOnly) {
            order.keep(learner, freed, solution);
        }
        for (int i = 0; i < freed.length && !orderOnly; i++) {
            if (!freed[i]) {
                learner.assume(Atom.equal(model.decisions()[i], solution.value(i)));
            }
        }
        learner.limitCost(costLimit);
        learner.store.steps += 2L * freed.length;
    }

    /** Says how the ant searches, and how many failures it may meet. */
    public void search(Tactic newTactic, Advice newAdvice, int failures) {
        tactic = newTactic;
        advice = newAdvice;
        failureLimit = learner.failures() + failures;
        decisionsBefore = learner.decisions();
        solved = false;
        stride.reset();
        learner.restart(tactic, advice, Atom.NONE);
    }

    /** Lets the ant go on for about this much work. After each solution it looks for a cheaper one. */
    public End advance(long work) {
        long stepLimit = learner.store.steps + work * Propagation.STEPS_PER_WORK;
        Learner.Outcome outcome = learner.search(failureLimit, stepLimit);
        for (; outcome == Learner.Outcome.SOLVED; outcome = learner.search(failureLimit, stepLimit)) {
            takeSolution();
        }
        return switch (outcome) {
            case PAUSED -> End.NONE;
            case EXHAUSTED -> learner.decisions() == decisionsBefore ? End.NOTHING_FREE : End.EXHAUSTED;
            default -> End.OUT_OF_FAILURES;
        };
    }

    private void takeSolution() {
        solved = true;
        learner.keepAsGuide();
        found.read(learner.branching.guide);
        guideCost = Long.MAX_VALUE;
        failureLimit -= FAILURES_PER_SOLUTION;
        learner.backTo(0);
        long aim = stride.after(found.cost(), learner.lowestCost());
        learner.limitCost(found.cost() - 1);
        learner.restart(tactic, advice, learner.costAtMost(aim));
        learner.assume(learner.costAtMost(found.cost() - 1));
    }

    /** Returns the ant's cheapest solution, if it has found one. */
    public Optional<Found> found() {
        return solved ? Optional.of(found) : Optional.empty();
    }

    /** Hears that the ant's solution is this one, so that an ant which starts from it need not work it out again. */
    public void recognise(Assignment solution) {
        guideKeys = solution.keys();
        guideCost = solution.cost();
    }

    public long decisions() {
        return learner.decisions();
    }

    /** Returns the effort spent so far, in the units of {@link Walk#work()}. */
    public long work() {
        return learner.work();
    }
}
