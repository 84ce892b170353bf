package org.antcp.parallel.run;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The searchers of a run, numbered worker after worker. A worker is what a thread takes up: the searchers that share one
 * model, and so must take turns.
 *
 * @param headStart the work for which every searcher keeps its usual share, whatever it earns
 * @param longestCycle the most work for a searcher's ants in one cycle, unless a single ant takes more
 */
public record Team(List<List<Searcher>> workers, long headStart, long longestCycle) {
    public List<Claim> claims() {
        return workers.stream().flatMap(List::stream).map(Searcher::claim).toList();
    }

    /** Returns the worker of each searcher. */
    public int[] workerOf() {
        return IntStream.range(0, workers.size())
                .flatMap(worker -> workers.get(worker).stream().mapToInt(searcher -> worker))
                .toArray();
    }
}
