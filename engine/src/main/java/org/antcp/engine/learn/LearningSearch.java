package org.antcp.engine.learn;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.antcp.engine.network.NetworkModel;
import org.antcp.engine.network.Nogoods;
import org.antcp.engine.network.Propagation;
import org.antcp.engine.network.store.Atom;
import org.antcp.engine.network.store.Store;
import org.antcp.engine.walk.Assignment;
import org.jspecify.annotations.Nullable;

/**
 * A learning search of the whole problem, which finds solutions, raises the bound and makes proofs. It keeps its nogoods
 * from one restart to the next. Each restart follows one way of searching, and the ways take turns.
 */
public final class LearningSearch {
    /** The failures of the shortest restart. The others are multiples by Luby's sequence. */
    private static final int RESTART_UNIT = 50;

    // The nogoods that are kept: at first, more after each clearing, and at most in memory (8 bytes a cell).
    private static final int FIRST_NOGOODS = 4_000;
    private static final int MORE_NOGOODS = 300;
    private static final int MOST_CELLS = 4_000_000;

    /** A descent in which bounds creep is dropped. Each costs some tens of milliseconds, so after this many it gives up. */
    private static final int MOST_CREEPS = 10;

    /** The work between two questions whether the run is over. */
    private static final int SLICE = 10_000;

    /** A way to search, and what it has had so far. One that <i>probes</i> aims just above the bound. */
    private static final class Way {
        final Tactic tactic;
        final boolean probes;
        final double weight;
        double spent;
        int restarts;

        Way(Tactic tactic, boolean probes, double weight) {
            this.tactic = tactic;
            this.probes = probes;
            this.weight = weight;
        }
    }

    private final NetworkModel model;
    private final Learner learner;
    private final Store store;
    private final Advice advice;
    private final BooleanSupplier stop;
    private final List<Way> ways = new ArrayList<>();
    private final Stride stride = new Stride();
    private final Found found;
    private Way way;
    private long failureLimit;
    private boolean restartIsDue = true;
    private int nogoodLimit = FIRST_NOGOODS;
    private long costToBeat = Long.MAX_VALUE;
    private long costAimedAt = Long.MAX_VALUE;
    private @Nullable Assignment newGuide;
    private long bound = Long.MIN_VALUE;
    private long probeLength;
    private boolean exhausted;
    private int creeps;
    private boolean stuck;

    /** Prepares a search of a model whose root has not failed. */
    public LearningSearch(NetworkModel model, Advice advice, RandomGenerator random, BooleanSupplier stop) {
        this.model = model;
        this.advice = advice;
        this.stop = stop;
        learner = new Learner(model, true, random);
        store = learner.store;
        found = new Found(model);
        if (!model.plan().isEmpty()) {
            ways.add(new Way(Tactic.PLANNED, false, 1));
        }
        ways.add(new Way(Tactic.GUIDED_CHOICES, false, 1));
        ways.add(new Way(Tactic.UNGUIDED, false, 0.5));
        ways.add(new Way(Tactic.ADVISED, false, 0.3));
        way = ways.get(0);
    }

    /** Shows a listener the atoms of each nogood. No solution that is cheaper than the best so far has them all. */
    public void onNogood(Consumer<long[]> listener) {
        learner.onNogood(listener);
    }

    /** Tells whether an atom of a nogood holds for some values of the network's variables. The search may add others. */
    public boolean holdsIn(long atom, int[] values) {
        return Atom.holdsAt(atom, learner.orders.valueIn(Atom.variable(atom), values));
    }

    /** Excludes the solutions that do not cost less than one found elsewhere, and is guided by it. */
    public void beat(Assignment solution) {
        if (solution.cost() < costToBeat) {
            costToBeat = solution.cost();
            newGuide = solution;
            restartIsDue = true;
        }
    }

    /** Searches on for about this much work, or until its first solution. Returns its best new solution, if any. */
    public Optional<Found> advance(long work) {
        long end = learner.work() + work;
        boolean hadSolution = costToBeat != Long.MAX_VALUE;
        boolean solved = false;
        while (!exhausted && !stuck && learner.work() < end && (hadSolution || !solved) && !stop.getAsBoolean()) {
            long before = learner.work();
            if (!restartIsDue || restart()) {
                solved |= step(Math.min(SLICE, end - before));
            }
            way.spent += (learner.work() - before + 1) / way.weight;
        }
        return solved ? Optional.of(found) : Optional.empty();
    }

    private boolean step(long work) {
        Learner.Outcome outcome = learner.search(failureLimit, store.steps + work * Propagation.STEPS_PER_WORK);
        restartIsDue = outcome != Learner.Outcome.PAUSED;
        exhausted = outcome == Learner.Outcome.EXHAUSTED;
        stuck = outcome == Learner.Outcome.STUCK && ++creeps > MOST_CREEPS;
        // Only a cost in two parts can fail to be cheaper. The restart then knows more of its high digits.
        boolean cheaper = outcome == Learner.Outcome.SOLVED && learner.lowestCost() < costToBeat;
        if (cheaper) {
            learner.keepAsGuide();
            found.read(learner.branching.guide);
            costToBeat = found.cost();
            costAimedAt = stride.after(costToBeat, bound);
        } else if (outcome == Learner.Outcome.OUT_OF_FAILURES || outcome == Learner.Outcome.SOLVED) {
            way.restarts++;
            stride.reset();
            costAimedAt = Long.MAX_VALUE;
            probeLength /= way.probes ? 4 : 1;
        }
        return cheaper;
    }

    /** Goes back to the root with all that is known, and tells whether something is left to search. */
    private boolean restart() {
        restartIsDue = false;
        learner.backTo(0);
        if (!settle()) {
            return false;
        }
        if (newGuide != null) {
            learner.guideBy(newGuide);
            newGuide = null;
        }
        // Propagating the high digits of a cost may fix them, and then the low ones can be limited too.
        for (int parts = model.cost().isWide() ? 2 : 1; parts > 0; parts--) {
            learner.limitCost(costToBeat - 1);
            if (!settle()) {
                return false;
            }
        }
        Nogoods nogoods = learner.propagation.nogoods;
        if (nogoods.learnt() > nogoodLimit || nogoods.learntCells() > MOST_CELLS) {
            nogoods.forgetHalf();
            nogoodLimit += MORE_NOGOODS;
        }
        // A probe that has raised the bound may reach further next time.
        probeLength += way.probes && learner.lowestCost() > bound + probeLength ? probeLength + 1 : 0;
        bound = learner.lowestCost();
        chooseWay();
        return true;
    }

    private boolean settle() {
        boolean settled = learner.settle();
        exhausted = store.hasFailed();
        stuck = !settled && !exhausted;
        return settled;
    }

    private void chooseWay() {
        boolean solved = costToBeat != Long.MAX_VALUE;
        if (solved && ways.stream().noneMatch(one -> one.probes)) {
            // Without a solution these would be the unguided way again.
            for (Way late : List.of(new Way(Tactic.GUIDED, false, 1), new Way(Tactic.UNGUIDED, true, 0.5))) {
                late.spent = way.spent;
                ways.add(late);
            }
        }
        // A way that has just found a solution goes on.
        if (costAimedAt == Long.MAX_VALUE) {
            way = ways.stream()
                    .min(Comparator.comparingDouble(one -> one.spent))
                    .orElseThrow();
        }
        probeLength = solved ? Math.min(probeLength, (costToBeat - bound) / 2) : 0;
        long aim = way.probes && solved ? bound + probeLength : costAimedAt;
        learner.restart(way.tactic, advice, solved ? learner.costAtMost(Math.min(aim, costToBeat - 1)) : Atom.NONE);
        if (way.probes) {
            learner.tryOnlyTheAim();
        }
        failureLimit = learner.failures() + (long) RESTART_UNIT * Luby.term(way.restarts + 1);
    }

    /** Returns the lower bound on the cost that is proved; the largest long if there is no solution. */
    public long bound() {
        return exhausted ? costToBeat : Math.min(bound, costToBeat);
    }

    /** Tells whether bounds have crept, so that it cannot go on. */
    public boolean isStuck() {
        return stuck;
    }

    public long decisions() {
        return learner.decisions();
    }

    /** Returns the effort spent so far, in the units of {@link Walk#work()}. */
    public long work() {
        return learner.work();
    }
}
