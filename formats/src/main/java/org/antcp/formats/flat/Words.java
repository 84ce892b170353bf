package org.antcp.formats.flat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.antcp.formats.rule.Domain;
import org.antcp.formats.rule.Regular;
import org.antcp.formats.rule.Rule;

/** States that variables spell a word of an automaton. */
public record Words(FlatBuilder flat) {
    /** An automaton accepts the variables. A transition is a state, a symbol and the next state; 0 is the start. */
    public void regular(int[] variables, int[][] transitions, int[] accepting) {
        if (variables.length == 0 || transitions.length == 0 || accepting.length == 0) {
            boolean accepted = variables.length == 0 && Arrays.stream(accepting).anyMatch(state -> state == 0);
            flat.restrict(Rule.TRUE, Domain.of(accepted ? 1 : 0));
            return;
        }
        Domain symbols = Tables.column(transitions, 1);
        Limits.require(flat.line(), (double) symbols.size(), Tables.WIDEST, "symbols of an automaton");
        flat.restrict(variables, symbols);
        int[] word = variables;
        int[][] rows = transitions;
        if (!symbols.isWithin(Domain.range(0, Tables.WIDEST))) {
            long[] listed = symbols.values().toArray();
            rows = Arrays.stream(transitions)
                    .map(row -> new int[] {row[0], Arrays.binarySearch(listed, row[1]), row[2]})
                    .toArray(int[][]::new);
            word = Arrays.stream(variables)
                    .map(letter -> flat.define(
                            Domain.ALL, rank -> new Arithmetic(flat).lookup(rank, 0, flat.constants(listed), letter)))
                    .toArray();
        }
        int states = 1
                + IntStream.concat(
                                Arrays.stream(accepting), Arrays.stream(rows).mapToInt(row -> Math.max(row[0], row[2])))
                        .max()
                        .orElseThrow();
        flat.add(new Regular(word, states, rows, accepting));
    }
}
