package org.antcp.engine.daemon;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import org.antcp.engine.daemon.graph.Dice;
import org.antcp.engine.presolve.Presolved;
import org.antcp.engine.walk.Assignment;

/**
 * A search that changes a little of a solution at a time, in ways that follow from the model, and so needs nothing from
 * the user. It works in <i>rounds</i> of growing length, and its state lives on from call to call. No checker has seen what it finds.
 */
public abstract sealed class LocalSearch permits GraphSearch, ScheduleSearch {
    /** This many steps cost about as much as one of Choco's propagator calls. */
    static final int STEPS_PER_WORK = 24;

    /** Unless a search has rounds of its own, the first takes this many steps, and each ends when all have grown by half. */
    private static final long FIRST_ROUND = 1_000_000;

    final Presolved model;
    final Dice dice;
    final Visits visits = new Visits();
    int rounds;

    /** The lowest cost that it knows, its own or another's. */
    long bestCost = Long.MAX_VALUE;

    /** The values of the model's variables at that cost; at first, anywhere. */
    final long[] best;

    private long extraSteps;
    private boolean improved;
    private boolean leads;
    private long roundEnd = FIRST_ROUND;

    LocalSearch(Presolved model, long seed) {
        this.model = model;
        dice = new Dice(seed);
        best = new long[model.flat().names().size()];
    }

    /**
     * Hears of a solution from elsewhere. If that is better than all it knows, the next round starts there.
     *
     * @param values shows the values that it has, each with its owner
     */
    public final void hear(long cost, Consumer<ObjLongConsumer<Integer>> values) {
        if (cost < bestCost) {
            bestCost = cost;
            improved = false;
            leads = false;
            values.accept((variable, value) ->
                    best[variable] = model.domain(variable).contains(value) ? value : best[variable]);
            extraSteps += 8L * best.length;
            heard();
        }
    }

    abstract void heard();

    /** The pheromone of a colony. */
    @FunctionalInterface
    public interface Pheromone {
        /** No trails at all. */
        Pheromone NONE = (owner, share) -> Assignment.UNASSIGNED;

        /** Returns the value of a variable that a random number from 0 to below 1 picks, or {@link Assignment#UNASSIGNED}. */
        int draw(int owner, double share);
    }

    /**
     * Tells it what its colony asks of it, until this is called again.
     *
     * @param shared whether other searches of its kind lay those trails too
     * @param heat a factor for the temperature, if it anneals
     */
    public void follow(Pheromone trails, boolean shared, double heat) {}

    /** Returns where it has been. */
    public Visits visits() {
        return visits;
    }

    /** Tells whether it anneals. */
    public boolean anneals() {
        return false;
    }

    /** Counts a round if one is due, and tells so. */
    final boolean endsRound() {
        boolean due = steps() > roundEnd;
        if (due) {
            rounds++;
            roundEnd = steps() + Math.max(FIRST_ROUND, steps() / 2);
        }
        return due;
    }

    /** Hears that it has found a solution that is the best. */
    final void lead(long cost) {
        bestCost = cost;
        improved = true;
        leads = true;
    }

    /** Tells whether it has done so since this was last asked. */
    final boolean takeNews() {
        boolean news = improved;
        improved = false;
        return news;
    }

    /** Searches on for about this much work. */
    public final void advance(long work) {
        long end = steps() + work * STEPS_PER_WORK;
        searchUntil(end);
        // One that can do no better has stopped early, and must not be asked again and again for the rest.
        extraSteps += Math.max(0, end - steps());
    }

    abstract void searchUntil(long steps);

    /** Returns its best solution, if that is new since it was last asked: the value of each owner. */
    public abstract Optional<Solution> take();

    /** The values of the owners, by their numbers. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Solution(long[] values, long cost) {}

    /** Returns the number of rules that its present state breaks. */
    public abstract int broken();

    /** Returns the effort of the search itself, in steps of a few nanoseconds. */
    abstract long steps();

    /** Returns that of building it and of reading its solutions. */
    abstract long otherSteps();

    /** Returns the number of rounds that have ended. */
    public final int rounds() {
        return rounds;
    }

    /** Returns the effort spent so far, in the units of {@code Walk.work}. */
    public final long work() {
        return (steps() + otherSteps() + extraSteps) / STEPS_PER_WORK;
    }

    /** Tells whether it knows a solution. */
    public final boolean hasSolution() {
        return bestCost != Long.MAX_VALUE;
    }

    /** Tells whether a longer round may well beat the best solution: by default, if that is its own. */
    public boolean keepsUp() {
        return leads;
    }

    /** Goes on from a search that has done this much work, with rounds as long as that one had come to. */
    public void resume(long work) {}
}
