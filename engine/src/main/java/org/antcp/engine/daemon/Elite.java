package org.antcp.engine.daemon;

import java.util.ArrayList;
import java.util.List;
import org.antcp.engine.daemon.graph.Dice;
import org.antcp.engine.schedule.Plan;
import org.antcp.engine.schedule.Schedule;

/** Good plans that differ from each other. New plans are made from pairs of them. */
final class Elite {
    private final Schedule schedule;
    private final Dice dice;
    private final List<Plan> plans = new ArrayList<>();
    private int capacity;
    private int size;
    private int worst;

    /** The effort spent, in steps of a few nanoseconds. */
    long steps;

    Elite(Schedule schedule, Dice dice) {
        this.schedule = schedule;
        this.dice = dice;
    }

    /** Drops all plans, and makes room for some number. */
    void clear(int newCapacity) {
        capacity = newCapacity;
        size = 0;
    }

    int size() {
        return size;
    }

    int capacity() {
        return capacity;
    }

    boolean isFull() {
        return size == capacity;
    }

    /** Returns the most that a plan may cost to get in. */
    double limit() {
        return isFull() ? plans.get(worst).cost : Double.MAX_VALUE;
    }

    Plan any() {
        return plans.get(dice.below(size));
    }

    /** Returns any plan but a given one, unless that is the only one. */
    Plan other(Plan one) {
        Plan other = plans.get(dice.below(Math.max(1, size - 1)));
        return other == one ? plans.get(size - 1) : other;
    }

    /**
     * Keeps a copy of a plan if it is good enough, and tells whether that has made the elite better. It takes the place
     * of the worst; but where some plan differs from it in at most {@code near} tasks, it competes with that alone.
     */
    boolean offer(Plan plan, int near) {
        if (plan.cost > limit()) {
            return false;
        }
        int place = isFull() ? worst : size;
        for (int i = 0; i < size; i++) {
            if (isNear(plan, plans.get(i), near)) {
                if (plan.cost > plans.get(i).cost) {
                    return false;
                }
                place = i;
                break;
            }
        }
        boolean better = place == size || plan.cost < plans.get(place).cost;
        if (place == plans.size()) {
            plans.add(new Plan(schedule));
        }
        plans.get(place).copyFrom(plan);
        size = Math.max(size, place + 1);
        worst = 0;
        for (int i = 1; i < size; i++) {
            worst = plans.get(i).cost > plans.get(worst).cost ? i : worst;
        }
        steps += size + schedule.tasks / 4;
        return better;
    }

    private boolean isNear(Plan one, Plan other, int near) {
        int differences = 0;
        int task = schedule.tasks;
        while (differences <= near && --task >= 0) {
            differences += one.times[task] != other.times[task] || one.mode(task) != other.mode(task) ? 1 : 0;
        }
        steps += 1 + (schedule.tasks - task) / 3;
        return differences <= near;
    }
}
