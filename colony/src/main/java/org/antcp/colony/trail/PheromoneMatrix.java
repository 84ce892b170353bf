package org.antcp.colony.trail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.antcp.engine.walk.Assignment;
import org.antcp.engine.walk.Shape;

/**
 * A trail τ for every variable-value couple, and the paper's update of them:
 *
 * <pre>τ ← min(τmax, max(τmin, (1 − ρ)·τ + Σ Δτ))</pre>
 *
 * <p>An update costs what it deposits, not the size of the matrix. Evaporation shrinks one common scale, and a couple
 * that never had a deposit, or has lost it, reads the common floor: {@code τ = max(floor, stored × scale)}.
 */
public final class PheromoneMatrix {
    /** The scale is folded into the cells below this, so that (τ / scale)^α stays finite. */
    private static final double SMALLEST_SCALE = 1e-6;

    /** Each cycle measures the entropy, so that must cost little beside a cycle of a few ants. */
    private static final int ENTROPY_VARIABLES = 32;

    private static final int PICTURED_VARIABLES = 400;
    private static final int PICTURED_VALUES = 64;

    private final Shape shape;
    private final TrailBounds bounds;
    private final CoupleTable stored;
    private final List<Trails> snapshots = new ArrayList<>();
    private double scale = 1;
    private double floor;
    private long entriesAllowed;

    /** Starts every trail at τmax. */
    public PheromoneMatrix(Shape shape, TrailBounds bounds) {
        this.shape = shape;
        this.bounds = bounds;
        stored = new CoupleTable(shape);
        floor = bounds.max();
    }

    /** Returns a couple's trail τ. */
    public double trail(int variable, int value) {
        return Math.max(floor, stored.get(variable, value) * scale);
    }

    /** Evaporates every trail by ρ, lets each of the assignments deposit the same amount, and applies the bounds. */
    public void update(double rho, List<Assignment> depositing, double amount) {
        evaporate(rho);
        deposit(depositing, amount);
        applyLowerBound();
    }

    /** Begins an update. */
    public void evaporate(double rho) {
        scale *= 1 - rho;
        floor *= 1 - rho;
        if (scale < SMALLEST_SCALE || stored.entries() > entriesAllowed) {
            foldScale();
        }
    }

    /** Lets each of some assignments deposit the same amount, up to τmax. */
    public void deposit(List<Assignment> depositing, double amount) {
        for (int variable = 0; variable < shape.size() && amount > 0; variable++) {
            // Ants of equal rank mostly agree, so a run of one value is looked up once.
            for (int from = 0, to = 1; from < depositing.size(); to++) {
                int value = depositing.get(from).value(variable);
                if (to == depositing.size() || depositing.get(to).value(variable) != value) {
                    deposit(variable, value, to - from, amount / scale);
                    from = to;
                }
            }
        }
    }

    /** Ends an update. */
    public void applyLowerBound() {
        floor = Math.max(floor, bounds.min());
    }

    private void deposit(int variable, int value, int ants, double added) {
        double highest = bounds.max() / scale;
        double level = value == Assignment.UNASSIGNED ? highest : stored.get(variable, value);
        if (level >= highest) {
            return;
        }
        level = Math.max(floor / scale, level);
        for (int ant = 0; ant < ants; ant++) {
            level += added;
        }
        stored.set(variable, value, Math.min(highest, level));
        for (int i = 0; i < snapshots.size(); i++) {
            snapshots.get(i).noteChange(variable, value);
        }
    }

    /** Returns the mean entropy of the variables' trails, as a share of the most: over an even sample, if there are many. */
    public double entropy() {
        int sampled = Math.min(shape.size(), ENTROPY_VARIABLES);
        double sum = 0;
        int open = 0;
        for (int i = 0; i < sampled; i++) {
            int variable = (int) ((long) i * shape.size() / sampled);
            if (shape.span(variable) > 1) {
                sum += entropy(variable) / StrictMath.log((double) shape.span(variable));
                open++;
            }
        }
        return open == 0 ? 1 : Math.max(0, Math.min(1, sum / open));
    }

    /** In units of the floor, a value without a deposit adds nothing to Σ τ · log τ. */
    private double entropy(int variable) {
        double total = (double) shape.span(variable);
        double logs = 0;
        for (int entry = 0; entry < stored.entries(variable); entry++) {
            double trail = stored.numberAt(variable, entry) * scale / floor;
            if (trail > 1) {
                total += trail - 1;
                logs += trail * StrictMath.log(trail);
            }
        }
        return StrictMath.log(total) - logs / total;
    }

    /** Puts every trail back to τmax. */
    public void reset() {
        floor = bounds.max();
        foldScale();
    }

    private void foldScale() {
        stored.mapFrom(stored, cell -> cell * scale > floor ? cell * scale : 0);
        scale = 1;
        // Folding also forgets the deposits that have evaporated. Doubling makes its cost constant per deposit.
        entriesAllowed = 2 * stored.entries() + 8L * shape.size();
        snapshots.forEach(Trails::noteAllChanged);
    }

    /** Returns a copy of the trails. */
    public SavedTrails save() {
        int count = Math.toIntExact(stored.entries());
        SavedTrails saved = new SavedTrails(floor, new int[count], new int[count], new double[count]);
        for (int variable = 0, at = 0; variable < shape.size(); variable++) {
            for (int entry = 0; entry < stored.entries(variable); entry++, at++) {
                saved.variables()[at] = variable;
                saved.values()[at] = stored.valueAt(variable, entry);
                saved.trails()[at] = stored.numberAt(variable, entry) * scale;
            }
        }
        return saved;
    }

    /** Takes the trails of a matrix of the same shape, within its own bounds. */
    public void restore(SavedTrails saved) {
        reset();
        floor = Math.max(bounds.min(), Math.min(bounds.max(), saved.floor()));
        for (int i = 0; i < saved.trails().length; i++) {
            stored.set(saved.variables()[i], saved.values()[i], Math.min(bounds.max(), saved.trails()[i]));
        }
    }

    /** Returns a new snapshot, with every trail equal, that {@link #publish} can bring up to date. */
    public Trails newSnapshot() {
        Trails snapshot = new Trails(shape);
        snapshots.add(snapshot);
        return snapshot;
    }

    /** Brings a snapshot that nobody is reading up to date, with τ^α computed. */
    public void publish(Trails snapshot, double alpha) {
        snapshot.catchUp(stored, floor / scale, bounds.max(), alpha);
    }

    /** Returns the trails of an even sample of the variables, by bands of values that show their strongest trail. */
    public double[][] picture() {
        long lowest = IntStream.range(0, shape.size()).map(shape::low).min().orElse(0);
        long span = IntStream.range(0, shape.size())
                .mapToLong(variable -> shape.low(variable) + shape.span(variable) - lowest)
                .max()
                .orElse(0);
        int rows = Math.min(shape.size(), PICTURED_VARIABLES);
        int columns = (int) Math.min(span, PICTURED_VALUES);
        return IntStream.range(0, rows)
                .mapToObj(row -> bands((int) ((long) row * shape.size() / rows), lowest, span, columns))
                .toArray(double[][]::new);
    }

    private double[] bands(int variable, long lowest, long span, int count) {
        double[] bands = new double[count];
        Arrays.fill(bands, Double.NaN);
        long first = shape.low(variable) - lowest;
        int to = (int) ((first + shape.span(variable) - 1) * count / span);
        Arrays.fill(bands, (int) (first * count / span), to + 1, floor);
        for (int entry = 0; entry < stored.entries(variable); entry++) {
            int band = (int) ((stored.valueAt(variable, entry) - lowest) * count / span);
            bands[band] = Math.max(bands[band], stored.numberAt(variable, entry) * scale);
        }
        return bands;
    }
}
