package org.antcp.engine.network.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antcp.engine.network.node.EdgeFindingNode;
import org.antcp.engine.network.node.EnergyNode;
import org.antcp.engine.network.node.Node;
import org.antcp.engine.network.node.Tasks;
import org.antcp.engine.network.node.TimetableNode;
import org.antcp.engine.network.store.Atom;
import org.antcp.engine.network.store.Store;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Rule;

/** States that tasks share a resource, and that rectangles share a plane. */
public final class Resources {
    /**
     * Up to this many tasks on a machine, each pair gets a Boolean for its order: short nogoods are made of those. On a
     * longer one, the learning search makes those that it needs.
     */
    private static final int MOST_ORDERED = 60;

    /** The resources whose tasks have no such Booleans. */
    final List<TimetableNode> timetables = new ArrayList<>();

    /** The tasks of each cumulative constraint. */
    final List<Tasks> all = new ArrayList<>();

    /** Those of them that run one at a time. */
    final List<Tasks> machines = new ArrayList<>();

    private final NetworkBuilder to;
    private final Variables variables;
    private final Wiring wiring;
    private final Set<List<Integer>> ordered = new HashSet<>();

    Resources(NetworkBuilder to) {
        this.to = to;
        variables = to.variables;
        wiring = to.wiring;
    }

    /** States that one task ends before another starts if a literal is true, and the other way round if not. */
    public void order(int inOrder, int first, int firstLength, int second, int secondLength) {
        ordered.add(key(first, firstLength, second, secondLength));
        precedes(inOrder, first, firstLength, second);
        precedes(inOrder ^ 1, second, secondLength, first);
        to.definitions.add(inOrder, first, firstLength, second, secondLength);
    }

    private List<Integer> key(int... terms) {
        return Arrays.stream(terms)
                .mapToObj(term -> variables.isFixed(term) ? variables.constant(variables.low(term)) : term)
                .toList();
    }

    private void precedes(int condition, int start, int length, int next) {
        to.sums.atMost(
                condition, new Terms(variables).add(1, start).add(1, length).add(-1, next), 0);
        // With a constant length it is a difference, and listed as that.
        if (!variables.isFixed(length)) {
            to.sums.orders.add(condition).add(start).add(next);
        }
    }

    /**
     * States that the running tasks never need more than the capacity. Lengths are above 0, and no height is below.
     *
     * @param needs the least height of each task, if it has any
     */
    public void cumulative(int[] starts, int[] lengths, int[] heights, long[] needs, int capacity) {
        for (int i = 0; i < starts.length; i++) {
            to.clauses.atLeast(Store.TRUE, lengths[i], 1);
            to.clauses.atLeast(Store.TRUE, heights[i], 0);
        }
        to.definitions.addScope(starts, lengths, heights, new int[] {capacity});
        Tasks tasks = new Tasks(starts, steady(lengths, starts, heights), heights, false);
        all.add(tasks);
        // No two tasks fit together that each need more than half.
        int[] large = IntStream.range(0, starts.length)
                .filter(i -> 2 * needs[i] > variables.high(capacity))
                .toArray();
        boolean machine = large.length == starts.length
                && Arrays.stream(heights).allMatch(height -> variables.high(height) <= variables.low(capacity));
        if (machine && starts.length <= MOST_ORDERED) {
            orderPairs(starts, lengths, heights);
        } else {
            timetables.add(timetable(starts, lengths, heights, capacity));
        }
        findEdges(new Tasks(pick(starts, large), pick(tasks.lengths(), large), pick(heights, large), false));
        if (machine) {
            machines.add(tasks);
        } else {
            weighEnergy(tasks, capacity);
        }
    }

    private static int[] pick(int[] all, int[] places) {
        return Arrays.stream(places).map(i -> all[i]).toArray();
    }

    /** A length must not change while a node runs. One that is also a start or a height counts with its least value. */
    private int[] steady(int[] lengths, int[] starts, int[] heights) {
        Set<Integer> changing =
                Arrays.stream(Rule.join(starts, heights)).boxed().collect(Collectors.toSet());
        return Arrays.stream(lengths)
                .map(length -> changing.contains(length) ? variables.constant(variables.low(length)) : length)
                .toArray();
    }

    private void orderPairs(int[] starts, int[] lengths, int[] heights) {
        for (int i = 0; i < starts.length; i++) {
            for (int j = 0; j < i; j++) {
                if (ordered.contains(key(starts[j], lengths[j], starts[i], lengths[i]))) {
                    continue;
                }
                int inOrder = variables.newLiteral();
                if (variables.low(heights[i]) > 0 && variables.low(heights[j]) > 0) {
                    order(inOrder, starts[j], lengths[j], starts[i], lengths[i]);
                    continue;
                }
                // Neither order holds unless both tasks are present.
                int reversed = variables.newLiteral();
                long[] present = {Atom.atLeast(heights[i], 1), Atom.atLeast(heights[j], 1)};
                precedes(inOrder, starts[j], lengths[j], starts[i]);
                precedes(reversed, starts[i], lengths[i], starts[j]);
                to.clauses.notAll(present[0], present[1], Atom.isTrue(inOrder ^ 1), Atom.isTrue(reversed ^ 1));
                to.clauses.notAll(Atom.isTrue(inOrder), Atom.isTrue(reversed));
                for (long one : present) {
                    to.clauses.notAll(Atom.isTrue(inOrder), Atom.not(one));
                    to.clauses.notAll(Atom.isTrue(reversed), Atom.not(one));
                }
            }
        }
    }

    /** Adds what sets of tasks tell, of a machine whose pairs are kept apart by other rules. */
    void strengthen(int[] starts, int[] lengths) {
        int[] ones = Arrays.stream(starts).map(start -> Store.TRUE).toArray();
        findEdges(new Tasks(
                starts, Arrays.stream(lengths).map(variables::constant).toArray(), ones, false));
    }

    private void findEdges(Tasks tasks) {
        if (tasks.terms().length < 3) {
            return;
        }
        for (Tasks side : List.of(tasks, tasks.mirror())) {
            EdgeFindingNode node = new EdgeFindingNode(side);
            variables.needScratch(node.scratchWords());
            watch(node, tasks);
        }
    }

    /** Adds what energy tells, of a resource that other rules enforce. */
    void weighEnergy(Tasks tasks, int capacity) {
        double load = Arrays.stream(Rule.join(tasks.heights(), capacity))
                .mapToDouble(term -> (double) variables.high(term))
                .sum();
        // No window is longer than three times the limit, so that every energy then fits a long.
        if (load <= Domain.LIMIT) {
            for (Tasks side : List.of(tasks, tasks.mirror())) {
                EnergyNode node = new EnergyNode(side, capacity);
                variables.needScratch(node.scratchWords());
                wiring.wakeOnRise(watch(node, tasks), capacity ^ 1);
            }
        }
    }

    /** Adds a node that reads some tasks, and returns its number. */
    private int watch(Node node, Tasks tasks) {
        int number = wiring.add(node);
        for (int i = 0; i < tasks.terms().length; i++) {
            if (variables.isBoolean(tasks.heights()[i])) {
                wiring.wakeWhilePossible(number, tasks.terms()[i], tasks.heights()[i], 1);
            } else {
                wiring.wakeOnBounds(number, tasks.terms()[i]);
            }
        }
        wiring.wakeOnRise(number, tasks.lengths());
        wiring.wakeOnRise(number, tasks.heights());
        return number;
    }

    private TimetableNode timetable(int[] starts, int[] lengths, int[] heights, int capacity) {
        TimetableNode timetable = new TimetableNode(starts, lengths, heights, capacity);
        variables.needScratch(TimetableNode.scratchWords(starts.length));
        wiring.wakeOnRise(watch(timetable, new Tasks(starts, lengths, heights, false)), capacity ^ 1);
        return timetable;
    }

    /** States that no two rectangles overlap. Their sides are above 0. */
    public void rectangles(int[] x, int[] y, int[] widths, int[] heights) {
        variables.expect(2L * x.length * x.length);
        for (int i = 0; i < x.length; i++) {
            to.poll.run();
            for (int j = 0; j < i; j++) {
                keepApart(
                        overhang(x, widths, i, j),
                        overhang(x, widths, j, i),
                        overhang(y, heights, i, j),
                        overhang(y, heights, j, i));
            }
        }
        timetable(x, widths, heights, extent(y, heights));
        timetable(y, heights, widths, extent(x, widths));
        to.definitions.addScope(x, y, widths, heights);
    }

    private Terms overhang(int[] at, int[] sides, int first, int second) {
        return new Terms(variables).add(1, at[first]).add(1, sides[first]).add(-1, at[second]);
    }

    /** States that one of some sums is at most 0. */
    private void keepApart(Terms... overhangs) {
        if (Arrays.stream(overhangs).anyMatch(overhang -> overhang.negated().low() >= 0)) {
            return;
        }
        List<Terms> ways =
                Arrays.stream(overhangs).filter(overhang -> overhang.low() <= 0).toList();
        int[] literals = new int[ways.size()];
        for (int i = 0; i < literals.length; i++) {
            literals[i] = literals.length == 1
                    ? Store.TRUE
                    : literals.length == 2 && i == 1 ? literals[0] ^ 1 : variables.newLiteral();
            to.sums.atMost(literals[i], ways.get(i), 0);
        }
        to.clauses.any(literals);
    }

    /** Returns a constant for the room that some rectangles have in one direction. */
    private int extent(int[] at, int[] sides) {
        long low = Arrays.stream(at).mapToLong(variables::low).min().orElse(0);
        long high = IntStream.range(0, at.length)
                .mapToLong(i -> variables.high(at[i]) + variables.high(sides[i]))
                .max()
                .orElse(0);
        return variables.constant(high - low);
    }
}
