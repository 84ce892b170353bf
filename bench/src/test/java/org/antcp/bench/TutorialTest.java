package org.antcp.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tutorial shows the code of its program, and that program does what the tutorial says. */
class TutorialTest {
    private static final Path ROOT = Path.of(System.getProperty("antcp.root"));
    private static final Path PAGE = ROOT.resolve("docs/tutorial.md");
    private static final Path PROGRAM = ROOT.resolve("examples/java/example/Roster.java");
    private static final String SHIFTS = ".ELN";
    private static final int NURSES = 12;
    private static final int DAYS = 7;

    /** The best totals before and after the change, as integer programming with HiGHS proves them. */
    private static final int OPTIMUM = 230;

    private static final int CHANGED_OPTIMUM = 236;

    /** A roster as it is printed: the total that is claimed for it, and a row of letters for each nurse. */
    private record Printed(int total, List<String> rows) {}

    @TempDir
    Path folder;

    @Test
    void thePagesCodeIsTheProgramsCode() throws IOException {
        List<String> program = lines(Files.readString(PROGRAM));
        List<String> blocks = matches("(?s)```java[^\n]*\n(.*?)```", Files.readString(PAGE));

        assertThat(blocks).hasSizeGreaterThan(5);
        blocks.forEach(block -> assertThat(program).containsSequence(lines(block)));
    }

    @Test
    void thePagesRosterKeepsTheRules() throws IOException {
        assertThat(rosters(Files.readString(PAGE))).singleElement().satisfies(TutorialTest::check);
    }

    @Test
    void theProgramPlansWellPlansAgainAndLeavesATraceForTheReport() throws Exception {
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        int code = ToolProvider.getSystemJavaCompiler()
                .run(null, said, said, "-proc:none", "-d", folder.toString(), PROGRAM.toString());
        assertThat(code).as(said.toString(UTF_8)).isZero();

        String printed = java("example.Roster");

        List<Printed> rosters = rosters(printed);
        assertThat(rosters).hasSize(2).allSatisfy(TutorialTest::check);
        Printed first = rosters.get(0);
        Printed second = rosters.get(1);
        // Not the page's very figures: another version of the search may give another answer for the same seed.
        assertThat(first.total()).isBetween(OPTIMUM, OPTIMUM * 11 / 10);
        assertThat(second.total()).isBetween(CHANGED_OPTIMUM, CHANGED_OPTIMUM * 12 / 10);
        assertThat(second.rows().get(0)).matches("..\\.\\....");
        assertThat(IntStream.range(0, NURSES * DAYS)
                        .filter(i -> first.rows().get(i / DAYS).charAt(i % DAYS)
                                != second.rows().get(i / DAYS).charAt(i % DAYS)))
                .hasSizeBetween(1, 8);
        assertThat(printed).contains("cost 10: weekend off for nurse ", " ms: " + first.total(), "colony-0: ");

        java("org.antcp.cli.Main", "report", "roster.csv", "--output", "roster.html");

        assertThat(Files.readAllLines(folder.resolve("roster.csv")))
                .anyMatch(row -> row.matches("25,[01],[\\d.]+,\\d{3},.*"));
        assertThat(folder.resolve("roster.html")).content(UTF_8).contains("\"roster\"");
    }

    /** The rules as the page words them, without Choco. */
    private static void check(Printed roster) {
        assertThat(roster.rows()).hasSize(NURSES);
        for (int day = 0; day < DAYS; day++) {
            int column = day;
            assertThat(roster.rows().stream().map(row -> row.charAt(column)))
                    .containsExactlyInAnyOrder('.', '.', '.', '.', 'E', 'E', 'E', 'L', 'L', 'L', 'N', 'N');
        }
        Random random = new Random(1);
        int total = 0;
        for (String row : roster.rows()) {
            assertThat(row).hasSize(DAYS).doesNotContain("LE", "NE", "NL").matches(".*\\..*\\..*");
            total += IntStream.range(0, DAYS)
                    .map(day -> random.ints(4, 0, 10).toArray()[SHIFTS.indexOf(row.charAt(day))])
                    .sum();
        }
        total += 10
                * (int) roster.rows().stream()
                        .limit(6)
                        .filter(row -> !row.endsWith(".."))
                        .count();
        assertThat(roster.total()).isEqualTo(total);
    }

    private static List<Printed> rosters(String text) {
        return Pattern.compile("objective (\\d+)\\R((?:nurse .*\\R)+)")
                .matcher(text)
                .results()
                .map(found -> new Printed(Integer.parseInt(found.group(1)), matches("\\d +(\\S+)", found.group(2))))
                .toList();
    }

    private static List<String> matches(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private static List<String> lines(String code) {
        return code.lines().map(String::strip).toList();
    }

    /** Runs a class as a reader would, and returns all that it prints. */
    private String java(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1", // The run is too short for the optimising compiler to pay.
                "-cp",
                folder + File.pathSeparator + System.getProperty("java.class.path")));
        Collections.addAll(command, arguments);
        Path output = folder.resolve("output.txt");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        String printed = Files.readString(output);
        assertThat(process.exitValue()).as(printed).isZero();
        return printed;
    }
}
