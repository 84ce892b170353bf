package org.antcp.engine.daemon;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.function.ObjLongConsumer;
import org.antcp.engine.walk.Hashing;

/** Where a local search has been since it was last asked: what its colony's ratios and trails are made from. */
public final class Visits {
    /** Only the latest are kept. A long cycle may see many short rounds. */
    private static final int MOST = 8;

    /**
     * One look at an anneal.
     *
     * @param similarity the share of its variables that have the values of the look before
     * @param keys a hash of those values
     * @param progress how far its round is, from 0 to 1
     */
    public record Look(double similarity, long keys, double progress, double temperature) {}

    /** A good state that keeps the rules, but need not be the best. {@code values} shows some of them, each with its owner. */
    public record State(long cost, Consumer<ObjLongConsumer<Integer>> values) {}

    private final Deque<Look> looks = new ArrayDeque<>();
    private final Deque<State> states = new ArrayDeque<>();
    private long[] previous = {};

    /** Looks at the variables of an anneal, which are numbered from 0. */
    void look(int variables, IntToLongFunction values, Cooling cooling) {
        long[] now = new long[variables];
        Arrays.setAll(now, values);
        if (previous.length == variables) {
            int same = 0;
            long keys = 0;
            for (int i = 0; i < variables; i++) {
                same += now[i] == previous[i] ? 1 : 0;
                keys += Hashing.couple(i, (int) now[i]);
            }
            add(looks, new Look((double) same / variables, keys, cooling.progress(), cooling.temperature()));
        }
        previous = now;
    }

    /** Notes a state, whose values must not change any more. */
    void note(long cost, Consumer<ObjLongConsumer<Integer>> values) {
        add(states, new State(cost, values));
    }

    private static <T> void add(Deque<T> latest, T one) {
        latest.add(one);
        if (latest.size() > MOST) {
            latest.poll();
        }
    }

    /** Hands over what has been seen, oldest first, and forgets it. */
    public void drain(Consumer<Look> onLook, Consumer<State> onState) {
        looks.forEach(onLook);
        states.forEach(onState);
        looks.clear();
        states.clear();
    }
}
