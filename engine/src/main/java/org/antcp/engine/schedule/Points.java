package org.antcp.engine.schedule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.antcp.engine.network.store.Store;
import org.antcp.engine.presolve.Form;
import org.antcp.engine.presolve.Incidence;
import org.antcp.engine.presolve.Presolved;
import org.antcp.engine.presolve.Structure;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Extremum;
import org.antcp.engine.rule.Linear;
import org.antcp.engine.rule.Relation;
import org.antcp.engine.rule.Rule;
import org.jspecify.annotations.Nullable;

/**
 * Reads a model's variables as points in time. Those that are a fixed way apart, as a task's start and end are, have one
 * <i>root</i>. What else relates two of them is a {@link Difference}.
 */
final class Points {
    /**
     * {@code to ≥ from + length}, unless one of some literals is true.
     *
     * @param excuses each is twice a Boolean, plus 1 if it is negated
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Difference(int from, int to, Form length, int[] excuses) {
        Difference excusedBy(int... others) {
            return new Difference(from, to, length, others);
        }

        /** Returns those of its excuses and its length. */
        IntStream variables() {
            return IntStream.concat(
                    Arrays.stream(excuses).map(literal -> literal >> 1), Arrays.stream(length.variables()));
        }
    }

    /** A length with more values, and about as many as a time has, is what is left between two times. */
    static final int MOST_LENGTHS = 64;

    private static final int MOST_VARIABLES = 6;
    private static final int MOST_IN_OFFSET = 3;
    private static final Form ZERO = Form.of(Map.of(), 0);

    private final Presolved model;
    private final Store domains;
    private final BitSet starts;
    private final List<Difference> equalities = new ArrayList<>();
    private final List<Difference> differences = new ArrayList<>();
    private final int[] roots;
    private final Form[] offsets;

    /** {@code starts} are the owners at which tasks start on a resource. */
    Points(Presolved model, Store domains, BitSet starts) {
        this.model = model;
        this.domains = domains;
        this.starts = starts;
        roots = new int[model.flat().names().size()];
        offsets = new Form[roots.length];
        BitSet totals = totals();
        for (Rule rule : model.rules()) {
            if (rule instanceof Linear sum
                    && sum.relation() != Relation.NE
                    && sum.variables().length <= MOST_VARIABLES
                    && !(sum.isEquation()
                            && Arrays.stream(sum.variables()).map(model::owner).anyMatch(totals::get))) {
                read(sum);
            } else if (rule instanceof Extremum all) {
                int result = model.owner(all.extremum());
                Arrays.stream(all.variables())
                        .map(model::owner)
                        .filter(v -> width(v) > 0 && width(result) > 0)
                        .forEach(v -> differences.add(new Difference(
                                all.largest() ? v : result, all.largest() ? result : v, ZERO, new int[0])));
            }
        }
    }

    /** Returns the sums that only serve to add up the objective. */
    private BitSet totals() {
        int[] uses = new int[roots.length];
        model.rules().forEach(rule -> Arrays.stream(rule.scope()).forEach(v -> uses[model.owner(v)]++));
        BitSet totals = new BitSet();
        Deque<Integer> open = new ArrayDeque<>(List.of(model.owner(model.flat().searchedObjective())));
        for (int allowed = 1; !open.isEmpty(); allowed = 2) {
            int variable = open.poll();
            if (!totals.get(variable)
                    && uses[variable] <= allowed
                    && model.structure().definer(variable) instanceof Linear sum
                    && sum.isEquation()) {
                totals.set(variable);
                Arrays.stream(sum.variables()).map(model::owner).forEach(open::add);
            }
        }
        return totals;
    }

    private void read(Linear rule) {
        Structure structure = model.structure();
        int truth = 2 * model.owner(rule.truth());
        Form form = structure.form(rule);
        Form opposite = form.without(Rule.NONE, -1);
        if (rule.relation() == Relation.LE) {
            add(atMostZero(form), truth ^ 1);
            add(atMostZero(opposite.plus(1)), truth);
            return;
        }
        Difference forth = atMostZero(form);
        Difference back = atMostZero(opposite);
        if (forth == null || back == null) {
            return;
        } else if (isTrue(truth)
                && Arrays.stream(forth.length.variables())
                        .noneMatch(v -> width(v) > MOST_LENGTHS && 2 * width(v) > width(forth.from))) {
            equalities.add(forth);
        } else if (low(forth.length) >= 0 != low(back.length) >= 0) {
            // Both ways would be a cycle, and only one says which comes first.
            add(low(forth.length) >= 0 ? forth : back, truth ^ 1);
        }
    }

    /** A Boolean whose factor is as large as a time excuses a difference too: it is the "big M" of linear models. */
    private void add(@Nullable Difference plain, int excuse) {
        if (plain == null || isTrue(excuse)) {
            return;
        }
        int[] excuses = isTrue(excuse ^ 1) ? new int[0] : new int[] {excuse};
        Form length = plain.length;
        for (int i = 0; i < plain.length.variables().length; i++) {
            int variable = plain.length.variables()[i];
            long factor = plain.length.factors()[i];
            if (model.domain(variable).min() == 0
                    && model.domain(variable).max() == 1
                    && 2 * Math.abs(factor) > Math.max(width(plain.from), width(plain.to))) {
                excuses = Rule.join(excuses, 2 * variable + (factor > 0 ? 1 : 0));
                length = length.without(variable, 1).plus(Math.max(0, factor));
            }
        }
        differences.add(new Difference(plain.from, plain.to, length, excuses));
    }

    private @Nullable Difference atMostZero(Form form) {
        int from = likeliest(form, 1);
        int to = likeliest(form, -1);
        return from == Rule.NONE || to == Rule.NONE
                ? null
                : new Difference(from, to, form.plus(1, Form.of(Map.of(from, -1L, to, 1L), 0)), new int[0]);
    }

    /** Of the variables with some factor, returns the one that is most like a time: a start, or else the widest. */
    private int likeliest(Form form, int factor) {
        int chosen = Rule.NONE;
        for (int i = 0; i < form.variables().length; i++) {
            int v = form.variables()[i];
            if (form.factors()[i] == factor
                    && (starts.get(v) || model.domain(v).size() > 2)
                    && (chosen == Rule.NONE
                            || (starts.get(v) == starts.get(chosen) ? width(v) > width(chosen) : starts.get(v)))) {
                chosen = v;
            }
        }
        return chosen;
    }

    /** Tells whether a literal is true as the model is stated. Propagation knows more, but would leave half of a disjunction. */
    boolean isTrue(int literal) {
        Domain domain = model.domain(literal >> 1);
        return domain.isFixed() && domain.min() == 1 - (literal & 1);
    }

    private long width(int variable) {
        return (long) domains.high(2 * variable) - domains.low(2 * variable);
    }

    /** Returns the least that a sum can be. */
    long low(Form form) {
        long low = form.constant();
        for (int i = 0; i < form.variables().length; i++) {
            long factor = form.factors()[i];
            low += Math.abs(factor) * domains.low(2 * form.variables()[i] + (factor > 0 ? 0 : 1));
        }
        return low;
    }

    /** Tells whether some difference has an excuse, as those of a disjunction have. */
    boolean hasConditions() {
        return differences.stream().anyMatch(difference -> difference.excuses.length > 0);
    }

    /** Gives each variable its root, a start if it can, else an input, else the earliest, and returns the differences between roots. */
    List<Difference> settle() {
        Arrays.fill(roots, Rule.NONE);
        Incidence uses = new Incidence(
                roots.length,
                equalities.stream().map(one -> new int[] {one.from, one.to}).toList());
        IntStream.range(0, roots.length)
                .boxed()
                .sorted(Comparator.comparing((Integer v) -> !starts.get(v))
                        .thenComparing(v -> model.structure().definer(v) != null)
                        .thenComparingInt(v -> domains.low(2 * v)))
                .forEachOrdered(variable -> spread(variable, uses));
        return differences.stream()
                .filter(one -> roots[one.from] != roots[one.to])
                .map(one -> new Difference(
                        roots[one.from],
                        roots[one.to],
                        one.length.plus(1, offsets[one.from]).plus(-1, offsets[one.to]),
                        one.excuses))
                .toList();
    }

    private void spread(int root, Incidence uses) {
        if (roots[root] != Rule.NONE) {
            return;
        }
        roots[root] = root;
        offsets[root] = ZERO;
        for (Deque<Integer> open = new ArrayDeque<>(List.of(root)); !open.isEmpty(); ) {
            int known = requireNonNull(open.poll());
            uses.forEach(known, number -> {
                Difference equality = equalities.get(number);
                int other = equality.from + equality.to - known;
                Form offset = offsets[known].plus(known == equality.from ? 1 : -1, equality.length);
                if (roots[other] == Rule.NONE && offset.variables().length <= MOST_IN_OFFSET) {
                    roots[other] = root;
                    offsets[other] = offset;
                    open.add(other);
                }
            });
        }
    }

    int root(int variable) {
        return roots[variable];
    }

    /** Returns how far a variable is behind its root. */
    Form offset(int variable) {
        return offsets[variable];
    }
}
