package org.antcp.engine.presolve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.antcp.engine.rule.AllDifferent;
import org.antcp.engine.rule.BinPacking;
import org.antcp.engine.rule.Cardinality;
import org.antcp.engine.rule.Circuit;
import org.antcp.engine.rule.Domains;
import org.antcp.engine.rule.Inverse;
import org.antcp.engine.rule.Linear;
import org.antcp.engine.rule.Lookup;
import org.antcp.engine.rule.Rule;
import org.antcp.engine.rule.Table;
import org.antcp.engine.rule.TaskOrder;

/** Finds which variables define which. It knows more and more of them, and takes one as given where no rule can go on. */
final class Closure {
    /** An equation does not define a variable that has this many times fewer values than another of it. */
    private static final int NARROWER = 4;

    /** The most combinations of the arguments of a table that is taken for a function. */
    private static final int MOST_ROWS = 1 << 20;

    private final List<Rule> rules;
    private final Domains domains;
    private final IntUnaryOperator owners;
    private final BitSet lows = new BitSet();
    private final List<int[]> needs = new ArrayList<>();
    private final List<int[]> gives = new ArrayList<>();
    private final IdentityHashMap<int[][], Boolean> functional = new IdentityHashMap<>();
    private final List<Structure.Definition> definitions = new ArrayList<>();
    /** The results of rules that are functions. No equation is solved for those. */
    private final BitSet computed = new BitSet();

    private final BitSet known = new BitSet();
    private final Deque<Integer> news = new ArrayDeque<>();
    private final Incidence rulesOf;
    private final int[] unknowns;

    /** {@code lowDigits} come with the high ones, from the equation that has both. */
    Closure(List<Rule> rules, Domains domains, IntUnaryOperator owners, int[] lowDigits) {
        this.rules = rules;
        this.domains = domains;
        this.owners = owners;
        Arrays.stream(lowDigits).forEach(lows::set);
        known.or(lows);
        for (Rule rule : rules) {
            int[] inputs = inputs(rule);
            needs.add(free(
                    isEquation(rule) ? Form.of((Linear) rule, domains, owners).variables() : inputs));
            gives.add(isEquation(rule) ? new int[0] : free(outputs(rule)));
        }
        rulesOf = new Incidence(domains.size(), needs);
        unknowns = needs.stream().mapToInt(scope -> scope.length).toArray();
    }

    private boolean isEquation(Rule rule) {
        return rule instanceof Linear sum && sum.isEquation();
    }

    private int[] free(int[] variables) {
        int[] free = new int[variables.length];
        int count = 0;
        for (int variable : variables) {
            free[count] = owners.applyAsInt(variable);
            count += domains.get(variable).isFixed() || lows.get(free[count]) ? 0 : 1;
        }
        return count == free.length ? free : Arrays.copyOf(free, count);
    }

    /** Every rule has its outputs at the end of its scope. */
    private int[] inputs(Rule rule) {
        int[] scope = rule.scope();
        return rule instanceof Lookup lookup
                ? new int[] {lookup.index()}
                : Arrays.copyOf(scope, scope.length - outputs(rule).length);
    }

    private int[] outputs(Rule rule) {
        if (rule instanceof Cardinality all) {
            return all.counts();
        } else if (rule instanceof BinPacking packing) {
            return packing.loads();
        } else if (rule instanceof Inverse inverse) {
            return inverse.g();
        }
        int result = rule instanceof Circuit circuit
                ? circuit.length()
                : rule instanceof TaskOrder order
                        ? order.inOrder()
                        : rule instanceof Table table && isFunction(table)
                                ? table.variables()[table.variables().length - 1]
                                : isEquation(rule) ? Rule.NONE : rule.result(domains);
        return result == Rule.NONE ? new int[0] : new int[] {result};
    }

    private boolean isFunction(Table table) {
        int last = table.variables().length - 1;
        double combinations = Arrays.stream(table.variables(), 0, last)
                .mapToDouble(v ->
                        (double) domains.get(v).max() - (double) domains.get(v).min() + 1)
                .reduce(1, (a, b) -> a * b);
        return table.allowed()
                && combinations <= MOST_ROWS
                && functional.computeIfAbsent(table.rows(), rows -> {
                    Set<int[]> arguments = new TreeSet<>((a, b) -> Arrays.compare(a, 0, last, b, 0, last));
                    return Arrays.stream(rows).allMatch(row -> !Table.hasStar(row) && arguments.add(row));
                });
    }

    /**
     * Returns the definitions. After the given variables, those that differ are the first to be taken as given, so that moves can keep them so. Then come
     * those that no rule computes, the decisions before the others, and the narrow before the wide.
     */
    List<Structure.Definition> define(List<Rule> arrangements, int[] decisions, int[] given) {
        Arrays.stream(given).forEach(this::learn);

        gives.forEach(outputs -> Arrays.stream(outputs).forEach(computed::set));
        BitSet decided = new BitSet();
        Arrays.stream(decisions).map(owners).forEach(decided::set);
        IntStream.range(0, rules.size()).filter(rule -> unknowns[rule] == 0).forEach(this::fire);
        for (Rule rule : arrangements) {
            int[] arranged = free(Structure.arranged(rule));
            if (Arrays.stream(arranged)
                    .allMatch(v -> !known.get(v)
                            && (decided.get(v) || (!computed.get(v) && !(rule instanceof AllDifferent))))) {
                Arrays.stream(arranged).forEach(this::learn);
                spread();
            }
        }
        BitSet used = new BitSet();
        rules.forEach(rule -> Arrays.stream(free(rule.scope())).forEach(used::set));
        used.stream()
                .filter(variable -> !known.get(variable))
                .mapToLong(v -> (computed.get(v) ? 1L << 62 : 0)
                        | (decided.get(v) ? 0 : 1L << 61)
                        | (long) (Long.SIZE
                                        - Long.numberOfLeadingZeros(
                                                domains.get(v).size()))
                                << Integer.SIZE
                        | v)
                .sorted()
                .forEachOrdered(key -> {
                    learn((int) key);
                    spread();
                });
        return definitions;
    }

    private void learn(int variable) {
        if (!known.get(variable)) {
            known.set(variable);
            news.add(variable);
        }
    }

    private void spread() {
        while (!news.isEmpty()) {
            rulesOf.forEach(news.poll(), rule -> {
                if (--unknowns[rule] == (isEquation(rules.get(rule)) ? 1 : 0)) {
                    fire(rule);
                }
            });
        }
    }

    private void fire(int number) {
        Rule rule = rules.get(number);
        for (int variable : isEquation(rule) ? needs.get(number) : gives.get(number)) {
            if (!known.get(variable)
                    && (!isEquation(rule) || (!computed.get(variable) && solves((Linear) rule, variable)))) {
                definitions.add(new Structure.Definition(variable, rule));
                learn(variable);
            }
        }
    }

    /** One of many terms alike, as in "exactly one of these", is better off as an argument. */
    private boolean solves(Linear equation, int variable) {
        Form form = Form.of(equation, domains, owners);
        int[] digits = Arrays.stream(form.variables()).filter(lows::get).toArray();
        if (digits.length > 0) {
            return digits.length == 1
                    && Math.abs(form.factor(digits[0])) == 1
                    && Math.abs(form.factor(variable)) > domains.get(digits[0]).max();
        }
        long size = domains.get(variable).size();
        long others = Arrays.stream(form.variables())
                .filter(v -> v != variable)
                .mapToLong(v -> domains.get(v).size())
                .max()
                .orElse(0);
        return Math.abs(form.factor(variable)) == 1
                && (form.variables().length <= 3 ? NARROWER * size >= others || size > 64 : size != others);
    }
}
