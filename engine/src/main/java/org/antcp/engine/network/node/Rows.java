package org.antcp.engine.network.node;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antcp.engine.network.store.Atom;
import org.antcp.engine.network.store.Explanation;
import org.antcp.engine.network.store.Journal;

/** The allowed rows of a table, found by the value in any one column. Many constraints may share them. */
public final class Rows {
    /** A cell that matches any value. */
    public static final int STAR = Integer.MAX_VALUE;

    final int[][] rows;

    /** For each column, its lowest value, and the number of integers from there to its highest. */
    final int[] lowest;

    final int[] spans;

    /** For each column, the rows in the order of its values, with the stars last; and where each value's rows begin. */
    final int[][] sorted;

    final int[][] starts;

    /** Indexes one or more rows, whose columns are narrow. */
    public Rows(int[][] rows) {
        this.rows = rows;
        int width = rows[0].length;
        lowest = new int[width];
        spans = new int[width];
        sorted = new int[width][rows.length];
        starts = new int[width][];
        for (int column = 0; column < width; column++) {
            index(column);
        }
    }

    /** Returns the lowest and highest value of a column, stars aside. */
    public static IntSummaryStatistics range(int[][] rows, int column) {
        return Arrays.stream(rows)
                .mapToInt(row -> row[column])
                .filter(value -> value != STAR)
                .summaryStatistics();
    }

    private void index(int column) {
        IntSummaryStatistics named = range(rows, column);
        lowest[column] = named.getCount() == 0 ? 0 : named.getMin();
        spans[column] = named.getCount() == 0 ? 0 : named.getMax() - named.getMin() + 1;
        int[] ends = new int[spans[column] + 2];
        for (int[] row : rows) {
            ends[slot(column, row[column])]++;
        }
        for (int slot = 1; slot < ends.length; slot++) {
            ends[slot] += ends[slot - 1];
        }
        for (int row = rows.length - 1; row >= 0; row--) {
            sorted[column][--ends[slot(column, rows[row][column])]] = row;
        }
        starts[column] = ends;
    }

    public int cells() {
        return rows.length * spans.length;
    }

    public int widestSpan() {
        return Arrays.stream(spans).max().orElse(0);
    }

    public boolean hasStar() {
        return IntStream.range(0, spans.length).anyMatch(column -> starts[column][spans[column]] < rows.length);
    }

    /** Returns the rows that have a value in a column without stars. */
    public Stream<int[]> with(int column, int value) {
        int slot = slot(column, value);
        return Arrays.stream(sorted[column], starts[column][slot], starts[column][slot + 1])
                .mapToObj(row -> rows[row]);
    }

    /** Returns a value's distance from the column's lowest. A star, and a value that no row names, get the span. */
    int slot(int column, int value) {
        long distance = (long) value - lowest[column];
        return distance < 0 || distance >= spans[column] ? spans[column] : (int) distance;
    }

    /** Explains why the term of the column in the role has lost a value: each row that allows it lacks another. */
    void explain(Explanation why, int[] terms) {
        int column = why.role();
        int slot = slot(column, Atom.valueFor(why.conclusion(), terms[column]));
        ruleOut(why, terms, column, slot);
        if (slot != spans[column]) {
            ruleOut(why, terms, column, spans[column]);
        }
    }

    private void ruleOut(Explanation why, int[] terms, int column, int slot) {
        for (int k = starts[column][slot]; k < starts[column][slot + 1]; k++) {
            int[] row = rows[sorted[column][k]];
            int earliest = Integer.MAX_VALUE;
            int reason = 0;
            for (int i = 0; i < row.length && earliest != Journal.ROOT; i++) {
                int lost = i == column || row[i] == STAR ? Integer.MAX_VALUE : why.whenLost(terms[i], row[i]);
                reason = lost < earliest ? i : reason;
                earliest = Math.min(earliest, lost);
            }
            if (earliest != Journal.ROOT) {
                why.lacks(terms[reason], row[reason]);
            }
            why.spend(row.length);
        }
    }
}
