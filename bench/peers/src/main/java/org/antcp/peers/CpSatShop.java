package org.antcp.peers;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antcp.bench.suite.Facts;

/** A flexible shop for CP-SAT: an interval for each task, and an optional one for each machine that can do it. */
final class CpSatShop {
    private final CpModel model;
    private final Facts.FlexibleShop shop;
    private final int horizon;
    private final IntVar[] start;
    private final IntVar[] end;
    private final Literal[][] on;
    private final LinearArgument[] machine;

    private CpSatShop(CpModel model, Facts.FlexibleShop shop, int horizon) {
        this.model = model;
        this.shop = shop;
        this.horizon = horizon;
        int[][] time = shop.time();
        start = Stream.generate(this::newTime).limit(time.length).toArray(IntVar[]::new);
        end = Stream.generate(this::newTime).limit(time.length).toArray(IntVar[]::new);
        on = new Literal[time.length][time[0].length];
        machine = new LinearArgument[time.length];
        IntStream.range(0, time.length).forEach(this::addTask);
        IntStream.range(0, time[0].length).forEach(this::addMachine);
    }

    static LinearArgument[] shortest(CpModel model, Facts.FlexibleShop facts) {
        CpSatShop own = new CpSatShop(model, facts, facts.horizon(0));
        IntVar makespan = own.newTime();
        model.addMaxEquality(
                makespan,
                IntStream.range(0, facts.time().length / facts.steps())
                        .mapToObj(job -> own.end[facts.lastOf(job)])
                        .toList());
        model.minimize(makespan);
        return own.decisions();
    }

    static LinearArgument[] withSetUps(CpModel model, Facts.TardyShop facts) {
        CpSatShop own = new CpSatShop(model, facts.shop(), facts.horizon());
        own.keepApart(facts);
        LinearExprBuilder cost = LinearExpr.newBuilder();
        for (int job = 0; job < facts.due().length; job++) {
            IntVar late = own.newTime();
            model.addMaxEquality(
                    late,
                    List.of(
                            LinearExpr.constant(0),
                            LinearExpr.affine(own.end[facts.shop().lastOf(job)], 1, -facts.due()[job])));
            cost.addTerm(late, facts.weight()[job]);
        }
        model.minimize(cost);
        return own.decisions();
    }

    private IntVar newTime() {
        return model.newIntVar(0, horizon, "");
    }

    private LinearArgument[] decisions() {
        return Stream.concat(Arrays.stream(machine), Arrays.stream(start)).toArray(LinearArgument[]::new);
    }

    private void addTask(int task) {
        long[] time = Arrays.stream(shop.time()[task]).asLongStream().toArray();
        Arrays.setAll(on[task], m -> time[m] > 0 ? model.newBoolVar("") : model.falseLiteral());
        model.addExactlyOne(on[task]);
        machine[task] = LinearExpr.weightedSum(
                on[task], IntStream.range(0, time.length).asLongStream().toArray());
        IntVar length = model.newIntVarFromDomain(
                Domain.fromValues(Arrays.stream(time).filter(one -> one > 0).toArray()), "");
        model.addEquality(length, LinearExpr.weightedSum(on[task], time));
        model.newIntervalVar(start[task], length, end[task], "");
        if (task % shop.steps() > 0) {
            model.addLessOrEqual(end[task - 1], start[task]);
        }
    }

    private void addMachine(int m) {
        model.addNoOverlap(Arrays.stream(shop.tasksOf(m))
                .mapToObj(t -> model.newOptionalFixedSizeIntervalVar(start[t], shop.time()[t][m], on[t][m], ""))
                .toArray(IntervalVar[]::new));
    }

    /** No set-up is longer than two others, so pairs can stand in for a circuit on each machine, which is far slower to search. */
    private void keepApart(Facts.TardyShop facts) {
        for (int i = 0; i < start.length; i++) {
            for (int j = 0; j < i; j++) {
                int[] other = shop.time()[j];
                if (facts.setUp(i, j) + facts.setUp(j, i) > 0
                        && Arrays.stream(shop.machinesOf(i)).anyMatch(m -> other[m] > 0)) {
                    order(facts, j, i);
                }
            }
        }
    }

    /** Two tasks have an order if and only if they are on one machine. In one job, the lower number comes first. */
    private void order(Facts.TardyShop facts, int low, int high) {
        Literal forwards = follows(facts, low, high);
        Literal backwards =
                low / shop.steps() == high / shop.steps() ? model.falseLiteral() : follows(facts, high, low);
        model.addBoolOr(List.of(forwards.not(), backwards.not()));
        for (int m : shop.machinesOf(low)) {
            model.addBoolOr(List.of(on[low][m].not(), on[high][m].not(), forwards, backwards));
        }
    }

    private Literal follows(Facts.TardyShop facts, int first, int second) {
        BoolVar holds = model.newBoolVar("");
        model.addLessOrEqual(LinearExpr.affine(end[first], 1, facts.setUp(first, second)), start[second])
                .onlyEnforceIf(holds);
        for (int m = 0; m < on[first].length; m++) {
            model.addBoolOr(List.of(holds.not(), on[first][m].not(), on[second][m]));
            model.addBoolOr(List.of(holds.not(), on[second][m].not(), on[first][m]));
        }
        return holds;
    }
}
