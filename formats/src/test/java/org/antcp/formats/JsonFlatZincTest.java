package org.antcp.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonFlatZincTest {
    /** The sections are out of MiniZinc's order. */
    private static final String MODEL = """
            {
              "solve": {"method": "satisfy", "ann": [{"id": "seq_search", "args": [[
                {"id": "warm_start", "args": ["xs", [4, 1]]}, {"id": "warm_start", "args": [["s"], [{"set": [[2, 3]]}]]}]]}]},
              "constraints": [
                {"id": "int_ne", "args": ["x", "y"], "ann": ["domain", {"id": "mzn_path", "args": [{"string": "a \\" b"}]}]},
                {"id": "set_in_reif", "args": ["y", {"set": [[1, 1], [3, 3]]}, "b"], "defines": "b"},
                {"id": "set_card", "args": ["s", 2]}
              ],
              "output": ["xs", "bs", "s"],
              "arrays": {"xs": {"a": ["x", "y"]}, "bs": {"a": [true, "b"]}},
              "variables": {
                "x": {"type": "int", "domain": [[1, 1], [3, 4]]},
                "y": {"type": "int", "domain": [[1, 2]]},
                "b": {"type": "bool", "introduced": true, "defined": true},
                "s": {"type": "set of int", "domain": [[1, 3]]}
              },
              "version": "1.0"
            }
            """;

    @TempDir
    Path folder;

    @Test
    void itIsReadWithItsWarmStart() throws IOException {
        ModelFile file = Texts.read(folder, MODEL);

        assertThat(ModelFormat.of(folder.resolve("model"))).contains(ModelFormat.FLATZINC);
        assertThat(Texts.solve(file).values())
                .isEqualTo(Map.of("xs", List.of(4L, 1L), "bs", List.of(true, true), "s", List.of(2L, 3L)));
        assertThat(Texts.solutions(file)).hasSize(5 * 3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "\"set_card\"|\"set_cart\"|:7: the predicate 'set_cart'",
                "[\"s\", 2]|[\"t\", 2]|:7: 't' is not declared",
                "[\"s\", 2]|[\"s); constraint f(\", 2]|:7: 's); constraint f(' is no name",
                "\"b\": {|\"f\": {\"type\": \"float\"}, \"b\": {|:14: floats are not supported",
                "[[1, 2]]|[[1, 2]|:13: this is not valid JSON",
                "\"variables\"|\"vars\"|no FlatZinc"
            })
    void aFaultIsToldWithItsLineInTheJson(String right, String wrong, String message) {
        assertThatThrownBy(() -> Texts.read(folder, MODEL.replace(right, wrong)))
                .isInstanceOf(ModelFileException.class)
                .hasMessageContaining(message);
    }
}
