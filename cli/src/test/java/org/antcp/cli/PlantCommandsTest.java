package org.antcp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlantCommandsTest {
    @TempDir
    Path folder;

    private Path generate(String name) {
        Path day = folder.resolve(name);
        assertThat(Run.antcp(
                                "generate",
                                "--day",
                                "--cars",
                                80,
                                "--positions",
                                0.1,
                                "--hard",
                                2,
                                "--forbidden",
                                6,
                                "--output",
                                day)
                        .code())
                .isZero();
        return day;
    }

    @Test
    void aDayIsPlannedChangedReplannedAndChecked() throws IOException {
        Path day = generate("day");
        Path plan = folder.resolve("plan.xlsx");
        Path saved = folder.resolve("new.json");
        assertThat(Run.antcp("solve", day, "--cycles", 3, "--output", plan).code())
                .isZero();
        assertThat(Run.antcp("check", generate("day.xlsx"), plan).out()).contains("Check      VALID");
        Path vehicles = day.resolve("vehicles.txt");
        Files.writeString(vehicles, Files.readString(vehicles).replace(";000070;", ";NEW;"));

        JsonNode result = Run.antcp(
                        "solve",
                        day,
                        "--start",
                        plan,
                        "--freeze",
                        10,
                        "--max-moved",
                        3,
                        "--cycles",
                        3,
                        "--json",
                        "--output",
                        saved)
                .json();

        assertThat(result.get("moved").asInt())
                .isEqualTo(result.get("moves").size())
                .isLessThanOrEqualTo(3);
        assertThat(List.of(
                        result.at("/added/0/ident").asText(),
                        result.at("/cancelled/0/ident").asText()))
                .containsExactly("NEW", "000070");
        assertThat(result.get("solution").get(0)).isEqualTo(result.get("start").get(0));
        assertThat(Run.antcp("check", day, saved, "--json").json().get("moved")).isEqualTo(result.get("moved"));
        Path report = folder.resolve("check.html");
        Run frozen = Run.antcp("check", day, saved, "--start", day.resolve("vehicles.txt"), "--report", report);
        assertThat(report).content().contains("is frozen at position", "\"plan\":", "\"NEW\"");
        assertThat(frozen.code()).isEqualTo(1);
        assertThat(frozen.out()).contains("is frozen at position");
    }

    @Test
    void aDayWithoutAPlanSaysWhy() throws IOException {
        Run run = Run.antcp("solve", generate("day"), "--freeze", 80, "--json");

        assertThat(run.json().get("status").asText()).isEqualTo("INFEASIBLE");
        assertThat(run.json().get("reason").asText()).startsWith("the frozen cars break a rule: car '0000");
        assertThat(Run.antcp("solve", folder.resolve("day"), "--max-moved", 1, "--cycles", 1)
                        .out())
                .containsPattern("at most 1 car");
    }

    @Test
    void aBatchTakesWorkbooksAndAGridOfLimits() {
        Path day = folder.resolve("free.xlsx");
        Run.antcp("generate", "--day", "--cars", 30, "--output", day);

        Run run = Run.antcp(
                "batch",
                day,
                "--out",
                folder.resolve("out"),
                "--cycles",
                2,
                "--max-moved",
                "0,2",
                "--json",
                "--output",
                folder.resolve("summary.xlsx"));

        assertThat(run.out()).hasLineCount(2).contains("\"instance\":\"free\"", "\"moved\":0", "\"moved\":2");
        assertThat(folder.resolve("summary.xlsx")).isNotEmptyFile();
        assertThat(Run.antcp("solve", Run.example("line-100.txt"), "--freeze", 1)
                        .code())
                .isEqualTo(2);
    }
}
