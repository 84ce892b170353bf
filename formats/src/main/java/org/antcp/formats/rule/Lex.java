package org.antcp.formats.rule;

import org.chocosolver.solver.variables.IntVar;

/** One list comes before an equally long one in a dictionary or, unless {@code strict}, equals it. */
@SuppressWarnings("ArrayRecordComponent")
public record Lex(int[] lower, int[] higher, boolean strict) implements Rule {
    @Override
    public int[] scope() {
        return Rule.join(lower, higher);
    }

    @Override
    public boolean holds(long[] values) {
        for (int i = 0; i < lower.length; i++) {
            if (values[lower[i]] != values[higher[i]]) {
                return values[lower[i]] < values[higher[i]];
            }
        }
        return !strict;
    }

    @Override
    public void post(Poster to) {
        IntVar[] low = to.once(lower);
        IntVar[] high = to.once(higher);
        (strict ? to.model.lexLess(low, high) : to.model.lexLessEq(low, high)).post();
    }

    @Override
    public boolean makesHoles() {
        return false;
    }
}
