package org.antcp.formats.flatzinc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antcp.engine.flat.SetTerm;
import org.antcp.engine.limit.Limits;
import org.antcp.engine.limit.Refusal;
import org.antcp.engine.rule.Domain;

/** Parses expressions and annotations, and keeps the names that have been declared. */
final class ExpressionParser {
    private static final Value OPAQUE = new Value.Annotation("", List.of());

    private final Lexer in;
    private final Map<String, Value> names = new HashMap<>();
    private int depth;

    ExpressionParser(Lexer in) {
        this.in = in;
    }

    void declare(String name, Value value, int line) {
        if (names.putIfAbsent(name, value) != null) {
            throw Refusal.malformed(line, Refusal.quote(name) + " is declared twice; rename one");
        }
    }

    List<Value.Annotation> annotations() {
        List<Value.Annotation> all = new ArrayList<>();
        while (in.accept("::")) {
            all.add(
                    in.kind() == Lexer.Kind.STRING
                            ? new Value.Annotation("", List.of(expression(true)))
                            : annotation(in.take(Lexer.Kind.NAME, "an annotation")));
        }
        return all;
    }

    private Value.Annotation annotation(String name) {
        return new Value.Annotation(name, in.accept("(") ? list(")", true) : List.of());
    }

    /** Parses the rest of a list, whose opening bracket has been read. */
    List<Value> list(String closing, boolean inAnnotation) {
        Limits.require(in.line(), ++depth, Limits.NESTING, "levels of nesting");
        List<Value> items = new ArrayList<>();
        while (!in.accept(closing)) {
            items.add(expression(inAnnotation));
            if (!in.accept(",") && !in.is(closing)) {
                throw in.unexpected("',' or '" + closing + "'");
            }
        }
        depth--;
        return items;
    }

    /** A set with gaps that is too large to list is a union of ranges. */
    Value expression(boolean inAnnotation) {
        Value first = operand(inAnnotation);
        if (!(first instanceof Value.Elements elements && in.is("union"))) {
            return first;
        }
        List<Domain> parts = new ArrayList<>(List.of(constantSet(first)));
        while (in.accept("union")) {
            parts.add(constantSet(operand(false)));
        }
        return new Value.Elements(SetTerm.constant(Domain.union(parts)), 1, 0, elements.ofBooleans());
    }

    private Domain constantSet(Value value) {
        if (value instanceof Value.Elements elements && elements.set().isConstant()) {
            return elements.set().possible();
        }
        throw Refusal.malformed(in.line(), "union joins constant sets only; use set_union");
    }

    private Value operand(boolean inAnnotation) {
        int line = in.line();
        if (in.accept("[")) {
            return new Value.Array(list("]", inAnnotation), false);
        }
        if (in.accept("{")) {
            return set(line, list("}", inAnnotation), inAnnotation);
        }
        if (in.kind() == Lexer.Kind.NAME && !in.isBoolean()) {
            return named(in.take(Lexer.Kind.NAME, "a name"), line, inAnnotation);
        }
        if (in.kind() == Lexer.Kind.FLOAT && !inAnnotation) {
            return in.fraction();
        }
        if (inAnnotation && in.kind() == Lexer.Kind.STRING) {
            return new Value.Text(in.string());
        }
        if (in.kind() == Lexer.Kind.FLOAT) {
            in.take(in.kind(), "a value");
            if (in.accept("..")) {
                in.take(Lexer.Kind.FLOAT, "a float");
            }
            return OPAQUE;
        }
        if (in.kind() != Lexer.Kind.INTEGER && !in.isBoolean()) {
            throw in.unexpected("a value");
        }
        boolean isBoolean = in.isBoolean();
        long low = isBoolean ? in.bool() : in.integer();
        if (!in.accept("..")) {
            return new Value.Literal(low, isBoolean);
        }
        long high = isBoolean ? in.bool() : in.integer();
        return new Value.Elements(SetTerm.constant(Domain.range(low, high)), low, high, isBoolean);
    }

    private static Value set(int line, List<Value> items, boolean inAnnotation) {
        boolean ofBooleans = !items.isEmpty() && items.get(0) instanceof Value.Literal first && first.isBoolean();
        if (items.stream()
                .allMatch(item -> item instanceof Value.Literal literal && literal.isBoolean() == ofBooleans)) {
            long[] values = items.stream()
                    .mapToLong(item -> ((Value.Literal) item).number())
                    .toArray();
            return new Value.Elements(SetTerm.constant(Domain.of(values)), 1, 0, ofBooleans);
        }
        if (inAnnotation) {
            return OPAQUE;
        }
        if (items.get(0) instanceof Fraction) {
            throw Floats.refusal(line, "this is a set of floats");
        }
        throw Refusal.malformed(line, "a set holds something other than integers; write it as {1, 3} or 1..3");
    }

    private Value named(String name, int line, boolean inAnnotation) {
        Value declared = names.get(name);
        if (inAnnotation && (declared == null || in.is("("))) {
            return annotation(name);
        }
        if (declared == null) {
            throw Refusal.malformed(line, Refusal.quote(name) + " is not declared; declare it before its first use");
        }
        // FlatZinc 1 wrote the items of arrays so.
        if (declared instanceof Value.Array array && in.accept("[")) {
            long index = in.integer();
            in.expect("]");
            if (index < 1 || index > array.items().size()) {
                throw Refusal.malformed(
                        line,
                        name + " has no item " + index + "; use 1 to "
                                + array.items().size());
            }
            return array.items().get((int) index - 1);
        }
        return declared;
    }
}
