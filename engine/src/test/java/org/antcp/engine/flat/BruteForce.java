package org.antcp.engine.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.antcp.engine.rule.Clause;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Linear;
import org.antcp.engine.rule.Relation;
import org.antcp.engine.rule.Rule;

/** Tries every value of every variable, and asks each rule's own checker as soon as its variables have one. */
public final class BruteForce {
    private final FlatModel flat;
    private final long[] values;
    private final List<Step> steps = new ArrayList<>();
    private final int[] places;
    private final List<long[]> solutions = new ArrayList<>();

    /** A variable, the rules of which it is the last, and the sums that it is a term of. */
    private record Step(int variable, List<Rule> complete, List<Linear> begun) {}

    private BruteForce(FlatModel flat) {
        this.flat = flat;
        values = flat.domains().stream().mapToLong(Domain::min).toArray();
        places = new int[values.length];
        List<Rule> rules =
                flat.statements().stream().map(FlatModel.Statement::rule).toList();
        TreeSet<Integer> open = new TreeSet<>();
        IntStream.range(0, values.length)
                .filter(v -> !flat.domains().get(v).isFixed())
                .forEach(open::add);
        while (!open.isEmpty()) {
            Map<Integer, List<Rule>> lastOf = new TreeMap<>();
            for (Rule rule : rules) {
                int[] left = Arrays.stream(rule.scope())
                        .filter(open::contains)
                        .distinct()
                        .toArray();
                if (left.length == 1) {
                    lastOf.computeIfAbsent(left[0], v -> new ArrayList<>()).add(rule);
                }
            }
            int next = lastOf.keySet().stream()
                    .min(Comparator.comparingLong(v -> flat.domains().get(v).size()))
                    .orElse(open.first());
            open.remove(next);
            places[next] = steps.size();
            steps.add(new Step(
                    next,
                    lastOf.getOrDefault(next, List.of()),
                    rules.stream()
                            .filter(rule -> rule instanceof Linear sum
                                    && sum.truth() == Rule.TRUE
                                    && sum.relation() != Relation.NE
                                    && Arrays.stream(sum.variables()).anyMatch(v -> v == next))
                            .map(Linear.class::cast)
                            .toList()));
        }
    }

    /** Returns the values of all variables in each solution. */
    public static List<long[]> solutions(FlatModel flat) {
        // Such a model has no other rule left that would cut the search short.
        if (flat.statements().stream().anyMatch(statement -> statement.rule().equals(Clause.EMPTY))) {
            return List.of();
        }
        BruteForce search = new BruteForce(flat);
        search.tryFrom(0);
        return search.solutions;
    }

    private void tryFrom(int place) {
        if (place < steps.size()) {
            int variable = steps.get(place).variable();
            Domain domain = candidates(steps.get(place));
            for (long value = domain.isEmpty() ? 0 : domain.min();
                    !domain.isEmpty();
                    value = domain.ceiling(value + 1)) {
                values[variable] = value;
                if (allows(place)) {
                    tryFrom(place + 1);
                }
                if (value == domain.max()) {
                    return;
                }
            }
        } else if (flat.fault(values).isEmpty()) {
            solutions.add(values.clone());
        }
    }

    /** An equation leaves its last variable one value at most, which saves going through a wide cost. */
    private Domain candidates(Step step) {
        Domain domain = flat.domains().get(step.variable());
        for (Rule rule : step.complete()) {
            if (domain.size() > 2 && rule instanceof Linear sum && sum.isEquation()) {
                long rest = sum.bound();
                long own = 0;
                for (int i = 0; i < sum.variables().length; i++) {
                    boolean last = sum.variables()[i] == step.variable();
                    own += last ? sum.coefficients()[i] : 0;
                    rest -= last ? 0 : sum.coefficients()[i] * values[sum.variables()[i]];
                }
                return domain.intersect(Domain.of(rest / own));
            }
        }
        return domain;
    }

    private boolean allows(int place) {
        for (Rule rule : steps.get(place).complete()) {
            if (!rule.holds(values)) {
                return false;
            }
        }
        for (Linear sum : steps.get(place).begun()) {
            if (!isWithinReach(sum, place)) {
                return false;
            }
        }
        return true;
    }

    /** Without this, no long sum could be gone through. */
    private boolean isWithinReach(Linear sum, int last) {
        long least = 0;
        long most = 0;
        for (int i = 0; i < sum.variables().length; i++) {
            int v = sum.variables()[i];
            long one = sum.coefficients()[i]
                    * (places[v] <= last ? values[v] : flat.domains().get(v).min());
            long other = sum.coefficients()[i]
                    * (places[v] <= last ? values[v] : flat.domains().get(v).max());
            least += Math.min(one, other);
            most += Math.max(one, other);
        }
        return least <= sum.bound() && (sum.relation() == Relation.LE || most >= sum.bound());
    }
}
