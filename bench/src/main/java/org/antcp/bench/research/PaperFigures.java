package org.antcp.bench.research;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antcp.bench.data.PublicData;
import org.antcp.bench.measure.Outcome;
import org.antcp.bench.measure.Table;
import org.antcp.carseq.CarSequencing;
import org.antcp.carseq.Filtering;
import org.antcp.carseq.Instance;
import org.antcp.carseq.Utilisation;
import org.antcp.cli.Main;
import org.antcp.engine.StandardOrder;
import org.antcp.engine.VariableOrder;
import org.antcp.engine.branch.LowestScore;
import org.antcp.parallel.AntSolver;
import org.antcp.parallel.Preset;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "paper", description = "The paper's Figures 1, 2 and 3 and Table 1, as CSV and charts.")
public final class PaperFigures implements Callable<Integer> {
    private record Setting(double alpha, double rho, int ants) {
        String name() {
            return "alpha " + Table.show(alpha) + ", rho "
                    + Table.show(100 * rho).replaceFirst("(\\.\\d)0+", "$1") + "%";
        }
    }

    private static final List<List<Setting>> FIGURES = List.of(
            List.of(new Setting(0, 0.01, 30), new Setting(1, 0.01, 30), new Setting(2, 0.01, 30)),
            List.of(new Setting(2, 0.005, 30), new Setting(2, 0.01, 30), new Setting(2, 0.02, 30)),
            List.of(new Setting(1, 0.01, 30), new Setting(2, 0.01, 30), new Setting(2, 0.02, 30)));
    private static final List<Setting> TABLE_1 =
            List.of(new Setting(1, 0.01, 10), new Setting(2, 0.01, 10), new Setting(2, 0.02, 10));
    private static final List<String> TITLES = List.of(
            "Figure 1, the influence of α on convergence",
            "Figure 2, the influence of ρ on convergence",
            "Figure 3, the similarity ratio");

    // The columns of a curve.
    private static final int BEST = 0;
    private static final int SIMILARITY = 1;
    private static final int RESAMPLING = 2;
    private static final int SECONDS = 3;

    @Option(names = "--out", paramLabel = "DIR", description = "Default: ${DEFAULT-VALUE}.")
    Path out = Path.of("target/paper");

    @Option(names = "--runs", description = "Runs on each instance. Default: ${DEFAULT-VALUE}.")
    int runs = 10;

    @Option(names = "--cycles", description = "Default: ${DEFAULT-VALUE}.")
    int cycles = 2000;

    @Option(names = "--filtering", paramLabel = "windows|sequence", description = "Default: windows.")
    Filtering filtering = Filtering.WINDOWS;

    /** Which variable an ant takes next. */
    enum Order {
        /** The smallest domain, with ties broken at random, as the paper says. */
        SMALLEST,
        /** The first of the smallest domains. */
        FIRST,
        RANDOM
    }

    @Option(names = "--order", paramLabel = "smallest|first|random", description = "Default: smallest.")
    Order order = Order.SMALLEST;

    @Mixin
    PublicData data = new PublicData();

    private final Map<Setting, double[][]> curves = new LinkedHashMap<>();

    @Override
    public Integer call() throws IOException {
        List<Instance> instances = data.csplib(PublicData.PAPERS_FOUR);
        Function<Setting, double[][]> curve =
                wanted -> curves.computeIfAbsent(wanted, setting -> meanCurve(setting, instances));
        for (int figure = 0; figure < FIGURES.size(); figure++) {
            Path folder = Files.createDirectories(out.resolve("figure" + (figure + 1)));
            for (Setting setting : FIGURES.get(figure)) {
                Files.writeString(folder.resolve(setting.name() + ".csv"), asTrace(setting, curve.apply(setting)));
            }
            String[] report = {"report", folder.toString(), "--output", folder + ".html", "--title", TITLES.get(figure)
            };
            PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
            if (Main.run(report, err, err) != 0) {
                return 1;
            }
        }
        List<Setting> drawn = List.copyOf(curves.keySet());
        TABLE_1.forEach(setting -> curves.put(setting, curve.apply(setting)));
        tabulate("largest assignment", drawn, BEST);
        tabulate("similarity ratio", drawn, SIMILARITY);
        Files.writeString(out.resolve("table1.csv"), tabulate("re-sampling ratio", TABLE_1, RESAMPLING));
        return 0;
    }

    /** Prints a column of the curves at the cycles of the paper's Table 1, and returns the same as CSV. */
    private String tabulate(String what, List<Setting> settings, int column) {
        List<Integer> at = Stream.of(1, cycles / 8, cycles / 4, cycles / 2, 3 * cycles / 4, cycles)
                .map(cycle -> Math.max(1, cycle))
                .toList();
        Table table = new Table(
                Stream.concat(Stream.of(what + " at cycle"), at.stream().map(String::valueOf))
                        .toList());
        StringBuilder csv = new StringBuilder("alpha,rho,cycle,value\n");
        for (Setting setting : settings) {
            List<Object> cells = new ArrayList<>(List.of(setting.name()));
            for (int cycle : at) {
                String value = String.format(
                        column == BEST ? "%.1f" : "%.3f", requireNonNull(curves.get(setting))[cycle - 1][column]);
                cells.add(value);
                csv.append(setting.alpha() + "," + setting.rho() + "," + cycle + "," + value + "\n");
            }
            table.row(cells.toArray());
        }
        return csv.toString();
    }

    /** Runs are limited by cycles, not timed, so they share the cores. */
    private double[][] meanCurve(Setting setting, List<Instance> instances) {
        List<double[][]> all = IntStream.range(0, runs * instances.size())
                .parallel()
                .mapToObj(i -> oneCurve(setting, instances.get(i % instances.size()), i))
                .toList();
        double[][] mean = new double[cycles][SECONDS + 1];
        for (double[][] one : all) {
            for (int cycle = 0; cycle < cycles; cycle++) {
                for (int column = 0; column <= SECONDS; column++) {
                    mean[cycle][column] += one[cycle][column] / all.size();
                }
            }
        }
        return mean;
    }

    /** A run that finds a solution keeps its last values to the end. */
    private double[][] oneCurve(Setting setting, Instance instance, long seed) {
        List<double[]> rows = new ArrayList<>();
        AntSolver.builder()
                .preset(Preset.PAPER)
                .threads(1)
                .seed(seed)
                .cycles(cycles)
                .alpha(setting.alpha())
                .rho(setting.rho())
                .ants(setting.ants())
                .variableOrder(variableOrder())
                .onCycle((seen, time) -> rows.add(
                        new double[] {seen.bestSize(), seen.similarity(), seen.resampling(), Outcome.seconds(time)}))
                .build()
                .solve(CarSequencing.strict(instance, Utilisation.DYNAMIC, filtering));
        return IntStream.range(0, cycles)
                .mapToObj(cycle -> rows.get(Math.min(cycle, rows.size() - 1)))
                .toArray(double[][]::new);
    }

    private VariableOrder variableOrder() {
        return switch (order) {
            case SMALLEST -> StandardOrder.SMALLEST_DOMAIN;
            case FIRST -> cars -> new LowestScore(cars, i -> (double) cars[i].getDomainSize() * cars.length + i);
            case RANDOM -> cars -> new LowestScore(cars, i -> 0);
        };
    }

    private static String asTrace(Setting setting, double[][] curve) {
        StringBuilder csv = new StringBuilder("cycle,colony,seconds,best,assigned,alpha,rho,similarity,resampling\n");
        for (int cycle = 0; cycle < curve.length; cycle++) {
            double[] row = curve[cycle];
            csv.append(String.format(
                    "%d,0,%.4f,%.3f,%.3f,%s,%s,%.5f,%.5f\n",
                    cycle + 1,
                    row[SECONDS],
                    row[BEST],
                    row[BEST],
                    setting.alpha(),
                    setting.rho(),
                    row[SIMILARITY],
                    row[RESAMPLING]));
        }
        return csv.toString();
    }
}
