package org.antcp.engine.learn;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.antcp.engine.network.NetworkModel;
import org.antcp.engine.network.Propagation;
import org.antcp.engine.network.store.Atom;
import org.antcp.engine.network.store.Store;
import org.antcp.engine.walk.Assignment;

/**
 * Lists the solutions that differ in their decisions, with a learning search. Each solution splits what is left into branches that
 * agree with it up to one decision and differ in that (Lawler, 1972). A branch is searched under assumptions, so that the nogoods
 * hold for all, and no solution has to be remembered.
 */
public final class Listing {
    private static final int RESTART_UNIT = 50;
    private static final int SLICE = 10_000;

    /** The terms before the index have the values of the latest solution, and that at the index lies in a range. */
    private record Branch(int index, int low, int high) {}

    private static final Branch WHOLE = new Branch(-1, 0, 0);

    private final NetworkModel model;
    private final Learner learner;
    private final Store store;
    private final BooleanSupplier stop;
    private final Found found;
    private final int[] terms;
    private final int[] values;
    private final Deque<Branch> branches = new ArrayDeque<>();
    private Branch branch = WHOLE;

    /** For each level, the first assumption that does not hold there. The first few levels have decided theirs. */
    private int[] reached = new int[16];

    private int assumedLevels;
    private long costLimit = Long.MAX_VALUE;
    private long failureLimit;
    private int restarts;
    private boolean restartIsDue = true;
    private boolean exhausted;
    private boolean stuck;

    /**
     * Prepares a search of a model whose root has not failed.
     *
     * @param byCost whether the same decisions come again for as long as they can be completed more cheaply
     */
    public Listing(NetworkModel model, boolean byCost, RandomGenerator random, BooleanSupplier stop) {
        this.model = model;
        this.stop = stop;
        learner = new Learner(model, true, random);
        learner.lead = new Assumptions();
        store = learner.store;
        found = new Found(model);
        terms = IntStream.concat(
                        Arrays.stream(model.decisions()),
                        byCost ? IntStream.of(model.cost().high(), model.cost().low()) : IntStream.empty())
                .toArray();
        values = new int[terms.length];
    }

    /** Leaves out a solution that is known, and begins beside it. Nothing has been listed yet. */
    public void skip(Assignment known) {
        IntStream.range(0, known.variables()).forEach(i -> values[i] = known.value(i));
        learner.branching.startFrom(known);
        split(known.variables());
    }

    /** Leaves out what costs more than a limit. Of a cost in two parts, a solution may pass it by less than the unit. */
    public void limitCost(long limit) {
        restartIsDue |= limit < costLimit;
        costLimit = Math.min(limit, costLimit);
    }

    /** Searches for the next solution, with about this much work. */
    public Optional<Found> next(long work) {
        for (long start = work(); !exhausted && !stuck && work() - start < work && !stop.getAsBoolean(); ) {
            if ((!restartIsDue || restart()) && step()) {
                return Optional.of(found);
            }
        }
        return Optional.empty();
    }

    private boolean step() {
        Learner.Outcome outcome = learner.search(failureLimit, store.steps + (long) SLICE * Propagation.STEPS_PER_WORK);
        exhausted = outcome == Learner.Outcome.EXHAUSTED;
        stuck = outcome == Learner.Outcome.STUCK;
        restartIsDue = outcome == Learner.Outcome.OUT_OF_FAILURES;
        if (outcome == Learner.Outcome.SOLVED) {
            learner.keepAsGuide();
            found.read(learner.branching.guide);
            Arrays.setAll(values, i -> found.value(terms[i]));
            split(terms.length);
        } else if (outcome == Learner.Outcome.REFUTED) {
            moveOn();
        }
        return outcome == Learner.Outcome.SOLVED;
    }

    /** Replaces the branch by its parts that differ from the latest solution in the first few terms. Costs only fall. */
    private void split(int count) {
        Store root = model.network().root();
        for (int i = Math.max(0, branch.index()); i < count; i++) {
            int low = i == branch.index() ? branch.low() : root.low(terms[i]);
            int high = i == branch.index() ? branch.high() : root.high(terms[i]);
            if (values[i] < high && i < model.decisions().length) {
                branches.push(new Branch(i, values[i] + 1, high));
            }
            if (values[i] > low) {
                branches.push(new Branch(i, low, values[i] - 1));
            }
        }
        moveOn();
    }

    /** Takes the next branch, and keeps the levels of the assumptions that it shares with this one. */
    private void moveOn() {
        exhausted = branches.isEmpty();
        if (exhausted) {
            return;
        }
        restartIsDue |= branch.equals(WHOLE);
        int shared = 2 * Math.min(branch.index(), branches.getFirst().index());
        branch = branches.pop();
        while (assumedLevels > 0 && reached[assumedLevels - 1] >= shared) {
            assumedLevels--;
        }
        learner.backTo(assumedLevels);
        store.steps += 10;
    }

    private boolean restart() {
        restartIsDue = false;
        learner.backTo(0);
        boolean settled = learner.settle();
        if (settled && costLimit < Long.MAX_VALUE) {
            learner.limitCost(costLimit);
            settled = learner.settle();
        }
        exhausted = store.hasFailed();
        stuck = !exhausted && !settled;
        if (settled) {
            learner.lessons.takeTold();
            learner.tidy();
            learner.restart(tactic(), Advice.NONE, Atom.NONE);
            failureLimit = learner.failures() + (long) RESTART_UNIT * Luby.term(++restarts);
        }
        return settled;
    }

    /** A plan is followed from the first level on, and so not under assumptions. */
    private Tactic tactic() {
        boolean planned = branch.equals(WHOLE) && !model.plan().isEmpty();
        return restarts % 3 == 0 && planned
                ? Tactic.PLANNED
                : restarts % 3 == 2 ? Tactic.UNGUIDED : Tactic.GUIDED_CHOICES;
    }

    /** Tells whether it is proved that there is no more. */
    public boolean isExhausted() {
        return exhausted;
    }

    /** Tells whether it cannot go on, as bounds creep. */
    public boolean isStuck() {
        return stuck;
    }

    public long work() {
        return learner.work();
    }

    public long decisions() {
        return learner.decisions();
    }

    /** Two for each term up to the branch's: a lower bound and an upper one. */
    private final class Assumptions implements Lead {
        @Override
        public long next(int level) {
            int count = 2 * branch.index() + 2;
            int first = level == 0 ? 0 : reached[level - 1];
            while (first < count && store.holds(assumption(first))) {
                first++;
                store.steps++;
            }
            reached = level < reached.length ? reached : Arrays.copyOf(reached, 2 * level);
            reached[level] = first;
            assumedLevels = first < count ? level + 1 : Math.min(assumedLevels, level);
            return first < count ? assumption(first) : Atom.NONE;
        }

        private long assumption(int number) {
            int index = number / 2;
            boolean ranged = index == branch.index();
            if (!ranged && store.isListed(terms[index])) {
                return Atom.equal(terms[index], values[index]);
            }
            return number % 2 == 0
                    ? Atom.atLeast(terms[index], ranged ? branch.low() : values[index])
                    : Atom.atMost(terms[index], ranged ? branch.high() : values[index]);
        }
    }
}
