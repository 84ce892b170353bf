package org.antcp.engine.relax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.antcp.engine.lp.Box;
import org.antcp.engine.lp.Certificate;
import org.antcp.engine.lp.CuttingPlanes;
import org.antcp.engine.lp.PrimalDual;
import org.antcp.engine.network.store.Store;
import org.antcp.engine.presolve.Presolved;
import org.antcp.engine.rule.Circuit;
import org.jspecify.annotations.Nullable;

/**
 * Bounds a model's cost by its relaxation, a slice of work at a time: first without the heavy rows, and then with them. A small
 * programme goes to the simplex method. A large one goes to the primal-dual method, and on to the simplex method only if it has
 * cuts, or its bound is the best that is known.
 */
public final class RootBound {
    /** This many entries of a matrix are read in one of a {@link Store#steps store's steps}. */
    public static final int ENTRIES_PER_STEP = 3;

    private static final int MOST_SMALL_ROWS = 1_500;

    /** The arcs of a larger circuit do not fit, and without them the rest of its model says next to nothing. */
    private static final int MOST_NODES = 700;

    /** What the simplex method may take on a large programme: some tenths of a second. */
    private static final long LONGEST_TRY = 200_000_000;

    /** A relaxation, and its solver at the optimum. */
    public record Solved(Relaxation relaxation, CuttingPlanes planes) {}

    private record Proof(Columns columns, Box box, Certificate certificate) {}

    private final Presolved model;
    private final Store root;
    private final BooleanSupplier stop;
    private @Nullable Relaxation relaxation;
    private @Nullable PrimalDual primalDual;
    private @Nullable CuttingPlanes planes;
    private @Nullable Solved solved;
    private @Nullable Proof best;
    private long solvedBound = Long.MIN_VALUE;
    private long bound = Long.MIN_VALUE;
    private long stageBound;
    private long effort;
    private boolean heavy;
    private boolean done;

    /** Does no work yet. The root is that of the model's network. */
    public RootBound(Presolved model, Store root, BooleanSupplier stop) {
        this.model = model;
        this.root = root;
        this.stop = stop;
        done = model.structure().all(Circuit.class).stream().anyMatch(one -> one.successors().length > MOST_NODES);
    }

    /**
     * Works for about this many steps.
     *
     * @param known the bound that is known without it
     * @param cutoff no cost above this is of interest
     */
    public void advance(long steps, long known, long cutoff) {
        if (relaxation == null) {
            relax();
        } else if (primalDual != null) {
            iterate(relaxation, primalDual, known, cutoff);
        } else if (planes != null) {
            pivot(relaxation, planes, steps * ENTRIES_PER_STEP, cutoff);
        }
        done |= bound > cutoff;
    }

    private void relax() {
        try {
            relaxation = Relaxation.of(model, root, heavy, stop);
        } catch (ArithmeticException tooLarge) {
            done = true;
            return;
        }
        effort += relaxation.effort();
        stageBound = Long.MIN_VALUE;
        if (isSmall(relaxation)) {
            startSimplex(relaxation);
        } else {
            primalDual = new PrimalDual(relaxation.programme());
        }
    }

    private static boolean isSmall(Relaxation relaxation) {
        return relaxation.programme().rows().size() <= MOST_SMALL_ROWS || relaxation.hasCircuit();
    }

    private void startSimplex(Relaxation own) {
        planes = new CuttingPlanes(own.programme(), own.separators());
        effort += planes.effort();
    }

    private void iterate(Relaxation own, PrimalDual solver, long known, long cutoff) {
        effort -= solver.effort();
        solver.advance();
        effort += solver.effort();
        note(own, solver.certificate());
        if (solver.hasConverged(cutoff)) {
            primalDual = null;
            if (leads(known) || !own.separators().isEmpty()) {
                startSimplex(own);
            } else {
                endStage(own);
            }
        }
    }

    private boolean leads(long known) {
        return stageBound >= known && stageBound > solvedBound;
    }

    private void pivot(Relaxation own, CuttingPlanes solver, long more, long cutoff) {
        long before = solver.effort();
        // Each pause costs a certificate.
        CuttingPlanes.State state = solver.solve(
                own.programme().box(),
                cutoff,
                before + Math.max(more, 40 * solver.certificate().effort()));
        effort += solver.effort() - before;
        note(own, solver.certificate());
        if (state == CuttingPlanes.State.SOLVED && stageBound > solvedBound) {
            solved = new Solved(own, solver);
            solvedBound = stageBound;
        }
        if (state != CuttingPlanes.State.PAUSED || (!isSmall(own) && solver.effort() > LONGEST_TRY)) {
            endStage(own);
        }
    }

    private void note(Relaxation own, Certificate certificate) {
        long proved = certificate.bound(own.programme().box());
        best = proved >= bound && certificate.scale() > 0
                ? new Proof(own.columns(), own.programme().box(), certificate)
                : best;
        stageBound = Math.max(stageBound, proved);
        bound = Math.max(bound, proved);
    }

    private void endStage(Relaxation own) {
        done = !own.hasMore();
        heavy = true;
        relaxation = null;
        planes = null;
    }

    /** Returns the lower bound on the cost so far; the largest {@code long} if there is no solution. */
    public long bound() {
        return bound;
    }

    /** Returns facts about every solution that costs no more than a limit, which the best certificate's reduced costs show. */
    public List<Long> facts(long limit) {
        List<Long> facts = new ArrayList<>();
        Proof proof = best;
        if (proof != null) {
            long slack = proof.certificate().scaled(limit) - proof.certificate().least(proof.box());
            proof.columns().narrow(proof.certificate(), proof.box(), slack, (atom, spare) -> facts.add(atom));
            effort += 8L * proof.columns().count();
        }
        return facts;
    }

    public boolean isOnCircuit() {
        return relaxation != null && relaxation.hasCircuit();
    }

    public boolean isDone() {
        return done;
    }

    public long steps() {
        return effort / ENTRIES_PER_STEP;
    }

    /** Returns the best relaxation that the simplex method has solved, if its bound is at least a given one. */
    public Optional<Solved> solvedUpTo(long wanted) {
        return solvedBound >= wanted ? Optional.ofNullable(solved) : Optional.empty();
    }
}
