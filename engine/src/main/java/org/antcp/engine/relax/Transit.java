package org.antcp.engine.relax;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A load or a time along a circuit. Each node's is within its window, and its successor's is higher by at least a step.
 *
 * @param steps for each node, the step to each successor; null for a <i>depot</i>, where it starts afresh
 */
@SuppressWarnings("ArrayRecordComponent")
record Transit(long[] opens, long[] closes, long[] @Nullable [] steps) {
    /** Beyond any window. */
    static final long FAR = 1L << 40;

    /** What each node that is no depot needs of a vehicle, and what a vehicle has. */
    @SuppressWarnings("ArrayRecordComponent")
    record Demands(long[] amounts, long capacity) {}

    /** Tells whether an arc is still possible. */
    interface Arcs {
        boolean has(int from, int to);
    }

    /** A step that is cut to this size is still right, or else the window rules the arc out. One far below 0 says nothing. */
    Transit {
        for (long[] own : steps) {
            for (int to = 0; own != null && to < own.length; to++) {
                own[to] = Math.max(-2 * FAR, Math.min(2 * FAR, own[to]));
            }
        }
    }

    boolean isDepot(int node) {
        return steps[node] == null;
    }

    /** Returns the least that a successor can have, if a node has so much. */
    long after(long amount, int node, int successor) {
        long[] own = steps[node];
        return own == null ? opens[successor] : Math.max(opens[successor], amount + own[successor]);
    }

    /** Returns two ways to charge the steps of a route to its nodes: each pays for the cheapest arc out of it, or into it. */
    List<Demands> demands(int[] nodes, Arcs arcs) {
        long[] out = new long[steps.length];
        long[] in = new long[steps.length];
        for (int node : nodes) {
            out[node] = Arrays.stream(nodes)
                    .filter(other -> arcs.has(node, other))
                    .mapToLong(other -> requireNonNull(steps[node])[other])
                    .min()
                    .orElse(0);
            in[node] = Arrays.stream(nodes)
                    .filter(other -> arcs.has(other, node))
                    .mapToLong(other -> requireNonNull(steps[other])[node])
                    .min()
                    .orElse(0);
        }
        long earliest = IntStream.of(nodes).mapToLong(node -> opens[node]).min().orElse(0);
        long latest = IntStream.of(nodes).mapToLong(node -> closes[node]).max().orElse(0);
        return List.of(
                new Demands(
                        out,
                        IntStream.of(nodes)
                                        .mapToLong(node -> closes[node] + out[node])
                                        .max()
                                        .orElse(0)
                                - earliest),
                new Demands(
                        in,
                        latest
                                - IntStream.of(nodes)
                                        .mapToLong(node -> opens[node] - in[node])
                                        .min()
                                        .orElse(0)));
    }
}
