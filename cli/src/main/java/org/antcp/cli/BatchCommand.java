package org.antcp.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antcp.carseq.InputException;
import org.antcp.carseq.text.Sheet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "batch",
        description = {
            "Solves instances x seeds x settings, and resumes where it stopped.",
            "A list such as --alpha 1,2 makes a grid."
        },
        sortOptions = false)
final class BatchCommand implements Callable<Integer> {
    private static final int MOST_JOBS = 1024;

    @CommandLine.Parameters(paramLabel = "PATH", arity = "1..*", description = "Files, days, or folders of them.")
    List<Path> paths = new ArrayList<>();

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "Gets results.jsonl, summary.csv and report.html.")
    Path out = Path.of("");

    @Option(
            names = "--seeds",
            paramLabel = "N",
            description = "Runs of each kind, with seeds from --seed up. Default: 1.")
    int seeds = 1;

    @Option(names = "--jobs", paramLabel = "N", description = "Runs at a time. Default: as many as fill the cores.")
    @Nullable
    Integer jobs;

    @Option(names = "--shard", paramLabel = "I/N", description = "Make only the I-th of N parts.")
    Shard shard = Shard.WHOLE;

    @Option(
            names = "--instance",
            paramLabel = "NAME",
            split = ",",
            description = "Only the instances with these names.")
    List<String> names = new ArrayList<>();

    @Option(names = "--start", paramLabel = "FILE", description = "Start every run from a saved result or sequence.")
    @Nullable
    Path start;

    @Option(names = "--json", description = "Print each new result line instead of the table.")
    boolean json;

    @Option(names = "--output", paramLabel = "FILE", description = "The summary. Default: DIR/summary.csv.")
    @Nullable
    Path output;

    @Option(names = "--trace", paramLabel = "FILE.csv", description = "Write each run's trace to FILE-RUN.csv.")
    @Nullable
    Path trace;

    @Option(names = "--report", paramLabel = "FILE.html", description = "The page. Default: DIR/report.html.")
    @Nullable
    Path report;

    @Option(names = "--quiet", description = "Show no progress and no notes.")
    boolean quiet;

    @CommandLine.Spec
    CommandLine.Model.@Nullable CommandSpec command;

    private final Streams streams;
    private final Interruption interruption;
    private final @Nullable BatchRunner remote;

    BatchCommand(Streams streams, Interruption interruption, @Nullable BatchRunner remote) {
        this.streams = streams;
        this.interruption = interruption;
        this.remote = remote;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (seeds < 1 || (jobs != null && (jobs < 1 || jobs > MOST_JOBS))) {
            throw new UsageException("--seeds must be 1 or more, and --jobs from 1 to " + MOST_JOBS);
        }
        if (remote != null && (jobs != null || trace != null)) {
            throw new UsageException("--jobs and --trace are for one machine; leave them out on a cluster");
        }
        streams.quiet = quiet;
        List<List<String>> grid = Grid.points(
                requireNonNull(command).commandLine().getParseResult(), remote == null ? 1 : remote.defaultThreads());
        BatchInputs inputs =
                new BatchInputs(paths, out, name -> names.isEmpty() || names.contains(name), streams::note);
        if (inputs.instances.isEmpty() && inputs.errors.isEmpty()) {
            throw new UsageException("no instance was found in " + paths + (names.isEmpty() ? "" : " named " + names));
        }
        BatchPlan plan = BatchPlan.of(
                inputs.instances,
                grid,
                seeds,
                start == null ? null : SavedSolution.read(start).text());
        List<BatchRun> runs = shard.of(plan.runs());
        Set<String> ids = runs.stream().map(run -> run.id).collect(Collectors.toSet());
        try (ResultsFile results = open(
                line -> line.isFileError() ? inputs.sources.contains(line.text("source")) : ids.contains(line.id()))) {
            Path summaryFile = Objects.requireNonNullElse(output, out.resolve("summary.csv"));
            Path page = Objects.requireNonNullElse(report, out.resolve("report.html"));
            OutputFiles.requireWritable(protectedFiles(inputs), summaryFile, page, trace);
            List<ResultLine> lines = new ArrayList<>();
            shard.of(inputs.errors).forEach(error -> lines.add(save(results, Json.write(error))));
            boolean finished = make(runs, runner(plan), results);
            runs.stream()
                    .map(run -> results.find(run.id))
                    .filter(Objects::nonNull)
                    .forEach(lines::add);
            BatchSummary summary = new BatchSummary(lines);
            present(summary, summaryFile, page);
            streams.note(finished ? "the results are in " + out : "stopped; the same command does the rest");
            return !finished ? ExitCode.UNSOLVED : summary.errors().isEmpty() ? ExitCode.SUCCESS : ExitCode.FAULT;
        }
    }

    private List<Path> protectedFiles(BatchInputs inputs) {
        return Stream.concat(
                        inputs.instances.stream()
                                .map(one -> one.source)
                                .distinct()
                                .flatMap(source -> Inputs.filesOf(Path.of(source)).stream()),
                        Stream.concat(Stream.of(out.resolve(ResultsFile.NAME)), Stream.ofNullable(start)))
                .toList();
    }

    private ResultsFile open(Predicate<ResultLine> retried) throws InputException {
        try {
            return new ResultsFile(out, retried, streams::note);
        } catch (InputException e) {
            throw e;
        } catch (IOException e) {
            throw new UsageException("cannot write to the folder " + out + ": " + e);
        }
    }

    private BatchRunner runner(BatchPlan plan) {
        int filling = Math.max(1, Runtime.getRuntime().availableProcessors() / plan.mostThreads());
        return remote != null ? remote : new LocalRunner(Objects.requireNonNullElse(jobs, filling), trace);
    }

    private void present(BatchSummary summary, Path summaryFile, Path page) {
        streams.out().print(json ? "" : summary.table());
        streams.out().flush();
        summary.errors().stream().map(line -> line.text("error")).distinct().forEach(streams::complain);
        OutputFiles.write(summaryFile, Sheet.write(",", summary.rows()));
        OutputFiles.write(
                page,
                ReportPage.of(String.valueOf(out.toAbsolutePath().normalize().getFileName()), List.of(), summary));
    }

    /** Makes the runs that are missing, and tells whether none is any more. */
    private boolean make(List<BatchRun> runs, BatchRunner runner, ResultsFile results) throws InterruptedException {
        List<BatchRun> missing =
                runs.stream().filter(run -> results.find(run.id) == null).toList();
        if (missing.size() < runs.size()) {
            streams.note((runs.size() - missing.size()) + " of " + runs.size() + " runs are done already");
        }
        Progress progress =
                new Progress(quiet ? new PrintWriter(Writer.nullWriter()) : streams.err(), Terminal.isLive());
        AtomicInteger made = new AtomicInteger();
        interruption.arm();
        try {
            progress.bar(0, missing.size());
            runner.run(
                    missing,
                    line -> {
                        save(results, line);
                        progress.bar(made.incrementAndGet(), missing.size());
                    },
                    interruption::isRequested);
        } finally {
            progress.clear();
        }
        return made.get() == missing.size();
    }

    private ResultLine save(ResultsFile results, String line) {
        ResultLine saved = results.append(line);
        if (json) {
            streams.out().println(line);
            streams.out().flush();
        }
        return saved;
    }
}
