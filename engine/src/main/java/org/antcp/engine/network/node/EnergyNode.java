package org.antcp.engine.network.node;

import static org.antcp.engine.network.node.Tasks.key;
import static org.antcp.engine.network.node.Tasks.numberOf;
import static org.antcp.engine.network.node.Tasks.timeOf;

import java.util.Arrays;
import org.antcp.engine.network.store.Atom;
import org.antcp.engine.network.store.Explanation;
import org.antcp.engine.network.store.Store;

/**
 * Time-table edge finding (Vilím, 2011; explained by Schutt, Feydy and Stuckey, 2013). The <i>energy</i> of a window is its
 * length times the capacity. It must hold the parts that tasks occupy wherever they start, and the rest of the tasks that
 * start within it, as far as they cannot leave it. A task for which too little is left starts later.
 *
 * <p>The role of a change is where its window begins, and the detail where it ends. All energies fit a {@code long}.
 */
public record EnergyNode(Tasks tasks, int capacity) implements Node {
    /** Each end of a window takes a pass over the tasks. If there are more ends, this many are spread over them. */
    private static final int MOST_ENDS = 32;

    /** Returns the scratch space that it needs: for each task two events, its start and end, and the energy before those. */
    public int scratchWords() {
        return 6 * tasks.count();
    }

    @Override
    public void propagate(Store store) {
        int n = tasks.count();
        long[] words = store.words;
        int open = 0;
        int events = 4 * n;
        for (int task = 0; task < n; task++) {
            if (store.low(tasks.heights()[task]) > 0) {
                long first = tasks.earliestStart(store, task);
                long last = tasks.latestStart(store, task);
                long length = tasks.length(store, task);
                if (last < first + length) {
                    words[events++] = key(last, 2 * task + 1);
                    words[events++] = key(first + length, 2 * task);
                }
                if (first < last) {
                    words[open] = key(first, task);
                    words[n + open++] = key(last + length, task);
                }
            }
        }
        store.steps += n + 3L * (events - 4 * n) + 8L * open;
        Arrays.sort(words, 4 * n, events);
        addUp(store, 0, open, events);
        addUp(store, n, n + open, events);
        int stride = 1 + open / MOST_ENDS;
        long done = Long.MAX_VALUE;
        for (int i = n + open - 1; i >= n && !store.hasFailed(); i -= stride) {
            if (timeOf(words[i]) < done) {
                done = timeOf(words[i]);
                narrowBefore(store, open, done, words[2 * n + i]);
            }
        }
    }

    /** Sorts some times, and writes for each the energy that the occupied parts take before it. */
    private void addUp(Store store, int from, int to, int events) {
        long[] words = store.words;
        Arrays.sort(words, from, to);
        long energy = 0;
        long load = 0;
        long time = 0;
        for (int i = from, next = 4 * tasks.count(); i < to; i++) {
            for (; next < events && timeOf(words[next]) <= timeOf(words[i]); next++) {
                energy += load * (timeOf(words[next]) - time);
                time = timeOf(words[next]);
                int height = store.low(tasks.heights()[numberOf(words[next]) >> 1]);
                load += (words[next] & 1) == 1 ? height : -height;
            }
            words[2 * tasks.count() + i] = energy + load * (timeOf(words[i]) - time);
        }
    }

    private void narrowBefore(Store store, int open, long end, long occupiedBefore) {
        long[] words = store.words;
        long taken = occupiedBefore;
        // The task that needs most beyond what is counted for it, if it starts at its earliest.
        int greediest = 0;
        long need = 0;
        long counted = 0;
        for (int i = open - 1; i >= 0 && !store.hasFailed(); i--) {
            long begin = timeOf(words[i]);
            if (begin >= end) {
                continue;
            }
            int task = numberOf(words[i]);
            long length = tasks.length(store, task);
            long last = tasks.latestStart(store, task);
            long height = store.low(tasks.heights()[task]);
            long inside = Math.max(0, Math.min(length, end - last));
            taken += height * (inside - Math.max(0, Math.min(end, begin + length) - last));
            if (height * (Math.min(length, end - begin) - inside) > need) {
                greediest = task;
                need = height * (Math.min(length, end - begin) - inside);
                counted = inside;
            }
            long left = store.high(capacity) * (end - begin) - taken + words[2 * tasks.count() + i];
            if (left < need) {
                store.as((int) begin, (int) end);
                if (left < 0) {
                    store.setFalse(Store.TRUE);
                } else {
                    tasks.raiseStart(store, greediest, end - counted - left / store.low(tasks.heights()[greediest]));
                }
            }
            store.steps += 2;
        }
    }

    @Override
    public void explain(Explanation why) {
        long begin = why.role();
        long end = why.detail();
        long[] inside = new long[tasks.count()];
        long excess = -why.high(capacity) * (end - begin) - 1;
        for (int task = 0; task < inside.length; task++) {
            inside[task] = overlap(why, task, tasks.latestStart(why, task));
            excess += inside[task] * why.low(tasks.heights()[task]);
        }
        // If tasks share the start that was raised, any one that had no room will do.
        for (int own = 0; own < inside.length && Atom.head(why.conclusion()) != Store.FALSE; own++) {
            long early = tasks.terms()[own] == Atom.head(why.conclusion())
                    ? overlap(why, own, tasks.raisedStart(why, own) - 1)
                    : 0;
            long more = (early - inside[own]) * why.low(tasks.heights()[own]);
            if (early > 0 && excess + more >= 0) {
                excess += more;
                inside[own] = 0;
                tasks.startsFrom(why, own, begin + early - tasks.length(why, own));
                why.lowOf(tasks.heights()[own]);
                break;
            }
        }
        why.lowOf(capacity ^ 1);
        for (int task = 0; task < inside.length; task++) {
            long energy = inside[task] * why.low(tasks.heights()[task]);
            if (energy <= excess) {
                excess -= energy;
            } else if (energy > 0) {
                tasks.startsFrom(why, task, begin + inside[task] - tasks.length(why, task));
                tasks.startsBy(why, task, end - inside[task]);
                why.lowOf(tasks.heights()[task]);
            }
        }
        why.spend(6 * inside.length);
    }

    /** Returns for how long a task is in the window at least, if it starts by a time. */
    private long overlap(Explanation why, int task, long lastStart) {
        long length = tasks.length(why, task);
        long early = Math.min(tasks.earliestStart(why, task) + length - why.role(), length);
        return Math.max(0, Math.min(early, why.detail() - Math.max(lastStart, why.role())));
    }

    @Override
    public boolean isForProofs() {
        return true;
    }

    @Override
    public boolean isCostly() {
        return true;
    }
}
