package org.antcp.engine.daemon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.antcp.engine.daemon.graph.Dice;
import org.antcp.engine.daemon.graph.Graph;
import org.antcp.engine.daemon.graph.State;
import org.antcp.engine.presolve.ValueCosts;
import org.antcp.engine.rule.Circuit;
import org.antcp.engine.rule.Domain;

/**
 * Moves that keep a circuit one. Most give a node one of its cheapest successors. Where a load or a time is looked up along
 * the circuit, the nodes at which that starts afresh are <i>depots</i>, and what lies between two of them is a route.
 */
final class Tours implements Neighbourhood {
    private static final int NEAR = 8;
    private static final int NEAR_ON_ROUTES = 30;

    /** Everything along a stretch of routes is computed again when it is reversed. */
    private static final int LONGEST_REVERSED_ROUTE = 50;

    private final Move move;
    private final State state;
    private final Dice dice;
    private final ValueCosts costs;
    private final int[] slots;
    private final int first;
    private final boolean partial;
    final boolean[] isDepot;
    private final int[] depots;
    private final boolean symmetric;
    final int[][] near;

    // The nodes of the circuit in their order, and the place of each; −1 for one that is its own successor.
    private final int[] order;
    private final int[] places;
    private int length;
    private final Ruin ruin;

    // The lowest and highest place whose successor the latest move changes.
    private int lowest;
    private int highest;

    Tours(Graph graph, Circuit rule, Move move) {
        this.move = move;
        state = move.state;
        dice = move.dice;
        costs = graph.costs;
        slots = Arrays.stream(rule.successors()).map(graph.model::owner).toArray();
        first = rule.first();
        int n = slots.length;
        partial = graph.model.domain(rule.length()).min() < n;

        isDepot = new boolean[n];
        graph.anchors(slots, first).stream().forEach(depot -> isDepot[depot] = true);
        if (graph.looksUp() && IntStream.range(0, n).noneMatch(node -> isDepot[node])) {
            // Loads may be counted along positions instead. Then a depot is known by its copies.
            IntStream.range(0, n)
                    .forEach(node -> isDepot[node] = IntStream.range(0, n).anyMatch(other -> isCopy(node, other)));
        }
        // A route may end at a node of its own, whose successor is the start of the next.
        IntStream.range(0, n)
                .filter(node ->
                        isFixed(node) && isDepot[(int) move.domain(slots[node]).min() - first])
                .forEach(node -> isDepot[node] = true);
        depots = IntStream.range(0, n).filter(node -> isDepot[node]).toArray();
        symmetric = IntStream.range(0, n).allMatch(i -> IntStream.range(0, i).allMatch(j -> arc(i, j) == arc(j, i)));
        near = IntStream.range(0, n).mapToObj(this::cheapest).toArray(int[][]::new);
        order = new int[n];
        places = new int[n];
        ruin = new Ruin(this, move);
        state.steps += 4L * n * n;
    }

    double arc(int from, int to) {
        return costs.of(slots[from], (long) first + to);
    }

    private boolean isCopy(int node, int other) {
        return node != other
                && costs.isListed(slots[node])
                && arc(node, other) == 0
                && IntStream.range(0, slots.length).allMatch(to -> arc(node, to) == arc(other, to));
    }

    /** Depots that cost the same count as one. Without costs, all nodes are as near. */
    private int[] cheapest(int node) {
        Domain domain = move.domain(slots[node]);
        Set<Double> depotCosts = new HashSet<>();
        int count = !costs.isListed(slots[node]) ? slots.length : depots.length > 0 ? NEAR_ON_ROUTES : NEAR;
        int[] nearest = new int[count + 1];
        int size = 0;
        for (int to = 0; to < slots.length; to++) {
            double cost = arc(node, to);
            if ((size < count || cost < arc(node, nearest[count - 1]))
                    && to != node
                    && domain.contains((long) first + to)
                    && (!isDepot[to] || depotCosts.add(cost))) {
                int place = size;
                for (; place > 0 && cost < arc(node, nearest[place - 1]); place--) {
                    nearest[place] = nearest[place - 1];
                }
                nearest[place] = to;
                size = Math.min(count, size + 1);
            }
        }
        return Arrays.copyOf(nearest, size);
    }

    @Override
    public List<Runnable> kinds() {
        List<Runnable> kinds = new ArrayList<>(
                List.of(kind(this::reverse), kind(this::insert), kind(this::shift), kind(this::exchange)));
        if (depots.length > 1) {
            kinds.add(kind(this::exchangeTails));
            kinds.addAll(symmetric ? List.of(kind(this::joinHeads)) : List.of());
        }
        if (partial) {
            kinds.add(this::changeVisits);
        } else if (costs.isListed(slots[0])) {
            kinds.add(this::recreate);
        }
        return kinds;
    }

    /** A move in which a node of the circuit gets another one as its successor. */
    private interface Link {
        void make(int from, int to);
    }

    private Runnable kind(Link link) {
        return () -> {
            int from = order[dice.below(length)];
            int proposed = move.proposals.propose(slots[from]);
            int to = proposed == Proposals.NONE ? neighbour(from) : orAnyDepot(proposed - first);
            lowest = length;
            highest = 0;
            if (places[to] >= 0 && to != from && to != next(from)) {
                link.make(from, to);
            }
        };
    }

    /** Draws one of the cheapest successors of a node, and now and then any. */
    int neighbour(int node) {
        int[] own = near[node];
        if (own.length == 0 || dice.below(64) == 0) {
            return dice.below(slots.length);
        }
        return orAnyDepot(
                own[costs.isListed(slots[node]) ? dice.below(1 + dice.below(own.length)) : dice.below(own.length)]);
    }

    private int orAnyDepot(int node) {
        return isDepot[node] ? depots[dice.below(depots.length)] : node;
    }

    @Override
    public int size() {
        return slots.length;
    }

    private int after(int node, int steps) {
        int place = places[node] + steps;
        return order[place >= length ? place - length : place];
    }

    int next(int node) {
        return after(node, 1);
    }

    int previous(int node) {
        return after(node, length - 1);
    }

    /** Returns the number of arcs from one node to another. */
    private int ahead(int from, int to) {
        int steps = places[to] - places[from];
        return steps < 0 ? steps + length : steps;
    }

    void link(int from, int to) {
        move.put(slots[from], (long) first + to);
        lowest = Math.min(lowest, places[from]);
        highest = Math.max(highest, places[from]);
    }

    /** Links one node to the end of a stretch, and through it backwards to another. */
    private void linkBackwards(int before, int start, int end, int behind) {
        link(before, end);
        for (int node = end; node != start; node = previous(node)) {
            link(node, previous(node));
        }
        link(start, behind);
    }

    /** 2-opt. */
    private void reverse(int one, int other) {
        boolean behind = symmetric && dice.flip();
        int from = behind ? previous(one) : one;
        int to = behind ? previous(other) : other;
        if (symmetric
                && arc(from, to) + arc(next(from), next(to)) - arc(from, next(from)) - arc(to, next(to)) > move.room) {
            return;
        }
        boolean otherSide = symmetric && ahead(from, to) > length / 2;
        if (depots.length == 0 || (otherSide ? ahead(to, from) : ahead(from, to)) <= LONGEST_REVERSED_ROUTE) {
            if (otherSide) {
                linkBackwards(to, next(to), from, next(from));
            } else {
                linkBackwards(from, next(from), to, next(to));
            }
        }
    }

    private int few() {
        return Math.min(length - 1, dice.flip() ? 0 : dice.below(3));
    }

    /** Or-opt: a few nodes that begin or end with the successor go behind the node, or a few that end with the node go before it. */
    private void insert(int from, int to) {
        int few = few();
        int way = dice.below(few == 0 ? 2 : 3);
        int start = way == 0 ? to : after(way == 1 ? from : to, few == 0 ? 0 : length - few);
        relocate(start, after(start, few), way == 1 ? previous(to) : from, way == 2);
    }

    private void relocate(int start, int end, int behind, boolean reversed) {
        if (ahead(start, behind) <= ahead(start, end) || next(behind) == start) {
            return;
        }
        link(previous(start), next(end));
        if (reversed) {
            linkBackwards(behind, start, end, next(behind));
        } else {
            link(behind, start);
            link(end, next(behind));
        }
    }

    /** Or-3-opt: the stretch is as long as it takes for the gap that it leaves to be closed cheaply too. */
    private void shift(int from, int to) {
        int behind = neighbour(previous(to));
        if (places[behind] >= 0 && behind != to) {
            relocate(to, previous(behind), from, false);
        }
    }

    private void exchange(int from, int to) {
        swap(next(from), after(next(from), few()), to, after(to, few()));
    }

    /** Swaps two stretches, if they are apart. */
    private void swap(int start, int end, int otherStart, int otherEnd) {
        if (ahead(start, end) + 1 < ahead(start, otherStart)
                && ahead(otherStart, otherEnd) + 1 < ahead(otherStart, start)) {
            link(previous(start), otherStart);
            link(otherEnd, next(end));
            link(previous(otherStart), start);
            link(end, next(otherEnd));
        }
    }

    /** Returns the last node before a depot, from a node on in one direction. */
    private int endOfRoute(int node, int step) {
        int end = node;
        while (!isDepot[after(end, step)] && after(end, step) != node) {
            end = after(end, step);
            state.steps++;
        }
        return end;
    }

    /** 2-opt*: two routes exchange what is left of them. */
    private void exchangeTails(int from, int to) {
        int rest = next(from);
        if (arc(from, to) + arc(previous(to), rest) - arc(from, rest) - arc(previous(to), to) > move.room) {
            return;
        }
        if (isDepot[to]) {
            relocate(rest, endOfRoute(rest, 1), previous(to), false);
        } else if (isDepot[rest]) {
            relocate(to, endOfRoute(to, 1), from, false);
        } else {
            swap(rest, endOfRoute(rest, 1), to, endOfRoute(to, 1));
        }
    }

    /** The heads of two routes become one route, and their tails the other. */
    private void joinHeads(int from, int to) {
        int rest = next(from);
        if (isDepot[to]
                || isDepot[rest]
                || arc(from, to) + arc(rest, next(to)) - arc(from, rest) - arc(to, next(to)) > move.room) {
            return;
        }
        int end = endOfRoute(rest, 1);
        int start = endOfRoute(to, length - 1);
        if (ahead(rest, end) + 1 < ahead(rest, start) && ahead(start, to) + 1 < ahead(start, rest)) {
            linkBackwards(from, start, to, next(end));
            linkBackwards(previous(start), rest, end, next(to));
        }
    }

    private void recreate() {
        lowest = length;
        highest = 0;
        ruin.recreate(order[dice.below(length)]);
    }

    /** A node joins the circuit, leaves it, or both. */
    private void changeVisits() {
        int from = order[dice.below(length)];
        int to = neighbour(from);
        int gone = next(from);
        boolean joins = places[to] < 0;
        boolean leaves = !joins || dice.flip();
        if (joins || length > 2) {
            int behind = leaves ? next(gone) : gone;
            link(from, joins ? to : behind);
            link(joins ? to : gone, joins ? behind : gone);
            if (joins && leaves) {
                link(gone, gone);
            }
            lowest = -1;
        }
    }

    /** A start that is no circuit becomes a tour of cheapest successors, which follows the arcs that are fixed. */
    @Override
    public void arrange(long[] start) {
        int n = slots.length;
        long[] own = new long[n + 1];
        Arrays.setAll(
                own,
                i -> i < n
                        ? start[slots[i]] - first
                        : IntStream.range(0, n)
                                .filter(k -> start[slots[k]] != (long) first + k)
                                .count());
        if (Arrays.stream(own, 0, n).filter(to -> to >= 0 && to < n).distinct().count() == n
                && own[n] >= (partial ? 2 : n)
                && new Circuit(IntStream.range(0, n).toArray(), 0, n).holds(own)) {
            return;
        }
        BitSet open = new BitSet();
        open.set(0, n);
        IntStream.range(0, n).filter(this::isFixed).forEach(node -> open.clear((int) own[node]));
        int head = open.isEmpty() ? 0 : open.nextSetBit(0);
        open.clear(head);
        int stops = Math.max(1, n / Math.max(1, depots.length));
        for (int node = head, count = 1; count <= n; count++) {
            int from = node;
            node = isFixed(from) ? (int) own[from] : open.isEmpty() ? head : nearest(from, open, count % stops == 0);
            start[slots[from]] = (long) first + node;
            open.clear(node);
            count = node == head ? n : count;
        }
    }

    /** Returns the cheapest open successor: a depot if one is due and left, and else a customer if one is left. */
    private int nearest(int from, BitSet open, boolean depotIsDue) {
        int nearest = open.nextSetBit(0);
        for (int to = nearest; to >= 0; to = open.nextSetBit(to + 1)) {
            nearest = (isDepot[to] == isDepot[nearest] ? arc(from, to) < arc(from, nearest) : isDepot[to] == depotIsDue)
                    ? to
                    : nearest;
        }
        return nearest;
    }

    private boolean isFixed(int node) {
        return move.domain(slots[node]).isFixed();
    }

    private int successor(int node) {
        return (int) state.get(slots[node]) - first;
    }

    @Override
    public void loaded() {
        Arrays.fill(places, -1);
        int start = IntStream.range(0, slots.length)
                .filter(node -> successor(node) != node)
                .findFirst()
                .orElse(0);
        length = 0;
        for (int node = start; places[node] < 0; node = successor(node)) {
            order[length] = node;
            places[node] = length++;
        }
        state.steps += slots.length;
    }

    @Override
    public void kept() {
        if (lowest < 0) {
            loaded();
            return;
        }
        for (int place = lowest + 1; place <= highest; place++) {
            order[place] = successor(order[place - 1]);
            places[order[place]] = place;
        }
        state.steps += (highest - lowest) / 2;
    }
}
