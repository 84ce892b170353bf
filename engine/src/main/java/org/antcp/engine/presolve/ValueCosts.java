package org.antcp.engine.presolve;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import org.antcp.engine.flat.FlatModel;
import org.antcp.engine.rule.ConstantLookup;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Rule;
import org.antcp.engine.rule.Table;
import org.jspecify.annotations.Nullable;

/** The part of the cost that each variable's own value decides, such as the distance to a successor. Immutable. */
public final class ValueCosts {
    /** {@code weight × table[factor · value + shift]}. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Row(int[] table, int factor, int shift, double weight) {}

    private final double[] slopes;
    private final @Nullable Row[] rows;
    private final boolean whole;

    public ValueCosts(Presolved model) {
        Structure structure = model.structure();
        FlatModel flat = model.flat();
        slopes = new double[flat.names().size()];
        rows = new Row[slopes.length];
        Form cost = structure.cost();
        // A double holds the sums of a cost exactly only if that is not wide.
        boolean all = flat.objectiveDigits().unit() == 1;
        for (int i = 0; i < cost.variables().length; i++) {
            double weight = (double) cost.factors()[i];
            Rule rule = structure.definer(cost.variables()[i]);
            if (rule == null) {
                slopes[cost.variables()[i]] = weight;
                continue;
            }
            ConstantLookup lookup = rule instanceof ConstantLookup own ? own : asLookup(rule);
            Form index = lookup == null ? null : structure.affine(lookup.index());
            int variable = index == null ? Rule.NONE : index.variables()[0];
            if (lookup != null && index != null && structure.definer(variable) == null && rows[variable] == null) {
                rows[variable] = new Row(
                        lookup.values(), (int) index.factors()[0], (int) (index.constant() - lookup.first()), weight);
            } else {
                all = false;
            }
        }
        whole = all;
    }

    /** A table of two columns that defines its second is a look-up too. A value without a row counts as the dearest. */
    private static @Nullable ConstantLookup asLookup(Rule rule) {
        if (!(rule instanceof Table table) || table.variables().length != 2) {
            return null;
        }
        IntSummaryStatistics keys =
                Arrays.stream(table.rows()).mapToInt(row -> row[0]).summaryStatistics();
        if ((long) keys.getMax() - keys.getMin() > 16L * keys.getCount()) {
            return null;
        }
        int[] values = new int[keys.getMax() - keys.getMin() + 1];
        Arrays.fill(
                values,
                Arrays.stream(table.rows()).mapToInt(row -> row[1]).max().orElseThrow());
        Arrays.stream(table.rows()).forEach(row -> values[row[0] - keys.getMin()] = row[1]);
        return new ConstantLookup(table.variables()[0], keys.getMin(), values, Domain.ALL, table.variables()[1]);
    }

    /** Tells whether the cost is these parts and a constant. */
    public boolean isWhole() {
        return whole;
    }

    /** Tells whether an owner's cost is looked up, and so may be anything for each value. */
    public boolean isListed(int variable) {
        return rows[variable] != null;
    }

    /** Returns the cost of a value of an owner that no rule defines. */
    public double of(int variable, long value) {
        Row row = rows[variable];
        double linear = slopes[variable] * (double) value;
        if (row == null) {
            return linear;
        }
        long at = row.factor() * value + row.shift();
        return linear + row.weight() * row.table()[(int) Math.max(0, Math.min(row.table().length - 1, at))];
    }
}
