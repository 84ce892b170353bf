package org.antcp.bench.suite;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Task;
import org.chocosolver.util.tools.ArrayUtils;

/** Job shops in which each task has a choice of three machines. */
final class FlexibleShops {
    private static final int CHOICES = 3;
    private static final int FAMILIES = 5;

    private FlexibleShops() {}

    @SuppressWarnings("ArrayRecordComponent")
    private record Tasks(IntVar[] machine, IntVar[] start, IntVar[] end) {
        IntVar[] decisions() {
            return ArrayUtils.append(machine, start);
        }
    }

    static Case shortest(int jobs, int steps, int machines, long seed) {
        Facts.FlexibleShop shop = draw(jobs, steps, machines, new Random(seed));
        return new Case("flexible-" + jobs + "x" + steps, true, shop, model -> {
            Tasks tasks = state(model, shop, shop.horizon(0));
            model.setObjective(Model.MINIMIZE, model.max("makespan", tasks.end()));
            return tasks.decisions();
        });
    }

    /** A job is due after one to two times the least that it can take, so some must be late. */
    static Case withSetUps(int jobs, int steps, int machines, long seed) {
        Random random = new Random(seed);
        Facts.FlexibleShop shop = draw(jobs, steps, machines, random);
        int[] family = random.ints(shop.time().length, 0, FAMILIES).toArray();
        int[][] change = Draw.matrix(FAMILIES, FAMILIES, 8, 16, random);
        IntStream.range(0, FAMILIES).forEach(same -> change[same][same] = 0);
        int[] due = new int[jobs];
        Arrays.setAll(due, job -> leastTime(shop, job) * (100 + random.nextInt(101)) / 100);
        int[] weight = random.ints(jobs, 1, 5).toArray();
        Facts.TardyShop facts = new Facts.TardyShop(shop, family, change, due, weight);
        return new Case("setups-" + jobs + "x" + steps, true, facts, model -> {
            Tasks tasks = state(model, shop, facts.horizon());
            keepApart(model, facts, tasks);
            IntVar[] late = new IntVar[jobs];
            Arrays.setAll(
                    late,
                    job -> tasks.end()[shop.lastOf(job)].sub(due[job]).max(0).intVar());
            IntVar cost = model.intVar(
                    "cost", 0, facts.horizon() * Arrays.stream(weight).sum(), true);
            model.scalar(late, weight, "=", cost).post();
            model.setObjective(Model.MINIMIZE, cost);
            return tasks.decisions();
        });
    }

    private static Facts.FlexibleShop draw(int jobs, int steps, int machines, Random random) {
        int[][] time = new int[jobs * steps][machines];
        for (int[] row : time) {
            Arrays.stream(Draw.permutation(machines, random), 0, CHOICES)
                    .forEach(machine -> row[machine] = 10 + random.nextInt(41));
        }
        return new Facts.FlexibleShop(time, steps);
    }

    private static int leastTime(Facts.FlexibleShop shop, int job) {
        return Arrays.stream(shop.time(), job * shop.steps(), (job + 1) * shop.steps())
                .mapToInt(
                        row -> Arrays.stream(row).filter(time -> time > 0).min().orElseThrow())
                .sum();
    }

    /** A task has height 1 on the machine that it runs on, and 0 on the others. */
    private static Tasks state(Model model, Facts.FlexibleShop shop, int horizon) {
        int[][] time = shop.time();
        IntVar[] machine = new IntVar[time.length];
        IntVar[] start = model.intVarArray("start", time.length, 0, horizon, true);
        IntVar[] end = model.intVarArray("end", time.length, 0, horizon, true);
        for (int t = 0; t < time.length; t++) {
            machine[t] = model.intVar("machine" + t, shop.machinesOf(t));
            model.arithm(start[t], "+", model.element("length" + t, time[t], machine[t], 0), "=", end[t])
                    .post();
            if (t % shop.steps() > 0) {
                model.arithm(end[t - 1], "<=", start[t]).post();
            }
        }
        for (int m = 0; m < time[0].length; m++) {
            int[] able = shop.tasksOf(m);
            Task[] tasks = new Task[able.length];
            IntVar[] chosen = new IntVar[able.length];
            for (int i = 0; i < able.length; i++) {
                tasks[i] = new Task(start[able[i]], time[able[i]][m]);
                chosen[i] = model.arithm(machine[able[i]], "=", m).reify();
            }
            model.cumulative(tasks, chosen, model.intVar(1)).post();
        }
        return new Tasks(machine, start, end);
    }

    /** No set-up is longer than two others, so what holds for neighbours on a machine holds for every pair. */
    private static void keepApart(Model model, Facts.TardyShop facts, Tasks tasks) {
        int[][] time = facts.shop().time();
        for (int i = 0; i < time.length; i++) {
            for (int j = 0; j < i; j++) {
                int[] other = time[j];
                if (Arrays.stream(facts.shop().machinesOf(i)).anyMatch(m -> other[m] > 0)) {
                    model.or(
                                    model.arithm(tasks.machine()[i], "!=", tasks.machine()[j]),
                                    model.arithm(tasks.start()[j], "-", tasks.end()[i], ">=", facts.setUp(i, j)),
                                    model.arithm(tasks.start()[i], "-", tasks.end()[j], ">=", facts.setUp(j, i)))
                            .post();
                }
            }
        }
    }
}
