package org.antcp.engine.daemon.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.antcp.engine.presolve.Incidence;

/**
 * Defines the times that rules only bound from below, one behind the other: "at least the time before, plus a length". If
 * nothing gains from such a time being later, it is best as early as those rules allow.
 */
final class Chains {
    /** A variable with fewer values is a decision. */
    private static final int WIDE = 64;

    /** A longer sum is a budget, and no step in time. */
    private static final int LONGEST_RULE = 200;

    private final Sketch sketch;
    private final Incidence readers;

    /** For each candidate, the rules that bound it from below. Each rule has one candidate at most. */
    private final Map<Integer, List<Node>> floors = new HashMap<>();

    private final Map<Node, Integer> owners = new HashMap<>();

    /** Slot s at 2s if something gains from its being higher, and at 2s + 1 if from its being lower. */
    private final BitSet wanted = new BitSet();

    private final Deque<Integer> news = new ArrayDeque<>();

    private Chains(Sketch sketch) {
        this.sketch = sketch;
        readers = new Incidence(
                sketch.slots.size(),
                sketch.nodes.stream().map(node -> node.operands).toList());
    }

    static void define(Sketch sketch, int variables, IntPredicate free, int cost) {
        int[] wide = IntStream.range(0, variables)
                .filter(v -> free.test(v) && sketch.high(v) - sketch.low(v) >= WIDE)
                .toArray();
        if (wide.length > 0) {
            new Chains(sketch).define(wide, cost);
        }
    }

    private void define(int[] wide, int cost) {
        for (int variable : wide) {
            readers.forEach(variable, number -> {
                Node rule = sketch.nodes.get(number);
                if (rule.kind == Node.Kind.SUM
                        && rule.operands.length <= LONGEST_RULE
                        && readers.count(rule.out) == 0
                        && !owners.containsKey(rule)) {
                    long factor = rule.form().factor(variable);
                    if (Math.abs(factor) == 1 && needs(rule.out, factor > 0) && !needs(rule.out, factor < 0)) {
                        owners.put(rule, variable);
                        floors.computeIfAbsent(variable, unused -> new ArrayList<>())
                                .add(rule);
                    }
                }
            });
        }
        want(cost, false);
        for (int slot = 0; slot < sketch.slots.size(); slot++) {
            for (boolean higher : new boolean[] {false, true}) {
                if (needs(slot, higher)) {
                    want(slot, higher);
                }
            }
        }
        spread();
        floors.keySet().removeIf(variable -> wanted.get(2 * variable));
        inOrder().forEach(variable -> Slacks.define(sketch, variable, 1, floors.getOrDefault(variable, List.of())));
    }

    /** Tells whether a slot can break its rule by being too low, and so needs to be higher; or the other way round. */
    private boolean needs(int slot, boolean higher) {
        Sketch.Slot own = sketch.slots.get(slot);
        return own.hole != Graph.NO_HOLE || (higher ? own.least < own.low : own.most > own.high);
    }

    private void want(int slot, boolean higher) {
        int way = 2 * slot + (higher ? 0 : 1);
        if (!wanted.get(way)) {
            wanted.set(way);
            news.add(way);
        }
    }

    private void spread() {
        while (!news.isEmpty()) {
            int way = news.poll();
            Node node = sketch.slots.get(way >> 1).source;
            for (int i = 0; node != null && i < node.operands.length; i++) {
                boolean monotone =
                        node.kind == Node.Kind.SUM || node.kind == Node.Kind.MAXIMUM || node.kind == Node.Kind.MINIMUM;
                boolean higher = (way % 2 == 0) != (node.kind == Node.Kind.SUM && node.factors[i] < 0);
                if (owners.getOrDefault(node, Graph.NONE) != node.operands[i]) {
                    want(node.operands[i], higher);
                    want(node.operands[i], higher == monotone);
                }
            }
        }
    }

    /** Returns the candidates that would not rest on themselves, or on one that does. */
    private List<Integer> inOrder() {
        List<int[]> operands = IntStream.range(0, sketch.slots.size())
                .mapToObj(slot -> {
                    Node source = sketch.slots.get(slot).source;
                    return source != null
                            ? source.operands
                            : floors.getOrDefault(slot, List.of()).stream()
                                    .flatMapToInt(rule -> Arrays.stream(rule.operands))
                                    .filter(operand -> operand != slot)
                                    .toArray();
                })
                .toList();
        return Arrays.stream(Incidence.inOrder(operands))
                .filter(floors::containsKey)
                .boxed()
                .toList();
    }
}
