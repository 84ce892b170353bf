package org.antcp.engine.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.antcp.engine.network.node.SumNode;
import org.antcp.engine.network.store.Cause;
import org.antcp.engine.network.store.Explanation;
import org.antcp.engine.network.store.Store;
import org.jspecify.annotations.Nullable;

/** Sums that a search adds for good. They are few, so each is added up afresh whenever one of its terms rises. */
public final class AddedSums {
    private final Store store;
    private final List<SumNode> sums = new ArrayList<>();

    /** For each term, the sums that it is in; there is no array until one is added. */
    private int[] @Nullable [] sumsOf = {};

    AddedSums(Store store) {
        this.store = store;
    }

    /** Keeps the sum of some terms, of different variables, within a bound. The search is at its root. */
    public void add(int[] terms, long bound) {
        sumsOf = sums.isEmpty() ? new int[2 * store.variables()][] : sumsOf;
        for (int term : terms) {
            int[] old = sumsOf[term];
            int[] own = old == null ? new int[1] : Arrays.copyOf(old, old.length + 1);
            own[own.length - 1] = sums.size();
            sumsOf[term] = own;
        }
        int[] ones = new int[terms.length];
        Arrays.fill(ones, 1);
        // The node only explains. Its number differs from those of the network's own.
        sums.add(new SumNode(~sums.size(), Store.TRUE, terms, ones, bound, new long[0], 0));
        narrow(sums.size() - 1);
    }

    void push(int term) {
        int[] own = sums.isEmpty() ? null : sumsOf[term];
        for (int i = 0; own != null && i < own.length; i++) {
            narrow(own[i]);
        }
    }

    private void narrow(int number) {
        int[] terms = sums.get(number).terms();
        long slack = sums.get(number).bound();
        for (int term : terms) {
            slack -= store.low(term);
        }
        for (int i = 0; i < terms.length; i++) {
            if (store.low(terms[i]) + slack < store.high(terms[i])) {
                store.journal.because(Cause.ADDED_SUM, i, number);
                store.lower(terms[i], store.low(terms[i]) + slack);
            }
        }
        store.steps += terms.length;
    }

    void explain(Explanation why) {
        sums.get(why.detail()).explain(why);
    }
}
