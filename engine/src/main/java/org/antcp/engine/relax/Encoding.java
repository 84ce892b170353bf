package org.antcp.engine.relax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.antcp.engine.lp.Row;
import org.antcp.engine.network.store.Store;
import org.antcp.engine.presolve.Form;
import org.antcp.engine.presolve.Presolved;
import org.antcp.engine.rule.Linear;
import org.antcp.engine.rule.Rule;
import org.jspecify.annotations.Nullable;

/**
 * Writes the variables of a model in columns, as they are asked for, and collects the rows. A variable is one column, or
 * <i>listed</i> as a column for each value, or both. One that is a multiple of another, or a function of a listed one, needs none.
 */
final class Encoding {
    /** The entries of all rows together, and the most columns. Rules that come later are left out. */
    private static final long MOST_ENTRIES = 2_000_000;

    private static final int MOST_COLUMNS = 600_000;
    private static final int WIDEST_LISTED = 2_000;
    private static final int NONE = -1;

    /** A variable that is a function of another's value. */
    private record Function(int argument, IntToLongFunction result) {}

    final Columns columns;
    final List<Row> rows = new ArrayList<>();

    private final Presolved model;
    private final Store root;
    private final int[] wholeColumns;
    private final int[] @Nullable [] valueColumns;
    private final @Nullable Form[] multiples;
    private final @Nullable Function[] functions;
    private long entries;

    Encoding(Presolved model, Store root) {
        this.model = model;
        this.root = root;
        columns = new Columns(root);
        wholeColumns = new int[model.flat().names().size()];
        Arrays.fill(wholeColumns, NONE);
        valueColumns = new int[wholeColumns.length][];
        multiples = new Form[wholeColumns.length];
        functions = new Function[wholeColumns.length];
    }

    /** Tells whether so many more entries, and a third as many columns, would fit. */
    boolean hasRoom(double more) {
        return (double) entries + more <= MOST_ENTRIES && columns.count() + more / 3 <= MOST_COLUMNS;
    }

    long entries() {
        return entries;
    }

    /** A constant may be too large for the network. */
    long low(int variable) {
        return model.domain(variable).isFixed() ? model.domain(variable).min() : root.low(2 * model.owner(variable));
    }

    long high(int variable) {
        return model.domain(variable).isFixed() ? model.domain(variable).min() : root.high(2 * model.owner(variable));
    }

    boolean isFixed(int variable) {
        return low(variable) == high(variable);
    }

    boolean contains(int variable, long value) {
        return isFixed(variable) ? low(variable) == value : root.contains(2 * model.owner(variable), value);
    }

    private Form multiple(int variable) {
        Form known = multiples[variable];
        if (known == null) {
            known = model.structure().affine(variable);
            multiples[variable] = known;
        }
        return known;
    }

    private int base(int variable) {
        return multiple(variable).variables()[0];
    }

    /** Tells whether a variable can be listed. A sum of others cannot: its values would say next to nothing of theirs. */
    boolean canList(int variable) {
        int base = base(variable);
        long width = high(base) - low(base);
        return isFixed(variable)
                || valueColumns[base] != null
                || width <= 1
                || (width < WIDEST_LISTED
                        && hasRoom(3.0 * (double) width)
                        && !(model.structure().definer(base) instanceof Linear));
    }

    /** Tells whether all of some variables can be listed, with room for one more entry for each value. */
    boolean canList(int[] variables) {
        return Arrays.stream(variables).allMatch(this::canList)
                && hasRoom(2.0
                        * Arrays.stream(variables)
                                .mapToDouble(v -> high(base(v)) - low(base(v)) + 1)
                                .sum());
    }

    /** Returns the values of a variable that can be listed. */
    int[] values(int variable) {
        if (isFixed(variable)) {
            return new int[] {Math.toIntExact(low(variable))};
        }
        Form form = multiple(variable);
        return ownValues(base(variable))
                .mapToLong(value -> form.factors()[0] * value + form.constant())
                .filter(value -> root.contains(2 * model.owner(variable), value))
                .mapToInt(Math::toIntExact)
                .toArray();
    }

    private IntStream ownValues(int base) {
        return IntStream.rangeClosed(root.low(2 * base), root.high(2 * base))
                .filter(value -> root.contains(2 * base, value));
    }

    /** Returns the {@link LinearSum literal} that such a variable has a value. */
    int has(int variable, long value) {
        if (isFixed(variable)) {
            return low(variable) == value ? LinearSum.ALWAYS : LinearSum.NEVER;
        }
        Form form = multiple(variable);
        int base = base(variable);
        long own = (value - form.constant()) / form.factors()[0];
        if (own * form.factors()[0] + form.constant() != value || !root.contains(2 * base, own)) {
            return LinearSum.NEVER;
        }
        if (high(base) - low(base) <= 1 && low(base) == 0) {
            return 2 * wholeColumn(base) + (own == high(base) && own == 1 ? 0 : 1);
        }
        return 2 * list(base)[(int) (own - low(base))];
    }

    private int[] list(int base) {
        if (valueColumns[base] == null) {
            int[] own = new int[(int) (high(base) - low(base)) + 1];
            LinearSum one = new LinearSum();
            ownValues(base).forEach(value -> {
                own[value - root.low(2 * base)] = columns.addValue(base, value);
                one.addColumn(1, columns.count() - 1);
            });
            valueColumns[base] = own;
            add(one.within(1, 1));
        }
        return requireNonNull(valueColumns[base]);
    }

    private int wholeColumn(int base) {
        wholeColumns[base] = wholeColumns[base] == NONE ? columns.addVariable(base) : wholeColumns[base];
        return wholeColumns[base];
    }

    /** Has a variable written as a function of one that can be listed, wherever it is used. Tells whether it is. */
    boolean substitute(int variable, int argument, IntToLongFunction result) {
        int owner = model.owner(variable);
        if (isFixed(owner) || base(owner) != owner || functions[owner] != null || !canList(argument)) {
            return false;
        }
        functions[owner] = new Function(argument, result);
        return true;
    }

    /** Adds a multiple of a variable to a sum, and returns that. */
    LinearSum add(LinearSum sum, long factor, int variable) {
        if (isFixed(variable)) {
            return sum.addConstant(Math.multiplyExact(factor, low(variable)));
        }
        Form form = multiple(variable);
        long own = Math.multiplyExact(factor, form.factors()[0]);
        sum.addConstant(Math.multiplyExact(factor, form.constant()));
        Function function = functions[base(variable)];
        return function != null && canList(function.argument())
                ? add(sum, own, function.argument(), function.result())
                : sum.addColumn(own, wholeColumn(base(variable)));
    }

    /** Adds a multiple of a function of a variable that can be listed. */
    LinearSum add(LinearSum sum, long factor, int argument, IntToLongFunction function) {
        for (int value : values(argument)) {
            long result = function.applyAsLong(value);
            if (result != 0) {
                sum.addLiteral(Math.multiplyExact(factor, result), has(argument, value));
            }
        }
        return sum;
    }

    /** Returns a new sum of one multiple of a variable. */
    LinearSum sum(long factor, int variable) {
        return add(new LinearSum(), factor, variable);
    }

    void add(Row row) {
        if (row.columns().length > 0) {
            rows.add(row);
            entries += row.columns().length;
        }
    }

    /** Ties the columns that tell of the same variable to each other. */
    void finish() {
        for (int base = Rule.TRUE + 1; base < wholeColumns.length; base++) {
            Function function = functions[base];
            boolean listed = valueColumns[base] != null;
            if (listed && (wholeColumns[base] != NONE || function != null)) {
                add(add(sum(-1, base), 1, base, value -> value).within(0, 0));
            } else if (function != null && wholeColumns[base] != NONE && canList(function.argument())) {
                add(sum(-1, base).addColumn(1, wholeColumns[base]).within(0, 0));
            }
        }
    }
}
