package org.antcp.engine.network.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antcp.engine.network.Links;
import org.antcp.engine.network.store.Atom;
import org.antcp.engine.network.store.Store;
import org.antcp.engine.rule.Domain;

/** States clauses, over literals or any other atoms, and ties literals to values. Terms may be negated ones. */
public final class Clauses {
    /** The atoms of all clauses together. Each worker has a copy, at eight bytes for each. */
    private static final long MOST_ATOMS = 30_000_000;

    /** What a clause takes beside its atoms, counted in atoms. */
    private static final int OVERHEAD = 10;

    final List<long[]> nogoods = new ArrayList<>();

    private final Variables variables;
    private final Wiring wiring;
    private final Definitions definitions;
    private final Lagrangian relaxation;
    private final Map<Long, Integer> valueLiterals = new HashMap<>();
    private long atomCount;

    Clauses(Variables variables, Wiring wiring, Definitions definitions, Lagrangian relaxation) {
        this.variables = variables;
        this.wiring = wiring;
        this.definitions = definitions;
        this.relaxation = relaxation;
    }

    /** Tells whether there is room for this many more clauses, with this many atoms in all, and for as many again. */
    boolean hasRoom(long clauses, long atoms) {
        return atomCount + OVERHEAD * clauses + atoms < MOST_ATOMS / 2;
    }

    /** States that one of some literals is true. */
    public void any(int... literals) {
        long[] atoms = new long[literals.length];
        Arrays.setAll(atoms, i -> Atom.isTrue(literals[i] ^ 1));
        notAll(atoms);
        relaxation.addClause(literals);
    }

    /** States that a literal is true exactly when one of some others is. */
    public void isAny(int truth, int... literals) {
        int[] all = Arrays.copyOf(literals, literals.length + 1);
        all[literals.length] = truth ^ 1;
        any(all);
        for (int i = 0; i < literals.length && !variables.isTrue(truth); i++) {
            any(literals[i] ^ 1, truth);
        }
        definitions.add(truth, literals);
    }

    /** States {@code condition ⇒ term ≥ bound}. */
    void atLeast(int condition, int term, long bound) {
        notAll(Atom.isTrue(condition), Atom.atMost(term, bound - 1));
    }

    /** States that a term is from one value to another. That takes effect before any node runs. */
    void within(int term, long low, long high) {
        atLeast(Store.TRUE, term, low);
        atLeast(Store.TRUE, term ^ 1, -high);
    }

    /** States that some atoms are not all true. */
    void notAll(long... given) {
        long[] atoms = new long[2 * given.length];
        int size = 0;
        for (long atom : given) {
            if (isFalse(atom)) {
                return;
            }
            size = isFalse(Atom.not(atom)) ? size : put(atom, atoms, size);
        }
        size = withoutWeaker(atoms, size);
        if (size < 2) {
            wiring.link(Atom.isTrue(Store.TRUE), Atom.not(size == 0 ? Atom.isTrue(Store.TRUE) : atoms[0]));
        } else if (size == 2 && Atom.isBound(atoms[0]) && Atom.isBound(atoms[1])) {
            wiring.link(atoms[0], Atom.not(atoms[1]));
            wiring.link(atoms[1], Atom.not(atoms[0]));
        } else {
            nogoods.add(Arrays.copyOf(atoms, size));
            atomCount += OVERHEAD + size;
        }
        if (atomCount > MOST_ATOMS) {
            throw new NoNetwork("its constraints break up into too many clauses");
        }
    }

    private boolean isFalse(long atom) {
        if (Atom.isBound(atom)) {
            return variables.high(Atom.head(atom)) < Atom.value(atom);
        }
        Domain domain = variables.domain(2 * Atom.variable(atom));
        return Atom.isEquality(atom)
                ? !domain.contains(Atom.value(atom))
                : domain.isFixed() && domain.min() == Atom.value(atom);
    }

    /** Writes an undecided atom, in bounds if its variable has no holes, and returns the new size. */
    private int put(long atom, long[] atoms, int from) {
        int term = 2 * Atom.variable(atom);
        int value = Atom.value(atom);
        int size = from;
        if (Atom.isBound(atom) || (variables.list(term) && variables.isListed(term))) {
            atoms[size++] = atom;
        } else if (!Atom.isEquality(atom)) {
            atoms[size++] = variables.width(term) > 1
                    ? Atom.isTrue(valueLiteral(term, value) ^ 1)
                    : value == variables.low(term) ? Atom.atLeast(term, value + 1L) : Atom.atMost(term, value - 1L);
        } else {
            if (value > variables.low(term)) {
                atoms[size++] = Atom.atLeast(term, value);
            }
            if (value < variables.high(term)) {
                atoms[size++] = Atom.atMost(term, value);
            }
        }
        return size;
    }

    /** Drops repeats, and all but the strongest bound of each term. Returns the new size. */
    private static int withoutWeaker(long[] atoms, int size) {
        Arrays.sort(atoms, 0, size);
        int kept = 0;
        for (int i = 0; i < size; i++) {
            long last = kept == 0 ? Atom.NONE : atoms[kept - 1];
            if (Atom.isBound(last) && Atom.head(last) == Atom.head(atoms[i])) {
                atoms[kept - 1] = Atom.value(last) > Atom.value(atoms[i]) ? last : atoms[i];
            } else if (last != atoms[i]) {
                atoms[kept++] = atoms[i];
            }
        }
        return kept;
    }

    /** Returns a literal that is true when a variable, given by its first term, has a value. */
    public int valueLiteral(int term, long value) {
        if (!variables.domain(term).contains(value) || variables.isFixed(term)) {
            return variables.domain(term).contains(value) ? Store.TRUE : Store.FALSE;
        }
        if (variables.isBoolean(term)) {
            return term ^ (value == 1 ? 0 : 1);
        }
        Integer known = valueLiterals.get(key(term, value));
        if (known != null) {
            return known;
        }
        int literal = variables.newLiteral();
        hasValue(literal, term, (int) value);
        definitions.add(literal, term);
        return literal;
    }

    /** States {@code literal ⇔ variable = value}, where the variable is given by its first term and may have the value. */
    void hasValue(int literal, int term, int value) {
        Integer known = valueLiterals.putIfAbsent(key(term, value), literal);
        if (known != null) {
            any(literal, known ^ 1);
            any(literal ^ 1, known);
            return;
        }
        variables.list(term);
        linkUnlessFalse(Atom.isTrue(literal), Atom.equal(term, value));
        linkUnlessFalse(Atom.isTrue(literal ^ 1), Atom.notEqual(term, value));
        linkUnlessFalse(Atom.atLeast(term, value + 1L), Atom.isTrue(literal ^ 1));
        linkUnlessFalse(Atom.atMost(term, value - 1L), Atom.isTrue(literal ^ 1));
        wiring.links.add(term, Links.VALUES, value, literal, 0);
    }

    private void linkUnlessFalse(long bound, long atom) {
        if (!isFalse(bound)) {
            wiring.link(bound, atom);
        }
    }

    private static long key(int term, long value) {
        // Long's hash folds the halves together, and terms and values are both small.
        return (long) term * Integer.MAX_VALUE + value;
    }
}
