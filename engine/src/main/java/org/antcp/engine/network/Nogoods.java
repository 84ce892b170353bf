package org.antcp.engine.network;

import java.util.Arrays;
import java.util.BitSet;
import org.antcp.engine.network.store.Atom;
import org.antcp.engine.network.store.Cause;
import org.antcp.engine.network.store.Explanation;
import org.antcp.engine.network.store.Store;

/**
 * Sets of atoms that cannot all be true: the model's clauses, and those that are learnt. Each watches two atoms that are
 * not true yet, as in a SAT solver, and denies the last one that is left.
 */
public final class Nogoods {
    // A nogood is these cells, and then its atoms. The first two are watched, and the first is the one that it denies.
    private static final int SIZE_AND_CURSOR = 0;
    private static final int USE_AND_LEVELS = 1;
    private static final int HEADER = 2;

    /** A nogood over this few decision levels is always kept (Audemard and Simon's "glue", 2009). */
    private static final int GLUE = 2;

    /** A nogood that spans one more level is kept as if it had last been used this many conflicts earlier. */
    private static final int CONFLICTS_PER_LEVEL = 100;

    private final Store store;
    private final Watches watches;
    private final int firstLearnt;
    private long[] cells;
    private int end;
    private int learnt;
    private int clock;

    Nogoods(Network network, Store store) {
        this.store = store;
        watches = new Watches(network.root());
        cells = new long
                [network.nogoods().stream()
                        .mapToInt(atoms -> HEADER + atoms.length)
                        .sum()];
        for (long[] atoms : network.nogoods()) {
            append(atoms, 0, atoms.length, 0);
        }
        firstLearnt = end;
    }

    private int append(long[] atoms, int from, int size, long useAndLevels) {
        int at = end;
        end += HEADER + size;
        if (end > cells.length) {
            cells = Arrays.copyOf(cells, end + end / 2);
        }
        System.arraycopy(atoms, from, cells, at + HEADER, size);
        cells[at + SIZE_AND_CURSOR] = Atom.of(size, 2);
        cells[at + USE_AND_LEVELS] = useAndLevels;
        watches.add(cells[at + HEADER], at, cells[at + HEADER + 1]);
        watches.add(cells[at + HEADER + 1], at, cells[at + HEADER]);
        return at;
    }

    private int size(int nogood) {
        return Atom.head(cells[nogood + SIZE_AND_CURSOR]);
    }

    /** Adds a nogood whose atoms are all true but the first, of which the second is the latest, and denies the first. */
    public void learn(long[] atoms, int size, int levels) {
        learnt++;
        store.journal.because(Cause.NOGOOD, 0, append(atoms, 0, size, Atom.of(++clock, levels)));
        store.impose(Atom.not(atoms[0]));
    }

    /** Adds a nogood whose first two atoms are not true, as a learnt one that is among the last to be forgotten. */
    public void add(long... atoms) {
        learnt++;
        append(atoms, 0, atoms.length, Atom.of(clock, GLUE));
    }

    /** Adds a nogood from elsewhere, of any atoms. The search is on its base. */
    public void adopt(long[] atoms) {
        long[] open = new long[atoms.length];
        int size = 0;
        for (long atom : atoms) {
            if (store.denies(atom)) {
                return;
            }
            open[size] = atom;
            size += store.holds(atom) ? 0 : 1;
        }
        store.steps += 4L * atoms.length;
        if (size > 1) {
            learnt++;
            append(open, 0, size, Atom.of(clock, Math.min(size, 2 * GLUE)));
        } else {
            store.journal.because(Cause.DECISION, 0, 0);
            store.impose(size == 0 ? Atom.isTrue(Store.FALSE) : Atom.not(open[0]));
        }
    }

    /** Returns the number of learnt nogoods. */
    public int learnt() {
        return learnt;
    }

    /** Returns the number of longs that they take. */
    public int learntCells() {
        return end - firstLearnt;
    }

    /** Hears that a term's bound has risen. */
    void boundRose(int term, int old, int now) {
        if (watches.sizes[term] > 0) {
            visit(term, term, old, now);
        }
        if (watches.hasValueLists(term)) {
            for (int value = old; value < now; value++) {
                if (!store.values.isHole(term, value)) {
                    becameTrue(Atom.notEqual(term, value));
                }
            }
            store.steps += (now - old) / 2;
        }
    }

    /** Hears that an equality or an inequality has become true. */
    void becameTrue(long atom) {
        int list = watches.find(atom);
        if (list != Watches.NONE && watches.sizes[list] > 0) {
            visit(list, Atom.head(atom), Integer.MIN_VALUE, Integer.MAX_VALUE);
        }
    }

    private void visit(int list, int head, int old, int now) {
        long[] items = watches.lists[list];
        int size = watches.sizes[list];
        int kept = 0;
        for (int i = 0; i < size; i += 2) {
            long item = items[i];
            long blocker = items[i + 1];
            int value = Atom.head(item);
            if (value > old && value <= now && !store.denies(blocker) && !store.hasFailed()) {
                blocker = update((int) item, Atom.of(head, value));
            }
            if (blocker != Atom.NONE) {
                items[kept++] = item;
                items[kept++] = blocker;
            }
        }
        watches.sizes[list] = kept;
        store.steps += size / 4;
    }

    /** Watches another atom in the place of one that is true, and returns no atom; or else returns the other watch. */
    private long update(int nogood, long fired) {
        int first = nogood + HEADER;
        long other = cells[first] ^ cells[first + 1] ^ fired;
        store.steps += 4;
        if (store.denies(other)) {
            return other;
        }
        cells[first] = other;
        cells[first + 1] = fired;
        int size = size(nogood);
        int k = (int) cells[nogood + SIZE_AND_CURSOR];
        for (int tried = 2; tried < size; tried++) {
            long atom = cells[first + k];
            if (!store.holds(atom)) {
                cells[first + 1] = atom;
                cells[first + k] = fired;
                cells[nogood + SIZE_AND_CURSOR] = Atom.of(size, k);
                watches.add(atom, nogood, other);
                store.steps += tried / 2;
                return Atom.NONE;
            }
            k = k + 1 == size ? 2 : k + 1;
        }
        store.steps += size / 2;
        store.journal.because(Cause.NOGOOD, 0, nogood);
        store.impose(Atom.not(other));
        return other;
    }

    void explain(Explanation why, int nogood) {
        cells[nogood + USE_AND_LEVELS] = Atom.of(clock, (int) cells[nogood + USE_AND_LEVELS]);
        for (int k = size(nogood) - 1; k > 0; k--) {
            why.add(cells[nogood + HEADER + k]);
        }
    }

    /** Forgets all learnt nogoods. None may be the cause of a change that could still be explained. */
    public void forgetAll() {
        BitSet cleaned = new BitSet();
        for (int at = firstLearnt; at < end; at += HEADER + size(at)) {
            for (int k = 0; k < 2; k++) {
                int list = watches.find(cells[at + HEADER + k]);
                if (!cleaned.get(list)) {
                    cleaned.set(list);
                    watches.dropFrom(list, firstLearnt);
                }
            }
        }
        end = firstLearnt;
        learnt = 0;
    }

    /** Forgets the less useful half. Propagation is at rest, and what is true now stays so while these nogoods live. */
    public void forgetHalf() {
        int oldEnd = end;
        long[] worths = new long[learnt];
        for (int at = firstLearnt, i = 0; at < end; at += HEADER + size(at)) {
            worths[i++] = worth(at);
        }
        Arrays.sort(worths);
        forgetAll();
        for (int at = firstLearnt; at < oldEnd; ) {
            int size = size(at);
            int left = worth(at) < worths[worths.length / 2] ? 0 : simplify(store, cells, at + HEADER, size);
            if (left > 1) {
                learnt++;
                append(cells, at + HEADER, left, cells[at + USE_AND_LEVELS]);
            }
            at += HEADER + size;
        }
        store.steps += oldEnd - firstLearnt;
    }

    private long worth(int nogood) {
        long levels = (int) cells[nogood + USE_AND_LEVELS];
        return Atom.head(cells[nogood + USE_AND_LEVELS])
                + (levels <= GLUE ? Integer.MAX_VALUE : -CONFLICTS_PER_LEVEL * Math.min(levels, CONFLICTS_PER_LEVEL));
    }

    /** Moves a nogood's undecided atoms to its front and counts them; none are left if one is false. */
    static int simplify(Store store, long[] atoms, int from, int size) {
        int left = 0;
        for (int k = from; k < from + size; k++) {
            if (store.denies(atoms[k])) {
                return 0;
            }
            if (!store.holds(atoms[k])) {
                atoms[from + left++] = atoms[k];
            }
        }
        return left;
    }
}
