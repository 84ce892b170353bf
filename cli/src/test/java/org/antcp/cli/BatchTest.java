package org.antcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchTest {
    private static final String EASY = Run.example("line-100.txt");

    @TempDir
    Path folder;

    private Run batch(String out, Object... args) {
        return Run.antcp(Stream.concat(Stream.of("batch", "--out", folder.resolve(out), "--cycles", 2), Stream.of(args))
                .toArray());
    }

    private List<String> lines(String out) throws IOException {
        return Files.readAllLines(folder.resolve(out).resolve("results.jsonl"));
    }

    @Test
    void instancesSeedsAndAGridMultiplyAndEachLineIsWhatSolveGives() throws IOException {
        Run run = batch("out", EASY, Run.example("plant-day"), "--seeds", 3, "--alpha", "1,2", "--preset", "ants,auto");

        assertThat(run.code()).isZero();
        assertThat(lines("out")).hasSize(2 * 3 * 4);
        assertThat(run.out()).hasLineCount(1 + 2 * 4).contains("preset=ants alpha=2.0");
        assertThat(Files.readAllLines(folder.resolve("out/summary.csv")))
                .hasSize(1 + 2 * 4)
                .anyMatch(row -> row.startsWith("line-100,preset=auto alpha=1.0") && row.contains(",3,3,3,0,0,0,"));
        String alone = Run.antcp(
                        "solve",
                        Run.example("plant-day"),
                        "--cycles",
                        2,
                        "--threads",
                        1,
                        "--seed",
                        3,
                        "--alpha",
                        2,
                        "--json")
                .out();
        assertThat(lines("out")).anyMatch(line -> line.startsWith(alone.substring(0, alone.indexOf("\"seconds\""))));
    }

    @Test
    void theSameCommandDoesOnlyWhatIsMissingAfterATornLine() throws IOException {
        batch("out", EASY, "--seeds", 4);
        List<String> whole = lines("out");
        Files.writeString(
                folder.resolve("out/results.jsonl"),
                whole.get(0) + "\n" + whole.get(1) + "\n" + whole.get(2).substring(0, 50));

        Run again = batch("out", EASY, "--seeds", 4, "--rho", "0.10", "--json");

        assertThat(again.out()).hasLineCount(2);
        assertThat(lines("out"))
                .hasSize(4)
                .startsWith(whole.get(0), whole.get(1))
                .allMatch(line -> line.endsWith("\"}"));
        assertThat(batch("out", EASY, "--seeds", 4, "--json").out()).isEmpty();
    }

    @Test
    void aChangedInputOrSettingIsNotMistakenForDone() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "2 1 1\n1\n2\n0 2 0\n");
        batch("out", file);
        batch("out", file, "--measure", "excess");
        Files.writeString(file, "2 1 1\n1\n2\n0 2 1\n");

        assertThat(batch("out", file).out()).hasLineCount(2).containsPattern("a +auto +1 +1 +1 +1 ");
        assertThat(lines("out")).hasSize(3);
    }

    @Test
    void aBadFileIsOneErrorLineUntilItIsMended() throws IOException {
        Path in = Files.createDirectories(folder.resolve("in"));
        Files.copy(Path.of(EASY), in.resolve("=good.txt"));
        Files.writeString(in.resolve("bad.txt"), "6 2 3\n");
        Files.writeString(in.resolve("README.md"), "words");
        for (int round = 0; round < 2; round++) {
            Run run = batch("in/out", in, "--seeds", 2);

            assertThat(run.code()).isOne();
            assertThat(run.err()).contains("bad.txt:1");
            assertThat(lines("in/out"))
                    .hasSize(3)
                    .filteredOn(line -> line.contains("\"ERROR\""))
                    .hasSize(1);
        }
        assertThat(folder.resolve("in/out/summary.csv")).content().contains("\n'=good,");

        Files.writeString(in.resolve("bad.txt"), "2 1 1\n1\n2\n0 2 0\n");
        assertThat(batch("in/out", in, "--seeds", 2).code()).isZero();
        assertThat(lines("in/out")).hasSize(4).noneMatch(line -> line.contains("ERROR"));
    }

    @Test
    void shardsShareOutEveryRunOnceAndReportMergesThem() throws IOException {
        Set<String> ids = new HashSet<>();
        for (int shard = 1; shard <= 3; shard++) {
            batch("s" + shard, EASY, "--seeds", 7, "--shard", shard + "/3");
            assertThat(lines("s" + shard))
                    .hasSizeBetween(2, 3)
                    .allMatch(line -> ids.add(line.substring(line.indexOf("\"run\""))));
        }
        Path page = folder.resolve("all.html");
        Run.antcp(
                "report",
                folder.resolve("s1"),
                folder.resolve("s2"),
                folder.resolve("s3"),
                folder.resolve("s1"),
                "--output",
                page);

        assertThat(ids).hasSize(7);
        assertThat(page).content().contains("\"runs\":7");
    }

    @Test
    void aFullDiskIsOneClearLine() throws IOException {
        assumeTrue(Files.exists(Path.of("/dev/full")), "there is no device that is always full");
        Files.createSymbolicLink(
                Files.createDirectories(folder.resolve("out")).resolve("results.jsonl"), Path.of("/dev/full"));

        Run run = batch("out", EASY, "--seeds", 5);
        Files.delete(folder.resolve("out/results.jsonl"));

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains("results.jsonl", "make room");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--rho|0.1,2|rho is 2.0",
                "--shard|4/3|is no shard",
                "--seeds|2000000|past the limit",
                "--instance|none|no instance"
            })
    void badUsageIsRefusedBeforeAnyRun(String option, String value, String cause) {
        Run run = batch("out", EASY, option, value);

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains(cause);
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
