package org.antcp.engine.learn;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.antcp.engine.network.NetworkModel;
import org.antcp.engine.network.Propagation;
import org.antcp.engine.network.store.Atom;
import org.antcp.engine.network.store.Store;
import org.antcp.engine.presolve.Form;
import org.antcp.engine.relax.RootBound;
import org.antcp.engine.walk.Assignment;
import org.antcp.engine.walk.Twin;
import org.jspecify.annotations.Nullable;

/**
 * A learning search of the whole problem, which finds solutions, raises the bound and makes proofs. It keeps its nogoods
 * from one restart to the next. Each restart follows one way of searching, and the ways take turns.
 */
public final class LearningSearch {
    /** The failures of the shortest restart. The others are multiples by Luby's sequence. */
    private static final int RESTART_UNIT = 50;

    /** The same for a way that mostly restarts before that. */
    private static final int RESTLESS_UNIT = 1_000;

    /** A descent in which bounds creep is dropped. Each costs some tens of milliseconds, so after this many it gives up. */
    private static final int MOST_CREEPS = 10;

    /** The work between two questions whether the run is over. */
    private static final int SLICE = 10_000;

    /** A cost of fewer parts gains nothing from cores that probing would not find. */
    private static final int FEWEST_PARTS = 2;

    private final NetworkModel model;
    private final Learner learner;
    private final Store store;
    private final Advice advice;
    private final BooleanSupplier stop;
    private final List<Way> ways;
    private final Stride stride = new Stride();
    private final Found found;
    private Way way;
    private long failureLimit;
    private boolean restartIsDue = true;
    private long costToBeat = Long.MAX_VALUE;
    private long costAimedAt = Long.MAX_VALUE;
    private @Nullable Assignment newGuide;
    private long bound = Long.MIN_VALUE;
    private long heardBound = Long.MIN_VALUE;
    private long probeLength;
    private boolean exhausted;
    private int creeps;
    private boolean stuck;

    /** Prepares a plain search of a model whose root has not failed. */
    public LearningSearch(NetworkModel model, Advice advice, RandomGenerator random, BooleanSupplier stop) {
        this(model, 0, advice, random, stop);
    }

    /** Prepares one of several, which differ by their numbers. */
    public LearningSearch(NetworkModel model, int number, Advice advice, RandomGenerator random, BooleanSupplier stop) {
        this(
                model,
                new Learner(model, true, random),
                Way.ofPlain(number, !model.plan().isEmpty()),
                advice,
                stop);
    }

    private LearningSearch(NetworkModel model, Learner learner, List<Way> ways, Advice advice, BooleanSupplier stop) {
        this.model = model;
        this.learner = learner;
        this.ways = ways;
        this.advice = advice;
        this.stop = stop;
        store = learner.store;
        found = new Found(model);
        way = ways.get(0);
    }

    static LearningSearch relaxed(
            NetworkModel model, RootBound.Solved root, RandomGenerator random, BooleanSupplier stop) {
        Learner learner = new Learner(model, true, random);
        learner.lead = new RelaxedLead(learner, model.cost().high(), root);
        return new LearningSearch(model, learner, Way.ofRelaxed(), Advice.NONE, stop);
    }

    /** Prepares a core-guided search, if the problem's cost is a sum. */
    public static Optional<LearningSearch> byCores(Twin twin, RandomGenerator random, BooleanSupplier stop) {
        NetworkModel model = twin.network();
        Form sum = twin.presolved().structure().cost();
        if (model.cost().isWide() || sum.variables().length < FEWEST_PARTS) {
            return Optional.empty();
        }
        Learner learner = new Learner(model, true, CoreLead.MOST_TOTALS, random);
        learner.lead = new CoreLead(
                learner, model.cost().high(), sum, model.network().root().variables());
        return Optional.of(new LearningSearch(model, learner, Way.ofCores(), Advice.NONE, stop));
    }

    /**
     * Takes in, at its next restart, a bound and some nogoods of other searches of the network. It must have been told to
     * {@link #beat} their best solution, as the nogoods hold only for cheaper ones.
     */
    public void hear(long lowest, List<long[]> nogoods) {
        heardBound = Math.max(heardBound, lowest);
        learner.lessons.hear(nogoods);
    }

    /** Returns the short nogoods that it has learnt since the last call. One of a single atom is a fact about the root. */
    public List<long[]> tell() {
        return learner.lessons.takeTold();
    }

    /** Shows a listener the atoms of each nogood. No solution that is cheaper than the best so far has them all. */
    public void onNogood(Consumer<long[]> listener) {
        learner.onNogood(listener);
    }

    /** Tells whether an atom of a nogood holds for some values of the network's variables. The search may add others. */
    public boolean holdsIn(long atom, int[] values) {
        return Atom.holdsAt(atom, learner.orders.valueIn(Atom.variable(atom), values));
    }

    /** Has its first descents lead to a warm start, which may be partial. */
    public void startFrom(Assignment start) {
        learner.branching.startFrom(start);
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
        if (restartIsDue && !exhausted) {
            learner.lead.ended(outcome);
        }
        stuck |= learner.lead.hasGivenUp();
        // Only a cost in two parts can fail to be cheaper. The restart then knows more of its high digits.
        boolean cheaper = outcome == Learner.Outcome.SOLVED && learner.lowestCost() < costToBeat;
        if (cheaper) {
            learner.keepAsGuide();
            found.read(learner.branching.guide);
            costToBeat = found.cost();
            costAimedAt = learner.lead == Lead.NONE ? stride.after(costToBeat, bound) : Long.MAX_VALUE;
        } else if (outcome == Learner.Outcome.OUT_OF_FAILURES || outcome == Learner.Outcome.SOLVED) {
            way.restarts++;
            stride.reset();
            costAimedAt = Long.MAX_VALUE;
            probeLength /= way.probes() ? 4 : 1;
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
        learner.lessons.takeHeard().forEach(learner::adopt);
        if (heardBound > Long.MIN_VALUE) {
            learner.assume(Atom.atLeast(
                    model.cost().high(), Math.floorDiv(heardBound, model.cost().unit())));
        }
        if (!settle()) {
            return false;
        }
        learner.lead.prepare();
        if (!settle()) {
            return false;
        }
        learner.tidy();
        // A probe that has raised the bound may reach further next time.
        probeLength += way.probes() && learner.lowestCost() > bound + probeLength ? probeLength + 1 : 0;
        bound = learner.lowestCost();
        chooseWay();
        return true;
    }

    private boolean settle() {
        boolean settled = learner.settle();
        exhausted = store.hasFailed();
        stuck = !exhausted && (!settled || learner.lead.hasGivenUp());
        return settled;
    }

    private void chooseWay() {
        boolean solved = costToBeat != Long.MAX_VALUE;
        for (Way late : ways) {
            late.spent = late.needsSolution() && !solved ? way.spent : late.spent;
        }
        // A way that has just found a solution goes on.
        if (costAimedAt == Long.MAX_VALUE) {
            way = ways.stream()
                    .filter(one -> solved || !one.needsSolution())
                    .min(Comparator.comparingDouble(one -> one.spent))
                    .orElseThrow();
        }
        probeLength = solved ? Math.min(probeLength, (costToBeat - bound) / 2) : 0;
        long aim = way.probes() ? bound + probeLength : costAimedAt;
        learner.restart(way.tactic, advice, solved ? learner.costAtMost(Math.min(aim, costToBeat - 1)) : Atom.NONE);
        if (way.probes()) {
            learner.tryOnlyTheAim();
        }
        if (way.kind == Way.Kind.RESTLESS) {
            learner.beRestless();
        }
        int unit = way.kind == Way.Kind.RESTLESS ? RESTLESS_UNIT : RESTART_UNIT;
        failureLimit = learner.failures() + learner.lead.failures((long) unit * Luby.term(way.restarts + 1));
    }

    /** Returns the lower bound on the cost that is proved; the largest long if there is no solution. */
    public long bound() {
        return exhausted ? costToBeat : Math.min(bound, costToBeat);
    }

    /** Returns the cost of the best solution that it knows of; the largest long if there is none. */
    public long lowestKnownCost() {
        return costToBeat;
    }

    /** Tells whether it cannot go on. A plain search stops only if bounds have crept. */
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
