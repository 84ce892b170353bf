package org.antcp.engine.rule;

import java.util.Arrays;

/** An automaton accepts the word that the variables spell. A variable's symbol is its value less its offset. */
@SuppressWarnings("ArrayRecordComponent")
public record Regular(int[] variables, int[] offsets, Automaton automaton) implements Rule {
    @Override
    public int[] scope() {
        return variables;
    }

    @Override
    public boolean holds(long[] values) {
        long[] word = new long[variables.length];
        Arrays.setAll(word, i -> values[variables[i]] - offsets[i]);
        return automaton.accepts(word);
    }

    /** Returns the table that it stands for if that is a function, which an automaton would hide; else itself. */
    public Rule plainest() {
        return automaton.function.length > 0 ? new Table(variables, automaton.function, true) : this;
    }

    @Override
    public void accept(Visitor to) {
        to.visit(this);
    }
}
