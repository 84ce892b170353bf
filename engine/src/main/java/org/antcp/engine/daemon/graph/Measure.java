package org.antcp.engine.daemon.graph;

import java.util.Arrays;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Rule;
import org.antcp.engine.rule.Table;

/**
 * How far some slots are from keeping a rule that has no definition: 0 exactly if they keep it.
 *
 * @param steps what it costs to find out
 * @param gate whether it is so cheap, and so often broken, that it is asked before the objective
 */
record Measure(Distance distance, int steps, boolean gate) {
    static final Measure NONE = new Measure((values, scratch) -> 0, 0, false);

    private static final int STEPS_PER_QUESTION = 300;
    private static final int EVENT_BITS = 22;

    interface Distance {
        long of(long[] values, Scratch scratch);
    }

    /** Asks the rule itself, which says yes or no. {@code slots} are those of its scope. */
    static Measure asking(Rule rule, int[] slots, Domain[] domains) {
        int[] scope = rule.scope();
        int size = Arrays.stream(scope).max().orElse(0) + 1;
        int cells = rule instanceof Table table ? table.rows().length : 0;
        return new Measure(
                (values, scratch) -> {
                    long[] own = scratch.atLeast(size);
                    for (int i = 0; i < scope.length; i++) {
                        if (!domains[i].contains(values[slots[i]])) {
                            return 1;
                        }
                        own[scope[i]] = values[slots[i]];
                    }
                    return rule.holds(own) ? 0 : 1;
                },
                STEPS_PER_QUESTION + 30 * scope.length + cells,
                false);
    }

    /** Counts the places at which an automaton is stuck. */
    static Measure word(Word word) {
        return new Measure((values, scratch) -> word.faults(values), word.slots().length, true);
    }

    /** The area by which tasks pass a capacity. The slots are those of the rule's scope. */
    static Measure overload(int[] slots) {
        int n = slots.length / 3;
        return new Measure(
                (values, scratch) -> {
                    long[] events = scratch.atLeast(2 * n);
                    for (int i = 0; i < n; i++) {
                        events[i] = (values[slots[i]] + values[slots[n + i]]) << EVENT_BITS | i;
                        events[n + i] = values[slots[i]] << EVENT_BITS | (n + i);
                    }
                    Arrays.sort(events, 0, 2 * n);
                    long excess = -values[slots[3 * n]];
                    double area = 0;
                    for (int k = 0; k < 2 * n; k++) {
                        int event = (int) (events[k] & ((1 << EVENT_BITS) - 1));
                        area += k == 0 || excess <= 0
                                ? 0
                                : (double) excess
                                        * (double) ((events[k] >> EVENT_BITS) - (events[k - 1] >> EVENT_BITS));
                        excess += event < n ? -values[slots[2 * n + event]] : values[slots[n + event]];
                    }
                    return (long) Math.min(area, 1e15);
                },
                20 * n,
                false);
    }

    /** How far rectangles must move to be apart, pair by pair. The slots are those of the rule's scope. */
    static Measure overlap(int[] slots) {
        int n = slots.length / 4;
        return new Measure(
                (values, scratch) -> {
                    long sum = 0;
                    for (int i = 0; i < n; i++) {
                        for (int j = 0; j < i; j++) {
                            sum += Math.max(
                                    0,
                                    Math.min(
                                            depth(values, slots, i, j, 2 * n),
                                            depth(values, slots, n + i, n + j, 2 * n)));
                        }
                    }
                    return sum;
                },
                n * n,
                false);
    }

    private static long depth(long[] values, int[] slots, int one, int other, int toSide) {
        long apart = values[slots[one]] - values[slots[other]];
        return Math.min(values[slots[one + toSide]] + apart, values[slots[other + toSide]] - apart);
    }
}
