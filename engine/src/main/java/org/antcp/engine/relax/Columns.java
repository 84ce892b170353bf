package org.antcp.engine.relax;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.antcp.engine.lp.Box;
import org.antcp.engine.lp.Certificate;
import org.antcp.engine.network.store.Atom;
import org.antcp.engine.network.store.Store;
import org.antcp.engine.rule.Rule;

/**
 * What each column of a relaxation stands for: a variable of the network, whether such a variable has one value, or something
 * from 0 to 1 that only the relaxation has. Column 0 is the constant 1.
 */
public final class Columns {
    private static final int WHOLE = Integer.MIN_VALUE;

    private final Store root;
    private int[] variables = new int[64];
    private int[] values = new int[64];
    private int count;

    Columns(Store root) {
        this.root = root;
        addVariable(Rule.TRUE);
    }

    public int count() {
        return count;
    }

    int addVariable(int variable) {
        return addValue(variable, WHOLE);
    }

    int addOwn() {
        return addVariable(Rule.NONE);
    }

    int addValue(int variable, int value) {
        if (count == variables.length) {
            variables = Arrays.copyOf(variables, 2 * count);
            values = Arrays.copyOf(values, 2 * count);
        }
        variables[count] = variable;
        values[count] = value;
        return count++;
    }

    /** Returns the variable that a column tells of, or {@link Rule#NONE}. */
    public int variable(int column) {
        return variables[column];
    }

    /** Returns the bounds of all columns at the network's root. */
    Box atRoot() {
        return new Box(
                IntStream.range(0, count).map(column -> low(column, root)).toArray(),
                IntStream.range(0, count).map(column -> high(column, root)).toArray());
    }

    /** Writes their bounds in a store, within some others. Tells whether every column has a value left. */
    public boolean read(Store store, Box within, Box into) {
        boolean possible = true;
        for (int column = 0; column < count; column++) {
            into.low()[column] = Math.max(within.low()[column], low(column, store));
            into.high()[column] = Math.min(within.high()[column], high(column, store));
            possible &= into.low()[column] <= into.high()[column];
        }
        store.steps += count;
        return possible;
    }

    private int low(int column, Store store) {
        int term = 2 * variables[column];
        if (term < 0 || values[column] == WHOLE) {
            return term < 0 ? 0 : store.low(term);
        }
        return store.low(term) == values[column] && store.isFixed(term) ? 1 : 0;
    }

    private int high(int column, Store store) {
        int term = 2 * variables[column];
        if (term < 0 || values[column] == WHOLE) {
            return term < 0 ? 1 : store.high(term);
        }
        return store.contains(term, values[column]) ? 1 : 0;
    }

    /** Hears of an atom that follows from a certificate, and by how much its right side could be lower for all that. */
    public interface Conclusions {
        void add(long atom, long spare);
    }

    /** Shows how far each column can move in a box, if the right side of a certificate may rise by only so much. */
    public void narrow(Certificate proof, Box box, long slack, Conclusions to) {
        for (int column = 0; column < count && slack >= 0; column++) {
            long factor = proof.factors()[column];
            long size = Math.abs(factor);
            if (size * ((long) box.high()[column] - box.low()[column]) > slack && variables[column] != Rule.NONE) {
                long room = slack / size;
                to.add(
                        factor > 0
                                ? atMost(column, box.low()[column] + room)
                                : atLeast(column, box.high()[column] - room),
                        size * (room + 1) - slack - 1);
            }
        }
    }

    /** Returns the atom that a column of a variable is at least a value, which is above its lowest. */
    public long atLeast(int column, long value) {
        int term = 2 * variables[column];
        return values[column] == WHOLE ? Atom.atLeast(term, value) : Atom.equal(term, values[column]);
    }

    /** Returns the atom that it is at most a value, which is below its highest. */
    public long atMost(int column, long value) {
        return Atom.not(atLeast(column, value + 1));
    }
}
