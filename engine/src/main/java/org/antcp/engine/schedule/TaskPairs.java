package org.antcp.engine.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.antcp.engine.presolve.Form;
import org.antcp.engine.presolve.Presolved;
import org.antcp.engine.rule.Clause;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Linear;
import org.antcp.engine.rule.Rule;
import org.antcp.engine.rule.TaskOrder;
import org.antcp.engine.schedule.Points.Difference;

/**
 * Finds the pairs of tasks of which one must come after the other, whether that is stated as an "or", by a Boolean for the
 * order, or with a big M. Each is two opposite differences, one excused by a literal and the other by its negation.
 *
 * <p>Presolve's own {@code Disjunctions} cannot serve here. Proofs rest on those, so they are only the pairs that are always
 * kept apart, at their least gaps; and they are found before there is a network to list the modes.
 */
final class TaskPairs {
    /** One of two differences holds, unless an excuse of the first is true. */
    record Pair(Difference forth, Difference back) {}

    private static final int LONGEST_CLAUSE = 6;
    private static final int LONGEST_SUM = 4;

    /** Two tasks with more conditional differences than this are no plain pair. */
    private static final int MOST_PER_PAIR = 200;

    /** The differences that have an excuse and cannot be negative, with those that follow through clauses. */
    final List<Difference> conditional = new ArrayList<>();

    final List<Pair> pairs = new ArrayList<>();

    /** The Booleans that tell which of a pair comes first. */
    final BitSet orders = new BitSet();

    private final Presolved model;
    private final Points points;

    TaskPairs(Presolved model, Points points, List<Difference> differences) {
        this.model = model;
        this.points = points;
        differences.stream()
                .filter(one -> one.excuses().length > 0 && points.low(one.length()) > 0)
                .forEach(conditional::add);
        List<int[]> clauses = conditional.isEmpty() ? List.of() : clauses();
        // A Boolean may imply a comparison's truth, and then be in a clause itself.
        int stated = conditional.size();
        resolve(0, clauses);
        resolve(stated, clauses);
        pairUp();
        for (TaskOrder rule : model.structure().all(TaskOrder.class)) {
            int first = model.owner(rule.first());
            int second = model.owner(rule.second());
            if (points.root(first) != points.root(second)) {
                pairs.add(
                        new Pair(after(first, rule.firstLength(), second), after(second, rule.secondLength(), first)));
            }
        }
    }

    private Difference after(int from, int length, int to) {
        Form apart = points.offset(from).plus(length).plus(-1, points.offset(to));
        return new Difference(points.root(from), points.root(to), apart, new int[0]);
    }

    /** Returns the short clauses that must hold, without their false literals. */
    private List<int[]> clauses() {
        List<int[]> all = new ArrayList<>();
        for (Rule rule : model.rules()) {
            if (rule instanceof Clause clause && points.isTrue(truth(clause))) {
                all.add(literals(clause, 2).toArray());
            } else if (rule instanceof Linear sum
                    && points.isTrue(2 * model.owner(sum.truth()))
                    && sum.variables().length <= LONGEST_SUM
                    && Arrays.stream(sum.variables())
                            .allMatch(v -> model.domain(v).isWithin(Domain.BOOLEAN))) {
                all.addAll(clauses(sum));
            }
        }
        all.removeIf(clause ->
                clause.length > LONGEST_CLAUSE || Arrays.stream(clause).anyMatch(points::isTrue));
        all.replaceAll(clause ->
                Arrays.stream(clause).filter(one -> !points.isTrue(one ^ 1)).toArray());
        return all;
    }

    /** Returns a clause for each way to break a sum of Booleans, if those are few. */
    private List<int[]> clauses(Linear sum) {
        Form form = model.structure().form(sum);
        int[] flags = form.variables();
        List<int[]> all = IntStream.range(0, 1 << flags.length)
                .filter(bits -> !sum.relation()
                        .holds(
                                form.at(flag -> bits
                                                >> IntStream.range(0, flags.length)
                                                        .filter(i -> flags[i] == flag)
                                                        .sum()
                                        & 1),
                                0))
                .mapToObj(bits -> IntStream.range(0, flags.length)
                        .map(i -> 2 * flags[i] + (bits >> i & 1))
                        .toArray())
                .toList();
        return all.size() <= 2 ? all : List.of();
    }

    /** Returns the literal that is true if one of a clause's is. */
    private int truth(Clause clause) {
        return 2 * model.owner(clause.truth()) + (clause.negated() ? 1 : 0);
    }

    /** Returns a clause's literals. Those that stand for clauses themselves are opened, to some depth. */
    private IntStream literals(Clause clause, int depth) {
        return IntStream.concat(
                        Arrays.stream(clause.positive()).map(v -> 2 * model.owner(v)),
                        Arrays.stream(clause.negative()).map(v -> 2 * model.owner(v) + 1))
                .flatMap(literal -> depth > 0
                                && model.structure().definer(literal >> 1) instanceof Clause inner
                                && truth(inner) == literal
                        ? literals(inner, depth - 1)
                        : IntStream.of(literal))
                .limit(LONGEST_CLAUSE + 1);
    }

    /** Where a literal of a clause implies one of the differences from some place on, the other literals excuse that. */
    private void resolve(int from, List<int[]> clauses) {
        Map<Integer, List<Difference>> implied = new HashMap<>();
        for (Difference one : conditional.subList(from, conditional.size())) {
            if (one.excuses().length == 1) {
                implied.computeIfAbsent(one.excuses()[0] ^ 1, unused -> new ArrayList<>())
                        .add(one);
            }
        }
        for (int[] clause : clauses) {
            for (int literal : clause) {
                List<Difference> own = implied.getOrDefault(literal, List.of());
                own.subList(0, Math.min(own.size(), LONGEST_CLAUSE))
                        .forEach(one -> conditional.add(one.excusedBy(without(clause, literal))));
            }
        }
    }

    private static int[] without(int[] literals, int literal) {
        return Arrays.stream(literals).filter(other -> other != literal).toArray();
    }

    private void pairUp() {
        Map<List<Integer>, List<Difference>> byEnds = new LinkedHashMap<>();
        conditional.forEach(one -> byEnds.computeIfAbsent(List.of(one.from(), one.to()), unused -> new ArrayList<>())
                .add(one));
        byEnds.forEach((ends, forths) -> {
            List<Difference> backs = byEnds.getOrDefault(List.of(ends.get(1), ends.get(0)), List.of());
            if (ends.get(0) < ends.get(1) && forths.size() + backs.size() <= MOST_PER_PAIR) {
                forths.forEach(forth -> backs.forEach(back -> pair(forth, back)));
            }
        });
    }

    private void pair(Difference forth, Difference back) {
        for (int literal : forth.excuses()) {
            int[] others = without(back.excuses(), literal ^ 1);
            if (others.length < back.excuses().length) {
                orders.set(literal >> 1);
                pairs.add(new Pair(forth.excusedBy(Rule.join(without(forth.excuses(), literal), others)), back));
            }
        }
    }
}
