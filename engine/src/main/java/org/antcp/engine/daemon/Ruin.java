package org.antcp.engine.daemon;

import org.antcp.engine.daemon.graph.Dice;

/**
 * Ruin and recreate, after Christiaens and Vanden Berghe (2020): a few stretches of a circuit near one node are taken out, and
 * each of their nodes goes back where it costs least. Only the links that change are noted.
 */
final class Ruin {
    private static final int OUT = -1;
    private static final int MOST_REMOVED = 9;

    /** A node may go back where the circuit has changed, or beside one of this many of its nearest. */
    private static final int NEAREST = 5;

    /** One place in this many is overlooked, or the nodes would often go back to where they were. */
    private static final int PLACES_PER_BLINK = 16;

    private final Tours tours;
    private final Move move;
    private final Dice dice;
    private final int[] removed = new int[MOST_REMOVED];

    // The nodes whose links are noted here, and those links.
    private final int[] touched;
    private final boolean[] isTouched;
    private final int[] nexts;
    private final int[] previouses;
    private int size;

    Ruin(Tours tours, Move move) {
        this.tours = tours;
        this.move = move;
        dice = move.dice;
        touched = new int[tours.size()];
        isTouched = new boolean[touched.length];
        nexts = new int[touched.length];
        previouses = new int[touched.length];
    }

    /** Puts its changes in the move. All nodes must be on the circuit. */
    void recreate(int centre) {
        while (size > 0) {
            isTouched[touched[--size]] = false;
        }
        for (int count = ruin(centre); count > 0; count--) {
            int index = dice.below(count);
            int node = removed[index];
            removed[index] = removed[count - 1];
            int behind = cheapestPlace(node);
            if (behind == OUT) {
                return;
            }
            link(node, next(behind));
            link(behind, node);
        }
        for (int i = 0; i < size; i++) {
            tours.link(touched[i], nexts[touched[i]]);
        }
    }

    private int ruin(int centre) {
        int wanted = Math.min(touched.length / 2, 2 + dice.below(MOST_REMOVED - 1));
        int count = 0;
        for (int tries = 0; tries < wanted && count < wanted; tries++) {
            int node = tries == 0 ? centre : tours.neighbour(centre);
            for (int back = dice.flip() ? 0 : 1 + dice.below(2); back > 0; back--) {
                node = tours.previous(node);
            }
            int end = Math.min(wanted, count + dice.small(wanted));
            for (; count < end && !tours.isDepot[node] && next(node) != OUT; node = tours.next(node)) {
                touch(node);
                link(previous(node), next(node));
                nexts[node] = OUT;
                removed[count++] = node;
            }
        }
        return count;
    }

    /** Returns the node behind which another is to go. */
    private int cheapestPlace(int node) {
        int[] near = tours.near[node];
        int cheapest = OUT;
        double least = Double.POSITIVE_INFINITY;
        for (int i = -size; i < 2 * Math.min(near.length, NEAREST); i++) {
            int beside = i < 0 ? touched[i + size] : near[i / 2];
            if (next(beside) != OUT && dice.below(PLACES_PER_BLINK) > 0) {
                int behind = (i < 0 || i % 2 == 0) ? beside : previous(beside);
                double more = tours.arc(behind, node) + tours.arc(node, next(behind)) - tours.arc(behind, next(behind));
                cheapest = more < least ? behind : cheapest;
                least = Math.min(least, more);
            }
            move.state.steps += 3;
        }
        return cheapest;
    }

    private int next(int node) {
        return isTouched[node] ? nexts[node] : tours.next(node);
    }

    private int previous(int node) {
        return isTouched[node] ? previouses[node] : tours.previous(node);
    }

    private void touch(int node) {
        if (!isTouched[node]) {
            nexts[node] = tours.next(node);
            previouses[node] = tours.previous(node);
            isTouched[node] = true;
            touched[size++] = node;
        }
    }

    private void link(int from, int to) {
        touch(from);
        touch(to);
        nexts[from] = to;
        previouses[to] = from;
    }
}
