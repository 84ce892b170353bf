package org.antcp.carseq.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antcp.carseq.CarClass;
import org.antcp.carseq.Instance;
import org.antcp.carseq.Measure;
import org.antcp.carseq.PlantRules;
import org.antcp.carseq.Ratio;
import org.antcp.engine.walk.ExactCost;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.impl.BitsetIntVarImpl;

/**
 * An instance in flat arrays, which nobody changes. Classes are indices here, and a window is known by its last slot.
 */
public final class Line {
    /** The colour before the first car, if there is no previous day. */
    public static final int NO_COLOUR = -1;

    /** The highest cost that an objective variable holds. */
    public static final int MAX_COST = ExactCost.CEILING;

    /** CSPLib's problem is a plant's day in which nothing but the ratios counts. */
    private static final PlantRules NO_PLANT = new PlantRules(List.of(), 0, Integer.MAX_VALUE, List.of());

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

    /** Whether windows reach into the previous day and past the end. */
    public final boolean plant;

    public final int[] weight;
    public final int[] colour;
    public final int[] colourDemand;
    public final int colourWeight;
    public final int batchLimit;

    /** The first slots, whose cars are {@link HardRules#excused() excused} from the rules. */
    public final int excused;

    public final int previousColour;
    private final long[] previous;
    /** For each option and k, how many of the previous day's last k cars have it. */
    private final int[][] previousWith;

    private final int[] firstWindow;

    /** Flattens an instance. Options that weigh nothing are taken off the cars. */
    public Line(Instance instance) {
        this(instance, 0);
    }

    Line(Instance instance, int excused) {
        this.excused = excused;
        plant = instance.plantRules().isPresent();
        PlantRules rules = instance.plantRules().orElse(NO_PLANT);
        cars = instance.cars();
        options = instance.ratios().size();
        classes = instance.classes().size();
        p = instance.ratios().stream().mapToInt(Ratio::p).toArray();
        q = instance.ratios().stream().mapToInt(Ratio::q).toArray();
        demand = instance.classes().stream().mapToInt(CarClass::demand).toArray();
        weight = IntStream.range(0, options)
                .map(option -> plant ? rules.weights().get(option) : 1)
                .toArray();
        long counted = IntStream.range(0, options)
                .filter(option -> weight[option] > 0)
                .mapToLong(option -> 1L << option)
                .sum();
        mask = instance.classes().stream()
                .mapToLong(one -> one.options() & counted)
                .toArray();
        previous = rules.previous().stream()
                .mapToLong(one -> one.options() & counted)
                .toArray();
        previousWith = new int[options][];
        for (int option = 0; option < options; option++) {
            previousWith[option] = new int[q[option] + 1];
            for (int k = 1; k <= q[option]; k++) {
                previousWith[option][k] = previousWith[option][k - 1] + (hadBefore(-k, option) ? 1 : 0);
            }
        }
        firstWindow = Arrays.stream(q)
                .map(length -> Math.max(0, length - 1 - previous.length))
                .toArray();
        List<Integer> colours = Stream.concat(instance.classes().stream(), rules.previous().stream())
                .map(CarClass::colour)
                .distinct()
                .toList();
        colour = instance.classes().stream()
                .mapToInt(one -> colours.indexOf(one.colour()))
                .toArray();
        colourDemand = new int[colours.size()];
        for (int c = 0; c < classes; c++) {
            colourDemand[colour[c]] += demand[c];
        }
        colourWeight = rules.colourWeight();
        batchLimit = rules.batchLimit();
        previousColour = previous.length == 0
                ? NO_COLOUR
                : colours.indexOf(rules.previous().get(previous.length - 1).colour());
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
    IntVar[] variables(Model model, Runnable poll) {
        int[] wanted = IntStream.range(0, classes).filter(c -> demand[c] > 0).toArray();
        IntVar[] variables = new IntVar[cars];
        for (int slot = 0; slot < cars; slot++) {
            poll.run();
            // The propagator removes inner values, so the kind of domain is not left to Choco's factory.
            variables[slot] = new BitsetIntVarImpl(variableName(slot), wanted, model);
        }
        return variables;
    }

    /** Tells whether a class has an option. */
    public boolean has(int carClass, int option) {
        return (mask[carClass] >>> option & 1) != 0;
    }

    /** Tells whether the previous day's car in a negative slot had an option. */
    public boolean hadBefore(int slot, int option) {
        return slot >= -previous.length && (previous[previous.length + slot] >>> option & 1) != 0;
    }

    /** Returns how many of the previous day's cars in a window have an option. */
    public int previousLoad(int option, int window) {
        return previousWith[option][Math.max(0, q[option] - 1 - window)];
    }

    /** Returns the options that can be overloaded at all, by falling weight and then by falling utilisation. */
    public int[] tightestFirst() {
        return IntStream.range(0, options)
                .filter(option -> p[option] < q[option] && firstWindow(option) <= lastWindow(option))
                .filter(option -> optionDemand[option] + previousLoad(option, 0) > p[option])
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(option -> -weight[option])
                        .thenComparingDouble(option -> (double) -optionDemand[option] * q[option] / p[option]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Returns the first window that counts. */
    public int firstWindow(int option) {
        return firstWindow[option];
    }

    /** Returns the last window that counts. There is none if this is below the first. */
    public int lastWindow(int option) {
        return plant ? cars + q[option] - 2 : cars - 1;
    }

    /** Counts the cost of a whole sequence of classes. */
    public long cost(int[] sequence) {
        long cost = 0;
        for (int option = 0; option < options; option++) {
            int load = previousLoad(option, -1);
            for (int window = 0; window <= lastWindow(option); window++) {
                int leaving = window - q[option];
                load += window < cars && has(sequence[window], option) ? 1 : 0;
                load -= (leaving < 0 ? hadBefore(leaving, option) : has(sequence[leaving], option)) ? 1 : 0;
                cost += window >= firstWindow(option) ? (long) weight[option] * windowCost(option, load) : 0;
            }
        }
        for (int slot = 0, before = previousColour; slot < cars; before = colour[sequence[slot++]]) {
            cost += before == NO_COLOUR || before == colour[sequence[slot]] ? 0 : colourWeight;
        }
        return cost;
    }

    /** Returns what a window costs with this many cars of an option, unweighted. */
    public int windowCost(int option, int count) {
        int over = Math.max(0, count - p[option]);
        return excess ? over : Math.min(1, over);
    }
}
