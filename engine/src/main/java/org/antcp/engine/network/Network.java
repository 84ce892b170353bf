package org.antcp.engine.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.antcp.engine.network.node.Node;
import org.antcp.engine.network.store.Store;

/**
 * A compiled model, propagated at its root.
 *
 * @param root the domains; they are only ever copied. If that store has failed, there is no solution
 * @param wakeBelow for each node that is a sum, the slack below which it may narrow something
 * @param nogoods sets of two or more atoms that cannot all be true, none of which is decided at the root
 */
@SuppressWarnings("ArrayRecordComponent")
public record Network(Store root, Links links, Node[] nodes, long[] wakeBelow, List<long[]> nogoods) {
    /** The steps that propagating the root may take: some tenths of a second, and many rounds over the whole model. */
    private static final long LEAST_STEPS = 100_000_000;

    private static final long STEPS_PER_VARIABLE = 1_000;
    private static final long SLICE = 100_000;

    /**
     * Given a network of declared domains, returns the one that is propagated; nothing if bounds creep.
     *
     * @param poll is run often, and may throw to abandon the work
     */
    public Optional<Network> propagated(Runnable poll) {
        Propagation propagation = new Propagation(this, true);
        Store store = propagation.store;
        propagation.begin();
        while (!propagation.runUntil(store.steps + SLICE)) {
            poll.run();
            propagation.forgetJournal();
            if (store.steps > LEAST_STEPS + STEPS_PER_VARIABLE * store.variables()) {
                return Optional.empty();
            }
        }
        return Optional.of(at(store));
    }

    /** Returns this network with some more variables, which run from 0 to some value and are under no rule. */
    public Network withSpare(int more, int highest) {
        if (more == 0) {
            return this;
        }
        int[] starts = Arrays.copyOf(links.starts(), links.starts().length + 2 * more * Links.KINDS);
        Arrays.fill(starts, links.starts().length, starts.length, links.data().length);
        return new Network(root.copyWith(more, highest), new Links(starts, links.data()), nodes, wakeBelow, nogoods);
    }

    /** Returns this network with a narrower root, which is propagated. */
    Network at(Store store) {
        List<long[]> open = new ArrayList<>();
        for (long[] nogood : store.hasFailed() ? List.<long[]>of() : nogoods) {
            long[] left = nogood.clone();
            int size = Nogoods.simplify(store, left, 0, left.length);
            if (size > 0) {
                open.add(size == left.length ? nogood : Arrays.copyOf(left, size));
            }
        }
        return new Network(store, links, nodes, wakeBelow, open);
    }
}
