package org.antcp.formats;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.antcp.engine.ModelException;
import org.antcp.engine.Problem;
import org.antcp.engine.conflict.UserConstraints;
import org.antcp.engine.flat.Bounds;
import org.antcp.engine.flat.FlatModel;
import org.antcp.engine.flat.Goal;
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
import org.antcp.formats.xcsp.XcspConstraints;
import org.antcp.formats.xcsp.XcspReader;
import org.antcp.parallel.Result;
import org.antcp.parallel.Status;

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

    private final ModelFormat format;
    private final FlatModel flat;
    private final Merged merged;
    private final Layout layout;
    private final int[] decisions;
    private final Optional<String> outOfRange;
    private final Supplier<UserConstraints> constraints;

    private ModelFile(ModelFormat format, FlatModel flat, Supplier<UserConstraints> constraints) {
        this.constraints = constraints;
        this.format = format;
        this.flat = flat;
        Limits.requireUninterrupted();
        merged = new Merged(flat);
        layout = new Layout(merged);
        layout.requireRoom();
        decisions = Decisions.of(merged);
        outOfRange = Bounds.outOfRange(flat, OptionalLong.empty(), false);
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

    /** Returns the problem. The file's search annotations name its decision variables, and are its hint and its start. */
    public Problem problem() {
        return problem(format == ModelFormat.FLATZINC ? flat.phases() : List.of());
    }

    private Problem problem(List<Phase> plan) {
        return new FlatFactory(merged, layout, decisions, plan, constraints)
                .problem()
                .withStart(byName(flat.start()));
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
        Map<String, Integer> start = new HashMap<>();
        values.forEach((variable, value) -> {
            if (merged.searchedAs(variable) != Rule.NONE && Domain.SEARCHED.contains(value)) {
                start.put(flat.names().get(merged.searchedAs(variable)), value.intValue());
            }
        });
        return start;
    }

    /**
     * Checks a result of {@link #problem()} against the file's constraints, without Choco, and puts it in the file's
     * terms.
     *
     * @throws IllegalStateException if the check fails
     */
    public ModelAnswer answer(Result result) {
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
                        .orElse(null));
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
        Solutions all = new Solutions(flat, seed, cancelled);
        for (long[] values = all.next(); values != null; values = all.next()) {
            if (!wantsMore.test(new ModelAnswer(format, flat, Status.FEASIBLE, values, OptionalLong.empty(), null))) {
                return false;
            }
        }
        return all.isExhausted()
                && Bounds.outOfRange(flat, OptionalLong.empty(), true).isEmpty();
    }

    /**
     * Returns why some {@link ModelAnswer#values() values} are no solution; nothing if they are one. Variables that the
     * file does not show are searched for, for at most a minute.
     *
     * @param objective the value that the objective must then have, if that is claimed too
     */
    public Optional<String> check(Map<String, ?> values, OptionalLong objective) {
        return new SolutionCheck(flat, values).fault(optimises() ? objective : OptionalLong.empty());
    }
}
