package org.antcp.parallel.searcher;

import org.antcp.colony.ant.LearningAnt;
import org.antcp.colony.trail.Trails;
import org.antcp.engine.learn.FragmentSearch;
import org.antcp.engine.walk.Assignment;
import org.antcp.engine.walk.Twin;
import org.antcp.parallel.run.Claim;
import org.antcp.parallel.run.Contribution;
import org.antcp.parallel.run.Guidance;
import org.antcp.parallel.run.Halt;
import org.antcp.parallel.run.Models;
import org.antcp.parallel.run.Searcher;
import org.jspecify.annotations.Nullable;

/** The learning ants that one worker runs for a colony. They set out once that colony has a solution. */
final class LearningAnts implements Searcher {
    private static final double LEAST_SHARE = 0.2;

    /** The work between two questions whether the run is over. */
    private static final int SLICE = 10_000;

    private final Nest nest;
    private final Models models;
    private final Halt halt;
    private final int colony;
    private final ColonyNews news = new ColonyNews();
    private final double threads;
    private @Nullable FragmentSearch search;
    private @Nullable LearningAnt ant;
    private long credit = -LearningSearcher.DELAY;

    /** {@code threads} is the part of the threads that its worker claims. */
    LearningAnts(Nest nest, Models models, Halt halt, int colony, double threads) {
        this.nest = nest;
        this.models = models;
        this.halt = halt;
        this.colony = colony;
        this.threads = threads;
    }

    @Override
    public Claim claim() {
        return Claim.improving("learning-ants", threads, LEAST_SHARE);
    }

    @Override
    public void search(Guidance guidance, long work, Contribution into) {
        if (work == 0 || !guidance.colonies().get(colony).leader().isSolution()) {
            return;
        }
        credit += work;
        if (credit <= 0) {
            return;
        }
        Twin twin = nest.place.twin(guidance, into).orElse(null);
        if (twin == null || nest.open(guidance, into) == null) {
            into.retire();
            return;
        }
        if (search == null || ant == null) {
            search = models.attempt(() -> new FragmentSearch(twin.network(), nest.random), into)
                    .orElse(null);
            if (search == null) {
                return;
            }
            ant = nest.ants().newLearningAnt(search);
        }
        Trails trails = receive(ant, guidance);
        long settledAt = search.work();
        while (credit > 0 && !halt.getAsBoolean() && !into.hasRetired()) {
            advance(search, ant, trails, into);
            settledAt = nest.place.settle(search.work() - settledAt, guidance, into) ? search.work() : settledAt;
        }
        nest.place.settle(Long.MAX_VALUE, guidance, into);
    }

    private void advance(FragmentSearch own, LearningAnt walker, Trails trails, Contribution into) {
        long work = own.work();
        long decisions = own.decisions();
        Assignment built = models.attempt(
                        () -> walker.advance(trails, Math.min(credit, SLICE), into.variationFor(colony)), into)
                .flatMap(ended -> ended)
                .orElse(null);
        credit -= own.work() - work + 1;
        into.spend(own.work() - work + 1, own.decisions() - decisions);
        // The run may end before the ant that is under way does.
        own.found().ifPresent(nest.place::defer);
        if (built != null) {
            Assignment slot = into.next(built.variables());
            slot.copyFrom(built);
            if (!models.checksAll()
                    || own.found().isEmpty()
                    || nest.place.accepts(own.found().orElseThrow(), slot, into)) {
                into.commit(colony);
            }
        }
    }

    private Trails receive(LearningAnt own, Guidance guidance) {
        own.steer(guidance.colonies().get(colony).alpha());
        return news.pass(guidance.colonies().get(colony), own::scatter, own::follow);
    }
}
