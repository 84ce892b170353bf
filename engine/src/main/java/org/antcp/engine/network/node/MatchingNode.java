package org.antcp.engine.network.node;

import java.util.Arrays;
import java.util.BitSet;
import org.antcp.engine.network.store.Explanation;
import org.antcp.engine.network.store.Store;

/**
 * Some listed variables all differ, and their values are among the {@code span} from {@code first} on. If as many variables share as
 * many values, a <i>Hall set</i>, no other can have one of those. A matching of variables to values shows all such sets (Régin, 1994).
 */
@SuppressWarnings("ArrayRecordComponent")
public record MatchingNode(int[] terms, int first, int span) implements Node {
    /** The widest span. Each call goes through all values of all variables. */
    public static final int WIDEST = 256;

    private static final int NONE = -1;

    /** The values of each variable, as bits, and a matching that is as large as can be up to the first variable that it misses. */
    private static final class Matching {
        final BitSet[] values;
        final int[] holder;
        final BitSet free = new BitSet();
        final BitSet seen = new BitSet();
        int missed = NONE;

        Matching(BitSet[] values, int span) {
            this.values = values;
            holder = new int[span];
            Arrays.fill(holder, NONE);
            free.set(0, span);
            for (int place = 0; place < values.length && missed == NONE; place++) {
                seen.clear();
                missed = values[place].isEmpty() || match(place) ? NONE : place;
            }
        }

        private boolean match(int place) {
            boolean direct = values[place].intersects(free);
            for (int value = values[place].nextSetBit(0); value >= 0; value = values[place].nextSetBit(value + 1)) {
                if (direct ? free.get(value) : !seen.get(value)) {
                    seen.set(value);
                    if (direct || match(holder[value])) {
                        free.clear(value);
                        holder[value] = place;
                        return true;
                    }
                }
            }
            return false;
        }

        /** Returns the values that the holder of one could move on to, and their holders in turn. None of them may be free. */
        BitSet reach(int start) {
            BitSet reached = new BitSet();
            BitSet left = new BitSet();
            for (int value = start; value >= 0; value = left.nextSetBit(0)) {
                reached.set(value);
                left.or(values[holder[value]]);
                left.andNot(reached);
            }
            return reached;
        }
    }

    @Override
    public void propagate(Store store) {
        BitSet[] values = new BitSet[terms.length];
        for (int place = 0; place < terms.length; place++) {
            values[place] = new BitSet(span);
            int term = terms[place];
            // The value of a fixed variable has left the others already.
            for (int value = store.low(term);
                    !store.isFixed(term) && value <= store.high(term);
                    value = store.next(term, value)) {
                values[place].set(value - first);
                store.steps += 2;
            }
        }
        Matching matching = new Matching(values, span);
        store.steps += 12L * terms.length;
        if (matching.missed != NONE) {
            store.as(NONE, 0);
            store.setFalse(Store.TRUE);
            return;
        }
        BitSet left = tight(matching, store);
        for (int value = left.nextSetBit(0); value >= 0; value = left.nextSetBit(value + 1)) {
            BitSet hall = matching.reach(value);
            BitSet members = new BitSet();
            hall.stream().forEach(own -> members.set(matching.holder[own]));
            for (int place = members.nextClearBit(0); place < terms.length; place = members.nextClearBit(place + 1)) {
                if (values[place].get(value)) {
                    store.as(place, value);
                    store.remove(terms[place], (long) value + first);
                }
            }
            store.steps += 3L * terms.length;
        }
    }

    /** Returns the values whose holders cannot make way, as no chain of moves ends at a free value. */
    private static BitSet tight(Matching matching, Store store) {
        BitSet loose = (BitSet) matching.free.clone();
        for (int before = -1; before != loose.cardinality(); ) {
            before = loose.cardinality();
            for (int value = loose.nextClearBit(0);
                    value < matching.holder.length;
                    value = loose.nextClearBit(value + 1)) {
                loose.set(value, matching.values[matching.holder[value]].intersects(loose));
                store.steps += 2;
            }
        }
        loose.flip(0, matching.holder.length);
        return loose;
    }

    @Override
    public void explain(Explanation why) {
        BitSet[] values = new BitSet[terms.length];
        for (int place = 0; place < terms.length; place++) {
            values[place] = new BitSet(span);
            for (int value = why.low(terms[place]), high = why.high(terms[place]);
                    place != why.role() && value <= high;
                    value++) {
                values[place].set(value - first, why.contains(terms[place], value));
                why.spend(2);
            }
        }
        Matching matching = new Matching(values, span);
        BitSet hall = matching.missed == NONE ? matching.reach(why.detail()) : matching.seen;
        hall.stream().forEach(value -> confine(why, terms[matching.holder[value]], hall));
        if (matching.missed != NONE) {
            confine(why, terms[matching.missed], hall);
        }
    }

    private void confine(Explanation why, int term, BitSet hall) {
        if (why.isFixed(term)) {
            why.valueOf(term);
            return;
        }
        why.atLeast(term, hall.nextSetBit(0) + first);
        why.atMost(term, hall.length() - 1L + first);
        for (int value = hall.nextClearBit(hall.nextSetBit(0));
                value < hall.length();
                value = hall.nextClearBit(value + 1)) {
            why.lacks(term, (long) value + first);
        }
    }

    @Override
    public boolean isCostly() {
        return true;
    }

    @Override
    public boolean isForProofs() {
        return true;
    }
}
