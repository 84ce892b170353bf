package org.antcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ant-CP beside the programs that its users have. Each test is skipped where its program is missing, except in CI. */
class OtherProgramsIT {
    private static final String ANTCP = Run.ROOT.resolve("bin/antcp").toString();

    @TempDir
    Path folder;

    private Run run(Object... command) throws Exception {
        return Run.process(folder, Map.of(), command);
    }

    /** Returns the first of some commands that can run a script. */
    private String require(String what, String option, String script, String... commands) throws Exception {
        for (String command : commands) {
            if (run("sh", "-c", "\"$0\" \"$1\" \"$2\"", command, option, script).code() == 0) {
                return command;
            }
        }
        assumeTrue("true".equals(System.getenv("CI")), what + " is not installed");
        throw new AssertionError(what + " is required in CI");
    }

    @Test
    void thePythonExampleLearnsAndTestsAPolicy() throws Exception {
        Run run = run(
                require("Python", "-c", "1", "python3"),
                "-B",
                Run.example("python/learn_rho.py"),
                "--generations",
                1,
                "--population",
                2,
                "--instances",
                1,
                "--tests",
                2);

        assertThat(run.err()).isEmpty();
        assertThat(run.out()).containsPattern("(?s)log rho = .*learnt +\\d+.*fixed +\\d+.*adaptive +\\d+");
    }

    @Test
    void thePythonPackageInstallsAndPassesGymnasiumsCheck() throws Exception {
        String python = require(
                "Gymnasium",
                "-c",
                "import gymnasium, setuptools",
                System.getenv().getOrDefault("ANTCP_PYTHON", "python3"));
        // pip builds in the folder that it is given.
        run("cp", "-r", Run.example("python"), "source");
        Run installed = run(
                python,
                "-m",
                "pip",
                "install",
                "--no-index",
                "--no-deps",
                "--no-build-isolation",
                "--target",
                "site",
                "./source");
        assertThat(installed.code()).as(installed.err()).isZero();

        Run checked = Run.process(
                folder,
                Map.of("PYTHONPATH", folder.resolve("site").toString(), "ANTCP", ANTCP.toString()),
                python,
                Run.ROOT.resolve("cli/src/test/resources/gymnasium_check.py"),
                Run.example("planted-200.txt"),
                folder);

        assertThat(checked.out()).as(checked.err()).contains("checked");
    }

    @Test
    void iraceTunesTheExampleScenario() throws Exception {
        String r = require("R with irace", "-e", "library(irace)", "Rscript");
        Files.writeString(folder.resolve("parameters.txt"), "rho \"--rho \" r,log (0.005, 0.5)\n");
        Run run = Run.process(
                folder,
                Map.of("ANTCP_SECONDS", "0.01"),
                r,
                "-e",
                "irace::irace.cmdline(commandArgs(TRUE))",
                "--scenario",
                Run.example("irace/scenario.txt"),
                "--parameter-file",
                folder.resolve("parameters.txt"),
                "--exec-dir",
                folder,
                "--max-experiments",
                12,
                "--first-test",
                2,
                "--mu",
                2,
                "--iterations",
                1,
                "--min-survival",
                1,
                "--seed",
                1);

        assertThat(run.out())
                .as(run.err())
                .containsPattern("Best configurations as commandlines.*\\n\\d+ +--rho 0\\.\\d+");
    }

    @Test
    void workbooksPassBothWaysBetweenAntCpAndOpenpyxl() throws Exception {
        String python = require("openpyxl", "-c", "import openpyxl", "python3", "/usr/bin/python3");
        Path script = Run.ROOT.resolve("cli/src/test/resources/workbooks.py");
        assertThat(run(python, script, "write").err()).isEmpty();

        Run solved =
                Run.antcp("solve", folder.resolve("day.xlsx"), "--cycles", 2, "--output", folder.resolve("plan.xlsx"));
        Run uncalculated = Run.antcp("solve", folder.resolve("uncalculated.xlsx"));

        assertThat(solved.out()).as(solved.err()).contains("2026-04-01: 4 cars, after 1 of the previous day");
        assertThat(Run.antcp("solve", folder.resolve("iso-dates.xlsx"), "--cycles", 2)
                        .out())
                .contains("2026-04-01: 4 cars, after 1 of the previous day");
        assertThat(uncalculated.err()).contains("uncalculated.xlsx[Cars]:6: ROOF is '#formula without a saved value'");
        assertThat(run(python, script, "read").err()).isEmpty();
    }

    @Test
    void aChangedIncludeBehindALinkGivesNoEarlierProofToASolveOrABatch() throws Exception {
        require("MiniZinc", "--version", "--version", "minizinc");
        Path real = Files.createDirectory(folder.resolve("real"));
        String text = "include \"part.mzn\"; var 0..9: x; var 0..9: y; solve maximize x + y;";
        Path model = Files.createSymbolicLink(folder.resolve("m.mzn"), Files.writeString(real.resolve("m.mzn"), text));
        for (int most : new int[] {11, 14}) {
            Files.writeString(real.resolve("part.mzn"), "constraint 2 * x + 2 * y <= " + (2 * most + 1) + ";");
            String right = "\"objective\":" + most;

            assertThat(run(ANTCP, "solve", model, "--checkpoint", "saved", "--json")
                            .out())
                    .contains("OPTIMAL", right);
            assertThat(run(ANTCP, "batch", model, "--out", "out", "--json").out())
                    .contains("OPTIMAL", right);
        }
        Files.writeString(model, "% A comment.\n" + text);
        Run late = run(ANTCP, "solve", model, "--checkpoint", "saved", "--cycles", 1);
        assertThat(late.out()).contains("OPTIMAL");
        assertThat(late.err()).doesNotContain("no bound or proof");
    }

    @Test
    void miniZincModelsHaveNamedCostsDecimalWeightsAndArraysThatShrink() throws Exception {
        require("MiniZinc", "--version", "--version", "minizinc");
        String ward = """
                include "antcp.mzn"; set of int: ROW = %s; array[ROW, 1..2] of var 0..3: x;
                constraint forall(r in ROW)(0.1 * x[r, 1] + 0.2 * x[r, 2] >= 0.3);
                solve minimize soft_costs(["<b>early", "late"], [%d, 3], [sum(x[.., 1]), sum(x[.., 2])]);
                """;
        Path model = Files.writeString(folder.resolve("ward.mzn"), ward.formatted("1..3", 2));

        assertThat(run(ANTCP, "solve", model, "--output", "first.json", "--report", "r.html")
                        .out())
                .contains("OPTIMAL: objective 15")
                .containsPattern("<b>early +3 +6");
        assertThat(folder.resolve("r.html"))
                .content()
                .contains("\"costs\":[{\"name\":\"\\u003cb>early\",\"count\":3,\"cost\":6}");
        Files.writeString(model, ward.formatted("2..3", 1));
        assertThat(run(ANTCP, "solve", model, "--start", "first.json", "--max-changed", 3, "--json")
                        .out())
                .contains("\"objective\":7,", "\"changed\":2,");
    }

    @Test
    void aConflictOfAMiniZincModelIsGivenInItsOwnLines() throws Exception {
        require("MiniZinc", "--version", "--version", "minizinc");
        Files.writeString(folder.resolve("far.mzn"), "constraint abs(x - y) >= 3 % so; far\n");
        Path loops = Path.of("" + Run.example("shifts.mzn"));
        Path seenByMiniZinc = Files.writeString(folder.resolve("seen.mzn"), """
                var 1..5: x; var 1..5: y; % constraint x = y;
                include "far.mzn";
                constraint let { var 0..1: z; constraint z < x; } in y > z;
                constraint :: "near; by" forall(i in 1..2, v in [x] where i in {1})(
                  abs(v - y) <= i);
                solve satisfy;""");

        JsonNode result = run(ANTCP, "solve", loops, "--explain", "--json").json();

        assertThat(result.get("conflictIsMinimal").asBoolean()).isTrue();
        assertThat(result.get("conflict"))
                .map(one -> one.get("line").asInt() + ": "
                        + one.get("text").asText().replaceFirst(".* -> ", ""))
                .containsExactly(
                        "10: shift[n, d + 1] in {OFF, NIGHT}, where n = 2, d = 3",
                        "10: shift[n, d + 1] in {OFF, NIGHT}, where n = 2, d = 4",
                        "11: shift[n, d + 2] = OFF, where n = 2, d = 3",
                        "13: shift[2, 3] = NIGHT",
                        "14: shift[2, 5] = EARLY");
        assertThat(run(ANTCP, "solve", seenByMiniZinc, "--explain").out())
                .contains("these 2 constraints", "line 1: abs(x - y) >= 3, in far.mzn", "line 4: ", "abs(v - y) <= i");
        assertThat(run(ANTCP, "solve", loops).out()).contains("--explain").doesNotContain("Conflict");
    }

    @Test
    void miniZincModelsAreSolvedCheckedAndBatched() throws Exception {
        require("MiniZinc", "--version", "--version", "minizinc");
        Path models = Files.createDirectories(folder.resolve("models/data")).getParent();
        Path model = Files.writeString(models.resolve("m.mzn"), "include \"part.mzn\"; solve maximize x;");
        Files.writeString(models.resolve("part.mzn"), "int: n; var 1..n: x;");
        Path data = Files.writeString(models.resolve("-a.dzn"), "n = 4;");
        Files.writeString(models.resolve("data/b.dzn"), "n = 7;");

        JsonNode result =
                run(ANTCP, "solve", model, data, "--json", "--output", "r.json").json();

        assertThat(List.of(
                        result.get("instance").asText(),
                        result.at("/solution/x").asInt()))
                .containsExactly("m--a", 4);
        assertThat(run(ANTCP, "check", model, data, "r.json").code()).isZero();
        assertThat(run(ANTCP, "batch", models, "--out", "out", "--json").out())
                .hasLineCount(2)
                .contains("\"objective\":4", "\"objective\":7");
        assertThat(run(ANTCP, "solve", model).err()).hasLineCount(1).contains("MiniZinc cannot compile it", "`n'");
        Path java = Path.of(System.getProperty("java.home"), "bin/java");
        Run without = Run.process(
                folder,
                Map.of("PATH", folder.toString()),
                java,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "solve",
                model,
                data);
        assertThat(without.code()).isEqualTo(2);
        assertThat(without.err()).contains("install MiniZinc");
    }
}
