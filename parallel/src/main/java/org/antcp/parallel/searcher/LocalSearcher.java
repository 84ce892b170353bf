package org.antcp.parallel.searcher;

import static java.util.Objects.requireNonNullElseGet;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.antcp.engine.daemon.Daemons;
import org.antcp.engine.daemon.LocalSearch;
import org.antcp.engine.walk.Assignment;
import org.antcp.engine.walk.Twin;
import org.antcp.parallel.run.Claim;
import org.antcp.parallel.run.Contribution;
import org.antcp.parallel.run.Guidance;
import org.antcp.parallel.run.Halt;
import org.antcp.parallel.run.Models;
import org.antcp.parallel.run.Searcher;
import org.jspecify.annotations.Nullable;

/**
 * Runs a local search of the model: the colony's daemon, or the feasibility jump until there is a solution.
 *
 * <p>An anneal earns nothing until it has cooled, so cycles are too short to judge it by. It is judged by its rounds instead,
 * and claims more of the work the more it has gained in them beside all the other searchers.
 */
final class LocalSearcher implements Searcher {
    /** Its weight is from the least to the most, by the cube of its standing. */
    private static final double LEAST_WEIGHT = 0.06;

    private static final double MOST_WEIGHT = 14;

    /** About the weight of all the others. */
    private static final double OTHERS = 1.5;

    private static final double FIRST_STANDING = 0.3;

    /** The part of its standing that a round leaves: one in which somebody has gained, and one in which nobody has. */
    private static final double KEPT = 0.6;

    private static final double KEPT_IN_VAIN = 0.9;

    /** While its rounds keep up with the best, longer ones may beat that. It keeps this standing, less with each round in vain. */
    private static final double FIRST_HOPE = 0.6;

    private static final double KEPT_HOPE = 0.96;

    /** Most problems have a solution before this much work, and never pay for the jump. */
    private static final long JUMP_DELAY = 200_000;

    /** The work between two questions whether the run is over. */
    private static final int SLICE = 10_000;

    /** On a model that is not small, the daemon gets this much work at once: an ant may take longer than its first descent. */
    private static final long ADVANCE = 150_000;

    private static final int JUMP = -1;

    static final String DAEMON = "daemon";

    /** Makes the search, if the model has one for this searcher. */
    private final Function<Twin, Optional<LocalSearch>> maker;

    /** Its place among a worker's daemons, of which only the first looks for a first solution; or {@link #JUMP}. */
    private final int rank;

    private final Workplace place;
    private final Models models;
    private final Halt halt;
    private final ColonyLink.Membership member;
    private final double threads;
    private @Nullable LocalSearch search;
    private @Nullable ColonyLink link;
    private boolean begun;
    private long credit;
    private long charged;
    private long workBefore;
    private double standing = FIRST_STANDING;
    private double hope = FIRST_HOPE;
    private long lowestCost = Long.MAX_VALUE;
    private int fewestBroken = Integer.MAX_VALUE;

    // What has been gained in the present round.
    private int round;
    private double ownGain;
    private double othersGain;
    private boolean closer;

    /** Returns the feasibility jump. */
    static LocalSearcher jump(Workplace place, Models models, Halt halt, long seed) {
        return new LocalSearcher(
                twin -> Daemons.jumping(twin.presolved(), seed),
                JUMP,
                place,
                models,
                halt,
                ColonyLink.Membership.NONE,
                1);
    }

    /** Returns the daemons of a worker, which claims some part of the threads. Those that the model has no use for will retire. */
    static List<LocalSearcher> daemons(
            Workplace place, Models models, Halt halt, ColonyLink.Membership member, double threads, long seed) {
        AtomicReference<@Nullable Daemons> shared = new AtomicReference<>();
        return IntStream.range(0, Daemons.MOST)
                .mapToObj(rank -> new LocalSearcher(
                        twin -> {
                            Daemons all = requireNonNullElseGet(shared.get(), () -> new Daemons(twin, seed));
                            shared.set(all);
                            return all.get(rank);
                        },
                        rank,
                        place,
                        models,
                        halt,
                        member,
                        threads))
                .toList();
    }

    private LocalSearcher(
            Function<Twin, Optional<LocalSearch>> maker,
            int rank,
            Workplace place,
            Models models,
            Halt halt,
            ColonyLink.Membership member,
            double threads) {
        this.maker = maker;
        this.rank = rank;
        this.place = place;
        this.models = models;
        this.halt = halt;
        this.member = member;
        this.threads = threads;
        credit = rank == JUMP ? -JUMP_DELAY : -LearningSearcher.DELAY;
    }

    /** Goes on from a run in which the daemons had some share of the work, and each of them so much. */
    LocalSearcher resuming(double share, long work) {
        standing = Math.max(standing, share);
        workBefore = work;
        return this;
    }

    @Override
    public Claim claim() {
        return rank > 0
                ? Claim.improving(DAEMON, threads, 1)
                : Claim.finding(rank == JUMP ? "feasibility-jump" : DAEMON, threads, 1, 0);
    }

    @Override
    public void search(Guidance guidance, long work, Contribution into) {
        credit += work;
        if (rank == 0 && !begun) {
            begun = true;
            credit = Optional.ofNullable(models.shape())
                            .filter(shape -> !Models.isSmall(shape))
                            .isPresent()
                    ? ADVANCE
                    : credit;
        }
        if (rank == JUMP && guidance.best().isSolution()) {
            into.retire();
        } else if (credit > 0
                && (work > 0 || search == null)
                && (rank <= 0 || guidance.best().isSolution())) {
            place.twin(guidance, into).ifPresent(twin -> run(twin, guidance, into));
        }
        into.scaleClaim(weight());
    }

    private double weight() {
        return LEAST_WEIGHT + MOST_WEIGHT * standing * standing * standing;
    }

    private void run(Twin twin, Guidance guidance, Contribution into) {
        if (search == null) {
            search = models.attempt(() -> maker.apply(twin), into)
                    .flatMap(made -> made)
                    .orElse(null);
            if (search != null) {
                search.resume(workBefore);
                credit += search.work();
            }
        }
        LocalSearch own = search;
        if (own == null) {
            into.retire();
            return;
        }
        link = link == null ? new ColonyLink(twin, member) : link;
        Assignment best = link.guide(own, guidance);
        if (best.isSolution() && best.cost() < lowestCost) {
            othersGain += gain(best.cost());
            own.hear(best.cost(), values -> twin.show(best, values));
        }
        Optional<LocalSearch.Solution> found =
                models.attempt(() -> advance(own, into), into).flatMap(any -> any);
        if (found.isPresent()) {
            long[] values = found.get().values();
            if (place.accepts(
                    term -> (int) values[term >> 1],
                    found.get().cost(),
                    into.next(twin.network().decisions().length),
                    into)) {
                ownGain += gain(found.get().cost());
                into.commit(member.colony());
            }
        }
        link.report(own, into);
        if (own.rounds() > round) {
            review(own.keepsUp(), own.rounds() - round);
            round = own.rounds();
        }
    }

    private Optional<LocalSearch.Solution> advance(LocalSearch own, Contribution into) {
        do {
            own.advance(Math.min(Math.max(1, credit), SLICE));
            closer |= own.broken() < fewestBroken;
            fewestBroken = Math.min(fewestBroken, own.broken());
            credit -= own.work() - charged;
            into.spend(own.work() - charged, 0);
            charged = own.work();
        } while (credit > 0 && !halt.getAsBoolean() && !(lowestCost == Long.MAX_VALUE && own.hasSolution()));
        return own.take();
    }

    /** The first solution is nobody's gain: its cost says nothing of who will do best. */
    private double gain(long cost) {
        double gain = lowestCost == Long.MAX_VALUE ? 0 : (double) (lowestCost - cost);
        lowestCost = cost;
        return gain;
    }

    /** A long cycle may have seen several rounds end. */
    private void review(boolean keepsUp, int rounds) {
        double kept = StrictMath.pow(KEPT, rounds);
        double own = ownGain / weight();
        double all = own + othersGain / OTHERS;
        if (lowestCost == Long.MAX_VALUE) {
            standing = closer ? Math.max(standing, FIRST_STANDING) : KEPT_IN_VAIN * standing;
        } else {
            standing = all == 0 ? KEPT_IN_VAIN * standing : kept * standing + (1 - kept) * own / all;
            hope *= all == 0 ? KEPT_HOPE : 1;
            standing = Math.max(standing, keepsUp ? hope : 0);
        }
        ownGain = 0;
        othersGain = 0;
        closer = false;
    }
}
