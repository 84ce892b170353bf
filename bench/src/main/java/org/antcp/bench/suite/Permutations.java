package org.antcp.bench.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.tools.ArrayUtils;

/** Models whose solutions are permutations. */
final class Permutations {
    private Permutations() {}

    /** Facilities go to sites; one pair in five exchanges goods, at flow times distance. */
    static Case quadraticAssignment(int n, long seed) {
        Random random = new Random(seed);
        int[][] distance = Draw.distances(n, 100, random);
        List<int[]> flows = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                if (random.nextInt(n) < Math.max(5, n / 5)) {
                    flows.add(new int[] {i, j, 1 + random.nextInt(9)});
                }
            }
        }
        return new Case("qap-" + n, true, new Facts.QuadraticAssignment(distance, flows), model -> {
            IntVar[] site = model.intVarArray("site", n, 0, n - 1);
            model.allDifferent(site).post();
            IntVar[] apart = new IntVar[flows.size()];
            for (int k = 0; k < apart.length; k++) {
                apart[k] = model.intVar("apart" + k, 0, 142, true);
                IntVar pair = model.intVar("pair" + k, 0, n * n - 1, false);
                IntVar[] ends = {site[flows.get(k)[0]], site[flows.get(k)[1]]};
                model.scalar(ends, new int[] {n, 1}, "=", pair).post();
                model.element(apart[k], ArrayUtils.flatten(distance), pair).post();
            }
            IntVar cost = model.intVar("cost", 0, 142 * 9 * apart.length, true);
            model.scalar(apart, flows.stream().mapToInt(flow -> flow[2]).toArray(), "=", cost)
                    .post();
            model.setObjective(Model.MINIMIZE, cost);
            return site;
        });
    }

    static Case travellingSalesman(int n, long seed) {
        int[][] distance = Draw.distances(n, 1000, new Random(seed));
        return new Case("tsp-" + n, true, new Facts.Tour(distance), model -> {
            IntVar[] next = model.intVarArray("next", n, 0, n - 1);
            IntVar[] leg = model.intVarArray("leg", n, 0, 1415, true);
            model.circuit(next).post();
            for (int i = 0; i < n; i++) {
                model.element(leg[i], distance[i], next[i]).post();
            }
            IntVar length = model.intVar("length", 0, 1415 * n, true);
            model.sum(leg, "=", length).post();
            model.setObjective(Model.MINIMIZE, length);
            return next;
        });
    }
}
