package org.antcp.formats;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.antcp.engine.SoftCost;
import org.antcp.engine.flat.FlatModel;
import org.antcp.engine.flat.Goal;
import org.antcp.engine.flat.Output;
import org.antcp.formats.flatzinc.FlatZincSolution;
import org.antcp.formats.search.Start;
import org.antcp.formats.xcsp.XcspSolution;
import org.antcp.parallel.Status;
import org.jspecify.annotations.Nullable;

/** What is known of a model file, in the file's own terms. Immutable. Its solution has been checked. */
public final class ModelAnswer {
    private final ModelFormat format;
    private final FlatModel flat;
    private final Status status;
    private final long @Nullable [] solution;
    private final OptionalLong bound;
    private final @Nullable String caveat;
    private final @Nullable Start start;

    ModelAnswer(
            ModelFormat format,
            FlatModel flat,
            Status status,
            long @Nullable [] solution,
            OptionalLong bound,
            @Nullable String caveat,
            @Nullable Start start) {
        this.start = start;
        Optional.ofNullable(solution).flatMap(flat::fault).ifPresent(fault -> {
            throw new IllegalStateException("the checker rejects our own answer: " + fault);
        });
        this.format = format;
        this.flat = flat;
        this.status = status;
        this.solution = solution;
        this.bound = bound;
        this.caveat = caveat;
    }

    /** Returns what is established. It is the result's status, unless there is a {@link #caveat()}. */
    public Status status() {
        return status;
    }

    /** Tells whether there is a solution. */
    public boolean hasSolution() {
        return solution != null;
    }

    /** Returns the solution's objective value times the file's {@link ModelFile#objectiveScale() scale}, if there are a solution and an objective. */
    public OptionalLong objective() {
        return solution == null || flat.goal() == Goal.SATISFY
                ? OptionalLong.empty()
                : OptionalLong.of(solution[flat.objective()]);
    }

    /**
     * Returns the value of each objective, the most important first; none without a solution. Where a file ranks several, the
     * {@link #objective()} is their weighted sum.
     */
    public List<Long> objectives() {
        long[] values = solution;
        return values == null || flat.ranks().length == 0
                ? objective().stream().boxed().toList()
                : Arrays.stream(flat.ranks()).mapToObj(rank -> values[rank]).toList();
    }

    /** Returns the named costs of a MiniZinc model that calls {@code soft_costs}; none without a solution. */
    public List<SoftCost> costs() {
        long[] values = solution;
        return values == null ? List.of() : flat.costs().of(count -> values[count]);
    }

    /** Returns the number of decision variables that differ from the file's {@link ModelFile#withStart start}, if there are a solution and a start. */
    public OptionalInt changed() {
        return solution == null || start == null ? OptionalInt.empty() : OptionalInt.of(start.changedIn(solution));
    }

    /** Returns, for each array among the {@link #values()}, the lowest and the highest index in each of its dimensions. */
    public Map<String, List<List<Long>>> indices() {
        Map<String, List<List<Long>>> indices = new LinkedHashMap<>();
        for (Output output : flat.outputs()) {
            if (!output.indices().isEmpty()) {
                indices.put(
                        output.name(),
                        output.indices().stream()
                                .map(range -> List.of(range[0], range[1]))
                                .toList());
            }
        }
        return Collections.unmodifiableMap(indices);
    }

    long[] solutionOf(FlatModel model) {
        if (solution == null || !model.equals(flat)) {
            throw new IllegalArgumentException("the answer is no solution that was found for this very model");
        }
        return solution;
    }

    /** Returns a value that the objective provably cannot beat, if one is known. */
    public OptionalLong bound() {
        return bound;
    }

    /**
     * Says why the search gives no proof, if so: a variable may lie past the range that we search, or the result has a
     * {@link org.antcp.parallel.Result#caveat() caveat} of its own.
     */
    public Optional<String> caveat() {
        return Optional.ofNullable(caveat);
    }

    /**
     * Returns the solution by name, and no entry if there is none: every variable of XCSP3, or the outputs of FlatZinc. A
     * value is a Long, a float's BigDecimal, a Boolean, a symbol's String, or a List: of a set's elements, or of an array's cells row by row.
     */
    public Map<String, Object> values() {
        Map<String, Object> values = new LinkedHashMap<>();
        for (int i = 0; solution != null && i < flat.outputs().size(); i++) {
            values.put(flat.outputs().get(i).name(), flat.outputs().get(i).read(solution));
        }
        return Collections.unmodifiableMap(values);
    }

    /** Returns the resources of the file's cumulative and no-overlap constraints, in their order; none without a solution. */
    public List<Resource> resources() {
        return solution == null ? List.of() : Resource.all(flat, solution);
    }

    /** Returns the solution as the file's format writes it, in whole lines; empty if there is none. */
    public String text() {
        if (solution == null) {
            return "";
        }
        return format == ModelFormat.XCSP3
                ? XcspSolution.write(flat.outputs(), solution, objectives())
                : FlatZincSolution.write(flat.outputs(), solution);
    }
}
