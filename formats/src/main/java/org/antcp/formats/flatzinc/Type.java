package org.antcp.formats.flatzinc;

import java.util.List;
import org.antcp.engine.flat.FlatBuilder;
import org.antcp.engine.flat.SetTerm;
import org.antcp.engine.limit.Limits;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Rule;
import org.jspecify.annotations.Nullable;

/**
 * The type of a declaration, or of each item of an array.
 *
 * @param domain the values of an integer, or the possible elements of a set
 * @param ends null unless it is a float; then its bounds, or none
 */
record Type(
        boolean isVariable,
        boolean isBoolean,
        boolean isSet,
        Domain domain,
        @Nullable List<Fraction> ends) {
    private Type(boolean isVariable, boolean isBoolean, boolean isSet, Domain domain) {
        this(isVariable, isBoolean, isSet, domain, null);
    }

    static Type parse(Lexer in, ExpressionParser expressions) {
        boolean variable = in.accept("var");
        boolean set = in.accept("set");
        if (set) {
            in.expect("of");
        }
        if (in.is("float") || in.kind() == Lexer.Kind.FLOAT) {
            if (set) {
                throw Floats.refusal(in.line(), "this is a set of floats");
            }
            return new Type(variable, false, false, Domain.ALL, in.accept("float") ? List.of() : ends(in));
        }
        if (!set && in.accept("bool")) {
            return new Type(variable, true, false, Domain.BOOLEAN);
        }
        if (in.accept("int")) {
            return new Type(variable, false, set, Domain.ALL);
        }
        if ((in.is("{") || in.kind() == Lexer.Kind.INTEGER || in.isBoolean())
                && expressions.expression(false) instanceof Value.Elements values
                && !(set && values.ofBooleans())) {
            return new Type(variable, values.ofBooleans(), set, values.set().possible());
        }
        throw in.unexpected("a type, a constraint or 'solve'");
    }

    private static List<Fraction> ends(Lexer in) {
        Fraction low = in.fraction();
        in.expect("..");
        List<Fraction> ends = List.of(low, in.fraction());
        if (in.is("union")) {
            throw Floats.refusal(in.line(), "this one has gaps");
        }
        return ends;
    }

    /** Returns the least number of variables that {@link #fresh} makes. A set past its own limit is refused there. */
    long variables() {
        return isSet && domain.size() <= Limits.LISTED ? Math.max(1, domain.size()) : 1;
    }

    /** Returns a new variable of this type. */
    Value fresh(FlatBuilder flat, Floats floats, String name) {
        if (!isVariable) {
            throw flat.malformed("the parameter " + name + " has no value; give it one");
        }
        if (ends != null) {
            Value amount = floats.fresh(name);
            floats.bound(amount, ends);
            return amount;
        }
        return isSet
                ? new Value.Elements(SetTerm.variable(flat, name, domain))
                : new Value.Unknown(flat.variable(name, domain), isBoolean);
    }

    /** Holds a value that is assigned to this type. */
    void constrain(FlatBuilder flat, Floats floats, String name, Value value) {
        Arguments given = new Arguments(flat, name, List.of(value), false);
        if (ends != null) {
            floats.bound(given.real(0), ends);
        } else if (isSet && isVariable) {
            new SetAlgebra(flat).subset(given.set(0), SetTerm.constant(domain), Rule.TRUE);
        } else if (isSet) {
            given.constantSet(0);
        } else if (isBoolean) {
            flat.restrict(given.bool(0), domain);
        } else if (!isVariable) {
            flat.restrict(Rule.TRUE, Domain.of(Domain.of(given.number(0)).isWithin(domain) ? 1 : 0));
        } else if (!domain.equals(Domain.ALL) || !(value instanceof Value.Literal)) {
            flat.restrict(given.integer(0), domain);
        }
    }
}
