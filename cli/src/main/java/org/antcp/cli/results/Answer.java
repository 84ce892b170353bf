package org.antcp.cli.results;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.antcp.cli.inputs.CarInput;
import org.antcp.cli.inputs.Input;
import org.antcp.cli.inputs.ModelInput;
import org.antcp.cli.io.ExitCode;
import org.antcp.cli.io.Json;
import org.antcp.cli.options.RunOptions;
import org.antcp.parallel.Result;
import org.antcp.parallel.Status;
import org.jspecify.annotations.Nullable;

/** A result as the user sees it, after the independent checker has confirmed it. */
public sealed interface Answer permits CarAnswer, ModelFileAnswer {
    /** Has the independent checker confirm a result, and puts it in its instance's terms. */
    static Answer of(Input input, RunOptions options, Result result) {
        return input instanceof ModelInput model
                ? new ModelFileAnswer(model, options, result, model.file().answer(result), Optional.empty())
                : CarAnswer.check((CarInput) input, options, result);
    }

    Input input();

    RunOptions options();

    Result result();

    Status status();

    /** Tells whether there is a solution to show. Cars may have one where the result has none. */
    default boolean hasSolution() {
        return result().hasSolution();
    }

    /** Returns the objective of the solution that is shown. */
    default OptionalLong objective() {
        return result().objective();
    }

    /** Returns the size of the largest consistent assignment. */
    default int assigned() {
        return hasSolution() ? variables() : result().assigned();
    }

    OptionalLong bound();

    /** Returns the result's gap, if its objective and its bound are the ones that are shown. */
    default OptionalDouble gap() {
        return objective().equals(result().objective()) && bound().equals(result().bound())
                ? result().gap()
                : OptionalDouble.empty();
    }

    /** Returns the number of decision variables. */
    int variables();

    /** Returns the solution as JSON has it, or null. */
    @Nullable
    Object solution();

    /** Returns the solution as a file of text or CSV. There must be one. */
    String solutionFile(boolean csv);

    /** Returns the solution as an Excel workbook. There must be one. */
    byte[] workbook();

    /** Returns the JSON fields that only this kind of instance has. */
    Json.Fields fields();

    /** Says in a few words how large the instance is. */
    String size();

    /** Says what the status means here. */
    String meaning();

    /** Returns the lines that show the solution to people; empty if there is none. */
    String details();

    default int exitCode() {
        return status() == Status.UNKNOWN ? ExitCode.UNSOLVED : ExitCode.SUCCESS;
    }
}
