package org.antcp.colony.trail;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.antcp.engine.walk.Assignment;
import org.antcp.engine.walk.Shape;

/** What ants see of the pheromone matrix: τ^α for every couple, up to a factor that cancels in the transition rule. */
public final class Trails {
    private final CoupleTable weights;
    private double floor = 1;
    private double alpha = Double.NaN;
    private int[] changed = new int[64];
    private int changes;
    private long version;

    /** Makes the snapshot of a new matrix, in which all trails are equal. */
    public Trails(Shape shape) {
        weights = new CoupleTable(shape);
    }

    /** Returns a couple's weight. */
    public double weight(int variable, int value) {
        double own = weights.get(variable, value);
        return own > floor ? own : floor;
    }

    /** Returns a number that grows whenever the weights change. At 0 all are equal. */
    public long version() {
        return version;
    }

    /** Returns the weight of every couple that holds no deposit. */
    public double floor() {
        return floor;
    }

    /** Tells whether a variable has far more values than deposits. */
    public boolean isWide(int variable) {
        return weights.isWide(variable);
    }

    /** Returns the number of a variable's values that may weigh more than the floor. */
    public int marked(int variable) {
        return weights.entries(variable);
    }

    /** Returns one of the {@link #marked} values. */
    public int markedValue(int variable, int index) {
        return weights.valueAt(variable, index);
    }

    /** Returns by how much one of the {@link #marked} values weighs more than the floor. */
    public double excess(int variable, int index) {
        return Math.max(0, weights.numberAt(variable, index) - floor);
    }

    /** Returns the value of a domain with the strongest trail, or {@link Assignment#UNASSIGNED} if none stands out. */
    public int strongest(int variable, IntPredicate domain) {
        int strongest = Assignment.UNASSIGNED;
        double most = 0;
        for (int i = 0; i < marked(variable); i++) {
            if (excess(variable, i) > most && domain.test(markedValue(variable, i))) {
                most = excess(variable, i);
                strongest = markedValue(variable, i);
            }
        }
        return strongest;
    }

    /**
     * Returns one of the values that stand out, or {@link Assignment#UNASSIGNED} if none does. A random number from 0 to below 1
     * picks each in proportion to its {@link #excess}.
     */
    public int drawMarked(int variable, double share) {
        double total = 0;
        for (int i = 0; i < marked(variable); i++) {
            total += excess(variable, i);
        }
        double left = share * total;
        for (int i = 0; i < marked(variable); i++) {
            left -= excess(variable, i);
            if (left < 0) {
                return markedValue(variable, i);
            }
        }
        return Assignment.UNASSIGNED;
    }

    // The updater may note changes while ants read: they never look at these notes.

    void noteChange(int variable, int value) {
        if (changes == changed.length) {
            changed = Arrays.copyOf(changed, 2 * changes);
        }
        changed[changes++] = variable;
        changed[changes++] = value;
    }

    void noteAllChanged() {
        alpha = Double.NaN;
    }

    void catchUp(CoupleTable stored, double storedFloor, double unit, double newAlpha) {
        if (newAlpha == alpha) {
            for (int i = 0; i < changes; i += 2) {
                weights.set(changed[i], changed[i + 1], Power.of(stored.get(changed[i], changed[i + 1]) / unit, alpha));
            }
        } else {
            weights.mapFrom(stored, cell -> Power.of(cell / unit, newAlpha));
        }
        alpha = newAlpha;
        floor = Power.of(storedFloor / unit, alpha);
        changes = 0;
        version++;
    }
}
