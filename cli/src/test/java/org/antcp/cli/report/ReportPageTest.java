package org.antcp.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.antcp.cli.Run;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pages as a browser draws them. Chromium is slow to start, so it draws them all at once, each in a frame. */
class ReportPageTest {
    private static final String COLLECT = """
            <script>onload = () => document.querySelectorAll("iframe").forEach((frame) => {
              const section = document.createElement("section");
              section.id = frame.name + ":" + frame.contentDocument.body.dataset.drawn;
              const chart = frame.contentDocument.querySelector(".loads canvas");
              const box = chart?.getBoundingClientRect();
              chart?.onpointermove({clientX: box.left + (650.5 / 1300) * box.width, clientY: box.top});
              section.append(frame.contentDocument.querySelector("main"));
              frame.replaceWith(section);
            });</script>""";

    /** The last task comes when the lowest and the highest unit are free, and so gets two bands. */
    private static final String TASKS = """
            {"variables": {"a": {"type": "int", "domain": [[0, 0]]}, "b": {"type": "int", "domain": [[0, 0]]},
                           "c": {"type": "int", "domain": [[0, 0]]}, "last": {"type": "int", "domain": [[2, 4]]}},
             "arrays": {}, "output": ["a", "b", "c", "last"], "solve": {"method": "satisfy"}, "version": "1.0",
             "constraints": [{"id": "fzn_cumulative", "args": [["a", "b", "c", "last"], [4, 10, 4, 3], [1, 1, 1, 2], 3]}]}""";

    @TempDir
    static Path folder;

    private static String dom;

    @BeforeAll
    static void draw() throws Exception {
        ReportTest.trace(folder, "a.csv", 1);
        ReportTest.trace(folder, "<img src=x>.csv", 2);
        Path stored = Run.ROOT.resolve("cli/src/test/resources/version-1");
        assertThat(Run.antcp("report", folder, "--output", page("traces"), "--title", "</script><b>")
                        .code())
                .isZero();
        Run.antcp("report", stored.resolve("trace.csv"), stored.resolve("batch"), "--output", page("stored"));
        Run.antcp("solve", Run.example("overloaded-150.txt"), "--report", page("line"));
        Run.antcp("solve", Run.example("plant-day"), "--cycles", 2, "--without", "restarts", "--report", page("plant"));
        Path day = folder.resolve("day");
        Run.antcp("generate", "--day", "--cars", 1300, "--output", day);
        Path start = Files.writeString(
                folder.resolve("start.txt"),
                Files.readString(day.resolve("vehicles.txt")).replace(";000009;", ";<b>gone;"));
        Run.antcp(
                "solve",
                day,
                "--start",
                start,
                "--max-moved",
                5,
                "--cycles",
                1,
                "--ants",
                1,
                "--report",
                page("replanned"));
        Run.antcp(
                "batch",
                Run.example("line-100.txt"),
                "missing.txt",
                "--seeds",
                3,
                "--beta",
                "6,12",
                "--trace",
                folder.resolve("seed.csv"),
                "--out",
                folder.resolve("out"));
        Files.copy(folder.resolve("out/report.html"), page("batch"));
        drawTasks();
        Run.antcp("solve", Run.example("knapsack.fzn"), "--report", page("knapsack"));
        StringBuilder frames = new StringBuilder("<!doctype html><meta charset=utf-8>" + COLLECT);
        for (String name : List.of("traces", "stored", "line", "plant", "replanned", "batch", "tasks", "knapsack")) {
            String quoted = Files.readString(page(name)).replace("&", "&amp;").replace("\"", "&quot;");
            frames.append("<iframe width=800 name=" + name + " srcdoc=\"" + quoted + "\"></iframe>");
        }
        dom = render(Files.writeString(page("all"), frames));
    }

    /** No model file may have markup in a name, but the file beside a trace may. */
    private static void drawTasks() throws IOException {
        Path trace = Files.createDirectory(folder.resolve("tasks")).resolve("trace.csv");
        Run.antcp("solve", Files.writeString(folder.resolve("tasks.fzn.json"), TASKS), "--trace", trace);
        Path details = RunRecorder.detailsOf(trace);
        Files.writeString(details, Files.readString(details).replace("\"last\"", "\"<b>last\""));
        Run.antcp("report", trace, "--output", page("tasks"));
    }

    private static Path page(String name) {
        return folder.resolve(name + ".html");
    }

    private static String render(Path page) throws Exception {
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
        return Run.process(folder, Map.of(), command.toArray()).out();
    }

    /** Returns what a page's script has put in its main element, having run to its end. */
    private static String drawn(String name) {
        int start = dom.indexOf("<section id=\"" + name + ":yes\">");
        assertThat(start).as("the page was drawn").isNotNegative();
        return dom.substring(start, dom.indexOf("</main>", start));
    }

    @Test
    void tracesOverlayAndNamesStayText() {
        String body = drawn("traces");

        assertThat(body.split("class=\"uplot", -1)).hasSize(1 + 6 + 2 * 3);
        assertThat(body.split("class=\"map\"", -1)).hasSize(1 + 4);
        assertThat(body)
                .contains("a, colony 1", "&lt;img src=x&gt;, colony 0", "&lt;/script&gt;&lt;b&gt;")
                .contains("a: Who had the work", "a: Who found each improvement")
                .doesNotContain("<img", "<b>");
    }

    @Test
    void solveWritesAPageThatDrawsTheLine() throws IOException {
        assertThat(drawn("line"))
                .contains("OPTIMAL", "The line", "option 5 (1/5)", "cycle time", "Who had the work", "lower-bound");
        assertThat(Files.readString(page("line"))).doesNotContainPattern("(src|href)=\"?http");
    }

    @Test
    void aPlantsPageShowsItsColoursAndObjectives() {
        String page = drawn("replanned");
        List<String> parts = List.of(
                "against the plant's order",
                "What moved",
                "&lt;b&gt;gone",
                "unavoidable",
                "Load along the line",
                "Build list",
                "<td>1300</td>",
                "How the plan was found");
        // AssertJ's containsSubsequence takes many seconds on a page of this size.
        int at = 0;
        for (String part : parts) {
            at = page.indexOf(part, at);
            assertThat(at).as(part).isNotNegative();
        }
        assertThat(page)
                .containsPattern("class=\"tip\"[^>]*>Position 651: 00\\d{4}, ")
                .doesNotContain("<b>");
        assertThat(drawn("plant")).contains("HPRC1 (1/3)", "Colours:", "grey", "Colour changes", "without restarts");
    }

    @Test
    void aScheduleIsDrawnWithItsTasksNamesAsText() {
        assertThat(drawn("tasks"))
                .contains("The schedule", "from 0 to 10", "resource 1, capacity 3")
                .contains("&lt;b&gt;last: from 4 to 7, takes 2. In use at 5: 3 of 3")
                .doesNotContain("<b>");
        assertThat(drawn("knapsack")).doesNotContain("The schedule");
    }

    @Test
    void aBatchsPageShowsSuccessRatesTimeToTargetAndSearchers() {
        assertThat(drawn("batch"))
                .contains(
                        "beta=6.0",
                        "mean rank",
                        "100%",
                        "Time to target",
                        "class=\"uplot",
                        "no such file",
                        "title=\"colony-0: ");
    }

    @Test
    void storedFilesThatNameNoSearchersAreDrawnWithoutThem() {
        assertThat(drawn("stored")).contains("knapsack", "Trails at the end").doesNotContain("Searchers");
    }
}
