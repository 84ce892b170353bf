package org.antcp.parallel.searcher;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.antcp.engine.learn.RelaxedBound;
import org.antcp.engine.walk.Twin;
import org.antcp.parallel.run.Claim;
import org.antcp.parallel.run.Contribution;
import org.antcp.parallel.run.Guidance;
import org.antcp.parallel.run.Halt;
import org.antcp.parallel.run.Models;
import org.antcp.parallel.run.Searcher;
import org.jspecify.annotations.Nullable;

/** Bounds the cost by the model's linear relaxation. If no other searcher has a better bound, it goes on by branch and cut. */
final class RelaxationSearcher implements Searcher {
    private static final String NAME = "linear-relaxation";

    /** Some tenths of a second. */
    private static final long TRIAL = 1_500_000;

    /** Of the others' work. */
    private static final double SHARE = 0.15;

    /** A circuit's relaxation is nearly always far stronger than any other bound, so it does not wait. */
    private static final double FOR_CIRCUIT = 8;

    private final Workplace place;
    private final Models models;
    private final Halt halt;
    private final RandomGenerator random;
    private final Merit merit = new Merit(TRIAL);
    private @Nullable RelaxedBound root;
    private @Nullable LearningSearcher tree;
    private long toldFor = Long.MAX_VALUE;
    private long credit = -LearningSearcher.LATE;

    RelaxationSearcher(Workplace place, Models models, Halt halt, RandomGenerator random) {
        this.place = place;
        this.models = models;
        this.halt = halt;
        this.random = random;
    }

    @Override
    public Claim claim() {
        return Claim.bounding(NAME, SHARE);
    }

    @Override
    public void search(Guidance guidance, long work, Contribution into) {
        credit += work;
        if (tree != null) {
            tree.search(guidance, work, into);
        } else if (root != null && root.isDone()) {
            tell(root, guidance, into);
        } else if (work > 0 && credit > 0) {
            place.twin(guidance, into).ifPresent(twin -> bound(twin, guidance, into));
        }
    }

    private void bound(Twin twin, Guidance guidance, Contribution into) {
        // Relaxing a large model holds up the whole cycle, so that waits until it has been paid for.
        if (root == null && credit < RelaxedBound.leastWork(twin)) {
            return;
        }
        if (root == null && !models.admitsAnotherSearch(twin)) {
            into.retire();
            return;
        }
        RelaxedBound own = root == null ? new RelaxedBound(twin, halt) : root;
        root = own;
        long work = models.attempt(() -> own.advance(credit, guidance.bound(), guidance.best()), into)
                .orElse(0L);
        credit -= work;
        into.spend(work, 0);
        into.proveOnNetwork(own.bound());
        into.scaleClaim((own.isOnCircuit() && guidance.best().isSolution() ? FOR_CIRCUIT : 1)
                * merit.after(work, own.bound(), Long.MAX_VALUE, guidance));
        if (own.isDone() && own.canBranch(guidance.bound(), guidance.best())) {
            tree = LearningSearcher.forBounds(NAME, place, models, (same, advice) -> Optional.of(own.branch(random)));
        } else if (own.isDone() && own.bound() < guidance.bound()) {
            root = null;
            into.retire();
        }
    }

    /** A relaxation that is too large to branch on still rules out more values with each better solution. */
    private void tell(RelaxedBound own, Guidance guidance, Contribution into) {
        into.scaleClaim(0);
        if (guidance.best().isSolution() && guidance.best().cost() < toldFor) {
            toldFor = guidance.best().cost();
            into.tell(own.tell(toldFor));
        }
    }
}
