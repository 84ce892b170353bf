package org.antcp.parallel.searcher;

import java.util.ArrayList;
import java.util.List;
import org.antcp.colony.ant.Ant;
import org.antcp.colony.ant.AntFactory;
import org.antcp.colony.trail.Trails;
import org.antcp.engine.walk.Assignment;
import org.antcp.engine.walk.Walk;
import org.antcp.parallel.Settings;
import org.antcp.parallel.Technique;
import org.antcp.parallel.run.Claim;
import org.antcp.parallel.run.Contribution;
import org.antcp.parallel.run.Guidance;
import org.antcp.parallel.run.RunState;
import org.antcp.parallel.run.Searcher;
import org.jspecify.annotations.Nullable;

/** Lines 3 to 11 of Algorithm 1, for those ants of a colony that one worker runs. */
final class ColonyAnts implements Searcher {
    /** Which ant finds an improvement is largely luck, and the trails need a steady stream of them. */
    private static final double LEAST_SHARE = 0.6;

    /** Learning ants lay trails too. */
    private static final double LEAST_SHARE_BESIDE_LEARNING = 0.2;

    /** On a huge model the searchers that learn should not wait for a whole cycle of ants: about a tenth of a second. */
    static final long LONGEST_CYCLE = 300_000;

    /** The others get no work until the first cycles have been measured, so those are shorter. */
    private static final long FIRST_CYCLES = LONGEST_CYCLE / 6;

    private final Nest nest;
    private final Settings settings;
    private final int colony;
    private ColonyNews news = new ColonyNews();
    private final int ants;
    private final boolean besideLearning;
    private @Nullable AntFactory factory;
    private @Nullable Ant ant;
    private long credit;

    private ColonyAnts(Nest nest, Settings settings, int colony, int ants, boolean besideLearning) {
        this.besideLearning = besideLearning;
        this.nest = nest;
        this.settings = settings;
        this.colony = colony;
        this.ants = ants;
    }

    /** Returns a searcher for each colony that has ants among those from {@code first} to before {@code end}. */
    static List<Searcher> of(Nest nest, Settings settings, int first, int end, boolean besideLearning) {
        List<Searcher> searchers = new ArrayList<>();
        int each = settings.ants();
        for (int colony = first / each; colony <= (end - 1) / each; colony++) {
            int ants = Math.min(end, (colony + 1) * each) - Math.max(first, colony * each);
            searchers.add(new ColonyAnts(nest, settings, colony, ants, besideLearning));
        }
        return searchers;
    }

    /** All colonies together claim every thread but one, which is for proofs; and at least as much as that. */
    @Override
    public Claim claim() {
        double part = (double) ants / settings.ants() / settings.colonies();
        return Claim.finding(
                "colony-" + colony,
                part * Math.max(1, settings.threads() - 1),
                besideLearning ? LEAST_SHARE_BESIDE_LEARNING : LEAST_SHARE,
                ants);
    }

    @Override
    public void search(Guidance guidance, long work, Contribution into) {
        Walk walk = nest.open(guidance, into);
        if (walk == null) {
            into.retire();
            return;
        }
        if (nest.isFinished(guidance)) {
            return;
        }
        if (ant == null || !nest.ants().equals(factory)) {
            factory = nest.ants();
            ant = factory.newAnt();
            news = new ColonyNews();
        }
        Trails trails = guidance.colonies().isEmpty() ? new Trails(walk.shape()) : receive(ant, guidance);
        long enough = Math.max(
                Math.max(walk.rootBound(), guidance.bound()),
                RunState.targetCost(settings, walk.shape().goal()));
        // Repairing ants differ widely in cost, so as many are sent as the work pays for, and nobody waits for a
        // worker.
        boolean counted = work == 0 || !settings.antsVary();
        // A debt is carried over, but no more than a cycle or two can pay off.
        // Beside searchers that improve a solution faster, a costly ant waits until it has been paid for.
        boolean waits = besideLearning && (counted || guidance.best().isSolution());
        credit = counted && !waits
                ? Long.MAX_VALUE
                : (waits ? credit : Math.max(credit, -work)) + (counted ? FIRST_CYCLES : work);
        if (besideLearning
                && nest.place.isRefutedAtRoot()
                && settings.techniques().contains(Technique.COMPLETE_SEARCH)) {
            // One ant on Choco's model may still show that the network is wrong.
            into.proveOnNetwork(RunState.INFINITE);
            credit = 1;
        }
        long settledAt = walk.work();
        for (int sent = 0;
                !walk.isStopped() && (!counted || sent < ants) && ((sent == 0 && !waits) || credit > 0);
                sent++) {
            long before = walk.work();
            Assignment built = send(ant, walk, trails, into);
            credit -= walk.work() - before + 1;
            settledAt = nest.place.settle(walk.work() - settledAt, guidance, into) ? walk.work() : settledAt;
            if (built.isSolution() && built.cost() <= enough) {
                nest.finish();
                break;
            }
        }
        credit = counted ? Math.min(0, credit) : credit;
        nest.place.settle(Long.MAX_VALUE, guidance, into);
        nest.place.review(guidance, into);
    }

    private Assignment send(Ant own, Walk walk, Trails trails, Contribution into) {
        long work = walk.work();
        long decisions = walk.decisions();
        Assignment built = into.next(walk.shape().size());
        own.construct(trails, built);
        into.spend(walk.work() - work + 1, walk.decisions() - decisions);
        own.report(built, walk.work() - work + 1, into.variationFor(colony));
        into.commit(colony);
        return built;
    }

    /** Passes the news of its colony on to the ant, and returns the trails. */
    private Trails receive(Ant own, Guidance guidance) {
        own.learnBound(guidance.bound());
        own.steer(guidance.colonies().get(colony).alpha());
        return news.pass(guidance.colonies().get(colony), own::scatter, own::follow);
    }
}
