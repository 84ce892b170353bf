package org.antcp.engine.network.build;

import java.util.ArrayList;
import java.util.List;
import org.antcp.engine.network.node.EqualityNode;
import org.antcp.engine.network.node.MemberNode;
import org.antcp.engine.network.node.Node;
import org.antcp.engine.network.node.NotEqualNode;
import org.antcp.engine.network.store.Store;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Relation;

/** States that a literal is true exactly when a sum compares with 0, or a variable is in a set; and orders of lists. */
public final class Comparisons {
    /** {@code truth ⇔ x = y + offset}, whose form depends on whether x or y turns out to have holes. */
    private record Equation(int truth, int x, int y, long offset) {}

    private final Variables variables;
    private final Wiring wiring;
    private final Definitions definitions;
    private final Clauses clauses;
    private final Sums sums;
    private final Lagrangian relaxation;
    private final List<Equation> equations = new ArrayList<>();

    Comparisons(NetworkBuilder to) {
        variables = to.variables;
        wiring = to.wiring;
        definitions = to.definitions;
        clauses = to.clauses;
        sums = to.sums;
        relaxation = to.relaxation;
    }

    /** States {@code truth ⇔ variable ∈ set}. */
    public void member(int truth, int term, Domain set) {
        Domain in = variables.domain(term).intersect(set);
        Domain out = variables.domain(term).intersect(set.complement());
        if (in.isEmpty() || out.isEmpty()) {
            clauses.any(in.isEmpty() ? truth ^ 1 : truth);
        } else if (in.max() < out.min() || out.max() < in.min()) {
            int above = in.max() < out.min() ? truth ^ 1 : truth;
            long cut = Math.max(in.min(), out.min());
            clauses.atLeast(above, term, cut);
            clauses.atLeast(above ^ 1, term ^ 1, 1 - cut);
        } else if (in.isFixed() || out.isFixed()) {
            clauses.hasValue(in.isFixed() ? truth : truth ^ 1, term, (int) (in.isFixed() ? in : out).min());
        } else {
            variables.list(term);
            addMemberNode(truth, term, set);
        }
        definitions.add(truth, term);
    }

    private void addMemberNode(int truth, int term, Domain set) {
        Domain span = Domain.range(variables.low(term), variables.high(term));
        Node node = new MemberNode(truth, term, span.intersect(set), span.intersect(set.complement()));
        wiring.wakeOnAnyChange(wiring.add(node), truth, term);
    }

    /** States {@code truth ⇔ sum ≤ 0}. */
    public void isAtMostZero(int truth, Terms sum) {
        sums.atMost(truth, sum, 0);
        if (!variables.isTrue(truth)) {
            sums.atMost(truth ^ 1, sum.negated(), -1);
        }
        definitions.add(truth, sum.terms());
    }

    /** States {@code truth ⇔ sum = 0}. */
    public void isZero(int truth, Terms sum) {
        Inequality form = sum.atMost(0);
        int[] terms = form.terms();
        int[] factors = form.factors();
        if (terms.length == 1) {
            long value = (terms[0] & 1) == 0 ? form.bound() : -form.bound();
            member(truth, terms[0] & ~1, value % factors[0] == 0 ? Domain.of(value / factors[0]) : Domain.of());
            return;
        }
        definitions.add(variables.isTrue(truth) ? Definitions.ANY : truth, terms);
        if (variables.isTrue(truth)) {
            relaxation.add(form);
            relaxation.add(sum.negated().atMost(0));
        }
        if (terms.length != 2 || factors[0] != 1 || factors[1] != 1) {
            byBounds(truth, sum);
            return;
        }
        if (variables.isTrue(truth ^ 1)) {
            variables.list(terms[0]);
            variables.list(terms[1]);
        }
        equations.add(new Equation(truth, terms[0], terms[1] ^ 1, form.bound()));
    }

    private void byBounds(int truth, Terms sum) {
        Inequality form = sum.atMost(0);
        if (!variables.isTrue(truth ^ 1)) {
            sums.state(truth, form);
            sums.state(truth, sum.negated().atMost(0));
        }
        if (!variables.isTrue(truth)) {
            differs(truth ^ 1, form);
        }
    }

    private void differs(int condition, Inequality form) {
        int node = wiring.add(new NotEqualNode(condition, form.terms(), form.factors(), form.bound()));
        wiring.wakeWhenFixed(node, form.terms());
        wiring.wakeOnRise(node, condition);
    }

    /** States that a sum compares with 0 if a literal is true, which no rule minds. So it need never be decided. */
    void implies(int condition, Terms sum, Relation relation) {
        if (relation == Relation.NE) {
            differs(condition, sum.atMost(0));
        }
        if (relation == Relation.LE || relation == Relation.EQ) {
            sums.atMost(condition, sum, 0);
        }
        if (relation == Relation.GT || relation == Relation.EQ) {
            sums.atMost(condition, sum.negated(), relation == Relation.GT ? -1 : 0);
        }
        definitions.add(condition, sum.terms());
    }

    private void addEqualityNode(Equation equation) {
        int truth = equation.truth();
        int node = wiring.add(new EqualityNode(truth, equation.x(), equation.y(), equation.offset()));
        wiring.wakeWhenFixed(node, equation.x(), equation.y());
        if (!variables.isTrue(truth ^ 1)) {
            wiring.wakeOnBounds(node, truth);
            wiring.wakeWhilePossible(node, equation.x(), truth & ~1, 1 - (truth & 1));
            wiring.wakeWhilePossible(node, equation.y(), truth & ~1, 1 - (truth & 1));
        }
    }

    /** States that one list comes before an equally long one in a dictionary or, unless strict, equals it. */
    public void lex(int[] lower, int[] higher, boolean strict) {
        // While the lists may be tied so far, a place is in order, and strictly so unless the tie goes on.
        int tied = Store.TRUE;
        for (int i = 0; i < lower.length; i++) {
            int stillTied = i + 1 < lower.length ? variables.newLiteral() : strict ? Store.FALSE : Store.TRUE;
            sums.atMost(
                    tied,
                    new Terms(variables).add(1, lower[i]).add(-1, higher[i]).addIfTrue(-1, stillTied),
                    -1);
            tied = stillTied;
        }
        definitions.addScope(lower, higher);
    }

    /** States what had to wait until it was known which variables have holes. */
    void finish() {
        for (Equation equation : equations) {
            if (variables.isListed(equation.x()) || variables.isListed(equation.y())) {
                variables.list(equation.x());
                variables.list(equation.y());
            }
        }
        for (Equation equation : equations) {
            if (variables.isListed(equation.x()) && variables.isListed(equation.y())) {
                addEqualityNode(equation);
            } else {
                byBounds(
                        equation.truth(),
                        new Terms(variables)
                                .add(1, equation.x())
                                .add(-1, equation.y())
                                .addConstant(-equation.offset()));
            }
        }
        for (int term = 0; term < 2 * variables.count(); term += 2) {
            if (variables.domain(term).ranges() > 1 && !variables.list(term)) {
                addMemberNode(Store.TRUE, term, variables.domain(term));
            }
        }
    }
}
