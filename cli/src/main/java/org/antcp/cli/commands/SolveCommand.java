package org.antcp.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.antcp.carseq.InputException;
import org.antcp.cli.inputs.Explanation;
import org.antcp.cli.inputs.Input;
import org.antcp.cli.inputs.Inputs;
import org.antcp.cli.inputs.SavedSolution;
import org.antcp.cli.io.Abandonable;
import org.antcp.cli.io.ExitCode;
import org.antcp.cli.io.OutputFiles;
import org.antcp.cli.io.Progress;
import org.antcp.cli.io.Streams;
import org.antcp.cli.io.Terminal;
import org.antcp.cli.io.UsageException;
import org.antcp.cli.options.RunOptions;
import org.antcp.cli.report.RunRecorder;
import org.antcp.cli.results.Answer;
import org.antcp.cli.results.ModelFileAnswer;
import org.antcp.cli.results.ResultJson;
import org.antcp.cli.results.ResultText;
import org.antcp.cli.results.UnreadResult;
import org.antcp.engine.ModelException;
import org.antcp.engine.Problem;
import org.antcp.formats.ModelFileException;
import org.antcp.parallel.AntSolver;
import org.antcp.parallel.Result;
import org.antcp.parallel.Status;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "solve", description = "Solves one instance.", sortOptions = false)
public sealed class SolveCommand implements Callable<Integer> permits ControlCommand {
    @CommandLine.Parameters(
            index = "0",
            paramLabel = "FILE",
            description =
                    "MiniZinc, FlatZinc, XCSP3, CSPLib car sequencing, or a plant's day: a folder, a workbook or a zip.")
    Path file = Path.of("");

    @CommandLine.Parameters(index = "1..*", paramLabel = "DATA", description = "The data files of a MiniZinc model.")
    List<Path> data = new ArrayList<>();

    @Option(
            names = "--instance",
            paramLabel = "NAME",
            description = "One instance of a file with several, such as 16/81.")
    @Nullable
    String name;

    @Mixin
    RunOptions options = new RunOptions();

    @Option(names = "--start", paramLabel = "FILE", description = "Start from a saved result or sequence.")
    @Nullable
    Path start;

    @Option(
            names = "--explain",
            description = "If a model has no solution, find a few of its constraints that conflict.")
    boolean explain;

    @Option(names = "--json", description = "Print the result as one line of JSON.")
    boolean json;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Also save the result (.json), or the solution as a workbook (.xlsx), CSV (.csv) or text.")
    @Nullable
    Path output;

    @Option(
            names = "--trace",
            paramLabel = "FILE.csv",
            description = "Write a row for each colony and cycle as the run goes.")
    @Nullable
    Path trace;

    @Option(names = "--report", paramLabel = "FILE.html", description = "Write a page of charts.")
    @Nullable
    Path report;

    @Option(
            names = "--checkpoint",
            paramLabel = "FILE",
            description = "Save the run as it goes. If the file exists, go on from it.")
    @Nullable
    Path checkpoint;

    @Option(names = "--quiet", description = "Show no progress and no notes.")
    boolean quiet;

    final Streams streams;
    final StopSignal signal;

    public SolveCommand(Streams streams, StopSignal signal) {
        this.streams = streams;
        this.signal = signal;
    }

    @Override
    public Integer call() throws IOException {
        streams.quiet = quiet;
        OutputFiles.requireTextOrWorkbook(output, ".xlsx, .csv, .json or .txt");
        OutputFiles.requireText(trace, ".csv");
        OutputFiles.requireText(report, ".html");
        AntSolver.Builder solver = options.solver.builder();
        // This is made now, because loading the JSON writer after a signal would delay the answer.
        UnreadResult result = new UnreadResult(file, name);
        String unread = json ? result.json(options, solver.build().settings()) : result.text();
        Optional<Task> task = Abandonable.until(signal::isRequested, () -> read(solver));
        if (task.isPresent()) {
            return solve(solver, task.get());
        }
        // No file is written: the output may be the start, which holds more than this result does.
        print(unread);
        return ExitCode.UNSOLVED;
    }

    private record Task(Input input, Problem problem, List<Path> files) {}

    private Task read(AntSolver.Builder solver) throws IOException {
        SavedSolution saved = start == null ? null : SavedSolution.read(start, streams::note);
        Input input = Inputs.readOne(file, data, name, saved == null ? null : saved.instance(), streams::note)
                .with(options.scoring)
                .replanned(options.scoring, saved);
        input.aim(solver, options);
        List<Path> files = Inputs.filesOf(file, data);
        if (checkpoint != null) {
            input.checkpoint(solver, checkpoint, input.identity(options, files), Duration.ZERO);
        }
        return new Task(input, input.problem(options, saved), files);
    }

    private int solve(AntSolver.Builder solver, Task task) throws IOException {
        Input input = task.input();
        OutputFiles.requireWritable(task.files(), output, trace, report, checkpoint);
        if (start != null) {
            OutputFiles.requireWritable(List.of(start), trace, report, checkpoint);
        }
        Progress progress = new Progress(streams.err(), Terminal.isLive());
        try (RunRecorder recorder = new RunRecorder(
                solver,
                input.progressesBySize(options),
                input.scale(),
                trace,
                report,
                quiet ? null : soFar -> progress.run(soFar, input.scale()))) {
            Result result;
            try {
                result = search(solver.build(), input, task.problem());
            } finally {
                progress.clear();
            }
            result.notes().forEach(streams::note);
            Answer answer = explained(Answer.of(input, options, result));
            print(json ? ResultJson.of(answer) : ResultText.of(answer));
            if (output != null) {
                save(answer, output);
            }
            recorder.finish(answer);
            return answer.exitCode();
        }
    }

    Result search(AntSolver solver, Input input, Problem problem) {
        return solver.solve(problem, signal::isRequested);
    }

    void print(String result) {
        streams.out().print(result);
        streams.out().flush();
    }

    /** An answer for cars gives its reason unasked. */
    private Answer explained(Answer answer) throws IOException {
        if (!explain || !(answer instanceof ModelFileAnswer model) || answer.status() != Status.INFEASIBLE) {
            return answer;
        }
        if (options.scoring.maxChanged != null) {
            streams.note("the conflict may lie in --max-changed; leave that out to explain the model itself");
            return answer;
        }
        try {
            Optional<Explanation> conflict =
                    model.input().explain(options.solver.builder().build(), signal::isRequested);
            if (conflict.isPresent()) {
                return model.explainedBy(conflict.get());
            }
            streams.note("no conflict was found in time; raise --time-limit");
        } catch (ModelException | InputException | ModelFileException e) {
            streams.note("the conflict is not explained: " + e.getMessage());
        }
        return answer;
    }

    private void save(Answer answer, Path to) {
        boolean csv = OutputFiles.hasExtension(to, ".csv");
        // Only the result of a model can be read again, so it is what a plain name gets.
        boolean preferResult = json || answer instanceof ModelFileAnswer;
        boolean workbook = OutputFiles.isWorkbook(to);
        boolean result = OutputFiles.hasExtension(to, ".json")
                || (preferResult && !csv && !workbook && !OutputFiles.hasExtension(to, ".txt"));
        if (!answer.hasSolution()) {
            // A result says itself that there is none, but must not replace the solution that the run started from.
            boolean isStart = start != null && OutputFiles.isSame(start, to);
            if (!result || isStart) {
                streams.note("there is no solution, so " + to
                        + (result ? " gets a result without one" : " is not written") + OutputFiles.setAside(to));
            }
        }
        if (result) {
            OutputFiles.write(to, ResultJson.of(answer));
        } else if (answer.hasSolution() && workbook) {
            OutputFiles.write(to, UsageException.blame(answer::workbook));
        } else if (answer.hasSolution()) {
            OutputFiles.write(to, answer.solutionFile(csv));
        }
    }
}
