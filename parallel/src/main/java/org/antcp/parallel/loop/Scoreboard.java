package org.antcp.parallel.loop;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.antcp.engine.flat.Goal;
import org.antcp.engine.walk.Assignment;
import org.antcp.engine.walk.Shape;
import org.antcp.parallel.Settings;
import org.antcp.parallel.StopReason;
import org.antcp.parallel.run.Claim;
import org.antcp.parallel.run.Contribution;
import org.antcp.parallel.run.Guidance;
import org.antcp.parallel.run.Remarks;
import org.antcp.parallel.run.RunState;
import org.antcp.parallel.run.Tally;
import org.jspecify.annotations.Nullable;

/** The best assignment, the bound and the counters of a run, and whether they end it. Only the updater uses it. */
final class Scoreboard {
    private final Shape shape;
    private final Settings settings;
    private final SolutionPool pool;
    private final List<Tally> tallies = new ArrayList<>();
    private RunState.Best found;
    private long bound = Long.MIN_VALUE;

    /** The searcher that lists the next best solutions; −1 if there is none, or once it has retired. */
    private int lister;

    private long cycles;
    private long ants;
    private long decisions;

    Scoreboard(Shape shape, Settings settings, List<Claim> claims, SolutionPool pool) {
        this.shape = shape;
        this.settings = settings;
        this.pool = pool;
        lister = claims.stream().map(Claim::job).toList().indexOf(Claim.Job.LISTING);
        claims.forEach(claim -> tallies.add(new Tally(claim.name(), 0, 0, 0)));
        found = new RunState.Best(new Assignment(shape.size()), RunState.Best.NOBODY, 0);
    }

    /** Goes on from an earlier run, which may have had other searchers. The tally of a name goes to the first that has it. */
    void resume(RunState earlier, List<Claim> claims) {
        earlier.solutions().forEach(pool::offer);
        Map<String, Tally> byName = new HashMap<>();
        earlier.tallies().forEach(tally -> byName.merge(tally.name(), tally, Tally::plus));
        tallies.replaceAll(none -> Objects.requireNonNullElse(byName.remove(none.name()), none));
        if (pool.size() > 0) {
            String name = earlier.tallies().get(earlier.found().searcher()).name();
            int finder = Math.max(0, claims.stream().map(Claim::name).toList().indexOf(name));
            found = new RunState.Best(pool.get(0), finder, earlier.found().nanos());
        }

        cycles = earlier.cycles();
        ants = earlier.ants();
        decisions = earlier.decisions();
    }

    /** Counts a cycle, and returns the find that has become the best assignment, if one has. The earliest wins a tie. */
    Contribution.@Nullable Find count(List<Contribution> contributions) {
        cycles++;
        Contribution.Find winner = null;
        int finder = RunState.Best.NOBODY;
        for (Contribution contribution : contributions) {
            count(contribution);
            for (int i = 0; i < contribution.size(); i++) {
                Contribution.Find find = contribution.find(i);
                if (!find.assignment.isUnchecked()
                        && find.assignment.rank() < (winner == null ? found.assignment() : winner.assignment).rank()) {
                    winner = find;
                    finder = contribution.searcher;
                }
            }
        }
        long lowest = (winner == null ? found.assignment() : winner.assignment).rank();
        if (winner != null && winner.assignment.isSolution()) {
            pool.offer(winner.assignment);
        }
        for (Contribution contribution : contributions) {
            for (int i = 0; i < contribution.size(); i++) {
                Assignment built = contribution.find(i).assignment;
                // The pool's first is the answer, which has to be a checked one.
                if (built.isSolution() && pool.size() > 0 && built.rank() >= lowest) {
                    pool.offer(built);
                }
            }
        }
        if (winner != null) {
            boolean solution = winner.assignment.isSolution();
            found = new RunState.Best(solution ? pool.get(0) : winner.assignment.copy(), finder, winner.nanos);
            add(finder, 0, 0, solution ? 1 : 0);
        }
        return winner;
    }

    private void count(Contribution contribution) {
        bound = Math.max(bound, contribution.costBound(shape));
        decisions += contribution.decisions();
        lister = contribution.searcher == lister && contribution.hasRetired() ? -1 : lister;
        int solutions = 0;
        for (int i = 0; i < contribution.size(); i++) {
            Contribution.Find find = contribution.find(i);
            ants += find.colony == Contribution.NO_COLONY ? 0 : 1;
            solutions += find.assignment.isSolution() ? 1 : 0;
        }
        add(contribution.searcher, contribution.work(), solutions, 0);
    }

    private void add(int searcher, long work, long solutions, long improvements) {
        tallies.set(searcher, tallies.get(searcher).plus(new Tally("", work, solutions, improvements)));
    }

    /** Line 13 of Algorithm 1. */
    private StopReason verdict(RunState running) {
        long proved = running.bound();
        Assignment best = found.assignment();
        if (listedBelow(running) != Guidance.NOT_LISTING) {
            return byCycles();
        }
        if (best.isSolution() && shape.goal() == Goal.SATISFY) {
            return StopReason.SOLUTION;
        }
        if (best.isSolution() ? best.cost() <= proved : proved == RunState.INFINITE) {
            return StopReason.PROOF;
        }
        if (best.isSolution() && best.cost() <= RunState.targetCost(settings, shape.goal())) {
            return StopReason.TARGET;
        }
        if (running.gap().orElse(Double.POSITIVE_INFINITY) <= settings.gap().orElse(Double.NEGATIVE_INFINITY)) {
            return StopReason.GAP;
        }
        return byCycles();
    }

    private StopReason byCycles() {
        return cycles >= settings.cycles().orElse(Long.MAX_VALUE) ? StopReason.CYCLES : StopReason.RUNNING;
    }

    /** Returns the cost below which more solutions are wanted, if the best is settled. A target or a gap asks for no proof of those. */
    long listedBelow(RunState now) {
        Assignment best = found.assignment();
        boolean settled = best.isSolution() && (shape.goal() == Goal.SATISFY || best.cost() <= now.bound());
        if (lister < 0
                || !settled
                || settings.gap().isPresent()
                || best.cost() <= RunState.targetCost(settings, shape.goal())) {
            return Guidance.NOT_LISTING;
        }
        long worst = pool.size() < settings.solutions()
                ? Long.MAX_VALUE
                : pool.get(settings.solutions() - 1).cost();
        return worst > best.cost() ? worst : Guidance.NOT_LISTING;
    }

    Assignment best() {
        return found.assignment();
    }

    RunState state(long networkBound, Remarks remarks) {
        RunState running = new RunState(
                shape.names(),
                shape.goal(),
                found,
                pool.all(),
                Math.max(bound, networkBound),
                cycles,
                ants,
                decisions,
                List.copyOf(tallies),
                StopReason.RUNNING,
                remarks);
        return running.endedBy(verdict(running));
    }
}
