package org.antcp.carseq.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.antcp.carseq.CarClass;
import org.antcp.carseq.Instance;
import org.antcp.carseq.Measure;
import org.antcp.carseq.Ratio;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.impl.BitsetIntVarImpl;

/**
 * An instance in flat arrays, which nobody changes. Classes are indices here, and a window is known by its last slot.
 */
public final class Line {
    public final int cars;
    public final int options;
    public final int classes;
    public final int[] p;
    public final int[] q;
    public final int[] demand;
    /** The options of each class, a bit for each. */
    public final long[] mask;
    /** The cars with each option. */
    public final int[] optionDemand;
    /** The classes with each option. */
    public final int[][] classesWith;
    /** Whether a window costs its excess, rather than 1. */
    public final boolean excess;

    /** Flattens an instance. */
    public Line(Instance instance) {
        cars = instance.cars();
        options = instance.ratios().size();
        classes = instance.classes().size();
        p = instance.ratios().stream().mapToInt(Ratio::p).toArray();
        q = instance.ratios().stream().mapToInt(Ratio::q).toArray();
        demand = instance.classes().stream().mapToInt(CarClass::demand).toArray();
        mask = instance.classes().stream().mapToLong(CarClass::options).toArray();
        excess = instance.measure() == Measure.EXCESS;
        classesWith = new int[options][];
        Arrays.setAll(
                classesWith,
                option ->
                        IntStream.range(0, classes).filter(c -> has(c, option)).toArray());
        optionDemand = Arrays.stream(classesWith)
                .mapToInt(with -> Arrays.stream(with).map(c -> demand[c]).sum())
                .toArray();
    }

    /** Returns the name of a slot's variable. */
    public static String variableName(int slot) {
        return "car[" + slot + "]";
    }

    /** Makes a variable for each slot, over the classes in demand. */
    IntVar[] variables(Model model) {
        int[] wanted = IntStream.range(0, classes).filter(c -> demand[c] > 0).toArray();
        IntVar[] variables = new IntVar[cars];
        // Choco turns a gapless list of values into a bounded domain once it is long, and two values into a view.
        Arrays.setAll(variables, slot -> new BitsetIntVarImpl(variableName(slot), wanted, model));
        return variables;
    }

    /** Tells whether a class has an option. */
    public boolean has(int carClass, int option) {
        return (mask[carClass] >>> option & 1) != 0;
    }

    /** Returns the options that can be overloaded at all, by falling utilisation. */
    public int[] tightestFirst() {
        return IntStream.range(0, options)
                .filter(option -> p[option] < q[option] && q[option] <= cars && optionDemand[option] > p[option])
                .boxed()
                .sorted(Comparator.comparingDouble(option -> (double) -optionDemand[option] * q[option] / p[option]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Returns the first window that counts. */
    public int firstWindow(int option) {
        return q[option] - 1;
    }

    /** Returns the last window that counts. There is none if this is below the first. */
    public int lastWindow(int option) {
        return cars - 1;
    }

    /** Counts the cost of a whole sequence of classes. */
    public long cost(int[] sequence) {
        long cost = 0;
        for (int option = 0; option < options; option++) {
            int load = 0;
            for (int window = 0; window <= lastWindow(option); window++) {
                load += has(sequence[window], option) ? 1 : 0;
                load -= window >= q[option] && has(sequence[window - q[option]], option) ? 1 : 0;
                cost += window >= firstWindow(option) ? windowCost(option, load) : 0;
            }
        }
        return cost;
    }

    /** Returns what a window costs with this many cars of an option. */
    public int windowCost(int option, int count) {
        int over = Math.max(0, count - p[option]);
        return excess ? over : Math.min(1, over);
    }
}
