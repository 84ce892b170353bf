package org.antcp.engine.network.build;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.antcp.engine.flat.Phase;
import org.antcp.engine.network.Cost;
import org.antcp.engine.network.NetworkModel;
import org.antcp.engine.network.store.Store;
import org.antcp.engine.presolve.Disjunctions;
import org.antcp.engine.presolve.Form;
import org.antcp.engine.presolve.Polarity;
import org.antcp.engine.presolve.Presolved;
import org.antcp.engine.rule.Absolute;
import org.antcp.engine.rule.AllDifferent;
import org.antcp.engine.rule.Among;
import org.antcp.engine.rule.Automaton;
import org.antcp.engine.rule.BinPacking;
import org.antcp.engine.rule.Cardinality;
import org.antcp.engine.rule.Circuit;
import org.antcp.engine.rule.Clause;
import org.antcp.engine.rule.ConstantLookup;
import org.antcp.engine.rule.Count;
import org.antcp.engine.rule.Cumulative;
import org.antcp.engine.rule.DistinctValues;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Extremum;
import org.antcp.engine.rule.Implied;
import org.antcp.engine.rule.Inverse;
import org.antcp.engine.rule.Lex;
import org.antcp.engine.rule.Linear;
import org.antcp.engine.rule.Lookup;
import org.antcp.engine.rule.Member;
import org.antcp.engine.rule.Opaque;
import org.antcp.engine.rule.Product;
import org.antcp.engine.rule.Rectangles;
import org.antcp.engine.rule.Regular;
import org.antcp.engine.rule.Relation;
import org.antcp.engine.rule.Rule;
import org.antcp.engine.rule.Table;
import org.antcp.engine.rule.TaskOrder;

/** States each kind of rule in a network. */
public final class Translation implements Rule.Visitor {
    private static final Domain UNUSED = Domain.of(0);

    private final NetworkBuilder to;
    private final Presolved model;
    private final IdentityHashMap<Automaton, Map<Integer, int[][]>> steps = new IdentityHashMap<>();

    private Translation(Presolved model, Runnable poll) {
        this.model = model;
        List<Domain> domains = IntStream.range(0, model.flat().names().size())
                .mapToObj(v ->
                        model.owner(v) == v && model.domain(v).isWithin(Domain.SEARCHED) ? model.domain(v) : UNUSED)
                .toList();
        to = new NetworkBuilder(domains, poll);
    }

    /**
     * States a model as a network, whose first variables are the model's own.
     *
     * @param plan the search to follow, among others
     * @param poll is run often, and may throw to abandon the work
     * @throws NoNetwork if it is too large
     */
    public static NetworkModel of(Presolved model, int[] decisions, List<Phase> plan, Runnable poll) {
        Translation translation = new Translation(model, poll);
        for (Rule rule : model.rules()) {
            poll.run();
            rule.accept(translation);
        }
        Selections.state(model, translation.to.clauses);
        for (Disjunctions.Machine machine : Disjunctions.machines(model)) {
            translation.to.resources.strengthen(translation.terms(machine.starts()), machine.lengths());
        }
        Form cost = model.structure().searchedCost();
        return translation.to.build(
                translation.terms(decisions),
                new Cost(
                        2 * cost.variables()[0] + (cost.factors()[0] < 0 ? 1 : 0),
                        2 * cost.variables()[1],
                        Math.abs(cost.factors()[0])),
                plan.stream()
                        .map(phase -> new Phase(translation.terms(phase.variables()), phase.order(), phase.values()))
                        .toList());
    }

    private int term(int variable) {
        return 2 * model.owner(variable);
    }

    private int[] terms(int[] variables) {
        int[] terms = new int[variables.length];
        Arrays.setAll(terms, i -> term(variables[i]));
        return terms;
    }

    @Override
    public void visit(Linear rule) {
        Terms sum = to.sum().addConstant(-rule.bound());
        for (int i = 0; i < rule.variables().length; i++) {
            sum.add(rule.coefficients()[i], term(rule.variables()[i]));
        }
        int truth = term(rule.truth());
        int halves = model.polarity().of(rule);
        if (halves != Polarity.BOTH) {
            boolean holds = halves == Polarity.TRUE;
            to.comparisons.implies(
                    holds ? truth : truth ^ 1,
                    sum,
                    holds ? rule.relation() : rule.relation().negated());
        } else if (rule.relation() == Relation.LE) {
            to.comparisons.isAtMostZero(truth, sum);
        } else {
            to.comparisons.isZero(truth ^ (rule.relation() == Relation.EQ ? 0 : 1), sum);
        }
    }

    @Override
    public void visit(Clause rule) {
        int[] negative = terms(rule.negative());
        Arrays.setAll(negative, i -> negative[i] ^ 1);
        int any = term(rule.truth()) ^ (rule.negated() ? 1 : 0);
        int[] literals = Rule.join(terms(rule.positive()), negative);
        int halves = model.polarity().of(rule);
        if (halves == Polarity.BOTH) {
            to.clauses.isAny(any, literals);
            return;
        }
        if ((halves == Polarity.TRUE) != rule.negated()) {
            to.clauses.any(Rule.join(literals, any ^ 1));
        } else {
            Arrays.stream(literals).forEach(literal -> to.clauses.any(literal ^ 1, any));
        }
        to.definitions.add(any, literals);
    }

    @Override
    public void visit(Member rule) {
        to.comparisons.member(term(rule.truth()), term(rule.variable()), rule.set());
    }

    @Override
    public void visit(Absolute rule) {
        to.functions.absolute(term(rule.magnitude()), term(rule.x()));
    }

    @Override
    public void visit(Product rule) {
        to.functions.product(term(rule.product()), term(rule.x()), term(rule.y()));
    }

    @Override
    public void visit(Extremum rule) {
        to.functions.extremum(rule.largest(), term(rule.extremum()), terms(rule.variables()));
    }

    @Override
    public void visit(ConstantLookup rule) {
        to.functions.lookup(term(rule.entry()), rule.values(), term(rule.index()), rule.first());
    }

    @Override
    public void visit(Lookup rule) {
        to.functions.element(term(rule.entry()), terms(rule.entries()), term(rule.index()), rule.first());
    }

    @Override
    public void visit(Count rule) {
        to.counts.count(term(rule.count()), terms(rule.variables()), term(rule.value()));
    }

    @Override
    public void visit(Among rule) {
        to.counts.among(term(rule.count()), terms(rule.variables()), rule.set());
    }

    @Override
    public void visit(Cardinality rule) {
        to.counts.cardinality(terms(rule.variables()), rule.cover(), terms(rule.counts()));
    }

    @Override
    public void visit(DistinctValues rule) {
        to.comparisons.isZero(
                Store.TRUE, to.counts.distinctValues(terms(rule.variables())).add(-1, term(rule.count())));
    }

    @Override
    public void visit(BinPacking rule) {
        to.counts.binPacking(terms(rule.bins()), rule.sizes(), terms(rule.loads()), rule.first());
    }

    @Override
    public void visit(AllDifferent rule) {
        long[] exceptions = Arrays.stream(rule.exceptions()).asLongStream().toArray();
        to.permutations.allDifferent(terms(rule.variables()), Domain.of(exceptions));
    }

    @Override
    public void visit(Circuit rule) {
        to.permutations.circuit(terms(rule.successors()), rule.first(), term(rule.length()));
    }

    @Override
    public void visit(Inverse rule) {
        to.permutations.inverse(terms(rule.f()), rule.firstF(), terms(rule.g()), rule.firstG());
    }

    @Override
    public void visit(Lex rule) {
        to.comparisons.lex(terms(rule.lower()), terms(rule.higher()), rule.strict());
    }

    @Override
    public void visit(TaskOrder rule) {
        int firstLength = to.variables.constant(rule.firstLength());
        int secondLength = to.variables.constant(rule.secondLength());
        to.resources.order(term(rule.inOrder()), term(rule.first()), firstLength, term(rule.second()), secondLength);
    }

    @Override
    public void visit(Cumulative rule) {
        to.resources.cumulative(
                terms(rule.starts()),
                terms(rule.lengths()),
                terms(rule.heights()),
                Arrays.stream(rule.heights()).mapToLong(this::leastAboveZero).toArray(),
                term(rule.capacity()));
    }

    /** The height of an optional task is mostly a multiple of its presence. */
    private long leastAboveZero(int height) {
        Domain positive = model.domain(height).intersect(Relation.GT.to(0));
        Form form = model.structure().affine(height);
        return positive.isEmpty()
                ? Domain.LIMIT
                : Math.max(positive.min(), form.constant() == 0 ? Math.abs(form.factors()[0]) : 1);
    }

    @Override
    public void visit(Rectangles rule) {
        to.resources.rectangles(terms(rule.x()), terms(rule.y()), terms(rule.widths()), terms(rule.heights()));
    }

    @Override
    public void visit(Table rule) {
        if (rule.allowed()) {
            to.relations.allow(terms(rule.variables()), rule.rows());
        } else {
            to.relations.forbid(terms(rule.variables()), rule.rows());
        }
    }

    @Override
    public void visit(Regular rule) {
        Automaton automaton = rule.automaton();
        Map<Integer, int[][]> byOffset = steps.computeIfAbsent(automaton, unused -> new HashMap<>());
        to.relations.automaton(
                terms(rule.variables()),
                position -> byOffset.computeIfAbsent(rule.offsets()[position], automaton::transitions),
                0,
                automaton::isAccepting);
    }

    /** A later rule enforces it, unless there was nothing left to enforce. */
    @Override
    public void visit(Implied rule) {
        int[] terms = terms(rule.variables());
        if (Arrays.stream(terms).allMatch(to.variables::isFixed)
                && !rule.condition()
                        .test(Arrays.stream(terms).mapToLong(to.variables::low).toArray())) {
            to.clauses.any();
        }
    }

    @Override
    public void visit(Opaque rule) {
        to.relations.ask(terms(rule.variables()), rule.oracle());
    }
}
