package org.antcp.engine.network.node;

import static org.antcp.engine.network.node.Tasks.key;
import static org.antcp.engine.network.node.Tasks.numberOf;
import static org.antcp.engine.network.node.Tasks.timeOf;

import java.util.Arrays;
import org.antcp.engine.network.store.Explanation;
import org.antcp.engine.network.store.Store;

/**
 * Edge finding, for tasks that run one at a time: if a task does not fit into a window beside the tasks that must run
 * there, it starts after them all. An optional task that would then start too late is absent. It takes O(n log n), by
 * Vilím's algorithm (2004).
 */
public record EdgeFindingNode(Tasks tasks) implements Node {
    /**
     * The role of a failure. That of any other change is twice its task, plus 1 if it makes that absent. The detail is
     * where the window ends.
     */
    private static final int OVERLOAD = -1;

    /** Returns the scratch space that it needs: the tasks by start, which are the leaves; those by end; and the tree. */
    public int scratchWords() {
        return 2 * tasks.count() + ThetaTree.scratchWords(tasks.count());
    }

    @Override
    public void propagate(Store store) {
        long[] words = store.words;
        int count = 0;
        for (int task = 0; task < tasks.count(); task++) {
            if (store.high(tasks.heights()[task]) > 0) {
                words[count++] = key(tasks.earliestStart(store, task), task);
            }
        }
        store.steps += tasks.count();
        if (count < 2) {
            return;
        }
        Arrays.sort(words, 0, count);
        ThetaTree tree = new ThetaTree(words, 2 * count, count);
        int ends = count;
        for (int leaf = 0; leaf < count; leaf++) {
            int task = numberOf(words[leaf]);
            boolean present = store.low(tasks.heights()[task]) > 0;
            tree.put(leaf, timeOf(words[leaf]), tasks.length(store, task), present);
            if (present) {
                words[ends++] = key(tasks.latestStart(store, task) + tasks.length(store, task), leaf);
            }
        }
        tree.begin();
        Arrays.sort(words, count, ends);
        for (int i = ends - 1; i >= count && !store.hasFailed(); i--) {
            narrowBefore(store, tree, timeOf(words[i]));
            tree.makeGrey(numberOf(words[i]));
        }
        store.steps += 2L * count * tree.depth();
    }

    /** The white tasks are those that must end by a time. */
    private void narrowBefore(Store store, ThetaTree tree, long end) {
        if (tree.end() > end) {
            store.as(OVERLOAD, (int) end);
            store.setFalse(Store.TRUE);
            return;
        }
        while (tree.greyEnd() > end) {
            int leaf = tree.greyLeaf();
            int task = numberOf(store.words[leaf]);
            if (store.low(tasks.heights()[task]) > 0) {
                store.as(2 * task, (int) end);
                tasks.raiseStart(store, task, tree.end());
            } else if (tree.end() > tasks.latestStart(store, task)) {
                store.as(2 * task + 1, (int) end);
                store.lower(tasks.heights()[task], 0);
            }
            tree.remove(leaf);
        }
    }

    @Override
    public void explain(Explanation why) {
        int own = why.role() >> 1;
        if (why.role() == OVERLOAD) {
            explain(why, OVERLOAD, Long.MIN_VALUE);
        } else if (why.role() % 2 == 0) {
            why.atLeast(tasks.heights()[own], 1);
            explain(why, own, tasks.raisedStart(why, own));
        } else {
            tasks.startsBy(why, own, tasks.latestStart(why, own));
            explain(why, own, tasks.latestStart(why, own) + 1);
        }
        why.spend(10 * tasks.count());
    }

    /** The latest few tasks of the window are enough to reach the bound, and a few more to leave no room. */
    private void explain(Explanation why, int own, long bound) {
        long[] inside = inside(why, own);
        long ownStart = own == OVERLOAD ? Long.MAX_VALUE : tasks.earliestStart(why, own);
        long ownLength = own == OVERLOAD ? 0 : tasks.length(why, own);
        long load = 0;
        long from;
        int reaching = own == OVERLOAD ? 0 : -1;
        long reachingFrom = 0;
        int taken = 0;
        do {
            long start = -timeOf(inside[taken]);
            load += tasks.length(why, numberOf(inside[taken++]));
            from = Math.min(ownStart, start);
            if (reaching < 0 && start + load >= bound) {
                reaching = taken;
                reachingFrom = bound - load;
            }
        } while (reaching < 0 || from + load + ownLength <= why.detail());
        for (int i = 0; i < taken; i++) {
            int task = numberOf(inside[i]);
            why.atLeast(tasks.heights()[task], 1);
            tasks.startsFrom(why, task, i < reaching ? Math.max(from, reachingFrom) : from);
            tasks.startsBy(why, task, from + load + ownLength - 1 - tasks.length(why, task));
        }
        if (own != OVERLOAD) {
            tasks.startsFrom(why, own, from);
        }
    }

    /** Returns the keys of the other tasks that had to end within the window: the latest earliest start first. */
    private long[] inside(Explanation why, int own) {
        long[] keys = new long[tasks.count()];
        int count = 0;
        for (int task = 0; task < keys.length; task++) {
            if (task != own
                    && why.low(tasks.heights()[task]) > 0
                    && tasks.latestStart(why, task) + tasks.length(why, task) <= why.detail()) {
                keys[count++] = key(-tasks.earliestStart(why, task), task);
            }
        }
        Arrays.sort(keys, 0, count);
        return Arrays.copyOf(keys, count);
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
