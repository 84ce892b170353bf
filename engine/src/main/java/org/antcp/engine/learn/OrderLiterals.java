package org.antcp.engine.learn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.antcp.engine.network.NetworkModel;
import org.antcp.engine.network.Nogoods;
import org.antcp.engine.network.Propagation;
import org.antcp.engine.network.node.TimetableNode;
import org.antcp.engine.network.store.Atom;
import org.antcp.engine.network.store.Store;

/**
 * Makes a literal for the order of two tasks that cannot overlap, once both have taken part in failures. A nogood on
 * orders holds wherever in time the tasks lie, and one on their starts does not. Literals for all pairs of a large resource
 * would cost too much, so these take the place of spare variables, which come after the network's own.
 */
final class OrderLiterals {
    static final int NONE = -1;

    /** Each literal slows the propagation of its two starts. */
    private static final int MOST = 10_000;

    /** The activity that both starts must have: that of one failure some 45 failures ago. */
    private static final double LEAST_ACTIVITY = 0.1;

    /** One task of a resource. */
    private record Task(int resource, int number) {}

    /** What a literal means: {@code first + length ≤ second}, and two atoms on the heights of the tasks. */
    private record Order(int first, int length, int second, long firstHeight, long secondHeight) {}

    private final List<TimetableNode> resources;
    private final int most;
    private final Store root;
    private final Store store;
    private final Propagation propagation;
    private final Map<Integer, List<Task>> tasksOf = new HashMap<>();
    private final List<Order> orders = new ArrayList<>();
    private final Set<List<Integer>> pairs = new HashSet<>();

    /** It makes up to some number, which the propagation's store has variables to spare for. */
    OrderLiterals(NetworkModel model, Propagation propagation, int most) {
        this.most = most;
        this.propagation = propagation;
        resources = model.timetables();
        root = model.network().root();
        store = propagation.store;
        for (int r = 0; r < resources.size() && hasRoom(); r++) {
            int[] starts = resources.get(r).starts();
            for (int i = 0; i < starts.length; i++) {
                tasksOf.computeIfAbsent(starts[i], unused -> new ArrayList<>()).add(new Task(r, i));
            }
        }
    }

    /** Returns the number of variables that a model should have to spare. */
    static int wanted(NetworkModel model) {
        return (int) Math.min(
                MOST,
                model.timetables().stream()
                        .mapToLong(resource -> (long) resource.starts().length * resource.starts().length)
                        .sum());
    }

    /** Returns the number of variables that are in use, the network's own included. */
    int variables() {
        return root.variables() + orders.size();
    }

    private boolean hasRoom() {
        return orders.size() + 2 <= most;
    }

    /** Returns the value that a variable has in a solution, given the values of the network's own. */
    int valueIn(int variable, int[] values) {
        if (variable < root.variables()) {
            return values[variable];
        }
        Order order = orders.get(variable - root.variables());
        return values[order.first() >> 1] + order.length() <= values[order.second() >> 1]
                        && Atom.holdsAt(order.firstHeight(), values[Atom.variable(order.firstHeight())])
                        && Atom.holdsAt(order.secondHeight(), values[Atom.variable(order.secondHeight())])
                ? 1
                : 0;
    }

    /**
     * If a term is an active start, orders it with the most active one that may still come before or after it. Propagation
     * is at rest. Returns that other term, or {@link #NONE}.
     */
    int make(int start, Activities activities) {
        if (!hasRoom() || activities.of(start >> 1) <= LEAST_ACTIVITY) {
            return NONE;
        }
        Task own = null;
        int rival = NONE;
        double highest = LEAST_ACTIVITY;
        for (Task task : tasksOf.getOrDefault(start, List.of())) {
            TimetableNode resource = resources.get(task.resource());
            for (int other = 0; other < resource.starts().length; other++) {
                double activity = activities.of(resource.starts()[other] >> 1);
                if (activity > highest && isOpen(resource, task.number(), other) && !pairs.contains(key(task, other))) {
                    own = task;
                    rival = other;
                    highest = activity;
                }
            }
            store.steps += resource.starts().length;
        }
        if (own == null) {
            return NONE;
        }
        pairs.add(key(own, rival));
        state(resources.get(own.resource()), own.number(), rival);
        return resources.get(own.resource()).starts()[rival];
    }

    private boolean isOpen(TimetableNode resource, int one, int other) {
        return resource.starts()[one] != resource.starts()[other]
                && exclude(resource, one, other, store)
                && mayPrecede(resource, one, other)
                && mayPrecede(resource, other, one);
    }

    /** Tells whether two tasks never fit together, with the heights that they have at least in a store. */
    private boolean exclude(TimetableNode resource, int one, int other, Store in) {
        return (long) in.low(resource.heights()[one]) + in.low(resource.heights()[other])
                > root.high(resource.capacity());
    }

    private boolean mayPrecede(TimetableNode resource, int one, int other) {
        return store.low(resource.starts()[one]) + root.low(resource.lengths()[one])
                <= store.high(resource.starts()[other]);
    }

    /** Two tasks that always exclude each other need one literal for all their resources. */
    private List<Integer> key(Task task, int other) {
        TimetableNode resource = resources.get(task.resource());
        int one = resource.starts()[task.number()];
        int two = resource.starts()[other];
        return List.of(
                Math.min(one, two),
                Math.max(one, two),
                exclude(resource, task.number(), other, root) ? NONE : task.resource());
    }

    private void state(TimetableNode resource, int one, int other) {
        int forth = 2 * variables();
        int[] starts = {resource.starts()[one], resource.starts()[other]};
        int[] lengths = {root.low(resource.lengths()[one]), root.low(resource.lengths()[other])};
        boolean always = exclude(resource, one, other, root);
        long[] heights = IntStream.of(one, other)
                .map(task -> resource.heights()[task])
                .mapToLong(height -> Atom.of(height, (always ? root : store).low(height)))
                .toArray();
        int back = always ? forth + 1 : forth + 2;
        propagation.precedences.add(forth, starts[0], starts[1], lengths[0]);
        propagation.precedences.add(back, starts[1], starts[0], lengths[1]);
        orders.add(new Order(starts[0], lengths[0], starts[1], heights[0], heights[1]));
        if (always) {
            return;
        }
        // Each order has a literal of its own, and neither holds unless both tasks have these heights.
        orders.add(new Order(starts[1], lengths[1], starts[0], heights[0], heights[1]));
        Nogoods nogoods = propagation.nogoods;
        nogoods.add(LongStream.concat(
                        LongStream.of(Atom.isTrue(forth ^ 1), Atom.isTrue(back ^ 1)),
                        LongStream.of(heights).distinct())
                .toArray());
        nogoods.add(Atom.isTrue(forth), Atom.isTrue(back));
        for (long height : heights) {
            nogoods.add(Atom.isTrue(forth), Atom.not(height));
            nogoods.add(Atom.isTrue(back), Atom.not(height));
        }
    }
}
