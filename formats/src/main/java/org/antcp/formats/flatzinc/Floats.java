package org.antcp.formats.flatzinc;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.antcp.engine.flat.Arithmetic;
import org.antcp.engine.flat.FlatBuilder;
import org.antcp.engine.limit.Refusal;
import org.antcp.engine.rule.Relation;
import org.antcp.engine.rule.Rule;
import org.antcp.formats.flatzinc.Scaling.Scaled;
import org.antcp.formats.flatzinc.Scaling.Term;
import org.jspecify.annotations.Nullable;

/**
 * The floats of a file, each of which must follow from its integers. Constraints come in any order, so each waits until its
 * floats are known. An equation with one unknown float defines that.
 */
final class Floats {
    private static final Fraction MINUS = Fraction.of(-1);

    /** A float variable. */
    static final class Amount implements Value {
        private final String name;
        private final int line;
        private final List<Waiting> waiting = new ArrayList<>();
        private @Nullable Term known;

        private Amount(String name, int line) {
            this.name = name;
            this.line = line;
        }
    }

    private static final class Waiting {
        final int line;
        final Runnable statement;
        int missing;

        Waiting(int line, Runnable statement) {
            this.line = line;
            this.statement = statement;
        }
    }

    private record Part(Fraction weight, Value operand) {}

    private final FlatBuilder flat;
    private final Scaling scaling;
    private final Arithmetic arithmetic;
    private final List<Amount> amounts = new ArrayList<>();
    private final Deque<Waiting> ready = new ArrayDeque<>();
    private final IdentityHashMap<List<Value>, Scaled> arrays = new IdentityHashMap<>();

    Floats(FlatBuilder flat, Builtins builtins) {
        this.flat = flat;
        scaling = new Scaling(flat);
        arithmetic = new Arithmetic(flat);
        for (Relation relation : List.of(Relation.EQ, Relation.NE, Relation.LE, Relation.LT)) {
            String suffix = relation.name().toLowerCase(Locale.ROOT);
            builtins.reifiable("float_" + suffix, 2, (a, truth) -> compare(a.real(0), relation, a.real(1), truth));
            builtins.reifiable("float_lin_" + suffix, 3, (a, truth) -> linear(a, relation, truth));
        }
        builtins.plain("int2float", 2, a -> equate(a.real(1), new Term(Fraction.ONE, a.integer(0))));
        builtins.plain(
                "float_plus",
                3,
                a -> compare(
                        List.of(
                                new Part(Fraction.ONE, a.real(0)),
                                new Part(Fraction.ONE, a.real(1)),
                                new Part(MINUS, a.real(2))),
                        Relation.EQ,
                        Rule.TRUE));
        builtins.plain(
                "float_times",
                3,
                a -> when(
                        List.of(a.real(0), a.real(1)),
                        0,
                        () -> equate(a.real(2), product(term(a.real(0)), term(a.real(1))))));
        builtins.plain("float_abs", 2, a -> function(List.of(a.real(0)), a.real(1), x -> arithmetic.magnitude(x[0])));
        for (String name : List.of("max", "min")) {
            Function<int[], Integer> extremum = x -> arithmetic.extremum(name.equals("max"), x);
            builtins.plain("float_" + name, 3, a -> function(List.of(a.real(0), a.real(1)), a.real(2), extremum));
            builtins.plain("array_float_" + name + "imum", 2, a -> function(a.items(1), a.real(0), extremum));
        }
        for (String name : List.of("array_float_element", "array_var_float_element")) {
            builtins.plain(name, 3, a -> function(a.items(1), a.real(2), x -> arithmetic.lookup(a.integer(0), 1, x)));
        }
    }

    static Refusal refusal(int line, String what) {
        return Refusal.unsupported(
                line,
                "floats are not supported unless they follow from integers, as a weighted sum does, and " + what
                        + "; state it as an integer, such as a number of cents");
    }

    Value fresh(String name) {
        flat.expectVariables(amounts.size());
        amounts.add(new Amount(name, flat.line()));
        return amounts.get(amounts.size() - 1);
    }

    /** Keeps a float within the bounds of its declaration, if that has any. */
    void bound(Value value, List<Fraction> ends) {
        if (!ends.isEmpty() && ends.get(0).equals(ends.get(1))) {
            compare(value, Relation.EQ, ends.get(0), Rule.TRUE);
        } else if (!ends.isEmpty()) {
            compare(ends.get(0).widened(-1), Relation.LE, value, Rule.TRUE);
            compare(value, Relation.LE, ends.get(1).widened(1), Rule.TRUE);
        }
    }

    private void linear(Arguments a, Relation relation, int truth) {
        List<Value> weights = a.items(0);
        List<Value> operands = a.items(1);
        flat.requireSameLength(weights.size(), operands.size());
        List<Part> parts = new ArrayList<>(List.of(new Part(MINUS, a.real(2))));
        IntStream.range(0, weights.size())
                .forEach(i -> parts.add(new Part(a.fraction(0, weights.get(i)), a.real(1, operands.get(i)))));
        compare(parts, relation, truth);
    }

    private void compare(Value left, Relation relation, Value right, int truth) {
        compare(List.of(new Part(Fraction.ONE, left), new Part(MINUS, right)), relation, truth);
    }

    private void compare(List<Part> parts, Relation relation, int truth) {
        int spare = relation == Relation.EQ && truth == Rule.TRUE ? 1 : 0;
        when(parts.stream().map(Part::operand).toList(), spare, () -> {
            List<Term> terms = new ArrayList<>();
            Amount unknown = null;
            Fraction weight = Fraction.ZERO;
            for (Part part : parts) {
                if (part.operand() instanceof Amount amount && amount.known == null) {
                    unknown = amount;
                    weight = weight.plus(part.weight());
                } else {
                    terms.add(term(part.operand()).times(part.weight()));
                }
            }
            if (unknown == null || weight.equals(Fraction.ZERO)) {
                scaling.compare(terms, relation, truth);
            } else {
                Fraction factor = MINUS.over(weight);
                List<Term> sum = terms.stream()
                        .filter(term -> !term.factor().equals(Fraction.ZERO))
                        .map(term -> term.times(factor))
                        .toList();
                equate(unknown, sum.size() == 1 ? sum.get(0) : scaling.variable(sum));
            }
        });
    }

    private void equate(Value value, Term term) {
        if (value instanceof Amount amount && amount.known == null) {
            amount.known = term;
            for (Waiting one : amount.waiting) {
                if (--one.missing == 0) {
                    ready.add(one);
                }
            }
            amount.waiting.clear();
        } else {
            scaling.compare(List.of(term(value), term.times(MINUS)), Relation.EQ, Rule.TRUE);
        }
    }

    private Term product(Term one, Term other) {
        int variable = one.variable() == Rule.TRUE
                ? other.variable()
                : other.variable() == Rule.TRUE ? one.variable() : arithmetic.product(one.variable(), other.variable());
        return new Term(one.factor().times(other.factor()), variable);
    }

    /** States a function that is the same in any positive unit. A large array is usually shared, and is then scaled once. */
    private void function(List<Value> inputs, Value result, Function<int[], Integer> function) {
        Runnable statement = () -> {
            Scaled scaled = arrays.computeIfAbsent(
                    inputs,
                    unused -> scaling.variables(
                            inputs.stream().map(input -> List.of(term(input))).toList()));
            equate(result, new Term(scaled.unit(), function.apply(scaled.variables())));
        };
        if (arrays.containsKey(inputs) || inputs.stream().noneMatch(Amount.class::isInstance)) {
            statement.run();
        } else {
            when(inputs, 0, statement);
        }
    }

    /** Has something stated once all of some floats are known, but for a spare number. */
    private void when(List<Value> operands, int spare, Runnable statement) {
        Waiting waiting = new Waiting(flat.line(), statement);
        waiting.missing = -spare;
        operands.stream().distinct().forEach(operand -> {
            if (operand instanceof Amount amount && amount.known == null) {
                amount.waiting.add(waiting);
                waiting.missing++;
            }
        });
        if (waiting.missing <= 0) {
            ready.add(waiting);
        }
    }

    private Term term(Value value) {
        return value instanceof Amount amount
                ? requireNonNull(amount.known)
                : new Term(new Arguments(flat, "a float", List.of(value), false).fraction(0, value), Rule.TRUE);
    }

    /**
     * States all that waits, once the file has been read.
     *
     * @param whole false for a part of a file, in which a float may lack its definition, and then binds nothing
     */
    void finish(boolean whole) {
        int line = flat.line();
        while (!ready.isEmpty()) {
            Waiting next = ready.remove();
            flat.at(next.line);
            next.statement.run();
        }
        flat.at(line);
        for (Amount amount : amounts) {
            if (whole && amount.known == null) {
                throw refusal(amount.line, Refusal.quote(amount.name) + " does not");
            }
        }
    }

    /** Returns a float that is known as a variable, whose factor is 1 divided by a whole number. */
    Term scaled(Value value) {
        return scaling.variable(List.of(term(value)));
    }
}
