package org.antcp.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** One thread, on a clock of the test's own. Times are in milliseconds. */
class FairQueueTest {
    private final FairQueue<String> queue = new FairQueue<>();
    private final Map<String, FairQueue.Share<String>> shares = new HashMap<>();
    private final Map<String, Integer> turns = new HashMap<>();
    private final Map<String, Long> had = new HashMap<>();

    private void join(String name, Priority priority, int turn) {
        shares.put(name, queue.join(name, priority));
        turns.put(name, turn);
        had.put(name, 0L);
        queue.offer(shares.get(name));
    }

    private String turn() {
        String name = queue.take();
        queue.charge(shares.get(name), turns.get(name) * 1_000_000L);
        had.merge(name, (long) turns.get(name), Long::sum);
        queue.offer(shares.get(name));
        return name;
    }

    private void run(int count) {
        for (int i = 0; i < count; i++) {
            turn();
        }
    }

    @Test
    void aSmallJobHasAllItsTurnsBeforeLargeOnesHaveAnother() {
        join("large", Priority.NORMAL, 700);
        join("larger", Priority.NORMAL, 900);
        run(51);
        join("small", Priority.NORMAL, 5);

        for (int i = 0; i < 20; i++) {
            assertThat(turn()).isEqualTo("small");
        }
    }

    @Test
    void timeIsSharedByPriorityAndNotByTheLengthOfTurns() {
        join("low", Priority.LOW, 20);
        join("brief", Priority.NORMAL, 5);
        join("slow", Priority.NORMAL, 500);
        join("high", Priority.HIGH, 50);
        run(100_000);

        assertThat(had.get("slow")).isCloseTo(had.get("brief"), withinPercentage(2));
        assertThat(had.get("high")).isCloseTo(8 * had.get("brief"), withinPercentage(2));
        assertThat(had.get("low")).isCloseTo(had.get("brief") / 8, withinPercentage(2));
    }

    @Test
    void jobsThatArriveTogetherStartByPriorityAndThenInOrder() {
        join("low", Priority.LOW, 100_000);
        join("first", Priority.NORMAL, 100_000);
        join("second", Priority.NORMAL, 100_000);
        join("high", Priority.HIGH, 100_000);

        assertThat(List.of(queue.take(), queue.take(), queue.take(), queue.take()))
                .containsExactly("high", "first", "second", "low");
    }

    @Test
    void anEndlessStreamOfNewJobsStarvesNoOldOne() {
        join("old", Priority.LOW, 10);
        for (int i = 0; i < 20_000; i++) {
            join("new", Priority.NORMAL, 5);
            while (turn().equals("old")) {
                assertThat(had.get("old")).isLessThan(100_000);
            }
            queue.leave(shares.get("new"));
        }

        assertThat(had.get("old")).isCloseTo(100_000 / 9, withinPercentage(5));
    }
}
