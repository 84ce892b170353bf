package org.antcp.engine.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.antcp.engine.schedule.RandomShop.Way;
import org.antcp.engine.walk.Twin;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** However a shop is stated, any order and modes give times that the model's own rules accept, at the cost that the plan says. */
class PlansTest {
    private Twin twin;
    private Schedule schedule;
    private Filling filling;
    private double offset;

    private void recognise(Way way, int seed) {
        twin = RandomShop.known(6, way, seed, seed / 4).twin();
        schedule = Schedule.of(twin.presolved(), twin.network().network()).orElseThrow();
        filling = new Filling(schedule, twin.presolved(), twin.network());
        offset = Double.NaN;
    }

    private Plan draw(Random random) {
        Plan plan = new Plan(schedule);
        for (int task = 0; task < schedule.tasks; task++) {
            plan.setMode(task, anyMode(task, random));
        }
        plan.sortBy(random.longs(schedule.tasks, 0, random.nextBoolean() ? 20 : 1_000)
                .toArray());
        return plan;
    }

    private int anyMode(int task, Random random) {
        return schedule.firstMode(task) + random.nextInt(schedule.modeCount(task));
    }

    /** Returns 1 if the plan is on time. */
    private int assertSolvedIfOnTime(Plan plan) {
        long[] values = new long[twin.presolved().flat().names().size()];
        assertThat(filling.fill(plan, values)).isEqualTo(plan.lateness() == 0);
        if (plan.lateness() > 0) {
            return 0;
        }
        filling.write(values);
        assertThat(twin.presolved().flat().fault(twin.presolved().restore(v -> (int) values[v])))
                .isEmpty();
        offset = Double.isNaN(offset) ? (double) filling.cost() - plan.cost(0) : offset;
        assertThat(plan.cost(0) + offset).isEqualTo((double) filling.cost());
        return 1;
    }

    @ParameterizedTest
    @EnumSource(Way.class)
    void generationGivesSolutionsAndJustifyingNeverWorsensThem(Way way) {
        int onTime = 0;
        for (int seed = 0; seed < 12; seed++) {
            recognise(way, seed);
            Random random = new Random(seed);
            Generation generation = new Generation(schedule);
            for (int i = 0; i < 15; i++) {
                Plan plan = draw(random);
                generation.generate(plan);
                double before = assertSolvedIfOnTime(plan) == 1 ? plan.cost(0) : Double.MAX_VALUE;
                generation.justify(plan);
                onTime += assertSolvedIfOnTime(plan);
                assertThat(plan.cost(0)).isLessThanOrEqualTo(before);
            }
        }
        assertThat(onTime).isGreaterThan(100);
    }

    @ParameterizedTest
    @EnumSource(value = Way.class, names = "CUMULATIVE", mode = EnumSource.Mode.EXCLUDE)
    void afterAnyMovesTheTimesOfSequencesAreThoseComputedAfresh(Way way) {
        int onTime = 0;
        int refused = 0;
        for (int seed = 0; seed < 12; seed++) {
            recognise(way, seed);
            Random random = new Random(seed);
            Machines machines = Machines.of(schedule).orElseThrow();
            Sequences moved = new Sequences(machines);
            Sequences fresh = new Sequences(machines);
            moved.load(draw(random));
            for (int i = 0; i < 150; i++) {
                int task = random.nextInt(schedule.tasks);
                int mode = anyMode(task, random);
                int other = random.nextInt(schedule.tasks);
                boolean beside = other != task
                        && machines.of(mode) != Machines.NONE
                        && machines.of(mode) == machines.of(moved.plan.mode(other));
                refused += moved.move(task, mode, beside ? other : Machines.NONE) ? 0 : 1;
                if (random.nextBoolean()) {
                    fresh.load(moved.plan);
                    for (Sequences one : new Sequences[] {moved, fresh}) {
                        one.forward();
                        one.backward();
                    }
                    assertThat(moved.plan.times).isEqualTo(fresh.plan.times);
                    assertThat(moved.lateness()).isEqualTo(fresh.lateness());
                    assertThat(new Estimates(moved).bestPlace(task, mode))
                            .isEqualTo(new Estimates(fresh).bestPlace(task, mode));
                    onTime += assertSolvedIfOnTime(moved.plan);
                }
            }
        }
        assertThat(onTime).isGreaterThan(300);
        assertThat(refused).as("moves that would close a circle").isGreaterThan(20);
    }
}
