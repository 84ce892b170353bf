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
 * Tabu search for a shop whose cost is one time, such as the makespan. Only a move on a critical path can shorten that. Each
 * step makes the one with the best estimate: to or from an end of a <i>block</i>, a run of the path on one machine (Nowicki and
 * Smutnicki, 1996; Zhang and others, 2007), or to another machine (Mastrolilli and Gambardella, 2000). A search that stalls
 * starts again between two good plans.
 */
final class ShopTabu implements ScheduleSearch.Method {
    /** A start draws the least steps for which a shift is barred from this range, and those for a change of mode up to a limit. */
    private static final int LEAST_TENURE = 5;

    private static final int TENURES = 8;
    private static final int LONGEST_MODE_TENURE = 40;

    // At first, the size of the elite, and the steps without a record after which a search has stalled.
    private static final int FIRST_ELITE = 4;
    private static final int FIRST_PATIENCE = 8_000;

    /** Both grow by half when this many starts for each plan of the elite have brought it nothing. */
    private static final int FRUITLESS_STARTS = 2;

    private static final int LARGEST_ELITE = 50;
    private static final int BAR_BITS = 14;

    private final ScheduleSearch search;
    private final Schedule schedule;
    private final Dice dice;
    private final IntUnaryOperator ties;
    private final Sequences sequences;
    private final Estimates estimates;
    private final Plan plan;
    private final Elite elite;
    private final boolean hasSetUps;
    private final int[] priced;
    private final int[] path;
    private final int[] stretch;
    private final long[] keys;

    /** The best plan since the latest start. */
    private final Plan record;

    private long recordLateness;

    // The step until which one task may not go back in front of another, by their key; and a task not back to a mode.
    private final long[] orderBars = new long[1 << BAR_BITS];
    private final long[] modeBars;

    private long step;
    private long steps;
    private long idle = Long.MAX_VALUE;
    private long patience = FIRST_PATIENCE;
    private int fruitless;

    // How long a move is barred, at least. The best differ from shop to shop, so each start draws its own.
    private int tenure;
    private int modeTenure;

    // The best move of the present step.
    private int task;
    private int mode;
    private int before;
    private long score;
    private int rivals;

    ShopTabu(ScheduleSearch search, Machines machines) {
        this.search = search;
        schedule = search.schedule;
        dice = search.dice;
        ties = dice::below;
        sequences = new Sequences(machines);
        estimates = new Estimates(sequences);
        plan = sequences.plan;
        elite = new Elite(schedule, dice);
        elite.clear(FIRST_ELITE);
        hasSetUps = machines.hasSetUps();
        priced = schedule.priced();
        path = new int[schedule.tasks];
        stretch = new int[schedule.tasks];
        keys = new long[schedule.tasks];
        record = new Plan(schedule);
        record.cost = ScheduleSearch.REFUSED;
        modeBars = new long[schedule.modeCount()];
    }

    @Override
    public void step() {
        if (idle >= patience) {
            restart();
        } else {
            move();
        }
        sequences.forward();
        if (sequences.lateness() < recordLateness) {
            if (search.rate(plan, record.cost) < record.cost) {
                record.copyFrom(plan);
                idle = 0;
            }
            aim();
            recordLateness = sequences.lateness();
            steps += 2L * schedule.tasks;
        }
        sequences.backward();
    }

    /** To beat the best plan is a deadline like the others, so one lateness says how far a plan is from both. */
    private void aim() {
        for (int costly : search.leader.cost == ScheduleSearch.REFUSED ? new int[0] : priced) {
            sequences.limit(costly, search.leader.times[costly] - 1);
        }
        sequences.forward();
    }

    private void restart() {
        fruitless = elite.offer(record, schedule.tasks / 10) ? 0 : fruitless + 1;
        if (fruitless > FRUITLESS_STARTS * elite.capacity()) {
            elite.clear(Math.min(LARGEST_ELITE, elite.capacity() * 3 / 2));
            patience += patience / 2;
            fruitless = 0;
            elite.offer(search.leader, 0);
        }
        if (elite.isFull()) {
            Plan one = elite.any();
            blend(one, elite.other(one));
        } else if (step == 0) {
            search.drawFirst(record);
        } else {
            search.draw(record, dice.share() / 2);
        }
        begin(record);
    }

    private void begin(Plan start) {
        sequences.load(start);
        aim();
        record.cost = ScheduleSearch.REFUSED;
        recordLateness = Long.MAX_VALUE;
        idle = 0;
        step += 1_000;
        tenure = LEAST_TENURE + dice.below(TENURES);
        modeTenure = 1 + dice.small(LONGEST_MODE_TENURE);
    }

    /** Each task goes between its times in two plans, which keeps every order that they agree on. */
    private void blend(Plan one, Plan other) {
        int share = 24 + dice.below(17);
        for (int i = 0; i < keys.length; i++) {
            keys[i] = share * one.times[i] + (64 - share) * other.times[i] + dice.below(64);
            record.setMode(i, (dice.below(64) < share ? one : other).mode(i));
        }
        record.sortBy(keys);
    }

    private void move() {
        step++;
        idle++;
        task = NONE;
        score = Long.MAX_VALUE;
        int length = sequences.criticalPath(sequences.latest(), path, ties);
        // The path runs backwards, so a block's first task is at its highest place.
        for (int last = 0, first = 0; last < length; last = ++first) {
            while (first + 1 < length && sequences.before(path[first]) == path[first + 1]) {
                first++;
            }
            rateBlock(first, last);
        }
        for (int i = 0; i < length && schedule.modeCount() > schedule.tasks; i++) {
            rateModes(path[i]);
        }
        steps += 20;
        if (task == NONE) {
            idle = patience;
        } else {
            bar();
            sequences.move(task, mode, before);
        }
    }

    private void rateBlock(int first, int last) {
        for (int i = last; i < first; i++) {
            rateShift(i + 1, last);
            if (i > last) {
                rateShift(first, i);
            }
            if (i < first - 1) {
                rateShift(i, first);
            }
            if (i > last + 1) {
                rateShift(last, i);
            }
            if (hasSetUps && i > last && i < first - 1) {
                rateShift(i + 1, i);
            }
        }
    }

    /** Rates taking the task at one place of the path past the one at another. */
    private void rateShift(int from, int to) {
        int moved = path[from];
        boolean later = to < from;
        if (later ? !estimates.canFollow(moved, path[to]) : !estimates.canPrecede(moved, path[to])) {
            return;
        }
        int first = Math.max(from, to);
        int last = Math.min(from, to);
        int count = later ? 0 : 1;
        boolean barred = false;
        for (int i = first; i >= last; i--) {
            if (i != from) {
                stretch[count++] = path[i];
                barred |= orderBars[later ? key(path[i], moved) : key(moved, path[i])] > step;
            }
        }
        stretch[later ? count++ : 0] = moved;
        int ahead = sequences.before(path[first]);
        consider(
                moved,
                plan.mode(moved),
                later ? path[to] : ahead,
                estimates.estimate(ahead, stretch, count, sequences.after(path[last])),
                barred);
    }

    private void rateModes(int moved) {
        int own = plan.mode(moved);
        for (int i = 0, other = schedule.firstMode(moved); i < schedule.modeCount(moved); i++, other++) {
            if (other != own) {
                long late = estimates.bestPlace(moved, other);
                consider(moved, other, estimates.bestPlace(), late, modeBars[other] > step);
            }
        }
    }

    /** A barred move is made only if it promises a record, or if all are barred. */
    private void consider(int moved, int newMode, int newBefore, long lateness, boolean barred) {
        long own = barred && lateness >= recordLateness ? Long.MAX_VALUE - 1 : lateness;
        if (own <= score && lateness != Long.MAX_VALUE) {
            rivals = own < score ? 1 : rivals + 1;
            if (rivals == 1 || dice.below(rivals) == 0) {
                task = moved;
                mode = newMode;
                before = newBefore;
                score = own;
            }
        }
    }

    private void bar() {
        if (mode != plan.mode(task)) {
            modeBars[plan.mode(task)] = step + modeTenure + dice.below(modeTenure);
            return;
        }
        long until = step + tenure + dice.below(tenure);
        boolean later = before != NONE && sequences.isBefore(task, before);
        for (int other = later ? before : sequences.before(task);
                other != (later ? task : before);
                other = sequences.before(other)) {
            orderBars[later ? key(task, other) : key(other, task)] = until;
        }
    }

    private static int key(int first, int second) {
        return (first * 0x9e3779b1 + second * 0x85ebca6b) >>> (Integer.SIZE - BAR_BITS);
    }

    @Override
    public void follow() {
        if (search.leader.cost != ScheduleSearch.REFUSED && step > 0) {
            begin(search.leader);
            sequences.backward();
        }
    }

    @Override
    public long steps() {
        return steps + sequences.steps + elite.steps;
    }
}
