package org.antcp.engine.relax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.antcp.engine.lp.Row;
import org.antcp.engine.lp.Separator;

/**
 * Cuts for a circuit. A set of nodes must be left at least once, which gives Held and Karp's bound, and as often as its loads
 * and times need vehicles (Laporte, Nobert and Desrochers, 1985). A path that misses a window cannot be
 * taken (Ascheuer, Fischetti and Grötschel, 2000).
 */
final class RouteCuts implements Separator {
    private static final double USED = 1e-6;
    private static final double LEAST_VIOLATION = 0.02;
    private static final int LONGEST_PATH = 10;

    /** A set is passed over if each of its nodes is in this many of the round's cuts already. */
    private static final int MOST_USES = 3;

    private record Cut(BitSet nodes, long vehicles, double violation) {}

    private final Routes routes;
    private final int nodes;
    private final double[][] flows;
    private final int[][] neighbours;
    private long effort;

    RouteCuts(Routes routes) {
        this.routes = routes;
        nodes = routes.arcs.length;
        flows = new double[nodes][nodes];
        neighbours = new int[nodes][];
    }

    @Override
    public long separate(double[] values, Consumer<Row> cuts) {
        effort = 0;
        for (int from = 0; from < nodes; from++) {
            for (int to = 0; to < nodes; to++) {
                int arc = routes.arcs[from][to];
                flows[from][to] = arc % 2 == 0 ? values[arc / 2] : 1 - values[arc / 2];
            }
        }
        int[] list = new int[nodes];
        for (int node : routes.stops) {
            int count = 0;
            for (int other : routes.stops) {
                list[count] = other;
                count += other != node && flows[node][other] + flows[other][node] > USED ? 1 : 0;
            }
            neighbours[node] = Arrays.copyOf(list, count);
        }
        effort += 5L * nodes * nodes;
        List<Cut> found = new ArrayList<>();
        Arrays.stream(routes.stops).forEach(seed -> grow(seed, found));
        if (routes.hasDepots()) {
            wholeFleet(found);
        }
        found.sort((one, other) -> Double.compare(weight(other), weight(one)));
        // Sets that overlap say much the same, and large ones make long rows.
        int[] uses = new int[nodes];
        Set<BitSet> seen = new HashSet<>();
        for (Cut cut : found) {
            if (cut.nodes().stream().anyMatch(node -> uses[node] < MOST_USES) && seen.add(cut.nodes())) {
                cut.nodes().stream().forEach(node -> uses[node]++);
                cuts.accept(rowOf(cut));
            }
        }
        for (Transit transit : routes.transits()) {
            int[] path = new int[LONGEST_PATH];
            for (int first : routes.stops) {
                path[0] = first;
                extend(transit, path, 1, transit.opens()[first], 0, cuts);
            }
        }
        return effort;
    }

    /** The stops may not be connected yet, and so no set may grow to all of them. */
    private void wholeFleet(List<Cut> found) {
        BitSet all = new BitSet();
        long[] totals = routes.newTotals();
        long vehicles = 0;
        double exits = routes.stops.length;
        for (int stop : routes.stops) {
            all.set(stop);
            vehicles = routes.vehiclesWith(stop, totals);
            exits -= Arrays.stream(neighbours[stop])
                    .mapToDouble(other -> flows[stop][other])
                    .sum();
        }
        if ((double) vehicles - exits > LEAST_VIOLATION) {
            found.add(new Cut(all, vehicles, (double) vehicles - exits));
        }
    }

    private static double weight(Cut cut) {
        return cut.violation() / Math.sqrt(Math.sqrt(cut.nodes().cardinality()));
    }

    /** Grows a set by the node that has the most flow to and from it, and keeps the stage at which it is left too seldom. */
    private void grow(int seed, List<Cut> found) {
        int[] frontier = new int[nodes];
        double[] ties = new double[nodes];
        long[] totals = routes.newTotals();
        BitSet inside = new BitSet();
        int largest = routes.hasDepots() ? routes.stops.length : nodes / 2;
        Cut best = null;
        double within = 0;
        double leastLoop = 1;
        frontier[0] = seed;
        for (int size = 1, open = 1; size <= largest && open > 0; size++) {
            int closest = 0;
            for (int i = 1; i < open; i++) {
                closest = ties[frontier[i]] > ties[frontier[closest]] ? i : closest;
            }
            int node = frontier[closest];
            frontier[closest] = frontier[--open];
            inside.set(node);
            within += ties[node] + flows[node][node];
            leastLoop = Math.min(leastLoop, flows[node][node]);
            for (int other : neighbours[node]) {
                if (!inside.get(other)) {
                    frontier[open] = other;
                    open += ties[other] == 0 ? 1 : 0;
                    ties[other] += flows[node][other] + flows[other][node];
                }
            }
            effort += 20 + 2L * open;
            double exits = size - within + leastLoop;
            long vehicles = routes.vehiclesWith(node, totals);
            if ((double) vehicles - exits > LEAST_VIOLATION) {
                Cut cut = new Cut((BitSet) inside.clone(), vehicles, (double) vehicles - exits);
                if (best != null && best.vehicles() < vehicles) {
                    found.add(best);
                    best = null;
                }
                best = best == null || weight(cut) > weight(best) ? cut : best;
            }
        }
        if (best != null) {
            found.add(best);
        }
    }

    /** Where nodes may be left out, a set need only be left if one node in it and one outside are both visited. */
    private Row rowOf(Cut cut) {
        // The other nodes are left just as often, and may have fewer arcs between them.
        boolean small = 2 * cut.nodes().cardinality() <= nodes;
        int[] set = IntStream.range(0, nodes)
                .filter(node -> cut.nodes().get(node) == small)
                .toArray();
        LinearSum within = new LinearSum();
        for (int from : set) {
            for (int to : set) {
                if (routes.has(from, to)) {
                    within.addLiteral(1, routes.arcs[from][to]);
                }
            }
        }
        for (boolean side : new boolean[] {true, false}) {
            int visited = IntStream.range(0, nodes)
                    .filter(node -> cut.nodes().get(node) == side)
                    .reduce((one, other) -> flows[other][other] < flows[one][one] ? other : one)
                    .orElseThrow();
            within.addLiteral(-1, routes.arcs[visited][visited]);
        }
        effort += 40L * set.length * set.length;
        return within.atMost(set.length - cut.vehicles());
    }

    /** Follows the paths whose forward arcs have nearly all the flow that they could have. */
    private void extend(Transit transit, int[] path, int length, long amount, double forward, Consumer<Row> cuts) {
        int last = path[length - 1];
        for (int next : length < LONGEST_PATH ? neighbours[last] : new int[0]) {
            double all = forward;
            boolean fresh = flows[last][next] > USED;
            for (int i = 0; i < length; i++) {
                all += flows[path[i]][next];
                fresh &= path[i] != next;
            }
            effort += 4L * length;
            if (fresh && all > length - 1 + LEAST_VIOLATION) {
                path[length] = next;
                long there = transit.after(amount, last, next);
                if (there > transit.closes()[next]) {
                    cuts.accept(tournament(path, length + 1));
                } else {
                    extend(transit, path, length + 1, there, all, cuts);
                }
            }
        }
    }

    private Row tournament(int[] path, int length) {
        LinearSum forward = new LinearSum();
        for (int i = 0; i < length; i++) {
            for (int j = i + 1; j < length; j++) {
                forward.addLiteral(1, routes.arcs[path[i]][path[j]]);
            }
        }
        return forward.atMost(length - 2L);
    }
}
