package org.antcp.carseq.model;

import java.util.Arrays;
import org.antcp.carseq.Utilisation;
import org.antcp.engine.Heuristic;

/** η of a class: the sum, over its options, of demand × q / (p × slots), divided by 1 + the cost that it adds. */
public final class UtilisationHeuristic implements Heuristic {
    /** What a class without options gets, so that it is unlikely rather than impossible. */
    private static final double LEAST = 0.01;

    private final SequencePropagator propagator;
    private final Line line;
    private final Placement state;
    private final boolean dynamic;

    private final double[] slotsPerCar;

    /** Reads what is left to place from a propagator. */
    public UtilisationHeuristic(SequencePropagator propagator, Utilisation rates) {
        this.propagator = propagator;
        line = propagator.line;
        state = propagator.placement;

        dynamic = rates == Utilisation.DYNAMIC;
        slotsPerCar = new double[line.options];
        Arrays.setAll(slotsPerCar, option -> (double) line.q[option] / line.p[option]);
    }

    @Override
    public double eta(int slot, int carClass) {
        state.catchUp();
        int[] demand = dynamic ? state.optionLeft : line.optionDemand;
        double perSlot = 1.0 / (dynamic ? line.cars - state.placed : line.cars);
        double sum = 0;
        for (long rest = line.mask[carClass]; rest != 0; rest &= rest - 1) {
            int option = Long.numberOfTrailingZeros(rest);
            sum += demand[option] * slotsPerCar[option];
        }
        double eta = LEAST + sum * perSlot;
        return propagator.isStrict() ? eta : eta / (1 + costAdded(slot, carClass));
    }

    private long costAdded(int slot, int carClass) {
        long cost = state.paintCost(slot, carClass);
        for (long rest = line.mask[carClass]; rest != 0; rest &= rest - 1) {
            int option = Long.numberOfTrailingZeros(rest);
            for (int window = state.firstWindow(slot, option); window <= state.lastWindow(slot, option); window++) {
                cost += state.load[option][window] >= line.p[option] ? line.weight[option] : 0;
            }
        }
        return cost;
    }
}
