package org.antcp.formats.flatzinc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.antcp.engine.flat.FlatBuilder;
import org.antcp.engine.flat.FlatModel;
import org.antcp.engine.flat.Goal;
import org.antcp.engine.flat.Output;
import org.antcp.engine.flat.Phase;
import org.antcp.engine.limit.Limits;
import org.antcp.engine.rule.Rule;

/** Reads the items of a FlatZinc file: predicates, declarations, constraints, and the solve item. */
public final class FlatZincReader {
    private static final List<Boolean> TRUTHS = List.of(false, true);

    private final FlatBuilder flat = new FlatBuilder();
    private final Builtins builtins = new Builtins(flat);
    private final Floats floats = new Floats(flat, builtins);
    private final boolean whole;
    private final Lexer in;
    private final ExpressionParser expressions;

    /** A float is not known before the end. */
    private final List<Supplier<Output>> outputs = new ArrayList<>();

    private final IntStream.Builder primary = IntStream.builder();

    /** The starts of a task's options, which are no decisions: each equals the task's own, or does not matter. */
    private final BitSet copies = new BitSet();

    private FlatZincReader(String text, int[] origins, boolean whole) {
        this.whole = whole;
        builtins.plain("antcp_decisions", 2, a -> {
            Arrays.stream(a.integers(0)).forEach(primary);
            Arrays.stream(a.integers(1)).forEach(copies::set);
        });
        in = new Lexer(text, origins);
        expressions = new ExpressionParser(in);
    }

    /**
     * Reads a file's text.
     *
     * @throws Refusal if it is no FlatZinc that we can solve
     */
    public static FlatModel read(String text) {
        return read(text, new int[0]);
    }

    static FlatModel read(String text, int[] origins) {
        return read(new FlatZincReader(text, origins, true));
    }

    /** Reads some of the items of a file. */
    static FlatModel readPart(String text) {
        return read(new FlatZincReader(text, new int[0], false));
    }

    private static FlatModel read(FlatZincReader reader) {
        try {
            return reader.items();
        } catch (ArithmeticException e) {
            throw reader.flat.unsupported("arithmetic past 60 bits");
        }
    }

    private FlatModel items() {
        while (true) {
            flat.at(in.line());
            if (in.accept("solve")) {
                return solve();
            }
            if (in.accept("predicate")) {
                skipSignature();
            } else if (in.accept("constraint")) {
                constraint();
            } else {
                declaration();
            }
            in.expect(";");
        }
    }

    private void skipSignature() {
        in.take(Lexer.Kind.NAME, "a name");
        in.expect("(");
        while (!in.accept(")")) {
            if (in.is(";") || in.kind() == Lexer.Kind.END) {
                throw in.unexpected("')'");
            }
            in.take(in.kind(), "a parameter");
        }
    }

    private void constraint() {
        String name = in.take(Lexer.Kind.NAME, "the name of a predicate");
        in.expect("(");
        List<Value> arguments = expressions.list(")", false);
        List<Value.Annotation> annotations = expressions.annotations();
        Arguments call = new Arguments(flat, name, arguments, has(annotations, "domain", "domain_propagation"));
        if (name.equals("antcp_soft")) {
            nameCosts(call, annotations);
        } else {
            builtins.state(call);
        }
    }

    private void nameCosts(Arguments call, List<Value.Annotation> annotations) {
        List<String> names = annotations.stream()
                .filter(note -> note.name().equals("antcp_names"))
                .flatMap(note -> new Arguments(flat, note.name(), note.arguments(), false).items(0).stream())
                .filter(Value.Text.class::isInstance)
                .map(name -> ((Value.Text) name).text())
                .toList();
        long[] weights = call.numbers(0);
        int[] counts = call.integers(1);
        flat.requireSameLength(names.size(), weights.length, counts.length);
        IntStream.range(0, counts.length).forEach(i -> flat.cost(names.get(i), weights[i], counts[i]));
    }

    private static boolean has(List<Value.Annotation> annotations, String one, String other) {
        return annotations.stream()
                .anyMatch(note -> note.name().equals(one) || note.name().equals(other));
    }

    private void declaration() {
        boolean isArray = in.accept("array");
        long length = isArray ? length() : 1;
        if (in.accept("string")) {
            declareText();
            return;
        }
        Type type = Type.parse(in, expressions);
        in.expect(":");
        String name = in.take(Lexer.Kind.NAME, "a name");
        List<Value.Annotation> annotations = expressions.annotations();
        List<Value> items = new ArrayList<>();
        if (in.accept("=")) {
            Value given = expressions.expression(false);
            items = isArray ? new Arguments(flat, name, List.of(given), false).items(0) : List.of(given);
            if (items.size() != length) {
                throw flat.malformed(
                        name + " has " + items.size() + " items, but is declared with " + length + "; make them agree");
            }
            items.forEach(item -> type.constrain(flat, floats, name, item));
        } else {
            flat.expectVariables((double) length * type.variables());
            for (long i = 1; i <= length; i++) {
                items.add(type.fresh(flat, floats, isArray ? name + "[" + i + "]" : name));
            }
            if (!has(annotations, "var_is_introduced", "is_defined_var")) {
                items.forEach(item -> Searches.variables(item).forEach(primary));
            }
        }
        expressions.declare(name, isArray ? new Value.Array(items, true) : items.get(0), flat.line());
        for (Value.Annotation annotation : annotations) {
            if (annotation.name().equals(isArray ? "output_array" : "output_var")) {
                List<long[]> indices = isArray ? indices(annotation, length) : List.of();
                List<Value> shown = items;
                int line = flat.line();
                outputs.add(() -> {
                    flat.at(line);
                    return new Output(
                            name,
                            indices,
                            shown.stream().map(item -> cell(name, type, item)).toList());
                });
            }
        }
    }

    /** Only annotations can use a string, or an array of them. */
    private void declareText() {
        in.expect(":");
        String name = in.take(Lexer.Kind.NAME, "a name");
        expressions.annotations();
        in.expect("=");
        expressions.declare(name, expressions.expression(true), flat.line());
    }

    private long length() {
        in.expect("[");
        in.expect("1");
        in.expect("..");
        long length = Math.max(0, in.integer());
        in.expect("]");
        in.expect("of");
        return length;
    }

    private List<long[]> indices(Value.Annotation annotation, long length) {
        List<long[]> indices = new ArrayList<>();
        double cells = 1;
        for (Value item : new Arguments(flat, annotation.name(), annotation.arguments(), false).items(0)) {
            if (item instanceof Value.Elements range) {
                indices.add(new long[] {range.low(), range.high()});
                cells *= Math.max(0, (double) range.high() - range.low() + 1);
            }
        }
        if (indices.isEmpty() || cells != length) {
            throw flat.malformed(
                    "output_array does not give " + length + " items their indices; write ranges such as [1..2, 1..3]");
        }
        return indices;
    }

    private Output.Cell cell(String name, Type type, Value item) {
        Arguments given = new Arguments(flat, name, List.of(item), false);
        if (type.ends() != null) {
            Scaling.Term scaled = floats.scaled(item);
            return new Output.Decimal(
                    scaled.variable(), scaled.factor().denominator().longValueExact());
        }
        if (type.isSet()) {
            Limits.require(flat.line(), (double) given.set(0).possible().size(), Limits.LISTED, "elements of a set");
            return new Output.Elements(given.set(0));
        }
        return new Output.Scalar(given.integer(0), type.isBoolean() ? TRUTHS : List.of());
    }

    private FlatModel solve() {
        List<Value.Annotation> annotations = expressions.annotations();
        List<Phase> phases = Searches.phases(annotations);
        Searches.noteStarts(annotations, flat);
        Goal goal = in.accept("minimize") ? Goal.MINIMISE : in.accept("maximize") ? Goal.MAXIMISE : Goal.SATISFY;
        floats.finish(whole);
        int objective = Rule.FALSE;
        if (goal != Goal.SATISFY) {
            objective = objective(expressions.expression(false));
        } else if (!in.accept("satisfy")) {
            throw in.unexpected("satisfy, minimize or maximize");
        }
        in.expect(";");
        in.take(Lexer.Kind.END, "the end of the file");
        int[] chosen = primary.build().filter(variable -> !copies.get(variable)).toArray();
        int line = flat.line();
        List<Output> shown = outputs.stream().map(Supplier::get).toList();
        flat.at(line);
        return FlatModel.of(flat, goal, objective, phases, chosen, shown);
    }

    private int objective(Value value) {
        if (!(value instanceof Floats.Amount || value instanceof Fraction)) {
            return new Arguments(flat, "solve", List.of(value), false).integer(0);
        }
        Scaling.Term scaled = floats.scaled(value);
        flat.scale(scaled.factor().denominator().longValueExact());
        return scaled.variable();
    }
}
