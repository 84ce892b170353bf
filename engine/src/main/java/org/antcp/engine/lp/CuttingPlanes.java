package org.antcp.engine.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Solves a programme again and again as its box changes. The simplex method sees only a part of it. Each <i>round</i> brings in
 * the columns that would lower the cost, or else the rows and cuts that the solution breaks. Rows that stay slack leave again.
 */
public final class CuttingPlanes {
    /** How a call has ended. */
    public enum State {
        /** Nothing more is to be gained in this box. */
        SOLVED,
        /** It can go on. */
        PAUSED,
        /** The programme is too large or too badly scaled. */
        GIVEN_UP
    }

    /** Where columns far outnumber rows, as the arcs of a tour do, it starts with this many of each row's cheapest. */
    private static final int CHEAPEST = 8;

    private static final int LEAST_BATCH = 200;
    private static final double LEAST_VIOLATION = 1e-6;
    private static final int IDLE_ROUNDS = 6;
    private static final int PRICING_PERIOD = 4;

    /** Cutting ends after this many rounds that together have raised the bound by less than this share. */
    private static final int PATIENCE = 8;

    private static final double PROGRESS = 2e-4;

    private final LinearProgramme programme;
    private final List<Separator> separators;
    private final Simplex simplex;
    private final Matrix matrix;
    private final List<Row> waiting;
    private final Set<Row> cuts = Collections.newSetFromMap(new IdentityHashMap<>());
    private final double[] values;
    private Certificate certificate;
    private long certifiedAt = -1;
    private double lastProgress = Double.NEGATIVE_INFINITY;
    private int roundsLeft = PATIENCE;
    private int unpricedRounds;
    private boolean patient = true;

    public CuttingPlanes(LinearProgramme programme, List<Separator> separators) {
        this.programme = programme;
        this.separators = separators;
        simplex = new Simplex(programme);
        matrix = simplex.matrix;
        waiting = new ArrayList<>(programme.rows());
        values = new double[programme.columns()];
        matrix.addColumns(firstColumns());
        certificate = simplex.certificate();
    }

    private BitSet firstColumns() {
        BitSet first = new BitSet();
        long[] costs = programme.costs();
        boolean many = costs.length > 2 * CHEAPEST * programme.rows().size();
        IntStream.range(0, costs.length)
                .filter(column ->
                        programme.box().low()[column] != 0 || (isOpen(column) && (!many || costs[column] <= 0)))
                .forEach(first::set);
        for (Row row : many ? programme.rows() : List.<Row>of()) {
            int[] open = Arrays.stream(row.columns()).filter(this::isOpen).toArray();
            long[] sorted = Arrays.stream(open)
                    .mapToLong(column -> costs[column])
                    .sorted()
                    .toArray();
            Arrays.stream(open)
                    .filter(column -> costs[column] <= sorted[Math.min(CHEAPEST, sorted.length) - 1])
                    .forEach(first::set);
            matrix.effort += 30L * open.length;
        }
        return first;
    }

    private boolean isOpen(int column) {
        return !programme.box().isFixed(column);
    }

    /** Returns the effort so far, in entries read. */
    public long effort() {
        return simplex.effort();
    }

    /** Returns the latest certificate. It holds in any box within the programme's. */
    public Certificate certificate() {
        return certificate;
    }

    /** Returns a column's value in the latest solution. */
    public double value(int column) {
        return values[column];
    }

    /** Allows only this many more rounds of cuts. Until this is called, they go on while they raise the bound. */
    public void allowCuts(int rounds) {
        patient = false;
        roundsLeft = rounds;
    }

    /** Sets aside the columns that were 0 in the latest box. It pays if later boxes are within that one. */
    public void dropZeros() {
        matrix.removeColumns(column -> !column.basic && column.low == 0 && column.high == 0);
    }

    /** Works within a box until it is solved, the bound is above a cutoff, or its effort has reached a limit. */
    public State solve(Box box, long cutoff, long limit) {
        bringIn(IntStream.range(0, values.length).filter(column -> box.low()[column] != 0 && !matrix.has(column)));
        while (true) {
            Simplex.State state = simplex.solve(box, limit);
            boolean optimal = state == Simplex.State.OPTIMAL;
            double cost = (double) programme.constant();
            for (Variable column : matrix.columns) {
                values[column.column] = column.value;
                cost += (double) programme.costs()[column.column] * column.value;
            }
            matrix.effort += 2L * matrix.columns.size();
            // A certificate reads all columns, and so they are priced only every few rounds.
            boolean growing = optimal && cost <= (double) cutoff;
            if (growing && unpricedRounds < PRICING_PERIOD && grow(cost)) {
                continue;
            }
            if (certifiedAt != simplex.pivots() || state == Simplex.State.INFEASIBLE) {
                certificate = simplex.certificate();
                certifiedAt = state == Simplex.State.INFEASIBLE ? -1 : simplex.pivots();
            }
            matrix.effort += 3L * values.length;
            if (certificate.bound(box) > cutoff) {
                return State.SOLVED;
            }
            if (state == Simplex.State.GIVEN_UP) {
                return State.GIVEN_UP;
            }
            if (state == Simplex.State.PAUSED) {
                return State.PAUSED;
            }
            if (price(box)) {
                unpricedRounds = PRICING_PERIOD;
            } else if (growing && unpricedRounds == PRICING_PERIOD) {
                unpricedRounds = 0;
                if (patient) {
                    // Its bound is now at a peak, which the caller should see.
                    return State.PAUSED;
                }
            } else {
                unpricedRounds = 0;
                return State.SOLVED;
            }
        }
    }

    private boolean grow(double cost) {
        boolean grown = addBroken(waiting) || cut(cost);
        unpricedRounds += grown ? 1 : 0;
        return grown;
    }

    private boolean price(Box box) {
        long[] factors = certificate.factors();
        double noise = LEAST_VIOLATION * matrix.costScale * (double) certificate.scale();
        return matrix.columns.size() < values.length
                && bringIn(IntStream.range(0, values.length)
                        .filter(column ->
                                (double) factors[column] < -noise && !matrix.has(column) && box.high()[column] > 0)
                        .boxed()
                        .sorted(Comparator.comparingLong(column -> factors[column]))
                        .limit(LEAST_BATCH + matrix.rows.size())
                        .mapToInt(Integer::intValue));
    }

    private boolean bringIn(IntStream columns) {
        BitSet added = new BitSet();
        columns.forEach(added::set);
        if (!added.isEmpty()) {
            matrix.addColumns(added);
            lastProgress = Double.NEGATIVE_INFINITY;
            simplex.refreshSoon();
        }
        return !added.isEmpty();
    }

    /** Moves the rows that are broken most from a list to the matrix, and tells whether there were any. */
    private boolean addBroken(List<Row> rows) {
        record Broken(Row row, double distance) {}
        List<Broken> broken = new ArrayList<>();
        for (Row row : rows) {
            double violation = row.violation(values);
            if (violation > LEAST_VIOLATION && violation / row.length() > LEAST_VIOLATION) {
                broken.add(new Broken(row, violation / row.length()));
            }
            matrix.effort += 4 + row.columns().length;
        }
        if (broken.isEmpty()) {
            return false;
        }
        Set<Row> added = Collections.newSetFromMap(new IdentityHashMap<>());
        broken.sort(Comparator.comparingDouble(one -> -one.distance()));
        for (Broken one : broken.subList(0, Math.min(broken.size(), LEAST_BATCH + matrix.rows.size() / 2))) {
            matrix.addRow(one.row());
            added.add(one.row());
        }
        rows.removeIf(added::contains);
        return true;
    }

    private boolean cut(double bound) {
        if (bound > lastProgress + PROGRESS * Math.abs(bound)) {
            lastProgress = bound;
            roundsLeft = patient ? PATIENCE : roundsLeft;
        }
        dropIdle();
        if (roundsLeft-- <= 0) {
            return false;
        }
        List<Row> found = new ArrayList<>();
        separators.forEach(separator -> matrix.effort += separator.separate(values, found::add));
        cuts.addAll(found);
        boolean any = addBroken(found);
        found.forEach(cuts::remove);
        return any;
    }

    /** A cut that leaves is forgotten, as its separator can find it again. */
    private void dropIdle() {
        int idle = 0;
        for (Variable row : matrix.rows) {
            row.idle = row.basic && row.low < row.high ? row.idle + 1 : 0;
            idle += row.idle > IDLE_ROUNDS ? 1 : 0;
        }
        if (IDLE_ROUNDS * idle > matrix.rows.size()) {
            matrix.removeRows(row -> row.idle > IDLE_ROUNDS).stream()
                    .filter(row -> !cuts.remove(row))
                    .forEach(waiting::add);
        }
    }
}
