package org.antcp.formats.flatzinc;

import java.util.List;
import org.antcp.engine.flat.SetTerm;

/** An expression of FlatZinc, with its names resolved. */
sealed interface Value
        permits Value.Literal,
                Value.Unknown,
                Value.Elements,
                Value.Array,
                Value.Annotation,
                Value.Text,
                Fraction,
                Floats.Amount {
    /** A constant integer or Boolean. */
    record Literal(long number, boolean isBoolean) implements Value {}

    /** An integer or Boolean variable. */
    record Unknown(int variable, boolean isBoolean) implements Value {}

    /** A set, constant or not. The ends of a range are kept, as an empty one still names indices. */
    record Elements(SetTerm set, long low, long high, boolean ofBooleans) implements Value {
        Elements(SetTerm set) {
            this(set, 1, 0, false);
        }
    }

    /** A list; {@code isDeclared} if it has a name, by which it can be used again. */
    record Array(List<Value> items, boolean isDeclared) implements Value {}

    /** A string within an annotation. */
    record Text(String text) implements Value {}

    /** An annotation; also a float within one, which has no name. */
    record Annotation(String name, List<Value> arguments) implements Value {}
}
