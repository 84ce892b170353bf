package org.antcp.engine.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.antcp.engine.flat.Draft;
import org.antcp.engine.flat.FlatModel;
import org.antcp.engine.flat.Formulas;
import org.antcp.engine.flat.Goal;
import org.antcp.engine.flat.Packing;
import org.antcp.engine.flat.Sum;
import org.antcp.engine.presolve.Merged;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Relation;
import org.antcp.engine.rule.Rule;
import org.antcp.engine.walk.Twin;

/** Jobs of two tasks on two resources, stated in one of several ways. Its optimum comes from the data, and not from a model. */
public final class RandomShop {
    /** How it is said that tasks share a resource. Only the first has heights, and only the last three have set-up times. */
    public enum Way {
        CUMULATIVE,
        MACHINE,
        OR,
        FLAG,
        BIG_M
    }

    /** The last is a cost that a schedule does not know. */
    public enum Cost {
        MAKESPAN,
        ABOVE_ALL_ENDS,
        TARDINESS,
        LATE_JOBS,
        SQUARES
    }

    /** The last two are rules that a schedule does not know. */
    public enum Extra {
        NONE,
        WINDOWS,
        BREAKS,
        LONGEST_WAIT,
        FEW_ON_ONE
    }

    private static final int CAPACITY = 3;

    private final Way way;
    private final Cost cost;
    private final Extra extra;
    private final int n;
    private final int horizon;

    /** For each task and resource, its length there; 0 if it cannot run there. */
    private final int[][] lengths;

    private final int[] heights;
    private final int[] dues;
    private final int[][] setUps;

    public RandomShop(int jobs, Way way, Cost cost, Extra extra, long seed) {
        this.way = way;
        this.cost = cost;
        this.extra = extra;
        Random random = new Random(seed);
        n = 2 * jobs;
        horizon = 4 * n + 4;
        lengths = new int[n][2];
        setUps = new int[n][n];
        for (int task = 0; task < n; task++) {
            lengths[task][random.nextInt(2)] = random.nextInt(2, 5);
            lengths[task][seed % 2 == 0 ? random.nextInt(2) : lengths[task][0] > 0 ? 0 : 1] = random.nextInt(2, 5);
            setUps[task] = random.ints(n, 0, isPairwise() ? 3 : 1).toArray();
        }
        heights = random.ints(n, way == Way.CUMULATIVE ? 1 : CAPACITY, CAPACITY + 1)
                .toArray();
        dues = random.ints(n, 4, 9).toArray();
    }

    /** Returns a shop with a cost and extra rules that a schedule knows. Twelve cases in a row have all pairs of those. */
    public static RandomShop known(int jobs, Way way, int number, long seed) {
        return new RandomShop(
                jobs,
                way,
                List.of(Cost.values()).get(number % 4),
                List.of(Extra.values()).get(number % 3),
                seed);
    }

    private boolean isPairwise() {
        return way != Way.CUMULATIVE && way != Way.MACHINE;
    }

    private Domain starts(int task) {
        Domain all =
                Domain.range(extra == Extra.WINDOWS ? task % 3 : 0, extra == Extra.WINDOWS && task == 1 ? 7 : horizon);
        return extra == Extra.BREAKS ? all.intersect(Domain.of(2, 3, 7).complement()) : all;
    }

    private int weight(int task) {
        return 1 + task % 3;
    }

    public Twin twin() {
        Draft d = new Draft();
        Formulas f = new Formulas(d.flat);
        int[] start = new int[n];
        int[] on = new int[n];
        int[] end = new int[n];
        for (int task = 0; task < n; task++) {
            int[] own = lengths[task];
            start[task] = d.flat.variable("start" + task, starts(task));
            on[task] = d.variable(own[0] > 0 ? 0 : 1, own[1] > 0 ? 1 : 0);
            int length = d.arithmetic.lookup(on[task], 0, d.flat.constant(own[0]), d.flat.constant(own[1]));
            end[task] = d.arithmetic.variable(Sum.of(start[task], length));
            if (task % 2 == 1) {
                d.logic.compare(end[task - 1], Relation.LE, start[task], Rule.TRUE);
            }
            if (task % 2 == 1 && extra == Extra.LONGEST_WAIT) {
                d.linear(new int[] {1, -1}, new int[] {start[task], end[task - 1]}, Relation.LE, 2, Rule.TRUE);
            }
            for (int other = 0; other < task && isPairwise(); other++) {
                Sum forth = Sum.of(end[other]).minus(start[task]).plusConstant(setUps[other][task]);
                Sum back = Sum.of(end[task]).minus(start[other]).plusConstant(setUps[task][other]);
                keepApart(d, f, d.logic.is(on[task], Relation.NE, on[other]), forth, back);
            }
        }
        for (int resource = 0; resource < 2 && !isPairwise(); resource++) {
            int k = resource;
            int[] tasks =
                    IntStream.range(0, n).filter(task -> lengths[task][k] > 0).toArray();
            new Packing(d.flat)
                    .cumulative(
                            IntStream.of(tasks).map(task -> start[task]).toArray(),
                            IntStream.of(tasks)
                                    .map(task -> d.flat.constant(lengths[task][k]))
                                    .toArray(),
                            IntStream.of(tasks)
                                    .map(task -> d.arithmetic.product(
                                            d.flat.constant(heights[task]), d.logic.isIn(on[task], Domain.of(k))))
                                    .toArray(),
                            d.flat.constant(CAPACITY));
        }
        if (extra == Extra.FEW_ON_ONE) {
            d.logic.compare(Sum.of(on).plusConstant(-mostOnOne()), Relation.LE, Rule.TRUE);
        }
        FlatModel flat = d.finish(Goal.MINIMISE, objective(d, end));
        int[] decisions = Rule.join(on, start);
        Merged merged = new Merged(flat, decisions);
        return Twin.of(merged, IntStream.of(decisions).map(merged::owner).toArray(), List.of(), Map.of(), () -> {});
    }

    private long mostOnOne() {
        return 1 + IntStream.range(0, n).filter(task -> lengths[task][0] == 0).count();
    }

    private void keepApart(Draft d, Formulas f, int apart, Sum forth, Sum back) {
        int flag = d.variable(0, 1);
        int big = 2 * horizon;
        if (way == Way.OR) {
            d.logic.any(new int[] {apart, f.is(forth, Relation.LE), f.is(back, Relation.LE)}, Rule.TRUE);
        } else if (way == Way.FLAG) {
            d.logic.clause(new int[] {apart, f.is(forth, Relation.LE)}, new int[] {flag}, Rule.TRUE);
            d.logic.any(new int[] {apart, f.is(back, Relation.LE), flag}, Rule.TRUE);
        } else {
            d.logic.compare(forth.plus(-big, apart).plus(-big, flag), Relation.LE, Rule.TRUE);
            d.logic.compare(back.plus(-big, apart).plus(big, flag).plusConstant(-big), Relation.LE, Rule.TRUE);
        }
    }

    private int objective(Draft d, int[] end) {
        if (cost == Cost.MAKESPAN) {
            return d.arithmetic.extremum(true, end);
        } else if (cost == Cost.ABOVE_ALL_ENDS) {
            int makespan = d.variable(0, 2 * horizon);
            IntStream.of(end).forEach(one -> d.logic.compare(one, Relation.LE, makespan, Rule.TRUE));
            return makespan;
        }
        Sum total = new Sum();
        for (int task = 1; task < n; task += 2) {
            int late = d.arithmetic.variable(Sum.of(end[task]).plusConstant(-dues[task]));
            total.plus(
                    weight(task),
                    cost == Cost.TARDINESS
                            ? d.arithmetic.extremum(true, late, Rule.FALSE)
                            : cost == Cost.LATE_JOBS
                                    ? d.logic.isIn(late, Relation.GT.to(0))
                                    : d.arithmetic.product(end[task], end[task]));
        }
        return d.arithmetic.variable(total);
    }

    /** Tries every resource and time for each task. Returns the largest long if there is no solution. */
    public long optimum() {
        return search(new ArrayList<>(), 0, Long.MAX_VALUE);
    }

    private record Placed(int on, int start, int end) {}

    private long search(List<Placed> placed, long soFar, long limit) {
        int task = placed.size();
        if (task == n) {
            return extra == Extra.FEW_ON_ONE
                            && placed.stream().mapToInt(Placed::on).sum() > mostOnOne()
                    ? limit
                    : soFar;
        }
        long best = limit;
        int ready = task % 2 == 1 ? placed.get(task - 1).end : 0;
        int last = task % 2 == 1 && extra == Extra.LONGEST_WAIT ? ready + 2 : horizon;
        for (int start = ready; start <= last; start++) {
            for (int on = 0; on < 2; on++) {
                Placed own = new Placed(on, start, start + lengths[task][on]);
                long total = costWith(soFar, task, own.end);
                if (total < best && own.end > start && starts(task).contains(start) && fits(placed, own)) {
                    placed.add(own);
                    best = search(placed, total, best);
                    placed.remove(task);
                }
            }
        }
        return best;
    }

    private long costWith(long soFar, int task, int end) {
        long weight = task % 2 == 0 ? 0 : weight(task);
        return switch (cost) {
            case MAKESPAN, ABOVE_ALL_ENDS -> Math.max(soFar, end);
            case TARDINESS -> soFar + weight * Math.max(0, end - dues[task]);
            case LATE_JOBS -> soFar + (end > dues[task] ? weight : 0);
            case SQUARES -> soFar + weight * end * end;
        };
    }

    private boolean fits(List<Placed> placed, Placed own) {
        int task = placed.size();
        int[] loads = new int[own.end - own.start];
        for (int other = 0; other < task; other++) {
            Placed theirs = placed.get(other);
            if (theirs.on == own.on
                    && way != Way.CUMULATIVE
                    && theirs.end + setUps[other][task] > own.start
                    && own.end + setUps[task][other] > theirs.start) {
                return false;
            }
            for (int time = Math.max(own.start, theirs.start);
                    theirs.on == own.on && time < Math.min(own.end, theirs.end);
                    time++) {
                if ((loads[time - own.start] += heights[other]) + heights[task] > CAPACITY) {
                    return false;
                }
            }
        }
        return true;
    }
}
