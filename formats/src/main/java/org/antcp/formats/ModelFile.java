package org.antcp.formats;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.antcp.engine.ModelException;
import org.antcp.engine.Problem;
import org.antcp.engine.conflict.UserConstraints;
import org.antcp.engine.flat.Bounds;
import org.antcp.engine.flat.FlatModel;
import org.antcp.engine.flat.Goal;
import org.antcp.engine.flat.Output;
import org.antcp.engine.flat.Phase;
import org.antcp.engine.limit.Limits;
import org.antcp.engine.limit.Memory;
import org.antcp.engine.limit.Refusal;
import org.antcp.engine.presolve.Decisions;
import org.antcp.engine.presolve.Merged;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Rule;
import org.antcp.formats.choco.Layout;
import org.antcp.formats.flatzinc.FlatZincConstraints;
import org.antcp.formats.flatzinc.FlatZincReader;
import org.antcp.formats.flatzinc.JsonFlatZinc;
import org.antcp.formats.search.FlatFactory;
import org.antcp.formats.search.SolutionCheck;
import org.antcp.formats.search.Solutions;
import org.antcp.formats.search.Start;
import org.antcp.formats.xcsp.XcspConstraints;
import org.antcp.formats.xcsp.XcspReader;
import org.antcp.parallel.Result;
import org.antcp.parallel.Status;
import org.jspecify.annotations.Nullable;

/**
 * A model in XCSP3 or FlatZinc. It is parsed once, and is immutable.
 *
 * <pre>{@code
 * ModelFile file = ModelFile.read(Path.of("examples/ruler.xml"));
 * ModelAnswer answer = file.answer(AntSolver.builder().build().solve(file.problem()));
 * System.out.println(answer.status() + " " + answer.values());
 * }</pre>
 */
public final class ModelFile {
    private static final int LONGEST_EXPLAINED = 30_000_000;
    private static final int NO_LIMIT = Integer.MAX_VALUE;

    /** A model that is ready to be searched. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Prepared(Merged merged, Layout layout, int[] decisions, Optional<String> outOfRange) {
        static Prepared of(FlatModel flat) {
            Limits.requireUninterrupted();
            Merged merged = new Merged(flat);
            Layout layout = new Layout(merged);
            layout.requireRoom();
            return new Prepared(
                    merged, layout, Decisions.of(merged), Bounds.outOfRange(flat, OptionalLong.empty(), false));
        }
    }

    private final ModelFormat format;
    private final Prepared stated;

    /** The same, with the limit on changes if there is one. */
    private final Prepared searched;

    private final FlatModel flat;
    private final Merged merged;
    private final Supplier<UserConstraints> constraints;
    private final @Nullable Start start;
    private final int maxChanged;

    private ModelFile(ModelFormat format, FlatModel flat, Supplier<UserConstraints> constraints) {
        this(format, Prepared.of(flat), constraints, null, NO_LIMIT);
    }

    private ModelFile(
            ModelFormat format,
            Prepared stated,
            Supplier<UserConstraints> constraints,
            @Nullable Start start,
            int maxChanged) {
        this.format = format;
        this.stated = stated;
        this.constraints = constraints;
        this.start = start;
        this.maxChanged = maxChanged;
        searched = start == null || maxChanged == NO_LIMIT ? stated : Prepared.of(start.limitedTo(maxChanged));
        merged = searched.merged();
        flat = merged.flat();
    }

    /**
     * Reads a file, which may be compressed with gzip, xz or LZMA. Its content tells its format.
     *
     * @throws ModelFileException if it cannot be read, has a fault, uses something that is not supported, or would not fit
     *     in the heap; or if the thread is interrupted, which it then stays
     */
    public static ModelFile read(Path file) throws ModelFileException {
        try {
            return parse(ModelText.read(file));
        } catch (Refusal e) {
            throw new ModelFileException(file, e);
        } catch (OutOfMemoryError e) {
            // The estimates are low on purpose. All that was read is garbage by now.
            throw new ModelFileException(file, Memory.refusal(0, 0));
        }
    }

    private static ModelFile parse(String text) {
        if (text.isBlank()) {
            throw Refusal.malformed(0, "is empty; write the model again");
        }
        if (text.stripLeading().startsWith("{")) {
            return new ModelFile(ModelFormat.FLATZINC, JsonFlatZinc.read(text), kept(text, JsonFlatZinc::constraints));
        }
        return text.stripLeading().startsWith("<")
                ? new ModelFile(ModelFormat.XCSP3, XcspReader.read(text), kept(text, XcspConstraints::new))
                : new ModelFile(ModelFormat.FLATZINC, FlatZincReader.read(text), kept(text, FlatZincConstraints::new));
    }

    /** To explain a conflict the text is read again and again, which would take too long for one that is costly to keep. */
    private static Supplier<UserConstraints> kept(String text, Function<String, UserConstraints> reader) {
        if (text.length() <= LONGEST_EXPLAINED) {
            return () -> reader.apply(text);
        }
        return () -> {
            throw new ModelException("A conflict is explained only in a model of up to " + LONGEST_EXPLAINED / 1_000_000
                    + " million characters. Try smaller data.");
        };
    }

    /** Returns the format. */
    public ModelFormat format() {
        return format;
    }

    /** Tells whether the model has an objective. */
    public boolean optimises() {
        return flat.goal() != Goal.SATISFY;
    }

    /** Tells whether the model has an objective that is to be high. */
    public boolean maximises() {
        return flat.goal() == Goal.MAXIMISE;
    }

    /**
     * Returns what the file's objective has been multiplied by, to make it whole: 1, unless it has decimal weights. Objective values,
     * bounds and targets are all in that unit, so with a scale of 4 an objective of 17 is 4.25.
     */
    public long objectiveScale() {
        return flat.scale();
    }

    /** Returns an objective value or a bound as the file has it: divided by the {@link #objectiveScale() scale}. */
    public BigDecimal unscaled(long objective) {
        return flat.scale() == 1 ? BigDecimal.valueOf(objective) : Output.Decimal.of(objective, flat.scale());
    }

    /**
     * Returns this model with an earlier answer as its start. The model may have changed since: what it has no place for is passed
     * over, and the cells of an array are matched by their indices.
     *
     * @throws ModelException if the answer has no value for any decision variable
     */
    public ModelFile withStart(ModelAnswer earlier) {
        return withStart(earlier.values(), earlier.indices());
    }

    /** Returns this model with a start that was stored: an answer's {@link ModelAnswer#values() values} and {@link ModelAnswer#indices() indices}. */
    public ModelFile withStart(Map<String, ?> values, Map<String, ?> indices) {
        Start given = new Start(stated.merged(), stated.decisions(), values, indices);
        if (!given.matches()) {
            throw new ModelException(given.doubt().orElse("there is no value for a decision variable to start from")
                    + "; give a solution of this model");
        }
        return changed(given, maxChanged);
    }

    /**
     * Returns this model with a limit on the decision variables that differ from its start. Those that the start does not name do not count.
     *
     * @throws ModelException if there is no start, or it is not clear which variables it names
     */
    public ModelFile withMaxChanged(int most) {
        if (most < 0) {
            throw new IllegalArgumentException("the limit on changes is " + most + ", but must be 0 or more");
        }
        if (start == null) {
            throw new ModelException("There is no start to count changes from. Call withStart first.");
        }
        return changed(start, most);
    }

    private ModelFile changed(Start from, int most) {
        if (most != NO_LIMIT && (from.doubt().isPresent() || !from.namesADecision())) {
            throw new ModelException(
                    from.doubt()
                            .map(doubt -> doubt + "; save the start again")
                            .orElse(
                                    "the model shows no decision variable, so changes cannot be counted; add them to its output"));
        }
        try {
            return new ModelFile(format, stated, constraints, from, most);
        } catch (Refusal e) {
            throw new ModelException(String.valueOf(e.getMessage()));
        }
    }

    /** Returns the problem. The file's search annotations name its decision variables, and are its hint and its start. */
    public Problem problem() {
        return problem(format == ModelFormat.FLATZINC ? flat.phases() : List.of());
    }

    private Problem problem(List<Phase> plan) {
        return new FlatFactory(merged, searched.layout(), searched.decisions(), plan, this::constraints)
                .problem()
                .withStart(byName(start == null ? flat.start() : start.values()));
    }

    private UserConstraints constraints() {
        if (maxChanged != NO_LIMIT) {
            throw new ModelException("it may lie in the limit on changes; explain the model without that");
        }
        return constraints.get();
    }

    /** Returns the problem without a hint: the annotations only name the decision variables and the start. */
    public Problem freeProblem() {
        return problem(List.of());
    }

    /**
     * Returns the {@link ModelAnswer#values() values} of an earlier answer, fit for {@link Problem#withStart}. What the
     * model has no place for is passed over.
     */
    public Map<String, Integer> start(Map<String, ?> values) {
        return byName(new SolutionCheck(flat, values).given());
    }

    private Map<String, Integer> byName(Map<Integer, Long> values) {
        Map<String, Integer> named = new HashMap<>();
        values.forEach((variable, value) -> {
            if (merged.searchedAs(variable) != Rule.NONE && Domain.SEARCHED.contains(value)) {
                named.put(flat.names().get(merged.searchedAs(variable)), value.intValue());
            }
        });
        return named;
    }

    /**
     * Checks a result of {@link #problem()} against the file's constraints, without Choco, and puts it in the file's
     * terms.
     *
     * @throws IllegalStateException if the check fails
     */
    public ModelAnswer answer(Result result) {
        Optional<String> outOfRange = searched.outOfRange();
        boolean proved = result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE;
        Optional<String> open = !proved
                ? Optional.empty()
                : outOfRange.flatMap(any -> Bounds.outOfRange(flat, result.objective(), false));
        Status status = open.isEmpty() ? result.status() : result.hasSolution() ? Status.FEASIBLE : Status.UNKNOWN;
        OptionalLong bound = outOfRange.isEmpty() || status == Status.OPTIMAL ? result.bound() : OptionalLong.empty();
        return new ModelAnswer(
                format,
                flat,
                status,
                result.hasSolution()
                        ? merged.values(v -> result.value(flat.names().get(v)))
                        : null,
                bound,
                open.map(name -> "the search is complete within ±" + Domain.LIMIT + ", but " + name
                                + " may lie beyond; bound it to get a proof")
                        .or(result::caveat)
                        .orElse(null),
                start);
    }

    /**
     * Lists the solutions that differ in what the file shows, by the complete search on the calling thread. An objective
     * is left aside.
     *
     * @param wantsMore is shown each solution, checked, and answers whether to go on
     * @param cancelled asked often
     * @return whether it is proved that there is no other
     */
    public boolean enumerate(long seed, Predicate<ModelAnswer> wantsMore, BooleanSupplier cancelled) {
        return isAll(new Solutions(flat, null, seed, cancelled)
                .byLearning(values -> wantsMore.test(feasible(flat, values))));
    }

    /** Lists the solutions as {@link #enumerate} does, but for one of this model's that is known. Those beside it are usually quick to find. */
    public boolean enumerateOthers(
            ModelAnswer known, long seed, Predicate<ModelAnswer> wantsMore, BooleanSupplier cancelled) {
        return isAll(new Solutions(flat, known.solutionOf(flat), seed, cancelled)
                .byLearning(values -> wantsMore.test(feasible(flat, values))));
    }

    private boolean isAll(boolean exhausted) {
        return exhausted && Bounds.outOfRange(flat, OptionalLong.empty(), true).isEmpty();
    }

    private ModelAnswer feasible(FlatModel model, long[] values) {
        return new ModelAnswer(format, model, Status.FEASIBLE, values, OptionalLong.empty(), null, start);
    }

    FlatModel flat() {
        return flat;
    }

    /**
     * Returns why some {@link ModelAnswer#values() values} are no solution; nothing if they are one. Variables that the
     * file does not show are searched for, for at most a minute.
     *
     * @param objective the value that the objective must then have, if that is claimed too
     */
    public Optional<String> check(Map<String, ?> values, OptionalLong objective) {
        return check(values, objective, answer -> {});
    }

    /** Checks as {@link #check(Map, OptionalLong)} does. If the values keep the file's constraints, it shows them as an answer. */
    public Optional<String> check(Map<String, ?> values, OptionalLong objective, Consumer<ModelAnswer> shown) {
        SolutionCheck check = new SolutionCheck(stated.merged().flat(), values);
        Optional<String> fault = check.fault(optimises() ? objective : OptionalLong.empty());
        if (fault.isPresent()) {
            return fault;
        }
        ModelAnswer answer = feasible(stated.merged().flat(), check.completed());
        shown.accept(answer);
        int changed = answer.changed().orElse(0);
        return changed <= maxChanged
                ? Optional.empty()
                : Optional.of(
                        "the changes from the start are " + changed + ", but at most " + maxChanged + " may be made");
    }
}
