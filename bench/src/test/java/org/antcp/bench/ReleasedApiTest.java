package org.antcp.bench;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Programs that use a released API keep working: every signature in released-api.txt still exists, and no other does. */
class ReleasedApiTest {
    private static final Path ROOT = Path.of(System.getProperty("antcp.root"));

    @Test
    void thePublicApiIsTheReleasedOne() throws Exception {
        Set<String> api = new TreeSet<>();
        for (String module : List.of("engine", "colony", "parallel", "carseq", "formats")) {
            for (String file : requireNonNull(ROOT.resolve(module + "/src/main/java/org/antcp/" + module)
                    .toFile()
                    .list())) {
                if (file.matches("[A-Z]\\w*\\.java")) {
                    describe(Class.forName("org.antcp." + module + "." + file.replace(".java", "")), api);
                }
            }
        }
        Path found = Files.write(ROOT.resolve("bench/target/api.txt"), api);

        assertThat(api)
                .as("Nothing released may go. To release an addition, copy " + found)
                .containsExactlyElementsOf(
                        Files.readAllLines(ROOT.resolve("bench/src/test/resources/released-api.txt")));
        assertThat(api)
                .as("an internal package shows")
                .noneMatch(line -> line.matches(".*\\b(walk|ant|nest|trail|run|text|flat|rule|model)\\.[A-Z].*"));
    }

    private static void describe(Class<?> type, Set<String> into) {
        if (!java.lang.reflect.Modifier.isPublic(type.getModifiers())) {
            return;
        }
        Stream.of(
                        Stream.of(type.toGenericString()),
                        Arrays.stream(type.getDeclaredConstructors()).map(member -> member.toGenericString()),
                        Arrays.stream(type.getDeclaredMethods()).map(member -> member.toGenericString()),
                        Arrays.stream(type.getDeclaredFields()).map(member -> member.toGenericString()))
                .flatMap(members -> members)
                .filter(line ->
                        line.startsWith("public ") && !line.matches(".*\\.(valueOf|toString|hashCode|equals)\\(.*"))
                .map(line -> line.replaceAll("\\b(java(\\.[a-z]+)+|org\\.antcp)\\.|public ", ""))
                .forEach(line -> into.add(type.getSimpleName() + ": " + line));
        Arrays.stream(type.getDeclaredClasses()).forEach(nested -> describe(nested, into));
    }
}
