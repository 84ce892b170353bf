package org.antcp.formats.flatzinc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.antcp.engine.flat.Automata;
import org.antcp.engine.flat.Counting;
import org.antcp.engine.flat.FlatBuilder;
import org.antcp.engine.flat.Logic;
import org.antcp.engine.flat.Orders;
import org.antcp.engine.flat.Packing;
import org.antcp.engine.flat.Sum;
import org.antcp.engine.flat.Tables;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Relation;
import org.antcp.engine.rule.Rule;

/** The global constraints that our MiniZinc library, in {@code formats/minizinc/lib}, keeps whole. */
final class Globals {
    /** In place of a table with large numbers, which is not shared: each use leaves out the rows that its variables rule out. */
    private static final int[][] LARGE = {};

    private Globals() {}

    static void register(Builtins all, FlatBuilder flat) {
        Counting counting = new Counting(flat);
        all.plain("fzn_all_different_int", 1, a -> counting.allDifferent(a.integers(0)));
        // Our library no longer writes this one, but compiled files hold it.
        all.plain("fzn_alldifferent_except_0", 1, a -> counting.allDifferent(a.integers(0), Domain.of(0)));
        all.plain("antcp_all_different_except", 2, Globals::allDifferentExcept);
        all.plain("fzn_among", 3, a -> counting.among(a.integers(1), a.constantSet(2), a.integer(0)));
        all.plain("fzn_count_eq", 3, a -> counting.count(a.integers(0), a.integer(1), a.integer(2)));
        all.plain("fzn_nvalue", 2, a -> counting.distinctValues(a.integers(1), Domain.of(), a.integer(0)));
        all.plain("fzn_global_cardinality", 3, Globals::cardinality);

        Packing packing = new Packing(flat);
        all.plain("fzn_cumulative", 4, a -> {
            if (a.infinity(3) <= 0) {
                packing.cumulative(a.integers(0), a.integers(1), a.integers(2), a.integer(3));
            }
        });
        all.plain(
                "antcp_bin_packing_load",
                4,
                a -> packing.binPacking(a.integers(1), a.numbers(2), a.integers(0), a.small(3)));
        all.plain("fzn_disjunctive", 2, a -> disjunctive(a, true));
        all.plain("fzn_disjunctive_strict", 2, a -> disjunctive(a, false));
        all.plain("antcp_disjunctive_strict_opt", 3, a -> {
            flat.restrict(a.integers(1), Domain.NATURAL);
            flat.restrict(a.integers(2), Domain.BOOLEAN);
            packing.optionalTasks(a.integers(0), a.integers(1), a.integers(2), false);
        });
        all.plain("fzn_diffn", 4, a -> diffn(a, false));
        all.plain("fzn_diffn_nonstrict", 4, a -> diffn(a, true));

        Orders orders = new Orders(flat);
        all.plain(
                "antcp_circuit",
                2,
                a -> orders.circuit(
                        a.integers(0), a.small(1), flat.constant(a.items(0).size())));
        all.plain(
                "antcp_subcircuit", 2, a -> orders.circuit(a.integers(0), a.small(1), counting.counter(a.integers(0))));
        all.plain("antcp_inverse", 4, Globals::inverse);
        for (String type : List.of("int", "bool")) {
            all.plain("fzn_lex_less_" + type, 2, a -> orders.lex(a.integers(0), a.integers(1), true));
            all.plain("fzn_lex_lesseq_" + type, 2, a -> orders.lex(a.integers(0), a.integers(1), false));
        }

        SharedArrays<int[][]> tables = new SharedArrays<>();
        all.plain("antcp_table_int", 2, a -> table(a, tables));
        all.plain("antcp_table_bool", 2, a -> table(a, tables));
        SharedArrays<Automata.Prepared> automata = new SharedArrays<>();
        all.plain("antcp_regular", 5, a -> regular(a, automata));
    }

    private static void allDifferentExcept(Arguments a) {
        Domain exceptions = a.constantSet(1).intersect(a.flat().union(a.integers(0)));
        new Counting(a.flat()).allDifferent(a.integers(0), exceptions);
    }

    /** MiniZinc bounds the sum of the counts by the length of the list, even where the cover names a value twice. */
    private static void cardinality(Arguments a) {
        int[] cover = a.integers(1);
        new Counting(a.flat()).cardinality(a.integers(0), cover, a.integers(2), false);
        if (Arrays.stream(cover).distinct().count() < cover.length) {
            new Logic(a.flat())
                    .compare(Sum.of(a.integers(2)).plusConstant(-a.items(0).size()), Relation.LE, Rule.TRUE);
        }
    }

    private static void disjunctive(Arguments a, boolean emptyAnywhere) {
        a.flat().restrict(a.integers(1), Domain.NATURAL);
        new Packing(a.flat()).noOverlap(new int[][] {a.integers(0)}, new int[][] {a.integers(1)}, emptyAnywhere);
    }

    private static void diffn(Arguments a, boolean emptyAnywhere) {
        new Packing(a.flat())
                .noOverlap(
                        new int[][] {a.integers(0), a.integers(1)},
                        new int[][] {a.integers(2), a.integers(3)},
                        emptyAnywhere);
    }

    private static void inverse(Arguments a) {
        if (a.items(0).size() == a.items(2).size()) {
            new Orders(a.flat()).inverse(a.integers(0), a.small(1), a.integers(2), a.small(3));
        } else {
            a.flat().fail();
        }
    }

    private static void table(Arguments a, SharedArrays<int[][]> known) {
        int[] variables = a.integers(0);
        int[][] rows = known.get(
                a,
                1,
                List.of(variables.length),
                () -> Arrays.stream(a.numbers(1)).allMatch(Domain.SEARCHED::contains)
                        ? rows(a, a.numbers(1), variables.length)
                        : LARGE);
        if (rows == LARGE) {
            long[] cells = a.numbers(1);
            int width = Math.max(1, variables.length);
            int[] ruledOut = IntStream.range(0, cells.length)
                    .filter(i -> variables.length > 0 && a.flat().rulesOut(variables[i % width], cells[i]))
                    .map(i -> i / width)
                    .toArray();
            rows = rows(
                    a,
                    IntStream.range(0, cells.length)
                            .filter(i -> Arrays.binarySearch(ruledOut, i / width) < 0)
                            .mapToLong(i -> cells[i])
                            .toArray(),
                    variables.length);
        }
        new Tables(a.flat()).table(variables, rows, true);
    }

    private static int[][] rows(Arguments a, long[] given, int width) {
        int[] cells = a.flat().small(given);
        if (width < 1 || cells.length % width != 0) {
            throw a.flat().malformed("the " + cells.length + " cells of " + a.name() + " do not make rows of " + width);
        }
        return IntStream.range(0, cells.length / width)
                .mapToObj(row -> Arrays.copyOfRange(cells, row * width, (row + 1) * width))
                .toArray(int[][]::new);
    }

    /** The arguments are the word, the number of symbols, the next states, the start and the accepting states. */
    private static void regular(Arguments a, SharedArrays<Automata.Prepared> known) {
        List<?> details = List.of(a.small(1), a.small(3), a.constantSet(4));
        new Automata(a.flat()).regular(a.integers(0), known.get(a, 2, details, () -> automaton(a)));
    }

    private static Automata.Prepared automaton(Arguments a) {
        int[][] next = rows(a, a.numbers(2), a.small(1));
        Domain states = Domain.range(1, next.length);
        int start = a.small(3);
        if (!states.contains(start)) {
            throw a.flat().malformed("the automaton has no state " + start + " to start in; use 1 to " + next.length);
        }
        // MiniZinc's state 0 is the dead one, so that number is free for the start.
        IntUnaryOperator number = state -> state == start ? 0 : state;
        List<int[]> transitions = new ArrayList<>();
        for (int state = 1; state <= next.length; state++) {
            for (int symbol = 1; symbol <= next[0].length; symbol++) {
                if (states.contains(next[state - 1][symbol - 1])) {
                    transitions.add(
                            new int[] {number.applyAsInt(state), symbol, number.applyAsInt(next[state - 1][symbol - 1])
                            });
                }
            }
        }
        int[] accepting = a.constantSet(4)
                .intersect(states)
                .values()
                .mapToInt(Math::toIntExact)
                .map(number)
                .toArray();
        return new Automata(a.flat()).prepare(transitions.toArray(int[][]::new), accepting);
    }
}
