package org.antcp.carseq.model;

import org.chocosolver.memory.IStateBool;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.util.ESat;

/**
 * The positions, hard ratios and forbidden changes of colour. Each time it judges all fixed slots afresh, and prunes the
 * first free one, which is where the ants decide next.
 */
public final class HardRulesPropagator extends Propagator<IntVar> {
    private static final int FREE = -1;

    private final FlatRules rules;
    private final Line hard;
    private final int[] options;
    private final int[] cars;
    private final int[] left;
    private final IStateBool positioned;

    /** What the last look found of the first free slot: the options that would overload it, and the deadline that it must serve. */
    private long full;

    private int due;

    private HardRulesPropagator(IntVar[] cars, FlatRules rules) {
        super(cars, PropagatorPriority.QUADRATIC, false);
        this.rules = rules;
        hard = rules.hard;
        options = hard.tightestFirst();
        this.cars = new int[cars.length];
        left = new int[hard.classes];
        positioned = model.getEnvironment().makeBool(false);
    }

    /** Posts all the rules on the class variables, and returns those. */
    public static IntVar[] post(IntVar[] cars, FlatRules rules) {
        if (rules.refuted) {
            cars[0].getModel().falseConstraint().post();
            return cars;
        }
        new Constraint("HardRules", new HardRulesPropagator(cars, rules)).post();
        if (rules.limitsMoves()) {
            new Constraint("MoveLimit", new MoveLimitPropagator(cars, rules)).post();
        }
        return cars;
    }

    @Override
    public int getPropagationConditions(int index) {
        return IntEventType.instantiation();
    }

    @Override
    public void propagate(int mask) throws ContradictionException {
        if (!positioned.get()) {
            positioned.set(true);
            keepToPositions();
        }
        while (true) {
            int next = read();
            if (!holds(next)) {
                fails();
            }
            if (next == cars.length) {
                return;
            }
            prune(next);
            if (!vars[next].isInstantiated()) {
                return;
            }
        }
    }

    /** A class stays within its span, and takes all of a span that has no room for another. */
    private void keepToPositions() throws ContradictionException {
        for (int c = 0; c < hard.classes; c++) {
            boolean fills = rules.last[c] - rules.first[c] + 1 == hard.demand[c];
            for (int slot = 0; slot < cars.length && (rules.first[c] > 0 || rules.last[c] < cars.length - 1); slot++) {
                if (slot < rules.first[c] || slot > rules.last[c]) {
                    vars[slot].removeValue(c, this);
                } else if (fills) {
                    vars[slot].instantiateTo(c, this);
                }
            }
        }
        for (int slot = 0; slot < rules.frozen; slot++) {
            vars[slot].instantiateTo(rules.order[slot], this);
        }
    }

    /** Reads the fixed slots, and returns the first free one. */
    private int read() {
        System.arraycopy(hard.demand, 0, left, 0, left.length);
        int next = cars.length;
        for (int slot = cars.length - 1; slot >= 0; slot--) {
            cars[slot] = vars[slot].isInstantiated() ? vars[slot].getLB() : FREE;
            if (cars[slot] == FREE) {
                next = slot;
            } else {
                left[cars[slot]]--;
            }
        }
        return next;
    }

    private boolean holds(int next) {
        for (int slot = 0; slot < cars.length; slot++) {
            if (cars[slot] != FREE && !(rules.admits(slot, cars[slot]) && mayFollow(slot, cars[slot]))) {
                return false;
            }
        }
        full = 0;
        for (int option : options) {
            if (!ratioHolds(option, next)) {
                return false;
            }
        }
        return deadlinesHold(next);
    }

    private boolean mayFollow(int slot, int carClass) {
        return slot == 0
                ? !rules.forbids(slot, -1, carClass)
                : cars[slot - 1] == FREE || !rules.forbids(slot, cars[slot - 1], carClass);
    }

    /** A window that the previous day or the excused cars have overloaded may take no more, but is no fault. */
    private boolean ratioHolds(int option, int next) {
        int p = hard.p[option];
        int q = hard.q[option];
        int today = 0;
        int latest = -q;
        int beyond = hard.optionDemand[option];
        for (int window = 0; window < cars.length; window++) {
            today += has(window, option) - has(window - q, option);
            beyond -= window < next ? has(window, option) : 0;
            latest = window >= hard.excused && has(window, option) == 1 ? window : latest;
            int load = today + hard.previousLoad(option, window);
            if (latest > window - q && load > p) {
                return false;
            }
            if (load >= p && window >= next && window - q < next) {
                full |= 1L << option;
            }
        }
        int slots = cars.length - next;
        return beyond <= slots / q * p + Math.min(p, slots % q);
    }

    private int has(int slot, int option) {
        return slot >= 0 && cars[slot] != FREE && hard.has(cars[slot], option) ? 1 : 0;
    }

    /** The cars that are due by a slot must fit into the free slots up to it. */
    private boolean deadlinesHold(int next) {
        due = cars.length;
        int spare = 0;
        int slot = next;
        for (int c : rules.byDeadline) {
            for (; slot <= rules.last[c]; slot++) {
                spare += cars[slot] == FREE ? 1 : 0;
            }
            spare -= left[c];
            if (spare < 0) {
                return false;
            }
            if (spare == 0 && rules.last[c] >= next) {
                due = Math.min(due, rules.last[c]);
            }
        }
        return true;
    }

    private void prune(int next) throws ContradictionException {
        IntVar car = vars[next];
        int after = next + 1 < cars.length ? cars[next + 1] : FREE;
        for (int c = car.getLB(); c <= car.getUB(); c = car.nextValue(c)) {
            if ((hard.mask[c] & full) != 0
                    || rules.last[c] > due
                    || !mayFollow(next, c)
                    || (after != FREE && rules.forbids(next + 1, c, after))) {
                car.removeValue(c, this);
            }
        }
    }

    @Override
    public ESat isEntailed() {
        int next = read();
        return next < cars.length ? ESat.UNDEFINED : ESat.eval(holds(next));
    }
}
