package org.antcp.engine.relax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antcp.engine.presolve.Accumulation;
import org.antcp.engine.presolve.Form;
import org.antcp.engine.presolve.Incidence;
import org.antcp.engine.presolve.Presolved;
import org.antcp.engine.rule.Circuit;
import org.antcp.engine.rule.ConstantLookup;
import org.antcp.engine.rule.Extremum;
import org.antcp.engine.rule.Linear;
import org.antcp.engine.rule.Lookup;
import org.antcp.engine.rule.Relation;
import org.antcp.engine.rule.Rule;
import org.jspecify.annotations.Nullable;

/**
 * Finds the loads and times that grow along a circuit. It follows short sums and maxima from a node's own load to the one that it
 * looks up for its successor. A <i>term</i> is twice a variable, or one more for its negation.
 */
final class Transits {
    private static final int DEEPEST = 4;
    private static final int LONGEST_RULE = 5;

    /** A variable under more short rules than this is no step between two nodes, and would take long to follow. */
    private static final int MOST_RULES = 12;

    private final Presolved model;
    private final Encoding to;
    private final List<Rule> rules;
    private final Incidence rulesOf;

    Transits(Presolved model, Encoding to) {
        this.model = model;
        this.to = to;
        rules = model.rules().stream()
                .filter(rule -> rule instanceof Extremum
                        || (rule instanceof Linear sum && sum.relation() != Relation.NE && to.low(sum.truth()) == 1))
                .filter(rule -> rule.scope().length <= LONGEST_RULE + 1)
                .toList();
        rulesOf = new Incidence(
                model.flat().names().size(),
                rules.stream()
                        .map(rule ->
                                Arrays.stream(rule.scope()).map(model::owner).toArray())
                        .toList());
    }

    /** Returns those of a circuit. One that grows from successor to predecessor is negated. */
    List<Transit> along(Circuit circuit) {
        List<Transit> found = new ArrayList<>();
        for (Accumulation one : model.structure().lookedUp()) {
            for (int sign = 0; sign < 2 && one.circuit().equals(circuit); sign++) {
                Transit transit = transit(one, sign);
                long rising = Stream.of(transit.steps())
                        .filter(steps -> steps != null && Arrays.stream(steps).anyMatch(step -> step > 0))
                        .count();
                if (2 * rising >= one.cells().length) {
                    found.add(transit);
                }
            }
        }
        return found;
    }

    private Transit transit(Accumulation one, int sign) {
        int[] cells = one.cells();
        long[] @Nullable [] steps = new long[cells.length][];
        for (int node = 0; node < cells.length; node++) {
            Lookup lookup = one.lookups()[node];
            if (lookup != null && cells[node] != Rule.NONE) {
                steps[node] = new Search(one.circuit(), node, 2 * model.owner(lookup.entry()) + sign)
                        .from(2 * cells[node] + sign, -1, DEEPEST);
            }
        }
        return new Transit(
                Arrays.stream(cells)
                        .mapToLong(cell -> cell == Rule.NONE ? -Transit.FAR : low(2 * cell + sign))
                        .toArray(),
                Arrays.stream(cells)
                        .mapToLong(cell -> cell == Rule.NONE ? Transit.FAR : -low(2 * cell + 1 - sign))
                        .toArray(),
                steps);
    }

    private long low(int term) {
        return (term & 1) == 0 ? to.low(term >> 1) : -to.high(term >> 1);
    }

    /** The search for one node. */
    private final class Search {
        private final Circuit circuit;
        private final int successor;
        private final int goal;

        Search(Circuit circuit, int node, int goal) {
            this.circuit = circuit;
            this.goal = goal;
            successor = model.owner(circuit.successors()[node]);
        }

        /** Returns by how much the goal is at least above a term, for each successor; null if the rules do not say. */
        long @Nullable [] from(int term, int lastRule, int depth) {
            if (term == goal) {
                return new long[circuit.successors().length];
            }
            int count = depth == 0 || to.isFixed(term >> 1) ? 0 : rulesOf.count(term >> 1);
            return IntStream.range(0, Math.min(MOST_RULES, count))
                    .map(k -> rulesOf.get(term >> 1, k))
                    .filter(number -> number != lastRule)
                    .boxed()
                    .flatMap(number ->
                            differences(rules.get(number)).map(atMostZero -> through(atMostZero, term, number, depth)))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
        }

        private long @Nullable [] through(Form atMostZero, int term, int rule, int depth) {
            for (int i = 0;
                    i < atMostZero.variables().length && atMostZero.factor(term >> 1) == 1 - 2 * (term & 1);
                    i++) {
                int next = atMostZero.variables()[i];
                long[] steps = next == term >> 1 || Math.abs(atMostZero.factors()[i]) != 1
                        ? null
                        : from(2 * next + (atMostZero.factors()[i] > 0 ? 1 : 0), rule, depth - 1);
                if (steps != null) {
                    Form rest = atMostZero.without(next, 1).without(term >> 1, 1);
                    Arrays.setAll(steps, node -> Math.addExact(steps[node], rest.constant()));
                    IntStream.range(0, rest.variables().length)
                            .forEach(k -> addLeast(rest.factors()[k], rest.variables()[k], steps));
                    return steps;
                }
            }
            return null;
        }

        /** Adds the least that a multiple of a variable can be with each successor. */
        private void addLeast(long factor, int variable, long[] steps) {
            Form own = model.structure().affine(variable);
            ConstantLookup lookup =
                    model.structure().definer(own.variables()[0]) instanceof ConstantLookup table ? table : null;
            Form index = lookup == null ? null : model.structure().affine(lookup.index());
            for (int node = 0; node < steps.length; node++) {
                long value = factor > 0 ? to.low(variable) : to.high(variable);
                if (lookup != null && index != null && index.variables()[0] == successor) {
                    long at = index.factors()[0] * (node + circuit.first()) + index.constant() - lookup.first();
                    value = at < 0 || at >= lookup.values().length
                            ? value
                            : own.factors()[0] * lookup.values()[(int) at] + own.constant();
                }
                steps[node] = Math.addExact(steps[node], Math.multiplyExact(factor, value));
            }
        }
    }

    /** Returns the sums that a rule keeps at or below 0. */
    private Stream<Form> differences(Rule rule) {
        if (rule instanceof Linear sum) {
            Form form = model.structure().form(sum);
            return sum.relation() == Relation.EQ ? Stream.of(form, form.without(Rule.NONE, -1)) : Stream.of(form);
        }
        Extremum extremum = (Extremum) rule;
        long sign = extremum.largest() ? 1 : -1;
        int result = model.owner(extremum.extremum());
        return Arrays.stream(extremum.variables())
                .map(model::owner)
                .filter(variable -> variable != result)
                .mapToObj(variable -> new Form(new int[] {variable, result}, new long[] {sign, -sign}, 0));
    }
}
