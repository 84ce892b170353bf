package org.antcp.bench.suite;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Task;
import org.chocosolver.util.tools.ArrayUtils;

/** Models that give tasks their start times, for the shortest makespan. */
final class Schedules {
    private static final int RESOURCES = 4;
    private static final int CAPACITY = 22;

    private Schedules() {}

    static Case jobShop(int jobs, int machines, long seed) {
        Random random = new Random(seed);
        int[][] duration = Draw.matrix(jobs, machines, 1, 99, random);
        int[][] route = Stream.generate(() -> Draw.permutation(machines, random))
                .limit(jobs)
                .toArray(int[][]::new);
        int horizon = Draw.total(duration);
        int[][] previous = new int[jobs * machines][];
        int[][] onMachines = new int[machines][jobs * machines];
        for (int task = 0; task < previous.length; task++) {
            previous[task] = task % machines == 0 ? new int[0] : new int[] {task - 1};
            onMachines[route[task / machines][task % machines]][task] = 1;
        }
        Facts facts = new Facts.Schedule(ArrayUtils.flatten(duration), previous, onMachines, 1);
        return new Case("jobshop-" + jobs + "x" + machines, true, facts, model -> {
            IntVar[][] start = model.intVarMatrix("start", jobs, machines, 0, horizon, true);
            IntVar makespan = model.intVar("makespan", 0, horizon, true);
            Task[][] onMachine = new Task[machines][jobs];
            for (int job = 0; job < jobs; job++) {
                for (int step = 0; step < machines; step++) {
                    onMachine[route[job][step]][job] = new Task(start[job][step], duration[job][step]);
                    IntVar following = step + 1 < machines ? start[job][step + 1] : makespan;
                    model.arithm(following, "-", start[job][step], ">=", duration[job][step])
                            .post();
                }
            }
            for (Task[] tasks : onMachine) {
                model.cumulative(tasks, model.intVarArray(jobs, 1, 1), model.intVar(1))
                        .post();
            }
            model.setObjective(Model.MINIMIZE, makespan);
            return ArrayUtils.flatten(start);
        });
    }

    /** Resource-constrained project scheduling: four renewable resources, and up to two predecessors a task. */
    static Case project(int n, long seed) {
        Random random = new Random(seed);
        int[] duration = random.ints(n, 1, 21).toArray();
        int[][] demand = Draw.matrix(RESOURCES, n, 0, 10, random);
        int[][] predecessors = new int[n][];
        Arrays.setAll(
                predecessors,
                i -> i < 3 ? new int[0] : random.ints(random.nextInt(3), 0, i).toArray());
        int horizon = Arrays.stream(duration).sum();
        return new Case("project-" + n, true, new Facts.Schedule(duration, predecessors, demand, CAPACITY), model -> {
            IntVar[] start = model.intVarArray("start", n, 0, horizon, true);
            IntVar makespan = model.intVar("makespan", 0, horizon, true);
            Task[] tasks = new Task[n];
            for (int i = 0; i < n; i++) {
                tasks[i] = new Task(start[i], duration[i]);
                model.arithm(makespan, "-", start[i], ">=", duration[i]).post();
                for (int before : predecessors[i]) {
                    model.arithm(start[i], "-", start[before], ">=", duration[before])
                            .post();
                }
            }
            for (int[] row : demand) {
                IntVar[] heights = Arrays.stream(row).mapToObj(model::intVar).toArray(IntVar[]::new);
                model.cumulative(tasks, heights, model.intVar(CAPACITY)).post();
            }
            model.setObjective(Model.MINIMIZE, makespan);
            return start;
        });
    }

    /** Unrelated tasks on one resource. The makespan is the maximum of their ends, or else only a variable above them. */
    static Case oneResource(int n, boolean asMaximum, long seed) {
        Random random = new Random(seed);
        int[] duration = random.ints(n, 1, 21).toArray();
        int[] demand = random.ints(n, 1, 11).toArray();
        int horizon = Arrays.stream(duration).sum();
        Facts facts = new Facts.Schedule(duration, new int[n][0], new int[][] {demand}, CAPACITY);
        return new Case("tasks-" + n + (asMaximum ? "-max" : "-above"), true, facts, model -> {
            IntVar[] start = model.intVarArray("start", n, 0, horizon, true);
            Task[] tasks = new Task[n];
            Arrays.setAll(tasks, i -> new Task(start[i], duration[i]));
            IntVar[] heights = Arrays.stream(demand).mapToObj(model::intVar).toArray(IntVar[]::new);
            model.cumulative(tasks, heights, model.intVar(CAPACITY)).post();
            IntVar[] ends = Arrays.stream(tasks).map(Task::getEnd).toArray(IntVar[]::new);
            IntVar makespan = model.intVar("makespan", 0, horizon, true);
            if (asMaximum) {
                model.max(makespan, ends).post();
            } else {
                Arrays.stream(ends)
                        .forEach(end -> model.arithm(end, "<=", makespan).post());
            }
            model.setObjective(Model.MINIMIZE, makespan);
            return start;
        });
    }
}
