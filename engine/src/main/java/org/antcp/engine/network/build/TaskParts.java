package org.antcp.engine.network.build;

import static org.antcp.engine.network.NetworkModel.NO_TASK;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.antcp.engine.network.node.Tasks;
import org.antcp.engine.presolve.Incidence;

/**
 * Finds the variables that belong to each task: its start, lengths and heights, and what defines those or is defined by
 * them alone, such as its end or its choice of machine. A task is known by the variable of its start.
 */
final class TaskParts {
    /** A longer rule is about several tasks. */
    private static final int MOST_PARTS = 40;

    private final Variables variables;
    private final Definitions definitions;
    private final Incidence rules;
    private final int[] taskOf;
    private final Deque<Integer> news = new ArrayDeque<>();

    private TaskParts(Variables variables, Definitions definitions) {
        this.variables = variables;
        this.definitions = definitions;
        rules = new Incidence(variables.count(), definitions.scopes());
        taskOf = new int[variables.count()];
        Arrays.fill(taskOf, NO_TASK);
    }

    /**
     * Returns the task of each variable; an empty array if there are none.
     *
     * @param orders as in the network's model. A decision in one is a start too, unless it is part of another task
     */
    static int[] of(NetworkBuilder from, List<Tasks> resources, int[] orders, int[] decisions) {
        if (resources.isEmpty() && orders.length == 0) {
            return new int[0];
        }
        TaskParts parts = new TaskParts(from.variables, from.definitions);
        resources.forEach(tasks -> Arrays.stream(tasks.terms()).forEach(start -> parts.give(start >> 1, start >> 1)));
        for (Tasks tasks : resources) {
            for (int i = 0; i < tasks.terms().length; i++) {
                parts.give(tasks.lengths()[i] >> 1, tasks.terms()[i] >> 1);
                parts.give(tasks.heights()[i] >> 1, tasks.terms()[i] >> 1);
            }
        }
        parts.spread();
        BitSet ordered = new BitSet();
        for (int i = 0; i < orders.length; i += 3) {
            ordered.set(orders[i + 1] >> 1);
            ordered.set(orders[i + 2] >> 1);
        }
        Arrays.stream(decisions).map(term -> term >> 1).filter(ordered::get).forEach(start -> parts.give(start, start));
        parts.spread();
        return parts.taskOf;
    }

    private void give(int variable, int task) {
        if (taskOf[variable] == NO_TASK && !variables.isFixed(2 * variable) && !variables.isFixed(2 * task)) {
            taskOf[variable] = task;
            news.add(variable);
        }
    }

    private void spread() {
        while (!news.isEmpty()) {
            int variable = news.poll();
            rules.forEach(variable, rule -> claim(rule, taskOf[variable]));
        }
    }

    /** An equation of three, such as {@code end = start + length}, gives two variables. Any other definition gives one. */
    private void claim(int rule, int task) {
        int[] scope = definitions.scopes().get(rule);
        if (scope.length > MOST_PARTS || !definitions.determines(rule)) {
            return;
        }
        int free = 0;
        for (int variable : scope) {
            if (taskOf[variable] != task && taskOf[variable] != NO_TASK) {
                return;
            }
            free += taskOf[variable] == NO_TASK ? 1 : 0;
        }
        if (free == 1 || (scope.length == 3 && definitions.isEquation(rule))) {
            Arrays.stream(scope).forEach(variable -> give(variable, task));
        }
    }
}
