package org.antcp.parallel.loop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.antcp.engine.walk.Assignment;
import org.junit.jupiter.api.Test;

class SolutionPoolTest {
    private final SolutionPool pool = new SolutionPool(1);

    private List<Assignment> members() {
        return IntStream.range(0, pool.size()).mapToObj(pool::get).toList();
    }

    @Test
    void itHoldsTheCheapestFewOfAllDistinctSolutionsInOrder() {
        Random random = new Random(1);
        Map<Integer, Long> cheapest = new HashMap<>();
        for (int i = 0; i < 500; i++) {
            int value = random.nextInt(20);
            long cost = 1000L - i + random.nextInt(100);
            pool.offer(Assignment.solution(cost, value));
            cheapest.merge(value, cost, Math::min);

            assertThat(members()).extracting(member -> member.value(0)).doesNotHaveDuplicates();
            assertThat(members())
                    .extracting(Assignment::cost)
                    .isEqualTo(cheapest.values().stream()
                            .sorted()
                            .limit(SolutionPool.CAPACITY)
                            .toList());
        }
    }

    @Test
    void theEarliestWinsATieAndIsACopy() {
        Assignment buffer = Assignment.solution(5, 1, 2);
        pool.offer(buffer);
        buffer.copyFrom(Assignment.solution(5, 2, 1));
        pool.offer(buffer);

        assertThat(members()).extracting(member -> member.value(0)).containsExactly(1, 2);
    }
}
