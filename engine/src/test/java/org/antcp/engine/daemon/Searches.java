package org.antcp.engine.daemon;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.antcp.engine.flat.FlatModel;
import org.antcp.engine.presolve.Merged;
import org.antcp.engine.walk.Twin;

/** What the tests of the local searches share. */
final class Searches {
    private Searches() {}

    static Twin twin(FlatModel flat, int[] decisions) {
        return Twin.of(new Merged(flat, decisions), decisions, List.of(), Map.of(), () -> {});
    }

    static List<LocalSearch> of(Twin twin, long seed) {
        Daemons daemons = new Daemons(twin, seed);
        return IntStream.range(0, Daemons.MOST)
                .mapToObj(daemons::get)
                .flatMap(Optional::stream)
                .toList();
    }

    /** Returns the cost of the best solution after some work. Each that is reported must pass the model's own rules. */
    static OptionalLong run(LocalSearch search, long work) {
        return best(search, work).stream().mapToLong(LocalSearch.Solution::cost).findAny();
    }

    static Optional<LocalSearch.Solution> best(LocalSearch search, long work) {
        FlatModel flat = search.model.flat();
        Optional<LocalSearch.Solution> best = Optional.empty();
        for (int part = 0; part < 4; part++) {
            search.advance(work / 4);
            for (LocalSearch.Solution found : search.take().stream().toList()) {
                long[] values = search.model.restore(v -> (int) found.values()[v]);
                assertThat(flat.fault(values)).isEmpty();
                assertThat(found.cost()).isEqualTo(flat.goal().convert(values[flat.objective()]));
                best = Optional.of(found);
            }
        }
        return best;
    }

    /** For odd seeds they differ by direction. */
    static int[][] distances(int n, int seed) {
        Random random = new Random(seed);
        int[][] distance = new int[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                distance[i][j] = random.nextInt(1, 100);
                distance[j][i] = seed % 2 == 0 ? distance[i][j] : random.nextInt(1, 100);
            }
        }
        return distance;
    }

    /** Returns the lowest cost of any order of some numbers. */
    static long overOrders(int n, ToLongFunction<int[]> cost) {
        return overOrders(IntStream.range(0, n).toArray(), 0, cost);
    }

    private static long overOrders(int[] order, int from, ToLongFunction<int[]> cost) {
        long best = from == order.length ? cost.applyAsLong(order) : Long.MAX_VALUE;
        for (int i = from; i < order.length; i++) {
            int[] next = order.clone();
            next[from] = order[i];
            next[i] = order[from];
            best = Math.min(best, overOrders(next, from + 1, cost));
        }
        return best;
    }
}
