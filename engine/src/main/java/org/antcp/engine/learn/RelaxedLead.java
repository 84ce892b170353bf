package org.antcp.engine.learn;

import java.util.ArrayList;
import java.util.List;
import org.antcp.engine.lp.Box;
import org.antcp.engine.lp.Certificate;
import org.antcp.engine.lp.CuttingPlanes;
import org.antcp.engine.network.Deductions;
import org.antcp.engine.network.store.Atom;
import org.antcp.engine.network.store.Store;
import org.antcp.engine.relax.Columns;
import org.antcp.engine.relax.RootBound;
import org.antcp.engine.rule.Rule;

/**
 * Branch and cut. It solves the linear relaxation after each decision, fails where that costs too much, rules out values by their
 * reduced costs, and branches on a fractional column. Each of these steps is explained by the relaxation's certificate.
 */
final class RelaxedLead implements Lead {
    private static final double WHOLE = 1e-5;

    /** The steps that one solution of the relaxation may take: some hundredths of a second. */
    private static final long LONGEST_SOLVE = 10_000_000;

    /** Below the root, cuts are looked for at one decision in this many. */
    private static final int CUT_PERIOD = 4;

    private final Learner learner;
    private final Store store;
    private final int cost;
    private final Columns columns;
    private final CuttingPlanes planes;
    private final Box outer;
    private final Box base;
    private final Box box;
    private long spent;
    private long solves;
    private boolean solved;
    private boolean givenUp;

    /** {@code cost} is the term of a cost that is not wide. */
    RelaxedLead(Learner learner, int cost, RootBound.Solved root) {
        this.learner = learner;
        this.cost = cost;
        store = learner.store;
        columns = root.relaxation().columns();
        planes = root.planes();
        outer = root.relaxation().programme().box();
        base = outer.copy();
        box = outer.copy();
    }

    /** The relaxation may know of arcs that no solution has. */
    @Override
    public void prepare() {
        for (int column = 0; column < columns.count() && solves == 0; column++) {
            if (outer.isFixed(column) && outer.high()[column] == 0 && columns.variable(column) != Rule.NONE) {
                learner.assume(columns.atMost(column, 0));
            }
        }
    }

    @Override
    public boolean narrow(int level, long stepLimit) {
        solved = false;
        if (!columns.read(store, outer, box)) {
            return true;
        }
        if (spent == 0) {
            planes.allowCuts(level == 0 || ++solves % CUT_PERIOD == 0 ? 1 : 0);
        }
        long before = planes.effort();
        long steps = Math.max(stepLimit - store.steps, LONGEST_SOLVE / 100);
        CuttingPlanes.State state = planes.solve(box, store.high(cost), before + steps * RootBound.ENTRIES_PER_STEP);
        long taken = 1 + (planes.effort() - before) / RootBound.ENTRIES_PER_STEP;
        store.steps += taken;
        spent += taken;
        givenUp = state == CuttingPlanes.State.GIVEN_UP;
        if (state == CuttingPlanes.State.PAUSED && spent < LONGEST_SOLVE) {
            return false;
        }
        spent = 0;
        solved = state == CuttingPlanes.State.SOLVED;
        if (level == 0) {
            columns.read(store, outer, base);
            planes.dropZeros();
        }
        deduce(planes.certificate(), level);
        return true;
    }

    private void deduce(Certificate proof, int level) {
        Deductions deductions = learner.propagation.deductions;
        long least = proof.least(box);
        long slack = proof.scaled(store.high(cost)) - least;
        List<long[]> conclusions = new ArrayList<>();
        columns.narrow(proof, box, slack, (atom, spare) -> conclusions.add(new long[] {atom, spare}));
        store.steps += columns.count();
        if (slack < 0 || !conclusions.isEmpty()) {
            deductions.from(premises(proof));
            conclusions.forEach(one -> deductions.conclude(one[0], one[1]));
        }
        if (slack < 0) {
            deductions.conclude(Atom.isTrue(Store.FALSE), -slack - 1);
        } else if (level == 0 && proof.scale() > 0) {
            learner.assume(Atom.atLeast(cost, proof.bound(least)));
        }
    }

    /** Returns the bounds that the search has added, as far as the certificate gains by them, and the limit on the cost. */
    private List<Deductions.Premise> premises(Certificate proof) {
        List<Deductions.Premise> premises = new ArrayList<>();
        for (int column = 0; column < columns.count(); column++) {
            long factor = proof.factors()[column];
            long worth = box.least(factor, column) - base.least(factor, column);
            if (worth > 0) {
                long atom = factor > 0
                        ? columns.atLeast(column, box.low()[column])
                        : columns.atMost(column, box.high()[column]);
                premises.add(new Deductions.Premise(atom, worth));
            }
        }
        if (proof.scale() > 0) {
            premises.add(new Deductions.Premise(Atom.atMost(cost, store.high(cost)), Long.MAX_VALUE));
        }
        store.steps += columns.count();
        return premises;
    }

    /** Of the columns that are far from whole, takes one whose variable has often failed. If all are whole, follows them. */
    @Override
    public long next(int level) {
        long best = Atom.NONE;
        double highest = -1;
        for (int column = 0; column < columns.count() && solved; column++) {
            double value = planes.value(column);
            long nearest = Math.round(value);
            double distance = Math.abs(value - (double) nearest);
            boolean up = distance > WHOLE ? (double) nearest > value : nearest > box.low()[column];
            if (box.isFixed(column) || columns.variable(column) == Rule.NONE || (distance <= WHOLE && highest >= 0)) {
                continue;
            }
            long atom = up ? columns.atLeast(column, nearest) : columns.atMost(column, nearest);
            double score = distance <= WHOLE
                    ? 0
                    : distance
                            * (1 + learner.branching.activities.of(columns.variable(column)))
                            / (box.high()[column] - box.low()[column] > 1 ? 10 : 1);
            if (score > highest && (up || distance > WHOLE) && isOpen(atom)) {
                best = atom;
                highest = score;
            }
        }
        store.steps += columns.count();
        return best;
    }

    /** A variable that is only two bounds cannot be given a value, or lose one, in one change. */
    private boolean isOpen(long atom) {
        return !store.holds(atom)
                && !store.denies(atom)
                && (Atom.isBound(atom) || store.isListed(2 * Atom.variable(atom)));
    }

    @Override
    public boolean hasGivenUp() {
        return givenUp;
    }
}
