package org.antcp.bench.classics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.tools.ArrayUtils;

/** Second ways to state some of the problems, which show how much an answer depends on the way that a model is written. */
final class Restated {
    private Restated() {}

    /** The decisions are the city at each position. */
    static IntVar[] tour(Model model, Data data) {
        int[][] distance = data.rows("distance");
        int n = distance.length;
        int[] cells = Data.cells(distance);
        IntVar[] city = model.intVarArray("city", n, 0, n - 1);
        model.allDifferent(city).post();
        IntVar[] legs = new IntVar[n];
        for (int k = 0; k < n; k++) {
            IntVar cell = model.intVar("cell" + k, 0, n * n - 1, true);
            model.scalar(new IntVar[] {city[k], city[(k + 1) % n]}, new int[] {n, 1}, "=", cell)
                    .post();
            legs[k] = model.element("leg" + k, cells, cell, 0);
        }
        model.setObjective(Model.MINIMIZE, model.sum("length", legs));
        return city;
    }

    static IntVar[] routing(Model model, Data data) {
        IntVar[] next = stops(model, data);
        routes(model, data, next);
        return next;
    }

    /** The service at the next stop begins no sooner than the vehicle can be there. */
    static IntVar[] windows(Model model, Data data) {
        IntVar[] next = stops(model, data);
        IntVar[] legs = routes(model, data, next);
        int[] opens = data.list("opens");
        int[] closes = data.list("closes");
        int[] service = data.list("service");
        int horizon = data.number("horizon");
        IntVar[] begins = new IntVar[next.length];
        Arrays.setAll(
                begins,
                i -> i < opens.length
                        ? model.intVar("begins" + i, opens[i], closes[i])
                        : model.intVar("back" + i, 0, horizon));
        for (int i = 0; i < next.length; i++) {
            IntVar there = model.intVar(
                    "there" + i,
                    0,
                    Math.max(horizon, Arrays.stream(closes).max().orElseThrow()));
            model.element(there, begins, next[i], 0).post();
            (i < opens.length ? begins[i].add(service[i]).add(legs[i]) : legs[i])
                    .le(there)
                    .post();
        }
        return next;
    }

    private static IntVar[] stops(Model model, Data data) {
        int stops = data.number("n") + data.number("vehicles");
        return model.intVarArray("next", stops, 0, stops - 1);
    }

    /** Each stop has the load with which a vehicle arrives there, which is at least what the stop before hands on. */
    private static IntVar[] routes(Model model, Data data, IntVar[] next) {
        int[][] distance = data.rows("distance");
        int[] demand = data.list("demand");
        int capacity = data.number("capacity");
        model.circuit(next).post();
        IntVar[] load = model.intVarArray("load", next.length, 0, capacity);
        for (int i = 0; i < demand.length; i++) {
            IntVar after = model.intVar("after" + i, 0, capacity);
            model.element(after, load, next[i], 0).post();
            model.arithm(after, "-", load[i], ">=", demand[i]).post();
        }
        IntVar[] legs = new IntVar[next.length];
        Arrays.setAll(legs, i -> model.element("leg" + i, distance[i], next[i], 0));
        model.setObjective(Model.MINIMIZE, model.sum("length", legs));
        return legs;
    }

    /** The decisions are a matrix of zeros and ones. */
    static IntVar[] assignment(Model model, Data data) {
        int n = data.rows("flow").length;
        BoolVar[][] at = model.boolVarMatrix("at", n, n);
        IntVar[] place = model.intVarArray("place", n, 0, n - 1);
        for (int i = 0; i < n; i++) {
            model.sum(at[i], "=", 1).post();
            model.sum(ArrayUtils.getColumn(at, i), "=", 1).post();
            model.scalar(at[i], IntStream.range(0, n).toArray(), "=", place[i]).post();
        }
        Choices.minimiseFlows(model, data, place);
        return ArrayUtils.flatten(at);
    }

    /** Of two tasks on a machine one or the other comes first, and the makespan is a variable above every end. */
    static IntVar[] jobShop(Model model, Data data) {
        int[] machine = Data.cells(data.rows("machine"));
        int[] time = Data.cells(data.rows("time"));
        int machines = data.number("machines");
        int horizon = Arrays.stream(time).sum();
        IntVar[] start = model.intVarArray("start", time.length, 0, horizon);
        IntVar makespan = model.intVar("makespan", 0, horizon);
        for (int i = 0; i < time.length; i++) {
            model.arithm((i + 1) % machines == 0 ? makespan : start[i + 1], "-", start[i], ">=", time[i])
                    .post();
            for (int j = 0; j < i; j++) {
                if (machine[i] == machine[j]) {
                    model.or(
                                    model.arithm(start[j], "-", start[i], ">=", time[i]),
                                    model.arithm(start[i], "-", start[j], ">=", time[j]))
                            .post();
                }
            }
        }
        model.setObjective(Model.MINIMIZE, makespan);
        return start;
    }

    /** The decisions are the position of each job. */
    static IntVar[] flowShop(Model model, Data data) {
        IntVar[] job = Shops.flowShop(model, data);
        IntVar[] position = model.intVarArray("position", job.length, 0, job.length - 1);
        model.inverseChanneling(position, job).post();
        return position;
    }
}
