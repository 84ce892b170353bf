package org.antcp.engine.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.antcp.engine.rule.Clause;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Linear;
import org.antcp.engine.rule.Relation;

/**
 * Finds the machines that a model states pair by pair: "x + 3 ≤ y or y + 5 ≤ x", as a clause, or as two sums that a
 * Boolean switches on and off. A <i>literal</i> is twice a Boolean, plus 1 for its negation.
 */
public final class Disjunctions {
    /** Tasks that run one at a time. Each length includes the least set-up time after its task. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Machine(int[] starts, int[] lengths) {}

    /** {@code first + gap ≤ second}. */
    private record Order(int first, int gap, int second) {}

    /** Two starts, a length, a set-up time, and a Boolean. */
    private static final int MOST_TERMS = 5;

    /** The machines together may have each pair this many times. More would be the cliques of some dense graph. */
    private static final int MOST_REPEATS = 2;

    /** Reading this many takes some tenths of a second. They are the pairs of a machine of 450 tasks. */
    private static final int MOST_SUMS = 200_000;

    private final Presolved model;
    private final Map<Integer, List<Order>> orders = new TreeMap<>();

    /** For two starts that are kept apart, the least gap if the one is first. */
    private final Map<Integer, Map<Integer, Integer>> gaps = new TreeMap<>();

    private Disjunctions(Presolved model) {
        this.model = model;
    }

    /** Returns machines of three or more tasks, which the rules imply. */
    public static List<Machine> machines(Presolved model) {
        Disjunctions found = new Disjunctions(model);
        model.structure().all(Linear.class).stream()
                .filter(found::mayOrder)
                .limit(MOST_SUMS)
                .forEach(found::read);
        found.orders.keySet().stream().filter(literal -> literal % 2 == 0).forEach(one -> found.either(one, one + 1));
        if (!found.orders.isEmpty()) {
            model.structure().all(Clause.class).forEach(found::read);
        }
        return found.cliques();
    }

    private boolean mayOrder(Linear rule) {
        return rule.relation() == Relation.LE
                && isSmall(rule, MOST_TERMS)
                && Arrays.stream(rule.variables()).filter(v -> width(v) > 1).count() >= 2;
    }

    /** A few such sums can be added up without overflow. */
    private boolean isSmall(Linear sum, int terms) {
        return sum.variables().length <= terms
                && sum.magnitude(v -> (double) model.domain(v).magnitude()) < 0x1p50;
    }

    private void read(Linear rule) {
        Form form = model.structure().form(rule);
        if (width(rule.truth()) == 1) {
            note(2 * model.owner(rule.truth()), form, 1, 0);
            note(2 * model.owner(rule.truth()) + 1, form, -1, 1);
        } else if (model.domain(rule.truth()).min() == 1) {
            for (int variable : form.variables()) {
                if (model.domain(variable).equals(Domain.BOOLEAN)) {
                    note(2 * variable, form.without(variable, 1), 1, form.factor(variable));
                    note(2 * variable + 1, form.without(variable, 1), 1, 0);
                }
            }
        }
    }

    private long width(int variable) {
        return model.domain(variable).max() - model.domain(variable).min();
    }

    /** Notes that a literal implies {@code sign · form + more ≤ 0}, if that puts one time before another. */
    private void note(int literal, Form form, int sign, long more) {
        Map<Integer, Long> terms = new TreeMap<>();
        long gap = more + add(form, sign, terms, true);
        int first = widest(terms, 1);
        int second = widest(terms, -1);
        for (Map.Entry<Integer, Long> term : terms.entrySet()) {
            Domain domain = model.domain(term.getKey());
            if (term.getKey() != first && term.getKey() != second) {
                gap += term.getValue() * (term.getValue() > 0 ? domain.min() : domain.max());
            }
        }
        if (first >= 0 && second >= 0 && gap > 0 && gap <= Domain.LIMIT) {
            orders.computeIfAbsent(literal, unused -> new ArrayList<>()).add(new Order(first, (int) gap, second));
        }
    }

    /** Adds the terms of a form, perhaps with each end as its start plus its length, and returns the constant. */
    private long add(Form form, long times, Map<Integer, Long> terms, boolean opening) {
        long constant = times * form.constant();
        for (int i = 0; i < form.variables().length; i++) {
            int variable = form.variables()[i];
            if (opening
                    && Math.abs(form.factors()[i]) == 1
                    && model.structure().definer(variable) instanceof Linear sum
                    && sum.isEquation()
                    && isSmall(sum, 3)
                    && Math.abs(model.structure().form(sum).factor(variable)) == 1) {
                Form parts = model.structure().form(sum).solvedFor(variable);
                constant += add(parts, times * form.factors()[i], terms, false);
            } else {
                terms.merge(variable, times * form.factors()[i], Long::sum);
            }
        }
        return constant;
    }

    private int widest(Map<Integer, Long> terms, int factor) {
        return terms.entrySet().stream()
                .filter(term -> term.getValue() == factor)
                .map(Map.Entry::getKey)
                .max(Comparator.comparingLong(this::width))
                .orElse(-1);
    }

    private void read(Clause clause) {
        if (clause.positive().length + clause.negative().length == 2
                && model.domain(clause.truth()).equals(Domain.of(clause.negated() ? 0 : 1))) {
            int[] literals = IntStream.concat(
                            Arrays.stream(clause.positive()).map(v -> 2 * model.owner(v)),
                            Arrays.stream(clause.negative()).map(v -> 2 * model.owner(v) + 1))
                    .toArray();
            either(literals[0], literals[1]);
        }
    }

    /** One of two literals is true. */
    private void either(int one, int other) {
        Map<List<Integer>, Order> backs = new HashMap<>();
        orders.getOrDefault(other, List.of()).forEach(back -> backs.put(List.of(back.second(), back.first()), back));
        for (Order forth : orders.getOrDefault(one, List.of())) {
            Order back = backs.get(List.of(forth.first(), forth.second()));
            if (back != null) {
                gapsFrom(forth.first()).put(forth.second(), forth.gap());
                gapsFrom(back.first()).put(back.second(), back.gap());
            }
        }
    }

    private Map<Integer, Integer> gapsFrom(int start) {
        return gaps.computeIfAbsent(start, unused -> new TreeMap<>());
    }

    /** Grows a machine from each pair that is in none yet. */
    private List<Machine> cliques() {
        List<Machine> machines = new ArrayList<>();
        Set<List<Integer>> covered = new HashSet<>();
        long budget = MOST_REPEATS * gaps.values().stream().mapToLong(Map::size).sum();
        for (int first : gaps.keySet()) {
            for (int second : gapsFrom(first).keySet()) {
                if (budget < 0 || covered.contains(List.of(first, second))) {
                    continue;
                }
                List<Integer> clique = new ArrayList<>(List.of(first, second));
                for (int third : gapsFrom(first).keySet()) {
                    if (gapsFrom(third).keySet().containsAll(clique)) {
                        clique.add(third);
                    }
                }
                clique.forEach(one -> clique.forEach(other -> covered.add(List.of(one, other))));
                budget -= (long) clique.size() * (clique.size() - 1)
                        + gapsFrom(first).size() / 2;
                if (clique.size() > 2) {
                    machines.add(machineOf(clique));
                }
            }
        }
        return machines;
    }

    private Machine machineOf(List<Integer> starts) {
        return new Machine(
                starts.stream().mapToInt(Integer::intValue).toArray(),
                starts.stream()
                        .mapToInt(start -> starts.stream()
                                .mapToInt(next -> gapsFrom(start).getOrDefault(next, Domain.LIMIT))
                                .min()
                                .orElseThrow())
                        .toArray());
    }
}
