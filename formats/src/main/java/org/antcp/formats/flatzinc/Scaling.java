package org.antcp.formats.flatzinc;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antcp.engine.flat.Arithmetic;
import org.antcp.engine.flat.FlatBuilder;
import org.antcp.engine.flat.Logic;
import org.antcp.engine.flat.Sum;
import org.antcp.engine.limit.Refusal;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Relation;
import org.antcp.engine.rule.Rule;

/** States sums with fractional weights exactly, in integers. */
record Scaling(FlatBuilder flat) {
    /** A larger weight leaves too little room for its variable: this is 13 digits. */
    private static final int MOST_WEIGHT_BITS = 43;

    /** No sum reaches a number of more bits. */
    private static final int MOST_SUM_BITS = 59;

    /** A multiple of an integer variable. A constant is one of {@link Rule#TRUE}. */
    record Term(Fraction factor, int variable) {
        Term times(Fraction other) {
            return new Term(factor.times(other), variable);
        }
    }

    /** Variables in one unit, which is 1 divided by a whole number. */
    @SuppressWarnings("ArrayRecordComponent")
    record Scaled(int[] variables, Fraction unit) {}

    /** Compares a sum with 0, by {@code EQ}, {@code NE}, {@code LE} or {@code LT}. */
    void compare(List<Term> terms, Relation relation, int truth) {
        Map<Integer, Fraction> factors = new LinkedHashMap<>();
        Fraction constant = Fraction.ZERO;
        for (Term term : terms) {
            if (flat.isFixed(term.variable())) {
                constant = constant.plus(term.factor()
                        .times(Fraction.of(flat.domain(term.variable()).min())));
            } else {
                factors.merge(term.variable(), term.factor(), Fraction::plus);
            }
        }
        factors.values().removeIf(Fraction.ZERO::equals);
        Fraction unit = factors.values().stream().reduce(Fraction.ZERO, Fraction::commonUnit);
        Fraction bound =
                factors.isEmpty() ? constant.negated() : constant.negated().over(unit);
        boolean equation = relation == Relation.EQ || relation == Relation.NE;
        if (factors.isEmpty() || bound.floor().bitLength() > MOST_SUM_BITS || (equation && !bound.isWhole())) {
            flat.restrict(truth, Domain.of(relation.holds(0, bound.numerator().signum()) ? 1 : 0));
            return;
        }
        Sum sum = new Sum().plusConstant(-bound.floor().longValueExact());
        factors.forEach((variable, factor) -> sum.plus(whole(factor.over(unit)), variable));
        new Logic(flat).compare(sum, bound.isWhole() ? relation : Relation.LE, truth);
    }

    /** Returns a variable for each of some sums. */
    Scaled variables(List<List<Term>> sums) {
        Fraction unit =
                sums.stream().flatMap(List::stream).map(Term::factor).reduce(Fraction.ONE, Fraction::commonUnit);
        whole(Fraction.ONE.over(unit));
        return new Scaled(sums.stream().mapToInt(terms -> variable(terms, unit)).toArray(), unit);
    }

    /** Returns a sum as one variable, whose factor is 1 divided by a whole number. */
    Term variable(List<Term> sum) {
        Scaled scaled = variables(List.of(sum));
        return new Term(scaled.unit(), scaled.variables()[0]);
    }

    private int variable(List<Term> terms, Fraction unit) {
        Sum sum = new Sum();
        for (Term term : terms) {
            long factor = whole(term.factor().over(unit));
            if (term.variable() == Rule.TRUE) {
                sum.plusConstant(factor);
            } else if (factor != 0) {
                sum.plus(factor, term.variable());
            }
        }
        return new Arithmetic(flat).variable(sum);
    }

    private long whole(Fraction number) {
        BigInteger whole = number.numerator();
        if (whole.bitLength() > MOST_WEIGHT_BITS) {
            throw Refusal.unsupported(
                    flat.line(),
                    "these floats have too many digits to be scaled to integers exactly; round them, as to 4 decimals");
        }
        return whole.longValue();
    }
}
