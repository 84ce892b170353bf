package org.antcp.engine.network.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.antcp.engine.network.Network;
import org.antcp.engine.network.Propagation;
import org.antcp.engine.network.node.Tasks;
import org.antcp.engine.network.store.Atom;
import org.antcp.engine.network.store.Store;
import org.antcp.engine.presolve.UnionFind;
import org.antcp.engine.rule.Domain;

/**
 * Joins the machines between which tasks choose into one resource, whose capacity is their number. No machine knows of a
 * task until it is chosen, but together they must do all the work.
 */
final class Workloads {
    /** The steps that may show that a task cannot be absent from all its machines. */
    private static final long STEPS_PER_TASK = 2_000;

    /** The clauses of a task's length are quadratic in the number of its options. */
    private static final int MOST_OPTIONS = 64;

    /** A start on one machine. */
    private record Option(int machine, int start, long length, int height) {}

    private final NetworkBuilder to;

    private Workloads(NetworkBuilder to) {
        this.to = to;
    }

    /** Adds to the network that has been stated so far, and tells whether it has. */
    static boolean state(NetworkBuilder to, List<Tasks> machines, Network network) {
        Store root = network.root();
        List<List<Option>> tasks = new ArrayList<>();
        Map<Integer, List<Option>> byStart = new TreeMap<>();
        for (int m = 0; m < machines.size(); m++) {
            Tasks own = machines.get(m);
            for (int i = 0; i < own.terms().length; i++) {
                Option option = new Option(m, own.terms()[i], root.low(own.lengths()[i]), own.heights()[i]);
                if (root.low(option.height()) > 0) {
                    tasks.add(List.of(option));
                } else if (root.high(option.height()) > 0) {
                    byStart.computeIfAbsent(option.start(), unused -> new ArrayList<>())
                            .add(option);
                }
            }
        }
        if (byStart.isEmpty()) {
            return false;
        }
        Propagation propagation = new Propagation(network, false);
        int[] groups = IntStream.range(0, machines.size()).toArray();
        for (List<Option> options : byStart.values()) {
            to.poll.run();
            if (options.size() > 1
                    && options.size() <= MOST_OPTIONS
                    && propagation.store.steps < STEPS_PER_TASK * byStart.size()
                    && isAnyNeeded(options, propagation)) {
                tasks.add(options);
                int group = UnionFind.root(groups, options.get(0).machine());
                options.forEach(option -> groups[UnionFind.root(groups, option.machine())] = group);
            }
        }
        int[] sizes = new int[groups.length];
        IntStream.range(0, groups.length).forEach(machine -> sizes[UnionFind.root(groups, machine)]++);
        Map<Integer, List<List<Option>>> byGroup = tasks.stream()
                .collect(Collectors.groupingBy(
                        task -> UnionFind.root(groups, task.get(0).machine()), TreeMap::new, Collectors.toList()));
        byGroup.keySet().removeIf(group -> sizes[group] == 1);
        byGroup.forEach((group, own) -> new Workloads(to).share(own, sizes[group]));
        return !byGroup.isEmpty();
    }

    private static boolean isAnyNeeded(List<Option> options, Propagation propagation) {
        options.forEach(option -> propagation.store.lower(option.height(), 0));
        propagation.runUntil(propagation.store.steps + STEPS_PER_TASK);
        boolean failed = propagation.store.hasFailed();
        propagation.undoTo(0);
        return failed;
    }

    private void share(List<List<Option>> tasks, int machines) {
        to.resources.weighEnergy(
                new Tasks(
                        tasks.stream().mapToInt(task -> task.get(0).start()).toArray(),
                        tasks.stream().mapToInt(this::length).toArray(),
                        tasks.stream().mapToInt(task -> Store.TRUE).toArray(),
                        false),
                to.variables.constant(machines));
    }

    /** Returns a term for the least length of the options that are present. */
    private int length(List<Option> options) {
        long[] lengths =
                options.stream().mapToLong(Option::length).sorted().distinct().toArray();
        if (lengths.length == 1) {
            return to.variables.constant(lengths[0]);
        }
        int length = to.variables.add(Domain.range(lengths[0], lengths[lengths.length - 1]));
        options.forEach(
                one -> to.clauses.notAll(Atom.atLeast(one.height(), 1), Atom.atLeast(length, one.length() + 1)));
        for (long least : lengths) {
            to.clauses.notAll(LongStream.concat(
                            LongStream.of(Atom.atMost(length, least - 1)),
                            options.stream()
                                    .filter(one -> one.length() < least)
                                    .mapToLong(one -> Atom.atMost(one.height(), 0)))
                    .toArray());
        }
        return length;
    }
}
