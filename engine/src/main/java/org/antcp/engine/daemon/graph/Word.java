package org.antcp.engine.daemon.graph;

import java.util.Arrays;
import java.util.Optional;
import org.antcp.engine.rule.Automaton;
import org.antcp.engine.rule.Regular;

/** Slots that a deterministic automaton reads. */
@SuppressWarnings("ArrayRecordComponent")
public record Word(Regular rule, Steps steps, int[] slots) {
    /** In place of the state of an automaton that has no transition. */
    public static final int STUCK = -1;

    /** The most cells of a table of transitions. */
    private static final int MOST_TRANSITIONS = 1 << 22;

    /** The transitions of an automaton: the next state at {@code state × symbols + symbol}. */
    @SuppressWarnings("ArrayRecordComponent")
    record Steps(int[] next, int symbols) {
        /** Returns nothing if the automaton is large, or not deterministic. */
        static Optional<Steps> of(Automaton automaton) {
            long states = automaton.firstEdge.length - 1L;
            int widest = automaton.blockCount * Long.SIZE;
            if (widest == 0 || states * widest > MOST_TRANSITIONS) {
                return Optional.empty();
            }
            int[][] transitions = automaton.transitions(0);
            int symbols = 1
                    + Math.min(
                            widest - 1,
                            Arrays.stream(transitions)
                                    .mapToInt(step -> step[1])
                                    .max()
                                    .orElse(0));
            int[] next = new int[(int) states * symbols];
            Arrays.fill(next, STUCK);
            for (int[] step : transitions) {
                if (step[1] >= symbols || next[step[0] * symbols + step[1]] != STUCK) {
                    return Optional.empty();
                }
                next[step[0] * symbols + step[1]] = step[2];
            }
            return Optional.of(new Steps(next, symbols));
        }
    }

    public int states() {
        return steps.next.length / steps.symbols;
    }

    /** Returns the state that follows another if a place has a value. */
    public int after(int state, int place, long value) {
        long symbol = value - rule.offsets()[place];
        return symbol < 0 || symbol >= steps.symbols ? STUCK : steps.next[state * steps.symbols + (int) symbol];
    }

    /** Counts the places at which the automaton is stuck. It starts afresh at each. */
    long faults(long[] values) {
        int state = 0;
        long faults = 0;
        for (int i = 0; i < slots.length; i++) {
            state = after(state, i, values[slots[i]]);
            if (state == STUCK) {
                faults++;
                state = Math.max(0, after(0, i, values[slots[i]]));
            }
        }
        return faults + (rule.automaton().isAccepting(state) ? 0 : 1);
    }
}
