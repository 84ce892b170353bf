package org.antcp.engine.learn;

import static org.antcp.engine.network.NetworkModel.NO_TASK;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.antcp.engine.network.NetworkModel;
import org.antcp.engine.network.node.TimetableNode;
import org.antcp.engine.network.store.Atom;
import org.antcp.engine.network.store.Store;
import org.antcp.engine.presolve.Incidence;
import org.antcp.engine.walk.Assignment;

/**
 * Keeps the order of a schedule's tasks and lets their times go. With fixed times, a task could move only into a gap that
 * is there already, and the makespan could hardly ever fall. A task is freed as a whole, so it may also change machines.
 */
final class KeptOrder {
    private final NetworkModel model;
    private final int[] taskOf;

    /** The tasks that have a decision variable, and an order with other tasks. */
    private final BitSet ordered = new BitSet();

    private final BitSet times = new BitSet();

    /** The model's clauses of three or more atoms, or of values, by their variables. */
    private final Incidence clauses;

    private final BitSet kept = new BitSet();

    KeptOrder(NetworkModel model) {
        this.model = model;
        taskOf = model.taskOf();
        BitSet decided = new BitSet();
        Arrays.stream(model.decisions())
                .map(this::taskOf)
                .filter(task -> task != NO_TASK)
                .forEach(decided::set);
        int[] orders = model.orders();
        for (int i = 0; i < orders.length; i += 3) {
            if (joins(i, decided)) {
                ordered.set(taskOf(orders[i + 1]));
                ordered.set(taskOf(orders[i + 2]));
            }
        }
        for (TimetableNode resource : model.timetables()) {
            Arrays.stream(resource.starts())
                    .filter(start -> isIn(start, decided))
                    .map(this::taskOf)
                    .forEach(ordered::set);
        }
        // An end is about as wide as its start, and a length or a choice of machine far narrower.
        for (int i = 0; i < model.decisions().length; i++) {
            int term = model.decisions()[i];
            times.set(i, isIn(term, ordered) && 2 * width(term) > width(2 * taskOf(term)));
        }
        clauses = new Incidence(
                taskOf.length,
                model.network().nogoods().stream()
                        .limit(times.isEmpty() ? 0 : Long.MAX_VALUE)
                        .map(atoms ->
                                Arrays.stream(atoms).mapToInt(Atom::variable).toArray())
                        .toList());
    }

    private int taskOf(int term) {
        return taskOf.length == 0 ? NO_TASK : taskOf[term >> 1];
    }

    private long width(int term) {
        return (long) model.network().root().high(term) - model.network().root().low(term);
    }

    private boolean isIn(int term, BitSet tasks) {
        return taskOf(term) != NO_TASK && tasks.get(taskOf(term));
    }

    /** Tells whether the order at a place is between two of some tasks. */
    private boolean joins(int place, BitSet tasks) {
        int[] orders = model.orders();
        return isIn(orders[place + 1], tasks)
                && isIn(orders[place + 2], tasks)
                && taskOf(orders[place + 1]) != taskOf(orders[place + 2]);
    }

    boolean hasTimes() {
        return !times.isEmpty();
    }

    boolean isTime(int decision) {
        return times.get(decision);
    }

    /** Assumes what the guiding solution has for all that is not freed, but in place of the times only their order. */
    void keep(Learner learner, boolean[] freed, Assignment solution) {
        int[] decisions = model.decisions();
        kept.or(ordered);
        IntStream.range(0, freed.length)
                .filter(i -> freed[i] && isIn(decisions[i], ordered))
                .forEach(i -> kept.clear(taskOf(decisions[i])));
        for (int i = 0; i < freed.length; i++) {
            if (!freed[i] && !isTime(i) && isIn(decisions[i], ordered) == isIn(decisions[i], kept)) {
                learner.assume(Atom.equal(decisions[i], solution.value(i)));
            }
        }
        int[] guide = learner.branching.guide;
        int[] orders = model.orders();
        for (int i = 0; i < orders.length; i += 3) {
            long literal = Atom.isTrue(orders[i]);
            if (Atom.holdsAt(literal, guide[orders[i] >> 1]) && joins(i, kept) && isNeeded(literal, guide)) {
                learner.assume(literal);
            }
        }
        learner.store.steps += orders.length / 2;
        // The chains go by the least lengths, which the choices that are kept may raise.
        if (model.timetables().stream()
                .anyMatch(resource -> Arrays.stream(resource.lengths()).anyMatch(length -> width(length) > 0))) {
            learner.settle();
        }
        for (TimetableNode resource : model.timetables()) {
            chain(resource, learner);
        }
    }

    /** In "on other machines, or in this order, or in that", an order matters only if nothing else meets the clause. */
    private boolean isNeeded(long literal, int[] guide) {
        int variable = Atom.variable(literal);
        for (int i = 0; i < clauses.count(variable); i++) {
            long[] nogood = model.network().nogoods().get(clauses.get(variable, i));
            int held = 0;
            while (held < nogood.length
                    && Atom.holdsAt(nogood[held], guide[Atom.variable(nogood[held])])
                            != (Atom.variable(nogood[held]) == variable)) {
                held++;
            }
            if (held == nogood.length) {
                return true;
            }
        }
        return clauses.count(variable) == 0;
    }

    /** Each task takes over its share of the resource from tasks that have ended, and stays after them (Policella, 2004). */
    private void chain(TimetableNode resource, Learner learner) {
        int[] guide = learner.branching.guide;
        int[] starts = resource.starts();
        int[] tasks = IntStream.range(0, starts.length)
                .filter(task -> isIn(starts[task], kept) && guide[resource.heights()[task] >> 1] > 0)
                .boxed()
                .sorted(Comparator.comparingInt(task -> guide[starts[task] >> 1]))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] spare = new int[tasks.length];
        long unused = guide[resource.capacity() >> 1];
        for (int i = 0; i < tasks.length; i++) {
            int start = starts[tasks[i]];
            spare[i] = guide[resource.heights()[tasks[i]] >> 1];
            long lacking = Math.max(0, spare[i] - unused);
            unused -= spare[i] - lacking;
            for (int j = i - 1; j >= 0 && lacking > 0; j--) {
                int length = guide[resource.lengths()[tasks[j]] >> 1];
                if (spare[j] > 0 && guide[starts[tasks[j]] >> 1] + length <= guide[start >> 1]) {
                    int taken = (int) Math.min(spare[j], lacking);
                    spare[j] -= taken;
                    lacking -= taken;
                    learner.propagation.precedences.add(
                            Store.TRUE, starts[tasks[j]], start, learner.store.low(resource.lengths()[tasks[j]]));
                }
                learner.store.steps++;
            }
        }
        learner.store.steps += 4L * starts.length + 20L * tasks.length;
    }
}
