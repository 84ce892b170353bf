package org.antcp.engine.learn;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import org.antcp.engine.network.Network;
import org.antcp.engine.network.NetworkModel;
import org.antcp.engine.network.Propagation;
import org.antcp.engine.network.Reasons;
import org.antcp.engine.network.store.Atom;
import org.antcp.engine.network.store.Cause;
import org.antcp.engine.network.store.Explanation;
import org.antcp.engine.network.store.History;
import org.antcp.engine.network.store.Store;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.walk.Assignment;
import org.jspecify.annotations.Nullable;

/**
 * A search that decides, propagates, and on a failure learns a nogood and goes back to where that first applies. It
 * searches above a <i>base</i> of facts that it takes for granted, and its nogoods hold for as long as those do.
 */
final class Learner {
    enum Outcome {
        /** All variables are fixed. */
        SOLVED,
        /** No solution is left on this base. */
        EXHAUSTED,
        OUT_OF_FAILURES,

        /** The atom that it was to try has been refuted. */
        REFUTED,
        /** Out of steps. It can go on where it is. */
        PAUSED,
        /** Bounds creep, so that nothing can be concluded. */
        STUCK
    }

    /** The steps between two looks at the journal's length. */
    private static final int SLICE = 50_000;

    // The nogoods that are kept: at first, more after each clearing, and at most in memory (8 bytes a cell).
    private static final int FIRST_NOGOODS = 4_000;
    private static final int MORE_NOGOODS = 300;
    private static final int MOST_CELLS = 4_000_000;

    private static final int RECENT = 32;
    private static final int USUAL = 4_096;
    private static final double WORSE = 1.1;

    final Store store;
    final Propagation propagation;
    final Branching branching;
    final OrderLiterals orders;
    final Lessons lessons;
    Lead lead = Lead.NONE;

    private final NetworkModel model;
    private final boolean proving;
    private final History history;
    private final Explanation why;
    private final Levels levels = new Levels();
    private final Analysis analysis;
    private final IntConsumer undo = this::undoTo;
    private @Nullable Consumer<long[]> onNogood;
    private long failures;
    private long decisions;
    private boolean begun;
    private int nogoodLimit = FIRST_NOGOODS;

    /** The first decision of each descent, while it is undecided. */
    private long aim = Atom.NONE;

    private boolean aimOnly;

    /** Whether the lead has seen the domains since the last decision or failure. */
    private boolean led;

    // The mean number of levels that a nogood spans: of the last few dozen, and of the last few thousand.
    private double recentLevels;
    private double usualLevels;
    private long restlessFrom = Long.MAX_VALUE;

    /** {@code proving} is for a search of the whole problem. */
    Learner(NetworkModel model, boolean proving, RandomGenerator random) {
        this(model, proving, 0, random);
    }

    /** A search that has some spare variables for {@link CoreLead totals} makes no literals for orders. */
    Learner(NetworkModel model, boolean proving, int totals, RandomGenerator random) {
        this.proving = proving;
        this.model = model;
        int literals = proving && totals == 0 ? OrderLiterals.wanted(model) : 0;
        Network network = model.network().withSpare(literals + totals, totals == 0 ? 1 : Domain.LIMIT);
        lessons = new Lessons(model.network().root().variables());
        propagation = new Propagation(network, proving);
        orders = new OrderLiterals(model, propagation, literals);
        store = propagation.store;
        history = new History(store);
        why = new Explanation(store, history);
        branching = new Branching(model, store, orders, random);
        analysis = new Analysis(store, history, why, new Reasons(network, propagation, why), levels, branching);
    }

    /** Shows a listener each nogood that is learnt. */
    void onNogood(Consumer<long[]> listener) {
        onNogood = listener;
    }

    long failures() {
        return failures;
    }

    long decisions() {
        return decisions;
    }

    long work() {
        return store.steps / Propagation.STEPS_PER_WORK;
    }

    /** Goes back to the base, to descend by a tactic, and first of all towards an atom, if one is given. */
    void restart(Tactic tactic, Advice advice, long newAim) {
        backTo(0);
        branching.use(tactic, advice);
        aim = newAim;
        aimOnly = false;
        begun = false;
        led = false;
        restlessFrom = Long.MAX_VALUE;
    }

    /** Has the search end early once its nogoods get worse than usual, until the next restart. */
    void beRestless() {
        restlessFrom = failures + RECENT;
    }

    /** Forgets nogoods if there are too many. The search stands on the base, at rest. */
    void tidy() {
        if (propagation.nogoods.learnt() > nogoodLimit || propagation.nogoods.learntCells() > MOST_CELLS) {
            propagation.nogoods.forgetHalf();
            nogoodLimit += MORE_NOGOODS;
        }
    }

    /** Adds a nogood to the base, where the search must stand. */
    void adopt(long[] nogood) {
        propagation.nogoods.adopt(nogood);
    }

    /** Returns some of the decisions, all bounds, that cannot hold together with a false atom, and then that atom. */
    long[] decisionsAgainst(long atom) {
        return LongStream.concat(LongStream.of(analysis.decisionsBehind(Atom.not(atom))), LongStream.of(atom))
                .toArray();
    }

    /** Has the search end once its aim is refuted, until the next restart. */
    void tryOnlyTheAim() {
        aimOnly = aim != Atom.NONE;
    }

    /** Adds a fact to the base, where the search must stand. */
    void assume(long atom) {
        store.journal.because(Cause.DECISION, 0, 0);
        store.impose(atom);
    }

    /** Adds a {@link Cost#limit limit} on the cost to the base. */
    void limitCost(long limit) {
        store.journal.because(Cause.DECISION, 0, 0);
        model.cost().limit(store, limit);
    }

    /** Returns the weakest atom that keeps the cost within a limit. */
    long costAtMost(long limit) {
        return model.cost().atMost(store, limit);
    }

    /** Returns the lowest cost that is still possible. */
    long lowestCost() {
        return model.cost().lowest(store);
    }

    /** Goes back to the root, and forgets all that was assumed and learnt. */
    void clearBase() {
        if (levels.current() > 0) {
            levels.backTo(0);
        }
        propagation.undoTo(0);
        propagation.precedences.clear();
        propagation.nogoods.forgetAll();
        history.raiseBase();
        why.forgetBase();
    }

    /** Searches until the count of failures, or that of steps, has reached a limit. */
    Outcome search(long failureLimit, long stepLimit) {
        while (store.steps < stepLimit) {
            if (!propagation.runUntil(Math.min(stepLimit, store.steps + SLICE))) {
                if (propagation.isCreeping()) {
                    return Outcome.STUCK;
                }
            } else if (store.hasFailed()) {
                failures++;
                if (proving && levels.current() > 0) {
                    branching.noteFailure(levels.start());
                }
                if (levels.current() == 0 || !analysis.run(undo)) {
                    return Outcome.EXHAUSTED;
                }
                learn();
            } else if (aimOnly && levels.current() == 0 && store.denies(aim)) {
                return Outcome.REFUTED;
            } else if (failures >= failureLimit || (failures >= restlessFrom && recentLevels > WORSE * usualLevels)) {
                return Outcome.OUT_OF_FAILURES;
            } else if (!led) {
                led = lead.narrow(levels.current(), stepLimit);
            } else {
                long atom = choose();
                if (atom == Atom.NONE || store.denies(atom)) {
                    return atom == Atom.NONE ? Outcome.SOLVED : Outcome.REFUTED;
                }
                decide(atom);
            }
        }
        return Outcome.PAUSED;
    }

    private void learn() {
        if (onNogood != null) {
            onNogood.accept(Arrays.copyOf(analysis.nogood, analysis.size));
        }
        if (proving) {
            lessons.tell(analysis.nogood, analysis.size, analysis.levelsSpanned);
        }
        recentLevels += (analysis.levelsSpanned - recentLevels) / (double) Math.min(failures, RECENT);
        usualLevels += (analysis.levelsSpanned - usualLevels) / (double) Math.min(failures, USUAL);
        led = false;
        branching.activities.endFailure();
        backTo(analysis.backLevel);
        if (analysis.size == 1) {
            assume(Atom.not(analysis.nogood[0]));
        } else {
            propagation.nogoods.learn(analysis.nogood, analysis.size, analysis.levelsSpanned);
        }
    }

    private long choose() {
        if (levels.current() == 0) {
            if (proving) {
                for (int at = 0; at < store.journal.size(); at++) {
                    lessons.tell(new long[] {Atom.not(store.journal.atom(at))}, 1, 0);
                }
                // This base is never cleared, and every new best solution would add to its journal.
                propagation.forgetJournal();
            }
            history.raiseBase();
        }
        if (!begun) {
            branching.begin();
            begun = true;
        }
        boolean aims = levels.current() == 0 && aim != Atom.NONE && !store.holds(aim) && !store.denies(aim);
        long first = lead.next(levels.current());
        if (first != Atom.NONE) {
            return aims ? aim : first;
        }
        // The branching is asked even so, as it keeps track of the levels.
        long atom = branching.next(levels.current());
        return aims ? aim : atom;
    }

    private void decide(long atom) {
        led = false;
        decisions++;
        store.steps += 10;
        levels.begin(store.journal.size());
        assume(atom);
    }

    /** Goes back to a level, if the search stands above it. */
    void backTo(int level) {
        if (level < levels.current()) {
            undoTo(levels.backTo(level));
        }
    }

    private void undoTo(int position) {
        for (int at = store.journal.size() - 1; at >= position; at--) {
            branching.reopen(Atom.variable(store.journal.atom(at)));
        }
        store.steps += store.journal.size() - position;
        propagation.undoTo(position);
        history.undone(position);
    }

    /** Propagates to the end, or until bounds creep, and tells whether that has gone well. */
    boolean settle() {
        while (!propagation.runUntil(store.steps + SLICE)) {
            if (propagation.isCreeping()) {
                return false;
            }
        }
        return !store.hasFailed();
    }

    /** Has the present solution guide the search. */
    void keepAsGuide() {
        branching.hasSolution = true;
        Arrays.setAll(branching.guide, variable -> store.low(2 * variable));
        store.steps += store.variables() / 4;
    }

    /** Has a solution guide the search, as far as its decisions tell. The search stands on the base, at rest. */
    void guideBy(Assignment solution) {
        int base = store.journal.size();
        branching.hasSolution = true;
        int[] guide = branching.guide;
        for (int i = 0; i < model.decisions().length; i++) {
            assume(Atom.equal(model.decisions()[i], solution.value(i)));
        }
        limitCost(solution.cost());
        if (settle()) {
            Arrays.setAll(guide, v -> Math.max(store.low(2 * v), Math.min(store.high(2 * v), guide[v])));
        }
        store.steps += store.variables() / 4;
        propagation.undoTo(base);
    }
}
