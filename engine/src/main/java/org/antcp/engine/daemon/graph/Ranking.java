package org.antcp.engine.daemon.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antcp.engine.presolve.Incidence;
import org.antcp.engine.rule.Domain;

/** Puts the nodes of a sketch in the order in which they run, and sets aside those that nothing rests on. */
final class Ranking {
    private final Sketch sketch;
    private final List<Node> order = new ArrayList<>();
    private final BitSet live;

    /**
     * Gives each node its rank.
     *
     * @param cost the slot that comes before the rules, or {@link Graph#NONE}
     * @param watched more slots that must be kept up to date
     * @param stageEnds receives the first {@link #live} node after each stage
     */
    @SuppressWarnings("EnumOrdinal")
    Ranking(Sketch sketch, int cost, Set<Integer> watched, int[] stageEnds) {
        this.sketch = sketch;
        int[] depths = depths();
        BitSet costly = behind(IntStream.of(cost).filter(slot -> slot != Graph.NONE));
        live = behind(IntStream.range(0, depths.length).filter(slot -> {
            Node source = sketch.slots.get(slot).source;
            return costly.get(slot)
                    || watched.contains(slot)
                    || sketch.slots.get(slot).isChecked()
                    || (source != null && source.kind == Node.Kind.TALLY);
        }));
        int deepest = Arrays.stream(depths).max().orElse(0) + 1;
        for (Node node : order) {
            Graph.Stage stage = node.kind != Node.Kind.MEASURE
                    ? costly.get(node.out) ? Graph.Stage.COST : Graph.Stage.RULES
                    : node.measure.gate() && depths[node.out] == 1 ? Graph.Stage.GATES : Graph.Stage.MEASURES;
            node.rank = stage.ordinal() * deepest + depths[node.out];
        }
        Arrays.setAll(stageEnds, stage -> (int) order.stream()
                .filter(node -> live.get(node.out) && node.rank < (stage + 1) * deepest)
                .count());
        order.sort(Comparator.comparingInt(node -> depths[node.out]));
    }

    /** A node is deeper than its operands. An entry that rests on the element itself does not count. */
    private int[] depths() {
        int[] depths = new int[sketch.slots.size()];
        Incidence readers = new Incidence(
                depths.length, sketch.nodes.stream().map(this::computed).toList());
        int[] waiting =
                sketch.nodes.stream().mapToInt(node -> computed(node).length).toArray();
        Deque<Integer> ready = new ArrayDeque<>();
        IntStream.range(0, waiting.length).filter(node -> waiting[node] == 0).forEach(ready::add);
        for (int next = 0; order.size() < waiting.length; ) {
            if (ready.isEmpty()) {
                // All the elements that wait are let go together, so that the waves along a route keep in step.
                IntStream.range(next, waiting.length)
                        .filter(node -> waiting[node] > 0 && isLoose(sketch.nodes.get(node), depths))
                        .forEach(ready::add);
                while (ready.isEmpty() && waiting[next] <= 0) {
                    next++;
                }
                ready.addAll(ready.isEmpty() ? List.of(next) : List.of());
                ready.forEach(node -> waiting[node] = 0);
                ready.forEach(node -> deepen(sketch.nodes.get(node), depths, true));
            }
            Node node = sketch.nodes.get(ready.remove());
            order.add(node);
            if (depths[node.out] == 0) {
                deepen(node, depths, false);
            }
            readers.forEach(node.out, reader -> {
                if (--waiting[reader] == 0) {
                    ready.add(reader);
                }
            });
        }
        return depths;
    }

    private int[] computed(Node node) {
        return Arrays.stream(node.operands)
                .filter(operand -> sketch.slots.get(operand).source != null)
                .toArray();
    }

    private boolean isLoose(Node node, int[] depths) {
        int index = node.kind == Node.Kind.ELEMENT ? node.operands[node.operands.length - 1] : Graph.NONE;
        return index != Graph.NONE && (depths[index] > 0 || sketch.slots.get(index).source == null);
    }

    private void deepen(Node node, int[] depths, boolean onACycle) {
        int from = onACycle && node.kind == Node.Kind.ELEMENT ? node.operands.length - 1 : 0;
        depths[node.out] = 1
                + Arrays.stream(node.operands, from, node.operands.length)
                        .map(operand -> depths[operand])
                        .max()
                        .orElse(0);
        if (onACycle) {
            sketch.slots.get(node.out).least = -2 * Domain.INFINITE;
        }
    }

    /** Returns some slots and all that they rest on. */
    private BitSet behind(IntStream slots) {
        BitSet reached = new BitSet();
        Set<int[]> read = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Integer> open = slots.boxed().collect(Collectors.toCollection(ArrayDeque::new));
        open.forEach(reached::set);
        while (!open.isEmpty()) {
            Node source = sketch.slots.get(open.poll()).source;
            for (int operand : source == null || !read.add(source.operands) ? new int[0] : source.operands) {
                if (!reached.get(operand)) {
                    reached.set(operand);
                    open.add(operand);
                }
            }
        }
        return reached;
    }

    Node[] live() {
        return order.stream()
                .filter(node -> live.get(node.out))
                .sorted(Comparator.comparingInt(node -> node.rank))
                .toArray(Node[]::new);
    }

    Node[] idle() {
        return order.stream().filter(node -> !live.get(node.out)).toArray(Node[]::new);
    }
}
