package org.antcp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    @TempDir
    Path folder;

    private Path trace(String name, int seed) {
        Path trace = folder.resolve(name);
        Run.antcp(
                "solve",
                Run.example("overloaded-150.txt"),
                "--preset",
                "ants",
                "--colonies",
                2,
                "--cycles",
                12,
                "--seed",
                seed,
                "--trace",
                trace);
        return trace;
    }

    @Test
    void aTraceHasARowForEachColonyAndCycle() throws IOException {
        List<String> lines = Files.readAllLines(trace("run.csv", 1));

        assertThat(lines).hasSize(1 + 2 * 12);
        assertThat(lines.get(0))
                .startsWith("cycle,colony,seconds,best,alpha,rho,similarity,resampling,recent_resampling");
        assertThat(lines.get(24)).matches("12,1,[0-9.]+,\\d+,[0-9.]+,0\\.\\d+,[0-9.,]+");
    }

    @Test
    void aTraceFromASpreadsheetOrCutShortReadsLikeTheCleanOne() throws IOException {
        Path trace = trace("run.csv", 1);
        List<Json.Fields> clean = TraceReader.read(trace).asJson();
        String saved = "My run\r\n"
                + Files.readString(trace).replace(',', ';').replace('.', ',').replace("\n", "\r\n") + "13;0;1";

        assertThat(TraceReader.read(Files.writeString(trace, saved, StandardCharsets.UTF_16))
                        .asJson())
                .isEqualTo(clean);
    }

    @Test
    void aLongTraceIsThinnedButKeepsItsEnds() {
        Curves curves = new Curves();
        for (int cycle = 1; cycle <= 100_000; cycle++) {
            double[] row = new double[TraceColumn.values().length];
            row[0] = cycle;
            curves.add(row);
        }
        List<Object> cycles = List.copyOf((List<?>) curves.asJson().get(0).get("cycle"));

        assertThat(cycles).hasSizeBetween(1000, 2100).startsWith(1.0).endsWith(100_000.0);
    }

    @Test
    void tracesOverlayInChromiumAndNamesStayText() throws Exception {
        trace("a.csv", 1);
        trace("<img src=x>.csv", 2);
        Path page = folder.resolve("page.html");
        assertThat(Run.antcp("report", folder, "--output", page, "--title", "</script><b>")
                        .code())
                .isZero();

        String body = render(page);

        assertThat(body.split("class=\"uplot", -1)).hasSize(1 + 6);
        assertThat(body.split("class=\"map\"", -1)).hasSize(1 + 4);
        assertThat(body)
                .contains("a, colony 1", "&lt;img src=x&gt;, colony 0", "&lt;/script&gt;&lt;b&gt;")
                .doesNotContain("<img", "<b>");
    }

    @Test
    void solveWritesAPageThatDrawsTheLine() throws Exception {
        Path page = folder.resolve("page.html");
        Run.antcp("solve", Run.example("overloaded-150.txt"), "--report", page);

        assertThat(render(page)).contains("OPTIMAL", "The line", "option 5 (1/5)", "cycle time");
        assertThat(Files.readString(page)).doesNotContainPattern("(src|href)=\"?http");
    }

    @Test
    void aPlantsPageShowsItsColoursAndObjectives() throws Exception {
        Path page = folder.resolve("page.html");
        Run.antcp("solve", Run.example("plant-day"), "--cycles", 2, "--report", page);

        assertThat(render(page)).contains("HPRC1 (1/3)", "Colours:", "grey", "colour changes");
    }

    @Test
    void aBatchsPageShowsSuccessRatesAndTimeToTarget() throws Exception {
        Run.antcp(
                "batch",
                Run.example("line-100.txt"),
                "missing.txt",
                "--seeds",
                3,
                "--beta",
                "6,12",
                "--out",
                folder.resolve("out"));

        assertThat(render(folder.resolve("out/report.html")))
                .contains("beta=6.0", "100%", "Time to target", "class=\"uplot", "no such file");
    }

    /** Returns what the page's script has put in its main element. */
    private String render(Path page) throws Exception {
        Optional<Path> chromium = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry, "chromium"))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(chromium.isPresent() || "true".equals(System.getenv("CI")), "chromium is not on the PATH");
        List<Object> command =
                new ArrayList<>(List.of(chromium.orElseThrow(), "--user-data-dir=" + folder.resolve("profile")));
        command.addAll(List.of("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"));
        command.addAll(
                List.of("--disable-background-networking", "--disable-component-update", "--dump-dom", page.toUri()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        String dom = Run.process(folder, Map.of(), command.toArray()).out();
        assertThat(dom).contains("<body data-drawn=\"yes\"");
        return dom.substring(dom.indexOf("<main>"), dom.indexOf("</main>"));
    }
}
