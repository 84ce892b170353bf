package org.antcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antcp.cli.report.TraceColumn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged product, run as a user runs it. */
class LauncherIT {
    private static final Path ANTCP = Run.ROOT.resolve("bin/antcp");

    @TempDir
    Path folder;

    @Test
    void theLauncherWorksFromAnyFolderAndThroughASymlink() throws Exception {
        Files.copy(Path.of(Run.example("line-100.txt")), folder.resolve("my line.txt"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), ANTCP);

        Run run = Run.process(folder, Map.of(), link, "solve", "my line.txt");
        Files.delete(link);

        assertThat(run.code()).isZero();
        assertThat(run.out()).contains("my line", "OPTIMAL");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void theHelpComesWithoutAWarning() throws Exception {
        Run run = Run.process(folder, Map.of(), ANTCP, "solve", "--help");

        assertThat(run.out()).contains("--gap", "1%.");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void aSignalPrintsTheBestSoFarAndTheTraceIsStreamed() throws Exception {
        Path trace = folder.resolve("trace.csv");
        Process process = Run.start(
                folder,
                Map.of(),
                ANTCP,
                "solve",
                Run.example("overloaded-150.txt"),
                "--preset",
                "ants",
                "--time-limit",
                "10m",
                "--json",
                "--trace",
                trace);
        try {
            while (process.isAlive() && !(Files.exists(trace) && Files.size(trace) > 0)) {
                Thread.sleep(20);
            }
        } finally {
            // SIGTERM takes the same path as Ctrl-C, which a process in the background would ignore.
            process.destroy();
        }
        Run run = Run.finish(folder, process);

        assertThat(run.code()).isZero();
        assertThat(run.json().get("stoppedBy").asText()).isEqualTo("CANCELLED");
        assertThat(run.json().get("solution")).hasSize(150);
    }

    @Test
    void onceRegisteredMiniZincSolvesWithUs() throws Exception {
        boolean installed =
                Run.process(folder, Map.of(), "sh", "-c", "command -v minizinc").code() == 0;
        assumeTrue(installed || "true".equals(System.getenv("CI")), "MiniZinc is not installed");
        Map<String, String> home =
                Map.of("HOME", Files.createDirectory(folder.resolve("my home")).toString());

        assertThat(Run.process(folder, home, ANTCP, "register-minizinc").code()).isZero();
        Run run = Run.process(folder, home, "minizinc", "--solver", "antcp", "-p", 2, "-r", 5, Run.example("jobs.mzn"));

        assertThat(run.out()).contains("finish = 14;", "==========");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void inTheCompetitionASignalPrintsTheBestSoFar() throws Exception {
        String distances = IntStream.range(0, 400)
                .filter(k -> k / 20 < k % 20)
                .mapToObj(k -> "dist(m[" + k / 20 + "],m[" + k % 20 + "])")
                .collect(Collectors.joining(" "));
        Files.writeString(
                folder.resolve("ruler.xml"),
                "<instance type='COP'><variables><array id='m' size='[20]'> 0..2000 </array></variables><constraints><allDifferent> "
                        + distances
                        + " </allDifferent></constraints><objectives><minimize type='maximum'> m[] </minimize></objectives></instance>");
        Process process = Run.start(folder, Map.of(), ANTCP, "xcsp3", "ruler.xml");
        try {
            while (process.isAlive() && Files.size(folder.resolve("stdout")) == 0) {
                Thread.sleep(20);
            }
        } finally {
            process.destroy();
        }
        Run run = Run.finish(folder, process);

        assertThat(run.code()).isZero();
        assertThat(run.out())
                .matches(
                        "(o \\d+\n)*o (\\d+)\ns SATISFIABLE\nv <instantiation type=\"solution\" cost=\"\\2\">\n(v .*\n){3}");
    }

    /** Compiles against the packaged libraries alone. */
    private void compileExamples(String... names) throws IOException {
        List<Object> args = new ArrayList<>(List.of("-proc:none", "-cp", libraries(), "-d", folder));
        Stream.of(names).forEach(name -> args.add(Run.example("java/example/" + name + ".java")));
        Run.javac(args.toArray());
    }

    private static String libraries() throws IOException {
        try (Stream<Path> jars = Files.list(Run.ROOT.resolve("cli/target/lib"))) {
            return jars.map(Path::toString).collect(Collectors.joining(":"));
        }
    }

    private String runExample(String name) throws Exception {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        return Run.process(folder, Map.of(), java, Run.QUICK_START, "-cp", libraries() + ":.", "example." + name)
                .out();
    }

    @Test
    void theJavaExamplesRunAndExit() throws Exception {
        compileExamples("Queens", "Service", "Deliveries", "Workshop");

        assertThat(runExample("Queens")).matches("FEASIBLE \\[(\\d+, ){49}\\d+]\n");
        String routes = runExample("Deliveries");
        assertThat(routes).startsWith("FEASIBLE, length ");
        assertThat(routes.lines()
                        .skip(1)
                        .flatMap(van -> Stream.of(van.split(" ")).skip(2))
                        .map(Integer::valueOf))
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.range(0, 40).boxed().toList());
        assertThat(runExample("Workshop"))
                .matches("(FEASIBLE|OPTIMAL), \\d+ hours late in all\n((machine \\d: |, )[A-H][1-3] \\d+-\\d+\n?){24}");
        assertThat(runExample("Service").lines()).hasSize(20).allMatch(line -> line.startsWith("OPTIMAL"));
    }

    @Test
    void aResearchersSupervisorRunsByClassName() throws Exception {
        compileExamples("Thermostat");

        Run.process(
                folder,
                Map.of("ANTCP_CLASSPATH", "."),
                ANTCP,
                "solve",
                Run.example("overloaded-150.txt"),
                "--preset",
                "paper",
                "--cycles",
                11,
                "--supervisor",
                "example.Thermostat",
                "--trace",
                "t.csv");

        assertThat(Files.readAllLines(folder.resolve("t.csv")).subList(10, 12))
                .extracting(row -> row.split(",", -1)[TraceColumn.ALPHA.index()])
                .containsExactly("2", "2.25");
    }

    @Test
    void theTargetRunnerTakesIracesArgumentsAndPrintsOneNumber() throws Exception {
        String runner = Run.example("irace/target-runner");
        List<Object> call = new ArrayList<>(List.of(runner, 1, 1, 1234567, Run.example("overloaded-150.txt")));
        // Every parameter at its last value, with the switch as irace would print it.
        Matcher parameter = Pattern.compile("\"(--\\S+) \".*\\(.*, (\\S+)\\)")
                .matcher(Files.readString(Path.of(Run.example("irace/parameters.txt"))));
        while (parameter.find()) {
            call.addAll(List.of(parameter.group(1), parameter.group(2)));
        }
        assertThat(call).hasSize(5 + 2 * 7);

        Run unsolved = Run.process(folder, Map.of("ANTCP_SECONDS", "0.5"), call.toArray());
        Run solved = Run.process(folder, Map.of(), runner, 2, 1, 7, Run.example("line-100.txt"));
        Run broken = Run.process(folder, Map.of(), runner, 3, 1, 7, "missing.txt");

        assertThat(List.of(unsolved.code(), solved.code(), broken.code())).containsExactly(0, 0, 2);
        assertThat(unsolved.out()).matches("[1-9]\\d*\\.999000\n");
        assertThat(solved.out()).matches("0\\.\\d{6}\n");
        assertThat(broken.out()).isEmpty();
    }
}
