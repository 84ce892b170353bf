package org.antcp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.antcp.cli.batch.BatchInstance;
import org.antcp.cli.batch.BatchRun;
import org.antcp.cli.io.Scale;
import org.antcp.cli.options.RunOptions;
import org.antcp.cli.results.UnreadResult;
import org.antcp.formats.ModelFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelCommandsTest {
    private static final String RULER = Run.example("ruler.xml");
    private static final String KNAPSACK = Run.example("knapsack.fzn");
    private static final String THREE = "var 1..3: x :: output_var; solve satisfy;";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @ParameterizedTest
    @CsvSource({"ruler.xml,11,mark[4]", "knapsack.fzn,32,value"})
    void aModelIsSolvedCheckedAndStartedFrom(String name, int best, String variable) throws IOException {
        Path saved = folder.resolve("saved.json");
        JsonNode result = Run.antcp("solve", Run.example(name), "--json", "--output", saved)
                .json();

        assertThat(result.get("status").asText()).isEqualTo("OPTIMAL");
        assertThat(result.get("objective").asInt())
                .isEqualTo(result.get("solution").get(variable).asInt())
                .isEqualTo(best);
        assertThat(Run.antcp("check", Run.example(name), saved).code()).isZero();
        assertThat(Run.antcp(
                                "solve",
                                Run.example(name),
                                "--start",
                                saved,
                                "--preset",
                                "paper",
                                "--ants",
                                1,
                                "--cycles",
                                1)
                        .out())
                .contains("objective " + best);
        write("saved.json", Files.readString(saved).replace(variable + "\":" + best, variable + "\":" + (best - 1)));
        Run tampered = Run.antcp("check", Run.example(name), saved);
        assertThat(tampered.code()).isOne();
        assertThat(tampered.out()).contains("NOT VALID", "the constraint of line");
    }

    @Test
    void aBatchRanksEachInstanceByItsOwnGoalAndGoesOnAfterABadFile() throws IOException {
        Path out = folder.resolve("out");
        Run run = Run.antcp(
                "batch",
                KNAPSACK,
                write("three.fzn", THREE),
                write("bad.fzn", "var 1..3 x;"),
                "--out",
                out,
                "--preset",
                "auto,paper",
                "--ants",
                1,
                "--cycles",
                20);

        assertThat(run.code()).isOne();
        assertThat(run.err()).contains("bad.fzn:1: expected ':'");
        assertThat(Files.readAllLines(out.resolve("summary.csv")))
                .anyMatch(row -> row.matches("knapsack,preset=auto.*,1,1,1,32,32,32,.*"))
                .anyMatch(row -> row.matches("three,preset=auto.*,1,1,0,,,,0.*"));
    }

    @Test
    void aModelTravelsToAnotherMachineWithItsFile() throws Exception {
        Path file = Files.copy(Path.of(KNAPSACK), folder.resolve("load.fzn"));
        ByteArrayOutputStream sent = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(sent)) {
            out.writeObject(new BatchRun("id", new BatchInstance(file), List.of(), 1, null));
        }
        Files.delete(file);

        BatchRun arrived = (BatchRun) new ObjectInputStream(new ByteArrayInputStream(sent.toByteArray())).readObject();

        assertThat(arrived.make()).get().asString().contains("\"instance\":\"load\"", "\"objective\":32");
    }

    @Test
    void aModelIsSolvedAgainWithFewChanges() throws IOException {
        Path start = write("start.json", "{\"solution\": {\"x\": 0, \"y\": 0, \"gone\": 1}}");
        Path model = write(
                "m.fzn",
                "var 1..5: x :: output_var; var 0..5: y :: output_var; var 0..99: z :: output_var; constraint int_plus(x, y, z); solve maximize z;");
        Path saved = folder.resolve("saved.json");
        Path checkpoint = folder.resolve("run.checkpoint");

        JsonNode one = Run.antcp(
                        "solve", model, "--start", start, "--max-changed", 1, "--json", "--checkpoint", checkpoint)
                .json();
        assertThat(List.of(one.get("objective").asInt(), one.get("changed").asInt()))
                .containsExactly(5, 1);
        assertThat(Run.antcp(
                                "solve",
                                model,
                                "--start",
                                start,
                                "--max-changed",
                                2,
                                "--checkpoint",
                                checkpoint,
                                "--output",
                                saved)
                        .out())
                .contains("OPTIMAL: objective 10", "Changed    2 decision variables");
        assertThat(Run.antcp("check", model, saved, "--start", start, "--max-changed", 1)
                        .code())
                .isOne();
        assertThat(Run.antcp("solve", model, "--start", start, "--max-changed", 0, "--explain")
                        .out())
                .contains("INFEASIBLE: there is no solution within 0 changes");
        assertThat(Run.antcp("solve", model, "--max-changed", 1).err()).contains("give that with --start");
        Run stale = Run.antcp("solve", model, "--start", write("stale.json", "{\"solution\": {\"gone\": 1}}"));
        assertThat(stale.code()).isEqualTo(2);
        assertThat(stale.err()).contains("stale.json", "no value for a decision variable");
    }

    @Test
    void aDecimalObjectiveIsShownAndAimedAtAsTheUserWroteIt() throws IOException {
        Path model = write(
                "m.fzn",
                "var 0..3: x :: output_var; var float: a; var float: f; constraint int2float(x, a); constraint float_times(1.25, a, f); solve maximize f;");
        Path saved = folder.resolve("saved.json");
        Path trace = folder.resolve("trace.csv");

        assertThat(Run.antcp("solve", model, "--output", saved, "--trace", trace)
                        .out())
                .contains("objective 3.75");
        assertThat(saved).content().contains("\"objective\":3.75,\"bound\":3.75");
        assertThat(trace).content().contains(",3.75");
        assertThat(Run.antcp("check", model, saved).out()).contains("VALID", "Objective  3.75");
        assertThat(Run.antcp(
                                "check",
                                model,
                                write("other.json", Files.readString(saved).replace("3.75", "3.7")))
                        .code())
                .isOne();
        assertThat(Run.antcp("solve", model, "--target", 3.5, "--json").out())
                .contains("\"objective\":3.75", "\"target\":3.5");
        Scale scale = Scale.of(ModelFile.read(model));
        assertThat(List.of(scale.target(new BigDecimal("3.6"), true), scale.target(new BigDecimal("3.6"), false)))
                .containsExactly(15L, 14L);
    }

    @Test
    void theCompetitionsLinesComeInOrder() {
        assertThat(Run.antcp("xcsp3", RULER).out())
                .matches(
                        "(o \\d+\n)*o 11\ns OPTIMUM FOUND\nv <instantiation type=\"solution\" cost=\"11\">\n(v .*\n){3}");
    }

    @Test
    void whatIsUnsupportedIsNamedUnderBothProtocols() throws IOException {
        Run xcsp = Run.antcp(
                "xcsp3", write("a.xml", Files.readString(Path.of(RULER)).replace("ordered", "allDistant")));
        Run floats = Run.antcp("flatzinc", write("a.fzn", "var float: f; solve satisfy;"));

        assertThat(xcsp.out()).contains("a.xml:7: the constraint <allDistant>").endsWith("s UNSUPPORTED\n");
        assertThat(floats.out()).isEqualTo("=====ERROR=====\n");
        assertThat(floats.err()).contains("a.fzn:1: floats are not supported");
    }

    @ParameterizedTest
    @CsvSource({"-f,1,false", "-i,1,false", "-a,3,true", "-n=2,2,false", "-n=9,3,true", "-n=0,3,true"})
    void theEndOfTheSolutionsIsMarkedOnlyOnceItIsProved(String flag, int solutions, boolean marked) throws IOException {
        assertThat(Run.antcp("flatzinc", flag, "-p", 2, "-r", "18446744073709551615", write("three.fzn", THREE))
                        .out())
                .matches("(x = \\d;\n-{10}\n){" + solutions + "}" + (marked ? "={10}\n" : ""));
    }

    @Test
    void theVerboseFlagLogsOnStandardErrorAlone() throws IOException {
        Run run = Run.antcp("flatzinc", "-v", "-a", write("three.fzn", THREE));

        assertThat(run.out()).matches("(x = \\d;\n-{10}\n){3}={10}\n");
        assertThat(run.err()).contains("three.fzn", "printed 3 solutions; the search is complete");
    }

    @Test
    void aSolveThatWasStoppedWhileReadingHasTheFieldsOfAnyResult() throws IOException {
        RunOptions options = new RunOptions();
        JsonNode unread = new ObjectMapper()
                .readTree(new UnreadResult(Path.of(RULER), null)
                        .json(options, options.solver.builder().build().settings()));
        JsonNode solved = Run.antcp("solve", RULER, "--json").json();

        assertThat(unread.fieldNames()).toIterable().containsExactlyInAnyOrderElementsOf(solved::fieldNames);
        assertThat(List.of("instance", "seed", "threads", "settings"))
                .allSatisfy(name -> assertThat(unread.get(name)).isEqualTo(solved.get(name)));
        assertThat(unread.get("status").asText()).isEqualTo("UNKNOWN");
    }

    @Test
    void anOptimumIsPrintedOnceOrAfterEachImprovement() {
        assertThat(Run.antcp("flatzinc", KNAPSACK).out())
                .matches("value = 32;\nload = array1d\\(1..4, .*\n-{10}\n={10}\n");
        assertThat(Run.antcp("flatzinc", "-a", "-s", KNAPSACK).out())
                .contains("value = 32;", "==========\n", "%%%mzn-stat: objective=32\n")
                .endsWith("%%%mzn-stat-end\n");
    }

    @Test
    void withoutASolutionOnlyAProofSaysUnsatisfiable() throws IOException {
        StringBuilder pigeons = new StringBuilder();
        IntStream.range(0, 30)
                .forEach(i -> pigeons.append("var 1..29: p").append(i).append(";\n"));
        IntStream.range(0, 900)
                .filter(k -> k / 30 < k % 30)
                .forEach(k -> pigeons.append("constraint int_ne(p" + k / 30 + ", p" + k % 30 + ");\n"));

        assertThat(Run.antcp("flatzinc", "-t", 200, write("hard.fzn", pigeons + "solve satisfy;"))
                        .out())
                .isEqualTo("=====UNKNOWN=====\n");
        assertThat(Run.antcp("flatzinc", "-a", write("none.fzn", "constraint int_lt(1, 0); solve satisfy;"))
                        .out())
                .isEqualTo("=====UNSATISFIABLE=====\n");
    }
}
