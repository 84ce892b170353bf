package org.antcp.engine.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.antcp.engine.network.Network;
import org.antcp.engine.network.Propagation;
import org.antcp.engine.network.store.Atom;
import org.antcp.engine.network.store.Store;
import org.antcp.engine.presolve.Form;
import org.antcp.engine.presolve.Presolved;
import org.antcp.engine.rule.ConstantLookup;
import org.antcp.engine.rule.Linear;
import org.antcp.engine.rule.Lookup;
import org.antcp.engine.rule.Rule;
import org.jspecify.annotations.Nullable;

/**
 * The variables of a schedule that are no times: lengths, heights, presences and the choices behind them. Propagation lists
 * the ways in which those of one task can be fixed, its <i>modes</i>, so it does not matter how a model links them.
 */
final class Attributes {
    /** The values that a mode gives to variables, by choice or by propagation. */
    record Setting(Map<Integer, Integer> chosen, Map<Integer, Integer> fixed) {}

    static final long UNKNOWN = Long.MIN_VALUE;

    /** Among the inputs behind a variable, it stands for any time. */
    private static final int TIME = -1;

    /** One value may take this many others to work out. */
    private static final int MOST_VISITS = 200;

    private static final int MOST_MODES = 64;
    private static final int DEEPEST = 6;
    private static final int MOST_OPERANDS = 70;

    /** About half a second. */
    private static final long MOST_STEPS = 100_000_000;

    private final Presolved model;
    private final Network network;
    private final Store root;
    private final IntPredicate isTime;
    private final long[] scratch;
    private @Nullable Propagation propagation;

    /** For each input behind an attribute, the tasks that it may belong to. */
    private final Map<Integer, List<Integer>> claims = new TreeMap<>();

    private final Map<Integer, Set<Integer>> behind = new HashMap<>();
    private int visits;

    private final Map<Integer, Set<Integer>> owned = new HashMap<>();

    Attributes(Presolved model, Network network, IntPredicate isTime) {
        this.model = model;
        this.network = network;
        this.isTime = isTime;
        root = network.root();
        scratch = new long[model.flat().names().size()];
    }

    /** Notes that some variables belong to one of some tasks, and tells so; unless one of them rests on a time. */
    boolean claim(IntStream variables, List<Integer> tasks) {
        List<Set<Integer>> all = variables
                .mapToObj(variable -> inputsOf(model.owner(variable), 0))
                .toList();
        if (all.stream().anyMatch(inputs -> inputs.contains(TIME))) {
            return false;
        }
        all.forEach(inputs -> inputs.forEach(input ->
                claims.computeIfAbsent(input, unused -> new ArrayList<>(tasks)).retainAll(tasks)));
        return true;
    }

    boolean areTimeless(IntStream variables) {
        return variables.noneMatch(
                variable -> inputsOf(model.owner(variable), 0).contains(TIME));
    }

    /** A variable that rests on many, or on a long chain, counts as an input itself. */
    private Set<Integer> inputsOf(int variable, int depth) {
        if (root.isFixed(2 * variable) || isTime.test(variable)) {
            return root.isFixed(2 * variable) ? Set.of() : Set.of(TIME);
        }
        Rule rule = model.structure().definer(variable);
        Set<Integer> known = behind.putIfAbsent(variable, Set.of(variable));
        if (known != null || rule == null || depth == DEEPEST || rule.scope().length > MOST_OPERANDS) {
            return known != null ? known : Set.of(variable);
        }
        Set<Integer> inputs = new TreeSet<>();
        Arrays.stream(rule.scope())
                .map(model::owner)
                .filter(operand -> operand != variable)
                .forEach(operand -> inputs.addAll(inputsOf(operand, depth + 1)));
        known = inputs.contains(TIME) ? Set.of(TIME) : inputs.size() > MOST_OPERANDS ? Set.of(variable) : inputs;
        behind.put(variable, known);
        return known;
    }

    /** Gives each input to the first task that has a claim to it wherever it occurs. */
    void settle() {
        claims.forEach((input, tasks) -> tasks.stream().limit(1).forEach(task -> own(task, input)));
    }

    /** Has a task's modes fix a variable, whatever that rests on. */
    void own(int task, int variable) {
        if (!root.isFixed(2 * model.owner(variable))) {
            owned.computeIfAbsent(task, unused -> new LinkedHashSet<>()).add(model.owner(variable));
        }
    }

    /** Returns the modes of a task; none if they take too long to find. */
    List<Setting> modes(int task) {
        int[] open = owned.getOrDefault(task, Set.of()).stream()
                .sorted(Comparator.comparingInt(variable -> root.size(2 * variable)))
                .mapToInt(Integer::intValue)
                .toArray();
        if (open.length == 0) {
            return List.of(new Setting(Map.of(), Map.of()));
        }
        propagation = propagation == null ? new Propagation(network, false) : propagation;
        List<Setting> modes = new ArrayList<>();
        branch(propagation, open, 0, modes);
        return steps() < MOST_STEPS ? modes : List.of();
    }

    private void branch(Propagation own, int[] open, int next, List<Setting> modes) {
        Store store = own.store;
        if (next == open.length) {
            Setting mode = new Setting(new TreeMap<>(), new HashMap<>());
            Arrays.stream(open).forEach(variable -> mode.chosen.put(variable, store.low(2 * variable)));
            IntStream.range(0, store.journal.size())
                    .map(position -> Atom.variable(store.journal.atom(position)))
                    .filter(variable -> variable < scratch.length && store.isFixed(2 * variable))
                    .forEach(variable -> mode.fixed.put(variable, store.low(2 * variable)));
            modes.add(mode);
            return;
        }
        int term = 2 * open[next];
        // Of a length that may be almost anything, the shortest is best.
        int last = store.size(term) > Points.MOST_LENGTHS ? store.low(term) : store.high(term);
        int position = store.journal.size();
        for (int value = store.low(term); value <= last && modes.size() < MOST_MODES; value = store.next(term, value)) {
            store.fix(term, value);
            if (own.runUntil(MOST_STEPS) && !store.hasFailed()) {
                branch(own, open, next + 1, modes);
            }
            own.undoTo(position);
        }
    }

    long steps() {
        return propagation == null ? 0 : propagation.store.steps;
    }

    /** Returns the value of a sum in the modes of two tasks. A variable that they leave open counts as little as it can. */
    long least(Form sum, Setting one, Setting other) {
        long total = sum.constant();
        for (int i = 0; i < sum.variables().length; i++) {
            int term = 2 * sum.variables()[i];
            long value = value(term >> 1, one, other, 0);
            long factor = sum.factors()[i];
            total += factor * (value != UNKNOWN ? value : factor > 0 ? root.low(term) : root.high(term));
        }
        return total;
    }

    long least(int variable, Setting mode) {
        long value = value(model.owner(variable), mode, mode, 0);
        return value == UNKNOWN ? root.low(2 * model.owner(variable)) : value;
    }

    /** Tells whether some literals are all known to be false in the modes of two tasks. */
    boolean areFalse(int[] literals, Setting one, Setting other) {
        return Arrays.stream(literals).allMatch(literal -> value(literal >> 1, one, other, 0) == (literal & 1));
    }

    private long value(int variable, Setting one, Setting other, int depth) {
        visits = depth == 0 ? 0 : visits + 1;
        Integer known = one.fixed.getOrDefault(variable, other.fixed.get(variable));
        if (known != null || root.isFixed(2 * variable)) {
            return known != null ? known : root.low(2 * variable);
        }
        Rule rule = model.structure().definer(variable);
        if (rule == null || depth == DEEPEST || visits > MOST_VISITS || rule.scope().length > MOST_OPERANDS) {
            return UNKNOWN;
        }
        int[] scope = rule.scope();
        long[] values = new long[scope.length];
        for (int i = 0; i < scope.length; i++) {
            int operand = model.owner(scope[i]);
            values[i] = operand == variable ? 1 : value(operand, one, other, depth + 1);
            if (values[i] == UNKNOWN
                    || (operand != variable && !model.domain(operand).contains(values[i]))) {
                return UNKNOWN;
            }
        }
        IntStream.range(0, scope.length).forEach(i -> scratch[scope[i]] = scratch[model.owner(scope[i])] = values[i]);
        if (rule instanceof ConstantLookup lookup) {
            return lookup.values()[(int) scratch[lookup.index()] - lookup.first()];
        } else if (rule instanceof Lookup lookup) {
            return scratch[lookup.entries()[(int) scratch[lookup.index()] - lookup.first()]];
        } else if (rule instanceof Linear sum && sum.isEquation()) {
            return model.structure().form(sum).solvedFor(variable).at(operand -> scratch[operand]);
        }
        return root.low(2 * variable) == 0 && root.high(2 * variable) == 1 ? rule.holds(scratch) ? 1 : 0 : UNKNOWN;
    }
}
