package org.antcp.engine.daemon;

import static org.antcp.engine.schedule.Machines.NONE;

import java.util.function.IntUnaryOperator;
import org.antcp.engine.daemon.graph.Dice;
import org.antcp.engine.schedule.Estimates;
import org.antcp.engine.schedule.Machines;
import org.antcp.engine.schedule.Plan;
import org.antcp.engine.schedule.Schedule;
import org.antcp.engine.schedule.Sequences;

/**
 * Annealing for a shop with any cost, such as a weighted tardiness, and with calendars and side rules. A move takes a task from
 * the critical path of something that costs, and gives it an earlier or a later place, or another machine. All times that follow are
 * worked out.
 */
final class ShopAnnealing implements ScheduleSearch.Method {
    /** The moves between two changes of the temperature. */
    private static final int BATCH = 16;

    private static final long FIRST_STEPS_PER_TASK = 10_000;

    /** One move in this many takes any task, as a cost may also rest on modes or on what the schedule does not know. */
    private static final int ANY_TASK = 4;

    /** A few moves cost little and most cost much, so what is cheap says too little of how hot a round must start. */
    private static final double BOOST = 8;

    private final ScheduleSearch search;
    private final Schedule schedule;
    private final Machines machines;
    private final Dice dice;
    private final IntUnaryOperator ties;
    private final Sequences sequences;
    private final Estimates estimates;
    private final Plan plan;
    private final Cooling cooling;
    private final int[] priced;
    private final int[] path;
    private double cost;
    private double costBefore;
    private boolean overtaken;
    private long steps;
    private long attempts;
    private int fruitless;

    // Whether the task that was picked last holds up the next one on its machine, and is held up by the one before.
    private boolean forwards;
    private boolean backwards;

    ShopAnnealing(ScheduleSearch search, Machines machines) {
        this.search = search;
        this.machines = machines;
        schedule = search.schedule;
        dice = search.dice;
        ties = dice::below;
        sequences = new Sequences(machines);
        estimates = new Estimates(sequences);
        plan = sequences.plan;
        cooling = new Cooling(FIRST_STEPS_PER_TASK * schedule.tasks, BOOST);
        priced = schedule.priced();
        path = new int[schedule.tasks];
    }

    @Override
    public void step() {
        if (attempts++ == 0) {
            beginRound();
        }
        attempt(cooling.threshold(dice));
        if (attempts % BATCH != 0) {
            return;
        }
        cooling.heat(search.heat);
        boolean cools = cooling.advance(search.steps());
        if (cooling.isDueForLook()) {
            // Times shift with every move, so it is the order that is compared.
            search.visits.look(schedule.tasks, sequences::before, cooling);
        }
        if (!cools) {
            cooling.end(0);
            fruitless = search.leader.cost < costBefore ? 0 : fruitless + 1;
            beginRound();
        }
    }

    /** While rounds bring nothing, they start by turns from the best plan and from a new one. */
    private void beginRound() {
        Plan start = new Plan(schedule);
        if (attempts == 1) {
            search.drawFirst(start);
            load(start);
        } else if (overtaken || (fruitless % 2 == 1 && search.leader.cost != ScheduleSearch.REFUSED)) {
            load(search.leader);
        } else if (fruitless > 0) {
            search.draw(start, 1);
            load(start);
        }
        overtaken = false;
        costBefore = search.leader.cost;
        cooling.begin(search.steps());
    }

    private void load(Plan start) {
        sequences.load(start);
        sequences.forward();
        cost = search.rate(plan, Double.MAX_VALUE);
    }

    private void attempt(double threshold) {
        int task = pick();
        int mode = plan.mode(task);
        int before = sequences.before(task);
        steps += 20;
        boolean changesMode = schedule.modeCount(task) > 1 && dice.flip();
        if (!(changesMode ? changeMode(task) : shift(task))) {
            return;
        }
        sequences.forward();
        double limit = cooling.isSampling() ? Double.MAX_VALUE : cost + threshold;
        double now = search.rate(plan, limit);
        steps += schedule.tasks / 4;
        if (now > cost && now != ScheduleSearch.REFUSED && cooling.isSampling()) {
            cooling.sample(now - cost);
        }
        if (now <= cost + threshold) {
            cost = now;
            cooling.visit(now);
        } else {
            sequences.move(task, mode, before);
            sequences.forward();
        }
    }

    private int pick() {
        if (dice.below(ANY_TASK) == 0) {
            return dice.below(schedule.tasks);
        }
        int end = sequences.latest();
        if (priced.length > 0 && (sequences.lateness() <= 0 || dice.flip())) {
            end = priced[dice.below(priced.length)];
            for (int tries = 0; tries < priced.length && plan.isEarliest(end); tries++) {
                end = priced[dice.below(priced.length)];
            }
        }
        int length = sequences.criticalPath(end, path, ties);
        int place = dice.below(length);
        // A task that has no neighbour on the path, and no choice, gains nothing by moving.
        for (int tries = 0; tries < 8 && schedule.modeCount(path[place]) == 1 && !isInBlock(place, length); tries++) {
            place = dice.below(length);
        }
        forwards = place > 0 && sequences.after(path[place]) == path[place - 1];
        backwards = place + 1 < length && sequences.before(path[place]) == path[place + 1];
        return path[place];
    }

    private boolean isInBlock(int place, int length) {
        return (place > 0 && sequences.after(path[place]) == path[place - 1])
                || (place + 1 < length && sequences.before(path[place]) == path[place + 1]);
    }

    private boolean shift(int task) {
        boolean later = forwards == backwards ? dice.flip() : forwards;
        forwards = backwards = false;
        int other = task;
        for (int places = dice.flip() ? 1 : dice.small(64); places > 0; places--) {
            int next = later ? sequences.after(other) : sequences.before(other);
            if (next == NONE) {
                break;
            }
            other = next;
            steps++;
        }
        return other != task && sequences.move(task, plan.mode(task), later ? other : sequences.before(other));
    }

    /** It goes to a place between the first time that it could have and about its present one. */
    private boolean changeMode(int task) {
        int mode = search.anyMode(task);
        int machine = machines.of(mode);
        int before = NONE;
        long from = estimates.ownHead(task, mode) - machines.length(mode);
        long time = from + (long) (dice.share() * (double) (plan.times[task] + machines.length(mode) - from));
        for (int next = machine == NONE ? NONE : sequences.first(machine);
                next != NONE && plan.times[next] < time;
                next = sequences.after(next)) {
            before = next == task ? before : next;
            steps++;
        }
        return (mode != plan.mode(task) || before != sequences.before(task)) && sequences.move(task, mode, before);
    }

    @Override
    public void follow() {
        overtaken = search.leader.cost != ScheduleSearch.REFUSED;
        if (overtaken
                && attempts > 0
                && search.isWary()
                && search.rate(plan, Double.MAX_VALUE) == ScheduleSearch.REFUSED) {
            load(search.leader);
        }
    }

    @Override
    public long steps() {
        return steps + sequences.steps;
    }
}
