package org.antcp.formats.flatzinc;

import java.util.List;
import org.antcp.engine.flat.FlatBuilder;
import org.antcp.engine.flat.SetTerm;
import org.antcp.engine.limit.Refusal;
import org.antcp.engine.rule.Domain;

/**
 * The arguments of a predicate, each read as the type that it must have.
 *
 * @param prunesValues whether the model asks for domain consistency
 */
record Arguments(FlatBuilder flat, String name, List<Value> values, boolean prunesValues) {
    private Value get(int at) {
        if (at >= values.size()) {
            throw wrong(at, "given");
        }
        return values.get(at);
    }

    private Refusal wrong(int at, String what) {
        return flat.malformed(
                (values.size() > 1 ? "argument " + (at + 1) + " of " : "the value of ") + name + " must be " + what);
    }

    List<Value> items(int at) {
        if (get(at) instanceof Value.Array array) {
            return array.items();
        }
        throw wrong(at, "an array");
    }

    boolean isDeclaredArray(int at) {
        return get(at) instanceof Value.Array array && array.isDeclared();
    }

    int integer(int at) {
        return integer(at, get(at));
    }

    int[] integers(int at) {
        return items(at).stream().mapToInt(item -> integer(at, item)).toArray();
    }

    /** Returns one of the integers that a constraint chooses among. An infinity there is a constant too large to be chosen. */
    int candidate(int at) {
        return candidate(at, get(at));
    }

    int[] candidates(int at) {
        return items(at).stream().mapToInt(item -> candidate(at, item)).toArray();
    }

    private int candidate(int at, Value value) {
        return infinity(value) == 0 ? integer(at, value) : flat.constant(infinity(value) * (Domain.INFINITE - 1));
    }

    private int integer(int at, Value value) {
        if (infinity(value) != 0) {
            throw wrong(at, "finite");
        }
        if (value instanceof Value.Unknown unknown) {
            return unknown.variable();
        }
        if (value instanceof Value.Literal literal) {
            return flat.constant(literal.number());
        }
        throw wrong(at, "of type int");
    }

    /** Returns 1 or −1 for an infinity of that sign, and else 0. */
    int infinity(int at) {
        return infinity(get(at));
    }

    private static int infinity(Value value) {
        return value instanceof Value.Literal literal ? (int) (literal.number() / Lexer.INFINITY) : 0;
    }

    int bool(int at) {
        return bool(at, get(at));
    }

    int[] bools(int at) {
        return items(at).stream().mapToInt(item -> bool(at, item)).toArray();
    }

    private int bool(int at, Value value) {
        if ((value instanceof Value.Unknown unknown && unknown.isBoolean())
                || (value instanceof Value.Literal literal && literal.isBoolean())) {
            return integer(at, value);
        }
        throw wrong(at, "of type bool");
    }

    long number(int at) {
        return number(at, get(at));
    }

    int small(int at) {
        return flat.small(number(at));
    }

    long[] numbers(int at) {
        return items(at).stream().mapToLong(item -> number(at, item)).toArray();
    }

    private long number(int at, Value value) {
        if (value instanceof Value.Literal literal) {
            return literal.number();
        }
        throw wrong(at, "constant, of type int");
    }

    /** Returns a float, constant or not. */
    Value real(int at) {
        return real(at, get(at));
    }

    Value real(int at, Value value) {
        return value instanceof Floats.Amount ? value : fraction(at, value);
    }

    Fraction fraction(int at, Value value) {
        if (value instanceof Value.Literal literal && !literal.isBoolean()) {
            return Fraction.of(literal.number());
        }
        if (value instanceof Fraction fraction) {
            return fraction;
        }
        throw wrong(at, "of type float");
    }

    SetTerm set(int at) {
        return set(at, get(at));
    }

    List<SetTerm> sets(int at) {
        return items(at).stream().map(item -> set(at, item)).toList();
    }

    Domain constantSet(int at) {
        if (!set(at).isConstant()) {
            throw wrong(at, "a constant set");
        }
        return set(at).possible();
    }

    private SetTerm set(int at, Value value) {
        if (value instanceof Value.Elements elements) {
            return elements.set();
        }
        throw wrong(at, "of type set of int");
    }

    /** Returns the last argument, which is the truth of a reified predicate. */
    int truth() {
        return bool(values.size() - 1);
    }
}
