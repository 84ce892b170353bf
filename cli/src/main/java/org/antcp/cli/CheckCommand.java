package org.antcp.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.antcp.carseq.InputException;
import org.antcp.carseq.Instance;
import org.antcp.carseq.Score;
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
            index = "1",
            paramLabel = "SOLUTION",
            description = "A sequence as text or CSV, or a JSON result.")
    Path solution = Path.of("");

    @Option(
            names = "--instance",
            paramLabel = "NAME",
            description = "One instance of a file with several. Default: the result's.")
    @Nullable
    String name;

    @Mixin
    ScoringOptions options = new ScoringOptions();

    @Option(names = "--json", description = "Print the score as one line of JSON.")
    boolean json;

    @Mixin
    Streams streams = new Streams();

    @Override
    public Integer call() throws InputException {
        SavedSolution saved = SavedSolution.read(solution);
        options.measure = options.measure == null ? saved.measure() : options.measure;
        Input input = options.apply(Inputs.readOne(file, name, saved.instance(), streams::note));
        Score score = input.check(saved);
        List<String> faults = faults(input.instance(), saved, score);
        streams.out().print(json ? asJson(input, score, faults) : asText(input, score, faults));
        return faults.isEmpty() ? ExitCode.SUCCESS : ExitCode.FAULT;
    }

    private List<String> faults(Instance instance, SavedSolution saved, Score score) {
        if (saved.isEmpty()) {
            return List.of("the file holds no solution");
        }
        if (!score.isValid()) {
            return score.faults();
        }
        Long claimed = saved.objective();
        boolean comparable = saved.measure() == null || saved.measure() == instance.measure();
        if (claimed != null && comparable && claimed != score.objective()) {
            return List.of("the result claims an objective of " + claimed + ", but it is " + score.objective());
        }
        if ((options.strict || saved.isStrict()) && !score.overloads().isEmpty()) {
            return List.of("capacities are hard, but there are overloads");
        }
        return List.of();
    }

    private static String asJson(Input input, Score score, List<String> faults) {
        return Json.write(Json.object()
                        .with("instance", input.instance().name())
                        .with("valid", faults.isEmpty())
                        .with("objective", score.isScored() ? score.objective() : null)
                        .with("objectives", score.isScored() ? ResultJson.parts(input, score) : null)
                        .with("faults", faults)
                        .with("overloads", ResultJson.overloads(score)))
                + "\n";
    }

    private static String asText(Input input, Score score, List<String> faults) {
        StringBuilder text = new StringBuilder();
        ResultText.field(text, "Instance", input.instance().name());
        ResultText.field(text, "Check", faults.isEmpty() ? "VALID" : "NOT VALID");
        faults.stream().limit(FAULTS_SHOWN).forEach(fault -> ResultText.field(text, "Fault", fault));
        if (faults.size() > FAULTS_SHOWN) {
            ResultText.field(text, "", "and " + (faults.size() - FAULTS_SHOWN) + " more");
        }
        if (score.isScored()) {
            ResultText.field(text, "Objective", input.describe(score.objective()));
            ResultText.details(text, input, score);
        }
        return text.toString();
    }
}
