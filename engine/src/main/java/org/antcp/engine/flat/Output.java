package org.antcp.engine.flat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.antcp.engine.rule.Domain;
import org.jspecify.annotations.Nullable;

/**
 * A name under which a file shows part of a solution.
 *
 * @param indices the lowest and highest index in each dimension of an array; none for a single cell
 */
public record Output(String name, List<long[]> indices, List<Cell> cells) {
    /** One value, as users see it: a Long, a BigDecimal, a Boolean, a String, or a list of Longs for a set. */
    public interface Cell {
        int[] variables();

        Object read(long[] values);

        /** Returns the value of each of the {@link #variables}, or null if they cannot show this. */
        long @Nullable [] parse(Object shown);
    }

    /** An integer, or the number of a label: false and true, or the symbols of XCSP3. */
    public record Scalar(int variable, List<?> labels) implements Cell {
        @Override
        public int[] variables() {
            return new int[] {variable};
        }

        @Override
        public Object read(long[] values) {
            return labels.isEmpty() ? values[variable] : labels.get((int) values[variable]);
        }

        @Override
        public long @Nullable [] parse(Object shown) {
            if (labels.isEmpty()) {
                return isInteger(shown) ? new long[] {((Number) shown).longValue()} : null;
            }
            return labels.contains(shown) ? new long[] {labels.indexOf(shown)} : null;
        }
    }

    /** A number that is a variable divided by a scale. */
    public record Decimal(int variable, long scale) implements Cell {
        /** JSON's numbers are read as doubles, which are this exact. */
        private static final double PRECISION = 1e-15;

        /** Returns a quotient with a digit after its point, at least. One that does not end is rounded to 16 digits. */
        public static BigDecimal of(long value, long scale) {
            BigDecimal exact = BigDecimal.valueOf(value).divide(BigDecimal.valueOf(scale), MathContext.DECIMAL128);
            boolean ends = exact.precision() < MathContext.DECIMAL128.getPrecision();
            BigDecimal shown = (ends ? exact : exact.round(MathContext.DECIMAL64)).stripTrailingZeros();
            return shown.scale() > 0 ? shown : shown.setScale(1);
        }

        @Override
        public int[] variables() {
            return new int[] {variable};
        }

        @Override
        public Object read(long[] values) {
            return of(values[variable], scale);
        }

        @Override
        public long @Nullable [] parse(Object shown) {
            double product = shown instanceof Number number ? number.doubleValue() * (double) scale : Double.NaN;
            long whole = Math.round(product);
            return Math.abs(product - (double) whole) <= PRECISION * Math.abs((double) whole)
                    ? new long[] {whole}
                    : null;
        }
    }

    /** A set of integers. */
    public record Elements(SetTerm set) implements Cell {
        @Override
        public int[] variables() {
            return set.flags();
        }

        @Override
        public Object read(long[] values) {
            return set.value(values).values().boxed().toList();
        }

        @Override
        public long @Nullable [] parse(Object shown) {
            if (!(shown instanceof List<?> items) || !items.stream().allMatch(Output::isInteger)) {
                return null;
            }
            Domain given = Domain.of(items.stream()
                    .mapToLong(item -> ((Number) item).longValue())
                    .toArray());
            return (set.isConstant() ? given.equals(set.possible()) : given.isWithin(set.possible()))
                    ? Arrays.stream(set.elements())
                            .map(element -> given.contains(element) ? 1 : 0)
                            .toArray()
                    : null;
        }
    }

    private static boolean isInteger(@Nullable Object shown) {
        return shown instanceof Long || shown instanceof Integer;
    }

    public IntStream variables() {
        return cells.stream().flatMapToInt(cell -> Arrays.stream(cell.variables()));
    }

    /** Returns the value; for an array, the list of its cells, row by row. */
    public Object read(long[] values) {
        return indices.isEmpty()
                ? cells.get(0).read(values)
                : cells.stream().map(cell -> cell.read(values)).toList();
    }
}
