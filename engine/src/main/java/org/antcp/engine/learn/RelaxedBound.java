package org.antcp.engine.learn;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.antcp.engine.network.Cost;
import org.antcp.engine.network.Propagation;
import org.antcp.engine.network.store.Atom;
import org.antcp.engine.network.store.Store;
import org.antcp.engine.relax.Relaxation;
import org.antcp.engine.relax.RootBound;
import org.antcp.engine.walk.Assignment;
import org.antcp.engine.walk.Twin;

/** The bound of a problem's linear relaxation, and the search that goes on from it. */
public final class RelaxedBound {
    /** The steps between two questions whether the run is over. */
    private static final long SLICE = 2_000_000;

    private final Twin twin;
    private final BooleanSupplier stop;
    private final Cost cost;
    private final Store root;
    private final RootBound bound;
    private final Set<Long> told = new TreeSet<>();

    /** Does no work yet. The network's root has not failed. */
    public RelaxedBound(Twin twin, BooleanSupplier stop) {
        this.twin = twin;
        this.stop = stop;
        cost = twin.network().cost();
        root = twin.network().network().root();
        bound = new RootBound(twin.presolved(), root, stop);
    }

    /** Returns about the least work that its first step takes. */
    public static long leastWork(Twin twin) {
        return Relaxation.leastEffort(twin.presolved()) / RootBound.ENTRIES_PER_STEP / Propagation.STEPS_PER_WORK;
    }

    private long highest() {
        return cost.of(root::high);
    }

    /** Works on for about this much, given the bound and the best assignment that are known. Returns the work done. */
    public long advance(long work, long known, Assignment best) {
        long before = bound.steps();
        long end = before + work * Propagation.STEPS_PER_WORK;
        long cutoff = best.isSolution() ? Math.min(highest(), best.cost() - 1) : highest();
        while (bound.steps() < end && !bound.isDone() && !stop.getAsBoolean()) {
            bound.advance(Math.min(SLICE, end - bound.steps()), Math.max(known, cost.lowest(root) + 1), cutoff);
        }
        return (bound.steps() - before) / Propagation.STEPS_PER_WORK;
    }

    /** Returns the lower bound on the cost so far; the largest {@code long} if there is no solution. */
    public long bound() {
        return bound.bound() > highest() ? Long.MAX_VALUE : bound.bound();
    }

    /** Returns the nogoods, each of one atom, that reduced costs give for the solutions below a cost, and that it has not given before. */
    public List<long[]> tell(long costToBeat) {
        return bound.facts(costToBeat - 1).stream()
                .filter(told::add)
                .map(atom -> new long[] {Atom.not(atom)})
                .toList();
    }

    /** Tells whether it is at work on the arcs of a circuit. */
    public boolean isOnCircuit() {
        return bound.isOnCircuit();
    }

    public boolean isDone() {
        return bound.isDone();
    }

    /** Tells whether the relaxation can be solved at each decision, and is not much weaker than the bound that is known. */
    public boolean canBranch(long known, Assignment best) {
        long lowest = Math.max(known, cost.lowest(root));
        return !cost.isWide()
                && bound.solvedUpTo(
                                best.isSolution()
                                        ? lowest - (best.cost() - lowest) / 4
                                        : Math.max(known, cost.lowest(root) + 1))
                        .isPresent();
    }

    /** Returns the search that does so. */
    public LearningSearch branch(RandomGenerator random) {
        RootBound.Solved solved = bound.solvedUpTo(Long.MIN_VALUE).orElseThrow();
        return LearningSearch.relaxed(twin.network(), solved, random, stop);
    }
}
