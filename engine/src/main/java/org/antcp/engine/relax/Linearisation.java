package org.antcp.engine.relax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import org.antcp.engine.lp.Row;
import org.antcp.engine.presolve.Polarity;
import org.antcp.engine.presolve.Presolved;
import org.antcp.engine.rule.Absolute;
import org.antcp.engine.rule.AllDifferent;
import org.antcp.engine.rule.Among;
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

/**
 * States each rule of a model as rows that all its solutions keep. Some rows are <i>heavy</i>: they are many, or seldom raise a
 * bound, and so are stated only on request.
 */
final class Linearisation implements Rule.Visitor {
    /** A Boolean that tells whether a variable is in a set is a sum of that one's values, if those are no more than this. */
    private static final int FEW_VALUES = 64;

    /** The circuits that have been stated. */
    final List<Circuit> circuits = new ArrayList<>();

    /** Whether some heavy rows have been left out. */
    boolean hasMore;

    private final Presolved model;
    private final Encoding to;
    private final boolean heavy;
    private final Flows flows;
    private final Set<Rule> substituted = Collections.newSetFromMap(new IdentityHashMap<>());

    Linearisation(Presolved model, Encoding to, boolean heavy) {
        this.model = model;
        this.to = to;
        this.heavy = heavy;
        flows = new Flows(to);
        for (Rule rule : model.rules()) {
            if (rule instanceof ConstantLookup lookup
                    ? to.substitute(lookup.entry(), lookup.index(), entryOf(lookup))
                    : rule instanceof Member member
                            && isListed(member)
                            && to.substitute(member.truth(), member.variable(), truthOf(member))) {
                substituted.add(rule);
            }
        }
    }

    private static IntToLongFunction entryOf(ConstantLookup rule) {
        return index -> rule.values()[index - rule.first()];
    }

    private static IntToLongFunction truthOf(Member rule) {
        return value -> rule.set().contains(value) ? 1 : 0;
    }

    private boolean isListed(Member rule) {
        return model.domain(rule.variable()).size() <= FEW_VALUES && to.canList(rule.variable());
    }

    /** States a rule, or as much of it as there is room for and as can be computed with. */
    void state(Rule rule) {
        try {
            if (to.hasRoom(0) && !substituted.contains(rule)) {
                rule.accept(this);
            }
        } catch (ArithmeticException tooLarge) {
            // A relaxation may leave out any row.
        }
    }

    private boolean wantsHeavy() {
        hasMore |= !heavy;
        return heavy;
    }

    @Override
    public void visit(Linear rule) {
        int sides = to.isFixed(rule.truth())
                ? to.low(rule.truth()) == 1 ? Polarity.TRUE : Polarity.FALSE
                : model.polarity().of(rule);
        for (int side : new int[] {Polarity.TRUE, Polarity.FALSE}) {
            Relation relation =
                    side == Polarity.TRUE ? rule.relation() : rule.relation().negated();
            if ((sides & side) == 0 || relation == Relation.NE) {
                continue;
            }
            long low = relation == Relation.LE ? Row.NO_LOW : relation == Relation.GT ? rule.bound() + 1 : rule.bound();
            long high = relation == Relation.GT ? Row.NO_HIGH : rule.bound();
            if (to.isFixed(rule.truth())) {
                to.add(sum(rule.coefficients(), rule.variables(), 1).within(low, high));
            } else if (wantsHeavy()) {
                onlyIf(rule.truth(), side == Polarity.TRUE, rule.coefficients(), rule.variables(), low, high);
            }
        }
    }

    private LinearSum sum(int[] factors, int[] variables, int sign) {
        LinearSum sum = new LinearSum();
        for (int i = 0; i < variables.length; i++) {
            to.add(sum, (long) sign * factors[i], variables[i]);
        }
        return sum;
    }

    /** States that a sum is within two numbers if a Boolean has a value, by a big M. */
    private void onlyIf(int truth, boolean value, int[] factors, int[] variables, long low, long high) {
        for (int sign = -1; sign <= 1; sign += 2) {
            if (sign > 0 ? high == Row.NO_HIGH : low == Row.NO_LOW) {
                continue;
            }
            long bound = sign > 0 ? high : -low;
            long room = -bound;
            for (int i = 0; i < variables.length; i++) {
                long factor = (long) sign * factors[i];
                room = Math.addExact(
                        room, Math.multiplyExact(factor, factor > 0 ? to.high(variables[i]) : to.low(variables[i])));
            }
            if (room > 0) {
                to.add(to.add(sum(factors, variables, sign), value ? room : -room, truth)
                        .atMost(value ? Math.addExact(bound, room) : bound));
            }
        }
    }

    @Override
    public void visit(Clause rule) {
        int sign = rule.negated() ? -1 : 1;
        int shift = rule.negated() ? 1 : 0;
        int sides = model.polarity().of(rule);
        boolean needsOne = (sides & (rule.negated() ? Polarity.FALSE : Polarity.TRUE)) != 0;
        boolean needsNone = (sides & (rule.negated() ? Polarity.TRUE : Polarity.FALSE)) != 0;
        if (needsOne && sign * (rule.negated() ? to.low(rule.truth()) : to.high(rule.truth())) + shift == 1) {
            LinearSum missing = to.sum(sign, rule.truth()).addConstant((long) shift - rule.negative().length);
            Arrays.stream(rule.positive()).forEach(variable -> to.add(missing, -1, variable));
            Arrays.stream(rule.negative()).forEach(variable -> to.add(missing, 1, variable));
            to.add(missing.atMost(0));
        }
        if (needsNone && !to.isFixed(rule.truth())) {
            Arrays.stream(rule.positive())
                    .forEach(v ->
                            to.add(to.add(to.sum(-sign, rule.truth()), 1, v).atMost(shift)));
            Arrays.stream(rule.negative())
                    .forEach(v ->
                            to.add(to.add(to.sum(-sign, rule.truth()), -1, v).atMost(shift - 1)));
        }
    }

    @Override
    public void visit(Member rule) {
        if (to.isFixed(rule.truth())) {
            return;
        }
        if (isListed(rule)) {
            to.add(to.add(to.sum(-1, rule.truth()), 1, rule.variable(), truthOf(rule))
                    .within(0, 0));
            return;
        }
        for (boolean inside : wantsHeavy() ? List.of(true, false) : List.<Boolean>of()) {
            Domain values = model.domain(rule.variable())
                    .intersect(inside ? rule.set() : rule.set().complement());
            if (!values.isEmpty()) {
                onlyIf(rule.truth(), inside, new int[] {1}, new int[] {rule.variable()}, values.min(), values.max());
            }
        }
    }

    @Override
    public void visit(Absolute rule) {
        to.add(to.add(to.sum(1, rule.x()), -1, rule.magnitude()).atMost(0));
        to.add(to.add(to.sum(-1, rule.x()), -1, rule.magnitude()).atMost(0));
    }

    /** Each factor's distance from either of its bounds is not negative, and so is their product (McCormick, 1976). */
    @Override
    public void visit(Product rule) {
        for (int corner = 0; corner < 4 && wantsHeavy(); corner++) {
            long x = corner < 2 ? to.low(rule.x()) : to.high(rule.x());
            long y = corner % 2 == 0 ? to.low(rule.y()) : to.high(rule.y());
            long sign = corner == 0 || corner == 3 ? 1 : -1;
            to.add(to.add(to.add(to.sum(-sign, rule.product()), sign * y, rule.x()), sign * x, rule.y())
                    .atMost(Math.multiplyExact(sign * x, y)));
        }
    }

    @Override
    public void visit(Extremum rule) {
        int sign = rule.largest() ? 1 : -1;
        long floor = sign * (rule.largest() ? to.low(rule.extremum()) : to.high(rule.extremum()));
        LinearSum above = to.sum(sign, rule.extremum());
        for (int variable : rule.variables()) {
            to.add(to.add(to.sum(-sign, rule.extremum()), sign, variable).atMost(0));
            long own = sign * (rule.largest() ? to.low(variable) : to.high(variable));
            to.add(above, -sign, variable).addConstant(own);
            floor = Math.max(floor, own);
        }
        to.add(above.atMost(floor));
    }

    @Override
    public void visit(ConstantLookup rule) {
        if (to.canList(rule.index())) {
            to.add(to.add(to.sum(-1, rule.entry()), 1, rule.index(), entryOf(rule))
                    .within(0, 0));
        }
    }

    /** The entry is within the bounds of the one that is chosen. */
    @Override
    public void visit(Lookup rule) {
        if (to.canList(rule.index()) && wantsHeavy()) {
            int[] entries = rule.entries();
            to.add(to.add(to.sum(-1, rule.entry()), 1, rule.index(), at -> to.low(entries[at - rule.first()]))
                    .atMost(0));
            to.add(to.add(to.sum(1, rule.entry()), -1, rule.index(), at -> to.high(entries[at - rule.first()]))
                    .atMost(0));
        }
    }

    @Override
    public void visit(Count rule) {
        if (to.isFixed(rule.value())) {
            count(rule.variables(), Domain.of(to.low(rule.value())), rule.count());
        }
    }

    @Override
    public void visit(Among rule) {
        count(rule.variables(), rule.set(), rule.count());
    }

    @Override
    public void visit(Cardinality rule) {
        for (int i = 0; i < rule.cover().length; i++) {
            count(rule.variables(), Domain.of(rule.cover()[i]), rule.counts()[i]);
        }
    }

    private void count(int[] variables, Domain set, int count) {
        if (to.canList(variables)) {
            LinearSum sum = to.sum(-1, count);
            for (int variable : variables) {
                set.intersect(model.domain(variable))
                        .values()
                        .forEach(value -> sum.addLiteral(1, to.has(variable, value)));
            }
            to.add(sum.within(0, 0));
        }
    }

    @Override
    public void visit(BinPacking rule) {
        for (int bin = 0; bin < rule.loads().length && to.canList(rule.bins()); bin++) {
            LinearSum load = to.sum(-1, rule.loads()[bin]);
            for (int i = 0; i < rule.bins().length; i++) {
                load.addLiteral(rule.sizes()[i], to.has(rule.bins()[i], (long) bin + rule.first()));
            }
            to.add(load.within(0, 0));
        }
    }

    /** Returns, for each value, the literals that one of some variables has it. */
    private Map<Integer, List<Integer>> takers(int[] variables) {
        Map<Integer, List<Integer>> takers = new TreeMap<>();
        for (int variable : variables) {
            for (int value : to.values(variable)) {
                takers.computeIfAbsent(value, unused -> new ArrayList<>()).add(to.has(variable, value));
            }
        }
        return takers;
    }

    private static LinearSum total(List<Integer> literals) {
        LinearSum sum = new LinearSum();
        literals.forEach(literal -> sum.addLiteral(1, literal));
        return sum;
    }

    @Override
    public void visit(DistinctValues rule) {
        if (to.canList(rule.variables()) && wantsHeavy()) {
            LinearSum count = to.sum(-1, rule.count());
            for (List<Integer> literals : takers(rule.variables()).values()) {
                int used = to.columns.addOwn();
                count.addColumn(1, used);
                to.add(total(literals).addColumn(-1, used).within(0, Row.NO_HIGH));
                literals.forEach(literal ->
                        to.add(total(List.of(literal)).addColumn(-1, used).atMost(0)));
            }
            to.add(count.within(0, 0));
        }
    }

    @Override
    public void visit(AllDifferent rule) {
        differ(rule.variables(), rule.exceptions());
    }

    private boolean differ(int[] variables, int... exceptions) {
        if (!to.canList(variables)) {
            return false;
        }
        Map<Integer, List<Integer>> takers = takers(variables);
        Arrays.stream(exceptions).forEach(takers::remove);
        long least = exceptions.length == 0 && takers.size() == variables.length ? 1 : Row.NO_LOW;
        takers.values().stream()
                .filter(literals -> literals.size() > 1 || least == 1)
                .forEach(literals -> to.add(total(literals).within(least, 1)));
        return true;
    }

    @Override
    public void visit(Circuit rule) {
        int[] successors = rule.successors();
        if (differ(successors)) {
            LinearSum nodes = to.sum(1, rule.length());
            for (int node = 0; node < successors.length; node++) {
                nodes.addLiteral(1, to.has(successors[node], (long) node + rule.first()));
            }
            to.add(nodes.within(successors.length, successors.length));
            circuits.add(rule);
        }
    }

    @Override
    public void visit(Inverse rule) {
        differ(rule.f());
        differ(rule.g());
        for (int i = 0; i < rule.f().length && to.canList(rule.f()) && to.canList(rule.g()) && wantsHeavy(); i++) {
            for (int j : to.values(rule.f()[i])) {
                to.add(total(List.of(to.has(rule.f()[i], j)))
                        .addLiteral(-1, to.has(rule.g()[j - rule.firstG()], (long) i + rule.firstF()))
                        .within(0, 0));
            }
        }
    }

    @Override
    public void visit(Table rule) {
        if (rule.allowed() && wantsHeavy()) {
            flows.table(rule.variables(), rule.rows());
        }
    }

    @Override
    public void visit(Regular rule) {
        if (to.canList(rule.variables()) && wantsHeavy()) {
            flows.automaton(rule);
        }
    }

    // Rows would say less of these than the network's propagation does.

    @Override
    public void visit(Lex rule) {}

    @Override
    public void visit(TaskOrder rule) {}

    @Override
    public void visit(Cumulative rule) {}

    @Override
    public void visit(Rectangles rule) {}

    @Override
    public void visit(Implied rule) {}

    @Override
    public void visit(Opaque rule) {}
}
