package org.antcp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class PlainArgumentsTest {
    private static SolveCommand command() {
        return new SolveCommand(Streams.standard(), new Interruption());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a.txt",
                "--json a.txt --quiet --strict --seed 3 --seed +4",
                "a.txt --instance 16/81 --output b.csv --time-limit 2m --cycles 7 --target 0 --threads 3"
            })
    void whatItTakesItReadsAsPicocliDoes(String arguments) {
        SolveCommand plain = command();
        SolveCommand parsed = command();
        Commands.configure(new CommandLine(parsed)).parseArgs(arguments.split(" ", -1));

        assertThat(PlainArguments.fill(plain, ("solve " + arguments).split(" ", -1)))
                .isTrue();
        assertThat(plain)
                .usingRecursiveComparison()
                .ignoringFields("streams", "interruption")
                .isEqualTo(parsed);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve",
                "solve a b",
                "solve a --help",
                "solve a --seed",
                "solve a --seed x",
                "solve a --instance --json",
                "solve a --time-limit soon",
                "solve a --alpha 1",
                "check a"
            })
    void allElseIsLeftToPicocli(String arguments) {
        assertThat(PlainArguments.fill(command(), arguments.split(" ", -1))).isFalse();
    }
}
