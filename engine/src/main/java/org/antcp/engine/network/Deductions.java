package org.antcp.engine.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.antcp.engine.network.store.Atom;
import org.antcp.engine.network.store.Cause;
import org.antcp.engine.network.store.Explanation;
import org.antcp.engine.network.store.Store;

/** Changes that a search makes from outside the network, with their reasons. It could not find those again later. */
public final class Deductions {
    /** An atom that is true, and what it adds to a sum that must not be too high. */
    public record Premise(long atom, long worth) {}

    /** The premises of the changes from a position on, the least worth first, and the total worth before each. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Premises(int position, long[] atoms, long[] worthBefore) {}

    private final Store store;
    private final List<Premises> all = new ArrayList<>();
    private int undoneTo;

    Deductions(Store store) {
        this.store = store;
    }

    /** A failure is explained after it has been undone, so premises stay until new ones come. */
    void undone(int position) {
        undoneTo = Math.min(undoneTo, position);
    }

    /** Gives the premises of the conclusions that come next. One that is worth the largest {@code long} is always needed. */
    public void from(List<Premise> premises) {
        while (!all.isEmpty() && all.get(all.size() - 1).position() >= undoneTo) {
            all.remove(all.size() - 1);
        }
        undoneTo = Integer.MAX_VALUE;
        premises.sort((one, other) -> Long.compare(one.worth(), other.worth()));
        long[] atoms = new long[premises.size()];
        long[] before = new long[atoms.length + 1];
        for (int i = 0; i < atoms.length; i++) {
            atoms[i] = premises.get(i).atom();
            before[i + 1] = before[i] + Math.min(premises.get(i).worth(), Long.MAX_VALUE - before[i]);
        }
        all.add(new Premises(store.journal.size(), atoms, before));
        store.steps += 20L * atoms.length;
    }

    /** Makes an atom true. It would still follow without premises of so much worth in all. */
    public void conclude(long atom, long spare) {
        int found = Arrays.binarySearch(all.get(all.size() - 1).worthBefore(), spare);
        store.journal.because(Cause.DEDUCTION, all.size() - 1, found >= 0 ? found : -found - 2);
        store.impose(atom);
    }

    void explain(Explanation why) {
        long[] atoms = all.get(why.role()).atoms();
        for (int i = why.detail(); i < atoms.length; i++) {
            if (Atom.isBound(atoms[i]) || Atom.isEquality(atoms[i])) {
                why.add(atoms[i]);
            } else {
                why.lacks(2 * Atom.variable(atoms[i]), Atom.value(atoms[i]));
            }
        }
    }
}
