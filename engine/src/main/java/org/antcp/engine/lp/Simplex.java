package org.antcp.engine.lp;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The dual simplex method, with steepest edges (Forrest and Goldfarb, 1992) and a ratio test that flips bounds. Every variable
 * has two bounds, so any basis has dual values that give a bound. It therefore goes on from where it is whenever bounds, rows or
 * columns change, and may be stopped at any time.
 */
final class Simplex {
    enum State {
        OPTIMAL,
        INFEASIBLE,
        /** It can go on. */
        PAUSED,
        /** The basis is too large, or its numbers too far apart. */
        GIVEN_UP
    }

    private static final double PRIMAL_TOLERANCE = 1e-7;
    private static final double DUAL_TOLERANCE = 1e-9;
    private static final double SMALLEST_PIVOT = 1e-9;

    /** A pivot is computed twice. If the two differ by this share, the inverse has drifted and the method starts again. */
    private static final double DRIFT = 1e-4;

    private static final int MOST_RESETS = 5;
    private static final int PIVOTS_PER_REFRESH = 200;

    final Matrix matrix;
    private final LinearProgramme programme;
    private final Basis basis;
    private final SparseVector slopes = new SparseVector();
    private final SparseVector moves = new SparseVector();
    private final SparseVector products = new SparseVector();
    private final List<Variable> candidates = new ArrayList<>();
    private @Nullable Variable stuck;
    private int pivotsToRefresh;
    private int resets;
    private long pivots;

    Simplex(LinearProgramme programme) {
        this.programme = programme;
        matrix = new Matrix(programme);
        basis = new Basis(matrix);
    }

    long effort() {
        return matrix.effort + basis.kernel.effort;
    }

    long pivots() {
        return pivots;
    }

    /** Hears that columns have been added. */
    void refreshSoon() {
        pivotsToRefresh = 0;
    }

    /** Works within a box until it is done, or its effort has reached a limit. */
    State solve(Box box, long limit) {
        List.of(slopes, moves, products).forEach(vector -> vector.reserve(matrix.bySlot.length));
        stuck = null;
        takeBounds(box);
        do {
            if (resets > MOST_RESETS || basis.kernel.size == Kernel.LARGEST) {
                return State.GIVEN_UP;
            }
            if (pivotsToRefresh-- <= 0) {
                refresh();
            }
            Variable leaving = chooseLeaving();
            if (leaving == null) {
                return State.OPTIMAL;
            }
            slopes.clear();
            basis.express(leaving, slopes);
            Variable entering = chooseEntering(leaving.excess());
            if (entering == null) {
                stuck = leaving;
                return State.INFEASIBLE;
            }
            pivot(leaving, entering);
        } while (effort() < limit);
        return State.PAUSED;
    }

    private void takeBounds(Box box) {
        moves.clear();
        for (Variable column : matrix.columns) {
            if (column.low != box.low()[column.column] || column.high != box.high()[column.column]) {
                column.low = box.low()[column.column];
                column.high = box.high()[column.column];
                if (!column.basic) {
                    moveTo(column, column.reducedCost < 0 ? column.high : column.low);
                }
            }
        }
        matrix.effort += 2L * matrix.columns.size();
        applyMoves();
    }

    private void moveTo(Variable own, double bound) {
        if (bound != own.value) {
            moves.add(own.slot, bound - own.value);
            own.value = bound;
        }
    }

    private void applyMoves() {
        int given = moves.count;
        basis.follow(moves);
        for (int k = given; k < moves.count; k++) {
            matrix.bySlot[moves.places[k]].value += moves.values[moves.places[k]];
        }
        moves.clear();
    }

    /** Computes the reduced costs and the values afresh. */
    private void refresh() {
        pivotsToRefresh = PIVOTS_PER_REFRESH;
        slopes.clear();
        moves.clear();
        basis.expressCost(slopes);
        for (List<Variable> kind : List.of(matrix.columns, matrix.rows)) {
            for (Variable own : kind) {
                own.reducedCost = own.basic ? 0 : slopes.values[own.slot];
                boolean high = Math.abs(own.reducedCost) > DUAL_TOLERANCE ? own.reducedCost < 0 : own.value == own.high;
                own.value = 0;
                moveTo(own, own.basic ? 0 : high ? own.high : own.low);
            }
        }
        matrix.effort += 6L * matrix.columns.size();
        applyMoves();
    }

    private @Nullable Variable chooseLeaving() {
        Variable worst = null;
        double highest = 0;
        int count = basis.kernel.size;
        for (int i = 0; i < count + matrix.rows.size(); i++) {
            Variable own = i < count ? basis.kernel.basics[i] : matrix.rows.get(i - count);
            double excess = own.excess();
            if (Math.abs(excess) > PRIMAL_TOLERANCE && excess * excess > highest * own.weight) {
                worst = own;
                highest = excess * excess / own.weight;
            }
        }
        matrix.effort += 3L * (count + matrix.rows.size());
        return worst;
    }

    /**
     * Takes the variables that can mend an excess in the order of their cost for that, and notes each as moved to its other bound
     * until one is enough. Of those that cost about the same, that is the steepest.
     */
    private @Nullable Variable chooseEntering(double excess) {
        candidates.clear();
        for (int k = 0; k < slopes.count; k++) {
            Variable own = matrix.bySlot[slopes.places[k]];
            double mends = slopes.values[own.slot] * Math.signum(own.value == own.low ? -excess : excess);
            if (mends > SMALLEST_PIVOT && !own.basic && own.low < own.high) {
                candidates.add(own);
            }
        }
        matrix.effort += 6L * slopes.count;
        double left = Math.abs(excess);
        for (int passed = 0; passed < candidates.size(); ) {
            double limit = Double.POSITIVE_INFINITY;
            for (int i = passed; i < candidates.size(); i++) {
                limit = Math.min(limit, (price(candidates.get(i)) + DUAL_TOLERANCE) / slope(candidates.get(i)));
            }
            int end = passed;
            Variable steepest = null;
            for (int i = passed; i < candidates.size(); i++) {
                Variable own = candidates.get(i);
                if (!(price(own) / slope(own) > limit)) {
                    left -= slope(own) * (own.high - own.low);
                    steepest = steepest == null || slope(own) > slope(steepest) ? own : steepest;
                    candidates.set(i, candidates.set(end++, own));
                }
            }
            matrix.effort += 6L * (candidates.size() - passed);
            if (left <= PRIMAL_TOLERANCE) {
                candidates.subList(passed, candidates.size()).clear();
                return steepest;
            }
            passed = end;
        }
        return null;
    }

    private double slope(Variable own) {
        return Math.abs(slopes.values[own.slot]);
    }

    private static double price(Variable own) {
        return Math.max(0, own.value == own.low ? own.reducedCost : -own.reducedCost);
    }

    private void pivot(Variable leaving, Variable entering) {
        double target = leaving.excess() > 0 ? leaving.high : leaving.low;
        double slope = slopes.values[entering.slot];
        candidates.forEach(passed -> moveTo(passed, passed.value == passed.low ? passed.high : passed.low));
        applyMoves();
        moves.add(entering.slot, 1);
        basis.follow(moves);
        if (!(Math.abs(moves.values[leaving.slot] - slope) <= DRIFT * Math.abs(slope))) {
            resets++;
            basis.reset();
            refresh();
            return;
        }
        double dualStep = price(entering) == 0 ? 0 : entering.reducedCost / slope;
        for (int k = 0; k < slopes.count; k++) {
            Variable own = matrix.bySlot[slopes.places[k]];
            own.reducedCost = own.basic ? 0 : own.reducedCost - dualStep * slopes.values[own.slot];
        }
        double step = (target - leaving.value) / slope;
        double weight = weighEdges(leaving);
        for (int k = 0; k < moves.count; k++) {
            Variable own = matrix.bySlot[moves.places[k]];
            double ratio = moves.values[own.slot] / slope;
            own.value += step * moves.values[own.slot];
            own.weight = Math.max(
                    own.isRow() ? 1 : 1e-4, own.weight + ratio * (ratio * weight - 2 * products.values[own.slot]));
        }
        basis.exchange(leaving, entering, moves);
        moves.clear();
        entering.weight = weight / (slope * slope);
        entering.reducedCost = 0;
        leaving.reducedCost = dualStep;
        leaving.value = target;
        leaving.idle = 0;
        pivots++;
    }

    /** Multiplies the line of the inverse that was last expressed with that of each basic variable, and returns its own square. */
    private double weighEdges(Variable leaving) {
        double square = leaving.isRow() ? 1 : 0;
        SparseVector line = basis.byTightRows;
        products.clear();
        for (int i = 0; i < line.count; i++) {
            double entry = line.values[line.places[i]];
            products.add(basis.kernel.tights[line.places[i]].slot, entry);
            square += entry * entry;
        }
        basis.follow(products);
        return square;
    }

    /** Returns what its dual values prove; or, if it has just found that there is no solution, why not. */
    Certificate certificate() {
        List<Variable> rows = new ArrayList<>();
        double[] weights = new double[basis.kernel.size + 1];
        double side = stuck == null ? 0 : Math.signum(stuck.excess());
        for (int t = 0; t < basis.kernel.size; t++) {
            Variable tight = basis.kernel.tights[t];
            rows.add(tight);
            weights[t] = tight.scale
                    * (stuck == null ? matrix.costScale * tight.reducedCost : side * slopes.values[tight.slot]);
        }
        if (stuck != null && stuck.isRow()) {
            weights[rows.size()] = -side * stuck.scale;
            rows.add(stuck);
        }
        Certificate certificate = Certificate.of(
                programme,
                rows.stream().map(own -> requireNonNull(own.row)).toList(),
                r -> rows.get(r).magnitude,
                weights,
                stuck == null);
        matrix.effort += certificate.effort();
        return certificate;
    }
}
