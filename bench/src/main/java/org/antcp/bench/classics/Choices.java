package org.antcp.bench.classics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/** Assignments and selections, as a Choco user states them. The data number sets and vertices from 1. */
final class Choices {
    private Choices() {}

    static IntVar[] assignment(Model model, Data data) {
        int n = data.rows("flow").length;
        IntVar[] place = model.intVarArray("place", n, 0, n - 1);
        model.allDifferent(place).post();
        minimiseFlows(model, data, place);
        return place;
    }

    static void minimiseFlows(Model model, Data data, IntVar[] place) {
        int[][] flow = data.rows("flow");
        int[] distance = Data.cells(data.rows("distance"));
        int n = flow.length;
        List<IntVar> apart = new ArrayList<>();
        IntStream.Builder weights = IntStream.builder();
        for (int i = 0; i < n; i++) {
            for (int j = i + 1; j < n; j++) {
                if (flow[i][j] > 0) {
                    IntVar cell = model.intVar("cell" + i + "," + j, 0, n * n - 1);
                    model.scalar(new IntVar[] {place[i], place[j]}, new int[] {n, 1}, "=", cell)
                            .post();
                    apart.add(model.element("apart" + i + "," + j, distance, cell, 0));
                    weights.add(2 * flow[i][j]);
                }
            }
        }
        model.setObjective(
                Model.MINIMIZE,
                total(model, apart.toArray(IntVar[]::new), weights.build().toArray()));
    }

    static IntVar[] knapsack(Model model, Data data) {
        int[][] weight = data.rows("weight");
        int[] capacity = data.list("capacity");
        BoolVar[] take = model.boolVarArray("take", data.number("items"));
        for (int limit = 0; limit < capacity.length; limit++) {
            model.scalar(take, weight[limit], "<=", capacity[limit]).post();
        }
        model.setObjective(Model.MAXIMIZE, total(model, take, data.list("value")));
        return take;
    }

    static IntVar[] cover(Model model, Data data) {
        BoolVar[] take = model.boolVarArray("take", data.number("sets"));
        for (int[] sets : data.rows("covering")) {
            model.or(Arrays.stream(sets).mapToObj(set -> take[set - 1]).toArray(BoolVar[]::new))
                    .post();
        }
        model.setObjective(Model.MINIMIZE, total(model, take, data.list("cost")));
        return take;
    }

    static IntVar[] colouring(Model model, Data data) {
        IntVar[] colour = model.intVarArray("colour", data.number("n"), 1, data.number("n"));
        for (int[] edge : data.rows("edge")) {
            model.arithm(colour[edge[0] - 1], "!=", colour[edge[1] - 1]).post();
        }
        model.setObjective(Model.MINIMIZE, model.max("colours", colour));
        return colour;
    }

    private static IntVar total(Model model, IntVar[] terms, int[] weights) {
        int most = IntStream.range(0, terms.length)
                .map(i -> weights[i] * terms[i].getUB())
                .sum();
        IntVar total = model.intVar("total", 0, most);
        model.scalar(terms, weights, "=", total).post();
        return total;
    }
}
