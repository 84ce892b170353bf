package org.antcp.parallel.loop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.LongStream;
import org.antcp.parallel.run.Contribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CollectorTest {
    @ParameterizedTest
    @CsvSource({"8,1", "8,2", "2,2"})
    void underStressEveryContributionIsMergedOnceInOrderByOneThreadAtATime(int workers, int lag) throws Exception {
        int cycles = 10_000;
        AtomicInteger merging = new AtomicInteger();
        List<Long> merged = new ArrayList<>();
        Collector collector = new Collector(workers, lag, contributions -> {
            assertThat(merging.incrementAndGet()).isOne();
            contributions.forEach(contribution -> merged.add(contribution.cycle * workers + contribution.searcher));
            merging.decrementAndGet();
            return true;
        });
        ExecutorService threads = Executors.newFixedThreadPool(workers);
        List<Future<?>> done = new ArrayList<>();
        try {
            for (int i = 0; i < workers; i++) {
                int worker = i;
                done.add(threads.submit(() -> contribute(collector, worker, cycles, lag)));
            }
            for (Future<?> one : done) {
                one.get();
            }
        } finally {
            threads.shutdownNow();
        }

        assertThat(merged)
                .isEqualTo(LongStream.range(0, (long) cycles * workers).boxed().toList());
        assertThat(collector.merged()).isEqualTo(cycles);
    }

    private static void contribute(Collector collector, int worker, int cycles, int lag) {
        for (int cycle = 0; cycle < cycles; cycle++) {
            while (cycle >= collector.merged() + lag && !Thread.currentThread().isInterrupted()) {
                LockSupport.parkNanos(1000);
            }
            Contribution contribution = new Contribution(worker, null);
            contribution.begin(cycle);
            collector.submit(contribution);
        }
    }
}
