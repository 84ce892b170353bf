package org.antcp.engine.presolve;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.antcp.engine.rule.Circuit;
import org.antcp.engine.rule.Domains;
import org.antcp.engine.rule.Lookup;
import org.antcp.engine.rule.Rule;
import org.jspecify.annotations.Nullable;

/**
 * A load or a time that each node of a circuit has, and that the rules bound by that of a neighbour without defining it. So it
 * is in "the arrival at the successor is at least the departure here plus the drive".
 *
 * @param cells for each node, the owner that is its load or time, or {@link Rule#NONE}
 * @param lookups for each node, the rule that looks up the cell of its successor, if there is one
 */
@SuppressWarnings("ArrayRecordComponent")
public record Accumulation(
        Circuit circuit, int[] cells, @Nullable Lookup[] lookups) {
    /** Returns each array in which the successors of a circuit are looked up, whether its cells are defined or not. */
    static List<Accumulation> along(Circuit circuit, Structure structure, IntUnaryOperator owners) {
        int n = circuit.successors().length;
        Map<Integer, Integer> nodes = new HashMap<>();
        IntStream.range(0, n).forEach(node -> nodes.put(owners.applyAsInt(circuit.successors()[node]), node));
        Map<IntBuffer, Accumulation> found = new LinkedHashMap<>();
        for (Lookup lookup : structure.all(Lookup.class)) {
            Form index = structure.affine(lookup.index());
            Integer node = nodes.get(index.variables()[0]);
            if (node != null && index.factors()[0] == 1) {
                int[] cells = LongStream.range(0, n)
                        .map(to -> to + circuit.first() + index.constant() - lookup.first())
                        .mapToInt(at -> at >= 0 && at < lookup.entries().length
                                ? owners.applyAsInt(lookup.entries()[(int) at])
                                : Rule.NONE)
                        .toArray();
                found.computeIfAbsent(IntBuffer.wrap(cells), unused -> new Accumulation(circuit, cells, new Lookup[n]))
                        .lookups()[node] = lookup;
            }
        }
        return found.values().stream()
                .filter(one ->
                        2 * Stream.of(one.lookups()).filter(Objects::nonNull).count() >= n)
                .toList();
    }

    /** Tells whether no cell is defined, or some are neither defined nor constants while others are constants. */
    boolean isUndefined(Structure structure, Domains domains, IntUnaryOperator owners) {
        int[] open = open(domains);
        long undefined = Arrays.stream(open)
                .filter(cell -> structure.definer(cell) == null)
                .count();
        Set<Integer> successors =
                Arrays.stream(circuit.successors()).map(owners).boxed().collect(Collectors.toSet());
        return Arrays.stream(open).distinct().count() == open.length
                && Arrays.stream(open).noneMatch(successors::contains)
                && undefined > 0
                && (undefined == open.length || open.length < cells.length);
    }

    /** Returns the cells that are not constants. */
    int[] open(Domains domains) {
        return Arrays.stream(cells)
                .filter(cell -> cell != Rule.NONE && !domains.get(cell).isFixed())
                .toArray();
    }
}
