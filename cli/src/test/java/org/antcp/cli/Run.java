package org.antcp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** One run of the command, and what it printed. */
record Run(int code, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("antcp.root"));

    static String example(String name) {
        return ROOT.resolve("examples").resolve(name).toString();
    }

    static Run antcp(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.run(
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new),
                new PrintWriter(out),
                new PrintWriter(err));
        return new Run(code, out.toString(), err.toString());
    }

    /** Starts a process whose output goes to files in a folder, where {@link #finish} finds it. */
    static Process start(Path folder, Map<String, String> environment, Object... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Arrays.stream(command).map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("stdout").toFile())
                .redirectError(folder.resolve("stderr").toFile());
        builder.environment().putAll(environment);
        return builder.start();
    }

    static Run finish(Path folder, Process process) throws IOException, InterruptedException {
        try {
            assertThat(process.waitFor(100, TimeUnit.SECONDS)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new Run(
                process.exitValue(),
                Files.readString(folder.resolve("stdout")),
                Files.readString(folder.resolve("stderr")));
    }

    static Run process(Path folder, Map<String, String> environment, Object... command)
            throws IOException, InterruptedException {
        return finish(folder, start(folder, environment, command));
    }

    JsonNode json() throws IOException {
        return new ObjectMapper().readTree(out);
    }
}
