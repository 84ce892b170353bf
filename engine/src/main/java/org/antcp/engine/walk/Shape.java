package org.antcp.engine.walk;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.antcp.engine.ModelException;
import org.antcp.engine.SoftCost;
import org.antcp.engine.flat.Breakdown;
import org.antcp.engine.flat.FlatModel;
import org.antcp.engine.flat.Goal;
import org.antcp.engine.presolve.Merged;
import org.antcp.engine.rule.Domain;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Variable;

/** What all copies of a model must have in common: the decision variables, their domains and the goal. Immutable. */
public final class Shape {
    private final List<String> names;
    private final int[] low;
    private final int[] high;
    private final Goal goal;
    private final long highestCost;
    private final int variables;
    private final int constraints;
    private final long fingerprint;
    private final Breakdown<ToLongFunction<Witness>> costs;

    Shape(Model model, IntVar[] decisions, List<String> names, Goal goal, Breakdown<ToLongFunction<Witness>> costs) {
        this.costs = costs;
        this.names = names;
        low = Arrays.stream(decisions).mapToInt(IntVar::getLB).toArray();
        high = Arrays.stream(decisions).mapToInt(IntVar::getUB).toArray();
        this.goal = goal;
        highestCost = ExactCost.of(model) != null || FineCost.of(model) != null
                ? Long.MAX_VALUE
                : model.getObjective() instanceof IntVar objective
                        ? Math.max(goal.convert(objective.getLB()), goal.convert(objective.getUB()))
                        : 0;
        variables = model.getNbVars();
        constraints = model.getNbCstrs();
        fingerprint = fingerprint(model, decisions);
    }

    /** Returns the shape of a flat model's Choco models, without building one. */
    public Shape(Merged model, int[] decisions) {
        FlatModel flat = model.flat();
        names = Arrays.stream(decisions).mapToObj(flat.names()::get).toList();
        low = Arrays.stream(decisions).map(v -> (int) model.domain(v).min()).toArray();
        high = Arrays.stream(decisions).map(v -> (int) model.domain(v).max()).toArray();
        goal = flat.goal();
        Domain objective = flat.domains().get(flat.objective());
        highestCost = Math.max(goal.convert(objective.min()), goal.convert(objective.max()));
        variables = flat.names().size();
        constraints = flat.statements().size();
        fingerprint = 0;
        costs = new Breakdown<>(List.of());
    }

    /** Returns the number of decision variables. */
    public int size() {
        return low.length;
    }

    /** Returns the names of the decision variables. No two variables have the same. */
    public List<String> names() {
        return names;
    }

    /** Returns the lowest value that a decision variable was declared with. */
    public int low(int variable) {
        return low[variable];
    }

    /** Returns the number of integers from a decision variable's lowest value to its highest. */
    public long span(int variable) {
        return (long) high[variable] - low[variable] + 1;
    }

    /** Returns the number of values of all variables together, of which each counts up to 100. */
    public long values() {
        return IntStream.range(0, size())
                .mapToLong(variable -> Math.min(100, span(variable)))
                .sum();
    }

    /** Returns the highest cost that the objective's domain allows. */
    public long highestCost() {
        return highestCost;
    }

    /** Returns the soft costs of a solution that has been checked. */
    public List<SoftCost> costsOf(Witness solution) {
        return costs.of(count -> count.applyAsLong(solution));
    }

    /** Returns the decision variables' values in a map of names. Those that it lacks are unassigned. */
    public Assignment assignmentOf(Map<String, Integer> values) {
        return Assignment.partial(names.stream()
                .mapToInt(name -> values.getOrDefault(name, Assignment.UNASSIGNED))
                .toArray());
    }

    /** Returns what the objective asks for. */
    public Goal goal() {
        return goal;
    }

    /** Returns a hash of the goal and of the decision variables' names and bounds. It is stored, so it must not change. */
    public long key() {
        long key = goal.name().hashCode();
        for (int i = 0; i < low.length; i++) {
            key = 31 * (31 * (31 * key + names.get(i).hashCode()) + low[i]) + high[i];
        }
        return key;
    }

    /**
     * Refuses a copy that differs from this one.
     *
     * @throws ModelException if it does
     */
    public void requireSame(Shape other) {
        String difference;
        if (size() != other.size()) {
            difference = size() + " decision variables, then " + other.size();
        } else if (variables != other.variables) {
            difference = variables + " variables, then " + other.variables;
        } else if (constraints != other.constraints) {
            difference = constraints + " constraints, then " + other.constraints;
        } else if (goal != other.goal || fingerprint != other.fingerprint) {
            difference = "other domains, constraints or objective";
        } else {
            return;
        }
        throw new ModelException("The factory built differently shaped models (" + difference
                + "). It is called once for each worker and must state the same problem every time:"
                + " draw random data before it, not inside it.");
    }

    private static long fingerprint(Model model, IntVar[] decisions) {
        long hash = model.getObjective() == null ? 0 : model.getObjective().getId();
        for (IntVar variable : decisions) {
            hash = Hashing.mix(hash + variable.getId());
        }
        for (IntVar variable : model.retrieveIntVars(true)) {
            hash = Hashing.mix(hash + Hashing.couple(variable.getLB(), variable.getUB()) + variable.getDomainSize());
        }
        // A sum, because the order of posting changes nothing.
        for (Constraint constraint : model.getCstrs()) {
            for (Propagator<?> propagator : constraint.getPropagators()) {
                int kind = propagator.getClass().getName().hashCode();
                for (Variable variable : propagator.getVars()) {
                    hash += Hashing.couple(kind, variable.getId());
                }
            }
        }
        return hash;
    }
}
