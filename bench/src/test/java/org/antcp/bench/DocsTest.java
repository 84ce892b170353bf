package org.antcp.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Java in the manual and in the Javadoc compiles, and its links lead somewhere. */
class DocsTest {
    private static final Path ROOT = Path.of(System.getProperty("antcp.root"));
    private static final Pattern CODE = Pattern.compile("(?s)(?:```java\n|<pre>\\{@code\n)(.*?)(?:```|}</pre>)");

    /** What a snippet may take for granted. */
    private static final String FRAME = """
            import java.nio.file.*; import java.time.*; import java.util.*;
            import org.antcp.carseq.*; import org.antcp.colony.*; import org.antcp.engine.*;
            import org.antcp.formats.*; import org.antcp.parallel.*; import org.chocosolver.solver.variables.*;
            import org.chocosolver.solver.Model; import org.chocosolver.util.tools.ArrayUtils;
            class Snippet%d {
                Problem problem; AntSolver solver; Instance instance; Path folder;
                void run() throws Exception {
            %s
                }
            }
            """;

    @TempDir
    Path folder;

    private static List<Path> files(String regex) throws IOException {
        try (Stream<Path> all = Files.walk(ROOT)) {
            return all.filter(file -> ROOT.relativize(file).toString().matches(regex))
                    .toList();
        }
    }

    @Test
    void everySnippetCompiles() throws IOException {
        List<String> sources = new ArrayList<>();
        for (Path page : files("README.md|docs/.*\\.md|\\w+/src/main/java/.*\\.java")) {
            for (Matcher code = CODE.matcher(Files.readString(page)); code.find(); ) {
                String snippet = FRAME.formatted(sources.size(), code.group(1).replaceAll("(?m)^ +\\* ?", ""));
                sources.add(Files.writeString(folder.resolve("Snippet" + sources.size() + ".java"), snippet)
                        .toString());
            }
        }
        assertThat(sources).hasSizeGreaterThan(5);
        Collections.addAll(sources, "-proc:none", "-encoding", "UTF-8", "-d", folder.toString());
        ByteArrayOutputStream said = new ByteArrayOutputStream();

        int code =
                javax.tools.ToolProvider.getSystemJavaCompiler().run(null, said, said, sources.toArray(String[]::new));

        assertThat(code).as(said.toString(StandardCharsets.UTF_8)).isZero();
    }

    @Test
    void everyLinkLeadsToAFileAndToAHeadingInIt() throws IOException {
        for (Path page : files("README.md|docs/.*\\.md")) {
            for (Matcher link =
                            Pattern.compile("]\\((?!http)([^)#]*)#?([^)]*)\\)").matcher(Files.readString(page));
                    link.find(); ) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));

                assertThat(target).as(page + link.group()).exists();
                if (!link.group(2).isEmpty()) {
                    assertThat(Files.readAllLines(target).stream()
                                    .filter(line -> line.startsWith("#"))
                                    .map(line -> line.toLowerCase(Locale.ROOT)
                                            .replaceAll("[^\\w -]", "")
                                            .strip()
                                            .replace(' ', '-')))
                            .as(page + link.group())
                            .contains(link.group(2));
                }
            }
        }
    }
}
