package org.antcp.bench.speed;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.antcp.bench.measure.RunOptions;
import org.antcp.bench.measure.Table;
import org.antcp.colony.Parameters;
import org.antcp.colony.trail.TrailBounds;
import org.antcp.colony.trail.Trails;
import org.antcp.colony.update.Colony;
import org.antcp.colony.update.Deposit;
import org.antcp.engine.Problem;
import org.antcp.engine.walk.Assignment;
import org.antcp.engine.walk.ModelCopy;
import org.antcp.engine.walk.Shape;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "update", description = "The time of a colony's update, as the matrix grows and as what changes does.")
public final class UpdateCost implements Runnable {
    private static final int ANTS = 8;
    private static final int CHANGED_SHARE = 20;

    @Mixin
    RunOptions runs = new RunOptions(1, 1);

    @Override
    public void run() {
        Table table = new Table("variables", "values", "one update, µs");
        micros(200, 50);
        for (int[] size : new int[][] {{200, 10}, {200, 100}, {200, 500}, {200, 1_000_000}, {2000, 100}}) {
            table.row(size[0], size[1], micros(size[0], size[1]));
        }
    }

    /** Ants that wander from a common assignment, under the highest ρ and a moving α: the most work that arises. */
    private double micros(int variables, int values) {
        Shape shape = new ModelCopy(Problem.of(model -> model.intVarArray(variables, 0, values - 1, true))).shape();
        Colony colony = new Colony(
                0,
                shape,
                new TrailBounds(0.01, 10),
                new Parameters(1, 0.4),
                seen -> new Parameters(1 + seen.cycle() / 5 % 2, 0.4),
                new Deposit());
        Trails snapshot = colony.matrix().newSnapshot();
        Random random = new Random(1);
        int[] common = random.ints(variables, 0, values).toArray();
        long spent = 0;
        int updates = 0;
        for (; spent < runs.limit().toNanos(); updates++) {
            List<Assignment> ants = new ArrayList<>();
            for (int ant = 0; ant < ANTS; ant++) {
                random.ints(variables / CHANGED_SHARE / ANTS, 0, variables)
                        .forEach(i -> common[i] = random.nextInt(values));
                ants.add(Assignment.solution(ant, common));
            }
            long start = System.nanoTime();
            colony.update(ants);
            colony.publish(snapshot);
            spent += System.nanoTime() - start;
        }
        return spent / 1e3 / updates;
    }
}
