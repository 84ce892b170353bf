package example;

import java.time.Duration;
import java.util.Arrays;
import org.antcp.engine.Problem;
import org.antcp.parallel.AntSolver;
import org.antcp.parallel.Result;
import org.chocosolver.solver.variables.IntVar;

/** Places 50 queens so that none attacks another. */
public final class Queens {
    private Queens() {}

    public static void main(String[] args) {
        Problem queens = Problem.of(model -> {
            IntVar[] q = model.intVarArray("q", 50, 1, 50);
            for (int slope = -1; slope <= 1; slope++) {
                IntVar[] line = new IntVar[q.length];
                for (int i = 0; i < q.length; i++) {
                    line[i] = model.offset(q[i], slope * i);
                }
                model.allDifferent(line).post();
            }
            return q;
        });
        AntSolver solver = AntSolver.builder().timeLimit(Duration.ofSeconds(10)).build();
        Result result = solver.solve(queens);
        System.out.println(result.status() + " " + Arrays.toString(result.values()));
    }
}
