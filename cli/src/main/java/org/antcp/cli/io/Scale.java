package org.antcp.cli.io;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalLong;
import org.antcp.engine.flat.Output;
import org.jspecify.annotations.Nullable;

/** What an objective with decimal weights has been multiplied by for the search. Users see it without. */
public record Scale(long factor) {
    public static final Scale WHOLE = new Scale(1);

    public Number shown(long value) {
        if (factor == 1) {
            return value;
        }
        return Output.Decimal.of(value, factor);
    }

    public @Nullable Number shown(OptionalLong value) {
        return value.isPresent() ? shown(value.getAsLong()) : null;
    }

    /** Returns the value that a user's number stands for, if there is one. */
    public OptionalLong exactly(Number shown) {
        return factor == 1 && (shown instanceof Long || shown instanceof Integer)
                ? OptionalLong.of(shown.longValue())
                : Output.Decimal.scaled(shown, factor);
    }

    /** Returns the worst value that reaches a user's target. */
    public long target(BigDecimal shown, boolean maximises) {
        return shown.multiply(BigDecimal.valueOf(factor))
                .setScale(0, maximises ? RoundingMode.CEILING : RoundingMode.FLOOR)
                .max(BigDecimal.valueOf(-Long.MAX_VALUE))
                .min(BigDecimal.valueOf(Long.MAX_VALUE))
                .longValueExact();
    }
}
