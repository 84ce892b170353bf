package org.antcp.formats.rule;

import java.util.Arrays;
import java.util.BitSet;
import org.chocosolver.solver.constraints.nary.automata.FA.FiniteAutomaton;

/**
 * An automaton, which need not be deterministic, accepts the word that the variables spell.
 *
 * @param transitions rows of a state, a small symbol that is not negative, and the next state; state 0 is the start
 */
@SuppressWarnings("ArrayRecordComponent")
public record Regular(int[] variables, int states, int[][] transitions, int[] accepting) implements Rule {
    @Override
    public int[] scope() {
        return variables;
    }

    @Override
    public boolean holds(long[] values) {
        BitSet reached = new BitSet();
        reached.set(0);
        for (int variable : variables) {
            BitSet next = new BitSet();
            for (int[] transition : transitions) {
                if (reached.get(transition[0]) && transition[1] == values[variable]) {
                    next.set(transition[2]);
                }
            }
            reached = next;
        }
        return Arrays.stream(accepting).anyMatch(reached::get);
    }

    @Override
    public void post(Poster to) {
        FiniteAutomaton automaton = new FiniteAutomaton();
        for (int state = 0; state < states; state++) {
            automaton.addState();
        }
        automaton.setInitialState(0);
        automaton.setFinal(accepting);
        for (int[] transition : transitions) {
            automaton.addTransition(transition[0], transition[2], transition[1]);
        }
        automaton.setDeterministic(false);
        to.model.regular(to.once(variables), automaton).post();
    }
}
