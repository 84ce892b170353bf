package org.antcp.bench.research;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antcp.bench.data.PublicData;
import org.antcp.bench.measure.Table;
import org.antcp.carseq.CarSequencing;
import org.antcp.carseq.Generator;
import org.antcp.carseq.Instance;
import org.antcp.carseq.Ratio;
import org.antcp.colony.Observation;
import org.antcp.colony.Parameters;
import org.antcp.colony.Supervisor;
import org.antcp.parallel.AntSolver;
import org.antcp.parallel.Preset;
import org.apache.commons.statistics.ranking.NaturalRanking;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "steering",
        description = "The adaptive supervisor against its baselines under the paper preset, and without each ratio.")
public final class PaperSupervisors implements Callable<Integer> {
    private static final int ANTS = 8;

    /** The supervisors were tuned on other instances of CSPLib, and on planted ones of other seeds. */
    private static final int FIRST_UNTUNED_SEED = 101;

    @Option(names = "--cycles", split = ",", paramLabel = "N", description = "The budgets. Default: 200,2000,20000.")
    List<Integer> budgets = List.of(200, 2_000, 20_000);

    @Option(names = "--seeds", description = "Runs on each instance. Default: ${DEFAULT-VALUE}.")
    int seeds = 1;

    @Option(names = "--planted", description = "Planted instances beside CSPLib's four. Default: ${DEFAULT-VALUE}.")
    int planted = 4;

    @Mixin
    PublicData data = new PublicData();

    @Override
    public Integer call() throws IOException {
        List<Instance> instances = new ArrayList<>(data.csplib(PublicData.PAPERS_FOUR));
        IntStream.range(0, planted)
                .mapToObj(i -> Generator.planted(100, Ratio.STANDARD, 0.85 + 0.04 * (i % 4), FIRST_UNTUNED_SEED + i))
                .forEach(instances::add);
        for (int budget : budgets) {
            Map<String, LongFunction<Supervisor>> contenders = contenders(budget);
            // Runs are limited by cycles, not timed, so they share the cores.
            List<double[]> placed = IntStream.range(0, seeds * instances.size())
                    .mapToObj(i -> contenders.values().stream().toList().parallelStream()
                            .mapToDouble(make ->
                                    placed(instances.get(i % instances.size()), make, budget, FIRST_UNTUNED_SEED + i))
                            .toArray())
                    .toList();
            print(budget, List.copyOf(contenders.keySet()), placed);
        }
        return 0;
    }

    private static Map<String, LongFunction<Supervisor>> contenders(int budget) {
        Parameters fixed = bestFixed(budget);
        Map<String, LongFunction<Supervisor>> all = new LinkedHashMap<>();
        all.put("adaptive", seed -> Supervisor.adaptive());
        all.put("schedule", seed -> Supervisor.schedule(new Parameters(2, 0.5), budget));
        all.put("bandit", seed -> Supervisor.bandit());
        all.put("reactive", Supervisor::reactive);
        all.put("fixed " + fixed.alpha() + ", " + fixed.rho(), seed -> seen -> fixed);
        all.put("similarity alone", seed -> seen -> turn(seen, 0.8 - seen.similarity()));
        all.put("re-sampling alone", seed -> seen -> turn(seen, 0.1 - seen.recentResampling()));
        return all;
    }

    /** The best of the pairs that were tried for about this many cycles, with α from 1 to 6 and ρ from 0.4% to 50%. */
    private static Parameters bestFixed(int budget) {
        return budget < 600
                ? new Parameters(4, 0.2)
                : budget < 6_000 ? new Parameters(1.1, 0.04) : new Parameters(1.2, 0.03);
    }

    /** Holds one ratio at the value that has done best. ρ falls with the cycles, about as the adaptive supervisor's does. */
    private static Parameters turn(Observation seen, double shortfall) {
        double alpha = seen.parameters().alpha() * Math.exp(shortfall);
        return new Parameters(Math.max(0.5, Math.min(8, alpha)), 0.6 / (1 + (double) seen.cycle() / 1_500));
    }

    private static double placed(Instance instance, LongFunction<Supervisor> make, int budget, long seed) {
        return AntSolver.builder()
                .preset(Preset.PAPER)
                .threads(1)
                .ants(ANTS)
                .cycles(budget)
                .seed(seed)
                .supervisor(() -> make.apply(seed))
                .build()
                .solve(CarSequencing.strict(instance))
                .assigned();
    }

    private static void print(int budget, List<String> names, List<double[]> placed) {
        Table table = new Table(budget + " cycles", "cars placed", "mean rank", "adaptive won : tied : lost");
        List<double[]> ranks = placed.stream()
                .map(row -> new NaturalRanking()
                        .apply(Arrays.stream(row).map(cars -> -cars).toArray()))
                .toList();
        for (int i = 0; i < names.size(); i++) {
            int own = i;
            List<String> duels = Stream.of(1, 0, -1)
                    .map(sign -> ""
                            + placed.stream()
                                    .filter(row -> Double.compare(row[0], row[own]) == sign)
                                    .count())
                    .toList();
            table.row(names.get(i), mean(placed, i), mean(ranks, i), i == 0 ? "" : String.join(" : ", duels));
        }
    }

    private static double mean(List<double[]> rows, int column) {
        return rows.stream().mapToDouble(row -> row[column]).average().orElseThrow();
    }
}
