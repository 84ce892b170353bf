package org.antcp.bench.suite;

import java.util.Arrays;
import java.util.Random;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/** Models that put items into knapsacks, colours or bins. */
final class Packings {
    private Packings() {}

    /** Profits correlate with weights, and each capacity is a quarter of its total weight. The profit is negated. */
    static Case knapsack(int items, int dimensions, long seed) {
        Random random = new Random(seed);
        int[][] weight = Draw.matrix(dimensions, items, 1, 1000, random);
        int[] loss = new int[items];
        Arrays.setAll(
                loss, i -> -Arrays.stream(weight).mapToInt(row -> row[i]).sum() / dimensions - random.nextInt(500));
        return new Case("knapsack-" + items, true, new Facts.Knapsack(weight, loss), model -> {
            BoolVar[] taken = model.boolVarArray("taken", items);
            for (int[] row : weight) {
                model.scalar(taken, row, "<=", Arrays.stream(row).sum() / 4).post();
            }
            IntVar total = model.intVar("loss", Arrays.stream(loss).sum(), 0, true);
            model.scalar(taken, loss, "=", total).post();
            model.setObjective(Model.MINIMIZE, total);
            return taken;
        });
    }

    /** Colours a random graph of density one half with the least sum of colours. */
    static Case sumColouring(int n, long seed) {
        int[][] edge = Draw.matrix(n, n, 0, 1, new Random(seed));
        int colours = 5 + n / 4;
        return new Case("colouring-" + n, true, new Facts.Colouring(edge, colours), model -> {
            IntVar[] colour = model.intVarArray("colour", n, 1, colours);
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < i; j++) {
                    if (edge[i][j] == 1) {
                        model.arithm(colour[i], "!=", colour[j]).post();
                    }
                }
            }
            IntVar sum = model.intVar("sum", n, n * colours, true);
            model.sum(colour, "=", sum).post();
            model.setObjective(Model.MINIMIZE, sum);
            return colour;
        });
    }

    /** Sizes from 20 to 100, largest first, go into the fewest bins of 150. */
    static Case binPacking(int items, long seed) {
        int[] size =
                new Random(seed).ints(items, -100, -19).sorted().map(s -> -s).toArray();
        int least = (Arrays.stream(size).sum() + 149) / 150;
        int bins = least + least / 4 + 1;
        return new Case("binpacking-" + items, true, new Facts.Bins(size, 150, bins), model -> {
            IntVar[] bin = model.intVarArray("bin", items, 1, bins);
            IntVar[] load = model.intVarArray("load", bins, 0, 150, true);
            model.binPacking(bin, size, load, 1).post();
            IntVar used = model.intVar("used", least, bins);
            model.max(used, bin).post();
            model.setObjective(Model.MINIMIZE, used);
            return bin;
        });
    }
}
