package org.antcp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that a released version wrote still open. Those under version-1 are never to be written again. */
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
}
