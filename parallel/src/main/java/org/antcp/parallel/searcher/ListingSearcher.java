package org.antcp.parallel.searcher;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.antcp.engine.learn.Found;
import org.antcp.engine.learn.Listing;
import org.antcp.engine.walk.Twin;
import org.antcp.parallel.run.Claim;
import org.antcp.parallel.run.Contribution;
import org.antcp.parallel.run.Guidance;
import org.antcp.parallel.run.Halt;
import org.antcp.parallel.run.Models;
import org.antcp.parallel.run.Searcher;
import org.jspecify.annotations.Nullable;

/** Once the best solution is settled, looks for the next best ones that the user has asked for, and proves that there is no other. */
final class ListingSearcher implements Searcher {
    private static final Claim CLAIM = new Claim("listing", Claim.Job.LISTING, 0, 0, 0, null);

    // A cycle ends after this much work or this many solutions, as it takes a cycle to learn which cost is to be
    // beaten.
    private static final long CYCLE_WORK = 100_000;
    private static final int CYCLE_SOLUTIONS = 32;

    private final Workplace place;
    private final Models models;
    private final Halt halt;
    private final RandomGenerator random;
    private @Nullable Listing listing;

    ListingSearcher(Workplace place, Models models, Halt halt, RandomGenerator random) {
        this.place = place;
        this.models = models;
        this.halt = halt;
        this.random = random;
    }

    @Override
    public Claim claim() {
        return CLAIM;
    }

    @Override
    public void search(Guidance guidance, long work, Contribution into) {
        boolean exhausted = place.twin(guidance, into)
                .flatMap(twin -> models.attempt(() -> list(twin, guidance, into), into))
                .orElse(false);
        if (exhausted) {
            into.retire();
        } else if (into.hasRetired() && !halt.getAsBoolean()) {
            models.note(
                    "there may be better solutions than those after the first, as the learning search cannot list them");
        }
    }

    private boolean list(Twin twin, Guidance guidance, Contribution into) {
        if (listing == null) {
            listing = new Listing(twin.network(), true, random, halt);
            listing.skip(guidance.best());
        }
        listing.limitCost(guidance.listedBelow() - 1);
        long start = listing.work();
        long decisions = listing.decisions();
        while (into.size() < CYCLE_SOLUTIONS && !into.hasRetired()) {
            Optional<Found> found = listing.next(CYCLE_WORK - (listing.work() - start));
            if (found.isEmpty()) {
                break;
            }
            if (place.accepts(found.get(), into.next(guidance.best().variables()), into)) {
                into.commit(Contribution.NO_COLONY);
            } else {
                into.retire();
            }
        }
        into.spend(listing.work() - start, listing.decisions() - decisions);
        if (listing.isStuck()) {
            into.retire();
        }
        return listing.isExhausted() && !into.hasRetired();
    }
}
