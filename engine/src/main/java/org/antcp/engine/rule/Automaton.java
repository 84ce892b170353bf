package org.antcp.engine.rule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A finite automaton, which need not be deterministic. State 0 is the start. Transitions between the same two states are
 * kept as one edge with a bit for each of 64 symbols, so that one test covers them all.
 */
public final class Automaton {
    /** The symbol of a transition that takes any value. */
    private static final int ANY = Integer.MAX_VALUE;

    /** The block of an edge that takes any value. */
    public static final int ANY_BLOCK = -1;

    /** The edges from state {@code s} are those from {@code firstEdge[s]} up to {@code firstEdge[s + 1]}. */
    public final int[] firstEdge;

    public final int[] targets;

    /** Which 64 symbols an edge's bits stand for. */
    public final int[] blocks;

    public final long[] symbols;
    public final int blockCount;
    public final BitSet accepting = new BitSet();

    /** If it stands for a table of a function of one or two columns, that table's rows; else none. */
    final int[][] function;

    /** A transition is a state, a small symbol that is not negative, and the next state. */
    public Automaton(int[][] transitions, int[] acceptingStates) {
        this(transitions, acceptingStates, new int[0][]);
    }

    private Automaton(int[][] transitions, int[] acceptingStates, int[][] function) {
        this.function = function;
        Arrays.stream(acceptingStates).forEach(accepting::set);
        int[][] sorted = transitions.clone();
        Arrays.sort(
                sorted,
                Comparator.<int[]>comparingLong(step -> (long) step[0] << Integer.SIZE | step[2])
                        .thenComparingInt(step -> step[1]));
        int states = Math.max(1, accepting.length());
        for (int[] step : sorted) {
            states = Math.max(states, 1 + Math.max(step[0], step[2]));
        }
        firstEdge = new int[states + 1];
        int[] to = new int[sorted.length];
        int[] block = new int[sorted.length];
        long[] bits = new long[sorted.length];
        int edges = 0;
        for (int i = 0; i < sorted.length; i++) {
            int[] step = sorted[i];
            int own = step[1] == ANY ? ANY_BLOCK : step[1] / Long.SIZE;
            if (i == 0 || step[0] != sorted[i - 1][0] || step[2] != to[edges - 1] || own != block[edges - 1]) {
                firstEdge[step[0] + 1]++;
                to[edges] = step[2];
                block[edges++] = own;
            }
            bits[edges - 1] |= 1L << step[1];
        }
        for (int state = 0; state < states; state++) {
            firstEdge[state + 1] += firstEdge[state];
        }
        targets = Arrays.copyOf(to, edges);
        blocks = Arrays.copyOf(block, edges);
        symbols = Arrays.copyOf(bits, edges);
        blockCount = 1 + Arrays.stream(blocks).max().orElse(ANY_BLOCK);
    }

    /**
     * Returns the automaton whose words are the rows of a table: a tree of their prefixes.
     *
     * @param rows one or more
     * @param star the cell that matches any value
     * @param offsets for each column, the value that becomes symbol 0
     */
    public static Automaton ofRows(int[][] rows, int star, int[] offsets) {
        int[][] sorted = rows.clone();
        Arrays.sort(sorted, Arrays::compare);
        // States are numbered column by column, so that those of one position are neighbours.
        int[] reached = new int[sorted.length];
        int newest = 0;
        List<int[]> transitions = new ArrayList<>();
        for (int column = 0; column < offsets.length; column++) {
            int from = -1;
            for (int r = 0; r < sorted.length; r++) {
                int cell = sorted[r][column];
                if (reached[r] != from || cell != sorted[r - 1][column]) {
                    from = reached[r];
                    newest += r == 0 || column + 1 < offsets.length ? 1 : 0;
                    transitions.add(new int[] {from, cell == star ? ANY : cell - offsets[column], newest});
                }
                reached[r] = newest;
            }
        }
        int last = offsets.length - 1;
        boolean isFunction = last <= 2
                && IntStream.range(0, sorted.length)
                        .allMatch(r -> !Table.hasStar(sorted[r])
                                && (r == 0 || !Arrays.equals(sorted[r], 0, last, sorted[r - 1], 0, last)));
        return new Automaton(transitions.toArray(int[][]::new), new int[] {newest}, isFunction ? rows : new int[0][]);
    }

    /** Returns a lowest and a highest state that can be reached after each number of symbols, up to a length. */
    public int[][] windows(int length) {
        int[][] windows = new int[length + 1][];
        windows[0] = new int[] {0, 0};
        for (int position = 1; position <= length; position++) {
            int[] before = windows[position - 1];
            if (position > 1 && Arrays.equals(before, windows[position - 2])) {
                windows[position] = before;
                continue;
            }
            IntSummaryStatistics next = Arrays.stream(targets, firstEdge[before[0]], firstEdge[before[1] + 1])
                    .summaryStatistics();
            windows[position] = next.getCount() == 0 ? before : new int[] {next.getMin(), next.getMax()};
        }
        return windows;
    }

    public boolean isAccepting(int state) {
        return accepting.get(state);
    }

    /** Returns the transitions, as rows of a state, a symbol plus an offset or else a star, and the next state. */
    public int[][] transitions(int offset) {
        List<int[]> rows = new ArrayList<>();
        for (int state = 0; state + 1 < firstEdge.length; state++) {
            for (int edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
                for (long bits = symbols[edge]; bits != 0; bits &= bits - 1) {
                    int symbol = blocks[edge] * Long.SIZE + Long.numberOfTrailingZeros(bits);
                    rows.add(new int[] {state, blocks[edge] == ANY_BLOCK ? ANY : symbol + offset, targets[edge]});
                }
            }
        }
        return rows.toArray(int[][]::new);
    }

    /** Returns the number of bits that a propagator keeps for a word of this length. */
    public long bits(int length) {
        return Arrays.stream(windows(length))
                .mapToLong(window -> window[1] - window[0] + 1L)
                .sum();
    }

    /** Tells whether it accepts a word. */
    public boolean accepts(long[] word) {
        int[] reached = {0};
        for (long symbol : word) {
            IntStream.Builder next = IntStream.builder();
            for (int state : reached) {
                for (int edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
                    if (takes(edge, symbol)) {
                        next.add(targets[edge]);
                    }
                }
            }
            reached = next.build().distinct().toArray();
        }
        return Arrays.stream(reached).anyMatch(accepting::get);
    }

    private boolean takes(int edge, long symbol) {
        return blocks[edge] == ANY_BLOCK
                || (symbol >= 0 && blocks[edge] == symbol / Long.SIZE && (symbols[edge] >>> symbol & 1) != 0);
    }
}
