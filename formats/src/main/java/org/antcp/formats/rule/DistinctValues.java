package org.antcp.formats.rule;

import java.util.Arrays;
import org.chocosolver.solver.variables.IntVar;

/** The variables take {@code count} different values. */
@SuppressWarnings("ArrayRecordComponent")
public record DistinctValues(int[] variables, int count) implements Rule {
    /** Choco's full constraint compares every pair of domains each time that it runs. */
    private static final int MOST_COMPARED = 100;

    @Override
    public int[] scope() {
        return Rule.join(variables, count);
    }

    @Override
    public boolean holds(long[] values) {
        return Arrays.stream(variables).mapToLong(v -> values[v]).distinct().count() == values[count];
    }

    @Override
    public void post(Poster to) {
        IntVar[] all = to.once(variables);
        IntVar different = to.once(count);
        to.model.atLeastNValues(all, different, false).post();
        to.model.atMostNValues(all, different, all.length <= MOST_COMPARED).post();
    }

    @Override
    public int result(Domains domains) {
        return count;
    }
}
