package org.antcp.parallel;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.antcp.engine.Objectives;
import org.antcp.engine.Problem;
import org.antcp.engine.SoftCost;
import org.antcp.engine.flat.Goal;
import org.antcp.engine.walk.Assignment;
import org.antcp.parallel.run.RunState;
import org.antcp.parallel.run.Tally;

/** What a run has found and proved. Immutable; it holds no Choco object. Every solution has passed the checkers. */
public final class Result {
    private final RunState state;
    private final Settings settings;
    private final long nanos;
    private final Legend legend;

    Result(RunState state, Settings settings, long nanos, Legend legend) {
        this.legend = legend;
        this.state = state;
        this.settings = settings;
        this.nanos = nanos;
    }

    /** Returns what is established. */
    public Status status() {
        return state.status();
    }

    /** Tells whether there is a solution. */
    public boolean hasSolution() {
        return state.best().isSolution();
    }

    /** Returns the solution's objective value, if there are a solution and an objective. */
    public OptionalLong objective() {
        return hasSolution() ? objectiveOf(state.best().cost()) : OptionalLong.empty();
    }

    /** Returns the solution's objective by its {@link Objectives#soft soft costs}; nothing without a solution or such costs. */
    public List<SoftCost> costs() {
        return hasSolution() ? solution().costs() : List.of();
    }

    /** Returns the number of decision variables that differ from the problem's start, if there are a solution and a start. */
    public OptionalInt changed() {
        return hasSolution() ? solution().changed() : OptionalInt.empty();
    }

    /** Returns a value that the objective provably cannot beat, if there is an objective and one is known. */
    public OptionalLong bound() {
        long bound = state.provedBound();
        return status() == Status.INFEASIBLE || bound == Long.MIN_VALUE ? OptionalLong.empty() : objectiveOf(bound);
    }

    /**
     * Returns how much better a solution could still be, as a fraction: |objective − bound| / max(1, |objective|). It is 0
     * once the solution is optimal, and empty without an objective value or a bound.
     */
    public OptionalDouble gap() {
        return state.gap();
    }

    /**
     * Says why the search can prove nothing on this model, if so: Choco may lose solutions of one of its constraints. The
     * status is then never {@code OPTIMAL} or {@code INFEASIBLE}, and there is no bound.
     */
    public Optional<String> caveat() {
        return state.remarks().caveat();
    }

    /** Says where the run has departed from its settings, as when there was no memory for every worker's model. */
    public List<String> notes() {
        return state.remarks().notes();
    }

    private OptionalLong objectiveOf(long cost) {
        return state.goal() == Goal.SATISFY
                ? OptionalLong.empty()
                : OptionalLong.of(state.goal().convert(cost));
    }

    /**
     * Returns the solution's values, in the order of the decision variables.
     *
     * @throws IllegalStateException if there is no solution
     */
    public int[] values() {
        return solution().values();
    }

    /**
     * Returns the solution's value of an integer or Boolean variable, be it a decision variable or not.
     *
     * @throws IllegalStateException if there is no solution
     * @throws IllegalArgumentException if there is no such variable
     */
    public int value(String name) {
        return solution().value(name);
    }

    /**
     * Returns the solution's elements of a set variable, ascending.
     *
     * @throws IllegalStateException if there is no solution
     * @throws IllegalArgumentException if there is no such variable
     */
    public List<Integer> elements(String name) {
        return solution().elements(name);
    }

    /**
     * Returns the best solutions that the search has met, the best first, and up to as many as {@link AntSolver.Builder#solutions}
     * asks for. No two have the same decision variables. The {@link #status()} speaks of the first alone.
     */
    public List<Solution> solutions() {
        return state.solutions().stream()
                .filter(found -> found.witness() != null)
                .limit(settings.solutions())
                .map(this::shown)
                .toList();
    }

    private Solution shown(Assignment found) {
        return new Solution(found, state.names(), state.goal(), variables(), legend);
    }

    private Solution solution() {
        if (!hasSolution()) {
            throw new IllegalStateException(
                    "There is no solution: the status is " + status() + ". assignment() has the largest partial one.");
        }
        return shown(state.best());
    }

    /** Returns the solution, or else the largest consistent assignment, by name: fit for {@link Problem#withStart}. */
    public Map<String, Integer> assignment() {
        return Solution.byName(state.best(), state.names());
    }

    /** Returns the size of the largest consistent assignment. */
    public int assigned() {
        return Math.min(variables(), state.best().size());
    }

    /** Returns the number of decision variables that the factory has returned; 0 if the run was stopped before it had a model. */
    public int variables() {
        return state.remarks().inferred() ? 0 : state.names().size();
    }

    /** Returns the number of completed cycles. */
    public long cycles() {
        return state.cycles();
    }

    /** Returns the number of ants that were run. */
    public long ants() {
        return state.ants();
    }

    /** Returns the number of decisions, of the ants and of the complete search. */
    public long decisions() {
        return state.decisions();
    }

    /** Returns what each method of search has spent and found; nothing if the run was stopped before it had a model. */
    public List<SearcherSummary> searchers() {
        Map<String, Tally> byName = new LinkedHashMap<>();
        state.tallies().forEach(tally -> byName.merge(tally.name(), tally, Tally::plus));
        long allWork = byName.values().stream().mapToLong(Tally::work).sum();
        return byName.values().stream()
                .map(tally -> new SearcherSummary(tally, allWork))
                .toList();
    }

    /** Returns the name of the {@link #searchers() searcher} that found the solution, if there is one. */
    public Optional<String> foundBy() {
        return hasSolution()
                ? Optional.of(state.tallies().get(state.found().searcher()).name())
                : Optional.empty();
    }

    /** Returns the time since the solve began. */
    public Duration time() {
        return Duration.ofNanos(nanos);
    }

    /** Returns the time at which the best assignment was built. */
    public Duration timeToBest() {
        return Duration.ofNanos(state.found().nanos());
    }

    /** Returns why the run ended. */
    public StopReason stoppedBy() {
        return state.stoppedBy();
    }

    /** Returns the settings of the run. */
    public Settings settings() {
        return settings;
    }

    long rank() {
        return state.best().rank();
    }

    @Override
    public String toString() {
        String found = objective().isPresent()
                ? "objective " + objective().getAsLong()
                : assigned() + " of " + variables() + " variables assigned";
        return status() + ", " + found + ", after " + cycles() + " cycles and " + time().toMillis() + " ms"
                + costs().stream()
                        .filter(cost -> cost.count() != 0)
                        .map(cost -> "; " + cost.name() + ": " + cost.count() + ", costing " + cost.cost())
                        .collect(Collectors.joining())
                + caveat().map(why -> "; " + why).orElse("")
                + (status() == Status.INFEASIBLE ? "; AntSolver.explain says why" : "");
    }
}
