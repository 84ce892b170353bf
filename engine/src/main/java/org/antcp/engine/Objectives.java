package org.antcp.engine;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.antcp.engine.flat.WideSums;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.walk.FineCost;
import org.antcp.engine.walk.SoftCosts;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.tools.ArrayUtils;
import org.jspecify.annotations.Nullable;

/**
 * Objectives that {@code model.setObjective} cannot state: named costs, several objectives in order of rank, and a sum of up
 * to 58 bits. A factory calls these in its place.
 *
 * <pre>{@code
 * Problem roster = Problem.of(model -> {
 *     IntVar[] shifts = model.intVarArray("shift", 7, 0, 2);
 *     IntVar unstaffed = model.count("unstaffed", 0, shifts);
 *     IntVar nights = model.count("nights", 2, shifts);
 *     Objectives.ranked(Objectives.minimise(unstaffed), Objectives.minimise(nights));
 *     return shifts;
 * });
 * }</pre>
 */
public final class Objectives {
    private Objectives() {}

    /** One of several objectives. */
    public record Rank(IntVar variable, boolean maximise) {}

    /** Returns the objective of a low value. */
    public static Rank minimise(IntVar variable) {
        return new Rank(variable, false);
    }

    /** Returns the objective of a high value. */
    public static Rank maximise(IntVar variable) {
        return new Rank(variable, true);
    }

    /** Adds a cost of rank 1: see {@link #soft(String, long, int, IntVar...)}. */
    public static void soft(String name, long weight, IntVar... counts) {
        soft(name, weight, 1, counts);
    }

    /**
     * Adds a named cost to the objective, which is then minimised: a weight times the sum of some variables, such as the hours of
     * overtime. Calls with one name add up. A result gives each name's {@link SoftCost count and cost}.
     *
     * @param rank from 1, the most important. A later rank only decides between solutions that are equal in all before it
     * @throws ModelException if the name has another rank already
     */
    public static void soft(String name, long weight, int rank, IntVar... counts) {
        if (rank < 1) {
            throw new ModelException("The cost '" + name + "' has the rank " + rank + ". Give 1 or more.");
        }
        if (counts.length > 0) {
            SoftCosts.of(counts[0].getModel()).add(requireNonNull(name, "name"), weight, rank, counts);
        }
    }

    /** Adds a cost of rank 1: see {@link #soft(String, long, int, Constraint)}. */
    public static void soft(String name, long weight, Constraint wish) {
        soft(name, weight, 1, wish);
    }

    /** Adds a named cost that counts once if a constraint is broken. Do not post the constraint. */
    public static void soft(String name, long weight, int rank, Constraint wish) {
        soft(name, weight, rank, wish.reify().not());
    }

    /**
     * Sets objectives in order of rank: a later one only decides between solutions that are equal in all before it. The result's
     * objective is then their weighted sum, in the direction of the first. Each weighs the product of the widths of the later
     * ones' domains. Read the objectives themselves by their names.
     *
     * @throws ModelException if that sum can pass 2⁵⁸
     */
    public static void ranked(Rank first, Rank... later) {
        List<Rank> ranks = Stream.concat(Stream.of(first), Stream.of(later)).toList();
        long[] weights = new long[ranks.size()];
        long weight = 1;
        for (int i = ranks.size() - 1; i >= 0; i--) {
            IntVar variable = ranks.get(i).variable();
            weights[i] = ranks.get(i).maximise() == first.maximise() ? weight : -weight;
            long width = (long) variable.getUB() - variable.getLB() + 1;
            if (i > 0 && weight > WideSums.LARGEST / width) {
                throw tooLarge(variable);
            }
            weight *= i > 0 ? width : 1;
        }
        sum(first.maximise(), ranks.stream().map(Rank::variable).toArray(IntVar[]::new), weights);
    }

    /**
     * Sets a weighted sum of one variable or more as the objective. Its value, such as a cost in cents, may pass Choco's integers.
     *
     * @throws ModelException if it can pass 2⁵⁸
     */
    public static void sum(boolean maximise, IntVar[] variables, long[] weights) {
        if (variables.length == 0 || variables.length != weights.length) {
            throw new ModelException(variables.length + " variables have " + weights.length
                    + " weights. Give one variable or more, and a weight for each.");
        }
        double magnitude = 0;
        for (int i = 0; i < variables.length; i++) {
            magnitude += Math.abs((double) weights[i]) * Math.max(1, magnitude(variables[i]));
            if (magnitude > WideSums.LARGEST) {
                throw tooLarge(variables[i]);
            }
        }
        Model model = variables[0].getModel();
        if (magnitude <= Domain.LIMIT) {
            model.setObjective(maximise, total(variables, weights, 1, null, 0));
            return;
        }
        long unit = WideSums.unitFor(magnitude);
        FineCost fine = new FineCost(model.intVar(model.generateName(), 0, (int) unit - 1, true), unit);
        boolean split = Arrays.stream(weights).anyMatch(weight -> Math.abs(weight) > Domain.LIMIT);
        IntVar high = total(
                variables,
                Arrays.stream(weights)
                        .map(weight -> split ? weight % unit : weight)
                        .toArray(),
                unit,
                fine.rest(),
                maximise ? 1 : -1);
        if (split) {
            long[] units = LongStream.concat(Arrays.stream(weights).map(weight -> weight / unit), LongStream.of(1))
                    .toArray();
            high = total(ArrayUtils.concat(variables, high), units, 1, null, 0);
        }
        model.setObjective(maximise, high);
        fine.attach();
    }

    private static long magnitude(IntVar variable) {
        return Math.max(-(long) variable.getLB(), variable.getUB());
    }

    /** Returns a variable such that {@code Σ weight × variable + sign × rest = unit × it}. */
    private static IntVar total(IntVar[] variables, long[] weights, long unit, @Nullable IntVar rest, int sign) {
        long low = 0;
        long high = 0;
        for (int i = 0; i < variables.length; i++) {
            low += Math.min(weights[i] * variables[i].getLB(), weights[i] * variables[i].getUB());
            high += Math.max(weights[i] * variables[i].getLB(), weights[i] * variables[i].getUB());
        }
        Model model = variables[0].getModel();
        IntVar total = model.intVar(
                model.generateName(), (int) Math.floorDiv(low, unit), (int) -Math.floorDiv(-high, unit), true);
        IntVar[] terms = rest == null ? ArrayUtils.concat(variables, total) : ArrayUtils.concat(variables, total, rest);
        int[] factors = LongStream.concat(Arrays.stream(weights), LongStream.of(-unit, sign))
                .limit(terms.length)
                .mapToInt(Math::toIntExact)
                .toArray();
        model.scalar(terms, factors, "=", 0).post();
        return total;
    }

    private static ModelException tooLarge(IntVar variable) {
        return new ModelException("With variable '" + variable.getName()
                + "' the objective can pass the limit of 2^58. Give the variables narrower domains.");
    }
}
