package org.antcp.engine.recode;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antcp.engine.flat.FlatModel;
import org.antcp.engine.flat.Goal;
import org.antcp.engine.presolve.Form;
import org.antcp.engine.presolve.Merged;
import org.antcp.engine.presolve.Presolved;
import org.antcp.engine.presolve.Structure;
import org.antcp.engine.rule.ConstantLookup;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Linear;
import org.antcp.engine.rule.Member;
import org.antcp.engine.rule.Relation;
import org.antcp.engine.rule.Rule;
import org.antcp.engine.rule.Table;

/** Changes to a presolved model: new variables and rules, and rules that are dropped. */
final class Edit {
    final Presolved model;
    final Structure structure;
    final List<Consumer<long[]>> encoders;

    private Goal goal;
    private int objective;
    private final List<Domain> domains = new ArrayList<>();
    private final List<Rule> added = new ArrayList<>();
    private final Set<Rule> dropped = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<Integer> abandoned = new ArrayDeque<>();
    private final IntStream.Builder inputs = IntStream.builder();

    Edit(Presolved model, List<Consumer<long[]>> encoders) {
        this.model = model;
        this.encoders = encoders;
        structure = model.structure();
        goal = model.flat().goal();
        objective = model.flat().objective();
        IntStream.range(0, model.flat().names().size()).forEach(variable -> domains.add(model.domain(variable)));
    }

    int variable(Domain domain) {
        domains.add(domain);
        return domains.size() - 1;
    }

    /** Returns a new variable that moves are to set. */
    int input(Domain domain) {
        inputs.add(domains.size());
        return variable(domain);
    }

    void add(Rule rule) {
        added.add(rule);
    }

    void drop(Rule rule) {
        dropped.add(rule);
    }

    boolean isDropped(Rule rule) {
        return dropped.contains(rule);
    }

    /** Drops a variable's definition if no rule needs it in the end, and so on for what that rests on. */
    void abandon(int variable) {
        abandoned.add(model.owner(variable));
    }

    /** Returns a new variable that is looked up in a table, by an index from 0. */
    int lookup(int index, int[] table) {
        int entry = variable(span(table));
        lookup(index, table, entry);
        return entry;
    }

    void lookup(int index, int[] table, int entry) {
        add(new ConstantLookup(index, 0, table, span(table), entry));
    }

    private static Domain span(int[] table) {
        IntSummaryStatistics ends = Arrays.stream(table).summaryStatistics();
        return Domain.range(ends.getMin(), ends.getMax());
    }

    /** States how a sum compares with 0. */
    void compare(Form sum, Relation relation, int truth) {
        // A rule's sum has two or more terms.
        Form longer =
                sum.variables().length > 1 ? sum : sum.plus(1, Form.of(Map.of(Rule.FALSE, 1L, Rule.TRUE, 1L), -1));
        add(new Linear(
                Arrays.stream(longer.factors()).mapToInt(Math::toIntExact).toArray(),
                longer.variables(),
                relation,
                -longer.constant(),
                truth));
    }

    /** Returns a new variable that equals a sum. */
    int total(Form sum) {
        if (sum.variables().length == 0) {
            return variable(Domain.of(sum.constant()));
        }
        int total = variable(Domain.SEARCHED);
        compare(sum.plus(1, Form.of(Map.of(total, -1L), 0)), Relation.EQ, Rule.TRUE);
        return total;
    }

    /** States the cost anew. */
    void minimise(Form cost) {
        abandon(objective);
        goal = Goal.MINIMISE;
        objective = total(cost);
    }

    boolean hasChanged() {
        return !added.isEmpty();
    }

    Presolved finish() {
        FlatModel flat = model.flat();
        int named = flat.names().size();
        int[] uses = new int[domains.size()];
        rules().flatMapToInt(rule -> Arrays.stream(rule.scope()))
                .filter(v -> v < named)
                .forEach(v -> uses[model.owner(v)]++);
        uses[objective < named ? model.owner(objective) : objective]++;
        while (!abandoned.isEmpty()) {
            int variable = abandoned.poll();
            Rule definer = structure.definer(variable);
            if (definer != null && uses[variable] == 1 && isFunction(definer) && dropped.add(definer)) {
                Arrays.stream(definer.scope()).forEach(operand -> uses[model.owner(operand)]--);
                Arrays.stream(definer.scope()).forEach(this::abandon);
            }
        }
        Stream<Rule> aliases = IntStream.range(0, named)
                .filter(v -> model.owner(v) != v)
                .mapToObj(v -> new Linear(new int[] {1, -1}, new int[] {v, model.owner(v)}, Relation.EQ, 0, Rule.TRUE));
        FlatModel recoded = new FlatModel(
                Collections.nCopies(domains.size(), ""),
                domains,
                Stream.concat(aliases, rules())
                        .map(rule -> new FlatModel.Statement(rule, 0))
                        .toList(),
                goal,
                objective,
                new int[0],
                flat.costs(),
                flat.scale(),
                flat.wide(),
                Map.of(),
                List.of(),
                new int[0],
                List.of());
        IntStream.range(0, named)
                .filter(v -> model.owner(v) == v && structure.definer(v) == null && uses[v] > 0)
                .forEach(inputs);
        int[] decisions = inputs.build().toArray();
        return new Presolved(new Merged(recoded, decisions), decisions, () -> {});
    }

    /** Other rules that define a variable say more than that. */
    private boolean isFunction(Rule rule) {
        return rule instanceof Linear
                || rule instanceof ConstantLookup
                || rule instanceof Member
                || rule instanceof Table;
    }

    private Stream<Rule> rules() {
        return Stream.concat(added.stream(), model.rules().stream().filter(rule -> !dropped.contains(rule)));
    }
}
