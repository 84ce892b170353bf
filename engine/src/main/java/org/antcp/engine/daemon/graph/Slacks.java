package org.antcp.engine.daemon.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.antcp.engine.presolve.Form;
import org.antcp.engine.presolve.Incidence;
import org.antcp.engine.presolve.Presolved;
import org.antcp.engine.presolve.ValueCosts;
import org.antcp.engine.rule.Rule;

/**
 * Defines the variables that only make up for what others leave: a shortfall, an overtime, a bound on all loads. The cost
 * pushes such a one in one direction and some sums in the other, so it is best where it just meets those.
 */
final class Slacks {
    /** A variable with fewer values is a decision, unless only one sum rests on it. */
    private static final int WIDE = 16;

    private Slacks() {}

    static void define(Sketch sketch, Presolved model, ValueCosts costs, IntPredicate free, int objective) {
        Incidence readers = new Incidence(
                sketch.slots.size(),
                sketch.nodes.stream().map(node -> node.operands).toList());
        BitSet priced = priced(sketch, objective);
        BitSet cells = new BitSet();
        model.structure()
                .accumulations()
                .forEach(along -> Arrays.stream(along.cells())
                        .filter(cell -> cell != Rule.NONE)
                        .forEach(cells::set));
        Set<Node> taken = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int variable :
                IntStream.range(0, model.flat().names().size()).filter(free).toArray()) {
            int sign =
                    cells.get(variable) ? 1 : costs.isListed(variable) ? 0 : (int) Math.signum(costs.of(variable, 1));
            List<Node> sums = new ArrayList<>();
            readers.forEach(variable, node -> sums.add(sketch.nodes.get(node)));
            sums.removeIf(node -> node.kind == Node.Kind.SUM
                    ? priced.get(node.out)
                    : node.kind == Node.Kind.ELEMENT && cells.get(variable));
            boolean slack = sign != 0
                    && !sums.isEmpty()
                    && model.domain(variable).ranges() == 1
                    && (sums.size() == 1 || model.domain(variable).size() >= WIDE)
                    && sums.stream()
                            .allMatch(node -> node.kind == Node.Kind.SUM
                                    && readers.count(node.out) == 0
                                    && !taken.contains(node)
                                    && Math.abs(node.form().factor(variable)) == 1
                                    && sketch.slots.get(node.out).hole == Graph.NO_HOLE);
            if (slack) {
                taken.addAll(sums);
                define(sketch, variable, sign, sums);
            }
        }
    }

    /** Returns the objective, and the slots that it is a sum of. */
    private static BitSet priced(Sketch sketch, int objective) {
        BitSet priced = new BitSet();
        priced.set(objective);
        for (int i = sketch.nodes.size() - 1; i >= 0; i--) {
            Node node = sketch.nodes.get(i);
            if (node.kind == Node.Kind.SUM && priced.get(node.out)) {
                Arrays.stream(node.operands).forEach(priced::set);
            }
        }
        return priced;
    }

    /** With a sign of 1 it is better low. */
    static void define(Sketch sketch, int variable, int sign, List<Node> sums) {
        long cheapest = sign > 0 ? sketch.low(variable) : sketch.high(variable);
        IntStream.Builder limits = IntStream.builder().add(sketch.sum(sketch.free(), cheapest, new int[0]));
        for (Node sum : sums) {
            Sketch.Slot slot = sketch.slots.get(sum.out);
            long factor = sum.form().factor(variable);
            boolean below = factor == sign;
            if (below ? slot.least < slot.low : slot.most > slot.high) {
                Form rest = sum.form().solvedFor(variable);
                limits.add(sketch.sum(
                        sketch.free(),
                        rest.constant() + factor * (below ? slot.low : slot.high),
                        rest.variables(),
                        rest.factors()));
                slot.least = below ? slot.low : slot.least;
                slot.most = below ? slot.most : slot.high;
            }
        }
        sketch.extremum(variable, sign > 0, limits.build().toArray());
    }
}
