package org.antcp.engine.recode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.antcp.engine.presolve.Form;
import org.antcp.engine.presolve.Presolved;
import org.antcp.engine.rule.AllDifferent;
import org.antcp.engine.rule.Circuit;
import org.antcp.engine.rule.ConstantLookup;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Linear;
import org.antcp.engine.rule.Lookup;
import org.antcp.engine.rule.Rule;
import org.antcp.engine.rule.Table;
import org.jspecify.annotations.Nullable;

/**
 * Makes a circuit of a permutation whose cost is that of each pair of neighbours, such as a tour stated by the city at each
 * position. A move then changes a few successors, where it changed every position in between. One more node stands for the two
 * ends of the permutation.
 */
final class Positions {
    private static final int SHORTEST = 4;
    private static final int LONGEST = 3_000;

    /** In place of the cost of neighbours that the model does not allow. */
    private static final int FORBIDDEN = Integer.MAX_VALUE;

    /** A term of the objective that is a function of one or two variables. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Leg(int term, long weight, int[] variables, IntBinaryOperator cost) {
        /** Returns the weighted cost if a variable has one value, and the other variable another. */
        int at(int variable, int own, int other) {
            int plain = variables[0] == variable ? cost.applyAsInt(own, other) : cost.applyAsInt(other, own);
            return plain == FORBIDDEN || Math.abs(weight * plain) > Domain.LIMIT ? FORBIDDEN : (int) weight * plain;
        }
    }

    private final Edit edit;
    private final Presolved model;
    private final Form objective;

    /** By their variables, in ascending order. */
    private final Map<List<Integer>, Leg> legs = new HashMap<>();

    private final IdentityHashMap<int[][], int[][]> sorted = new IdentityHashMap<>();

    private Positions(Edit edit, Form objective) {
        this.edit = edit;
        this.objective = objective;
        model = edit.model;
        for (int i = 0; i < objective.variables().length; i++) {
            Leg leg = leg(objective.variables()[i], objective.factors()[i]);
            if (leg != null) {
                legs.put(key(leg.variables), leg);
            }
        }
    }

    static void apply(Edit edit) {
        edit.structure.arrangements().stream()
                .findFirst()
                .filter(rule -> edit.model.flat().objectiveDigits().unit() == 1)
                .ifPresent(rule -> {
                    if (rule instanceof AllDifferent all && all.variables().length <= LONGEST) {
                        new Positions(edit, edit.structure.cost()).recode(all);
                    }
                });
    }

    private static List<Integer> key(int... variables) {
        return Arrays.stream(variables).sorted().boxed().toList();
    }

    private @Nullable Leg leg(int term, long weight) {
        Domain allowed = model.domain(term);
        Rule rule = edit.structure.definer(term);
        if (rule instanceof ConstantLookup lookup) {
            int variable = model.owner(lookup.index());
            Form index = edit.structure.definer(variable) instanceof Linear sum && sum.isEquation()
                    ? edit.structure.form(sum).solvedFor(variable)
                    : Form.of(Map.of(variable, 1L), 0);
            long[] factors = Arrays.copyOf(index.factors(), 2);
            return index.variables().length > 2 || index.variables().length == 0
                    ? null
                    : new Leg(term, weight, index.variables(), (a, b) -> {
                        long at = factors[0] * a + factors[1] * b + index.constant() - lookup.first();
                        return at >= 0 && at < lookup.values().length && allowed.contains(lookup.values()[(int) at])
                                ? lookup.values()[(int) at]
                                : FORBIDDEN;
                    });
        } else if (rule instanceof Table table && table.variables().length == 3) {
            int[] two = {model.owner(table.variables()[0]), model.owner(table.variables()[1])};
            int[][] rows = sorted(table.rows());
            int[] open =
                    Arrays.stream(two).filter(v -> !model.domain(v).isFixed()).toArray();
            return new Leg(term, weight, open, (a, b) -> {
                int[] row = {
                    open.length == 2 || open[0] == two[0]
                            ? a
                            : (int) model.domain(two[0]).min(),
                    b
                };
                row[1] = open.length == 2
                        ? b
                        : open[0] == two[1] ? a : (int) model.domain(two[1]).min();
                int at = Arrays.binarySearch(rows, row, Positions::compare);
                return at >= 0 && allowed.contains(rows[at][2]) ? rows[at][2] : FORBIDDEN;
            });
        }
        return null;
    }

    private int[][] sorted(int[][] rows) {
        return sorted.computeIfAbsent(
                rows, unused -> Arrays.stream(rows).sorted(Positions::compare).toArray(int[][]::new));
    }

    private static int compare(int[] one, int[] other) {
        return Arrays.compare(one, 0, 2, other, 0, 2);
    }

    private void recode(AllDifferent rule) {
        int[] all = Arrays.stream(rule.variables()).map(model::owner).toArray();
        int[] open = Arrays.stream(all).filter(v -> !model.domain(v).isFixed()).toArray();
        Domain taken = Domain.of(Arrays.stream(all)
                .mapToObj(model::domain)
                .filter(Domain::isFixed)
                .mapToLong(Domain::min)
                .toArray());
        Domain free = Domain.union(Arrays.stream(open).mapToObj(model::domain).toList())
                .intersect(taken.complement());
        if (open.length < SHORTEST
                || free.size() != open.length
                || Arrays.stream(open).anyMatch(v -> edit.structure.definer(v) != null)) {
            return;
        }
        int[] values = free.values().mapToInt(Math::toIntExact).toArray();
        List<Leg> used = new ArrayList<>();
        int[][] costs = costs(open, values, used);
        if (costs != null) {
            edit.drop(rule);
            state(open, values, costs, used);
        }
    }

    /**
     * Returns the cost from each node to each, or null if that depends on the position. In a cycle the last value stands for the
     * ends, and otherwise one more node does.
     */
    private int @Nullable [][] costs(int[] open, int[] values, List<Leg> used) {
        int n = open.length;
        Leg closing = legs.get(key(open[n - 1], open[0]));
        int[][] costs = new int[closing == null ? n + 1 : n][closing == null ? n + 1 : n];
        for (int k = 0; k < (closing == null ? n - 1 : n); k++) {
            Leg leg = legs.get(key(open[k], open[(k + 1) % n]));
            if (leg == null) {
                return null;
            }
            used.add(leg);
            // The first leg gives the costs. Of each other one a row is compared, as answers are checked anyway.
            for (int from = k; from < (k == 0 ? n : k + 1); from++) {
                for (int to = 0; to < n; to++) {
                    int cost = leg.at(open[k], values[from], values[to]);
                    if (k > 0 && from != to && cost != costs[from][to]) {
                        return null;
                    }
                    costs[from][to] = cost;
                }
            }
        }
        Leg first = closing == null ? legs.get(key(open[0])) : null;
        Leg last = closing == null ? legs.get(key(open[n - 1])) : null;
        if (first != null) {
            used.add(first);
            IntStream.range(0, n).forEach(node -> costs[n][node] = first.at(open[0], values[node], 0));
        }
        if (last != null) {
            used.add(last);
            IntStream.range(0, n).forEach(node -> costs[node][n] = last.at(open[n - 1], values[node], 0));
        }
        return costs;
    }

    private void state(int[] open, int[] values, int[][] costs, List<Leg> used) {
        int nodes = costs.length;
        boolean cycle = nodes == open.length;
        Map<Integer, Long> terms = new LinkedHashMap<>();
        int[] next = new int[nodes];
        for (int node = 0; node < nodes; node++) {
            int[] row = costs[node];
            row[node] = FORBIDDEN;
            Domain allowed = Domain.of(IntStream.range(0, nodes)
                    .filter(to -> row[to] != FORBIDDEN)
                    .asLongStream()
                    .toArray());
            next[node] = edit.input(allowed.isEmpty() ? Domain.range(0, nodes - 1) : allowed);
            Arrays.setAll(row, to -> row[to] == FORBIDDEN ? 0 : row[to]);
            terms.put(edit.lookup(next[node], row), 1L);
        }
        edit.add(new Circuit(next, 0, edit.variable(Domain.of(nodes))));
        int[] named = Arrays.copyOf(values, nodes);
        named[nodes - 1] = values[open.length - 1];
        int node = edit.variable(Domain.of(nodes - 1));
        for (int variable : open) {
            int before = node;
            node = edit.variable(Domain.range(0, nodes - 1));
            edit.add(new Lookup(before, 0, next, node));
            edit.lookup(node, named, variable);
        }
        used.forEach(leg -> terms.put(leg.term, -leg.weight));
        edit.minimise(objective.plus(1, Form.of(terms, 0)));
        edit.encoders.add(all -> {
            int[] order = IntStream.concat(
                            Arrays.stream(open).map(v -> Math.max(0, Arrays.binarySearch(values, (int) all[v]))),
                            cycle ? IntStream.empty() : IntStream.of(nodes - 1))
                    .toArray();
            IntStream.range(0, nodes).forEach(k -> all[next[order[k]]] = order[(k + 1) % nodes]);
        });
    }
}
