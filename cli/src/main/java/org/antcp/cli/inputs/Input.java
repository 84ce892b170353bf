package org.antcp.cli.inputs;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.antcp.carseq.InputException;
import org.antcp.cli.io.Json;
import org.antcp.cli.io.Scale;
import org.antcp.cli.options.RunOptions;
import org.antcp.cli.options.ScoringOptions;
import org.antcp.engine.Problem;
import org.antcp.parallel.AntSolver;
import org.jspecify.annotations.Nullable;

/** An instance that the user named. */
public sealed interface Input extends Source permits CarInput, ModelInput {
    String name();

    /** Returns a day or a model as a change to an earlier solution. Any other instance stays as it is. */
    default Input replanned(ScoringOptions options, @Nullable SavedSolution start) throws InputException {
        return this;
    }

    /** Returns the problem, starting from a saved solution if there is one. */
    Problem problem(RunOptions options, @Nullable SavedSolution start) throws InputException;

    /** Returns a name for the files as they are now. Stored checkpoints hold its hash, so it must not change. */
    String identity(RunOptions options, List<Path> files) throws IOException;

    /** Returns a text for what was in fact read or compiled, if that is certain. Only under the same text is a proof taken over. */
    Optional<String> fingerprint(String identity) throws IOException;

    /** Has a solver save this instance's run, and go on from the file. */
    default void checkpoint(AntSolver.Builder solver, Path file, String identity, Duration after) throws IOException {
        fingerprint(identity)
                .ifPresentOrElse(
                        text -> solver.checkpoint(file, identity, after, text),
                        () -> solver.checkpoint(file, identity, after));
    }

    default Scale scale() {
        return Scale.WHOLE;
    }

    /** Gives a solver the target of the options, if they have one. */
    default void aim(AntSolver.Builder solver, RunOptions options) {
        if (options.solver.target != null) {
            solver.target(scale().target(options.solver.target, goal().equals("maximise")));
        }
    }

    /** Returns minimise, maximise or satisfy. */
    default String goal() {
        return "minimise";
    }

    /** Tells whether capacities are hard. */
    default boolean isStrict(RunOptions options) {
        return false;
    }

    /** Judges a saved solution. */
    Verdict judge(SavedSolution saved, boolean strict) throws InputException;

    /** Returns the lines that say how the files were read, where there was a choice. */
    default String readingText() {
        return "";
    }

    /** Returns the same as JSON fields. */
    default Json.Fields readingFields() {
        return Json.object();
    }

    /** Returns what was assumed or left unused in reading the files. */
    default List<String> readingNotes() {
        return List.of();
    }

    /** Tells whether progress is the number of assigned variables, not an objective. */
    boolean progressesBySize(RunOptions options);
}
