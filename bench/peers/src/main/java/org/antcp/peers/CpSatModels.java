package org.antcp.peers;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antcp.bench.suite.Facts;
import org.antcp.carseq.Instance;

/** Each problem as CP-SAT likes it: Booleans, cliques, arcs and intervals. A method returns the decision variables. */
record CpSatModels(CpModel model) {
    LinearArgument[] of(Facts facts) {
        if (facts instanceof Facts.QuadraticAssignment own) {
            return assignment(own);
        } else if (facts instanceof Facts.Tour own) {
            return tour(own.distance());
        } else if (facts instanceof Facts.Knapsack own) {
            return knapsack(own);
        } else if (facts instanceof Facts.Colouring own) {
            return colouring(own);
        } else if (facts instanceof Facts.Bins own) {
            return bins(own);
        } else if (facts instanceof Facts.Schedule own) {
            return schedule(own);
        } else if (facts instanceof Facts.FlexibleShop own) {
            return CpSatShop.shortest(model, own);
        } else if (facts instanceof Facts.TardyShop own) {
            return CpSatShop.withSetUps(model, own);
        } else if (facts instanceof Facts.Conflicts own) {
            return conflicts(own);
        } else if (facts instanceof Facts.MagicSquare own) {
            return magicSquare(own);
        }
        return quasigroup(((Facts.Quasigroup) facts).given());
    }

    private BoolVar[] booleans(int count) {
        return Stream.generate(() -> model.newBoolVar("")).limit(count).toArray(BoolVar[]::new);
    }

    private IntVar[] integers(int count, int low, int high) {
        return Stream.generate(() -> model.newIntVar(low, high, ""))
                .limit(count)
                .toArray(IntVar[]::new);
    }

    /** Returns rows of Booleans, of each of which one is true. */
    private BoolVar[][] choices(int rows, int values) {
        BoolVar[][] all = Stream.generate(() -> booleans(values)).limit(rows).toArray(BoolVar[][]::new);
        Arrays.stream(all).forEach(model::addExactlyOne);
        return all;
    }

    private static LinearArgument[] chosen(BoolVar[][] choices, int first) {
        return Arrays.stream(choices)
                .map(row -> dot(row, IntStream.range(first, first + row.length).toArray()))
                .toArray(LinearArgument[]::new);
    }

    private static BoolVar[] column(BoolVar[][] rows, int column) {
        return Arrays.stream(rows).map(row -> row[column]).toArray(BoolVar[]::new);
    }

    private static LinearExpr dot(LinearArgument[] terms, int[] factors) {
        return LinearExpr.weightedSum(
                terms, Arrays.stream(factors).asLongStream().toArray());
    }

    LinearArgument[] cars(Instance instance) {
        int n = instance.cars();
        BoolVar[][] is = choices(n, instance.classes().size());
        for (int c = 0; c < instance.classes().size(); c++) {
            model.addEquality(
                    LinearExpr.sum(column(is, c)), instance.classes().get(c).demand());
        }
        for (int option = 0; option < instance.ratios().size(); option++) {
            OptionCountBounds counts = new OptionCountBounds(instance, option);
            BoolVar[] has = booleans(n);
            IntVar[] before = new IntVar[n + 1];
            Arrays.setAll(before, i -> model.newIntVar(counts.least(i), counts.most(i), ""));
            for (int i = 0; i < n; i++) {
                model.addEquality(has[i], dot(is[i], counts.flags()));
                model.addEquality(before[i + 1], LinearExpr.sum(new IntVar[] {before[i], has[i]}));
            }
            for (int i = 0; i + counts.q() <= n; i++) {
                model.addLessOrEqual(LinearExpr.sum(Arrays.copyOfRange(has, i, i + counts.q())), counts.p());
                model.addLessOrEqual(before[i + counts.q()], LinearExpr.affine(before[i], 1, counts.p()));
            }
        }
        return chosen(is, 0);
    }

    /** Given one end's site, a flow's distance is linear in the other's choice: n rows instead of n² Booleans. */
    private LinearArgument[] assignment(Facts.QuadraticAssignment facts) {
        int n = facts.distance().length;
        BoolVar[][] at = choices(n, n);
        IntStream.range(0, n).forEach(site -> model.addExactlyOne(column(at, site)));
        IntVar[][] distanceTo = new IntVar[n][];
        for (int facility = 0; facility < n; facility++) {
            distanceTo[facility] = integers(n, 0, 142);
            for (int site = 0; site < n; site++) {
                model.addEquality(distanceTo[facility][site], dot(at[facility], facts.distance()[site]));
            }
        }
        LinearExprBuilder cost = LinearExpr.newBuilder();
        for (int[] flow : facts.flows()) {
            IntVar apart = model.newIntVar(0, 142, "");
            IntStream.range(0, n)
                    .forEach(site ->
                            model.addEquality(apart, distanceTo[flow[1]][site]).onlyEnforceIf(at[flow[0]][site]));
            cost.addTerm(apart, flow[2]);
        }
        model.minimize(cost);
        return chosen(at, 0);
    }

    private LinearArgument[] tour(int[][] distance) {
        int n = distance.length;
        BoolVar[][] arc = choices(n, n);
        CircuitConstraint circuit = model.addCircuit();
        LinearExprBuilder length = LinearExpr.newBuilder();
        for (int from = 0; from < n; from++) {
            model.addEquality(arc[from][from], 0);
            length.add(dot(arc[from], distance[from]));
            for (int to = 0; to < n; to++) {
                if (to != from) {
                    circuit.addArc(from, to, arc[from][to]);
                }
            }
        }
        model.minimize(length);
        return chosen(arc, 0);
    }

    private LinearArgument[] knapsack(Facts.Knapsack facts) {
        BoolVar[] taken = booleans(facts.loss().length);
        Arrays.stream(facts.weight())
                .forEach(row ->
                        model.addLessOrEqual(dot(taken, row), Arrays.stream(row).sum() / 4));
        model.minimize(dot(taken, facts.loss()));
        return taken;
    }

    /** The edges are covered by cliques, grown greedily. */
    private LinearArgument[] colouring(Facts.Colouring facts) {
        int n = facts.edge().length;
        BoolVar[][] has = choices(n, facts.colours());
        boolean[][] covered = new boolean[n][n];
        for (int edge = 0; edge < n * n; edge++) {
            int i = edge / n;
            int j = edge % n;
            if (j >= i || facts.edge()[i][j] == 0 || covered[i][j]) {
                continue;
            }
            List<Integer> clique = new ArrayList<>(List.of(i, j));
            for (int step = 1; step < n; step++) {
                int k = (j + step) % n;
                if (clique.stream().allMatch(v -> v != k && facts.edge()[Math.max(v, k)][Math.min(v, k)] == 1)) {
                    clique.add(k);
                }
            }
            clique.forEach(v -> clique.forEach(w -> covered[v][w] = true));
            IntStream.range(0, facts.colours())
                    .forEach(c -> model.addAtMostOne(
                            clique.stream().map(v -> has[v][c]).toArray(Literal[]::new)));
        }
        model.minimize(LinearExpr.sum(chosen(has, 1)));
        return chosen(has, 1);
    }

    /** Bins are used in order, and the items that no two of fit in one bin get the first ones. */
    private LinearArgument[] bins(Facts.Bins facts) {
        BoolVar[][] in = choices(facts.size().length, facts.bins());
        BoolVar[] used = booleans(facts.bins());
        for (int bin = 0; bin < used.length; bin++) {
            model.addLessOrEqual(dot(column(in, bin), facts.size()), LinearExpr.term(used[bin], facts.capacity()));
            model.addImplication(used[bin], used[Math.max(0, bin - 1)]);
            model.addBoolOr(Stream.concat(Stream.of(used[bin].not()), Arrays.stream(column(in, bin)))
                    .toArray(Literal[]::new));
            if (2 * facts.size()[bin] > facts.capacity()) {
                model.addEquality(in[bin][bin], 1);
            }
        }
        model.minimize(LinearExpr.sum(used));
        return chosen(in, 1);
    }

    private LinearArgument[] schedule(Facts.Schedule facts) {
        int n = facts.duration().length;
        int horizon = Arrays.stream(facts.duration()).sum();
        IntVar[] start = integers(n, 0, horizon);
        IntervalVar[] task = new IntervalVar[n];
        Arrays.setAll(task, i -> model.newFixedSizeIntervalVar(start[i], facts.duration()[i], ""));
        for (int i = 0; i < n; i++) {
            for (int before : facts.predecessors()[i]) {
                model.addLessOrEqual(task[before].getEndExpr(), start[i]);
            }
        }
        for (int[] row : facts.demand()) {
            int[] users = IntStream.range(0, n).filter(i -> row[i] > 0).toArray();
            if (facts.capacity() == 1) {
                model.addNoOverlap(Arrays.stream(users).mapToObj(i -> task[i]).toList());
            } else {
                CumulativeConstraint resource = model.addCumulative(facts.capacity());
                Arrays.stream(users).forEach(i -> resource.addDemand(task[i], row[i]));
            }
        }
        IntVar makespan = model.newIntVar(0, horizon, "");
        model.addMaxEquality(
                makespan, Arrays.stream(task).map(IntervalVar::getEndExpr).toList());
        model.minimize(makespan);
        return start;
    }

    /** Support clauses, on which unit propagation is arc consistency. */
    private LinearArgument[] conflicts(Facts.Conflicts facts) {
        BoolVar[][] is = choices(facts.variables(), facts.values());
        for (int c = 0; c < facts.scopes().size(); c++) {
            int[] scope = facts.scopes().get(c);
            for (int side = 0; side < 2; side++) {
                for (int value = 0; value < facts.values(); value++) {
                    Literal[] clause = Arrays.copyOf(is[scope[1 - side]], facts.values() + 1, Literal[].class);
                    clause[facts.values()] = is[scope[side]][value].not();
                    for (int[] pair : facts.forbidden().get(c)) {
                        if (pair[side] == value) {
                            clause[pair[1 - side]] = model.falseLiteral();
                        }
                    }
                    model.addBoolOr(clause);
                }
            }
        }
        return chosen(is, 0);
    }

    private LinearArgument[] magicSquare(Facts.MagicSquare facts) {
        int cells = facts.side() * facts.side();
        IntVar[] cell = integers(cells, 1, cells);
        model.addAllDifferent(cell);
        model.addEquality(cell[1], facts.given());
        for (int[] line : facts.lines()) {
            model.addEquality(
                    LinearExpr.sum(Arrays.stream(line).mapToObj(i -> cell[i]).toArray(IntVar[]::new)),
                    facts.side() * (cells + 1L) / 2);
        }
        return cell;
    }

    /** Each symbol stands once in each cell, row and column. */
    private LinearArgument[] quasigroup(int[][] given) {
        int n = given.length;
        BoolVar[][] is = choices(n * n, n);
        for (int line = 0; line < n; line++) {
            int own = line;
            BoolVar[][] inRow = Arrays.copyOfRange(is, line * n, line * n + n);
            BoolVar[][] inColumn =
                    IntStream.range(0, n).mapToObj(row -> is[row * n + own]).toArray(BoolVar[][]::new);
            for (int k = 0; k < n; k++) {
                model.addExactlyOne(column(inRow, k));
                model.addExactlyOne(column(inColumn, k));
                if (given[line][k] >= 0) {
                    model.addEquality(inRow[k][given[line][k]], 1);
                }
            }
        }
        return chosen(
                IntStream.range(0, n * n)
                        .filter(i -> given[i / n][i % n] < 0)
                        .mapToObj(i -> is[i])
                        .toArray(BoolVar[][]::new),
                0);
    }
}
