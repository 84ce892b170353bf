package org.antcp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ControlTest {
    private static final String REPLY = "{\"colonies\": [{\"alpha\": 3, \"rho\": 0.2}]}\n";

    private static Run control(String replies, String... more) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] args = Stream.concat(
                        Stream.of(
                                "control",
                                Run.example("planted-200.txt"),
                                "--preset",
                                "paper",
                                "--threads",
                                "1",
                                "--ants",
                                "3",
                                "--cycles",
                                "6",
                                "--step",
                                "2"),
                        Stream.of(more))
                .toArray(String[]::new);
        return new Run(
                Main.run(args, new StringReader(replies), new PrintWriter(out), new PrintWriter(err)),
                out.toString(),
                err.toString());
    }

    private static List<JsonNode> lines(Run run) throws IOException {
        return new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(run.out())
                .readAll();
    }

    @Test
    void eachReplySetsTheNextStepAndTheSameRepliesGiveTheSameRun() throws IOException {
        List<JsonNode> lines = lines(control(REPLY + "{}\n"));

        assertThat(lines).map(line -> line.path("cycle").asInt(-1)).containsExactly(2, 4, -1);
        assertThat(lines.get(0).at("/colonies/0").fieldNames())
                .toIterable()
                .contains("alpha", "rho", "similarity", "resampling", "best");
        assertThat(List.of(
                        lines.get(1).at("/colonies/0/alpha").asDouble(),
                        lines.get(1).at("/colonies/0/rho").asDouble()))
                .containsExactly(3.0, 0.2);
        assertThat(lines.get(2).at("/result/stoppedBy").asText()).isEqualTo("CYCLES");
        assertThat(lines.get(2).at("/observation/colonies/0/cycle").asInt()).isEqualTo(6);
        assertThat(lines.get(2).at("/observation/colonies/0/entropy").asDouble())
                .isLessThan(lines.get(1).at("/colonies/0/entropy").asDouble());
        assertThat(lines(control(REPLY + "{}\n")).subList(0, 2)).isEqualTo(lines.subList(0, 2));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "go",
                "{\"colonies\": []}",
                "{\"rho\": 7}",
                "{\"rho\": \"low\"}",
                "{\"colonies\": [{\"alhpa\": 1}]}",
                "{\"reset\": {}}"
            })
    void aBadReplyIsAnErrorAfterTheBestSoFar(String reply) throws IOException {
        Run run = control(REPLY + reply + "\n");

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).containsOnlyOnce("standard input:2: ");
        assertThat(lines(run).get(2).at("/result/cycles").asInt()).isEqualTo(4);
    }

    @Test
    void oneProcessRunsManyEpisodesUntilItsInputEnds() throws IOException {
        List<JsonNode> lines = lines(control("{}\n{}\n{\"reset\": {\"seed\": 9}}\n", "--episodes"));

        assertThat(lines)
                .filteredOn(line -> line.has("result"))
                .map(line -> line.at("/result/seed").asInt() + " "
                        + line.at("/result/cycles").asInt())
                .containsExactly("1 6", "9 2");
    }

    @Test
    void everyEpisodeKeepsItsTraceAndNoEarlierFileIsLost(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("t-1.csv"), "earlier");

        control(
                "{}\n{}\n{\"reset\": {\"seed\": 8}}\n{\"reset\": {\"seed\": 9}}\n{}\n",
                "--episodes",
                "--trace",
                folder.resolve("t.csv").toString());

        assertThat(folder.resolve("t-1.csv")).hasContent("earlier");
        Map.of("t-2.csv", List.of(1, 6), "t-3.csv", List.of(8, 2), "t.csv", List.of(9, 4))
                .forEach((name, seedAndCycles) -> {
                    assertThat(folder.resolve(name)).content().contains("\n" + seedAndCycles.get(1) + ",0,");
                    assertThat(folder.resolve(name + ".json")).content().contains("\"seed\":" + seedAndCycles.get(0));
                });
    }
}
