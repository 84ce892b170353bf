package org.antcp.cli.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.antcp.cli.io.Json;
import org.antcp.cli.io.OutputFiles;
import org.antcp.cli.io.Scale;
import org.antcp.cli.results.Answer;
import org.antcp.parallel.AntSolver;
import org.antcp.parallel.Diagnostics;
import org.antcp.parallel.Result;
import org.jspecify.annotations.Nullable;

/** Listens to a run for {@code --trace} and {@code --report}, and writes those files. */
public final class RunRecorder implements AutoCloseable {
    private final @Nullable Path trace;
    private final @Nullable Path report;
    private @Nullable TraceWriter writer;
    private final ThinnedTrace curves = new ThinnedTrace();
    private final SearcherHistory history;
    private final Anytime anytime;
    private @Nullable Diagnostics diagnostics;
    private @Nullable IOException failure;

    /** A solver has one listener for its progress, so a caller that wants to hear of it too passes {@code progress}. */
    public RunRecorder(
            AntSolver.Builder solver,
            boolean bySize,
            Scale scale,
            @Nullable Path trace,
            @Nullable Path report,
            @Nullable Consumer<Result> progress) {
        this.trace = trace;
        this.report = report;
        anytime = new Anytime(bySize, scale);
        history = new SearcherHistory(scale);
        if (trace != null || report != null) {
            solver.onCycle((seen, time) -> add(TraceColumn.row(seen, time, bySize, scale)));
            solver.onDiagnostics(last -> diagnostics = last);
            solver.onImprovement(better -> {
                history.improved(better);
                anytime.improved(better);
            });
            solver.onProgress(progress == null ? history::progressed : progress.andThen(history::progressed));
        } else if (progress != null) {
            solver.onProgress(progress);
        }
    }

    /** Returns the file beside a trace that holds what has no row: the result, the searchers, the histograms and the trails. */
    public static Path detailsOf(Path trace) {
        return trace.resolveSibling(trace.getFileName() + ".json");
    }

    /** An earlier trace stays until the search has begun: the run may yet be refused, as another has its checkpoint. */
    private TraceWriter open(Path file) {
        if (writer == null) {
            writer = new TraceWriter(file);
            // Or a run that is killed would leave its rows beside another's result.
            detailsOf(file).toFile().delete();
        }
        return writer;
    }

    private void add(double[] row) {
        if (report != null) {
            curves.add(row);
        }
        try {
            if (trace != null && failure == null) {
                open(trace).write(row);
            }
        } catch (IOException e) {
            // A full disk must not cost the answer, so this is reported after it.
            failure = e;
        }
    }

    public void finish(Answer answer) {
        if (diagnostics == null) {
            return;
        }
        if (trace != null) {
            open(trace);
        }
        Json.Fields details = RunDetails.of(answer, diagnostics)
                .with(history.finish(answer.result()))
                .with(
                        "anytime",
                        anytime.finish(answer.result(), answer.input().goal().equals("maximise")));
        if (report != null) {
            String name = answer.input().name();
            OutputFiles.write(
                    report, ReportPage.of(name, List.of(ReportPage.run(name, curves, details)), List.of(), null));
        }
        if (trace != null && failure != null) {
            OutputFiles.requireClosedPipe(trace, failure);
        }
        if (trace != null && Files.isRegularFile(trace, LinkOption.NOFOLLOW_LINKS)) {
            OutputFiles.write(detailsOf(trace), Json.write(details) + "\n");
        }
    }

    @Override
    public void close() {
        if (writer != null) {
            writer.close();
        }
    }
}
