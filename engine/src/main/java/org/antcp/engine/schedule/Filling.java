package org.antcp.engine.schedule;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.antcp.engine.network.NetworkModel;
import org.antcp.engine.network.Propagation;
import org.antcp.engine.network.store.Store;
import org.antcp.engine.presolve.Presolved;

/** Fills a plan in to a solution of the whole model, by propagation, and reads the plan of a solution. */
public final class Filling {
    /** Past this many steps for each variable, bounds are taken to creep. */
    private static final long STEPS_PER_VARIABLE = 5_000;

    private final Schedule schedule;
    private final NetworkModel network;
    private final Propagation propagation;
    private final Store store;

    /** The variables in the order in which they get a value: inputs first, and the cost last. */
    private final int[] rest;

    private long limit;

    public Filling(Schedule schedule, Presolved model, NetworkModel network) {
        this.schedule = schedule;
        this.network = network;
        propagation = new Propagation(network.network(), false);
        store = propagation.store;
        int named = model.flat().names().size();
        int cost = network.cost().high() >> 1;
        rest = IntStream.concat(
                        IntStream.concat(
                                        IntStream.range(0, named)
                                                .filter(v -> model.structure().definer(v) == null),
                                        IntStream.range(0, store.variables()))
                                .filter(v -> v != cost && !store.isFixed(2 * v)),
                        IntStream.of(cost))
                .distinct()
                .toArray();
    }

    /** Tells whether a plan is a solution. What it leaves open is cheap, or else as in some other values, if it can be. */
    public boolean fill(Plan plan, long[] others) {
        begin();
        for (int mode : plan.modes) {
            schedule.modes[mode].values().forEach((variable, value) -> store.fix(2 * variable, value));
        }
        for (int task = 0; task < schedule.tasks; task++) {
            if (schedule.busy[task]) {
                store.fix(2 * schedule.variables[task], plan.times[task]);
            }
        }
        return finish(others);
    }

    /** Tells whether the decisions among some values give a solution, and if so writes its modes, times and order. */
    public boolean read(long[] values, Plan into) {
        begin();
        Arrays.stream(network.decisions()).forEach(term -> store.fix(term, values[term >> 1]));
        if (!finish(values)) {
            return false;
        }
        for (int mode = 0; mode < schedule.modes.length; mode++) {
            if (isTaken(schedule.modes[mode].values())) {
                into.setMode(schedule.modes[mode].task(), mode);
            }
        }
        Arrays.setAll(into.times, task -> store.low(2 * schedule.variables[task]));
        into.sortBy(into.times);
        return true;
    }

    private boolean isTaken(Map<Integer, Integer> values) {
        return values.entrySet().stream().allMatch(one -> store.low(2 * one.getKey()) == one.getValue());
    }

    private void begin() {
        propagation.undoTo(0);
        limit = store.steps + STEPS_PER_VARIABLE * store.variables();
    }

    private boolean finish(long[] others) {
        boolean open = settles();
        for (int task = 0; open && task < schedule.tasks; task++) {
            int term = 2 * schedule.variables[task];
            open = decide(term, schedule.weights[task] < 0 ? store.high(term) : store.low(term));
        }
        for (int i = 0; open && i < rest.length; i++) {
            int term = 2 * rest[i];
            boolean rising = network.cheap().get(term ^ 1);
            boolean amount = (rising || network.cheap().get(term)) && !store.isListed(term);
            boolean keeps = !amount && rest[i] < others.length && store.contains(term, others[rest[i]]);
            open = decide(term, keeps ? others[rest[i]] : rising ? store.high(term) : store.low(term));
        }
        store.steps += rest.length;
        return open;
    }

    /** Gives a term a value; if that fails, its lowest or its highest. */
    private boolean decide(int term, long value) {
        if (store.isFixed(term)) {
            return true;
        }
        int position = store.journal.size();
        store.fix(term, value);
        if (!settles()) {
            propagation.undoTo(position);
            store.fix(term, value == store.low(term) ? store.high(term) : store.low(term));
        }
        return settles();
    }

    private boolean settles() {
        return propagation.runUntil(limit) && !store.hasFailed();
    }

    /** Returns the cost of the latest solution. */
    public long cost() {
        return network.cost().of(store::low);
    }

    /** Writes the values of the latest solution. */
    public void write(long[] values) {
        Arrays.setAll(values, variable -> store.low(2 * variable));
    }

    /** Returns the effort spent, in steps of a few nanoseconds. */
    public long steps() {
        return store.steps;
    }
}
