package org.antcp.parallel;

import java.util.Random;
import java.util.stream.Stream;
import org.antcp.engine.Problem;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;

/** Models that several tests solve. */
final class Models {
    private Models() {}

    static Problem queens(int n) {
        return Problem.of(model -> {
            IntVar[] q = model.intVarArray("q", n, 1, n);
            for (int slope = -1; slope <= 1; slope++) {
                IntVar[] line = new IntVar[n];
                for (int i = 0; i < n; i++) {
                    line[i] = model.offset(q[i], slope * i);
                }
                model.allDifferent(line).post();
            }
            return q;
        });
    }

    /** An assignment problem that no test runs long enough to close. Its allDifferent keeps random state. */
    static Problem endless() {
        int n = 24;
        Random random = new Random(1);
        int[][] cost =
                Stream.generate(() -> random.ints(n, 0, 100).toArray()).limit(n).toArray(int[][]::new);
        return Problem.of(model -> {
            IntVar[] x = model.intVarArray("x", n, 0, n - 1);
            IntVar[] paid = model.intVarArray("paid", 2 * n, 0, 100, true);
            model.allDifferent(x).post();
            for (int i = 0; i < n; i++) {
                model.element(paid[i], cost[i], x[i]).post();
                model.distance(x[i], x[(i + 5) % n], "=", paid[n + i]).post();
            }
            IntVar total = model.intVar("total", 0, 200 * n, true);
            model.sum(paid, "=", total).post();
            model.setObjective(Model.MINIMIZE, total);
            return x;
        });
    }

    /** More pigeons than holes, in a form that propagation does not see through. */
    static Problem pigeons(int holes) {
        return Problem.of(model -> {
            IntVar[] x = model.intVarArray("x", holes + 1, 1, holes);
            model.allDifferent(x, "NEQS").post();
            return x;
        });
    }
}
