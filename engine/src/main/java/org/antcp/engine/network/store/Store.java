package org.antcp.engine.network.store;

import java.util.Arrays;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.DomainView;

/**
 * The domains of a network's variables.
 *
 * <p>A <i>term</i> is a variable or its negation: term 2v is v, and term 2v + 1 is −v. So an upper bound is the lower
 * bound of the opposite term. The terms of a Boolean are its <i>literals</i>: 2v is true when v is 1, and 2v + 1 when v
 * is 0.
 *
 * <p>A change that would empty a domain is not made. The store has then {@link #hasFailed failed}, and ignores all
 * further changes, so the caller may run on to its end.
 */
public final class Store implements DomainView {
    /** The literal that is always true: variable 0 is the constant 0, and variable 1 the constant 1. */
    public static final int TRUE = 2;

    /** Its negation. */
    public static final int FALSE = 3;

    /** The effort spent, in steps of a few nanoseconds. */
    public long steps;

    /** For each node that is a sum, by how much its lowest possible total is below its bound. */
    public final long[] slack;

    /** Scratch space for one call of a node. */
    public final long[] words;

    public final Journal journal = new Journal();
    public final Cells cells;
    public final ValueSets values;

    private final int[] low;

    /** The position of each term's latest bound. */
    private final int[] latest;

    /** The last entry of the journal is then the change that could not be made. */
    private boolean failed;

    /** Makes a store of these lower bounds, one for each term. */
    public Store(int[] low, ValueSets values, long[] slack, Cells cells, int scratchWords) {
        this.low = low;
        this.values = values;
        this.slack = slack;
        this.cells = cells;
        words = new long[scratchWords];
        latest = new int[low.length];
        Arrays.fill(latest, Journal.ROOT);
    }

    /** Returns a store of the same domains, with an empty journal. */
    public Store copy() {
        return copyWith(0, 1);
    }

    /** Returns a {@link #copy} that has some more variables, which run from 0 to some value. */
    public Store copyWith(int more, int highest) {
        int[] all = Arrays.copyOf(low, low.length + 2 * more);
        for (int term = low.length + 1; term < all.length; term += 2) {
            all[term] = -highest;
        }
        return new Store(all, new ValueSets(values, more), slack.clone(), cells.copy(), words.length);
    }

    public int variables() {
        return low.length / 2;
    }

    public boolean hasFailed() {
        return failed;
    }

    @Override
    public int low(int term) {
        return low[term];
    }

    @Override
    public int high(int term) {
        return -low[term ^ 1];
    }

    @Override
    public boolean isFixed(int term) {
        return low[term] == -low[term ^ 1];
    }

    public boolean isTrue(int literal) {
        return low[literal] + (literal & 1) > 0;
    }

    public boolean isFalse(int literal) {
        return isTrue(literal ^ 1);
    }

    /** Tells whether a term can have holes. */
    public boolean isListed(int term) {
        return values.isListed(term);
    }

    @Override
    public boolean contains(int term, long value) {
        return value >= low[term] && value <= high(term) && !values.isHole(term, (int) value);
    }

    /** Tells whether an atom is certain to be true. */
    public boolean holds(long atom) {
        int head = Atom.head(atom);
        int value = Atom.value(atom);
        if (head >= 0) {
            return low[head] >= value;
        }
        return (head & 1) == 1 ? low[~head] == value && isFixed(~head) : !contains(~head ^ 1, value);
    }

    /** Tells whether an atom is certain to be false. */
    public boolean denies(long atom) {
        return Atom.isBound(atom) ? high(Atom.head(atom)) < Atom.value(atom) : holds(Atom.not(atom));
    }

    /** Returns a term's lowest value above a given one; some number above its highest if there is none. */
    @Override
    public int next(int term, int value) {
        return value < low[term] ? low[term] : value >= high(term) ? value + 1 : values.ceiling(term, value + 1);
    }

    /** Returns the number of a term's values. */
    @Override
    public int size(int term) {
        return isListed(term) ? values.count(term >> 1, low[term & ~1], high(term & ~1)) : high(term) - low[term] + 1;
    }

    /** Returns the position of a term's latest bound in the journal. */
    public int latest(int term) {
        return latest[term];
    }

    /** Tells a node's explanation, for the changes that come next, which of its rules makes them. */
    public void as(int role, int detail) {
        journal.as(role, detail);
    }

    /** Makes a term at least a value. */
    public void raise(int term, long value) {
        if (value > low[term]) {
            change(term, (int) Math.min(value, Integer.MAX_VALUE));
        }
    }

    /** Makes a term at most a value. */
    public void lower(int term, long value) {
        raise(term ^ 1, -value);
    }

    public void setTrue(int literal) {
        raise(literal, 1 - (literal & 1));
    }

    public void setFalse(int literal) {
        setTrue(literal ^ 1);
    }

    /** Makes an atom true. A term that is only two bounds keeps an inner value. */
    public void impose(long atom) {
        if (!Atom.isBound(atom) || Atom.value(atom) > low[Atom.head(atom)]) {
            change(Atom.head(atom), Atom.value(atom));
        }
    }

    /** Gives a term a value. For a listed one that is a single change, from which its bounds follow. */
    public void fix(int term, long value) {
        impose(Atom.equal(term, (int) Math.max(-Domain.LIMIT - 1, Math.min(Domain.LIMIT + 1, value))));
    }

    /** Takes a value from a term. */
    public void remove(int term, long value) {
        if (contains(term, value)) {
            impose(Atom.notEqual(term, (int) value));
        }
    }

    /**
     * Makes an atom true that, if it is a bound, is not yet. This is one long method on purpose: Java would copy short
     * ones into every caller, and then take seconds to compile each of those, during which the search crawls.
     */
    private void change(int head, int value) {
        if (failed) {
            return;
        }
        int term = head;
        int bound = value;
        int asked = value;
        if (head < 0) {
            term = ~head & ~1;
            boolean equality = (head & 1) == 1;
            if (equality && (!values.isListed(term) || value < low[term] || value > -low[term ^ 1])) {
                raise(term, value);
                raise(term ^ 1, -value);
                return;
            }
            boolean present = contains(term, value);
            if (!present || low[term] == -low[term ^ 1]) {
                failed = present != equality;
                if (failed) {
                    journal.add(head, value, value, 0, Journal.ROOT);
                }
                return;
            }
            if (equality) {
                journal.add(head, 0, value, 0, Journal.ROOT);
                for (int side = term, met = value; side <= term + 1; side++, met = -met) {
                    if (met > low[side]) {
                        latest[side] = journal.addBecause(
                                Cause.ATOM, Atom.of(head, value), side, low[side], met, latest[side]);
                        low[side] = met;
                    }
                }
                return;
            }
            if (value > low[term] && value < -low[term ^ 1]) {
                if (values.isListed(term)) {
                    values.flip(term, value);
                    journal.add(head, 0, value, 0, Journal.ROOT);
                }
                return;
            }
            term = value == low[term] ? term : term ^ 1;
            bound = low[term] + 1;
            asked = Journal.REMOVAL;
        }
        if (bound > -low[term ^ 1]) {
            failed = true;
            journal.add(term, low[term], 1 - low[term ^ 1], asked, Journal.ROOT);
            return;
        }
        bound = values.ceiling(term, bound);
        latest[term] = journal.add(term, low[term], bound, asked, latest[term]);
        low[term] = bound;
        if (bound == -low[term ^ 1] && values.isListed(term)) {
            long equal = Atom.equal(term, bound);
            journal.addBecause(Cause.BOUNDS, equal, Atom.head(equal), 0, Atom.value(equal), Journal.ROOT);
        }
    }

    /** Takes back the changes from a position on, and any failure. Their entries can be read until the next change. */
    public void undoTo(int position) {
        for (int at = journal.size() - (failed ? 2 : 1); at >= position; at--) {
            int head = journal.head(at);
            if (head >= 0) {
                low[head] = journal.old(at);
                latest[head] = journal.previous(at);
            } else if ((head & 1) == 0) {
                values.flip(~head ^ 1, journal.now(at));
            }
        }
        journal.truncate(position);
        cells.undoTo(position);
        failed = false;
    }

    /** Makes all changes so far final, and drops the first few from the journal. It must not have failed. */
    public void forget(int count) {
        for (int at = 0; at < journal.size(); at++) {
            if (journal.head(at) >= 0) {
                latest[journal.head(at)] = Journal.ROOT;
            }
        }
        journal.dropFirst(count);
        cells.forget();
    }
}
