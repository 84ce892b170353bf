package org.antcp.engine.relax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.antcp.engine.lp.Row;
import org.antcp.engine.rule.Regular;
import org.antcp.engine.rule.Table;

/** States a table as a choice of one row, and an automaton as a flow of 1 through its steps. Each row and step gets a column. */
final class Flows {
    /** A larger one would crowd out all others. */
    private static final int MOST_CELLS = 100_000;

    private final Encoding to;

    Flows(Encoding to) {
        this.to = to;
    }

    void table(int[] variables, int[][] all) {
        if ((long) all.length * variables.length > MOST_CELLS || !to.hasRoom((double) all.length * variables.length)) {
            return;
        }
        int[][] rows = Arrays.stream(all)
                .filter(row -> IntStream.range(0, row.length).allMatch(i -> mayBe(variables[i], row[i])))
                .toArray(int[][]::new);
        int[] chosen = newColumns(rows.length);
        LinearSum one = new LinearSum();
        Arrays.stream(chosen).forEach(column -> one.addColumn(1, column));
        to.add(one.within(1, 1));
        for (int place = 0; place < variables.length; place++) {
            tie(variables[place], rows, place, chosen);
        }
    }

    private boolean mayBe(int variable, int cell) {
        return cell == Table.STAR || to.contains(variable, cell);
    }

    private int[] newColumns(int count) {
        return IntStream.range(0, count).map(unused -> to.columns.addOwn()).toArray();
    }

    /** Gives a variable the value that the chosen row has at a place. */
    private void tie(int variable, int[][] rows, int place, int[] chosen) {
        boolean stars = Arrays.stream(rows).anyMatch(row -> row[place] == Table.STAR);
        if (to.canList(variable) && to.values(variable).length <= 2 * rows.length) {
            Map<Integer, LinearSum> byValue = new TreeMap<>();
            Arrays.stream(to.values(variable))
                    .forEach(value -> byValue.put(value, new LinearSum().addLiteral(-1, to.has(variable, value))));
            for (int r = 0; r < rows.length; r++) {
                byValue.getOrDefault(rows[r][place], new LinearSum()).addColumn(1, chosen[r]);
            }
            byValue.values().forEach(sum -> to.add(sum.within(stars ? Row.NO_LOW : 0, 0)));
        } else if (!stars) {
            LinearSum sum = to.sum(-1, variable);
            IntStream.range(0, rows.length).forEach(r -> sum.addColumn(rows[r][place], chosen[r]));
            to.add(sum.within(0, 0));
        }
    }

    void automaton(Regular rule) {
        int[] word = rule.variables();
        double cells = 3.0 * word.length * rule.automaton().transitions(0).length;
        if (cells > MOST_CELLS || !to.hasRoom(cells)) {
            return;
        }
        Map<Integer, LinearSum> arrivals = new TreeMap<>(Map.of(0, new LinearSum().addConstant(1)));
        List<int[][]> steps = usefulSteps(rule);
        for (int position = 0; position < word.length; position++) {
            int[][] own = steps.get(position);
            int[] taken = newColumns(own.length);
            Map<Integer, LinearSum> next = new TreeMap<>();
            for (int s = 0; s < own.length; s++) {
                arrivals.computeIfAbsent(own[s][0], unused -> new LinearSum()).addColumn(-1, taken[s]);
                next.computeIfAbsent(own[s][2], unused -> new LinearSum()).addColumn(1, taken[s]);
            }
            arrivals.values().forEach(balance -> to.add(balance.within(0, 0)));
            tie(word[position], own, 1, taken);
            arrivals = next;
        }
    }

    /** Returns, for each position, the transitions that lie on a path from the start to an accepting state. */
    private List<int[][]> usefulSteps(Regular rule) {
        List<int[][]> steps = new ArrayList<>();
        BitSet states = BitSet.valueOf(new long[] {1});
        for (int position = 0; position < rule.variables().length; position++) {
            int variable = rule.variables()[position];
            BitSet from = states;
            steps.add(Arrays.stream(rule.automaton().transitions(rule.offsets()[position]))
                    .filter(step -> from.get(step[0]) && mayBe(variable, step[1]))
                    .toArray(int[][]::new));
            states = statesAt(2, steps.get(position));
        }
        states = rule.automaton().accepting;
        for (int position = steps.size() - 1; position >= 0; position--) {
            BitSet towards = states;
            steps.set(
                    position,
                    Arrays.stream(steps.get(position))
                            .filter(step -> towards.get(step[2]))
                            .toArray(int[][]::new));
            states = statesAt(0, steps.get(position));
        }
        return steps;
    }

    private static BitSet statesAt(int place, int[][] steps) {
        BitSet states = new BitSet();
        Arrays.stream(steps).forEach(step -> states.set(step[place]));
        return states;
    }
}
