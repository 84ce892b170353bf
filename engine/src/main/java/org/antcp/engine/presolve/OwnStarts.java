package org.antcp.engine.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.antcp.engine.rule.Clause;
import org.antcp.engine.rule.Cumulative;
import org.antcp.engine.rule.Domains;
import org.antcp.engine.rule.Linear;
import org.antcp.engine.rule.Member;
import org.antcp.engine.rule.Product;
import org.antcp.engine.rule.Relation;
import org.antcp.engine.rule.Rule;

/**
 * Gives each optional task on a resource the start of the task that it is an option of. A model often has a copy of that
 * start for each machine, which equals it if the task runs there. A task without height may start anywhere, so the copy
 * can be replaced, and then the resource sees the task's bounds before a machine is chosen.
 */
final class OwnStarts {
    /** The most variables that are followed from one height. A presence is a few steps from its equation. */
    private static final int MOST_FOLLOWED = 200;

    /** Another variable that one equals while {@code guard} is 1. */
    private record Equal(int other, int guard) {}

    private final Domains domains;
    private final IntUnaryOperator owners;

    /** For a variable, those that are above 0 if it is. */
    private final Map<Integer, List<Integer>> implied = new HashMap<>();

    private final Map<Integer, List<Equal>> equals = new HashMap<>();

    /** The variables that are tied to others under no condition, as a task is by its precedences and a copy is not. */
    private final BitSet tied = new BitSet();

    private OwnStarts(Domains domains, IntUnaryOperator owners) {
        this.domains = domains;
        this.owners = owners;
    }

    /** Returns rules that have the same solutions. */
    static List<Rule> in(List<Rule> rules, Domains domains, IntUnaryOperator owners) {
        if (rules.stream().noneMatch(Cumulative.class::isInstance)) {
            return rules;
        }
        OwnStarts own = new OwnStarts(domains, owners);
        rules.forEach(own::read);
        return rules.stream()
                .map(rule -> rule instanceof Cumulative resource ? own.restated(resource) : rule)
                .toList();
    }

    private void read(Rule rule) {
        if (rule instanceof Linear sum) {
            read(sum);
        } else if (rule instanceof Clause clause && clause.negated()) {
            imply(clause.truth(), clause.negative());
        } else if (rule instanceof Clause clause && isPositive(clause.truth()) && clause.positive().length == 1) {
            if (clause.negative().length <= 1) {
                imply(clause.negative().length == 0 ? Rule.TRUE : clause.negative()[0], clause.positive());
            }
        } else if (rule instanceof Product product && isNatural(product.x()) && isNatural(product.y())) {
            imply(product.product(), product.x(), product.y());
        } else if (rule instanceof Member member
                && domains.get(member.variable()).intersect(member.set()).isWithin(Relation.GT.to(0))) {
            imply(member.truth(), member.variable());
        }
    }

    private void read(Linear sum) {
        int[] x = Arrays.stream(sum.variables()).map(owners).toArray();
        if (sum.relation() == Relation.EQ && sum.isDifference() && sum.bound() == 0) {
            for (int side = 0; side < 2; side++) {
                equals.computeIfAbsent(x[side], unused -> new ArrayList<>())
                        .add(new Equal(x[1 - side], owners.applyAsInt(sum.truth())));
            }
        }
        if (isPositive(sum.truth()) && sum.relation() != Relation.NE) {
            Arrays.stream(x).forEach(tied::set);
            implyTotal(sum, 1);
            if (sum.relation() == Relation.EQ) {
                implyTotal(sum, -1);
            }
        }
    }

    /** If {@code sign · sum ≤ sign · bound} keeps some amounts within one total, that is above 0 if any of them is. */
    private void implyTotal(Linear sum, int sign) {
        int[] x = sum.variables();
        int[] totals = IntStream.range(0, x.length)
                .filter(i -> sign * sum.coefficients()[i] < 0)
                .map(i -> x[i])
                .toArray();
        if (totals.length == 1 && sign * sum.bound() <= 0 && Arrays.stream(x).allMatch(this::isNatural)) {
            Arrays.stream(x).forEach(amount -> imply(amount, totals));
        }
    }

    private boolean isPositive(int variable) {
        return domains.get(variable).min() > 0;
    }

    private boolean isNatural(int variable) {
        return domains.get(variable).min() >= 0;
    }

    private void imply(int cause, int... effects) {
        for (int effect : effects) {
            if (isPositive(cause)) {
                domains.restrict(effect, Relation.GT.to(0));
            } else {
                implied.computeIfAbsent(owners.applyAsInt(cause), unused -> new ArrayList<>())
                        .add(owners.applyAsInt(effect));
            }
        }
    }

    private Rule restated(Cumulative resource) {
        int[] starts = resource.starts().clone();
        Arrays.setAll(starts, i -> ownStart(starts[i], resource.heights()[i]));
        return new Cumulative(starts, resource.lengths(), resource.heights(), resource.capacity());
    }

    private int ownStart(int start, int height) {
        if (!equals.containsKey(owners.applyAsInt(start))) {
            return start;
        }
        Set<Integer> positive = reach(height, variable -> implied.getOrDefault(variable, List.of()));
        return reach(
                        start,
                        variable -> equalTo(variable).stream()
                                .filter(equal -> isPositive(equal.guard()) || positive.contains(equal.guard()))
                                .map(Equal::other)
                                .toList())
                .stream()
                .max(Comparator.<Integer, Boolean>comparing(tied::get)
                        .thenComparing(variable -> equalTo(variable).size())
                        .thenComparing(Comparator.reverseOrder()))
                .orElseThrow();
    }

    private List<Equal> equalTo(int variable) {
        return equals.getOrDefault(variable, List.of());
    }

    private Set<Integer> reach(int from, IntFunction<List<Integer>> next) {
        List<Integer> queue = new ArrayList<>(List.of(owners.applyAsInt(from)));
        Set<Integer> reached = new LinkedHashSet<>(queue);
        for (int i = 0; i < queue.size() && queue.size() < MOST_FOLLOWED; i++) {
            for (int variable : next.apply(queue.get(i))) {
                if (reached.add(variable)) {
                    queue.add(variable);
                }
            }
        }
        return reached;
    }
}
