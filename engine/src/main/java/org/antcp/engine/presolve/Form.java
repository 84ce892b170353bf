package org.antcp.engine.presolve;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Domains;
import org.antcp.engine.rule.Linear;

/** {@code constant + Σ factor · variable}, over different owners that are not fixed. */
@SuppressWarnings("ArrayRecordComponent")
public record Form(int[] variables, long[] factors, long constant) {
    /** Returns a rule's sum less its bound. */
    static Form of(Linear rule, Domains domains, IntUnaryOperator owners) {
        Map<Integer, Long> terms = new LinkedHashMap<>();
        long constant = -rule.bound();
        for (int i = 0; i < rule.variables().length; i++) {
            Domain domain = domains.get(rule.variables()[i]);
            if (domain.isFixed()) {
                constant += rule.coefficients()[i] * domain.min();
            } else {
                terms.merge(owners.applyAsInt(rule.variables()[i]), (long) rule.coefficients()[i], Long::sum);
            }
        }
        return of(terms, constant);
    }

    /** Takes each variable with its factor, unless that is 0. */
    public static Form of(Map<Integer, Long> terms, long constant) {
        int[] variables = new int[terms.size()];
        long[] factors = new long[terms.size()];
        int size = 0;
        for (Map.Entry<Integer, Long> term : terms.entrySet()) {
            variables[size] = term.getKey();
            factors[size] = term.getValue();
            size += term.getValue() == 0 ? 0 : 1;
        }
        return new Form(Arrays.copyOf(variables, size), Arrays.copyOf(factors, size), constant);
    }

    /** Returns a variable's factor, which is 0 if it is not there. */
    public long factor(int variable) {
        return IntStream.range(0, variables.length)
                .filter(i -> variables[i] == variable)
                .mapToLong(i -> factors[i])
                .sum();
    }

    public Form plus(long more) {
        return new Form(variables, factors, constant + more);
    }

    /** Returns this plus a multiple of another. */
    public Form plus(long times, Form other) {
        long sum = constant + times * other.constant;
        if (other.variables.length == 0) {
            return plus(sum - constant);
        }
        Map<Integer, Long> terms = new LinkedHashMap<>();
        for (int i = 0; i < variables.length; i++) {
            terms.put(variables[i], factors[i]);
        }
        for (int i = 0; i < other.variables.length; i++) {
            terms.merge(other.variables[i], times * other.factors[i], Long::sum);
        }
        return of(terms, sum);
    }

    /** Returns its value, given that of each variable. */
    public long at(IntToLongFunction values) {
        long sum = constant;
        for (int i = 0; i < variables.length; i++) {
            sum += factors[i] * values.applyAsLong(variables[i]);
        }
        return sum;
    }

    /** Returns a multiple of this without one variable. */
    public Form without(int variable, long times) {
        int[] kept = IntStream.range(0, variables.length)
                .filter(i -> variables[i] != variable)
                .toArray();
        return new Form(
                Arrays.stream(kept).map(i -> variables[i]).toArray(),
                Arrays.stream(kept).mapToLong(i -> times * factors[i]).toArray(),
                times * constant);
    }

    /** Returns what a variable with a factor of 1 or −1 equals, if this is 0. */
    public Form solvedFor(int variable) {
        return without(variable, -factor(variable));
    }
}
