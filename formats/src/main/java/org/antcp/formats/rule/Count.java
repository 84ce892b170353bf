package org.antcp.formats.rule;

import java.util.Arrays;

/** {@code count} of the variables equal the variable {@code value}. */
@SuppressWarnings("ArrayRecordComponent")
public record Count(int[] variables, int value, int count) implements Rule {
    @Override
    public int[] scope() {
        return Rule.join(variables, value, count);
    }

    @Override
    public boolean holds(long[] values) {
        return Arrays.stream(variables).filter(v -> values[v] == values[value]).count() == values[count];
    }

    @Override
    public void post(Poster to) {
        to.model.count(to.once(value), to.once(variables), to.once(count)).post();
    }

    @Override
    public int result(Domains domains) {
        return count;
    }
}
