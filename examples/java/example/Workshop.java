package example;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antcp.engine.Problem;
import org.antcp.parallel.AntSolver;
import org.antcp.parallel.Result;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.OptionalTask;
import org.chocosolver.solver.variables.Task;
import org.chocosolver.util.tools.ArrayUtils;

/** Schedules eight jobs of three steps on four machines, so that the jobs are as little late as possible. */
public final class Workshop {
    private static final int JOBS = 8;
    private static final int STEPS = 3;
    private static final int TASKS = JOBS * STEPS;
    private static final int MACHINES = 4;
    private static final int HORIZON = 10 * TASKS;

    private Workshop() {}

    public static void main(String[] args) {
        Random random = new Random(1);
        int[][] hours = hours(random);
        int[] due = random.ints(JOBS, 12, 30).toArray();

        Problem problem = Problem.of(model -> {
            IntVar[] machine = model.intVarArray("machine", TASKS, 0, MACHINES - 1);
            IntVar[] start = model.intVarArray("start", TASKS, 0, HORIZON);
            IntVar[] end = model.intVarArray("end", TASKS, 0, HORIZON);
            for (int t = 0; t < TASKS; t++) {
                IntVar length = model.element("length" + t, hours[t], machine[t], 0);
                model.arithm(length, ">", 0).post();
                model.arithm(start[t], "+", length, "=", end[t]).post();
                if (t % STEPS > 0) {
                    model.arithm(end[t - 1], "<=", start[t]).post();
                }
            }

            for (int m = 0; m < MACHINES; m++) {
                List<Task> queue = new ArrayList<>();
                for (int t = 0; t < TASKS; t++) {
                    if (hours[t][m] > 0) {
                        BoolVar here = model.arithm(machine[t], "=", m).reify();
                        queue.add(new OptionalTask(start[t], hours[t][m], end[t], here));
                    }
                }
                IntVar[] heights = model.intVarArray(queue.size(), 1, 1);
                model.cumulative(queue.toArray(Task[]::new), heights, model.intVar(1))
                        .post();
            }

            IntVar[] late = new IntVar[JOBS];
            Arrays.setAll(
                    late, j -> end[STEPS * j + STEPS - 1].sub(due[j]).max(0).intVar());
            model.setObjective(Model.MINIMIZE, model.sum("late", late));
            return ArrayUtils.append(machine, start);
        });
        Result result =
                AntSolver.builder().timeLimit(Duration.ofSeconds(2)).build().solve(problem);

        System.out.println(result.status() + ", " + result.value("late") + " hours late in all");
        for (int m = 0; m < MACHINES; m++) {
            System.out.println("machine " + m + ": " + queue(result, m));
        }
    }

    /** Two machines can do each task, in 2 to 9 hours. The others have a 0. */
    private static int[][] hours(Random random) {
        int[][] hours = new int[TASKS][MACHINES];
        for (int[] row : hours) {
            for (int m : random.ints(0, MACHINES).distinct().limit(2).toArray()) {
                row[m] = 2 + random.nextInt(8);
            }
        }
        return hours;
    }

    /** Lists a machine's tasks in their order. "B3 10-14" is the third step of job B, from hour 10 to hour 14. */
    private static String queue(Result result, int machine) {
        return IntStream.range(0, TASKS)
                .filter(t -> result.value("machine[" + t + "]") == machine)
                .boxed()
                .sorted(Comparator.comparingInt(t -> result.value("start[" + t + "]")))
                .map(t -> "%c%d %d-%d"
                        .formatted(
                                'A' + t / STEPS,
                                1 + t % STEPS,
                                result.value("start[" + t + "]"),
                                result.value("end[" + t + "]")))
                .collect(Collectors.joining(", "));
    }
}
