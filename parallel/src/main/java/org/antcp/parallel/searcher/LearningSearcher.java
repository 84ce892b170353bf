package org.antcp.parallel.searcher;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.antcp.engine.learn.Advice;
import org.antcp.engine.learn.Found;
import org.antcp.engine.learn.LearningSearch;
import org.antcp.engine.walk.Twin;
import org.antcp.parallel.run.Claim;
import org.antcp.parallel.run.Contribution;
import org.antcp.parallel.run.Guidance;
import org.antcp.parallel.run.Halt;
import org.antcp.parallel.run.Models;
import org.antcp.parallel.run.Searcher;
import org.jspecify.annotations.Nullable;

/**
 * Runs a learning search of the whole problem, with the run's best solution to beat, the nogoods of the other such searches, and the
 * first colony's trails as advice. It finds the first solutions of tight models, raises the bound, and makes proofs.
 */
final class LearningSearcher implements Searcher {
    static final String NAME = "learning-search";

    /** Some milliseconds of work, in which an easy problem is solved before any network is built. */
    static final long DELAY = 20_000;

    /** The searchers that a run can do without wait for this much work, in which the first learning search settles a small model. */
    static final long LATE = 150_000;

    private static final double LEAST_SHARE = 0.2;

    /** The usual weight of each later search. */
    private static final double LATER_WEIGHT = 0.6;

    /** What a search for bounds claims of the others' work. */
    private static final double BOUNDING_SHARE = 0.15;

    /** The work with which a search for bounds may show what it can do: about a tenth of a second. */
    private static final long TRIAL = 300_000;

    /** Makes the search, if the problem has one for this searcher. */
    interface Maker {
        Optional<LearningSearch> make(Twin twin, Advice advice);
    }

    private final Claim claim;
    private final Workplace place;
    private final Models models;
    private final Maker maker;
    private final boolean first;

    /** Only a search for bounds has one. */
    private @Nullable Merit merit;

    private @Nullable LearningSearch search;
    private List<Guidance.ForColony> colonies = List.of();
    private long credit;

    private LearningSearcher(Claim claim, boolean first, Workplace place, Models models, Maker maker) {
        this.first = first;
        this.place = place;
        this.models = models;
        this.maker = maker;
        this.claim = claim;
        credit = first ? -DELAY : -LATE;
    }

    /** Returns one of a run's plain searches, which are numbered from 0. */
    static LearningSearcher plain(int number, Workplace place, Models models, Halt halt, RandomGenerator random) {
        return new LearningSearcher(
                number == 0 ? Claim.proving(NAME, 1, LEAST_SHARE) : Claim.proving(NAME, LATER_WEIGHT, LEAST_SHARE / 4),
                number == 0,
                place,
                models,
                (twin, advice) -> {
                    LearningSearch search = new LearningSearch(twin.network(), number, advice, random, halt);
                    search.startFrom(requireNonNull(models.shape()).assignmentOf(models.start()));
                    return Optional.of(search);
                });
    }

    static LearningSearcher byCores(Workplace place, Models models, Halt halt, RandomGenerator random) {
        return forBounds("core-search", place, models, (twin, advice) -> LearningSearch.byCores(twin, random, halt));
    }

    /** Returns a search that gets work for as long as it closes the gap. */
    static LearningSearcher forBounds(String name, Workplace place, Models models, Maker maker) {
        LearningSearcher searcher =
                new LearningSearcher(Claim.bounding(name, BOUNDING_SHARE), false, place, models, maker);
        searcher.merit = new Merit(TRIAL);
        return searcher;
    }

    @Override
    public Claim claim() {
        return claim;
    }

    @Override
    public void search(Guidance guidance, long work, Contribution into) {
        credit += merit == null || guidance.best().isSolution() ? work : 0;
        Twin twin = work == 0 || credit <= 0 || into.hasRetired()
                ? null
                : place.twin(guidance, into).orElse(null);
        if (twin != null && search == null) {
            search = first || models.admitsAnotherSearch(twin)
                    ? models.attempt(() -> maker.make(twin, this::strongestTrail), into)
                            .flatMap(made -> made)
                            .orElse(null)
                    : null;
            if (search == null) {
                into.retire();
            }
        }
        if (search != null) {
            listen(search, guidance, into.searcher);
        }
        if (search != null && twin != null) {
            advance(search, twin.network().decisions().length, guidance, into);
        }
    }

    private void listen(LearningSearch own, Guidance guidance, int self) {
        colonies = guidance.colonies();
        if (guidance.best().isSolution()) {
            own.beat(guidance.best());
        }
        for (int other = 0; other < guidance.nogoods().size(); other++) {
            own.hear(
                    guidance.bound(),
                    other == self ? List.of() : guidance.nogoods().get(other));
        }
    }

    private void advance(LearningSearch own, int variables, Guidance guidance, Contribution into) {
        long workBefore = own.work();
        long decisionsBefore = own.decisions();
        Optional<Found> found = models.attempt(() -> own.advance(credit), into).orElse(Optional.empty());
        long work = own.work() - workBefore;
        credit -= work;
        into.spend(work, own.decisions() - decisionsBefore);
        if (found.isPresent() && place.accepts(found.get(), into.next(variables), into)) {
            into.commit(Contribution.NO_COLONY);
        } else if (found.isPresent() || into.hasRetired()) {
            // What it has learnt may rest on a solution that does not count.
            into.retire();
            return;
        }
        into.proveOnNetwork(own.bound());
        into.tell(own.tell());
        if (merit != null) {
            into.scaleClaim(merit.after(work, own.bound(), own.lowestKnownCost(), guidance));
        }
        if (own.isStuck() && first) {
            models.note(
                    "the learning search has stopped, as the bounds of some wide variables creep; give them narrower ones");
        }
        if (own.isStuck()) {
            into.retire();
        }
    }

    private int strongestTrail(int variable, Advice.Values values) {
        return colonies.get(0).trails().strongest(variable, values::contains);
    }
}
