package org.antcp.parallel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.antcp.engine.Problem;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.SetVar;

/** A small random model, stated twice: in Choco, and as plain Java that exhaustive search can evaluate. */
final class RandomModel {
    private record Rule(Consumer<IntVar[]> post, Predicate<int[]> holds) {}

    private final int n;
    private final int[] low;
    private final int[] high;
    private final int[] kind;
    private final int decisions;
    private final int[] weights;
    /** 0 to satisfy, 1 to minimise, −1 to maximise. */
    final int direction;

    private final List<Rule> rules = new ArrayList<>();

    RandomModel(long seed) {
        Random random = new Random(seed);
        n = 3 + random.nextInt(4);
        kind = random.ints(n, 0, 6).toArray();
        low = IntStream.range(0, n)
                .map(i -> kind[i] == 0 ? 0 : random.nextInt(5) - 3)
                .toArray();
        high = IntStream.range(0, n)
                .map(i -> low[i] + (kind[i] == 0 ? 1 : random.nextInt(5)))
                .toArray();
        decisions = random.nextInt(3) == 0 ? random.nextInt(n) : n;
        weights = random.ints(n, -5, 6).toArray();
        direction = random.nextInt(3) - 1;
        for (int count = random.nextInt(6); count > 0; count--) {
            int[] at = random.ints(0, n).distinct().limit(3).toArray();
            rules.add(rule(random, at[0], at[1], at[2], random.nextInt(5) - 2));
        }
    }

    private static Rule rule(Random random, int a, int b, int c, int k) {
        return switch (random.nextInt(8)) {
            case 0 -> new Rule(x -> x[a].ne(x[b].add(k)).post(), v -> v[a] != v[b] + k);
            case 1 -> new Rule(x -> x[a].add(x[b]).le(x[c].add(k)).post(), v -> v[a] + v[b] <= v[c] + k);
            case 2 ->
                new Rule(
                        x -> x[a].getModel().allDifferent(x[a], x[b], x[c]).post(),
                        v -> v[a] != v[b] && v[b] != v[c] && v[a] != v[c]);
            case 3 -> new Rule(x -> x[a].mul(x[b]).ge(k).post(), v -> v[a] * v[b] >= k);
            case 4 -> new Rule(x -> x[a].eq(k).or(x[b].lt(x[c])).post(), v -> v[a] == k || v[b] < v[c]);
            case 5 ->
                new Rule(
                        x -> x[a].getModel()
                                .scalar(new IntVar[] {x[a], x[b], x[c]}, new int[] {2, -3, 1}, "=", k)
                                .post(),
                        v -> 2 * v[a] - 3 * v[b] + v[c] == k);
            case 6 ->
                new Rule(
                        x -> x[a].getModel()
                                .max(x[a], new IntVar[] {x[b], x[c]})
                                .post(),
                        v -> v[a] == Math.max(v[b], v[c]));
            default -> new Rule(x -> inTwoValues(x[a], x[b], x[c]), v -> v[a] == v[b] || v[b] == v[c] || v[a] == v[c]);
        };
    }

    private static void inTwoValues(IntVar... x) {
        Model model = x[0].getModel();
        SetVar set = model.setVar(new int[0], IntStream.rangeClosed(-3, 5).toArray());
        set.setCard(model.intVar(2));
        Arrays.stream(x).forEach(one -> model.member(one, set).post());
    }

    Problem problem() {
        return Problem.of(model -> {
            IntVar[] x = new IntVar[n];
            for (int i = 0; i < n; i++) {
                x[i] = switch (kind[i]) {
                    case 0 -> model.boolVar();
                    case 1 -> model.intVar(low[i], high[i], true);
                    case 2 -> model.offset(model.intVar(low[i] - 2, high[i] - 2, true), 2);
                    case 3 -> model.neg(model.intVar(-high[i], -low[i], false));
                    default -> model.intVar(low[i], high[i], false);
                };
                model.arithm(model.intVar("v" + i, -9, 9), "=", x[i]).post();
            }
            rules.forEach(rule -> rule.post().accept(x));
            if (direction != 0) {
                IntVar objective = model.intVar("objective", -200, 200, true);
                model.scalar(x, weights, "=", objective).post();
                model.setObjective(direction < 0, objective);
            }
            return Arrays.copyOf(x, decisions);
        });
    }

    int[] valuesOf(Result result) {
        return IntStream.range(0, n).map(i -> result.value("v" + i)).toArray();
    }

    boolean holds(int[] values) {
        return IntStream.range(0, n).allMatch(i -> values[i] >= low[i] && values[i] <= high[i])
                && rules.stream().allMatch(rule -> rule.holds().test(values));
    }

    long objective(int[] values) {
        return IntStream.range(0, n).map(i -> weights[i] * values[i]).sum();
    }

    /** Returns the decisions of every solution, each with its lowest cost. */
    Map<List<Integer>, Long> costs() {
        Map<List<Integer>, Long> costs = new HashMap<>();
        gather(new int[n], 0, costs);
        return costs;
    }

    private void gather(int[] values, int depth, Map<List<Integer>, Long> costs) {
        if (depth < n) {
            for (values[depth] = low[depth]; values[depth] <= high[depth]; values[depth]++) {
                gather(values, depth + 1, costs);
            }
        } else if (holds(values)) {
            costs.merge(Arrays.stream(values, 0, decisions).boxed().toList(), direction * objective(values), Math::min);
        }
    }

    /** Without any, the solver chooses some of its own. */
    boolean namesDecisions() {
        return decisions > 0;
    }

    /** Returns the best objective of all solutions; without an objective, that of any. */
    OptionalLong optimum() {
        return optimum(new int[n], 0);
    }

    private OptionalLong optimum(int[] values, int depth) {
        if (depth == n) {
            return holds(values) ? OptionalLong.of(objective(values)) : OptionalLong.empty();
        }
        OptionalLong best = OptionalLong.empty();
        for (values[depth] = low[depth]; values[depth] <= high[depth]; values[depth]++) {
            OptionalLong found = optimum(values, depth + 1);
            if (found.isPresent() && (best.isEmpty() || direction * found.getAsLong() < direction * best.getAsLong())) {
                best = found;
            }
        }
        return best;
    }
}
