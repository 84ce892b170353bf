package org.antcp.parallel.run;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.antcp.engine.flat.Goal;
import org.antcp.engine.walk.Assignment;
import org.antcp.parallel.Settings;
import org.antcp.parallel.Status;
import org.antcp.parallel.StopReason;

/**
 * How a run stands. Nothing in it is changed afterwards.
 *
 * @param names those of the decision variables
 * @param pool the best few solutions of the merged cycles
 * @param bound the search's lower bound on the cost; {@link #INFINITE} when there is no solution at all
 * @param tallies one for each searcher
 */
public record RunState(
        List<String> names,
        Goal goal,
        Best found,
        List<Assignment> pool,
        long bound,
        long cycles,
        long ants,
        long decisions,
        List<Tally> tallies,
        StopReason stoppedBy,
        Remarks remarks) {
    /** The bound of an infeasible problem. */
    public static final long INFINITE = Long.MAX_VALUE;

    /** The best assignment, the number of the searcher that built it, and when. */
    public record Best(Assignment assignment, int searcher, long nanos) {
        public static final int NOBODY = -1;
        static final Best NONE = new Best(new Assignment(0), NOBODY, 0);
    }

    /** Returns the state before the first model is built. */
    public static RunState nothing(StopReason stoppedBy) {
        return new RunState(
                List.of(),
                Goal.SATISFY,
                Best.NONE,
                List.of(),
                Long.MIN_VALUE,
                0,
                0,
                0,
                List.of(),
                stoppedBy,
                Remarks.NONE);
    }

    /** Returns the cost at or below which a solution reaches the target. */
    public static long targetCost(Settings settings, Goal goal) {
        return settings.target().isPresent() ? goal.convert(settings.target().getAsLong()) : Long.MIN_VALUE;
    }

    /** Returns the best solution, or else the largest assignment. */
    public Assignment best() {
        return found.assignment();
    }

    /** Returns what is established. */
    public Status status() {
        if (best().isSolution()) {
            return goal != Goal.SATISFY && best().cost() == provedBound() ? Status.OPTIMAL : Status.FEASIBLE;
        }
        return provedBound() == INFINITE ? Status.INFEASIBLE : Status.UNKNOWN;
    }

    /** Returns the bound if it can be trusted, and else the lowest long. */
    public long provedBound() {
        return remarks.caveat().isPresent() ? Long.MIN_VALUE : bound;
    }

    /** Returns how far the solution's cost is from a bound that can be trusted, as a share of that cost. */
    public OptionalDouble gap() {
        return best().isSolution() && goal != Goal.SATISFY && provedBound() != Long.MIN_VALUE
                ? OptionalDouble.of(
                        ((double) best().cost() - provedBound()) / (double) Math.max(1, Math.abs(best().cost())))
                : OptionalDouble.empty();
    }

    /** Returns this state as the last of its run. */
    public RunState endedBy(StopReason reason) {
        return new RunState(names, goal, found, pool, bound, cycles, ants, decisions, tallies, reason, remarks);
    }

    /** Returns this state with one more note. */
    public RunState noting(String note) {
        return new RunState(
                names, goal, found, pool, bound, cycles, ants, decisions, tallies, stoppedBy, remarks.noting(note));
    }

    /** Returns the best solution and then the pool's others, no two with the same values. */
    public List<Assignment> solutions() {
        return Stream.concat(
                        Stream.of(best()).filter(Assignment::isSolution),
                        pool.stream().filter(other -> !other.hasValuesOf(best())))
                .toList();
    }

    /** Returns this state, unless its solution and its bound cannot both be right. */
    public RunState requireCoherent() {
        if (best().isSolution() && best().cost() < provedBound()) {
            throw new IllegalStateException("A checked solution of cost " + best().cost()
                    + " contradicts a proof. A propagator or a lower bound excludes solutions, or the factory does not"
                    + " state the same problem every time.");
        }
        return this;
    }
}
