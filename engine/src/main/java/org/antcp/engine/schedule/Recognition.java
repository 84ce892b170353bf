package org.antcp.engine.schedule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antcp.engine.network.Network;
import org.antcp.engine.network.store.Store;
import org.antcp.engine.presolve.Form;
import org.antcp.engine.presolve.Incidence;
import org.antcp.engine.presolve.Presolved;
import org.antcp.engine.rule.Cumulative;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Member;
import org.antcp.engine.rule.Rule;
import org.antcp.engine.rule.TaskOrder;
import org.antcp.engine.schedule.Attributes.Setting;
import org.antcp.engine.schedule.Points.Difference;
import org.antcp.engine.schedule.Schedule.Conflict;
import org.antcp.engine.schedule.Schedule.Fine;
import org.antcp.engine.schedule.Schedule.Lag;
import org.antcp.engine.schedule.Schedule.Mode;
import org.antcp.engine.schedule.Schedule.Use;

/** Puts a {@link Schedule} together from a model's points, disjunctions and attributes. Until the end, a task is known by its root. */
final class Recognition {
    /** The most pairs of modes that lags and disjunctions are worked out for. */
    private static final long MOST_PAIRS = 2_000_000;

    private final Presolved model;
    private final Store domains;
    private final Points points;
    private final List<Cumulative> resources;
    private final Attributes attributes;
    private final BitSet busy = new BitSet();
    private final BitSet tasks = new BitSet();

    /** The Booleans that tell the order of two tasks. Like the times, they are no part of a mode. */
    private final BitSet orders = new BitSet();

    private final Map<Integer, List<Setting>> settings = new HashMap<>();

    // For each root: its number as a task, and that of its first mode.
    private final int[] numbers;
    private final int[] firstModes;

    private Recognition(Presolved model, Network network, Points points, List<Cumulative> resources) {
        this.model = model;
        this.points = points;
        this.resources = resources;
        domains = network.root();
        attributes =
                new Attributes(model, network, variable -> tasks.get(points.root(variable)) || orders.get(variable));
        numbers = new int[model.flat().names().size()];
        firstModes = new int[numbers.length];
    }

    static Optional<Schedule> of(Presolved model, Network network) {
        List<Cumulative> resources = model.structure().all(Cumulative.class);
        BitSet starts = new BitSet();
        resources.forEach(rule -> Arrays.stream(rule.starts()).map(model::owner).forEach(starts::set));
        Points points = new Points(model, network.root(), starts);
        return starts.isEmpty()
                        && !points.hasConditions()
                        && model.structure().all(TaskOrder.class).isEmpty()
                ? Optional.empty()
                : new Recognition(model, network, points, resources).build(starts);
    }

    private Optional<Schedule> build(BitSet starts) {
        List<Difference> differences = points.settle();
        TaskPairs found = new TaskPairs(model, points, differences);
        starts.stream().filter(start -> !domains.isFixed(2 * start)).forEach(start -> busy.set(points.root(start)));
        found.pairs.forEach(pair -> ends(pair.forth()).forEach(busy::set));
        orders.or(found.orders);
        if (busy.cardinality() < 2) {
            return Optional.empty();
        }
        List<Difference> all = new ArrayList<>(Stream.concat(
                        differences.stream().filter(one -> one.excuses().length == 0), found.conditional.stream())
                .toList());
        reach(all.stream().filter(one -> one.excuses().length == 0).toList());
        claimAttributes();
        // A condition makes no modes. It counts where the modes that there are decide it.
        all.removeIf(one -> !tasks.get(one.from())
                || !tasks.get(one.to())
                || !(one.excuses().length == 0 ? claim(one) : attributes.areTimeless(one.variables())));
        List<TaskPairs.Pair> pairs = found.pairs.stream()
                .filter(pair -> claim(pair.forth()) && claim(pair.back().excusedBy()))
                .toList();
        attributes.settle();
        tasks.stream().forEach(task -> settings.put(task, attributes.modes(task)));
        long work = Stream.concat(all.stream(), pairs.stream().map(TaskPairs.Pair::forth))
                .mapToLong(
                        one -> (long) modes(one.from()).size() * modes(one.to()).size())
                .sum();
        if (work > MOST_PAIRS || settings.values().stream().anyMatch(List::isEmpty)) {
            return Optional.empty();
        }
        List<Lag> lags = new ArrayList<>(all.stream()
                .map(one -> new Lag(one.from(), one.to(), lengths(one, one.excuses())))
                .filter(lag -> Arrays.stream(lag.lengths()).anyMatch(length -> length != Schedule.NO_LAG))
                .toList());
        int[] order = inOrder(lags);
        if (order.length < tasks.cardinality()) {
            // A longest wait between two tasks is a lag backwards in time. It is left to the network to check.
            BitSet free = new BitSet();
            Arrays.stream(order).forEach(free::set);
            lags.removeIf(lag -> !free.get(lag.from())
                    && busy.get(lag.to())
                    && Arrays.stream(lag.lengths()).allMatch(length -> length < (busy.get(lag.from()) ? 1 : 0)));
            order = inOrder(lags);
        }
        return order.length < tasks.cardinality()
                ? Optional.empty()
                : Optional.of(finish(order, lags, pairs, attributes.steps() + 200 * work));
    }

    private static List<Integer> ends(Difference difference) {
        return List.of(difference.from(), difference.to());
    }

    private List<Setting> modes(int root) {
        return requireNonNull(settings.get(root));
    }

    /** The tasks are the busy roots, and all that differences link to them. */
    private void reach(List<Difference> differences) {
        Incidence uses = new Incidence(
                numbers.length,
                differences.stream()
                        .map(one -> new int[] {one.from(), one.to()})
                        .toList());
        tasks.or(busy);
        for (Deque<Integer> open = new ArrayDeque<>(busy.stream().boxed().toList()); !open.isEmpty(); ) {
            uses.forEach(
                    open.poll(),
                    number -> ends(differences.get(number)).stream()
                            .filter(root -> !tasks.get(root))
                            .forEach(root -> {
                                tasks.set(root);
                                open.add(root);
                            }));
        }
    }

    private IntStream times() {
        return IntStream.range(0, numbers.length).filter(variable -> tasks.get(points.root(variable)));
    }

    private void claimAttributes() {
        for (Cumulative rule : resources) {
            for (int i = 0; i < rule.starts().length; i++) {
                int root = points.root(model.owner(rule.starts()[i]));
                for (int variable : new int[] {rule.lengths()[i], rule.heights()[i]}) {
                    if (tasks.get(root) && attributes.claim(IntStream.of(variable), List.of(root))) {
                        attributes.own(root, variable);
                    }
                }
            }
        }
        times().forEach(time ->
                attributes.claim(Arrays.stream(points.offset(time).variables()), List.of(points.root(time))));
    }

    private boolean claim(Difference one) {
        return attributes.claim(one.variables(), ends(one));
    }

    /** Returns the length of a difference for each pair of modes in which no excuse can be true. */
    private long[] lengths(Difference one, int[] excuses) {
        return modes(one.from()).stream()
                .flatMapToLong(from -> modes(one.to()).stream()
                        .mapToLong(to -> attributes.areFalse(excuses, from, to)
                                ? attributes.least(one.length(), from, to)
                                : Schedule.NO_LAG))
                .toArray();
    }

    /** Returns the tasks that wait for no circle of lags, each after those that it waits for. */
    private int[] inOrder(List<Lag> lags) {
        Incidence into = new Incidence(
                numbers.length, lags.stream().map(lag -> new int[] {lag.to()}).toList());
        List<int[]> awaited = IntStream.range(0, numbers.length)
                .mapToObj(root -> IntStream.range(0, into.count(root))
                        .map(i -> lags.get(into.get(root, i)).from())
                        .toArray())
                .toList();
        return Arrays.stream(Incidence.inOrder(awaited)).filter(tasks::get).toArray();
    }

    private Schedule finish(int[] order, List<Lag> lags, List<TaskPairs.Pair> pairs, long steps) {
        List<Setting> all = new ArrayList<>();
        for (int task = 0; task < order.length; task++) {
            numbers[order[task]] = task;
            firstModes[order[task]] = all.size();
            all.addAll(modes(order[task]));
        }
        List<Use> reserved = new ArrayList<>();
        List<List<Use>> uses = uses(all.size(), reserved);
        List<Map<Integer, Conflict>> conflicts = conflicts(all.size(), pairs);
        Domain[] calendars = calendars(all.size());
        double[] weights = new double[order.length];
        double[] costs = new double[all.size()];
        List<Fine> fines = new ArrayList<>();
        boolean priced = price(weights, costs, fines);
        List<Mode> modes = new ArrayList<>();
        for (int root : order) {
            for (Setting setting : modes(root)) {
                int mode = modes.size();
                modes.add(new Mode(
                        numbers[root],
                        calendars[mode],
                        uses.get(mode),
                        List.copyOf(conflicts.get(mode).values()),
                        costs[mode],
                        setting.chosen()));
            }
        }
        return new Schedule(
                order,
                weights,
                fines,
                modes,
                lags.stream()
                        .map(lag -> new Lag(numbers[lag.from()], numbers[lag.to()], lag.lengths()))
                        .sorted(Comparator.comparingInt(Lag::to))
                        .toList(),
                resources.stream()
                        .mapToLong(rule -> domains.high(2 * model.owner(rule.capacity())))
                        .toArray(),
                reserved,
                priced,
                steps);
    }

    /** Returns how far a time is behind its root in each mode. */
    private long[] offsets(int time) {
        return modes(points.root(time)).stream()
                .mapToLong(mode -> attributes.least(points.offset(time), mode, mode))
                .toArray();
    }

    private List<List<Use>> uses(int count, List<Use> reserved) {
        List<List<Use>> uses =
                Stream.<List<Use>>generate(ArrayList::new).limit(count).toList();
        for (int resource = 0; resource < resources.size(); resource++) {
            Cumulative rule = resources.get(resource);
            for (int i = 0; i < rule.starts().length; i++) {
                int start = model.owner(rule.starts()[i]);
                boolean moves = tasks.get(points.root(start));
                List<Setting> modes = moves ? modes(points.root(start)) : List.of(new Setting(Map.of(), Map.of()));
                long[] offsets = moves ? offsets(start) : new long[] {domains.low(2 * start)};
                for (int k = 0; k < offsets.length; k++) {
                    Use use = new Use(
                            resource,
                            offsets[k],
                            attributes.least(rule.lengths()[i], modes.get(k)),
                            attributes.least(rule.heights()[i], modes.get(k)));
                    if (use.length() > 0 && use.height() > 0) {
                        (moves ? uses.get(firstModes[points.root(start)] + k) : reserved).add(use);
                    }
                }
            }
        }
        return uses;
    }

    private List<Map<Integer, Conflict>> conflicts(int count, List<TaskPairs.Pair> pairs) {
        List<Map<Integer, Conflict>> conflicts = Stream.<Map<Integer, Conflict>>generate(LinkedHashMap::new)
                .limit(count)
                .toList();
        for (TaskPairs.Pair pair : pairs) {
            Difference forth = pair.forth();
            long[] leads = lengths(forth, forth.excuses());
            long[] lags = lengths(pair.back(), new int[0]);
            int rows = modes(forth.from()).size();
            int columns = leads.length / rows;
            for (int cell = 0; cell < leads.length; cell++) {
                int one = firstModes[forth.from()] + cell / columns;
                int other = firstModes[forth.to()] + cell % columns;
                long lag = lags[cell % columns * rows + cell / columns];
                if (leads[cell] != Schedule.NO_LAG) {
                    conflicts.get(one).merge(other, new Conflict(other, leads[cell], lag), Recognition::both);
                    conflicts.get(other).merge(one, new Conflict(one, lag, leads[cell]), Recognition::both);
                }
            }
        }
        return conflicts;
    }

    private static Conflict both(Conflict one, Conflict other) {
        return new Conflict(one.mode(), Math.max(one.lead(), other.lead()), Math.max(one.lag(), other.lag()));
    }

    /** A task starts where its root has a value, and all its other times are within their bounds. */
    private Domain[] calendars(int count) {
        Domain[] calendars = new Domain[count];
        times().forEach(time -> {
            int root = points.root(time);
            long[] offsets = offsets(time);
            for (int k = 0; k < offsets.length; k++) {
                int mode = firstModes[root] + k;
                Domain known = calendars[mode] == null ? model.domain(root) : calendars[mode];
                Domain narrower = known.intersect(
                        Domain.range(domains.low(2 * time) - offsets[k], domains.high(2 * time) - offsets[k]));
                calendars[mode] = narrower.isEmpty() ? known : narrower;
            }
        });
        return calendars;
    }

    /** Reads the terms of the objective that are times, tests of a time, or decided by one task's mode. Tells whether those are all. */
    private boolean price(double[] weights, double[] costs, List<Fine> fines) {
        Map<Integer, Double> others = new HashMap<>();
        Form cost = model.structure().cost();
        for (int i = 0; i < cost.variables().length; i++) {
            int term = cost.variables()[i];
            double weight = (double) cost.factors()[i];
            Rule rule = model.structure().definer(term);
            int root = points.root(term);
            if (tasks.get(root)) {
                weights[numbers[root]] += weight;
                long[] offsets = offsets(term);
                IntStream.range(0, offsets.length)
                        .forEach(k -> costs[firstModes[root] + k] += weight * (double) offsets[k]);
            } else if (rule instanceof Member test && tasks.get(points.root(model.owner(test.variable())))) {
                int time = model.owner(test.variable());
                fines.add(new Fine(numbers[points.root(time)], offsets(time), test.set(), weight));
            } else {
                others.put(term, weight);
            }
        }
        tasks.stream().forEach(root -> {
            List<Setting> modes = modes(root);
            for (int term : modes.get(0).fixed().keySet()) {
                Double weight =
                        modes.stream().allMatch(mode -> mode.fixed().containsKey(term)) ? others.remove(term) : null;
                for (int k = 0; weight != null && k < modes.size(); k++) {
                    costs[firstModes[root] + k] += weight * (double) attributes.least(term, modes.get(k));
                }
            }
        });
        return others.keySet().stream().allMatch(term -> domains.isFixed(2 * term));
    }
}
