package org.antcp.bench.classics;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antcp.bench.challenge.FlatZincSource;
import org.antcp.bench.data.PublicData;
import org.antcp.bench.measure.Checkout;
import org.antcp.bench.measure.Samples;
import org.antcp.bench.measure.Table;
import org.antcp.carseq.InputException;
import org.antcp.cli.io.FinishedProcess;
import org.antcp.cli.io.Scratch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "classics",
        description = "Classic problems stated in Java and in MiniZinc: per cent above the best known values.")
public final class Classics implements Callable<Integer> {
    /** The largest gap, which a run without a solution gets too. One bad run would otherwise decide a mean. */
    private static final double CAP = 50;

    /** How far below the best known value a missing bound counts, in per cent. */
    private static final double NO_BOUND = 100;

    enum Road {
        JAVA,
        MINIZINC,
        RESTATED
    }

    @Mixin
    PublicData data = new PublicData();

    @Mixin
    FlatZincSource flatZinc = new FlatZincSource();

    @Option(
            names = "--families",
            split = ",",
            paramLabel = "NAME",
            description = "Of ${COMPLETION-CANDIDATES}. Default: all.")
    List<Family> families = List.of(Family.values());

    @Option(names = "--only", paramLabel = "REGEX", description = "Take only the instances whose names match.")
    String only = ".*";

    @Option(
            names = "--road",
            split = ",",
            description =
                    "java, minizinc, or restated: the second Java model of the families that have one. Default: java,minizinc.")
    List<Road> roads = List.of(Road.JAVA, Road.MINIZINC);

    @Option(names = "--seconds", description = "The time limit of a run. Default: ${DEFAULT-VALUE}.")
    int seconds = 10;

    @Option(
            names = "--seeds",
            split = ",",
            paramLabel = "SEED",
            description = "A run for each, such as 1,2,3. Default: 1.")
    List<Long> seeds = List.of(1L);

    @Option(names = "--threads", description = "Of each run by the MiniZinc road. Default: ${DEFAULT-VALUE}.")
    int threads = 1;

    @Option(
            names = "--against",
            paramLabel = "OPTIONS",
            description = "Pair each run by the MiniZinc road with one that also has these options of antcp solve.")
    @Nullable
    String against;

    /** A column of the tables. */
    private record Side(String name, Road road, List<String> options) {}

    private boolean failed;

    private List<Side> sides() {
        return against == null
                ? roads.stream()
                        .distinct()
                        .map(road -> new Side(name(road), road, List.of()))
                        .toList()
                : List.of(
                        new Side("default", Road.MINIZINC, List.of()),
                        new Side(against, Road.MINIZINC, List.of(against.strip().split("\\s+"))));
    }

    @Option(names = "--bounds", description = "Measure the bounds from MiniZinc, and not the answers.")
    boolean bounds;

    @Override
    public Integer call() throws IOException {
        List<Road> taken = sides().stream().map(Side::road).toList();
        // Builds, if it must, before a run has to finish in time.
        if (taken.contains(Road.MINIZINC)) {
            FinishedProcess.run(List.of(launcher(), "--version"));
        }
        Map<Family, List<double[]>> gaps = new EnumMap<>(Family.class);
        Table instances = table("instance");
        for (Family family : families.stream()
                .filter(one -> one.isRestated() || !taken.contains(Road.RESTATED))
                .toList()) {
            for (ClassicInstance instance : ClassicInstance.of(data.folder, name(family))) {
                if (instance.name().matches(only)) {
                    double[] own = measure(family, instance);
                    gaps.computeIfAbsent(family, unused -> new ArrayList<>()).add(own);
                    row(instances, instance.family() + " " + instance.name(), List.of(own));
                }
            }
        }
        Table means = table("family");
        gaps.forEach((family, own) -> row(means, name(family), own));
        if (against != null && !gaps.isEmpty()) {
            printLead(gaps.values().stream()
                    .flatMap(List::stream)
                    .mapToDouble(own -> own[1] - own[0])
                    .toArray());
        }
        return failed ? 1 : 0;
    }

    private static void printLead(double[] leads) {
        double[] interval = Samples.interval(leads);
        System.out.printf(
                "%nThe default won %d instances and lost %d. Its mean lead is %.2f points, with a 95%% interval from %.2f to %.2f.%n",
                Arrays.stream(leads).filter(lead -> lead > 0).count(),
                Arrays.stream(leads).filter(lead -> lead < 0).count(),
                Arrays.stream(leads).average().orElseThrow(),
                interval[0],
                interval[1]);
    }

    private Table table(String first) {
        return new Table(Stream.concat(
                        Stream.of(first),
                        sides().stream().map(side -> side.name() + (bounds ? ", % below" : ", % above")))
                .toList());
    }

    private void row(Table table, String label, List<double[]> gaps) {
        Stream<String> means = IntStream.range(0, sides().size())
                .mapToObj(side -> String.format(
                        "%.2f",
                        gaps.stream().mapToDouble(own -> own[side]).average().orElseThrow()));
        table.row(Stream.concat(Stream.of(label), means).toArray());
    }

    /** Returns the mean gap of each side. */
    private double[] measure(Family family, ClassicInstance classic) throws IOException {
        List<Side> sides = sides();
        double[] gaps = new double[sides.size()];
        String name = name(family) + "-" + classic.name();
        try (Scratch scratch = new Scratch();
                InputStream given = classic.open()) {
            Path json = scratch.file("data.json");
            Files.copy(given, json);
            Path model = data.folder.resolve("classics/models").resolve(name(family) + ".mzn");
            for (long seed : seeds) {
                for (int i = 0; i < gaps.length; i++) {
                    Side side = sides.get(i);
                    Path input = side.road() != Road.MINIZINC
                            ? json
                            : flatZinc.of(name, model, json)
                                    .orElseThrow(
                                            () -> new InputException(model, "gave no FlatZinc for " + classic.name()));
                    gaps[i] +=
                            run(name + ", " + side.name(), command(side, family, input, seed), family, classic.best())
                                    / seeds.size();
                }
            }
        }
        return gaps;
    }

    private List<String> command(Side side, Family family, Path input, long seed) {
        Road road = side.road();
        if (road == Road.MINIZINC) {
            List<String> command = new ArrayList<>(List.of(launcher(), "solve", input.toString(), "--json", "--quiet"));
            Collections.addAll(command, "--time-limit", "" + seconds, "--seed", "" + seed);
            command.addAll(side.options().contains("--threads") ? List.of() : List.of("--threads", "" + threads));
            command.addAll(side.options());
            return command;
        }
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        Collections.addAll(command, "-cp", System.getProperty("java.class.path"), JavaRun.class.getName());
        Collections.addAll(
                command, family.name(), input.toString(), "" + seconds, "" + seed, "" + (road == Road.RESTATED));
        return command;
    }

    private double run(String label, List<String> command, Family family, long best) throws IOException {
        FinishedProcess process = FinishedProcess.run(command, 2L * seconds + 30);
        JsonNode result = new ObjectMapper().readTree(process.output().startsWith("{") ? process.output() : "{}");
        String status = result.path("status").asText();
        double gap = above(result.path("objective"), family, best, CAP);
        double below = -above(result.path("bound"), family, best, -NO_BOUND);
        // A value below the best known would be a record, but is likelier a wrong model.
        if (!status.matches("OPTIMAL|FEASIBLE|UNKNOWN")
                || gap < 0
                || below < 0
                || (status.equals("OPTIMAL") && gap > 0)) {
            failed = true;
            System.err.println(label + " failed, or contradicts the best known value " + best + ": "
                    + (status.isEmpty() ? process.complaint() : status + " " + result.path("objective")));
        }
        return bounds ? Math.min(NO_BOUND, below) : Math.min(CAP, gap);
    }

    /** Returns by how many per cent a number is worse than the best known value. */
    private static double above(JsonNode number, Family family, long best, double ifMissing) {
        return number.isNumber()
                ? (family.maximises() ? -100.0 : 100.0) * (double) (number.longValue() - best) / (double) best
                : ifMissing;
    }

    private static String launcher() {
        return Checkout.root().resolve("bin/antcp").toString();
    }

    private static String name(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }
}
