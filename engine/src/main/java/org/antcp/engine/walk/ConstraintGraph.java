package org.antcp.engine.walk;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Variable;
import org.chocosolver.solver.variables.view.IView;

/**
 * Which decision variables share a constraint.
 *
 * <p>Choco hides variables behind views, and behind auxiliary variables when it reifies or decomposes. Such a variable
 * stands here for the decision variables that it is derived from.
 */
public final class ConstraintGraph {
    /** A wider constraint does not define a variable, and one with more owners is a hub that would link them all. */
    private static final int DEFINING_ARITY = 4;

    private final int[][] scopes;
    private final int[][] scopesOf;

    /** Reads the graph from the variables' model. */
    public ConstraintGraph(IntVar[] variables) {
        List<Set<Variable>> constraints = variables.length == 0 ? List.of() : constraints(variables[0].getModel());
        Map<Variable, Set<Integer>> owners = owners(variables, constraints);
        scopes = constraints.stream()
                .map(constraint -> ownersOf(constraint, owners))
                .filter(scope -> scope.size() > 1)
                .distinct()
                .map(ConstraintGraph::toArray)
                .toArray(int[][]::new);
        List<List<Integer>> incident = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(variables.length)
                .toList();
        for (int s = 0; s < scopes.length; s++) {
            for (int variable : scopes[s]) {
                incident.get(variable).add(s);
            }
        }
        scopesOf = incident.stream().map(ConstraintGraph::toArray).toArray(int[][]::new);
    }

    /** Returns the other variables that share a constraint with this one. */
    public BitSet neighbours(int variable) {
        BitSet all = new BitSet();
        for (int s : scopesOf[variable]) {
            for (int other : scopes[s]) {
                all.set(other);
            }
        }
        all.clear(variable);
        return all;
    }

    /** Draws a variable from a constraint on this one, preferring narrow constraints. It may be this one. */
    public int drawNeighbour(int variable, RandomGenerator random) {
        int[] own = scopesOf[variable];
        if (own.length == 0) {
            return variable;
        }
        int[] one = scopes[own[random.nextInt(own.length)]];
        int[] other = scopes[own[random.nextInt(own.length)]];
        int[] narrower = one.length <= other.length ? one : other;
        return narrower[random.nextInt(narrower.length)];
    }

    private static List<Set<Variable>> constraints(Model model) {
        List<Set<Variable>> all = new ArrayList<>();
        for (Constraint constraint : model.getCstrs()) {
            Set<Variable> scope = new HashSet<>();
            for (Propagator<?> propagator : constraint.getPropagators()) {
                for (Variable variable : propagator.getVars()) {
                    addUnderlying(variable, scope);
                }
            }
            all.add(scope);
        }
        return all;
    }

    private static Map<Variable, Set<Integer>> owners(IntVar[] variables, List<Set<Variable>> constraints) {
        Map<Variable, Set<Integer>> direct = new HashMap<>();
        for (int i = 0; i < variables.length; i++) {
            Set<Variable> underlying = new HashSet<>();
            addUnderlying(variables[i], underlying);
            for (Variable variable : underlying) {
                direct.computeIfAbsent(variable, v -> new TreeSet<>()).add(i);
            }
        }
        Map<Variable, Set<Integer>> all = new HashMap<>();
        for (Set<Variable> constraint : constraints) {
            if (constraint.size() <= DEFINING_ARITY) {
                Set<Integer> defining = ownersOf(constraint, direct);
                constraint.forEach(
                        v -> all.computeIfAbsent(v, unused -> new TreeSet<>()).addAll(defining));
            }
        }
        all.values().removeIf(defining -> defining.size() > DEFINING_ARITY);
        all.putAll(direct);
        return all;
    }

    private static Set<Integer> ownersOf(Set<Variable> constraint, Map<Variable, Set<Integer>> owners) {
        Set<Integer> all = new TreeSet<>();
        constraint.forEach(variable -> all.addAll(owners.getOrDefault(variable, Set.of())));
        return all;
    }

    private static void addUnderlying(Variable variable, Set<Variable> into) {
        if (variable instanceof IView<?> view) {
            for (Variable observed : view.getVariables()) {
                addUnderlying(observed, into);
            }
        } else if (!variable.isAConstant()) {
            into.add(variable);
        }
    }

    private static int[] toArray(Collection<Integer> numbers) {
        return numbers.stream().mapToInt(Integer::intValue).toArray();
    }
}
