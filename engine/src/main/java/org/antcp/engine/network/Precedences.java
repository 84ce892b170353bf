package org.antcp.engine.network;

import java.util.Arrays;
import org.antcp.engine.network.store.Cause;
import org.antcp.engine.network.store.Explanation;
import org.antcp.engine.network.store.Store;

/** Differences that a search adds for a while, such as "this task stays after that one". */
public final class Precedences {
    private static final int END = -1;

    // A link is these numbers. It is in the list of one term: its leader, or its condition.
    private static final int LIST = 0;
    private static final int NEXT = 1;
    private static final int CONDITION = 2;
    private static final int LEADER = 3;
    private static final int FOLLOWER = 4;
    private static final int OFFSET = 5;
    private static final int WIDTH = 6;

    private final Store store;

    /** For each term, its first link; there is no array until some link is added. */
    private int[] firsts = {};

    private int[] links = new int[16 * WIDTH];
    private int size;

    Precedences(Store store) {
        this.store = store;
    }

    /** Makes {@code later ≥ earlier + offset} while a literal is true, until {@link #clear}. */
    public void add(int condition, int earlier, int later, int offset) {
        link(earlier, condition, earlier, later, offset);
        link(later ^ 1, condition, later ^ 1, earlier ^ 1, offset);
        if (condition != Store.TRUE) {
            link(condition, condition, earlier, later, offset);
            link(condition, condition, later ^ 1, earlier ^ 1, offset);
        }
    }

    private void link(int list, int condition, int leader, int follower, int offset) {
        if (firsts.length == 0) {
            firsts = new int[2 * store.variables()];
            Arrays.fill(firsts, END);
        }
        if (size == links.length) {
            links = Arrays.copyOf(links, 2 * size);
        }
        links[size + LIST] = list;
        links[size + NEXT] = firsts[list];
        links[size + CONDITION] = condition;
        links[size + LEADER] = leader;
        links[size + FOLLOWER] = follower;
        links[size + OFFSET] = offset;
        firsts[list] = size;
        follow(size);
        size += WIDTH;
    }

    void push(int term) {
        for (int link = size == 0 ? END : firsts[term]; link != END; link = links[link + NEXT]) {
            follow(link);
        }
    }

    private void follow(int link) {
        int condition = links[link + CONDITION];
        long least = (long) store.low(links[link + LEADER]) + links[link + OFFSET];
        if (store.isTrue(condition)) {
            store.journal.because(Cause.DIFFERENCE, links[link + LEADER], condition);
            store.raise(links[link + FOLLOWER], least);
        } else if (least > store.high(links[link + FOLLOWER])) {
            store.journal.because(Cause.BROKEN_PRECEDENCE, 0, link);
            store.setFalse(condition);
        }
        store.steps++;
    }

    /** Explains why the condition of a link is false. */
    void explain(Explanation why, int link) {
        why.exceeds(links[link + LEADER], links[link + FOLLOWER], -links[link + OFFSET]);
    }

    /** Drops them all. What they have changed is for the caller to undo. */
    public void clear() {
        for (; size > 0; size -= WIDTH) {
            firsts[links[size - WIDTH + LIST]] = END;
        }
    }
}
