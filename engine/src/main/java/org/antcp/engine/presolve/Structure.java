package org.antcp.engine.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.antcp.engine.flat.FlatModel;
import org.antcp.engine.flat.WideSums;
import org.antcp.engine.rule.AllDifferent;
import org.antcp.engine.rule.Circuit;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Domains;
import org.antcp.engine.rule.Inverse;
import org.antcp.engine.rule.Linear;
import org.antcp.engine.rule.Rule;
import org.jspecify.annotations.Nullable;

/** What a model is made of, however it was written. Its variables are owners: see {@link Presolved#owner}. */
public final class Structure {
    /** A variable, and the rule that computes it from others. One rule may compute several. */
    public record Definition(int variable, Rule rule) {}

    private final List<Rule> rules;
    private final Domains domains;
    private final IntUnaryOperator owners;
    private final Form searchedCost;
    private final List<Definition> definitions = new ArrayList<>();
    private final List<Accumulation> lookedUp;
    private final List<Accumulation> accumulations;
    private final @Nullable Rule[] definers;

    Structure(List<Rule> rules, Domains domains, IntUnaryOperator owners, int[] decisions, FlatModel flat) {
        this.rules = rules;
        this.domains = domains;
        this.owners = owners;
        WideSums.Digits objective = flat.objectiveDigits();
        searchedCost = new Form(
                new int[] {owners.applyAsInt(objective.high()), owners.applyAsInt(objective.low())},
                new long[] {flat.goal().convert(objective.unit()), 1},
                0);
        int[] lows = flat.wide().digits().stream()
                .mapToInt(digits -> owners.applyAsInt(digits.low()))
                .toArray();
        definers = new Rule[domains.size()];
        define(new Closure(rules, domains, owners, lows).define(arrangements(), decisions, new int[0]));
        lookedUp = all(Circuit.class).stream()
                .flatMap(circuit -> Accumulation.along(circuit, this, owners).stream())
                .toList();
        accumulations = lookedUp.stream()
                .filter(one -> one.isUndefined(this, domains, owners))
                .toList();
        int[] cells = accumulations.stream()
                .flatMapToInt(one -> Arrays.stream(one.open(domains)))
                .toArray();
        if (Arrays.stream(cells).anyMatch(cell -> definers[cell] != null)) {
            define(new Closure(rules, domains, owners, lows).define(arrangements(), decisions, cells));
        }
    }

    private void define(List<Definition> all) {
        definitions.clear();
        definitions.addAll(all);
        Arrays.fill(definers, null);
        all.forEach(definition -> definers[definition.variable()] = definition.rule());
    }

    /** Returns all arrays in which the successors of a circuit are looked up. */
    public List<Accumulation> lookedUp() {
        return lookedUp;
    }

    /** Returns the loads and times along circuits whose cells have no definition. */
    public List<Accumulation> accumulations() {
        return accumulations;
    }

    /**
     * Returns the definitions, each after those that it uses. The entries of a look-up are the exception, so a load or a
     * time can be defined along a route.
     */
    public List<Definition> definitions() {
        return definitions;
    }

    /** Returns the rule that defines an owner, if one does. */
    public @Nullable Rule definer(int variable) {
        return definers[variable];
    }

    /** Returns the rules of one kind, such as the circuits or the resources. */
    public <R extends Rule> List<R> all(Class<R> kind) {
        return rules.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Returns the rules by which variables all differ: the circuits first, and else the longest. */
    public List<Rule> arrangements() {
        return Stream.of(
                        all(Circuit.class).stream(),
                        all(Inverse.class).stream(),
                        all(AllDifferent.class).stream()
                                .filter(rule -> rule.exceptions().length == 0)
                                .sorted(Comparator.comparingInt(rule -> -rule.variables().length)))
                .<Rule>flatMap(some -> some)
                .toList();
    }

    /** Returns the variables that differ in one of the {@link #arrangements}. */
    public static int[] arranged(Rule rule) {
        return rule instanceof Circuit circuit
                ? circuit.successors()
                : rule instanceof Inverse inverse ? inverse.f() : rule.scope();
    }

    /** Returns a rule's sum less its bound. */
    public Form form(Linear rule) {
        return Form.of(rule, domains, owners);
    }

    /** Returns a variable as a multiple of one that is not itself such a multiple, plus a constant. */
    public Form affine(int variable) {
        int root = owners.applyAsInt(variable);
        long factor = 1;
        long constant = 0;
        while (definers[root] instanceof Linear sum && sum.isEquation() && sum.variables().length <= 4) {
            Form form = form(sum);
            if (form.variables().length != 2 || Math.abs(form.factor(root)) != 1) {
                break;
            }
            Form solved = form.solvedFor(root);
            constant += factor * solved.constant();
            factor *= solved.factors()[0];
            root = solved.variables()[0];
        }
        return new Form(new int[] {root}, new long[] {factor}, constant);
    }

    /** Returns the cost, which is to be minimised, in the one or two variables that a search has for it. */
    public Form searchedCost() {
        return searchedCost;
    }

    /** Returns the cost as a sum in which sums are opened, so that a wide one has no digits left. */
    public Form cost() {
        Map<Integer, Long> terms = new TreeMap<>();
        long constant = add(searchedCost, 1, terms);
        for (int i = definitions.size() - 1; i >= 0; i--) {
            long weight = terms.getOrDefault(definitions.get(i).variable(), 0L);
            if (weight != 0 && definitions.get(i).rule() instanceof Linear sum && sum.isEquation()) {
                Form zero = form(sum);
                long factor = zero.factor(definitions.get(i).variable());
                constant += weight % factor == 0 ? add(zero, -weight / factor, terms) : 0;
            }
        }
        return Form.of(terms, constant);
    }

    /** Adds a multiple of a sum's open terms to others, and returns that of the rest. */
    private long add(Form sum, long times, Map<Integer, Long> terms) {
        long rest = sum.constant();
        for (int i = 0; i < sum.variables().length; i++) {
            Domain domain = domains.get(sum.variables()[i]);
            if (domain.isFixed()) {
                rest += sum.factors()[i] * domain.min();
            } else {
                terms.merge(sum.variables()[i], times * sum.factors()[i], Long::sum);
            }
        }
        return times * rest;
    }
}
