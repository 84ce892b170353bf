package org.antcp.engine.daemon;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.antcp.engine.flat.Draft;
import org.antcp.engine.flat.Goal;
import org.antcp.engine.flat.Packing;
import org.antcp.engine.schedule.Plan;
import org.antcp.engine.schedule.RandomShop;
import org.antcp.engine.schedule.RandomShop.Cost;
import org.antcp.engine.schedule.RandomShop.Extra;
import org.antcp.engine.schedule.RandomShop.Way;
import org.antcp.engine.walk.Twin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ScheduleSearchTest {
    private static ScheduleSearch searchOf(Twin twin) {
        return (ScheduleSearch) Searches.of(twin, 1).get(0);
    }

    @ParameterizedTest
    @EnumSource(Way.class)
    void itReachesTheOptimumOfWhatTheScheduleKnows(Way way) {
        for (int seed = 0; seed < 24; seed++) {
            RandomShop shop = RandomShop.known(3, way, seed, seed / 12 + 2L * seed);
            ScheduleSearch search = searchOf(shop.twin());

            assertThat(Searches.run(search, 30_000)).as("seed %d", seed).hasValue(shop.optimum());
            assertThat(search.isWary()).isFalse();
        }
    }

    /** A longest wait can call for a task to start later than it could, which no order says. */
    @ParameterizedTest
    @EnumSource(names = {"CUMULATIVE", "MACHINE", "OR"})
    void itKeepsOtherRulesAndMostlyReachesTheOptimumWithThem(Way way) {
        int reached = 0;
        int wary = 0;
        for (int seed = 0; seed < 12; seed++) {
            Extra extra = new Extra[] {Extra.NONE, Extra.LONGEST_WAIT, Extra.FEW_ON_ONE}[seed % 3];
            RandomShop shop = new RandomShop(
                    3,
                    way,
                    seed % 3 == 0 ? Cost.SQUARES : List.of(Cost.values()).get(seed % 4),
                    extra,
                    2L * seed);
            ScheduleSearch search = searchOf(shop.twin());
            reached += Searches.run(search, 100_000).orElse(-1) == shop.optimum() ? 1 : 0;
            wary += search.isWary() ? 1 : 0;
        }
        assertThat(reached).isGreaterThanOrEqualTo(10);
        assertThat(wary).isGreaterThanOrEqualTo(4);
    }

    @ParameterizedTest
    @EnumSource(names = {"CUMULATIVE", "MACHINE"})
    void itGoesOnFromASolutionThatItHears(Way way) {
        for (Cost cost : Cost.values()) {
            Twin twin = new RandomShop(12, way, cost, Extra.NONE, 2).twin();
            ScheduleSearch first = searchOf(twin);
            first.advance(30_000);
            LocalSearch.Solution good = first.take().orElseThrow();
            ScheduleSearch second = searchOf(twin);

            second.hear(
                    good.cost(),
                    values -> IntStream.of(twin.network().decisions())
                            .forEach(term -> values.accept(term >> 1, good.values()[term >> 1])));

            assertThat(second.leader.times).isEqualTo(first.leader.times);
            assertThat(Searches.run(second, 20_000).orElse(good.cost() - 1)).isLessThan(good.cost());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CUMULATIVE", "OR"})
    void anAntBuildsTheOrderAndTheModesThatTheTrailsAreOn(Way way) {
        Twin twin = new RandomShop(12, way, Cost.MAKESPAN, Extra.NONE, 2).twin();
        ScheduleSearch first = searchOf(twin);
        LocalSearch.Solution good = Searches.best(first, 30_000).orElseThrow();
        ScheduleSearch second = searchOf(twin);
        second.follow((owner, share) -> (int) good.values()[owner], false, 1);
        Plan plan = new Plan(second.schedule);
        int asGood = 0;

        for (int i = 0; i < 100; i++) {
            second.draw(plan, 1);
            asGood += plan.cost(plan.lateness()) <= first.leader.cost ? 1 : 0;
        }

        assertThat(asGood).isBetween(12, 40);
    }

    /** Followed path by path, the definitions behind the lengths would take years. */
    @Test
    void lengthsThatRestOnLayersOfDefinitionsAreReadOnce() {
        Draft d = new Draft();
        int[] layer = d.variables(60, 1, 2);
        for (int depth = 0; depth < 7; depth++) {
            int[] below = layer;
            layer = IntStream.range(0, 60)
                    .map(i -> d.arithmetic.extremum(
                            true,
                            IntStream.range(0, 60)
                                    .filter(k -> k != i)
                                    .map(k -> below[k])
                                    .toArray()))
                    .toArray();
        }
        int[] start = d.variables(3, 0, 100);
        new Packing(d.flat).noOverlap(new int[][] {start}, new int[][] {Arrays.copyOf(layer, 3)}, false);
        Twin twin = Searches.twin(d.finish(Goal.MINIMISE, d.arithmetic.extremum(true, start)), start);

        assertThat(Searches.run(searchOf(twin), 100_000)).hasValue(2);
    }

    @Test
    void aSeedFixesItsSearch() {
        Twin twin = new RandomShop(15, Way.OR, Cost.MAKESPAN, Extra.NONE, 4).twin();
        ScheduleSearch one = searchOf(twin);
        ScheduleSearch other = searchOf(twin);

        assertThat(Searches.run(one, 40_000)).isPresent().isEqualTo(Searches.run(other, 40_000));
        assertThat(one.best).isEqualTo(other.best);
        assertThat(one.work()).isEqualTo(other.work());
    }
}
