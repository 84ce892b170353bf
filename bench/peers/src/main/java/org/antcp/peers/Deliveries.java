package org.antcp.peers;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.MultipleCircuitConstraint;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.antcp.bench.classics.Data;
import org.antcp.bench.suite.Facts;

/** Vehicle routes, with or without time windows. An answer begins with the stop before each customer, where n or more is the depot. */
final class Deliveries {
    private final int n;
    private final int vehicles;
    private final int capacity;
    private final int[] demand;
    private final int[][] distance;
    private final boolean timed;
    private final int horizon;
    private final int[] opens;
    private final int[] closes;
    private final int[] service;

    Deliveries(Data data) {
        n = data.number("n");
        vehicles = data.number("vehicles");
        capacity = data.number("capacity");
        demand = data.list("demand");
        distance = data.rows("distance");
        timed = data.json().has("horizon");
        horizon = timed ? data.number("horizon") : Integer.MAX_VALUE;
        opens = timed ? data.list("opens") : new int[n];
        closes = timed
                ? data.list("closes")
                : IntStream.generate(() -> horizon).limit(n).toArray();
        service = timed ? data.list("service") : new int[n];
    }

    /** Checks an answer by driving each route. */
    double cost(int[] previous) {
        int[] next = IntStream.generate(() -> n).limit(n).toArray();
        IntStream.range(0, n).filter(i -> previous[i] < n).forEach(i -> next[previous[i]] = i);
        int[] firsts = IntStream.range(0, n).filter(i -> previous[i] >= n).toArray();
        boolean kept = firsts.length <= vehicles;
        int served = 0;
        double length = 0;
        for (int first : firsts) {
            int at = n;
            int load = 0;
            int time = 0;
            for (int to = first; to < n; at = to, to = next[to]) {
                length += distance[at][to];
                time = Math.max(opens[to], time + distance[at][to]);
                kept &= time <= closes[to];
                time += service[to];
                load += demand[to];
                served++;
            }
            length += distance[at][n];
            kept &= load <= capacity && time + distance[at][n] <= horizon;
        }
        return kept && served == n ? length : Facts.BROKEN;
    }

    /** States it for CP-SAT: its constraint for routes, on the arcs that loads and windows allow. */
    LinearArgument[] state(CpModel model) {
        IntVar[] load = new IntVar[n];
        IntVar[] begins = new IntVar[timed ? n : 0];
        Arrays.setAll(load, i -> model.newIntVar(demand[i], capacity, ""));
        Arrays.setAll(begins, i -> model.newIntVar(Math.max(opens[i], distance[n][i]), closes[i], ""));
        MultipleCircuitConstraint routes = model.addMultipleCircuit();
        LinearExprBuilder[] previous = new LinearExprBuilder[n + 1];
        Arrays.setAll(previous, i -> LinearExpr.newBuilder());
        LinearExprBuilder length = LinearExpr.newBuilder();
        LinearExprBuilder used = LinearExpr.newBuilder();
        for (int pair = 0; pair < (n + 1) * (n + 1); pair++) {
            int from = pair / (n + 1);
            int to = pair % (n + 1);
            boolean between = from < n && to < n;
            if (from == to
                    || (between
                            && (demand[from] + demand[to] > capacity
                                    || opens[from] + service[from] + distance[from][to] > closes[to]))) {
                continue;
            }
            BoolVar arc = model.newBoolVar("");
            // Its depot is node 0.
            routes.addArc((from + 1) % (n + 1), (to + 1) % (n + 1), arc);
            previous[to].addTerm(arc, from);
            length.addTerm(arc, distance[from][to]);
            if (from == n) {
                used.add(arc);
            } else if (between) {
                model.addLessOrEqual(LinearExpr.affine(load[from], 1, demand[to]), load[to])
                        .onlyEnforceIf(arc);
            }
            if (timed && from < n) {
                model.addLessOrEqual(
                                LinearExpr.affine(begins[from], 1, service[from] + distance[from][to]),
                                between ? begins[to] : LinearExpr.constant(horizon))
                        .onlyEnforceIf(arc);
            }
        }
        model.addLinearConstraint(used, (Arrays.stream(demand).sum() + capacity - 1) / capacity, vehicles);
        model.minimize(length);
        return Arrays.copyOf(previous, n, LinearArgument[].class);
    }
}
