package org.antcp.engine.daemon;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.antcp.engine.daemon.graph.Graph;
import org.antcp.engine.daemon.graph.Members;
import org.antcp.engine.daemon.graph.Programme;

/**
 * Row weighting for a 0/1 programme, after Gao, Yao, Weise and Li (2015). The state always costs less than the best solution.
 * Each step mends a broken row by its best flip, or drops the column that is missed least if that flip costs too much. Rows that
 * stay broken gain weight.
 */
final class Weighting extends GraphSearch {
    /** Of more taken columns than this, only so many are compared. */
    private static final int MOST_COMPARED = 96;

    private static final int NONE = Graph.NONE;

    private final Programme programme;

    /** For each column, what a flip adds to it: 1, or −1 while it is taken. */
    private final int[] turns;

    /** What a flip of each column takes off the weighted excess of the rows. */
    private final double[] scores;

    /** One over each cost, where a column without any counts as a very cheap one. */
    private final double[] bargains;

    private final long[] flippedAt;

    /** A column is not flipped back until something has changed in one of its rows. */
    private final boolean[] stirred;

    private final long[] excesses;
    private final long[] largest;
    private final double[] weights;
    private final Members broken;

    /** The taken columns that cost something. */
    private final Members paid;

    private long cost;
    private long step;
    private long mendedAt;
    private boolean loaded;

    Weighting(Graph graph, Programme programme, long seed) {
        super(graph, seed);
        this.programme = programme;
        int columns = programme.costs.length;
        turns = new int[columns];
        scores = new double[columns];
        bargains = Arrays.stream(programme.costs)
                .mapToDouble(own -> 1 / Math.max(0.5, (double) own))
                .toArray();
        flippedAt = new long[columns];
        stirred = new boolean[columns];
        excesses = programme.excesses.clone();
        largest = Arrays.stream(programme.rows)
                .mapToLong(
                        row -> Arrays.stream(row.amounts()).map(Math::abs).max().orElse(1))
                .toArray();
        weights = new double[excesses.length];
        broken = new Members(excesses.length);
        paid = new Members(columns);
        cost = programme.leastCost;
        Arrays.fill(turns, 1);
        for (int row = 0; row < excesses.length; row++) {
            broken.set(row, excesses[row] > 0);
            raise(row);
        }
    }

    @Override
    void heard() {
        // The first descent from nothing is quicker than the way down from a poor solution.
        loaded = rounds == 0;
    }

    @Override
    void searchUntil(long steps) {
        if (!loaded && hasSolution() && rounds > 0) {
            boolean[] taken = programme.taken(input -> best[input]);
            IntStream.range(0, taken.length)
                    .filter(column -> taken[column] != turns[column] < 0)
                    .forEach(this::flip);
        }
        loaded = true;
        while (state.steps < steps && bestCost > programme.leastCost) {
            step++;
            state.steps += 10;
            if (broken.size() == 0 && cost < bestCost) {
                note(cost, input -> programme.value(input, column -> turns[column] < 0));
            }
            int wanted = broken.size() == 0 ? NONE : mender(broken.get(dice.below(broken.size())));
            if (wanted != NONE && cost + turns[wanted] * programme.costs[wanted] < bestCost) {
                flip(wanted);
                mendedAt = step;
                // Far from a solution, the weights would say nothing but which rows come last.
                for (int i = 0; i < broken.size() && broken.size() <= MOST_COMPARED; i++) {
                    raise(broken.get(i));
                }
            } else if (paid.size() > 0) {
                flip(leastMissed());
            }
            while (cost >= bestCost && paid.size() > 0) {
                flip(leastMissed());
            }
            endsRound();
        }
    }

    private int mender(int row) {
        Programme.Line line = programme.rows[row];
        int chosen = NONE;
        for (int i = 0; i < line.places().length; i++) {
            int column = line.places()[i];
            if (turns[column] * line.amounts()[i] < 0
                    && (chosen == NONE
                            || (stirred[column] == stirred[chosen] ? beats(column, chosen) : stirred[column]))) {
                chosen = column;
            }
        }
        state.steps += line.places().length;
        return chosen;
    }

    /** The column that has mended last is spared, and so are those that have been flipped since. */
    private int leastMissed() {
        int chosen = NONE;
        int compared = Math.min(paid.size(), MOST_COMPARED);
        for (int i = 0; i < compared; i++) {
            int column = paid.get(compared == paid.size() ? i : dice.below(paid.size()));
            if (chosen == NONE
                    || flippedAt[chosen] >= mendedAt
                    || (flippedAt[column] < mendedAt && beats(column, chosen))) {
                chosen = column;
            }
        }
        state.steps += compared;
        return chosen;
    }

    private boolean beats(int column, int other) {
        double own = scores[column] * bargains[column];
        double theirs = scores[other] * bargains[other];
        return own > theirs || (own == theirs && flippedAt[column] < flippedAt[other]);
    }

    private void flip(int column) {
        Programme.Line line = programme.columns[column];
        double score = scores[column];
        for (int i = 0; i < line.places().length; i++) {
            int row = line.places()[i];
            long before = excesses[row];
            long now = before + turns[column] * line.amounts()[i];
            excesses[row] = now;
            if (Math.max(before, now) + largest[row] > 0) {
                rescore(row, before, now);
                broken.set(row, now > 0);
            }
        }
        cost += turns[column] * programme.costs[column];
        turns[column] = -turns[column];
        scores[column] = -score;
        stirred[column] = false;
        flippedAt[column] = step;
        paid.set(column, turns[column] < 0 && programme.costs[column] > 0);
        state.steps += 4 + line.places().length;
    }

    private void rescore(int row, long before, long now) {
        int[] columns = programme.rows[row].places();
        long[] amounts = programme.rows[row].amounts();
        double weight = weights[row];
        long change = Math.max(0, now) - Math.max(0, before);
        for (int i = 0; i < columns.length; i++) {
            int column = columns[i];
            long added = turns[column] * amounts[i];
            long more = change - Math.max(0, now + added) + Math.max(0, before + added);
            if (more != 0) {
                scores[column] += weight * (double) more;
                stirred[column] = true;
            }
        }
        state.steps += columns.length / 2;
    }

    /** A unit of weight is that of the row's largest entry, rounded so that scores stay exact. */
    private void raise(int row) {
        int[] columns = programme.rows[row].places();
        long[] amounts = programme.rows[row].amounts();
        double more = 1.0 / (double) Long.highestOneBit(largest[row]);
        long excess = excesses[row];
        weights[row] += more;
        for (int i = 0; i < columns.length; i++) {
            scores[columns[i]] +=
                    more * (double) (Math.max(0, excess) - Math.max(0, excess + turns[columns[i]] * amounts[i]));
        }
        state.steps += columns.length / 2;
    }

    @Override
    public int broken() {
        return broken.size();
    }
}
