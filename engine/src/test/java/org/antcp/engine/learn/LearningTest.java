package org.antcp.engine.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.antcp.engine.flat.Draft;
import org.antcp.engine.flat.FlatModel;
import org.antcp.engine.flat.Goal;
import org.antcp.engine.flat.RandomRules;
import org.antcp.engine.flat.Sum;
import org.antcp.engine.network.NetworkModel;
import org.antcp.engine.network.Nogoods;
import org.antcp.engine.network.Solved;
import org.antcp.engine.network.store.Atom;
import org.antcp.engine.presolve.Merged;
import org.antcp.engine.rule.Rule;
import org.antcp.engine.walk.Assignment;
import org.antcp.engine.walk.Twin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LearningTest {
    private static final Advice ANY = (variable, values) -> values.draw();

    private static NetworkModel network(FlatModel flat, int[] decisions) {
        return Twin.of(new Merged(flat), decisions, List.of(), Map.of(), () -> {})
                .network();
    }

    @ParameterizedTest
    @ValueSource(strings = {"schedule", "machine", "tour", "sum", "table", "elements"})
    void nogoodsMayBeDeletedAtEveryRestart(String family) {
        int deleted = 0;
        for (int seed = 0; seed < 10 * RandomRules.SCALE; seed++) {
            Solved solved = Solved.tight(family, seed);
            deleted += solved.twin().isInfeasible() ? 0 : proveForgetfully(solved, new Random(seed));
        }

        assertThat(deleted).as("nogoods deleted").isGreaterThan(10);
    }

    /** Returns the number of nogoods that were deleted. */
    private static int proveForgetfully(Solved solved, Random random) {
        Learner learner = new Learner(solved.model(), true, random);
        Nogoods nogoods = learner.propagation.nogoods;
        long[] best = {Long.MAX_VALUE};
        learner.onNogood(atoms -> assertThat(solved.solutions())
                .noneMatch(one -> solved.cost(one) < best[0]
                        && Arrays.stream(atoms)
                                .allMatch(
                                        atom -> Atom.holdsAt(atom, learner.orders.valueIn(Atom.variable(atom), one)))));
        int deleted = 0;
        for (int failures = 2; ; failures++) {
            learner.restart(Tactic.UNGUIDED, ANY, Atom.NONE);
            learner.limitCost(best[0] - 1);
            if (!learner.settle()) {
                break;
            }
            deleted += nogoods.learnt();
            nogoods.forgetHalf();
            deleted -= nogoods.learnt();
            Learner.Outcome outcome = learner.search(learner.failures() + failures, Long.MAX_VALUE);
            if (outcome == Learner.Outcome.EXHAUSTED) {
                break;
            }
            best[0] = outcome == Learner.Outcome.SOLVED ? learner.lowestCost() : best[0];
        }
        assertThat(best[0]).isEqualTo(solved.optimum());
        return deleted;
    }

    /** Each new best solution narrows all the variables for good, which must not look like bounds that creep. */
    @Test
    void aSearchOutlastsThousandsOfBetterSolutionsFromElsewhere() {
        Draft draft = new Draft();
        int[] x = draft.variables(300, 0, 9000);
        FlatModel flat = draft.finish(Goal.MINIMISE, draft.arithmetic.extremum(true, x));
        LearningSearch search = new LearningSearch(network(flat, x), ANY, new Random(1), () -> false);
        int[] values = new int[x.length];
        for (int cost = 9000; cost > 5000; cost--) {
            Arrays.fill(values, cost);
            search.beat(Assignment.solution(cost, values));
            search.advance(1);
        }

        assertThat(search.advance(1_000_000).orElseThrow().cost()).isZero();
    }

    /** The energy of the tasks refutes each makespan below 300,000, but only once it is assumed. */
    @Test
    void probesRaiseABoundInStepsThatDouble() {
        Draft d = new Draft();
        int[] starts = d.variables(60, 0, 1_000_000);
        int[] lengths =
                new Random(1).ints(60, 10_000, 20_000).map(d.flat::constant).toArray();
        d.packing.cumulative(starts, lengths, d.variables(60, 1, 1), d.flat.constant(2));
        int[] ends = IntStream.range(0, 60)
                .map(i -> d.arithmetic.variable(Sum.of(starts[i], lengths[i])))
                .toArray();
        FlatModel flat = d.finish(Goal.MINIMISE, d.arithmetic.extremum(true, ends));
        LearningSearch search = new LearningSearch(network(flat, starts), ANY, new Random(1), () -> false);

        IntStream.range(0, 2).forEach(turn -> search.advance(300_000));

        assertThat(search.bound()).isGreaterThan(300_000);
    }

    @Test
    void aRestrictedVariableTakesOnlyTheValuesThatAreLeftToIt() {
        Draft draft = new Draft();
        int[] x = draft.variables(2, 1, 9);
        draft.counting.allDifferent(x);
        FlatModel flat = draft.finish(Goal.MINIMISE, draft.total(new int[] {1, 1}, x));
        FragmentSearch search = new FragmentSearch(network(flat, x), new Random(1));
        search.keep(Assignment.solution(17, 8, 9), new boolean[] {true, true}, false, 16);
        search.restrict(0, value -> value == 4 || value == 8);
        search.restrict(1, value -> value >= 4);
        search.search(Tactic.GUIDED, (variable, open) -> open.draw(), 1000);

        assertThat(search.advance(100_000)).isEqualTo(FragmentSearch.End.EXHAUSTED);
        assertThat(search.found().orElseThrow().cost()).isEqualTo(4 + 5);
    }

    /**
     * Three tasks on the first of two machines, with gaps between them. The last may move to the second machine, and the
     * first has a length of its choice. With many more tasks, which are absent, the machine has no literals for its order.
     */
    @ParameterizedTest
    @CsvSource({"0, -1, 12", "0, 2, 8", "0, 4, 10", "70, -1, 12", "70, 2, 8", "70, 4, 10"})
    void keptTasksCloseUpInTheirOrderAndAFreedOneMayChangeItsMachineOrLength(int absent, int free, int makespan) {
        Draft d = new Draft();
        int[] starts = d.variables(3, 0, 40);
        int stays = d.variable(0, 1);
        int moves = d.arithmetic.variable(Sum.of(Rule.TRUE).minus(stays));
        int[] lengths = {d.variable(2, 4), d.flat.constant(4), d.flat.constant(4)};
        int[] ends = IntStream.range(0, 3)
                .map(i -> d.arithmetic.variable(Sum.of(starts[i], lengths[i])))
                .toArray();
        int[] extra = d.variables(absent, 50, 99);
        d.packing.cumulative(
                Rule.join(starts, extra),
                Rule.join(lengths, d.variables(absent, 1, 1)),
                Rule.join(new int[] {Rule.TRUE, Rule.TRUE, stays}, d.variables(absent, 0, 1)),
                Rule.TRUE);
        d.packing.cumulative(
                new int[] {starts[2], d.variable(50, 99)},
                new int[] {lengths[2], Rule.TRUE},
                new int[] {moves, Rule.TRUE},
                Rule.TRUE);
        int[] decisions = Rule.join(starts, stays, lengths[0], ends[1]);
        NetworkModel model = network(d.finish(Goal.MINIMISE, d.arithmetic.extremum(true, ends)), decisions);
        FragmentSearch search = new FragmentSearch(model, new Random(1));
        boolean[] freed = new boolean[decisions.length];
        IntStream.range(0, freed.length).forEach(i -> freed[i] = i == free);

        search.keep(Assignment.solution(34, 20, 10, 30, 1, 4, 14), freed, true, 33);
        search.search(Tactic.GUIDED, ANY, 10_000);

        assertThat(search.advance(1_000_000)).isEqualTo(FragmentSearch.End.EXHAUSTED);
        Found found = search.found().orElseThrow();
        assertThat(found.cost()).isEqualTo(makespan);
        assertThat(free == 4 || found.value(2 * starts[1]) < found.value(2 * starts[0]))
                .isTrue();
    }

    /** One that keeps only the order must still hold the solution that it began with. */
    @ParameterizedTest
    @ValueSource(strings = {"schedule", "machine", "options", "energy", "pairs", "tour", "elements"})
    void aFragmentIsSearchedToItsOptimum(String family) {
        int ants = 0;
        for (int seed = 0; seed < 6 * RandomRules.SCALE; seed++) {
            Random random = new Random(seed);
            Solved solved = Solved.tight(family, seed);
            NetworkModel model = solved.model();
            List<int[]> solutions = solved.solutions();
            FragmentSearch search = new FragmentSearch(model, random);
            for (int ant = 0; ant < 10 && !solutions.isEmpty(); ant++, ants++) {
                int[] from = solutions.get(random.nextInt(solutions.size()));
                boolean[] freed = new boolean[model.decisions().length];
                IntStream.range(0, freed.length).forEach(i -> freed[i] = random.nextInt(3) > 0);
                int[] values = Arrays.stream(model.decisions())
                        .map(term -> from[term >> 1])
                        .toArray();
                long[] kept = IntStream.range(0, freed.length)
                        .filter(i -> !freed[i])
                        .mapToLong(i -> Atom.equal(model.decisions()[i], values[i]))
                        .toArray();
                long best = solved.with(kept).stream()
                        .mapToLong(one -> one[model.cost().high() >> 1])
                        .min()
                        .orElseThrow();
                boolean orderOnly = ant % 2 == 1 && search.hasTimes();

                search.keep(
                        Assignment.solution(from[model.cost().high() >> 1], values), freed, orderOnly, Long.MAX_VALUE);
                search.search(
                        List.of(Tactic.values()).get(ant % Tactic.values().length),
                        (variable, open) -> open.draw(),
                        Integer.MAX_VALUE);
                while (search.advance(5) == FragmentSearch.End.NONE) {}

                long found = search.found().orElseThrow().cost();
                assertThat(found)
                        .isBetween(
                                orderOnly ? Long.MIN_VALUE : best,
                                orderOnly ? from[model.cost().high() >> 1] : best);
            }
        }
        assertThat(ants).isGreaterThanOrEqualTo(20);
    }
}
