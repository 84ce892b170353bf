package org.antcp.engine.daemon.graph;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antcp.engine.flat.FlatModel;
import org.antcp.engine.flat.Goal;
import org.antcp.engine.presolve.Presolved;
import org.antcp.engine.presolve.Structure;
import org.antcp.engine.presolve.ValueCosts;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Rule;
import org.jspecify.annotations.Nullable;

/**
 * A presolved model as definitions. Each <i>slot</i> holds a number: an <i>input</i>, which moves set; a constant; or what a
 * node computes. A rule is broken where a slot leaves its bounds. The first slots are the model's variables. Immutable.
 */
public final class Graph {
    /** In place of a slot. */
    public static final int NONE = -1;

    static final long NO_HOLE = Long.MIN_VALUE;

    /** The groups of nodes, in the order in which they run. A move can be dropped after each. */
    public enum Stage {
        GATES,
        COST,
        RULES,
        MEASURES
    }

    public final Presolved model;
    public final ValueCosts costs;

    /** The owners that moves set. */
    public final int[] inputs;

    public final List<Word> words;

    /** The slot with the cost. In a graph for repairs it is only right after {@link State#values}. */
    final int cost;

    /** In a graph for repairs: slots that must each be at most the cost wanted, plus a shift. */
    final Map<Integer, Long> caps = new LinkedHashMap<>();

    final int size;
    final long[] low;
    final long[] high;
    final long[] hole;
    final boolean[] checked;
    final double[] grains;
    final @Nullable Node[] sources;
    final Wiring wiring;

    /** The nodes that a rule or the cost rests on, by rank, and the others in an order in which they can be computed. */
    final Node[] nodes;

    final Node[] idle;

    /** The first node after each stage. */
    final int[] stageEnds = new int[Stage.values().length];

    /**
     * Builds a graph.
     *
     * @param kept the {@link Structure#arrangements} that no move will break
     * @param repairing whether the cost is a rule too, which {@link State#demand} tightens
     */
    public Graph(Presolved model, List<Rule> kept, boolean repairing) {
        this(model, kept, repairing, true);
    }

    /** Returns a graph with only the definitions that the model states, so that a linear model stays one. */
    public static Graph asStated(Presolved model) {
        return new Graph(model, List.of(), false, false);
    }

    private Graph(Presolved model, List<Rule> kept, boolean repairing, boolean definesSlacks) {
        this.model = model;
        costs = new ValueCosts(model);
        Sketch sketch = draft(model, kept);
        FlatModel flat = model.flat();
        cost = sketch.sum(sketch.free(), model.structure().searchedCost());
        BitSet arranged = new BitSet();
        kept.forEach(rule ->
                Arrays.stream(Structure.arranged(rule)).map(model::owner).forEach(arranged::set));
        IntPredicate input =
                v -> model.owner(v) == v && !model.domain(v).isFixed() && sketch.slots.get(v).source == null;
        model.structure().accumulations().stream()
                .filter(along -> kept.stream()
                        .anyMatch(rule ->
                                Structure.arranged(rule) == along.circuit().successors()))
                .forEach(along -> Waves.define(sketch, model, along));
        if (definesSlacks) {
            IntPredicate free = v -> input.test(v) && !arranged.get(v);
            Slacks.define(sketch, model, costs, free, cost);
            Chains.define(
                    sketch,
                    flat.names().size(),
                    v -> free.test(v) && model.domain(v).ranges() == 1,
                    cost);
        }
        inputs = IntStream.range(0, flat.names().size()).filter(input).toArray();
        checkDomains(sketch, arranged);
        if (repairing && flat.goal() != Goal.SATISFY) {
            cap(sketch);
        }
        Ranking ranking = new Ranking(sketch, repairing ? NONE : cost, caps.keySet(), stageEnds);
        nodes = ranking.live();
        idle = ranking.idle();
        words = sketch.words;
        wiring = new Wiring(
                sketch, nodes, slot -> slot == cost || sketch.slots.get(slot).isChecked() || caps.containsKey(slot));
        size = sketch.slots.size();
        low = sketch.slots.stream().mapToLong(slot -> slot.low).toArray();
        high = sketch.slots.stream().mapToLong(slot -> slot.high).toArray();
        hole = sketch.slots.stream().mapToLong(slot -> slot.hole).toArray();
        grains = sketch.slots.stream().mapToDouble(slot -> slot.grain).toArray();
        sources = sketch.slots.stream().map(slot -> slot.source).toArray(Node[]::new);
        checked = new boolean[size];
        IntStream.range(0, size)
                .forEach(slot -> checked[slot] = sketch.slots.get(slot).isChecked() || caps.containsKey(slot));
    }

    private static Sketch draft(Presolved model, List<Rule> kept) {
        Sketch sketch = new Sketch();
        for (int variable = 0; variable < model.flat().names().size(); variable++) {
            Domain domain = model.domain(variable);
            sketch.slots.get(sketch.slot(domain.min(), domain.max())).grain =
                    Math.max(1, (double) (domain.max() - domain.min()) / 64);
        }
        Set<Rule> same = Collections.newSetFromMap(new IdentityHashMap<>());
        same.addAll(kept);
        Drafting drafting = new Drafting(sketch, model, same);
        Set<Rule> left = Collections.newSetFromMap(new IdentityHashMap<>());
        left.addAll(model.rules());
        Stream.concat(model.structure().definitions().stream().map(Structure.Definition::rule), model.rules().stream())
                .filter(left::remove)
                .forEachOrdered(drafting::state);
        return sketch;
    }

    /** A move gives an input one of its own values, unless it is arranged. Then a start may break its domain too. */
    private void checkDomains(Sketch sketch, BitSet arranged) {
        for (int variable = 0; variable < model.flat().names().size(); variable++) {
            Domain domain = model.domain(variable);
            Sketch.Slot slot = sketch.slots.get(variable);
            boolean strays = model.owner(variable) == variable
                    && !domain.isFixed()
                    && (slot.source != null || arranged.get(variable));
            if (strays && arranged.get(variable)) {
                slot.least = domain.min() - 1;
            }
            if (strays && domain.ranges() > 1 && !staysWithin(slot.source, domain)) {
                if (domain.size() == domain.max() - domain.min()) {
                    slot.hole = domain.complement().ceiling(domain.min());
                } else {
                    sketch.test(sketch.slot(1, 1), variable, domain);
                }
            }
        }
    }

    /** Tells whether a node looks up only values of a domain, while its operand keeps to its own. */
    private boolean staysWithin(@Nullable Node node, Domain domain) {
        if (node == null
                || node.operands.length != 1
                || node.operands[0] >= model.flat().names().size()
                || (node.kind != Node.Kind.TABLE && node.kind != Node.Kind.SUM)) {
            return false;
        }
        Domain arguments = model.domain(node.operands[0]);
        return arguments.size() <= 1 << 16
                && arguments
                        .values()
                        .map(value -> node.factors[0] * value + node.constant)
                        .allMatch(at -> domain.contains(
                                node.kind == Node.Kind.SUM
                                        ? at
                                        : node.table[(int) Math.max(0, Math.min(node.table.length - 1, at))]));
    }

    /** A maximum is a plateau, so each of its operands gets the limit instead. */
    private void cap(Sketch sketch) {
        Deque<long[]> open = new ArrayDeque<>(List.of(new long[] {cost, 0}));
        while (!open.isEmpty()) {
            long[] next = open.poll();
            Node node = sketch.slots.get((int) next[0]).source;
            int[] free = node == null || node.kind != Node.Kind.SUM
                    ? new int[0]
                    : IntStream.range(0, node.operands.length)
                            .filter(i -> sketch.low(node.operands[i]) != 0 || sketch.high(node.operands[i]) != 0)
                            .toArray();
            if (node != null && free.length == 1 && node.factors[free[0]] == 1) {
                open.add(new long[] {node.operands[free[0]], next[1] - node.constant});
            } else if (node != null && node.kind == Node.Kind.MAXIMUM) {
                Arrays.stream(node.operands).forEach(operand -> open.add(new long[] {operand, next[1]}));
            } else {
                caps.merge((int) next[0], next[1], Math::min);
            }
        }
    }

    /** Tells whether moves set a slot. */
    public boolean isInput(int slot) {
        return Arrays.binarySearch(inputs, slot) >= 0;
    }

    /** Tells whether {@link #costs} are all of the cost, and on inputs. */
    public boolean hasPlainCost() {
        return costs.isWhole()
                && Arrays.stream(model.structure().cost().variables())
                        .allMatch(term -> model.structure().definer(term) != null || isInput(term));
    }

    /**
     * Returns the values of some successors at which a recursion ends, as it does at a depot: where the look-ups that they
     * are the index of find a constant. There are none if nothing is looked up along them.
     */
    public BitSet anchors(int[] successors, int first) {
        BitSet anchors = new BitSet();
        BitSet indices = new BitSet();
        Arrays.stream(successors).forEach(indices::set);
        for (Node node : nodes) {
            int last = node.operands.length - 1;
            for (int value = 0;
                    node.kind == Node.Kind.ELEMENT && indices.get(node.operands[last]) && value < successors.length;
                    value++) {
                long at = node.factors[0] * (first + value) + node.constant;
                if (at >= 0 && at < last && low[node.operands[(int) at]] == high[node.operands[(int) at]]) {
                    anchors.set(value);
                }
            }
        }
        return anchors;
    }

    /** Tells whether a rule or the cost rests on a look-up among variables. */
    public boolean looksUp() {
        return Stream.of(nodes).anyMatch(node -> node.kind == Node.Kind.ELEMENT);
    }

    /** Tells whether a limit on the cost is one on each of several slots. */
    public boolean isCappedInParts() {
        return caps.size() > 1;
    }
}
