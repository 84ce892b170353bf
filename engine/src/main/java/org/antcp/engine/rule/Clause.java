package org.antcp.engine.rule;

/** {@code truth ⇔ one of positive is 1, or one of negative is 0}; if {@code negated}, {@code ¬truth ⇔} that. */
@SuppressWarnings("ArrayRecordComponent")
public record Clause(int[] positive, int[] negative, int truth, boolean negated) implements Rule {
    /** The rule that nothing satisfies. */
    public static final Clause EMPTY = new Clause(new int[0], new int[0], TRUE, false);

    /** Tells whether a rule is {@link #EMPTY}. The first call of a record's own {@code equals} would take a tenth of a small run. */
    @SuppressWarnings("ReferenceEquality")
    public static boolean isEmpty(Rule rule) {
        return rule == EMPTY;
    }

    @Override
    public int[] scope() {
        return Rule.join(Rule.join(positive, negative), truth);
    }

    @Override
    public boolean holds(long[] values) {
        boolean any = false;
        for (int variable : positive) {
            any |= values[variable] == 1;
        }
        for (int variable : negative) {
            any |= values[variable] == 0;
        }
        return any == ((values[truth] == 1) != negated);
    }

    @Override
    public int result(Domains domains) {
        return truth;
    }

    @Override
    public void accept(Visitor to) {
        to.visit(this);
    }
}
