package org.antcp.engine.daemon;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.antcp.engine.daemon.graph.Graph;
import org.antcp.engine.daemon.graph.Programme;

/**
 * Recombination for a knapsack: a cover with few rows, whose entries differ in size (Chu and Beasley, 1998). Hardly any flip or
 * swap keeps such rows, but good solutions differ in few columns. So a child takes each column from one of two good solutions,
 * and is mended and trimmed in the order of what the columns give for their cost, at the rows' dual prices.
 */
final class Recombining extends GraphSearch {
    // Each flip goes through all rows, and pricing the cells takes some tenths of a second.
    static final int MOST_ROWS = 200;
    static final int MOST_CELLS = 500_000;

    private static final int FIRST_POPULATION = 100;
    private static final int LARGEST_POPULATION = 1_000;

    /** A population starts afresh after this many children for each member, if none of them was its best. */
    private static final int PATIENCE = 1_500;

    private static final int PRICE_ROUNDS = 400;

    /** A solution: a bit for each taken column, by {@link #order}, and by how much each row holds. */
    private static final class Member {
        final long[] bits;
        final long[] slacks;
        long cost;

        Member(int columns, int rows) {
            bits = new long[columns / Long.SIZE + 1];
            slacks = new long[rows];
        }
    }

    private final Programme programme;

    /** The columns, from the one that gives most for its cost, and the rank of each. */
    private final int[] order;

    private final int[] ranks;

    // By rank: a column's cost, and what it gives to each row, the dearest row first.
    private final long[] costs;
    private final long[][] gifts;

    private final long[] emptySlacks;
    private final Member[] members = new Member[LARGEST_POPULATION];
    private Member child;
    private int population = FIRST_POPULATION;
    private int size;
    private int worst;
    private long lowest = Long.MAX_VALUE;
    private long idle;

    Recombining(Graph graph, Programme programme, long seed) {
        super(graph, seed);
        this.programme = programme;
        double[] prices = prices();
        int n = programme.costs.length;
        double[] yields = IntStream.range(0, n)
                .mapToDouble(column -> worth(column, prices) / Math.max(1e-9, (double) programme.costs[column]))
                .toArray();
        order = descending(yields);
        ranks = new int[n];
        IntStream.range(0, n).forEach(rank -> ranks[order[rank]] = rank);
        int[] rows = descending(IntStream.range(0, prices.length)
                .mapToDouble(row -> prices[row] * (double) programme.excesses[row])
                .toArray());
        costs = Arrays.stream(order)
                .mapToLong(column -> programme.costs[column])
                .toArray();
        gifts = new long[n][rows.length];
        for (int place = 0; place < rows.length; place++) {
            Programme.Line row = programme.rows[rows[place]];
            for (int i = 0; i < row.places().length; i++) {
                gifts[ranks[row.places()[i]]][place] = -row.amounts()[i];
            }
        }
        emptySlacks =
                Arrays.stream(rows).mapToLong(row -> -programme.excesses[row]).toArray();
        Arrays.setAll(members, i -> new Member(n, rows.length));
        child = new Member(n, rows.length);
    }

    private static int[] descending(double[] keys) {
        return IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -keys[i]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private double worth(int column, double[] prices) {
        Programme.Line line = programme.columns[column];
        double worth = 0;
        for (int i = 0; i < line.places().length; i++) {
            worth -= prices[line.places()[i]] * (double) line.amounts()[i];
        }
        state.steps += line.places().length / 2;
        return worth;
    }

    /**
     * Returns about the dual values. A column is taken in part, the more the more it is worth its cost, and a price rises while
     * its row is broken. Both the steps and the range in which a column is undecided shrink as it goes.
     */
    private double[] prices() {
        double[] totals = Arrays.stream(programme.rows)
                .mapToDouble(row -> (double) -Arrays.stream(row.amounts()).sum())
                .toArray();
        double allCosts = 1 + (double) Arrays.stream(programme.costs).sum();
        double[] prices = Arrays.stream(totals)
                .map(total -> allCosts / total / totals.length)
                .toArray();
        double[] moves = new double[prices.length];
        for (int round = 0; round < PRICE_ROUNDS; round++) {
            double blur = 0.2 * StrictMath.pow(0.05, (double) round / PRICE_ROUNDS);
            double[] lacks = Arrays.stream(programme.excesses).asDoubleStream().toArray();
            for (int column = 0; column < programme.costs.length; column++) {
                double lead = worth(column, prices) / Math.max(1e-9, (double) programme.costs[column]) - 1;
                double part = Math.max(0, Math.min(1, 0.5 + lead / blur));
                Programme.Line line = programme.columns[column];
                for (int i = 0; part > 0 && i < line.places().length; i++) {
                    lacks[line.places()[i]] += part * (double) line.amounts()[i];
                }
            }
            for (int row = 0; row < prices.length; row++) {
                moves[row] = 0.9 * moves[row] + 2 * blur * lacks[row] / totals[row];
                prices[row] *= 1 + Math.max(-0.5, Math.min(0.5, moves[row]));
            }
        }
        return prices;
    }

    /** A solution from elsewhere would soon be all that the population has, so it only sets the cost to beat. */
    @Override
    void heard() {}

    @Override
    void searchUntil(long steps) {
        while (state.steps < steps) {
            if (size < population) {
                draw();
            } else {
                cross(parent(), parent());
            }
            mend();
            admit();
            if (++idle > (long) PATIENCE * population) {
                population = Math.min(LARGEST_POPULATION, population + population / 2);
                size = 0;
                idle = 0;
                lowest = Long.MAX_VALUE;
            }
            endsRound();
        }
    }

    private void draw() {
        Arrays.fill(child.bits, 0);
        System.arraycopy(emptySlacks, 0, child.slacks, 0, emptySlacks.length);
        child.cost = programme.leastCost;
        for (int i = 0; i < costs.length && !holds(); i++) {
            int rank = dice.below(1 + dice.below(costs.length));
            if (!isTaken(child, rank)) {
                flip(rank);
            }
        }
    }

    private Member parent() {
        Member one = members[dice.below(size)];
        Member other = members[dice.below(size)];
        return one.cost <= other.cost ? one : other;
    }

    private void cross(Member one, Member other) {
        System.arraycopy(one.bits, 0, child.bits, 0, one.bits.length);
        System.arraycopy(one.slacks, 0, child.slacks, 0, one.slacks.length);
        child.cost = one.cost;
        for (int word = 0; word < one.bits.length; word++) {
            for (long left = (one.bits[word] ^ other.bits[word]) & dice.bits(); left != 0; left &= left - 1) {
                flip(word * Long.SIZE + Long.numberOfTrailingZeros(left));
            }
        }
        for (int i = 0; i < 2; i++) {
            flip(dice.below(costs.length));
        }
    }

    private static boolean isTaken(Member member, int rank) {
        return (member.bits[rank >> 6] & 1L << rank) != 0;
    }

    private void flip(int rank) {
        long[] own = gifts[rank];
        long[] slacks = child.slacks;
        long sign = isTaken(child, rank) ? -1 : 1;
        for (int row = 0; row < own.length; row++) {
            slacks[row] += sign * own[row];
        }
        child.cost += sign * costs[rank];
        child.bits[rank >> 6] ^= 1L << rank;
        state.steps += 3 + own.length / 4;
    }

    private boolean holds() {
        long signs = 0;
        for (long slack : child.slacks) {
            signs |= slack;
        }
        return signs >= 0;
    }

    /** Takes the best columns until the rows hold, and then drops the worst that they can do without. */
    private void mend() {
        for (int word = 0; word < child.bits.length; word++) {
            for (long left = ~child.bits[word]; left != 0 && !holds(); left &= left - 1) {
                int rank = word * Long.SIZE + Long.numberOfTrailingZeros(left);
                if (rank < costs.length) {
                    flip(rank);
                }
            }
        }
        for (int word = child.bits.length - 1; word >= 0; word--) {
            for (long left = child.bits[word]; left != 0; left ^= Long.highestOneBit(left)) {
                int rank = (word + 1) * Long.SIZE - 1 - Long.numberOfLeadingZeros(left);
                if (isSpare(gifts[rank])) {
                    flip(rank);
                }
            }
        }
        state.steps += 20 + costs.length;
    }

    private boolean isSpare(long[] own) {
        for (int row = 0; row < own.length; row++) {
            if (own[row] > child.slacks[row]) {
                return false;
            }
        }
        return true;
    }

    /** A child that is new takes the place of the worst member, if it is better. */
    private void admit() {
        if (size == population && child.cost >= members[worst].cost) {
            return;
        }
        state.steps += size;
        for (int i = 0; i < size; i++) {
            if (members[i].cost == child.cost && Arrays.equals(members[i].bits, child.bits)) {
                // A small programme may have fewer solutions than the population has places.
                population = size < population && idle > 4L * population ? size : population;
                return;
            }
        }
        Member born = child;
        if (born.cost < bestCost && holds()) {
            note(born.cost, input -> programme.value(input, column -> isTaken(born, ranks[column])));
        }
        idle = born.cost < lowest ? 0 : idle;
        lowest = Math.min(lowest, born.cost);
        int place = size < population ? size++ : worst;
        child = members[place];
        members[place] = born;
        worst = 0;
        for (int i = 1; i < size; i++) {
            worst = members[i].cost > members[worst].cost ? i : worst;
        }
    }
}
