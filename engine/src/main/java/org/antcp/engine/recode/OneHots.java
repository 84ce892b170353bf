package org.antcp.engine.recode;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.antcp.engine.presolve.Form;
import org.antcp.engine.presolve.Incidence;
import org.antcp.engine.rule.AllDifferent;
import org.antcp.engine.rule.Among;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Linear;
import org.antcp.engine.rule.Member;
import org.antcp.engine.rule.Relation;
import org.antcp.engine.rule.Rule;

/**
 * Makes one variable of Booleans of which exactly one is true, a <i>row</i>. If the columns of such a matrix have at most one
 * each, the variables all differ. Sums over a row become look-ups, and sums across rows become counts.
 */
final class OneHots {
    /** Booleans of which at most one is true; or exactly one, if the rule is an equation. */
    @SuppressWarnings("ArrayRecordComponent")
    record Group(Linear rule, int[] flags) {}

    /** A Boolean tells whether a variable, one of so many values from 0, has a value. */
    record Cell(int variable, int values, int value) {}

    private static final int SMALLEST = 3;

    /** A matrix that has fewer than one in this many of its cells is taken as rows alone. */
    private static final int SPARSEST = 16;

    private final Edit edit;
    private final List<Linear> sums;
    private final Incidence sumsOf;
    private final Map<Integer, Cell> cells = new HashMap<>();

    private OneHots(Edit edit) {
        this.edit = edit;
        sums = edit.structure.all(Linear.class);
        sumsOf = new Incidence(
                edit.model.flat().names().size(),
                sums.stream()
                        .map(sum -> Arrays.stream(sum.variables())
                                .map(edit.model::owner)
                                .toArray())
                        .toList());
    }

    static void apply(Edit edit) {
        new OneHots(edit).apply();
    }

    private void apply() {
        List<Group> groups = sums.stream()
                .filter(this::isGroup)
                .map(rule -> new Group(rule, edit.structure.form(rule).variables()))
                .toList();
        // Those with at most one may be many, and matter only as columns.
        if (!recode(groups)) {
            recode(groups.stream().filter(group -> group.rule.isEquation()).toList());
        }
        if (!cells.isEmpty()) {
            sums.stream().filter(rule -> !edit.isDropped(rule)).forEach(this::rewrite);
        }
    }

    private boolean isGroup(Linear rule) {
        if (rule.truth() != Rule.TRUE || rule.relation() == Relation.NE || rule.variables().length < SMALLEST) {
            return false;
        }
        Form form = edit.structure.form(rule);
        return form.variables().length >= SMALLEST
                && (form.constant() == -1 || (form.constant() == 1 && rule.isEquation()))
                && Arrays.stream(form.factors()).allMatch(factor -> factor == -form.constant())
                && Arrays.stream(form.variables())
                        .allMatch(flag -> edit.model.domain(flag).equals(Domain.BOOLEAN)
                                && (edit.structure.definer(flag) == null || rule.equals(edit.structure.definer(flag))));
    }

    /** Recodes each set of groups that overlap as the rows and columns of a matrix do, and tells whether there was one. */
    private boolean recode(List<Group> groups) {
        Incidence homes = new Incidence(
                edit.model.flat().names().size(),
                groups.stream().map(Group::flags).toList());
        int[] sides = new int[groups.size()];
        for (int first = 0; first < sides.length; first++) {
            List<Integer> reached = new ArrayList<>(sides[first] == 0 ? List.of(first) : List.of());
            sides[first] = sides[first] == 0 ? 1 : sides[first];
            boolean isMatrix = !reached.isEmpty();
            for (int i = 0; i < reached.size(); i++) {
                int group = reached.get(i);
                for (int flag : groups.get(group).flags) {
                    for (int k = 0; k < homes.count(flag); k++) {
                        int other = homes.get(flag, k);
                        if (sides[other] == 0) {
                            sides[other] = -sides[group];
                            reached.add(other);
                        }
                        isMatrix &= other == group || sides[other] != sides[group];
                    }
                }
            }
            if (isMatrix) {
                List<List<Group>> both = List.of(side(groups, reached, sides, 1), side(groups, reached, sides, -1));
                IntStream.of(0, 1)
                        .filter(side -> !both.get(side).isEmpty()
                                && both.get(side).stream().allMatch(group -> group.rule.isEquation()))
                        .boxed()
                        .min(Comparator.comparingLong(side -> both.get(1 - side).isEmpty() ? 0 : terms(both.get(side))))
                        .ifPresent(side -> recode(both.get(side), both.get(1 - side)));
            }
        }
        return !cells.isEmpty();
    }

    private static List<Group> side(List<Group> groups, List<Integer> reached, int[] sides, int side) {
        return reached.stream()
                .filter(group -> sides[group] == side)
                .sorted()
                .map(groups::get)
                .toList();
    }

    private List<Linear> sumsOn(List<Group> rows) {
        IntStream.Builder numbers = IntStream.builder();
        rows.forEach(row -> Arrays.stream(row.flags).forEach(flag -> sumsOf.forEach(flag, numbers)));
        return numbers.build().distinct().sorted().mapToObj(sums::get).toList();
    }

    /** Returns the number of terms that the model's sums would keep of some rows. */
    private long terms(List<Group> rows) {
        Map<Integer, Integer> rowOf = numbers(rows);
        return sumsOn(rows).stream()
                .mapToLong(sum -> Arrays.stream(sum.variables())
                        .mapToObj(v -> rowOf.get(edit.model.owner(v)))
                        .distinct()
                        .count())
                .sum();
    }

    /** Returns the number of the group that each Boolean is in. */
    static Map<Integer, Integer> numbers(List<Group> groups) {
        Map<Integer, Integer> numbers = new HashMap<>();
        IntStream.range(0, groups.size())
                .forEach(i -> Arrays.stream(groups.get(i).flags).forEach(flag -> numbers.put(flag, i)));
        return numbers;
    }

    private void recode(List<Group> rows, List<Group> across) {
        long size = rows.stream().mapToLong(row -> row.flags.length).sum();
        List<Group> columns = (long) rows.size() * across.size() <= SPARSEST * size ? across : List.of();
        Subtours subtours = new Subtours(edit, sumsOn(rows), rows, columns);
        Map<Integer, Integer> columnOf = numbers(subtours.columns());
        boolean differ =
                rows.stream().flatMapToInt(row -> Arrays.stream(row.flags)).allMatch(columnOf::containsKey)
                        && columnOf.size() == numbers(rows).size();
        int[] variables = new int[rows.size()];
        for (int i = 0; i < variables.length; i++) {
            int[] flags = rows.get(i).flags;
            int[] values = IntStream.range(0, flags.length)
                    .map(k -> differ ? requireNonNull(columnOf.get(flags[k])) : k)
                    .toArray();
            int variable =
                    edit.input(Domain.of(Arrays.stream(values).asLongStream().toArray()));
            variables[i] = variable;
            edit.drop(rows.get(i).rule);
            for (int k = 0; k < flags.length; k++) {
                cells.put(flags[k], new Cell(variable, differ ? columns.size() : flags.length, values[k]));
                edit.add(new Member(variable, Domain.of(values[k]), flags[k]));
            }
            edit.encoders.add(all -> IntStream.range(0, flags.length)
                    .filter(k -> all[flags[k]] == 1)
                    .forEach(k -> all[variable] = values[k]));
        }
        if (differ && !subtours.state(variables)) {
            edit.add(new AllDifferent(variables, new int[0]));
        }
        columns.stream()
                .filter(column -> differ && (!column.rule.isEquation() || columns.size() == rows.size()))
                .forEach(column -> edit.drop(column.rule));
    }

    private void rewrite(Linear rule) {
        Form form = edit.structure.form(rule);
        Map<Integer, int[]> tables = new LinkedHashMap<>();
        Map<Integer, Long> terms = new LinkedHashMap<>();
        List<Cell> used = new ArrayList<>();
        for (int i = 0; i < form.variables().length; i++) {
            Cell cell = cells.get(form.variables()[i]);
            if (cell == null) {
                terms.put(form.variables()[i], form.factors()[i]);
            } else {
                used.add(cell);
            }
        }
        long[] factors = IntStream.range(0, form.variables().length)
                .filter(i -> cells.containsKey(form.variables()[i]))
                .mapToLong(i -> form.factors()[i])
                .toArray();
        int[] rows = used.stream().mapToInt(Cell::variable).distinct().toArray();
        if (rows.length < used.size()) {
            for (int i = 0; i < factors.length; i++) {
                Cell cell = used.get(i);
                tables.computeIfAbsent(cell.variable, unused -> new int[cell.values])[cell.value] =
                        Math.toIntExact(factors[i]);
            }
            tables.forEach((variable, table) -> terms.put(edit.lookup(variable, table), 1L));
        } else if (rows.length >= SMALLEST
                && Arrays.stream(factors).distinct().count() == 1
                && used.stream().mapToInt(Cell::value).distinct().count() == 1) {
            int count = edit.variable(Domain.range(0, rows.length));
            edit.add(new Among(rows, Domain.of(used.get(0).value), count));
            terms.put(count, factors[0]);
        } else {
            return;
        }
        edit.drop(rule);
        edit.compare(Form.of(terms, form.constant()), rule.relation(), rule.truth());
    }
}
