package org.antcp.engine.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.antcp.engine.flat.Draft;
import org.antcp.engine.flat.Goal;
import org.antcp.engine.flat.RandomRules;
import org.antcp.engine.network.NetworkModel;
import org.antcp.engine.network.Propagation;
import org.antcp.engine.network.store.Atom;
import org.antcp.engine.network.store.Store;
import org.antcp.engine.presolve.Merged;
import org.antcp.engine.rule.Rule;
import org.antcp.engine.walk.Twin;
import org.junit.jupiter.api.Test;

/**
 * Tasks on one resource, at a weighted sum of their starts. The first two earn by their heights, and may have none. Brute
 * force places the tasks in every order, each as early as it fits; an optimum is among those schedules.
 */
class OrderLiteralsTest {
    private static final int TASKS = 6;
    private static final int CAPACITY = 3;
    private static final int HORIZON = 60;

    @Test
    void noNogoodOnTheOrdersThatASearchMakesExcludesABetterSchedule() {
        long onOrders = 0;
        for (int seed = 0; seed < 12 * RandomRules.SCALE; seed++) {
            onOrders += prove(new Random(seed));
        }
        assertThat(onOrders).as("nogoods on orders").isGreaterThan(200);
    }

    private static long prove(Random random) {
        Draft d = new Draft();
        int[] lengths = random.ints(TASKS, 2, 10).toArray();
        int[] starts = d.variables(TASKS, 0, HORIZON);
        int[] heights = Rule.join(d.variables(2, 0, 2), d.variables(TASKS - 3, 2, 2));
        heights = Rule.join(heights, Rule.TRUE);
        d.packing.cumulative(
                starts, Arrays.stream(lengths).map(d.flat::constant).toArray(), heights, d.flat.constant(CAPACITY));
        int[] decisions = Rule.join(starts, heights[0], heights[1]);
        int[] weights = Rule.join(random.ints(TASKS, 2, 6).toArray(), -90, -70);
        Merged merged = new Merged(d.finish(Goal.MINIMISE, d.total(weights, decisions)));
        NetworkModel model =
                Twin.of(merged, decisions, List.of(), Map.of(), () -> {}).network();
        int cost = model.cost().high() >> 1;
        List<int[]> schedules = new ArrayList<>();
        Propagation propagation = new Propagation(model.network(), false);
        for (int both = 0; both < 9; both++) {
            int[] values = Rule.join(IntStream.range(0, TASKS).map(i -> -1).toArray(), both / 3, both % 3);
            place(lengths, values, new int[HORIZON], () -> schedules.add(complete(model, propagation, values)));
        }
        schedules.sort(Comparator.comparingInt(one -> one[cost]));

        LearningSearch search = new LearningSearch(model, (variable, open) -> open.draw(), random, () -> false);
        List<long[]> nogoods = new ArrayList<>();
        search.onNogood(nogoods::add);
        long best = Long.MAX_VALUE;
        for (int checked = 0; search.bound() < best; ) {
            long toBeat = search.advance(20).map(Found::cost).orElse(best);
            for (best = toBeat; checked < nogoods.size(); checked++) {
                long[] nogood = nogoods.get(checked);
                assertThat(schedules.stream().takeWhile(one -> one[cost] < toBeat))
                        .noneMatch(one -> Arrays.stream(nogood).allMatch(atom -> search.holdsIn(atom, one)));
            }
        }
        assertThat(best).isEqualTo(schedules.get(0)[cost]);
        int declared = model.network().root().variables();
        return nogoods.stream()
                .filter(nogood -> Arrays.stream(nogood).anyMatch(atom -> Atom.variable(atom) >= declared))
                .count();
    }

    /** {@code values} are the starts, of which those below 0 are still to be placed, and the first two heights. */
    private static void place(int[] lengths, int[] values, int[] loads, Runnable found) {
        int[] left = IntStream.range(0, TASKS).filter(task -> values[task] < 0).toArray();
        if (left.length == 0) {
            found.run();
        }
        for (int task : left) {
            int height = task < 2 ? values[TASKS + task] : task < TASKS - 1 ? 2 : 1;
            int start = 0;
            for (int time = 0; time < start + lengths[task]; time++) {
                start = loads[time] + height > CAPACITY ? time + 1 : start;
            }
            int[] more = loads.clone();
            IntStream.range(start, start + lengths[task]).forEach(time -> more[time] += height);
            values[task] = start;
            place(lengths, values, more, found);
            values[task] = -1;
        }
    }

    private static int[] complete(NetworkModel model, Propagation propagation, int[] values) {
        Store store = propagation.store;
        propagation.undoTo(0);
        IntStream.range(0, values.length).forEach(i -> store.fix(model.decisions()[i], values[i]));
        propagation.runUntil(Long.MAX_VALUE);
        assertThat(store.hasFailed()).isFalse();
        return IntStream.range(0, store.variables()).map(v -> store.low(2 * v)).toArray();
    }
}
