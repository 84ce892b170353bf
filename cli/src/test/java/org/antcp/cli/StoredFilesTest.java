package org.antcp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.antcp.cli.batch.ClassHash;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that a released version wrote still open. Those under version-1 and version-2 are never to be written again. */
class StoredFilesTest {
    private static final Path STORED = Run.ROOT.resolve("cli/src/test/resources/version-1");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"line.txt,line.json", "knapsack.fzn,knapsack.json"})
    void aResultIsCheckedAndStartedFrom(String instance, String result) {
        assertThat(Run.antcp("check", STORED.resolve(instance), STORED.resolve(result))
                        .out())
                .contains("Check      VALID");
        assertThat(Run.antcp("solve", STORED.resolve(instance), "--start", STORED.resolve(result))
                        .code())
                .isZero();
    }

    @Test
    void aCheckpointIsGoneOnFrom() throws IOException {
        Path copy = Files.copy(STORED.resolve("line.checkpoint"), folder.resolve("line.checkpoint"));

        Run run = Run.antcp(
                "solve",
                STORED.resolve("overloaded.txt"),
                "--preset",
                "ants",
                "--cycles",
                1,
                "--checkpoint",
                copy,
                "--json");

        assertThat(run.json().get("cycles").asInt()).isEqualTo(5);

        assertThat(run.json().at("/searchers/0/improvements").asInt()).isPositive();
    }

    @ParameterizedTest
    @CsvSource({"1,knapsack.fzn,FEASIBLE,32", "1,sum.xml,FEASIBLE,17", "2,knapsack.fzn,OPTIMAL,32"})
    void aCheckpointGivesItsSolutionAndFromVersion2ItsProof(int version, String model, String status, int objective)
            throws IOException {
        Path copy = Files.copy(
                STORED.resolveSibling("version-" + version).resolve(model + ".checkpoint"), folder.resolve("saved"));

        Run run = Run.antcp("solve", STORED.resolve(model), "--cycles", 1, "--checkpoint", copy, "--json");

        assertThat(run.json().get("status").asText()).isEqualTo(status);
        assertThat(run.json().get("objective").asInt()).isEqualTo(objective);
        assertThat(run.err().contains("no bound or proof")).isEqualTo(version == 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.xlsx", "plan.json", "plan.csv", "plan.txt"})
    void aDaysPlanIsCheckedAndStartedFrom(String name) throws IOException {
        Path day = STORED.resolve("day/day.xlsx");
        Path plan = day.resolveSibling(name);
        long score = Run.antcp("check", day, day.resolveSibling("plan.json"), "--json")
                .json()
                .get("objective")
                .asLong();

        assertThat(Run.antcp("check", day, plan).out()).contains("Check      VALID", "score " + score);
        assertThat(Run.antcp("solve", day, "--start", plan, "--max-moved", 0, "--cycles", 1)
                        .out())
                .contains("score " + score);
    }

    @Test
    void aBatchWithATargetAndItsTracesIsResumedAndDrawn() throws IOException {
        Path stored = STORED.resolve("traced");
        Files.copy(stored.resolve("results.jsonl"), folder.resolve("results.jsonl"));

        assertThat(Run.antcp(
                                "batch",
                                STORED.resolve("knapsack.fzn"),
                                STORED.resolve("day/day.xlsx"),
                                "--cycles",
                                2,
                                "--target",
                                30,
                                "--out",
                                folder)
                        .err())
                .contains("2 of 2 runs are done already");
        assertThat(Run.antcp("report", stored, "--output", folder.resolve("page.html"))
                        .err())
                .isEmpty();
        assertThat(folder.resolve("page.html")).content().contains("\"searchers\"", "\"plan\"");
    }

    @Test
    void aTraceAndABatchAreDrawn() throws IOException {
        Path page = folder.resolve("page.html");

        assertThat(Run.antcp("report", STORED.resolve("trace.csv"), STORED.resolve("batch"), "--output", page)
                        .err())
                .isEmpty();
        assertThat(Files.readString(page)).contains("\"knapsack\"", "\"trails\"");
    }

    @Test
    void aBatchIsResumedWithoutRunningAnythingAgain() throws IOException {
        Files.copy(STORED.resolve("batch/results.jsonl"), folder.resolve("results.jsonl"));

        assertThat(Run.antcp("batch", STORED.resolve("line.txt"), STORED.resolve("knapsack.fzn"), "--out", folder)
                        .err())
                .contains("2 of 2 runs are done already");
    }

    @Test
    void onlyTheRunsOfAUsersSupervisorWhoseBytesAreNotKnownAreMadeAgain() throws IOException {
        Path results = Files.copy(STORED.resolve("supervisors/results.jsonl"), folder.resolve("results.jsonl"));
        String stored = Files.readString(results);
        Object[] batch = {
            "batch",
            STORED.resolve("line.txt"),
            "--supervisor=adaptive,fixed,example.Thermostat",
            "--cycles=2",
            "--seed=7",
            "--start",
            STORED.resolve("line.json"),
            "--out",
            folder
        };

        Run first = Run.antcp(batch);

        assertThat(first.err()).contains("2 of 3 runs are done already", "version of example.Thermostat");
        assertThat(first.out()).hasLineCount(1 + 3).doesNotContain("supervisorHash");
        assertThat(Run.antcp(batch).err()).contains("3 of 3 runs are done already");
        String hash = ClassHash.ofSupervisor("example.Thermostat").orElseThrow();
        assertThat(results).content().startsWith(stored).endsWith(",\"supervisorHash\":\"" + hash + "\"}\n");
        Run.antcp("report", folder, "--output", folder.resolve("all.html"));
        assertThat(folder.resolve("all.html"))
                .content()
                .contains("Thermostat supervisorHash=none", "Thermostat supervisorHash=" + hash);
    }
}
