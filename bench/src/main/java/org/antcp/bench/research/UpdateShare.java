package org.antcp.bench.research;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.antcp.bench.measure.RunOptions;
import org.antcp.bench.measure.SingleAnt;
import org.antcp.bench.measure.Table;
import org.antcp.bench.suite.Case;
import org.antcp.bench.suite.Suite;
import org.antcp.carseq.CarSequencing;
import org.antcp.carseq.Generator;
import org.antcp.carseq.Ratio;
import org.antcp.colony.Parameters;
import org.antcp.colony.Supervisor;
import org.antcp.colony.ant.AntSettings;
import org.antcp.colony.trail.TrailBounds;
import org.antcp.colony.trail.Trails;
import org.antcp.colony.update.Colony;
import org.antcp.colony.update.Deposit;
import org.antcp.engine.Problem;
import org.antcp.engine.StandardOrder;
import org.antcp.engine.walk.Assignment;
import org.antcp.engine.walk.Shape;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "overhead", description = "The share of a run that the two ratios and the supervisor take.")
public final class UpdateShare implements Runnable {
    private static final int ANTS = 8;

    @Mixin
    RunOptions runs = new RunOptions(2, 1);

    @Override
    public void run() {
        Problem cars = CarSequencing.strict(Generator.random(150, Ratio.STANDARD, 0.97, 1));
        Table table = new Table("ants", "ratios and supervisor, %");
        table.row("the paper's, on cars", percent(SingleAnt.papers(cars, 0, StandardOrder.SMALLEST_DOMAIN)));
        table.row(
                "the default, on cars",
                percent(new SingleAnt(cars, new AntSettings(true, true, true, false, 12, StandardOrder.INPUT_ORDER))));
        for (Case one : runs.select(Suite.hard(Suite.UNTUNED), Case::name)) {
            if (one.name().matches("knapsack-250|jobshop-20x15")) {
                table.row(
                        "the default, on " + one.name(),
                        percent(new SingleAnt(one.problem(), new AntSettings(true, true, true, false, 0, null))));
            }
        }
    }

    /**
     * Times the hashing of each assignment and the colony's whole update under the adaptive supervisor, with τ^α, which
     * holds the ratios and the supervisor and so bounds their cost from above. The first half warms up.
     */
    private double percent(SingleAnt ant) {
        Shape shape = ant.walk.shape();
        Colony colony = new Colony(
                0, shape, new TrailBounds(0.01, 10), new Parameters(1, 0.1), Supervisor.adaptive(), new Deposit());
        Trails snapshot = colony.matrix().newSnapshot();
        List<Assignment> cycle = Stream.generate(ant.built::copy).limit(ANTS).toList();
        Assignment scratch = ant.built.copy();
        int[] values = new int[shape.size()];
        double percent = 0;
        for (int half = 0; half < 2; half++) {
            long start = System.nanoTime();
            long spent = 0;
            while (System.nanoTime() - start < runs.limit().toNanos() / 2) {
                for (Assignment one : cycle) {
                    ant.construct();
                    one.copyFrom(ant.built);
                }
                long before = System.nanoTime();
                for (Assignment one : cycle) {
                    Arrays.setAll(values, one::value);
                    scratch.set(values);
                }
                colony.update(cycle);
                colony.publish(snapshot);
                spent += System.nanoTime() - before;
            }
            percent = 100.0 * spent / (System.nanoTime() - start);
        }
        return percent;
    }
}
