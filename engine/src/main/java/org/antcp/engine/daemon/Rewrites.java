package org.antcp.engine.daemon;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.antcp.engine.daemon.graph.Dice;
import org.antcp.engine.daemon.graph.Graph;
import org.antcp.engine.daemon.graph.State;
import org.antcp.engine.daemon.graph.Word;
import org.antcp.engine.rule.Domain;

/**
 * Writes a stretch of a word anew, such as a week of a roster's row. Under a strict automaton hardly any small change is allowed.
 * Each value is rated as if it were the only change, and the stretch is the cheapest path through the automaton.
 */
final class Rewrites implements Neighbourhood {
    private static final int LONGEST = 12;
    private static final int MOST_STATES = 1_000;
    private static final int MOST_VALUES = 32;

    private final Move move;
    private final State state;
    private final Dice dice;
    private final List<Word> words;

    // For each place of the stretch and each state after it: the cost of the best way there, its value, and the state
    // before.
    private final double[][] costs;
    private final long[][] values;
    private final int[][] befores;

    Rewrites(List<Word> words, Move move) {
        this.words = words;
        this.move = move;
        state = move.state;
        dice = move.dice;
        int states = words.stream().mapToInt(Word::states).max().orElse(0);
        costs = new double[LONGEST + 1][states];
        values = new long[LONGEST + 1][states];
        befores = new int[LONGEST + 1][states];
    }

    /** Tells whether a word is small enough, and made of different inputs and of constants. */
    static boolean suits(Graph graph, Word word, IntPredicate free) {
        int[] open = Arrays.stream(word.slots())
                .filter(slot -> !graph.model.domain(slot).isFixed())
                .toArray();
        return word.states() <= MOST_STATES
                && open.length > 2
                && Arrays.stream(open)
                                .filter(slot -> free.test(slot)
                                        && graph.model.domain(slot).size() <= MOST_VALUES)
                                .distinct()
                                .count()
                        == open.length;
    }

    @Override
    public List<Runnable> kinds() {
        return List.of(this::rewrite);
    }

    /** The same variables have other moves too. */
    @Override
    public int size() {
        return words.stream().mapToInt(word -> word.slots().length).sum() / 4;
    }

    private void rewrite() {
        Word word = words.get(dice.below(words.size()));
        int[] slots = word.slots();
        int span = Math.min(slots.length, 3 + dice.below(LONGEST - 2));
        int from = Math.max(0, Math.min(slots.length - span, dice.below(slots.length) - span / 2));
        int start = read(word, 0, 0, from);
        Arrays.fill(costs[0], 0, word.states(), Double.POSITIVE_INFINITY);
        costs[0][Math.max(0, start)] = 0;
        // The cheapest is mostly the present stretch, so one place has to change.
        int changed = dice.below(span);
        for (int i = 0; i < span; i++) {
            extend(word, from + i, i + 1, i == changed);
        }
        int end = Word.STUCK;
        for (int last = 0; last < word.states(); last++) {
            if (costs[span][last] < (end == Word.STUCK ? Double.POSITIVE_INFINITY : costs[span][end])) {
                int accepting = read(word, last, from + span, slots.length);
                end = accepting != Word.STUCK && word.rule().automaton().isAccepting(accepting) ? last : end;
            }
        }
        for (int i = span; end != Word.STUCK && i > 0; end = befores[i--][end]) {
            move.put(slots[from + i - 1], values[i][end]);
        }
    }

    private int read(Word word, int first, int from, int to) {
        int now = first;
        for (int place = from; place < to && now != Word.STUCK; place++) {
            now = word.after(now, place, state.get(word.slots()[place]));
            state.steps++;
        }
        return now;
    }

    private void extend(Word word, int place, int row, boolean mustChange) {
        int slot = word.slots()[place];
        Domain domain = move.domain(slot);
        Arrays.fill(costs[row], 0, word.states(), Double.POSITIVE_INFINITY);
        for (long value = domain.min(); value <= domain.max(); value = domain.ceiling(value + 1)) {
            double cost = Double.NaN;
            for (int before = 0; before < word.states() && !(mustChange && value == state.get(slot)); before++) {
                int next = costs[row - 1][before] < Double.POSITIVE_INFINITY
                        ? word.after(before, place, value)
                        : Word.STUCK;
                if (next == Word.STUCK) {
                    continue;
                }
                cost = Double.isNaN(cost) ? rate(slot, value) + move.temperature * dice.share() : cost;
                if (costs[row - 1][before] + cost < costs[row][next]) {
                    costs[row][next] = costs[row - 1][before] + cost;
                    values[row][next] = value;
                    befores[row][next] = before;
                }
            }
            state.steps += word.states() / 2;
        }
    }

    private double rate(int slot, long value) {
        long cost = state.cost();
        double penalty = state.penalty();
        state.set(slot, value);
        state.skipGates();
        double more = state.run(Graph.Stage.RULES)
                ? (double) (state.cost() - cost) + move.price * (state.penalty() - penalty)
                : Double.POSITIVE_INFINITY;
        state.undo();
        return more;
    }

    @Override
    public void arrange(long[] start) {}
}
