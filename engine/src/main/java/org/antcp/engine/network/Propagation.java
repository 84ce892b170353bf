package org.antcp.engine.network;

import static org.antcp.engine.network.Links.CONDITIONS;
import static org.antcp.engine.network.Links.DIFFERENCES;
import static org.antcp.engine.network.Links.HOLES;
import static org.antcp.engine.network.Links.IMPLICATIONS;
import static org.antcp.engine.network.Links.KINDS;
import static org.antcp.engine.network.Links.NODES;
import static org.antcp.engine.network.Links.NODES_IF_FIXED;
import static org.antcp.engine.network.Links.NODES_IF_POSSIBLE;
import static org.antcp.engine.network.Links.SUMS;
import static org.antcp.engine.network.Links.VALUES;

import org.antcp.engine.network.node.Node;
import org.antcp.engine.network.store.Atom;
import org.antcp.engine.network.store.Cause;
import org.antcp.engine.network.store.Journal;
import org.antcp.engine.network.store.Store;

/** One worker's propagation of a network: it follows the links of each change, and runs the nodes that they wake. */
public final class Propagation {
    /** This many {@link Store#steps} cost about as much as one of Choco's propagator calls. */
    public static final int STEPS_PER_WORK = 24;

    private static final int NONE = -1;

    /** What an event and a call of a node cost by themselves, in steps. */
    private static final int STEPS_PER_EVENT = 5;

    /** One event in this many is checked for a cycle. */
    private static final int EVENTS_PER_CHECK = 64;

    /** A journal that is this much longer than one change of everything shows that bounds creep. It takes 32 MB. */
    private static final int SPARE_ENTRIES = 1 << 19;

    public final Store store;
    public final Nogoods nogoods;

    /** Differences that hold for a while. */
    public final Precedences precedences;

    public final Deductions deductions;
    public final AddedSums addedSums;
    final CycleCheck cycles;

    private final Journal journal;
    private final Links links;
    private final int[] starts;
    private final int[] data;
    private final Node[] nodes;
    private final long[] wakeBelow;
    private final Agenda agenda;
    private final Pace pace;
    private final long longestJournal;

    /** The journal is followed up to here. */
    private int head;

    private int events;

    // The changes before `quietUntil` in the journal are an idempotent node's own, and do not wake it.
    private int quiet = NONE;
    private int quietUntil;

    /**
     * Starts at the root of a network that has not failed. At rest, a change from outside counts as a decision.
     *
     * @param proving whether to run the nodes that are {@link Node#isForProofs for proofs}
     */
    public Propagation(Network network, boolean proving) {
        store = network.root().copy();
        journal = store.journal;
        nogoods = new Nogoods(network, store);
        precedences = new Precedences(store);
        deductions = new Deductions(store);
        addedSums = new AddedSums(store);
        cycles = new CycleCheck(store);
        links = network.links();
        starts = links.starts();
        data = links.data();
        nodes = network.nodes();
        wakeBelow = network.wakeBelow();
        agenda = new Agenda(nodes, proving);
        pace = new Pace(nodes);
        longestJournal = SPARE_ENTRIES + 4L * store.variables() + store.values.places();
    }

    /** Wakes everything, as if every domain had just been narrowed from all integers. */
    void begin() {
        for (int term = 0; term < 2 * store.variables(); term++) {
            imply(term, Integer.MIN_VALUE, store.low(term));
            push(term);
            decideValue(term);
        }
        for (int node = 0; node < nodes.length; node++) {
            agenda.add(node);
        }
    }

    /** Propagates until nothing changes or something fails, and tells so; or until the store has counted this many steps. */
    public boolean runUntil(long steps) {
        while (!store.hasFailed() && store.steps < steps) {
            if (head < journal.size()) {
                follow(head++);
                if (++events % EVENTS_PER_CHECK == 0 && !store.hasFailed()) {
                    cycles.check(head - 1);
                }
            } else if (agenda.isEmpty()) {
                journal.because(Cause.DECISION, 0, 0);
                return true;
            } else {
                int node = agenda.take();
                if (pace.isDue(node)) {
                    journal.because(node, 0, 0);
                    nodes[node].propagate(store);
                    store.steps += STEPS_PER_EVENT;
                    pace.ran(node, journal.size() > head);
                    quiet = journal.size() > head && nodes[node].isIdempotent() ? node : NONE;
                    quietUntil = journal.size();
                }
            }
        }
        return store.hasFailed();
    }

    /** Tells whether bounds have crept so far that the journal must not grow any more. */
    public boolean isCreeping() {
        return journal.size() > longestJournal;
    }

    private void follow(int position) {
        quiet = position < quietUntil ? quiet : NONE;
        store.steps += STEPS_PER_EVENT;
        long atom = journal.atom(position);
        if (Atom.isBound(atom)) {
            followBound(Atom.head(atom), journal.old(position), Atom.value(atom));
            return;
        }
        if (!Atom.isEquality(atom)) {
            int term = 2 * Atom.variable(atom);
            int literal = valueLiteral(term, Atom.value(atom));
            if (literal != NONE) {
                journal.because(atom);
                store.setFalse(literal);
            }
            wakeIfPossible(term * KINDS + HOLES);
        }
        nogoods.becameTrue(atom);
    }

    private void followBound(int term, int old, int now) {
        int list = term * KINDS;
        long rise = (long) now - old;
        for (int i = starts[list + SUMS]; i < starts[list + SUMS + 1]; i += 2) {
            if ((store.slack[data[i]] -= rise * data[i + 1]) < wakeBelow[data[i]]) {
                agenda.add(data[i]);
            }
        }
        store.steps += (starts[list + SUMS + 1] - starts[list + SUMS]) / 2;
        imply(term, old, now);
        nogoods.boundRose(term, old, now);
        // A later entry of the journal does the rest, with a better bound.
        if (now < store.low(term)) {
            return;
        }
        push(term);
        precedences.push(term);
        addedSums.push(term);
        for (int i = starts[list + CONDITIONS]; i < starts[list + CONDITIONS + 1]; i += 3) {
            follow(data[i + 1], data[i], data[i + 2], term);
            follow(data[i] ^ 1, data[i + 1] ^ 1, data[i + 2], term);
        }
        int end = starts[list + (store.isFixed(term) ? NODES_IF_FIXED : NODES) + 1];
        for (int i = starts[list + NODES]; i < end; i++) {
            wake(data[i]);
        }
        wakeIfPossible(list + NODES_IF_POSSIBLE);
        decideValue(term);
        store.steps += (starts[list + HOLES] - starts[list + DIFFERENCES]) / 4;
    }

    /** Follows the implications whose thresholds a bound has passed. */
    private void imply(int term, int old, int now) {
        int list = term * KINDS + IMPLICATIONS;
        int end = starts[list + 1];
        int i = starts[list];
        if (i < end && data[i] <= old) {
            i = links.firstAbove(list, old);
        }
        for (; i < end && data[i] <= now; i += 3) {
            journal.because(Cause.ATOM, term, data[i]);
            store.impose(Atom.of(data[i + 1], data[i + 2]));
            store.steps++;
        }
    }

    private void push(int term) {
        for (int i = starts[term * KINDS + DIFFERENCES]; i < starts[term * KINDS + DIFFERENCES + 1]; i += 3) {
            if (store.isTrue(data[i])) {
                follow(data[i + 1], term, data[i + 2], data[i]);
            } else if (store.low(term) + data[i + 2] > store.high(data[i + 1]) && !store.isFalse(data[i])) {
                journal.because(Cause.BROKEN_DIFFERENCE, term, i);
                store.setFalse(data[i]);
            }
        }
    }

    private void follow(int follower, int leader, int offset, int condition) {
        if (store.low(leader) + offset > store.low(follower)) {
            journal.because(Cause.DIFFERENCE, leader, condition);
            store.raise(follower, store.low(leader) + offset);
        }
    }

    /** A fixed variable makes its value's literal true, and a bound steps over a value whose literal is false. */
    private void decideValue(int term) {
        int low = store.low(term);
        int literal = valueLiteral(term & ~1, (term & 1) == 0 ? low : -low);
        if (literal != NONE && store.isFixed(term)) {
            journal.because(Atom.equal(term, low));
            store.setTrue(literal);
        } else if (literal != NONE && store.isFalse(literal)) {
            journal.because(Atom.isTrue(literal ^ 1));
            store.remove(term, low);
        }
    }

    private int valueLiteral(int term, int value) {
        int list = term * KINDS + VALUES;
        if (starts[list] == starts[list + 1]) {
            return NONE;
        }
        int at = links.firstAbove(list, value - 1);
        return at < starts[list + 1] && data[at] == value ? data[at + 1] : NONE;
    }

    private void wakeIfPossible(int list) {
        for (int i = starts[list]; i < starts[list + 1]; i += 3) {
            if (store.contains(data[i + 1], data[i + 2])) {
                wake(data[i]);
            }
        }
    }

    private void wake(int node) {
        if (node != quiet) {
            agenda.add(node);
        }
    }

    /** Goes back to a position. Propagation may go on from there only if it had come to rest there. */
    public void undoTo(int position) {
        for (; head > position; head--) {
            int term = journal.head(head - 1);
            if (term >= 0) {
                long rise = (long) journal.now(head - 1) - journal.old(head - 1);
                for (int i = starts[term * KINDS + SUMS]; i < starts[term * KINDS + SUMS + 1]; i += 2) {
                    store.slack[data[i]] += rise * data[i + 1];
                }
            }
        }
        store.undoTo(position);
        deductions.undone(position);
        journal.because(Cause.DECISION, 0, 0);
        agenda.clear();
        quiet = NONE;
    }

    /** Makes the changes so far final. */
    public void forgetJournal() {
        store.forget(head);
        deductions.undone(0);
        // What is found just above the root is worth most.
        pace.wakeAll();
        head = 0;
        quiet = NONE;
    }
}
