package org.antcp.engine.network;

import org.antcp.engine.network.store.Atom;
import org.antcp.engine.network.store.Cause;
import org.antcp.engine.network.store.Explanation;
import org.antcp.engine.network.store.Journal;
import org.antcp.engine.network.store.Store;

/** Finds, for any change in the journal, atoms that were true before it and from which it follows. */
public final class Reasons {
    private final Store store;
    private final Journal journal;
    private final Network network;
    private final Propagation propagation;
    private final Explanation why;

    /** Adds what it finds to an explanation. */
    public Reasons(Network network, Propagation propagation, Explanation why) {
        this.network = network;
        this.why = why;
        store = propagation.store;
        journal = store.journal;
        this.propagation = propagation;
    }

    /** Explains the change at a position that could not be made, with the atom that stood in its way. */
    public void explainFailure(int position) {
        explainCause(position, journal.atom(position));
        why.add(Atom.not(journal.atom(position)));
    }

    /** Explains an atom that the change at a position has made true, and that is not a decision. */
    public void explain(int position, long atom) {
        int term = journal.head(position);
        if (term < 0) {
            explainCause(position, atom);
            return;
        }
        int needed = neededBound(term, atom);
        int old = journal.old(position);
        boolean removal = journal.asked(position) == Journal.REMOVAL;
        int reached = removal ? old + 1 : Math.min(needed, journal.asked(position));
        explainCause(position, removal ? Atom.notEqual(term, old) : Atom.of(term, reached));
        if (removal && Atom.isBound(atom)) {
            why.atLeast(term, old);
        }
        for (int hole = reached; hole < needed; hole++) {
            why.add(Atom.notEqual(term, hole));
        }
    }

    /** Returns the bound of a term by which an atom is true: its own, or the one just past a lost value. */
    public static int neededBound(int term, long atom) {
        return Atom.isBound(atom) ? Atom.value(atom) : Atom.valueFor(atom, term) + 1;
    }

    /** Tells whether the change at a position can be explained in a few steps. */
    public boolean isQuick(int position) {
        int cause = journal.cause(position);
        return cause < 0 ? cause != Cause.DECISION && cause != Cause.DEDUCTION : !network.nodes()[cause].isCostly();
    }

    private void explainCause(int position, long conclusion) {
        why.turnTo(position, conclusion);
        int role = journal.role(position);
        int detail = journal.detail(position);
        switch (journal.cause(position)) {
            case Cause.DECISION -> throw new IllegalStateException("a decision has no explanation");
            case Cause.ATOM -> why.add(Atom.of(role, detail));
            case Cause.BOUNDS -> {
                why.atLeast(2 * Atom.variable(conclusion), Atom.value(conclusion));
                why.atMost(2 * Atom.variable(conclusion), Atom.value(conclusion));
            }
            case Cause.DIFFERENCE -> {
                why.isTrue(detail);
                why.atLeast(role, (long) why.low(role) - journal.asked(position) + Atom.value(conclusion));
            }
            case Cause.BROKEN_DIFFERENCE -> {
                int[] links = network.links().data();
                why.exceeds(role, links[detail + 1], -links[detail + 2]);
            }
            case Cause.BROKEN_PRECEDENCE -> propagation.precedences.explain(why, detail);
            case Cause.DEDUCTION -> propagation.deductions.explain(why);
            case Cause.ADDED_SUM -> propagation.addedSums.explain(why);
            case Cause.NOGOOD -> propagation.nogoods.explain(why, detail);
            case Cause.CYCLE -> propagation.cycles.explain(why);
            default -> network.nodes()[journal.cause(position)].explain(why);
        }
        store.steps += 4;
    }
}
