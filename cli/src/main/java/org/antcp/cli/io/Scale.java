package org.antcp.cli.io;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalLong;
import java.util.function.LongFunction;
import org.antcp.formats.ModelFile;
import org.jspecify.annotations.Nullable;

/** What an objective with decimal weights has been multiplied by for the search. Users see it without. */
public record Scale(long factor, LongFunction<BigDecimal> unscaled) {
    public static final Scale WHOLE = new Scale(1, BigDecimal::valueOf);

    public static Scale of(ModelFile file) {
        return new Scale(file.objectiveScale(), file::unscaled);
    }

    public BigDecimal shown(long value) {
        return unscaled.apply(value);
    }

    public @Nullable BigDecimal shown(OptionalLong value) {
        return value.isPresent() ? shown(value.getAsLong()) : null;
    }

    /** Returns the value that a user's number stands for, if there is one. */
    public OptionalLong exactly(Number shown) {
        if (factor == 1 && (shown instanceof Long || shown instanceof Integer)) {
            return OptionalLong.of(shown.longValue());
        }
        long nearest = Math.round(shown.doubleValue() * (double) factor);
        return shown(nearest).doubleValue() == shown.doubleValue() ? OptionalLong.of(nearest) : OptionalLong.empty();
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
