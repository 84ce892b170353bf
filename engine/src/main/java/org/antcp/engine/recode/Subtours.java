package org.antcp.engine.recode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.antcp.engine.presolve.Form;
import org.antcp.engine.recode.OneHots.Group;
import org.antcp.engine.rule.Circuit;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Linear;
import org.antcp.engine.rule.Lookup;
import org.antcp.engine.rule.Relation;
import org.antcp.engine.rule.Rule;

/**
 * Finds the circuit in a square matrix of arcs, whose subtours are ruled out as by Miller, Tucker and Zemlin (1960): each node
 * has a number, and a sum with a big M for each arc says that this rises along it.
 */
final class Subtours {
    private final Edit edit;
    private final List<Group> columns;
    private final List<Linear> arcs = new ArrayList<>();

    // The variable that is the number of each row's node, and of each column's.
    private final int[] tails;
    private final int[] heads;

    /** For each row and column, by how much the number rises. */
    private final int[][] rises;

    /** For each node, its column. */
    private final int[] order;

    Subtours(Edit edit, List<Linear> sums, List<Group> rows, List<Group> columns) {
        this.edit = edit;
        this.columns = columns;
        int n = rows.size() == columns.size() ? rows.size() : 0;
        tails = new int[n];
        heads = new int[n];
        rises = new int[n][n];
        Map<Integer, Integer> rowOf = OneHots.numbers(rows);
        Map<Integer, Integer> columnOf = OneHots.numbers(columns);
        boolean consistent = n > 0;
        for (int i = 0; consistent && i < sums.size(); i++) {
            Linear rule = sums.get(i);
            if (rule.relation() == Relation.LE && rule.truth() == Rule.TRUE && rule.variables().length == 3) {
                consistent = read(rule, rowOf, columnOf);
            }
        }
        // The node at which the numbers start afresh has none, in its row as in its column.
        int[] byTail = ascending(tails);
        int[] byHead = ascending(heads);
        order = new int[n];
        for (int i = 0; i < n; i++) {
            consistent &= tails[byTail[i]] == heads[byHead[i]] && (i == 0 || tails[byTail[i]] > tails[byTail[i - 1]]);
            order[byTail[i]] = byHead[i];
        }
        if (!consistent) {
            arcs.clear();
        }
    }

    private static int[] ascending(int[] keys) {
        return IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparingInt(i -> keys[i]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Notes a rule if it is {@code tail − head + M × arc ≤ constant}, and tells whether all still fits together. */
    private boolean read(Linear rule, Map<Integer, Integer> rowOf, Map<Integer, Integer> columnOf) {
        Form form = edit.structure.form(rule);
        int[] byFactor = Arrays.stream(form.variables())
                .boxed()
                .sorted(Comparator.comparingLong(form::factor))
                .mapToInt(Integer::intValue)
                .toArray();
        Integer row = byFactor.length == 3 ? rowOf.get(byFactor[2]) : null;
        Integer column = byFactor.length == 3 ? columnOf.get(byFactor[2]) : null;
        if (row == null || column == null || form.factor(byFactor[0]) != -1 || form.factor(byFactor[1]) != 1) {
            return true;
        }
        long rise = form.constant() + form.factor(byFactor[2]);
        boolean fits =
                (tails[row] == 0 || tails[row] == byFactor[1]) && (heads[column] == 0 || heads[column] == byFactor[0]);
        tails[row] = byFactor[1];
        heads[column] = byFactor[0];
        rises[row][column] = (int) rise;
        arcs.add(rule);
        return fits && rise > 0 && rise <= Domain.LIMIT;
    }

    /** Returns the columns; of a tour, in the order of the rows of the same nodes. */
    List<Group> columns() {
        return arcs.isEmpty()
                ? columns
                : Arrays.stream(order).mapToObj(columns::get).toList();
    }

    /** If the matrix is a tour, states that on the successors of its nodes, and tells so. */
    boolean state(int[] successors) {
        if (arcs.isEmpty()) {
            return false;
        }
        arcs.forEach(edit::drop);
        edit.add(new Circuit(successors, 0, edit.variable(Domain.of(successors.length))));
        long beyond = Arrays.stream(tails)
                .mapToLong(v -> edit.model.domain(v).max())
                .max()
                .orElseThrow();
        int last = edit.variable(Domain.of(beyond));
        int[] numbers = Arrays.stream(tails).map(v -> v == 0 ? last : v).toArray();
        for (int node = 0; node < tails.length; node++) {
            if (tails[node] != 0) {
                int[] own = rises[node];
                int rise = edit.lookup(
                        successors[node],
                        Arrays.stream(order).map(column -> own[column]).toArray());
                int next = edit.variable(Domain.SEARCHED);
                edit.add(new Lookup(successors[node], 0, numbers, next));
                edit.compare(
                        new Form(new int[] {tails[node], rise, next}, new long[] {1, 1, -1}, 0),
                        Relation.LE,
                        Rule.TRUE);
            }
        }
        return true;
    }
}
