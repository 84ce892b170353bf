package org.antcp.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antcp.carseq.CarSequencing;
import org.antcp.carseq.Checker;
import org.antcp.carseq.CsplibFile;
import org.antcp.carseq.Generator;
import org.antcp.carseq.InputException;
import org.antcp.carseq.Instance;
import org.antcp.carseq.Ratio;
import org.antcp.carseq.Score;
import org.antcp.carseq.text.TextFile;
import org.antcp.parallel.Result;
import picocli.CommandLine.Option;

/** The public car sequencing instances, which are not part of the project. */
public final class PublicData {
    /** The paper's instances that have a solution. */
    public static final String PAPERS_FOUR = "4/72|16/81|26/82|41/66";

    @Option(names = "--data", paramLabel = "DIR", description = "The public instances. Default: ${DEFAULT-VALUE}.")
    public Path folder = Path.of(Objects.requireNonNullElse(System.getenv("ANTCP_DATA"), "../shared/data"));

    public List<Instance> read(String subfolder, String names) throws IOException {
        Path from = folder.resolve(subfolder);
        if (!Files.isDirectory(from)) {
            throw new InputException(from, "there is no such folder");
        }
        List<Instance> all = new ArrayList<>();
        try (Stream<Path> files = Files.list(from)) {
            for (Path file : files.sorted().toList()) {
                all.addAll(CsplibFile.read(file).instances());
            }
        }
        return all.stream().filter(instance -> instance.name().matches(names)).toList();
    }

    /** Returns the rows of a table of known values. */
    public List<String[]> table(String name) throws InputException {
        return TextFile.read(folder.resolve(name))
                .lines()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .toList();
    }

    public Map<String, Long> bestKnown() throws InputException {
        return table("csplib-best.tsv").stream()
                .collect(Collectors.toMap(cells -> cells[0], cells -> Long.valueOf(cells[1])));
    }

    /** Returns the 39 instances that have a record. */
    public List<Instance> hard() throws IOException {
        Map<String, Long> known = bestKnown();
        return read("csplib", ".*").stream()
                .filter(instance -> known.containsKey(instance.name()))
                .toList();
    }

    /** Returns the seven satisfiable instances of 200 to 400 cars. */
    public List<Instance> hardSatisfiable() throws IOException {
        Map<String, Long> known = bestKnown();
        return read("csplib", "pb_.*").stream()
                .filter(instance -> known.getOrDefault(instance.name(), 1L) == 0)
                .toList();
    }

    /** Returns 25 tight planted instances of 150 to 270 cars, none of which was tuned on. */
    public static List<Instance> planted() {
        return IntStream.range(0, 25)
                .mapToObj(i -> Generator.planted(150 + 5 * i, Ratio.STANDARD, 0.97, 1000 + i))
                .toList();
    }

    /** Returns a result's violations as the independent checker counts them; infinite without a sequence. */
    public static double checked(Instance instance, Result result) {
        if (!result.hasSolution()) {
            return Double.POSITIVE_INFINITY;
        }
        Score score = Checker.check(instance, CarSequencing.sequence(instance, result.values()));
        if (!score.isValid() || score.objective() != result.objective().orElseThrow()) {
            throw new IllegalStateException("The checker rejects the answer for " + instance.name());
        }
        return (double) score.objective();
    }
}
