package org.antcp.parallel;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.antcp.engine.Objectives;
import org.antcp.engine.Problem;
import org.antcp.engine.SoftCost;
import org.antcp.engine.flat.Goal;
import org.antcp.engine.walk.Assignment;

/** One solution of a problem. Immutable; it holds no Choco object, and it has passed the checkers. */
public final class Solution {
    private final Assignment assignment;
    private final List<String> names;
    private final Goal goal;
    private final int returned;
    private final Legend legend;

    /** {@code returned} is the number of decision variables that the factory has returned. */
    Solution(Assignment assignment, List<String> names, Goal goal, int returned, Legend legend) {
        this.legend = legend;
        this.assignment = assignment;
        this.names = names;
        this.goal = goal;
        this.returned = returned;
    }

    /** Returns the objective value, if there is an objective. */
    public OptionalLong objective() {
        return goal == Goal.SATISFY ? OptionalLong.empty() : OptionalLong.of(goal.convert(assignment.cost()));
    }

    /** Returns the objective by its {@link Objectives#soft soft costs}, the first rank first; nothing if the model has none. */
    public List<SoftCost> costs() {
        return legend.costs(assignment);
    }

    /** Returns the number of decision variables that differ from the problem's start, if it has one. */
    public OptionalInt changed() {
        return legend.changed(assignment());
    }

    /** Returns the values, in the order of the decision variables. */
    public int[] values() {
        return IntStream.range(0, returned).map(assignment::value).toArray();
    }

    /**
     * Returns the value of an integer or Boolean variable, be it a decision variable or not.
     *
     * @throws IllegalArgumentException if there is no such variable
     */
    public int value(String name) {
        return requireNonNull(assignment.witness()).integer(name).orElseThrow(() -> unknown("integer", name));
    }

    /**
     * Returns the elements of a set variable, ascending.
     *
     * @throws IllegalArgumentException if there is no such variable
     */
    public List<Integer> elements(String name) {
        return requireNonNull(assignment.witness()).set(name).orElseThrow(() -> unknown("set", name));
    }

    private static IllegalArgumentException unknown(String kind, String name) {
        return new IllegalArgumentException("The model has no " + kind + " variable named '" + name + "'.");
    }

    /** Returns the decision variables by name: fit for {@link Problem#withStart}. */
    public Map<String, Integer> assignment() {
        return byName(assignment, names);
    }

    static Map<String, Integer> byName(Assignment assignment, List<String> names) {
        Map<String, Integer> values = new LinkedHashMap<>();
        for (int i = 0; i < assignment.variables(); i++) {
            if (assignment.value(i) != Assignment.UNASSIGNED) {
                values.putIfAbsent(names.get(i), assignment.value(i));
            }
        }
        return Collections.unmodifiableMap(values);
    }

    @Override
    public String toString() {
        return assignment()
                + (objective().isPresent() ? ", objective " + objective().getAsLong() : "");
    }
}
