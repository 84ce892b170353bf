package org.antcp.engine.daemon.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.antcp.engine.presolve.Form;
import org.antcp.engine.presolve.Presolved;
import org.antcp.engine.presolve.Structure;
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

/** States each kind of rule in a sketch: as the definition of its result, or else as slots that must stay within bounds. */
final class Drafting implements Rule.Visitor {
    /** The most values that are tallied for one rule, and cells that a table is spread over. */
    private static final int MOST_CELLS = 1 << 16;

    /** Those of all rules together. */
    private static final long ALL_CELLS = 1 << 23;

    private final Sketch to;
    private final Presolved model;
    private final Structure structure;
    private final Set<Rule> kept;
    private final Map<List<Object>, int[]> spread = new HashMap<>();
    private final IdentityHashMap<Automaton, Optional<Word.Steps>> automata = new IdentityHashMap<>();
    private final BitSet defined = new BitSet();

    /** Results that their rule does not define, each with the slot that it must equal. */
    private final List<int[]> copies = new ArrayList<>();

    private long cells;

    /** {@code kept} are the rules by which variables differ that no move will break. */
    Drafting(Sketch to, Presolved model, Set<Rule> kept) {
        this.to = to;
        this.model = model;
        this.kept = kept;
        structure = model.structure();
    }

    void state(Rule rule) {
        rule.accept(this);
        copies.forEach(pair -> to.difference(to.slot(0, 0), pair[0], pair[1]));
        copies.clear();
    }

    private int slot(int variable) {
        return model.owner(variable);
    }

    private int[] slots(int[] variables) {
        return Arrays.stream(variables).map(model::owner).toArray();
    }

    /** Returns the slot into which a rule computes one of its results. */
    @SuppressWarnings("ReferenceEquality")
    private int out(Rule rule, int result) {
        Domain domain = model.domain(result);
        if (structure.definer(slot(result)) == rule && !defined.get(slot(result))) {
            defined.set(slot(result));
            return slot(result);
        } else if (domain.isFixed()) {
            return to.slot(domain.min(), domain.min());
        }
        int own = to.free();
        copies.add(new int[] {own, slot(result)});
        return own;
    }

    /** States that a Boolean tells whether a sum is in a set: a range, or all but one value. */
    private void compare(Rule rule, int truth, Form sum, Domain set) {
        Domain known = model.domain(truth);
        if (!known.isFixed()) {
            to.test(out(rule, truth), to.sum(to.free(), sum), set);
            return;
        }
        Domain wanted = known.min() == 1 ? set : set.complement();
        int slot = to.sum(to.slot(wanted.min(), wanted.max()), sum);
        if (wanted.ranges() > 1) {
            to.slots.get(slot).hole = wanted.complement().min();
            to.slots.get(slot).grain = 1;
        }
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public void visit(Linear rule) {
        Form form = structure.form(rule);
        int solved = !rule.isEquation()
                ? Rule.NONE
                : Arrays.stream(form.variables())
                        .filter(v -> structure.definer(v) == rule)
                        .findAny()
                        .orElse(Rule.NONE);
        if (solved == Rule.NONE) {
            compare(rule, rule.truth(), form, rule.relation().to(0));
        } else if (Math.abs(form.factor(solved)) == 1 && lowDigits(form) == Rule.NONE) {
            to.sum(solved, form.solvedFor(solved));
        } else {
            digits(form, solved, lowDigits(form));
        }
    }

    private int lowDigits(Form form) {
        return model.flat().wide().digits().stream()
                .mapToInt(own -> slot(own.low()))
                .filter(low -> form.factor(low) != 0)
                .findAny()
                .orElse(Rule.NONE);
    }

    /** Solves {@code low + factor · high = rest}, where low is from 0 to below the factor's magnitude. */
    private void digits(Form equation, int high, int low) {
        long factor = equation.factor(high) * equation.factor(low);
        int rest = to.sum(to.free(), equation.solvedFor(low).without(high, 1));
        Node quotient = to.add(
                new Node(Node.Kind.QUOTIENT, to.free(), rest), -(double) Domain.INFINITE, (double) Domain.INFINITE);
        quotient.constant = Math.abs(factor);
        to.sum(high, 0, new int[] {quotient.out}, Long.signum(factor));
        boolean first = to.slots.get(low).source == null;
        int own = to.sum(first ? low : to.free(), 0, new int[] {rest, quotient.out}, 1, -Math.abs(factor));
        if (!first) {
            copies.add(new int[] {own, low});
        }
    }

    @Override
    public void visit(Clause rule) {
        int[] operands = slots(Rule.join(rule.positive(), rule.negative()));
        long[] signs = IntStream.range(0, operands.length)
                .mapToLong(i -> i < rule.positive().length ? 1 : -1)
                .toArray();
        compare(
                rule,
                rule.truth(),
                new Form(operands, signs, rule.negative().length),
                rule.negated() ? Relation.LE.to(0) : Relation.GE.to(1));
    }

    @Override
    public void visit(Member rule) {
        to.test(out(rule, rule.truth()), slot(rule.variable()), rule.set());
    }

    @Override
    public void visit(Absolute rule) {
        int negated = to.sum(to.free(), 0, new int[] {slot(rule.x())}, -1);
        int magnitude = to.extremum(out(rule, rule.magnitude()), true, slot(rule.x()), negated);
        to.slots.get(magnitude).least = Math.max(0, to.slots.get(magnitude).least);
    }

    @Override
    public void visit(Product rule) {
        int x = slot(rule.x());
        int y = slot(rule.y());
        DoubleSummaryStatistics corners = LongStream.of(to.low(x), to.high(x))
                .flatMap(a -> LongStream.of(a * to.low(y), a * to.high(y)))
                .asDoubleStream()
                .summaryStatistics();
        to.add(new Node(Node.Kind.PRODUCT, out(rule, rule.product()), x, y), corners.getMin(), corners.getMax());
    }

    @Override
    public void visit(Extremum rule) {
        to.extremum(out(rule, rule.extremum()), rule.largest(), slots(rule.variables()));
    }

    private Form index(int variable, int first) {
        Form affine = structure.affine(variable);
        return new Form(affine.variables(), affine.factors(), affine.constant() - first);
    }

    @Override
    public void visit(ConstantLookup rule) {
        Domain places = model.domain(rule.index());
        LongSummaryStatistics reached = places.size() > MOST_CELLS
                ? LongStream.of(-Domain.INFINITE, Domain.INFINITE).summaryStatistics()
                : places.values()
                        .map(at -> rule.values()[(int) (at - rule.first())])
                        .summaryStatistics();
        to.table(
                out(rule, rule.entry()),
                rule.values(),
                Domain.range(reached.getMin(), reached.getMax()),
                index(rule.index(), rule.first()));
    }

    /** Entries may rest on the result itself, so its range is always checked. */
    @Override
    public void visit(Lookup rule) {
        Form index = index(rule.index(), rule.first());
        Node node = new Node(
                Node.Kind.ELEMENT, out(rule, rule.entry()), Rule.join(slots(rule.entries()), index.variables()));
        LongSummaryStatistics ends = Arrays.stream(rule.entries())
                .mapToObj(model::domain)
                .flatMapToLong(one -> LongStream.of(one.min(), one.max()))
                .summaryStatistics();
        boolean ahead = Arrays.stream(node.operands)
                .anyMatch(entry -> structure.definer(entry) != null && to.slots.get(entry).source == null);
        to.add(node, (double) ends.getMin() - (ahead ? 1 : 0), (double) ends.getMax() + (ahead ? 1 : 0));
        node.factors = index.factors();
        node.constant = index.constant();
        to.slots.get(node.out).grain = Math.max(1, (double) (ends.getMax() - ends.getMin()) / 16);
    }

    /** Tallies some variables, if their values are few enough, and tells whether it did. */
    private boolean tally(int[] variables, IntToLongFunction amounts, LongToIntFunction target) {
        long first = Arrays.stream(variables)
                .mapToLong(v -> model.domain(v).min())
                .min()
                .orElseThrow();
        long last = Arrays.stream(variables)
                .mapToLong(v -> model.domain(v).max())
                .max()
                .orElseThrow();
        if (last - first >= MOST_CELLS || cells + last - first > ALL_CELLS) {
            return false;
        }
        cells += last - first;
        to.tally(
                slots(variables),
                amounts,
                first,
                LongStream.rangeClosed(first, last).mapToInt(target).toArray());
        return true;
    }

    private void total(int out, IntStream operands) {
        int[] all = operands.toArray();
        to.sum(out, 0, all, LongStream.generate(() -> 1).limit(all.length).toArray());
    }

    private void count(int[] variables, Domain set, int out) {
        boolean reached = Arrays.stream(variables)
                .anyMatch(v -> !model.domain(v).intersect(set).isEmpty());
        if (!reached || !tally(variables, i -> 1, value -> set.contains(value) ? out : Graph.NONE)) {
            total(out, Arrays.stream(variables).map(v -> to.test(to.free(), slot(v), set)));
        }
    }

    /** Tallies into one slot for each of some values. */
    private void tallyEach(int[] variables, IntToLongFunction amounts, int[] values, int[] outs) {
        Map<Long, Integer> targets = new HashMap<>();
        IntStream.range(0, values.length).forEach(i -> targets.put((long) values[i], outs[i]));
        tally(variables, amounts, value -> targets.getOrDefault(value, Graph.NONE));
        for (int i = 0; i < values.length; i++) {
            Domain value = Domain.of(values[i]);
            if (to.slots.get(outs[i]).source == null) {
                int[] tests = Arrays.stream(variables)
                        .map(v -> to.test(to.free(), slot(v), value))
                        .toArray();
                to.sum(
                        outs[i],
                        0,
                        tests,
                        IntStream.range(0, tests.length).mapToLong(amounts).toArray());
            }
        }
    }

    private int[] outs(Rule rule, int[] results) {
        return Arrays.stream(results).map(result -> out(rule, result)).toArray();
    }

    @Override
    public void visit(Count rule) {
        if (model.domain(rule.value()).isFixed()) {
            count(rule.variables(), model.domain(rule.value()), out(rule, rule.count()));
        } else {
            total(
                    out(rule, rule.count()),
                    Arrays.stream(rule.variables())
                            .map(v -> to.test(
                                    to.free(), to.difference(to.free(), slot(v), slot(rule.value())), Domain.of(0))));
        }
    }

    @Override
    public void visit(Among rule) {
        count(rule.variables(), rule.set(), out(rule, rule.count()));
    }

    @Override
    public void visit(Cardinality rule) {
        tallyEach(rule.variables(), i -> 1, rule.cover(), outs(rule, rule.counts()));
    }

    @Override
    public void visit(BinPacking rule) {
        int[] bins = IntStream.range(rule.first(), rule.first() + rule.loads().length)
                .toArray();
        tallyEach(rule.bins(), i -> rule.sizes()[i], bins, outs(rule, rule.loads()));
    }

    @Override
    public void visit(DistinctValues rule) {
        int[] values = Domain.union(
                        Arrays.stream(rule.variables()).mapToObj(model::domain).toList())
                .values()
                .mapToInt(Math::toIntExact)
                .toArray();
        int[] counts = Arrays.stream(values).map(value -> to.free()).toArray();
        tallyEach(rule.variables(), i -> 1, values, counts);
        total(
                out(rule, rule.count()),
                Arrays.stream(counts).map(count -> to.test(to.free(), count, Relation.GT.to(0))));
    }

    private void differ(Rule rule, int[] variables, int... exceptions) {
        if (!kept.contains(rule)
                && !tally(
                        variables,
                        i -> 1,
                        value -> Arrays.stream(exceptions).anyMatch(free -> free == value)
                                ? Graph.NONE
                                : to.slot(0, 1))) {
            ask(new AllDifferent(variables, exceptions));
        }
    }

    @Override
    public void visit(AllDifferent rule) {
        differ(rule, rule.variables(), rule.exceptions());
    }

    @Override
    public void visit(Circuit rule) {
        int[] next = rule.successors();
        if (!kept.contains(rule) || model.domain(rule.length()).min() < next.length) {
            total(
                    out(rule, rule.length()),
                    IntStream.range(0, next.length)
                            .map(i -> to.test(to.free(), slot(next[i]), Relation.NE.to((long) rule.first() + i))));
        }
        if (!kept.contains(rule)) {
            differ(rule, next);
            ask(rule);
        }
    }

    /** Where f is a permutation, each of g is the sum of the places in f that have its number. */
    @Override
    public void visit(Inverse rule) {
        differ(rule, rule.f());
        int[] numbers =
                IntStream.range(rule.firstG(), rule.firstG() + rule.g().length).toArray();
        tallyEach(rule.f(), i -> (long) rule.firstF() + i, numbers, outs(rule, rule.g()));
    }

    /** The tasks are in order if the first ends in time, and their overlap is the lesser of two overhangs. */
    @Override
    public void visit(TaskOrder rule) {
        int[] both = {slot(rule.first()), slot(rule.second())};
        int forth = to.sum(to.free(), rule.firstLength(), both, 1, -1);
        to.test(out(rule, rule.inOrder()), forth, Relation.LE.to(0));
        to.extremum(to.slot(-Domain.INFINITE, 0), false, forth, to.sum(to.free(), rule.secondLength(), both, -1, 1));
    }

    @Override
    public void visit(Cumulative rule) {
        to.measure(Measure.overload(slots(rule.scope())), slots(rule.scope()));
    }

    @Override
    public void visit(Rectangles rule) {
        to.measure(Measure.overlap(slots(rule.scope())), slots(rule.scope()));
    }

    /** A small table is spread over all combinations: of its arguments if it defines its last column, and else of all. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public void visit(Table rule) {
        int result = rule.variables()[rule.variables().length - 1];
        boolean function = structure.definer(slot(result)) == rule;
        int[] columns = slots(Arrays.copyOf(rule.variables(), rule.variables().length - (function ? 1 : 0)));
        List<Domain> spans = Arrays.stream(columns)
                .mapToObj(v -> Domain.range(to.low(v), to.high(v)))
                .toList();
        double size = spans.stream()
                .mapToDouble(span -> span.isEmpty() ? Double.POSITIVE_INFINITY : (double) span.size())
                .reduce(1, (a, b) -> a * b);
        List<Object> key = List.of(rule.rows(), rule.allowed(), spans);
        if (!function
                && (size > MOST_CELLS
                        || (cells > ALL_CELLS && !spread.containsKey(key))
                        || Arrays.stream(rule.rows()).anyMatch(Table::hasStar))) {
            ask(rule);
            return;
        }
        long[] strides = new long[columns.length];
        long shift = 0;
        for (int i = 0; i < columns.length; i++) {
            strides[i] = i == 0 ? 1 : strides[i - 1] * (to.high(columns[i - 1]) - to.low(columns[i - 1]) + 1);
            shift -= strides[i] * to.low(columns[i]);
        }
        // A function without a row gives a value that its result cannot have.
        int missing = function ? -Domain.LIMIT - 1 : rule.allowed() ? 1 : 0;
        long offset = shift;
        int[] table = spread.computeIfAbsent(key, unused -> {
            int[] all = new int[Double.isInfinite(size) ? 1 : (int) size];
            cells += all.length;
            Arrays.fill(all, missing);
            for (int[] row : rule.rows()) {
                if (IntStream.range(0, columns.length)
                        .allMatch(i -> spans.get(i).contains(row[i]))) {
                    all[
                                    (int) (offset
                                            + IntStream.range(0, columns.length)
                                                    .mapToLong(i -> strides[i] * row[i])
                                                    .sum())] =
                            function ? row[columns.length] : 1 - missing;
                }
            }
            return all;
        });
        int index = to.sum(to.free(), shift, columns, strides);
        to.table(
                function ? out(rule, result) : to.slot(0, 0),
                table,
                function ? Domain.ALL : Domain.BOOLEAN,
                new Form(new int[] {index}, new long[] {1}, 0));
    }

    @Override
    public void visit(Regular rule) {
        int[] word = slots(rule.variables());
        automata.computeIfAbsent(rule.automaton(), Word.Steps::of)
                .ifPresentOrElse(steps -> to.word(new Word(rule, steps, word)), () -> ask(rule));
    }

    @Override
    public void visit(Lex rule) {
        ask(rule);
    }

    @Override
    public void visit(Opaque rule) {
        ask(rule);
    }

    /** A later rule enforces it. */
    @Override
    public void visit(Implied rule) {}

    private void ask(Rule rule) {
        int[] operands = slots(rule.scope());
        to.measure(
                Measure.asking(
                        rule,
                        operands,
                        Arrays.stream(operands).mapToObj(model::domain).toArray(Domain[]::new)),
                operands);
    }
}
