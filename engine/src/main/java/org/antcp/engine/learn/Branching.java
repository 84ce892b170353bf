package org.antcp.engine.learn;

import static org.antcp.engine.network.NetworkModel.NO_DECISION;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.antcp.engine.branch.Plan;
import org.antcp.engine.network.NetworkModel;
import org.antcp.engine.network.store.Atom;
import org.antcp.engine.network.store.Store;
import org.antcp.engine.walk.Assignment;

/** Makes the next decision of a learning search, by a {@link Tactic}. */
final class Branching {
    /** A planned choice compares at most this many variables, so that a descent stays linear in a huge model. */
    private static final int PLAN_WINDOW = 1_000;

    /** Each restart lowers the size to beat by this factor, or one lucky descent would guide all others. */
    private static final double KEPT_LARGEST = 0.98;

    final Activities activities;

    /** The value of each variable in the solution that guides the search; until then, in the largest assignment without a failure. */
    final int[] guide;

    boolean hasSolution;

    private final Store store;
    private final NetworkModel model;
    private final OrderLiterals orders;
    private final Plan plan;
    private final RandomGenerator random;
    private final int[] decisionOf;

    /** The value that each variable had last. */
    private final int[] saved;

    /** The atom by which each variable last took part in a failure. */
    private final long[] pivots;

    /** Room for the variables that are not fixed on the base. */
    private final int[] open;

    /** For each level, a place of the plan before which all variables are fixed. */
    private int[] firstOpen = new int[16];

    /** The length of the journal of that largest assignment. */
    private double largest;

    private Tactic tactic = Tactic.UNGUIDED;
    private Advice advice = Advice.NONE;

    Branching(NetworkModel model, Store store, OrderLiterals orders, RandomGenerator random) {
        this.orders = orders;
        this.model = model;
        this.store = store;
        this.random = random;
        activities = new Activities(store, model.decisions(), random);
        plan = new Plan(model.plan(), store, variable -> 1 + activities.of(variable >> 1), PLAN_WINDOW);
        decisionOf = model.decisionIndices();
        saved = IntStream.range(0, store.variables()).map(this::cheapEnd).toArray();
        guide = saved.clone();
        pivots = new long[saved.length];
        open = new int[saved.length];
    }

    private int cheapEnd(int variable) {
        return model.cheap().get(2 * variable + 1) ? store.high(2 * variable) : store.low(2 * variable);
    }

    /** Has the decision variables tend to the values that they have in an assignment. */
    void startFrom(Assignment start) {
        for (int i = 0; i < start.variables(); i++) {
            int term = model.decisions()[i];
            if (start.value(i) != Assignment.UNASSIGNED && store.contains(term, start.value(i))) {
                guide[term >> 1] = start.value(i);
                saved[term >> 1] = start.value(i);
            }
        }
    }

    void use(Tactic newTactic, Advice newAdvice) {
        tactic = newTactic;
        advice = newAdvice;
        largest *= KEPT_LARGEST;
    }

    /** Begins a descent from the base. */
    void begin() {
        int openCount = 0;
        for (int variable = 0; variable < orders.variables(); variable++) {
            if (!store.isFixed(2 * variable)) {
                open[openCount++] = variable;
            }
        }
        store.steps += orders.variables() / 4;
        activities.begin(open, openCount, this::isPreferred);
    }

    private boolean isPreferred(int variable) {
        int term = 2 * variable;
        return switch (tactic) {
                    case ADVISED -> variable < decisionOf.length && decisionOf[variable] != NO_DECISION;
                    case GUIDED_CHOICES -> store.isListed(term) || store.high(term) - store.low(term) == 1;
                    default -> true;
                }
                && variable != model.cost().high() >> 1;
    }

    /** Hears of a failure, and that the journal was free of it up to a position. */
    void noteFailure(int position) {
        if (hasSolution || position <= largest) {
            return;
        }
        largest = position;
        for (int at = 0; at < position; at++) {
            int variable = Atom.variable(store.journal.atom(at));
            guide[variable] = store.isFixed(2 * variable) ? store.low(2 * variable) : guide[variable];
        }
        store.steps += position / 2;
    }

    /** Hears that an atom has taken part in a failure. */
    void blame(long atom) {
        activities.bump(Atom.variable(atom));
        pivots[Atom.variable(atom)] = atom;
    }

    /** Hears that a change of a variable is about to be undone. */
    void reopen(int variable) {
        if (store.isFixed(2 * variable)) {
            saved[variable] = store.low(2 * variable);
            activities.reopen(variable);
        }
    }

    /** Returns an atom that is not decided, or none if all variables are fixed. */
    long next(int level) {
        long planned = tactic == Tactic.PLANNED ? planned(level) : Atom.NONE;
        int variable = planned == Atom.NONE ? activities.next() : VariableQueue.NONE;
        if (variable == VariableQueue.NONE) {
            return planned;
        }
        variable = tactic == Tactic.ADVISED ? variable : orderInPlaceOf(variable);
        int term = 2 * variable;
        if (!activities.isPreferred(variable)) {
            return towards(store, term, cheapEnd(variable));
        }
        int advised =
                tactic == Tactic.ADVISED ? advice.choose(decisionOf[variable], new Open(term)) : Assignment.UNASSIGNED;
        if (advised != Assignment.UNASSIGNED) {
            return towards(store, term, advised);
        }
        int wanted = tactic.isGuided() && (store.contains(term, guide[variable]) || !store.isListed(term))
                ? guide[variable]
                : saved[variable];
        long pivot = pivots[variable];
        // A time or an amount is split where it has mattered, and not at one value of thousands.
        boolean splits = !store.isListed(term) && !store.holds(pivot) && !store.denies(pivot);
        return !splits ? towards(store, term, wanted) : Atom.holdsAt(pivot, wanted) ? pivot : Atom.not(pivot);
    }

    /** Returns a new literal that orders a start with another, if one is worth making; or else the same variable. */
    private int orderInPlaceOf(int variable) {
        int first = orders.variables();
        int rival = orders.make(2 * variable, activities);
        for (int literal = first; literal < orders.variables(); literal++) {
            guide[literal] = orders.valueIn(literal, guide);
            saved[literal] = orders.valueIn(literal, saved);
            activities.adopt(literal, rival >> 1);
        }
        return rival == OrderLiterals.NONE ? variable : first;
    }

    /** It must be asked at every level, from 0 on. */
    private long planned(int level) {
        int from = level == 0 ? 0 : firstOpen[level - 1];
        int first = plan.firstOpen(from);
        firstOpen = level < firstOpen.length ? firstOpen : Arrays.copyOf(firstOpen, 2 * level);
        firstOpen[level] = first;
        store.steps += (first - from) / 2 + plan.compared(first);
        int term = plan.choose(first);
        if (term == Plan.NONE) {
            return Atom.NONE;
        }
        int value = plan.value(first, term, random);
        int reach = plan.reach(first, term, value);
        return reach == value
                ? towards(store, term, value)
                : reach > value ? Atom.atMost(term, reach) : Atom.atLeast(term, reach);
    }

    /** Returns a decision that brings an open variable to a value, or to one that is close. */
    static long towards(Store store, int term, int wanted) {
        int value = store.next(term, Math.min(wanted, store.high(term)) - 1);
        if (store.isListed(term)) {
            return Atom.equal(term, value);
        }
        return value == store.high(term) ? Atom.atLeast(term, value) : Atom.atMost(term, value);
    }

    /** A variable's values, as an advice sees them. */
    private final class Open implements Advice.Values {
        private final int term;

        Open(int term) {
            this.term = term;
        }

        @Override
        public int size() {
            return store.size(term);
        }

        @Override
        public boolean contains(int value) {
            store.steps++;
            return store.contains(term, value);
        }

        @Override
        public int draw() {
            return store.next(term, random.nextInt(store.low(term) - 1, store.high(term)));
        }
    }
}
