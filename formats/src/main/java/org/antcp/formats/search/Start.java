package org.antcp.formats.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.antcp.engine.flat.FlatBuilder;
import org.antcp.engine.flat.FlatModel;
import org.antcp.engine.flat.Logic;
import org.antcp.engine.flat.Output;
import org.antcp.engine.flat.Sum;
import org.antcp.engine.limit.Refusal;
import org.antcp.engine.presolve.Merged;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Relation;
import org.antcp.engine.rule.Rule;
import org.jspecify.annotations.Nullable;

/**
 * An earlier solution of a file, which may have changed since. Changes are counted in the cells of the outputs that hold a
 * decision variable or are not searched at all, the objective aside. A set is one cell.
 */
public final class Start {
    /** A cell that counts, and its variables' values in the start; null if they cannot show what it had. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Cell(int[] variables, long @Nullable [] values) {}

    private final Merged merged;
    private final List<Cell> cells = new ArrayList<>();
    private final Map<Integer, Long> values = new HashMap<>();
    private boolean anyCounts;
    private @Nullable String doubt;

    /** {@code indices} has, for some arrays, the lowest and highest index that they had in each dimension. */
    public Start(Merged merged, int[] decisions, Map<String, ?> shown, Map<String, ?> indices) {
        this.merged = merged;
        BitSet decided = new BitSet();
        Arrays.stream(decisions).forEach(decided::set);
        for (Output output : merged.flat().outputs()) {
            boolean counts = output.variables().anyMatch(v -> decided.get(merged.owner(v)))
                    || output.variables().allMatch(this::isLeftAlone);
            anyCounts |= counts && !output.cells().isEmpty();
            Object value = shown.get(output.name());
            List<?> earlier = value == null ? List.of() : earlierCells(output, value, indices.get(output.name()));
            for (int i = 0; i < Math.min(earlier.size(), output.cells().size()); i++) {
                take(output.cells().get(i), earlier.get(i), counts);
            }
        }
    }

    private boolean isLeftAlone(int variable) {
        FlatModel flat = merged.flat();
        return merged.searchedAs(variable) == Rule.NONE
                && flat.wide().of(variable).isEmpty()
                && (flat.objective() == Rule.FALSE || merged.owner(variable) != merged.owner(flat.objective()));
    }

    private void take(Output.Cell cell, @Nullable Object shown, boolean counts) {
        long[] parsed = shown == null ? null : cell.parse(shown);
        for (int i = 0; parsed != null && i < parsed.length; i++) {
            values.putIfAbsent(cell.variables()[i], parsed[i]);
        }
        if (counts && shown != null) {
            cells.add(new Cell(cell.variables(), parsed));
        }
    }

    /** Returns what each cell showed, or null for one that is new. */
    private List<?> earlierCells(Output output, Object value, @Nullable Object ranges) {
        if (output.indices().isEmpty() || !(value instanceof List<?> items)) {
            return output.indices().isEmpty() ? Collections.singletonList(value) : List.of();
        }
        List<long[]> before = ranges(ranges);
        if (before.size() == output.indices().size()
                && before.stream().mapToDouble(range -> (double) size(range)).reduce(1, (a, b) -> a * b)
                        == items.size()) {
            return IntStream.range(0, output.cells().size())
                    .map(cell -> placeIn(before, output.indices(), cell))
                    .mapToObj(place -> place < 0 ? null : items.get(place))
                    .toList();
        }
        if (items.size() == output.cells().size() || output.indices().size() == 1) {
            return items;
        }
        doubt = Refusal.quote(output.name()) + " has " + items.size() + " values in the start and "
                + output.cells().size() + " in the model, and the start does not give their indices";
        return List.of();
    }

    private static List<long[]> ranges(@Nullable Object given) {
        List<long[]> ranges = new ArrayList<>();
        for (Object range : given instanceof List<?> all ? all : List.of()) {
            if (range instanceof List<?> ends
                    && ends.size() == 2
                    && ends.get(0) instanceof Number low
                    && ends.get(1) instanceof Number high) {
                ranges.add(new long[] {low.longValue(), high.longValue()});
            }
        }
        return ranges;
    }

    private static long size(long[] range) {
        return Math.max(0, range[1] - range[0] + 1);
    }

    /** Returns where a cell of an array was when that had other indices; −1 if it is new. */
    private static int placeIn(List<long[]> before, List<long[]> now, int cell) {
        long place = 0;
        long stride = 1;
        long rest = cell;
        for (int d = now.size() - 1; d >= 0; d--) {
            long index = now.get(d)[0] + rest % size(now.get(d));
            if (index < before.get(d)[0] || index > before.get(d)[1]) {
                return -1;
            }
            place += stride * (index - before.get(d)[0]);
            stride *= size(before.get(d));
            rest /= size(now.get(d));
        }
        return (int) place;
    }

    /** Returns the values that could be read, by variable. */
    public Map<Integer, Long> values() {
        return values;
    }

    /** Tells whether it has a value for a cell that counts. */
    public boolean namesADecision() {
        return cells.stream().anyMatch(cell -> cell.values() != null);
    }

    /** Tells whether it has anything to do with the model, which may show nothing but what follows from its decisions. */
    public boolean matches() {
        return anyCounts
                ? namesADecision()
                : !values.isEmpty() || merged.flat().outputs().isEmpty();
    }

    /** Says why an array was passed over, if one was. */
    public Optional<String> doubt() {
        return Optional.ofNullable(doubt);
    }

    /** Returns the number of cells in which a solution differs. */
    public int changedIn(long[] solution) {
        return (int) cells.stream()
                .filter(cell -> !Arrays.equals(
                        cell.values(),
                        Arrays.stream(cell.variables())
                                .mapToLong(v -> solution[v])
                                .toArray()))
                .count();
    }

    /** Returns the model in which only so many cells differ. */
    public FlatModel limitedTo(int most) {
        return merged.flat().extendedBy(flat -> {
            Sum excess = new Sum().plusConstant(-most);
            cells.forEach(cell -> excess.plus(1, differs(flat, cell)));
            new Logic(flat).compare(excess, Relation.LE, Rule.TRUE);
        });
    }

    private int differs(FlatBuilder flat, Cell cell) {
        long[] before = cell.values();
        if (before == null) {
            return Rule.TRUE;
        }
        int[] each = IntStream.range(0, before.length)
                .map(i -> differs(flat, cell.variables()[i], before[i]))
                .toArray();
        return each.length == 1 ? each[0] : flat.truthOf(truth -> new Logic(flat).any(each, truth));
    }

    private int differs(FlatBuilder flat, int variable, long before) {
        Domain searched = flat.domain(variable).intersect(Domain.SEARCHED);
        if (flat.isFixed(variable) || searched.isEmpty()) {
            return merged.domain(variable).min() == before ? Rule.FALSE : Rule.TRUE;
        }
        return searched.contains(before)
                ? new Logic(flat).isIn(variable, Domain.of(before).complement())
                : Rule.TRUE;
    }
}
