package org.antcp.engine.network.build;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.antcp.engine.presolve.Incidence;

/** Which variables the network is sure to fix once some others are fixed.  */
public final class Definitions {
    /** In place of the result of an equation: each of its variables follows from all the others. */
    static final int ANY = -1;

    /** In place of the result of a rule that determines nothing. */
    private static final int NONE = -2;

    private final Variables variables;
    private final List<int[]> scopes = new ArrayList<>();
    private final List<Integer> results = new ArrayList<>();
    private final BitSet used = new BitSet();

    Definitions(Variables variables) {
        this.variables = variables;
    }

    /** Notes a rule on some terms, and the term that follows from them, or {@link #ANY}, or {@link #NONE}. */
    void add(int result, int... terms) {
        int[] scope = new int[terms.length + 1];
        int size = 0;
        boolean circular = false;
        for (int term : terms) {
            if (!variables.isFixed(term)) {
                scope[size++] = term >> 1;
                circular |= result >= 0 && term >> 1 == result >> 1;
            }
        }
        boolean defines = result >= 0 && !circular && !variables.isFixed(result);
        if (defines) {
            scope[size++] = result >> 1;
        }
        for (int i = 0; i < size; i++) {
            used.set(scope[i]);
        }
        if (size > 1) {
            scopes.add(Arrays.copyOf(scope, size));
            results.add(defines ? result >> 1 : result == ANY ? ANY : NONE);
        }
    }

    /** Notes a rule on some lists of terms that determines nothing. */
    void addScope(int[]... lists) {
        add(NONE, Arrays.stream(lists).flatMapToInt(Arrays::stream).toArray());
    }

    /** Returns the variables of each rule that has two or more. */
    public List<int[]> scopes() {
        return scopes;
    }

    /** Tells whether one variable of a {@link #scopes rule} follows from its others. */
    boolean determines(int rule) {
        return results.get(rule) != NONE;
    }

    boolean isEquation(int rule) {
        return results.get(rule) == ANY;
    }

    /** Returns the given variables and as few others as it finds, from which all the rest follow without a circle. */
    BitSet open(BitSet given) {
        return new Closure(given).run();
    }

    /** Knows more and more variables. A rule with one unknown left may define it. */
    private final class Closure {
        private final BitSet given;
        private final BitSet known = new BitSet();
        private final BitSet defined = new BitSet();
        private final Deque<Integer> news = new ArrayDeque<>();
        private final int[] unknowns =
                scopes.stream().mapToInt(scope -> scope.length).toArray();
        private final Incidence rules = new Incidence(variables.count(), scopes);

        Closure(BitSet given) {
            this.given = given;
        }

        BitSet run() {
            BitSet definable = new BitSet();
            results.stream().filter(result -> result >= 0).forEach(definable::set);
            given.stream().forEach(this::assume);
            // A variable that a decomposition has added cannot be given.
            int[] declared = used.stream().filter(variables::isDeclared).toArray();
            Arrays.stream(declared).filter(variable -> !definable.get(variable)).forEach(this::assume);
            Arrays.stream(declared).forEach(this::assume);
            BitSet open = new BitSet();
            Arrays.stream(declared).filter(variable -> !defined.get(variable)).forEach(open::set);
            open.or(given);
            return open;
        }

        private void assume(int variable) {
            learn(variable);
            while (!news.isEmpty()) {
                rules.forEach(news.poll(), rule -> {
                    if (--unknowns[rule] == 1) {
                        define(rule);
                    }
                });
            }
        }

        private void define(int rule) {
            for (int variable : scopes.get(rule)) {
                if (!known.get(variable) && (results.get(rule) == ANY || results.get(rule) == variable)) {
                    defined.set(variable);
                    learn(variable);
                }
            }
        }

        private void learn(int variable) {
            if (!known.get(variable)) {
                known.set(variable);
                news.add(variable);
            }
        }
    }
}
