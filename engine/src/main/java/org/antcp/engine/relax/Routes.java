package org.antcp.engine.relax;

import java.util.List;
import java.util.stream.IntStream;
import org.antcp.engine.lp.Box;

/** The arcs of a circuit as {@link LinearSum literals}, and how often the circuit must enter a set of nodes for its loads and times. */
final class Routes {
    final int[][] arcs;

    /** The nodes that are no depot. */
    final int[] stops;

    private final List<Transit> transits;
    private final List<Transit.Demands> demands;

    /** Takes the arcs that no window allows from the box. If nodes may be left out, loads and times say no more than that. */
    Routes(int[][] arcs, List<Transit> all, Box box) {
        this.arcs = arcs;
        for (Transit transit : all) {
            for (int from = 0; from < arcs.length; from++) {
                for (int to = 0; to < arcs.length; to++) {
                    int arc = arcs[from][to];
                    if (transit.after(transit.opens()[from], from, to) > transit.closes()[to]
                            && arc % 2 == 0
                            && !box.isFixed(arc / 2)) {
                        box.high()[arc / 2] = 0;
                        arcs[from][to] = LinearSum.NEVER;
                    }
                }
            }
        }
        transits = IntStream.range(0, arcs.length).anyMatch(node -> has(node, node)) ? List.of() : all;
        stops = IntStream.range(0, arcs.length)
                .filter(node -> transits.stream().noneMatch(transit -> transit.isDepot(node)))
                .toArray();
        demands = transits.stream()
                .flatMap(transit -> transit.demands(stops, this::has).stream())
                .filter(one -> one.capacity() > 0)
                .toList();
    }

    boolean has(int from, int to) {
        return arcs[from][to] != LinearSum.NEVER;
    }

    boolean hasDepots() {
        return stops.length < arcs.length;
    }

    /** Returns a place for the total of each kind of demand. */
    long[] newTotals() {
        return new long[demands.size()];
    }

    /** Adds a stop to the totals of a set, and returns the vehicles that the set then needs. */
    long vehiclesWith(int stop, long[] totals) {
        long vehicles = 1;
        for (int k = 0; k < totals.length; k++) {
            totals[k] += demands.get(k).amounts()[stop];
            vehicles =
                    Math.max(vehicles, -Math.floorDiv(-totals[k], demands.get(k).capacity()));
        }
        return vehicles;
    }

    List<Transit> transits() {
        return transits;
    }
}
