package org.antcp.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.antcp.cli.inputs.DayFolder;
import org.antcp.cli.inputs.Input;
import org.antcp.cli.inputs.Inputs;
import org.antcp.cli.inputs.ModelInput;
import org.antcp.cli.inputs.SavedSolution;
import org.antcp.cli.inputs.Source;
import org.antcp.cli.inputs.Verdict;
import org.antcp.cli.io.ExitCode;
import org.antcp.cli.io.Json;
import org.antcp.cli.io.OutputFiles;
import org.antcp.cli.io.Streams;
import org.antcp.cli.io.TextLayout;
import org.antcp.cli.io.UsageException;
import org.antcp.cli.options.ScoringOptions;
import org.antcp.cli.report.ReportPage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        description = "Scores a sequence or a saved result, independently of the search.",
        sortOptions = false)
final class CheckCommand implements Callable<Integer> {
    private static final int FAULTS_SHOWN = 10;

    @CommandLine.Parameters(index = "0", paramLabel = "FILE", description = "The instance.")
    Path file = Path.of("");

    @CommandLine.Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "[DATA...] SOLUTION",
            hideParamSyntax = true,
            description =
                    "A MiniZinc model's data files, and then a sequence as text, CSV or a workbook, or a JSON result.")
    List<Path> rest = new ArrayList<>();

    @Option(
            names = "--instance",
            paramLabel = "NAME",
            description = "One instance of a file with several. Default: the result's.")
    @Nullable
    String name;

    @Mixin
    ScoringOptions options = new ScoringOptions();

    @Option(
            names = "--start",
            paramLabel = "FILE",
            description = "The earlier plan or result, to count changes against. Default for a day: the result's.")
    @Nullable
    Path start;

    @Option(names = "--report", paramLabel = "FILE.html", description = "Write a page that draws the solution.")
    @Nullable
    Path report;

    @Option(names = "--json", description = "Print the score as one line of JSON.")
    boolean json;

    private final Streams streams;

    CheckCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        OutputFiles.requireText(report, ".html");
        SavedSolution saved = SavedSolution.read(rest.get(rest.size() - 1), streams::note);
        Source source = Inputs.readOne(file, rest.subList(0, rest.size() - 1), name, saved.instance(), streams::note);
        if (!(source instanceof ModelInput) && options.measure == null) {
            options.measure = saved.measure();
        }
        if (source instanceof DayFolder && options.day == null) {
            options.day = saved.day();
        }
        SavedSolution remembered = saved.recallReplanning(options);
        if (start != null && !(source instanceof DayFolder || source instanceof ModelInput)) {
            throw new UsageException("check takes --start for a plant's day or a model; leave it out");
        }
        if (report != null) {
            OutputFiles.requireWritable(
                    Stream.of(
                                    Inputs.filesOf(file, rest.subList(0, rest.size() - 1)),
                                    rest,
                                    Stream.ofNullable(start).toList())
                            .flatMap(List::stream)
                            .toList(),
                    report);
        }
        Input input = source.with(options)
                .replanned(options, start == null ? remembered : SavedSolution.read(start, streams::note));
        Verdict verdict = input.judge(saved, options.strict);
        streams.out().print(json ? asJson(input, verdict) : asText(input, verdict));
        if (report != null) {
            OutputFiles.write(report, ReportPage.ofCheck(input, verdict));
        }
        return verdict.faults().isEmpty() ? ExitCode.SUCCESS : ExitCode.FAULT;
    }

    private static String asJson(Input input, Verdict verdict) {
        return Json.write(Json.object()
                        .with("instance", input.name())
                        .with("valid", verdict.faults().isEmpty())
                        .with("objective", input.scale().shown(verdict.objective()))
                        .with("faults", verdict.faults())
                        .with(verdict.fields())
                        .with(input.readingFields()))
                + "\n";
    }

    private static String asText(Input input, Verdict verdict) {
        List<String> faults = verdict.faults();
        StringBuilder text = new StringBuilder();
        TextLayout.field(text, "Instance", input.name());
        text.append(input.readingText());
        TextLayout.field(text, "Check", faults.isEmpty() ? "VALID" : "NOT VALID");
        faults.stream().limit(FAULTS_SHOWN).forEach(fault -> TextLayout.field(text, "Fault", fault));
        if (faults.size() > FAULTS_SHOWN) {
            TextLayout.field(text, "", "and " + (faults.size() - FAULTS_SHOWN) + " more");
        }
        return text + verdict.details();
    }
}
