package org.antcp.parallel.searcher;

import java.util.Arrays;
import org.antcp.colony.ant.Intensity;
import org.antcp.colony.trail.Trails;
import org.antcp.colony.update.Variation;
import org.antcp.engine.daemon.LocalSearch;
import org.antcp.engine.daemon.Visits;
import org.antcp.engine.walk.Assignment;
import org.antcp.engine.walk.Twin;
import org.antcp.parallel.Migration;
import org.antcp.parallel.Settings;
import org.antcp.parallel.run.Contribution;
import org.antcp.parallel.run.Guidance;

/** Connects a local search to its colony. The trails and α go one way, and the states that it has visited go the other. */
final class ColonyLink {
    /**
     * Where a search belongs.
     *
     * @param isolated whether its colony hears nothing of the others
     * @param shared whether another worker's daemon lays pheromone in that colony too
     */
    record Membership(int colony, boolean isolated, boolean shared) {
        static final Membership NONE = new Membership(Contribution.NO_COLONY, false, false);

        /** Returns that of the daemons of one of some workers. */
        static Membership of(Settings settings, int colony, int workers) {
            boolean isolated = settings.migration() == Migration.NONE;
            return new Membership(colony, isolated, workers > (isolated ? settings.colonies() : 1));
        }
    }

    private final Twin twin;
    private final Membership member;
    private final int colony;

    /** Below 0 for a variable that is no decision, and so has no trails. */
    private final int[] decisionOf;

    ColonyLink(Twin twin, Membership member) {
        this.twin = twin;
        this.member = member;
        colony = member.colony();
        decisionOf = twin.network().decisionIndices();
    }

    /** Passes on what the colony asks, and returns the best assignment that the search may know of. */
    Assignment guide(LocalSearch search, Guidance guidance) {
        if (colony == Contribution.NO_COLONY || guidance.colonies().isEmpty()) {
            return guidance.best();
        }
        Guidance.ForColony news = guidance.colonies().get(colony);
        search.follow(
                (owner, share) -> draw(news.trails(), owner, share), member.shared(), Intensity.heat(news.alpha()));
        return member.isolated() ? news.leader() : guidance.best();
    }

    private int draw(Trails trails, int owner, double share) {
        return decisionOf[owner] < 0 ? Assignment.UNASSIGNED : trails.drawMarked(decisionOf[owner], share);
    }

    /** Tells the colony what the search has done with the work of this cycle. */
    void report(LocalSearch search, Contribution into) {
        if (colony != Contribution.NO_COLONY) {
            Variation variation = into.variationFor(colony);
            search.visits()
                    .drain(
                            look -> variation.addLook(
                                    look.similarity(), look.keys(), look.progress(), look.temperature()),
                            state -> variation.addState(onDecisions(state)));
            if (search.anneals()) {
                variation.addAnnealing(into.work(), search.rounds());
            }
        }
    }

    private Assignment onDecisions(Visits.State state) {
        int[] values = new int[twin.network().decisions().length];
        Arrays.fill(values, Assignment.UNASSIGNED);
        state.values().accept((owner, value) -> {
            if (decisionOf[owner] >= 0 && twin.presolved().domain(owner).contains(value)) {
                values[decisionOf[owner]] = (int) value;
            }
        });
        return Assignment.solution(state.cost(), values);
    }
}
