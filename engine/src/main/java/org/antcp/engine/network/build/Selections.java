package org.antcp.engine.network.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.antcp.engine.network.store.Atom;
import org.antcp.engine.presolve.Form;
import org.antcp.engine.presolve.Presolved;
import org.antcp.engine.rule.Cumulative;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Linear;

/**
 * In a schedule, strengthens {@code length = 3a + 5b + 9c}, where exactly one of the Booleans is true. The sum alone allows a length of 0
 * until one is chosen. Clauses keep it between the least and the most of the options that are left.
 */
final class Selections {
    /** The clauses are quadratic in the number of options. */
    private static final int MOST_OPTIONS = 32;

    private Selections() {}

    static void state(Presolved model, Clauses clauses) {
        if (model.structure().all(Cumulative.class).isEmpty()) {
            return;
        }
        Map<Integer, int[]> groups = new HashMap<>();
        List<Form> others = new ArrayList<>();
        for (Linear rule : model.structure().all(Linear.class)) {
            if (rule.isEquation() && rule.variables().length <= MOST_OPTIONS + 1) {
                Form form = model.structure().form(rule);
                long amounts = Arrays.stream(form.variables())
                        .filter(v -> !model.domain(v).equals(Domain.BOOLEAN))
                        .count();
                if (amounts == 0 && Arrays.stream(form.factors()).allMatch(factor -> factor == -form.constant())) {
                    Arrays.stream(form.variables()).forEach(option -> groups.putIfAbsent(option, form.variables()));
                } else if (amounts == 1 && form.variables().length > 2) {
                    others.add(form);
                }
            }
        }
        for (Form form : others) {
            int amount = Arrays.stream(form.variables())
                    .filter(v -> !model.domain(v).equals(Domain.BOOLEAN))
                    .findFirst()
                    .orElseThrow();
            Form value = form.solvedFor(amount);
            int[] options = groups.get(value.variables()[0]);
            if (options != null
                    && clauses.hasRoom(2L * options.length, (long) options.length * options.length)
                    && Math.abs(form.factor(amount)) == 1
                    && Arrays.stream(value.variables()).allMatch(v -> groups.get(v) == options)) {
                bound(clauses, 2 * amount, options, value);
                bound(clauses, 2 * amount + 1, options, value.without(amount, -1));
            }
        }
    }

    /** A term is below the value of an option only if one with a lower value is chosen. */
    private static void bound(Clauses clauses, int term, int[] options, Form value) {
        long[] values = Arrays.stream(options)
                .mapToLong(option -> value.constant() + value.factor(option))
                .toArray();
        for (long least : Arrays.stream(values).distinct().toArray()) {
            clauses.notAll(LongStream.concat(
                            LongStream.of(Atom.atMost(term, least - 1)),
                            IntStream.range(0, options.length)
                                    .filter(i -> values[i] < least)
                                    .mapToLong(i -> Atom.isTrue(2 * options[i] + 1)))
                    .toArray());
        }
    }
}
