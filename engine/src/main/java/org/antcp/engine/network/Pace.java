package org.antcp.engine.network;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.antcp.engine.network.node.Node;

/**
 * Has a node that is {@link Node#isForProofs for proofs} sit out some of its turns while it finds nothing. Such a node
 * decides some models, and on others would take most of the time in vain.
 */
final class Pace {
    /** It sits out one more turn after this many calls in vain. */
    private static final int MISSES_PER_TURN = 2;

    private static final int MOST_TURNS = 32;
    private static final int UNPACED = -1;

    private final int[] paced;
    private final int[] misses;
    private final int[] turnsToSit;

    Pace(Node[] nodes) {
        paced = IntStream.range(0, nodes.length)
                .filter(i -> nodes[i].isForProofs())
                .toArray();
        turnsToSit = new int[nodes.length];
        misses = new int[nodes.length];
        Arrays.setAll(misses, i -> nodes[i].isForProofs() ? 0 : UNPACED);
    }

    /** Counts a turn of a node, and tells whether it runs. */
    boolean isDue(int node) {
        return misses[node] == UNPACED || turnsToSit[node]-- <= 0;
    }

    void ran(int node, boolean found) {
        if (misses[node] != UNPACED) {
            misses[node] = found ? 0 : Math.min(misses[node] + 1, MISSES_PER_TURN * MOST_TURNS);
            turnsToSit[node] = misses[node] / MISSES_PER_TURN;
        }
    }

    /** Lets each take its next turn. */
    void wakeAll() {
        for (int node : paced) {
            turnsToSit[node] = 0;
        }
    }
}
