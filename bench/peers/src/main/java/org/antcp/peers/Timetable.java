package org.antcp.peers;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.util.Domain;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antcp.bench.classics.Data;
import org.antcp.bench.suite.Facts;

/**
 * A job shop, a flexible shop or a project, whose makespan is to be short. An answer has the start of each task and then, if there
 * is a choice, a 0 or 1 for each option.
 *
 * @param links pairs of tasks, of which the first ends before the second starts
 */
@SuppressWarnings("ArrayRecordComponent")
record Timetable(int tasks, List<Option> options, List<int[]> links, int[] capacity) {
    /** A way to do a task, and what it uses of each resource. */
    record Option(int task, int time, int[] use) {}

    static Timetable jobShop(Data data) {
        int steps = data.number("machines");
        int[][] time = data.rows("time");
        int[][] machine = data.rows("machine");
        int[] all = IntStream.range(0, time.length * steps).toArray();
        return shop(
                Arrays.stream(all).map(t -> t / steps).toArray(),
                Arrays.stream(all).map(t -> t + 1).toArray(),
                Arrays.stream(all).map(t -> machine[t / steps][t % steps]).toArray(),
                Arrays.stream(all).map(t -> time[t / steps][t % steps]).toArray());
    }

    static Timetable flexibleShop(Data data) {
        return shop(data.list("job"), data.list("task"), data.list("machine"), data.list("time"));
    }

    private static Timetable shop(int[] job, int[] task, int[] machine, int[] time) {
        int machines = Arrays.stream(machine).max().orElseThrow();
        return new Timetable(
                job.length,
                IntStream.range(0, task.length)
                        .mapToObj(o -> new Option(
                                task[o] - 1,
                                time[o],
                                IntStream.rangeClosed(1, machines)
                                        .map(m -> m == machine[o] ? 1 : 0)
                                        .toArray()))
                        .toList(),
                IntStream.range(1, job.length)
                        .filter(t -> job[t - 1] == job[t])
                        .mapToObj(t -> new int[] {t - 1, t})
                        .toList(),
                IntStream.generate(() -> 1).limit(machines).toArray());
    }

    static Timetable project(Data data) {
        int[] time = data.list("time");
        int[][] use = data.rows("use");
        return new Timetable(
                time.length,
                IntStream.range(0, time.length)
                        .mapToObj(t -> new Option(t, time[t], use[t]))
                        .toList(),
                Arrays.stream(data.rows("before"))
                        .map(link -> new int[] {link[0] - 1, link[1] - 1})
                        .toList(),
                data.list("capacity"));
    }

    /** Checks an answer at the start of each task. */
    double cost(int[] values) {
        List<Option> taken = IntStream.range(0, options.size())
                .filter(o -> options.size() == tasks || values[tasks + o] == 1)
                .mapToObj(options::get)
                .toList();
        int[] end = new int[tasks];
        taken.forEach(one -> end[one.task()] = values[one.task()] + one.time());
        boolean kept = taken.size() == tasks
                && taken.stream().map(Option::task).distinct().count() == tasks
                && links.stream().allMatch(link -> end[link[0]] <= values[link[1]]);
        for (int now : Arrays.copyOf(values, tasks)) {
            List<Option> running = taken.stream()
                    .filter(one -> values[one.task()] <= now && now < end[one.task()])
                    .toList();
            kept &= now >= 0
                    && IntStream.range(0, capacity.length)
                            .allMatch(r -> running.stream()
                                            .mapToInt(one -> one.use()[r])
                                            .sum()
                                    <= capacity[r]);
        }
        return kept ? Arrays.stream(end).max().orElseThrow() : Facts.BROKEN;
    }

    /** States it for CP-SAT: an interval for each task, and an optional one for each option. */
    LinearArgument[] state(CpModel model) {
        int horizon = IntStream.range(0, tasks)
                .map(t -> optionsOf(t).map(o -> options.get(o).time()).max().orElseThrow())
                .sum();
        IntVar[] start = Stream.generate(() -> model.newIntVar(0, horizon, ""))
                .limit(tasks)
                .toArray(IntVar[]::new);
        LinearArgument[] end = new LinearArgument[tasks];
        LinearArgument[] chosen = new LinearArgument[options.size()];
        IntervalVar[] intervals = new IntervalVar[options.size()];
        for (int t = 0; t < tasks; t++) {
            int[] own = optionsOf(t).toArray();
            long[] times =
                    Arrays.stream(own).mapToLong(o -> options.get(o).time()).toArray();
            if (own.length == 1) {
                chosen[own[0]] = LinearExpr.constant(1);
                intervals[own[0]] = model.newFixedSizeIntervalVar(start[t], times[0], "");
                end[t] = intervals[own[0]].getEndExpr();
                continue;
            }
            BoolVar[] on = Stream.generate(() -> model.newBoolVar(""))
                    .limit(own.length)
                    .toArray(BoolVar[]::new);
            IntVar length = model.newIntVarFromDomain(Domain.fromValues(times), "");
            end[t] = model.newIntVar(0, horizon, "");
            model.newIntervalVar(start[t], length, end[t], "");
            model.addExactlyOne(on);
            model.addEquality(length, LinearExpr.weightedSum(on, times));
            for (int i = 0; i < own.length; i++) {
                chosen[own[i]] = on[i];
                intervals[own[i]] = model.newOptionalFixedSizeIntervalVar(start[t], times[i], on[i], "");
            }
        }
        links.forEach(link -> model.addLessOrEqual(end[link[0]], start[link[1]]));
        IntStream.range(0, capacity.length).forEach(resource -> share(model, resource, intervals));
        IntVar makespan = model.newIntVar(0, horizon, "");
        model.addMaxEquality(makespan, end);
        model.minimize(makespan);
        return Stream.concat(Arrays.stream(start), Arrays.stream(chosen)).toArray(LinearArgument[]::new);
    }

    private IntStream optionsOf(int task) {
        return IntStream.range(0, options.size()).filter(o -> options.get(o).task() == task);
    }

    private void share(CpModel model, int resource, IntervalVar[] intervals) {
        IntStream users =
                IntStream.range(0, options.size()).filter(o -> options.get(o).use()[resource] > 0);
        if (capacity[resource] == 1) {
            model.addNoOverlap(users.mapToObj(o -> intervals[o]).toList());
        } else {
            CumulativeConstraint cumulative = model.addCumulative(capacity[resource]);
            users.forEach(o -> cumulative.addDemand(intervals[o], options.get(o).use()[resource]));
        }
    }
}
