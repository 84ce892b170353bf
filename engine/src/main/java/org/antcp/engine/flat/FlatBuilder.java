package org.antcp.engine.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.antcp.engine.limit.Limits;
import org.antcp.engine.limit.Memory;
import org.antcp.engine.limit.Refusal;
import org.antcp.engine.rule.Clause;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Domains;
import org.antcp.engine.rule.Rule;
import org.jspecify.annotations.Nullable;

/** Collects the variables and rules of a model as it is read. */
public final class FlatBuilder {
    final Domains domains = new Domains(List.of());
    final List<String> names = new ArrayList<>();
    final List<FlatModel.Statement> statements = new ArrayList<>();
    final Memory memory = new Memory();
    final TableForms tables = new TableForms();
    final IdentityHashMap<int[], Optional<Arithmetic.Constants>> constantArrays = new IdentityHashMap<>();

    /** From the lowest to the highest number of each array that is looked up. */
    final IdentityHashMap<int[], Domain> spans = new IdentityHashMap<>();

    final Map<Integer, Long> start = new LinkedHashMap<>();
    final IntStream.Builder ranks = IntStream.builder();
    final List<Breakdown.Term<Integer>> costs = new ArrayList<>();
    long scale = 1;
    private final Map<Long, Integer> constants = new HashMap<>();

    @Nullable
    WideSums given;

    private int line;

    /** Starts with {@link Rule#FALSE} and {@link Rule#TRUE}. */
    public FlatBuilder() {
        constant(0);
        constant(1);
    }

    /** Says which line the next rules and refusals belong to. */
    public void at(int newLine) {
        Limits.requireUninterrupted();
        line = newLine;
    }

    public int line() {
        return line;
    }

    public Refusal malformed(String message) {
        return Refusal.malformed(line, message);
    }

    public Refusal unsupported(String what) {
        return Refusal.unsupported(line, what + " is not supported; state it another way");
    }

    /** Refuses lists that belong together and differ in length. */
    public void requireSameLength(int first, int... others) {
        for (int other : others) {
            if (other != first) {
                throw malformed("lists of " + first + " and " + other + " items must be equally long");
            }
        }
    }

    /** Returns a number that a rule keeps in an {@code int}. */
    public int small(long value) {
        if (!Domain.SEARCHED.contains(value)) {
            throw outOfRange(line, "the number " + value);
        }
        return (int) value;
    }

    public int[] small(long[] values) {
        int[] small = new int[values.length];
        Arrays.setAll(small, i -> small(values[i]));
        return small;
    }

    static Refusal outOfRange(int line, String what) {
        return Refusal.unsupported(line, what + " is past the limit of ±" + Domain.LIMIT + "; scale the model down");
    }

    /** Refuses at once a declaration or decomposition that is about to make too many variables. */
    public void expectVariables(double count) {
        Limits.require(line, names.size() + count, Limits.VARIABLES, "variables");
        memory.require(line, count * Memory.PER_VARIABLE);
    }

    public int variable(String name, Domain domain) {
        Limits.require(line, names.size() + 1, Limits.VARIABLES, "variables");
        memory.take(line, Memory.PER_VARIABLE);
        names.add(name);
        if (domain.isEmpty()) {
            fail();
        }
        return domains.add(domain.isEmpty() ? Domain.of(0) : domain);
    }

    /** Returns a new variable that the file has no name for. */
    public int auxiliary(Domain domain) {
        return variable("#" + names.size(), domain);
    }

    public int constant(long value) {
        if (value <= -Domain.INFINITE || value >= Domain.INFINITE) {
            throw outOfRange(line, "the number " + value);
        }
        return constants.computeIfAbsent(value, unused -> variable(Long.toString(value), Domain.of(value)));
    }

    public int[] constants(long[] values) {
        return Arrays.stream(values).mapToInt(this::constant).toArray();
    }

    public Domain domain(int variable) {
        return domains.get(variable);
    }

    /** The values that at least one of the variables can take. */
    public Domain union(int[] variables) {
        return Domain.union(Arrays.stream(variables).mapToObj(this::domain).toList());
    }

    public boolean isFixed(int variable) {
        return domain(variable).isFixed();
    }

    public void restrict(int variable, Domain to) {
        Limits.requireUninterrupted();
        if (!domains.restrict(variable, to)) {
            fail();
        }
    }

    public void restrict(int[] variables, Domain to) {
        Arrays.stream(variables).forEach(variable -> restrict(variable, to));
    }

    /** Notes the value that a variable has in the file's warm start. */
    public void start(int variable, long value) {
        start.putIfAbsent(variable, value);
    }

    /** Notes the next of several objectives, which the one objective is a weighted sum of. */
    public void rank(int variable) {
        ranks.add(variable);
    }

    /** Notes a named cost, which is a part of the objective. */
    public void cost(String name, long weight, int count) {
        costs.add(new Breakdown.Term<>(name, weight, count));
    }

    /** Notes what the file's objective has been multiplied by. */
    public void scale(long factor) {
        scale = factor;
    }

    /** Tells whether a variable is a number that is past the searched range. */
    boolean isLargeConstant(int variable) {
        return isFixed(variable) && !domain(variable).isWithin(Domain.SEARCHED);
    }

    /** Tells whether a row of a table is to be left out, as it has a large number that its variable cannot take. */
    public boolean rulesOut(int variable, long value) {
        return !Domain.SEARCHED.contains(value) && !domain(variable).contains(value);
    }

    /** States that there is no solution. */
    public void fail() {
        add(Clause.EMPTY);
    }

    public void add(Rule rule) {
        Limits.require(line, statements.size() + 1, Limits.RULES, "constraints");
        memory.take(line, Memory.PER_RULE + (double) Integer.BYTES * rule.scope().length);
        statements.add(new FlatModel.Statement(rule, line));
    }

    /** Returns a new variable that some rules define, within the bounds that they give it. */
    public int define(Domain domain, IntConsumer rules) {
        int defined = auxiliary(domain);
        int from = statements.size();
        rules.accept(defined);
        for (int i = from; i < statements.size(); i++) {
            statements.get(i).rule().tighten(domains);
        }
        return defined;
    }

    /**
     * States something, unless that is refused or needs a value past the searched range, and tells which. Rules are taken
     * back. Narrowed domains are not, so they must follow from what is to be stated.
     */
    public boolean attempt(Runnable statement) {
        int rules = statements.size();
        int variables = names.size();
        try {
            statement.run();
            for (int pass = 0; pass < 2 && isAnyTooWide(variables); pass++) {
                statements
                        .subList(rules, statements.size())
                        .forEach(stated -> stated.rule().tighten(domains));
            }
            if (!isAnyTooWide(variables)) {
                return true;
            }
        } catch (Refusal | ArithmeticException refused) {
            Limits.requireUninterrupted();
        }
        statements.subList(rules, statements.size()).clear();
        return false;
    }

    private boolean isAnyTooWide(int from) {
        return IntStream.range(from, names.size())
                .anyMatch(v -> names.get(v).startsWith("#") && !domain(v).isWithin(Domain.SEARCHED));
    }

    /** Returns an objective that is given in digits already: {@code unit × high + sign × low}. */
    public int inDigits(int high, int low, long unit, int sign) {
        int objective = auxiliary(Domain.ALL);
        given = new WideSums(List.of(new WideSums.Digits(objective, high, low, unit, sign)), List.of());
        return objective;
    }

    /** Returns a new Boolean that some rules define. */
    public int truthOf(IntConsumer rules) {
        int truth = auxiliary(Domain.BOOLEAN);
        rules.accept(truth);
        return truth;
    }
}
