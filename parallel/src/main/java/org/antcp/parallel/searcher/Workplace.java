package org.antcp.parallel.searcher;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.antcp.engine.Problem;
import org.antcp.engine.learn.Found;
import org.antcp.engine.walk.Assignment;
import org.antcp.engine.walk.ChocoJudge;
import org.antcp.engine.walk.ChocoWalk;
import org.antcp.engine.walk.Judge;
import org.antcp.engine.walk.NetworkFactory;
import org.antcp.engine.walk.NetworkWalk;
import org.antcp.engine.walk.RuleJudge;
import org.antcp.engine.walk.StoppableFactory;
import org.antcp.engine.walk.Twin;
import org.antcp.engine.walk.Walk;
import org.antcp.parallel.run.Contribution;
import org.antcp.parallel.run.Guidance;
import org.antcp.parallel.run.Halt;
import org.antcp.parallel.run.Models;
import org.antcp.parallel.run.RunState;
import org.jspecify.annotations.Nullable;

/**
 * What the searchers of one worker share: a walk, and a judge of the network's solutions. Each is made on
 * first use. Ants walk the network where they can, and Choco's model where there is none or it has been dropped.
 */
public final class Workplace {

    /** Threads take turns at opaque rules. Ants leave the network if those are this part of it, for all threads together. */
    private static final double MOST_OPAQUE = 0.5;

    /** Within a cycle, checks take no more than one part in this many of the work. */
    private static final int WORK_PER_CHECK = 8;

    private final Problem problem;
    private final Models models;
    private final Models.Use use;
    private final Halt halt;
    private final boolean walksNetwork;
    private final int threads;
    private boolean built;
    private @Nullable ChocoWalk choco;
    private boolean judged;
    private @Nullable Judge judge;
    private boolean decided;
    private @Nullable NetworkWalk network;
    private boolean dropped;

    /**
     * Builds nothing yet.
     *
     * @param walksNetwork whether the settings allow ants to walk the network
     */
    public Workplace(Problem problem, Models models, Models.Use use, Halt halt, boolean walksNetwork, int threads) {
        this.problem = problem;
        this.models = models;
        this.use = use;
        this.halt = halt;
        this.threads = threads;
        this.walksNetwork = walksNetwork && hasNetwork(problem) && !readsChoco(problem);
    }

    /** A problem with a daemon has a search of its own, and so do those of Ant-CP's own that offer no network. */
    public static boolean hasNetwork(Problem problem) {
        return problem.daemon().isEmpty() && (isFlat(problem) || !(problem.factory() instanceof StoppableFactory));
    }

    private static boolean isFlat(Problem problem) {
        return problem.factory() instanceof NetworkFactory;
    }

    private static boolean readsChoco(Problem problem) {
        return problem.heuristic().isPresent()
                || problem.variableOrder().isPresent()
                || problem.hint()
                        .filter(hint -> !(problem.factory() instanceof NetworkFactory own && own.owns(hint)))
                        .isPresent();
    }

    private @Nullable ChocoWalk choco() {
        if (!built) {
            built = true;
            choco = models.newCopy(
                            use == Models.Use.ANTS && walksNetwork && !isFlat(problem)
                                    ? Models.Use.ANTS_ON_NETWORK
                                    : use)
                    .map(copy -> new ChocoWalk(copy, halt))
                    .orElse(null);
        }
        return choco;
    }

    /** Returns the judge of the network's solutions; null if there is no network, or no room to search it. */
    @Nullable
    Judge judge() {
        if (!judged) {
            judged = true;
            Optional<Twin> known = models.twin();
            ChocoWalk own = isFlat(problem) || known.isEmpty() ? null : choco();
            judge = known.filter(twin -> isFlat(problem) || own != null)
                    .filter(models::admitsToNetwork)
                    .map(twin -> own == null
                            ? new RuleJudge(twin, models.checksAll())
                            : new ChocoJudge(twin, own, models.checksAll()))
                    .orElse(null);
        }
        return dropped ? null : judge;
    }

    /** Returns the walk for ants; null if the worker is left out. */
    public @Nullable Walk walk() {
        if (walksNetwork && !decided && !isEarly()) {
            decided = true;
            Judge own = judge();
            Twin twin = models.builtTwin().orElse(null);
            if (twin != null && own == null && isFlat(problem) && !dropped) {
                // No room for the network is no room for a Choco model either.
                built = true;
            } else if (twin != null && own != null && !twin.isInfeasible() && suitsAnts(twin)) {
                network = new NetworkWalk(twin, requireNonNull(models.shape()), own, halt);
            }
        }
        return network != null ? network : choco();
    }

    /** Tells whether the ants would walk the network, if that had not shown at its root that there is no solution. */
    boolean isRefutedAtRoot() {
        return decided
                && !dropped
                && models.builtTwin().filter(Twin::isInfeasible).isPresent();
    }

    private boolean isEarly() {
        if (isFlat(problem) || judged) {
            return false;
        }
        ChocoWalk own = choco();
        return own == null
                || !own.isConsistent()
                || (Models.isSmall(own.shape()) && own.work() < LearningSearcher.DELAY);
    }

    private boolean suitsAnts(Twin twin) {
        long all = twin.presolved().rules().stream()
                .mapToLong(rule -> rule.scope().length)
                .sum();
        long opaque =
                twin.opaque().stream().mapToLong(rule -> rule.scope().length).sum();
        return opaque * threads <= MOST_OPAQUE * all
                && !(problem.factory() instanceof NetworkFactory own && own.prefersChoco(twin));
    }

    /** Leaves the network if the run has dropped it, or if the judge has rejected one of the ants' solutions. */
    void review(Guidance guidance, Contribution into) {
        if (network != null && network.isFaulty()) {
            refute(into);
        }
        dropped |= guidance.networkDropped();
        network = dropped ? null : network;
    }

    private void refute(Contribution into) {
        into.refuteNetwork();
        dropped = true;
        network = null;
    }

    /** Returns the network for a searcher, which is retired if it has to do without. */
    Optional<Twin> twin(Guidance guidance, Contribution into) {
        review(guidance, into);
        Optional<Twin> twin = judge() == null ? Optional.empty() : models.builtTwin();
        if (twin.isPresent()) {
            into.proveOnNetwork(twin.get().isInfeasible() ? RunState.INFINITE : Long.MIN_VALUE);
        }
        if (twin.isEmpty() || twin.get().isInfeasible()) {
            into.retire();
            return Optional.empty();
        }
        return twin;
    }

    /** Has the model judge a solution of its network, and records it if it is one. If not, the network is at fault. */
    boolean accepts(Found found, Assignment solution, Contribution into) {
        return accepts(found::value, found.cost(), solution, into);
    }

    boolean accepts(IntUnaryOperator terms, long cost, Assignment solution, Contribution into) {
        Judge own = requireNonNull(judge);

        boolean accepted = own.accepts(terms, cost, solution);
        into.spend(own.latestWork(), 0);
        if (accepted) {
            into.preview(solution);
        } else if (!halt.getAsBoolean()) {
            refute(into);
        }
        return accepted;
    }

    /**
     * Has the best solution that waits checked, and adds it to a contribution as that of no ant.
     *
     * @param spent the work since this was last done; the largest long if it cannot wait any longer
     * @return whether it was done
     */
    boolean settle(long spent, Guidance guidance, Contribution into) {
        Judge own = dropped ? null : judge;
        if (own == null || !own.hasWaiting(guidance.best().rank()) || spent / WORK_PER_CHECK < own.latestWork()) {
            return false;
        }
        Assignment solution = into.next(requireNonNull(models.shape()).size());
        if (own.acceptsWaiting(solution)) {
            into.commit(Contribution.NO_COLONY);
        } else if (!halt.getAsBoolean()) {
            refute(into);
        }
        into.spend(own.latestWork(), 0);
        return true;
    }

    /** Has a solution of the network wait to be {@link #settle checked}. */
    void defer(Found found) {
        requireNonNull(judge).defer(found::value, found.cost());
    }
}
