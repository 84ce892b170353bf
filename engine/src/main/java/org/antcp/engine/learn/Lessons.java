package org.antcp.engine.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.antcp.engine.network.store.Atom;

/** The nogoods that a search has to tell others, and those that it has heard of and not yet taken in. */
final class Lessons {
    /** A nogood is worth telling if it has no more atoms than this, on no more decision levels than that. */
    private static final int LONGEST = 12;

    private static final int MOST_LEVELS = 4;

    /** Of either kind, so that a search that gets no work does not hoard them. */
    private static final int MOST = 100_000;

    /** The variables that all searches have. */
    private final int common;

    private List<long[]> told = new ArrayList<>();
    private List<long[]> heard = new ArrayList<>();

    Lessons(int common) {
        this.common = common;
    }

    /** Offers the first few of some atoms. */
    void tell(long[] atoms, int size, int levels) {
        boolean worth = size <= LONGEST && levels <= MOST_LEVELS && told.size() < MOST;
        for (int i = 0; i < size && worth; i++) {
            worth = Atom.variable(atoms[i]) < common;
        }
        if (worth) {
            told.add(Arrays.copyOf(atoms, size));
        }
    }

    List<long[]> takeTold() {
        List<long[]> all = told;
        told = new ArrayList<>();
        return all;
    }

    void hear(List<long[]> nogoods) {
        heard.addAll(nogoods.subList(0, Math.min(nogoods.size(), MOST - heard.size())));
    }

    List<long[]> takeHeard() {
        List<long[]> all = heard;
        heard = new ArrayList<>();
        return all;
    }
}
