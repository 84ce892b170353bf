package org.antcp.engine.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import org.antcp.engine.network.Reasons;
import org.antcp.engine.network.store.Atom;
import org.antcp.engine.network.store.Cause;
import org.antcp.engine.network.store.Explanation;
import org.antcp.engine.network.store.History;
import org.antcp.engine.network.store.Journal;
import org.antcp.engine.network.store.Store;

/**
 * Turns a failure into a nogood. It replaces the latest atom by its reasons, again and again, until only one is left from
 * the latest decision level: the first unique implication point (Marques-Silva and Sakallah, 1996).
 */
final class Analysis {
    /** The atoms of the nogood. The first is the one from the latest level, and the second the latest of the others. */
    long[] nogood = new long[16];

    int size;

    /** The level of its second atom, and the number of levels that it spans. */
    int backLevel;

    int levelsSpanned;

    private final Store store;
    private final History history;
    private final Explanation why;
    private final Reasons reasons;
    private final Levels levels;
    private final Branching branching;
    private final Minimisation minimisation;
    private final Marks needed = new Marks();
    private int[] countAt = new int[16];

    Analysis(Store store, History history, Explanation why, Reasons reasons, Levels levels, Branching branching) {
        this.store = store;
        this.history = history;
        this.why = why;
        this.reasons = reasons;
        this.levels = levels;
        this.branching = branching;
        minimisation = new Minimisation(store, history, why, reasons);
    }

    /**
     * Analyses the store's failure, and tells whether some decision has a part in it.
     *
     * @param undo takes the journal back to a position, so that the atoms still to be explained are never far from its end
     */
    boolean run(IntConsumer undo) {
        int position = store.journal.size() - 1;
        history.catchUp();
        levels.catchUp(position);
        needed.clear(position);
        countAt = levels.current() < countAt.length ? countAt : new int[2 * levels.current()];
        Arrays.fill(countAt, 0, levels.current() + 1, 0);
        undo.accept(position);
        reasons.explainFailure(position);
        noteReasons();
        if (needed.count() == 0) {
            return false;
        }
        for (position = needed.before(position); countAt[levels.of(position)] > 1; position = needed.before(position)) {
            countAt[levels.of(position)]--;
            undo.accept(position);
            reasons.explain(position, needed.get(position));
            noteReasons();
        }
        collect(position);
        return true;
    }

    /**
     * Returns the decisions from which a true atom follows, the earliest first, each as the weakest bound that will do. They must all
     * be bounds. The search has to go back to its base afterwards.
     */
    long[] decisionsBehind(long atom) {
        int position = store.journal.size();
        history.catchUp();
        levels.catchUp(position);
        needed.clear(position);
        countAt = levels.current() < countAt.length ? countAt : new int[2 * levels.current()];
        why.turnTo(position, atom);
        why.add(atom);
        noteReasons();
        List<Long> decisions = new ArrayList<>();
        for (int seen = 0; seen < needed.count(); seen++) {
            position = needed.before(position);
            if (store.journal.cause(position) == Cause.DECISION) {
                int term = store.journal.head(position);
                decisions.add(Atom.of(term, Reasons.neededBound(term, needed.get(position))));
            } else {
                reasons.explain(position, needed.get(position));
                noteReasons();
            }
        }
        Collections.reverse(decisions);
        return decisions.stream().mapToLong(Long::longValue).toArray();
    }

    private void noteReasons() {
        for (int i = 0; i < why.size(); i++) {
            long atom = why.get(i);
            int position = history.positionOf(atom);
            if (position == Journal.ROOT) {
                continue;
            }
            long known = needed.get(position);
            if (known == Atom.NONE) {
                countAt[levels.of(position)]++;
                branching.blame(atom);
                needed.set(position, atom);
                store.steps += 4;
            } else if (known != atom) {
                int term = store.journal.head(position);
                needed.set(
                        position,
                        Atom.of(term, Math.max(Reasons.neededBound(term, known), Reasons.neededBound(term, atom))));
            }
        }
        store.steps += 2L * why.size();
        why.truncate(0);
    }

    private void collect(int last) {
        int[] positions = minimisation.essential(needed, last, position -> countAt[levels.of(position)] > 0);
        size = minimisation.count();
        nogood = size <= nogood.length ? nogood : new long[2 * size];
        Arrays.sort(positions, 0, size);
        levelsSpanned = 0;
        for (int i = 0; i < size; i++) {
            int position = positions[size - 1 - i];
            nogood[i] = needed.get(position);
            levelsSpanned += i == 0 || levels.of(position) != levels.of(positions[size - i]) ? 1 : 0;
        }
        backLevel = size == 1 ? 0 : levels.of(positions[size - 2]);
        store.steps += 6L * size;
    }
}
