package org.antcp.carseq.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.antcp.carseq.Checker;
import org.antcp.carseq.Generator;
import org.antcp.carseq.Instance;
import org.antcp.carseq.Measure;
import org.antcp.carseq.Ratio;
import org.antcp.carseq.Score;
import org.antcp.carseq.SmallInstances;
import org.antcp.carseq.model.Line;
import org.junit.jupiter.api.Test;

class LocalSearchTest {
    @Property(tries = 300, seed = "1", shrinking = net.jqwik.api.ShrinkingMode.OFF)
    void theIncrementalCostEqualsTheCheckersAfterEveryMoveAndNeverRises(@ForAll long seed) {
        Instance instance = SmallInstances.draw(seed, 60, 12, 14);
        Line line = new Line(instance);
        LocalSearch search = new LocalSearch(line, new Joints(line));
        Sequence sequence = search.start(SmallInstances.shuffled(instance, new Random(seed)), seed);
        for (int step = 0; step < 200; step++) {
            long before = sequence.cost();
            search.step();
            Score score = Checker.check(instance, sequence.cars);

            assertThat(score.isValid() && score.objective() == sequence.cost() && sequence.cost() <= before)
                    .isTrue();
        }
    }

    @Property(tries = 500, seed = "2", shrinking = net.jqwik.api.ShrinkingMode.OFF)
    void estimatesAreExactForCoveredOptionsAndCutsAWindowApart(@ForAll long seed, @ForAll boolean excess) {
        Random random = new Random(seed);
        Instance instance =
                Generator.random(30, Ratio.STANDARD, 1, seed).withMeasure(excess ? Measure.EXCESS : Measure.WINDOWS);
        Line line = new Line(instance);
        Sequence sequence = new Sequence(line, new Joints(line));
        int[] cars = SmallInstances.shuffled(instance, random);
        sequence.load(cars);
        int i = random.nextInt(25);
        int j = i + 5 + random.nextInt(25 - i);
        ToLongFunction<Consumer<List<Integer>>> change = move -> {
            List<Integer> moved = new ArrayList<>(Arrays.stream(cars).boxed().toList());
            move.accept(moved);
            return Checker.check(instance, moved.stream().mapToInt(c -> c).toArray())
                            .objective()
                    - sequence.cost();
        };

        assertThat(change.applyAsLong(all -> Collections.reverse(all.subList(i, j + 1))))
                .isEqualTo(sequence.reversing(i, j + 1));
        assertThat(change.applyAsLong(all -> Collections.swap(all, i, j)))
                .isEqualTo(sequence.replacing(i, cars[j]) + sequence.replacing(j, cars[i]));
        assertThat(change.applyAsLong(all -> Collections.rotate(all.subList(i, j + 1), -1)))
                .isEqualTo(sequence.removing(i) + sequence.inserting(j + 1, cars[i]));
    }

    @Test
    void itAllocatesNothing() {
        Instance instance = Generator.random(200, Ratio.STANDARD, 1, 1);
        Line line = new Line(instance);
        LocalSearch search = new LocalSearch(line, new Joints(line));
        search.start(SmallInstances.shuffled(instance, new Random(1)), 1);
        com.sun.management.ThreadMXBean threads =
                (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int step = 0; step < 100_000; step++) {
            search.step();
        }

        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(10_000);
    }
}
