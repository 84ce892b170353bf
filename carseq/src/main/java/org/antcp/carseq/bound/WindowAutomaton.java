package org.antcp.carseq.bound;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.antcp.carseq.model.Line;

/**
 * The smallest automaton that knows what the next window of one option costs, and whether the last car had the option.
 *
 */
final class WindowAutomaton {
    /** The longest window: 2^(q−1) histories are listed before they are merged. */
    static final int LONGEST_WINDOW = 12;

    final int option;
    final int states;
    /** Indexed by 2 × state + the next car's bit. */
    final int[] next;

    final int[] cost;
    final int[] lastBit;
    /** The state after the previous day. */
    final int start;
    /** For each state after the last car, the cost of the windows that run past it. */
    final int[] endCost;

    WindowAutomaton(Line line, int option) {
        this.option = option;
        int histories = 1 << (line.q[option] - 1);
        IntUnaryOperator arcCost = arc -> line.windowCost(option, Integer.bitCount(arc));
        // Moore's algorithm: split the groups of histories until those of one group behave alike.
        int[] group = new int[histories];
        int count = 1;
        for (int before = 0; before < count; ) {
            before = count;
            Map<List<Integer>, Integer> numbers = new HashMap<>();
            int[] split = new int[histories];
            for (int h = 0; h < histories; h++) {
                List<Integer> behaviour = List.of(
                        h & 1,
                        arcCost.applyAsInt(2 * h),
                        arcCost.applyAsInt(2 * h + 1),
                        group[2 * h % histories],
                        group[(2 * h + 1) % histories]);
                split[h] = numbers.computeIfAbsent(behaviour, unused -> numbers.size());
            }
            group = split;
            count = numbers.size();
        }
        states = count;
        next = new int[2 * states];
        cost = new int[2 * states];
        lastBit = new int[states];
        for (int arc = 0; arc < 2 * histories; arc++) {
            int own = 2 * group[arc / 2] + arc % 2;
            next[own] = group[arc % histories];
            cost[own] = arcCost.applyAsInt(arc);
            lastBit[next[own]] = arc % 2;
        }
        int reached = 0;
        for (int slot = 1 - line.q[option]; slot < 0; slot++) {
            reached = next[2 * reached + (line.hadBefore(slot, option) ? 1 : 0)];
        }
        start = reached;
        endCost = new int[states];
        for (int state = 0; state < states; state++) {
            for (int window = line.cars, at = state; window <= line.lastWindow(option); window++, at = next[2 * at]) {
                endCost[state] += window >= line.firstWindow(option) ? cost[2 * at] : 0;
            }
        }
    }
}
