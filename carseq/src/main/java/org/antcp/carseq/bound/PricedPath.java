package org.antcp.carseq.bound;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.antcp.carseq.model.Line;

/**
 * The relaxation behind the bound, for a group of options: drop each class's demand and charge a price for it instead.
 * What is left is a shortest path over the product of the options' automata. For any prices,
 *
 * <pre>violations of any real sequence ≥ cheapest path − Σ price × demand</pre>
 *
 * <p>Prices and costs are integers, in units of 1 / {@value #UNIT}, so the bound is exact and no rounding can spoil it.
 * Classes that agree on the group's options are one kind.
 */
final class PricedPath {
    static final int UNIT = 1 << 14;

    /** With this, and the longest window, two states' costs-to-go differ by far less than {@link #FORBIDDEN}. */
    static final int HIGHEST_PRICE = 200 * UNIT;

    private static final int FORBIDDEN = 1 << 30;

    final int[] demand;
    private final Line line;
    private final WindowAutomaton[] automata;
    private final int[] stride;
    private final int states;
    private final int start;
    /** For each kind, a bit for each automaton. */
    private final int[] kindBits;
    /** For each state, the kind of the last car, or −1 if no class is like it. */
    private final int[] lastKind;
    /** For each slot and state, the cheapest way to the end, less a constant for each slot. */
    private final int[][] toGo;

    private int[] stage;
    private int[] nextStage;

    PricedPath(Line line, List<WindowAutomaton> group) {
        this.line = line;
        automata = group.toArray(WindowAutomaton[]::new);
        stride = new int[automata.length];
        int product = 1;
        for (int a = 0; a < automata.length; a++) {
            stride[a] = product;
            product *= automata[a].states;
        }
        states = product;
        Map<Integer, Integer> kinds = new TreeMap<>();
        for (int c = 0; c < line.classes; c++) {
            int carClass = c;
            if (line.demand[c] > 0) {
                kinds.merge(bits(a -> line.has(carClass, automata[a].option) ? 1 : 0), line.demand[c], Integer::sum);
            }
        }
        kindBits = kinds.keySet().stream().mapToInt(Integer::intValue).toArray();
        demand = kinds.values().stream().mapToInt(Integer::intValue).toArray();
        lastKind = new int[states];
        Arrays.setAll(
                lastKind,
                state -> Math.max(-1, Arrays.binarySearch(kindBits, bits(a -> automata[a].lastBit[part(state, a)]))));
        toGo = new int[line.cars + 1][states];
        Arrays.setAll(
                toGo[line.cars],
                state -> UNIT
                        * IntStream.range(0, automata.length)
                                .map(a -> automata[a].endCost[part(state, a)])
                                .sum());
        start = IntStream.range(0, automata.length)
                .map(a -> automata[a].start * stride[a])
                .sum();
        stage = new int[states];
        nextStage = new int[states];
    }

    private int bits(IntUnaryOperator ofAutomaton) {
        int bits = 0;
        for (int a = 0; a < automata.length; a++) {
            bits |= ofAutomaton.applyAsInt(a) << a;
        }
        return bits;
    }

    private int part(int state, int automaton) {
        return state / stride[automaton] % automata[automaton].states;
    }

    /**
     * Returns the bound for these prices, in units, or {@link Long#MIN_VALUE} if it was stopped.
     *
     * @param surplus receives, for each kind, the cheapest path's cars less the demand: a subgradient
     */
    long evaluate(int[] prices, int[] surplus, BooleanSupplier stop) {
        long bound = 0;
        for (int slot = line.cars - 1; slot >= 0; slot--) {
            if (stop.getAsBoolean()) {
                return Long.MIN_VALUE;
            }
            bound += stepBack(slot, prices);
        }
        bound += toGo[0][start];
        for (int kind = 0; kind < demand.length; kind++) {
            surplus[kind] = -demand[kind];
            bound -= (long) prices[kind] * demand[kind];
        }
        countCheapestPath(prices, surplus);
        return bound;
    }

    /**
     * Fills in one slot's costs-to-go, and returns the constant taken off them. The options move independently, so a car
     * is chosen one bit at a time: two candidates for each state and option, however many classes there are.
     */
    private int stepBack(int slot, int[] prices) {
        int[] after = toGo[slot + 1];
        int constant = after[0];
        for (int state = 0; state < states; state++) {
            stage[state] = lastKind[state] < 0 ? FORBIDDEN : after[state] - constant + prices[lastKind[state]];
        }
        for (int a = 0; a < automata.length; a++) {
            chooseBit(a, unitAt(slot, a), stage, a == automata.length - 1 ? toGo[slot] : nextStage);
            int[] spare = stage;
            stage = nextStage;
            nextStage = spare;
        }
        return constant;
    }

    private void chooseBit(int a, int unit, int[] from, int[] to) {
        WindowAutomaton automaton = automata[a];
        int inner = stride[a];
        int block = inner * automaton.states;
        for (int own = 0; own < automaton.states; own++) {
            int without = (automaton.next[2 * own] - own) * inner;
            int with = (automaton.next[2 * own + 1] - own) * inner;
            int costWithout = automaton.cost[2 * own] * unit;
            int costWith = automaton.cost[2 * own + 1] * unit;
            // The longer of the two loops goes inside.
            boolean runs = inner >= states / block;
            int step = runs ? 1 : block;
            int length = runs ? inner : states - block + 1;
            for (int outer = 0, count = runs ? states / block : inner; outer < count; outer++) {
                int first = own * inner + (runs ? outer * block : outer);
                for (int i = first; i < first + length; i += step) {
                    to[i] = Math.min(from[i + without] + costWithout, from[i + with] + costWith);
                }
            }
        }
    }

    /** The windows that would start before the first car do not count. */
    private int unitAt(int slot, int a) {
        return slot >= line.firstWindow(automata[a].option) ? UNIT : 0;
    }

    private void countCheapestPath(int[] prices, int[] counts) {
        int[] parts = new int[automata.length];
        for (int slot = 0, state = start; slot < line.cars; slot++) {
            for (int a = 0; a < automata.length; a++) {
                parts[a] = part(state, a);
            }
            int cheapest = Integer.MAX_VALUE;
            int chosen = 0;
            for (int kind = 0; kind < demand.length; kind++) {
                int next = 0;
                int cost = prices[kind];
                for (int a = 0; a < automata.length; a++) {
                    int arc = 2 * parts[a] + (kindBits[kind] >> a & 1);
                    next += automata[a].next[arc] * stride[a];
                    cost += automata[a].cost[arc] * unitAt(slot, a);
                }
                cost += toGo[slot + 1][next];
                // Of equally cheap kinds the one most lacking, which keeps the subgradient short.
                if (cost < cheapest || (cost == cheapest && counts[kind] < counts[chosen])) {
                    cheapest = cost;
                    chosen = kind;
                    state = next;
                }
            }
            counts[chosen]++;
        }
    }
}
