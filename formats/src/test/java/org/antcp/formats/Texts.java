package org.antcp.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antcp.engine.flat.FlatModel;
import org.antcp.formats.search.Solutions;
import org.antcp.parallel.AntSolver;
import org.xcsp.parser.callbacks.SolutionChecker;

/** Models given as text. */
final class Texts {
    static final Path ROOT = Path.of(System.getProperty("antcp.root"));

    private Texts() {}

    static ModelFile read(Path folder, String text) throws IOException {
        // Writing over a file waits for the disk, and writing a new one does not.
        Files.deleteIfExists(folder.resolve("model"));
        return ModelFile.read(Files.writeString(folder.resolve("model"), text));
    }

    static ModelAnswer solve(ModelFile file) {
        return file.answer(AntSolver.builder().threads(1).build().solve(file.problem()));
    }

    static List<ModelAnswer> solutions(ModelFile file) {
        List<ModelAnswer> all = new ArrayList<>();
        assertThat(file.enumerate(1, all::add, () -> false)).isTrue();
        // Choco's propagators and the network are held to the same solutions.
        FlatModel flat = file.flat();
        Set<Object> others = new HashSet<>();
        assertThat(new Solutions(flat, null, 1, () -> false)
                        .byChoco(values -> flat.fault(values).isEmpty()
                                && others.add(flat.outputs().stream()
                                        .map(output -> output.read(values))
                                        .toList())))
                .isTrue();
        assertThat(all)
                .hasSameSizeAs(others)
                .allMatch(one -> others.remove(List.copyOf(one.values().values())));
        return all;
    }

    static String xcsp(String variables, String constraints, String objective) {
        return "<instance format=\"XCSP3\" type=\"" + (objective.isEmpty() ? "CSP" : "COP") + "\">\n<variables>\n"
                + variables
                + "\n</variables>\n<constraints>\n" + constraints + "\n</constraints>\n"
                + (objective.isEmpty() ? "" : "<objectives>" + objective + "</objectives>\n") + "</instance>\n";
    }

    /** Asks xcsp3-tools' own checker, which prints its verdict and reads a plain file. */
    static boolean isAccepted(Path instance, String instantiation) {
        PrintStream out = System.out;
        System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        try {
            SolutionChecker checker = new SolutionChecker(
                    false,
                    instance.toString(),
                    new ByteArrayInputStream(instantiation.getBytes(StandardCharsets.UTF_8)));
            return checker.violatedCtrs.isEmpty() && checker.invalidObjs.isEmpty();
        } catch (Exception e) {
            // It throws where an index is out of range or a divisor is 0.
            return false;
        } finally {
            System.setOut(out);
        }
    }
}
