package org.antcp.cli.batch;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.antcp.cli.inputs.Input;
import org.antcp.cli.inputs.SavedSolution;
import org.antcp.cli.io.Json;
import org.antcp.cli.io.OutputFiles;
import org.antcp.cli.io.UsageException;
import org.antcp.cli.options.RunOptions;
import org.antcp.cli.report.RunRecorder;
import org.antcp.cli.results.Answer;
import org.antcp.cli.results.ResultJson;
import org.antcp.engine.Problem;
import org.antcp.parallel.AntSolver;
import org.antcp.parallel.StopReason;
import org.jspecify.annotations.Nullable;

/** One run of a batch: an instance, a point of the grid and a seed. */
public final class BatchRun implements Serializable {
    private static final long serialVersionUID = 1L;

    /** A shorter run is made again from its start, which costs little and gives the same result. */
    private static final Duration WORTH_SAVING = Duration.ofSeconds(3);

    /** A hash of all that decides the result. A line with this id means that the run is done. */
    public final String id;

    public final BatchInstance instance;
    private final String[] args;
    private final long seed;
    private final @Nullable String start;

    public BatchRun(String id, BatchInstance instance, List<String> args, long seed, @Nullable String start) {
        this.instance = instance;
        this.args = args.toArray(String[]::new);
        this.seed = seed;
        this.start = start;
        this.id = id;
    }

    /** Makes the run and returns its line, which may be an error's; nothing if the thread was interrupted. */
    public Optional<String> make() {
        return make(null, null);
    }

    /** A run that lasts keeps a checkpoint in the batch's folder, if that is given, and goes on from one that is there. */
    public Optional<String> make(@Nullable Path traces, @Nullable Path folder) {
        Json.Fields line;
        try {
            Answer answer = solve(traces, folder);
            if (answer.result().stoppedBy() == StopReason.INTERRUPTED) {
                return Optional.empty();
            }
            line = ResultJson.fields(answer).with("instance", instance.name);
        } catch (IOException | RuntimeException | VirtualMachineError e) {
            line = ResultJson.error(
                            instance.name,
                            UsageException.isUsersFault(e) ? String.valueOf(e.getMessage()) : e.toString())
                    .with("seed", seed);
        }
        return Optional.of(Json.write(line.with("source", instance.source)
                .with("fingerprint", instance.fingerprint)
                .with("run", id)));
    }

    /** Returns the file of this run's trace, given the name that the user chose for all. */
    public Path trace(Path traces) {
        return traces.resolveSibling(
                String.valueOf(traces.getFileName()).replaceFirst("(?i)\\.csv$", "") + "-" + id + ".csv");
    }

    private static Path checkpoint(Path folder, String id) {
        return folder.resolve(id + ".checkpoint");
    }

    /** Deletes the checkpoint of a run whose result is saved. */
    public static void dropCheckpoint(Path folder, String id) {
        try {
            Files.deleteIfExists(checkpoint(folder, id));
        } catch (IOException e) {
            throw OutputFiles.failure(checkpoint(folder, id), e);
        }
    }

    private Answer solve(@Nullable Path traces, @Nullable Path folder) throws IOException {
        RunOptions options = RunOptions.parse(List.of(args));
        SavedSolution saved = start == null ? null : SavedSolution.parse(Path.of("--start"), start, note -> {});
        Input input = instance.input(options.scoring).replanned(options.scoring, saved);
        Problem problem = input.problem(options, saved);
        options.solver.seed = seed;
        AntSolver.Builder solver = options.solver.builder();
        input.aim(solver, options);
        if (folder != null) {
            input.checkpoint(solver, checkpoint(folder, id), id, WORTH_SAVING);
        }
        Path trace = traces == null ? null : trace(traces);
        try (RunRecorder recorder =
                new RunRecorder(solver, input.progressesBySize(options), input.scale(), trace, null, null)) {
            Answer answer = Answer.of(input, options, solver.build().solve(problem));
            recorder.finish(answer);
            return answer;
        }
    }
}
