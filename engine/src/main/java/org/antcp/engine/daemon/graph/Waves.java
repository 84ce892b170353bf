package org.antcp.engine.daemon.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antcp.engine.presolve.Accumulation;
import org.antcp.engine.presolve.Presolved;
import org.antcp.engine.presolve.Structure;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Linear;
import org.antcp.engine.rule.Lookup;
import org.antcp.engine.rule.Member;
import org.antcp.engine.rule.Relation;
import org.antcp.engine.rule.Rule;

/**
 * Defines the cells of an {@link Accumulation}: each is the lowest that the rules of the node before it allow, as if no
 * condition excused them. That is a guess. All the model's own rules are still checked.
 */
final class Waves {
    private Waves() {}

    static void define(Sketch sketch, Presolved model, Accumulation along) {
        int n = along.cells().length;
        Map<Integer, List<Linear>> sums = new HashMap<>();
        Stream.of(along.lookups())
                .filter(Objects::nonNull)
                .forEach(lookup -> sums.put(model.owner(lookup.entry()), new ArrayList<>()));
        for (Linear sum : model.structure().all(Linear.class)) {
            Arrays.stream(sum.variables())
                    .map(model::owner)
                    .filter(sums::containsKey)
                    .forEach(entry -> requireNonNull(sums.get(entry)).add(sum));
        }
        Map<Integer, Member> tests = new HashMap<>();
        model.structure().all(Member.class).forEach(test -> tests.put(model.owner(test.variable()), test));
        int[] handed = Stream.of(along.lookups())
                .mapToInt(lookup -> lookup == null ? Graph.NONE : handedOn(sketch, model, lookup, sums, tests))
                .toArray();
        if (2 * Arrays.stream(handed).filter(slot -> slot != Graph.NONE).count() < n) {
            // The look-ups are of predecessors, so each cell is a slack of its own node's rules.
            return;
        }
        int nothing = sketch.sum(sketch.free(), -Domain.LIMIT, new int[0]);
        Arrays.setAll(handed, node -> handed[node] == Graph.NONE ? nothing : handed[node]);
        int[] before = IntStream.range(0, n).map(node -> sketch.free()).toArray();
        sketch.tally(
                Arrays.stream(along.circuit().successors()).map(model::owner).toArray(),
                node -> node,
                along.circuit().first(),
                before);
        for (int node = 0; node < n; node++) {
            int cell = along.cells()[node];
            if (cell != Rule.NONE && !model.domain(cell).isFixed() && sketch.slots.get(cell).source == null) {
                Node arrived = sketch.add(
                        new Node(Node.Kind.ELEMENT, sketch.free(), Rule.join(handed, before[node])),
                        -(double) Domain.INFINITE,
                        (double) Domain.INFINITE);
                arrived.factors = new long[] {1};
                double grain = 4 * sketch.slots.get(cell).grain;
                sketch.extremum(cell, true, arrived.out, sketch.sum(sketch.free(), sketch.low(cell), new int[0]));
                sketch.slots.get(cell).grain = grain;
            }
        }
    }

    /** Returns the slot with the least that a node's rules demand of its successor's cell, or {@link Graph#NONE}. */
    @SuppressWarnings("ReferenceEquality")
    private static int handedOn(
            Sketch sketch,
            Presolved model,
            Lookup lookup,
            Map<Integer, List<Linear>> sums,
            Map<Integer, Member> tests) {
        Structure structure = model.structure();
        int entry = model.owner(lookup.entry());
        if (structure.definer(entry) != lookup) {
            return entry;
        }
        int[] least = requireNonNull(sums.get(entry)).stream()
                .filter(sum -> model.domain(sum.truth()).max() == 1
                        && Arrays.stream(sum.variables()).noneMatch(v -> structure.definer(model.owner(v)) == sum))
                .filter(sum -> sum.relation() == Relation.LE
                        ? structure.form(sum).factor(entry) == -1
                        : sum.relation() == Relation.EQ
                                && Math.abs(structure.form(sum).factor(entry)) == 1)
                .mapToInt(sum -> sketch.sum(sketch.free(), structure.form(sum).solvedFor(entry)))
                .toArray();
        Member test = tests.get(entry);
        if (least.length == 0
                && test != null
                && test.set().ranges() == 1
                && Domain.SEARCHED.contains(test.set().min())) {
            // A node whose own cell is a constant, as a depot's is, hands that on.
            return sketch.sum(sketch.free(), test.set().min(), new int[0]);
        }
        return least.length == 0
                ? Graph.NONE
                : least.length == 1 ? least[0] : sketch.extremum(sketch.free(), true, least);
    }
}
