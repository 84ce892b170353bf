package org.antcp.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Dependencies point up the table of modules only, and each module knows nothing of what is not its job. */
class ModuleRuleTest {
    private static final Path ROOT = Path.of(System.getProperty("antcp.root"));
    private static final String THREADS =
            "java\\.util\\.concurrent\\.(?!atomic\\.AtomicInteger)|\\bThread\\b(?!\\.currentThread\\(\\)\\.isInterrupted)|\\bsynchronized\\b|org\\.jctools";
    private static final String FILES = "java\\.nio\\.file|java\\.io\\.";

    private static String sources(String module) throws IOException {
        StringBuilder all = new StringBuilder();
        try (Stream<Path> files = Files.walk(ROOT.resolve(module).resolve("src/main/java/org"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                all.append(Files.readString(file).replaceAll("(?s)/\\*.*?\\*/", ""));
            }
        }
        assertThat(all).contains("package org.antcp." + module);
        return all.toString();
    }

    private static Set<String> found(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }

    @ParameterizedTest
    @CsvSource({
        "engine,   engine",
        "colony,   colony engine engine.branch engine.flat engine.rule engine.walk engine.learn colony.ant colony.update colony.trail",
        "parallel, parallel engine engine.branch engine.flat engine.rule engine.walk engine.daemon engine.learn engine.conflict engine.transcript engine.network.build colony colony.ant colony.update colony.trail",
        "carseq,   carseq engine engine.walk",
        "formats,  formats engine engine.branch engine.walk engine.flat engine.rule engine.limit engine.conflict engine.cycle engine.learn engine.presolve engine.sound.propagator engine.network.build engine.network.store parallel",
        "cli,      cli engine engine.conflict colony parallel carseq carseq.text formats",
        "spark,    spark cli"
    })
    void aModuleUsesOnlyThePackagesThatItMay(String module, String allowed) throws IOException {
        Set<String> used = found("(?<=org\\.antcp\\.)[a-z.]*[a-z](?=\\.[A-Z*])", sources(module));
        used.removeIf(name -> name.startsWith(module + "."));
        if (List.of(allowed.split(" ", -1)).contains("cli")) {
            used.removeIf(name -> name.startsWith("cli."));
        }

        assertThat(used).isSubsetOf(allowed.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource({"engine,false,false", "colony,false,false", "parallel,true,true", "carseq,false,true"})
    void aLibraryKeepsToItsJobAndNeverPrintsExitsOrKeepsStaticState(String module, boolean threads, boolean files)
            throws IOException {
        String code = sources(module);

        assertThat(found("System\\.(out|err|exit)|printStackTrace|(?<!import )static (?!final)[^(){}]*[=;]", code))
                .isEmpty();
        assertThat(found(THREADS, code).isEmpty()).isEqualTo(!threads);
        assertThat(found(FILES, code).isEmpty()).isEqualTo(!files);
    }

    @Test
    void formatsPrintsNothingAndStartsNoProgram() throws IOException {
        assertThat(found(
                        "System\\.(out|err)\\.|System\\.exit|printStackTrace|ProcessBuilder|getRuntime(?!\\(\\)\\.\\w+Memory)|loadDocument",
                        sources("formats")))
                .isEmpty();
    }

    @Test
    void noPeerIsADependencyOfTheDefaultBuild() throws IOException {
        for (String module :
                List.of("", "engine", "colony", "parallel", "carseq", "formats", "cli", "spark", "bench")) {
            assertThat(Files.readString(ROOT.resolve(module).resolve("pom.xml")))
                    .doesNotContain("ortools", "optaplanner");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"engine", "colony", "parallel", "carseq", "formats", "cli", "bench"})
    void nothingElseDependsOnSpark(String module) throws IOException {
        assertThat(Files.readString(ROOT.resolve(module).resolve("pom.xml"))).doesNotContain("spark");
    }

    @Test
    void embeddingTheSolverBringsChocoJcToolsAndHdrHistogramAndNothingElse() throws IOException {
        StringBuilder poms = new StringBuilder();
        for (String module : List.of("engine", "colony", "parallel")) {
            poms.append(Files.readString(ROOT.resolve(module).resolve("pom.xml")));
        }

        assertThat(found("(?<=<artifactId>)(?!antcp)[^<]+", poms.toString()))
                .as("slf4j-api is Choco's own, in a fixed version")
                .containsExactlyInAnyOrder("choco-solver", "slf4j-api", "jctools-core-jdk11", "HdrHistogram");
    }
}
