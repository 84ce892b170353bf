package org.antcp.engine.daemon;

import org.antcp.engine.daemon.graph.Dice;
import org.antcp.engine.schedule.Plan;
import org.antcp.engine.schedule.Schedule;

/**
 * Searches lists of tasks, for any resources. A new list takes a stretch of time from one good plan and the rest from another.
 * Serial generation gives it times, and forward-backward improvement closes its gaps.
 */
final class ListSearch implements ScheduleSearch.Method {
    private static final int FIRST_ELITE = 40;

    /** After this many children for each plan that have brought the elite nothing, one twice as large starts afresh. */
    private static final int PATIENCE = 40;

    /** A child has up to this many tasks in other places than its parents say. */
    private static final int MOST_CHANGES = 4;

    /** The most tasks of all plans in the elite. */
    private static final int MOST_TASKS = 500_000;

    private final ScheduleSearch search;
    private final Schedule schedule;
    private final Dice dice;
    private final Elite elite;
    private final Plan child;
    private final long[] keys;
    private long steps;
    private long children;
    private long idle;

    ListSearch(ScheduleSearch search) {
        this.search = search;
        schedule = search.schedule;
        dice = search.dice;
        elite = new Elite(schedule, dice);
        child = new Plan(schedule);
        keys = new long[schedule.tasks];
        elite.clear(affordable(FIRST_ELITE));
    }

    private int affordable(int plans) {
        return Math.max(2, Math.min(MOST_TASKS / schedule.tasks, plans));
    }

    @Override
    public void step() {
        // Side rules may refuse nearly all that is drawn, so a young elite breeds too.
        if (elite.size() == 0 || (!elite.isFull() && idle % 2 == 0)) {
            search.draw(child, children == 0 ? 0 : dice.share());
        } else {
            Plan one = elite.any();
            cross(one, elite.other(one));
            search.generation.generate(child);
        }
        children++;
        search.generation.justify(child);
        search.rate(child, elite.limit());
        idle = elite.offer(child, schedule.tasks / 2) ? 0 : idle + 1;
        if (idle > (long) PATIENCE * elite.capacity()) {
            elite.clear(affordable(2 * elite.capacity()));
            idle = 0;
            if (search.isWary()) {
                follow();
            }
        }
        steps += 12L * schedule.tasks;
    }

    /** The tasks before, within and after a stretch of one order stay so. Only those within keep their order and modes from it. */
    private void cross(Plan one, Plan other) {
        int n = keys.length;
        int from = dice.below(n);
        int to = from + 1 + dice.below(n - from);
        if (dice.flip()) {
            int length = to - from;
            from = n - to;
            to = from + length;
        }
        for (int place = 0; place < n; place++) {
            keys[other.order[place]] = place;
        }
        for (int place = 0; place < n; place++) {
            int task = one.order[place];
            boolean within = place >= from && place < to;
            keys[task] = within ? n + place : place < from ? keys[task] : 2L * n + keys[task];
            child.setMode(task, (within ? one : other).mode(task));
        }
        for (int changes = dice.below(MOST_CHANGES + 1); changes > 0; changes--) {
            int place = dice.below(n);
            int task = one.order[place];
            keys[task] = keys[one.order[Math.max(0, Math.min(n - 1, place + (dice.flip() ? 1 : -1) * dice.small(n)))]];
            child.setMode(task, dice.flip() ? search.anyMode(task) : child.mode(task));
        }
        child.sortBy(keys);
    }

    @Override
    public void follow() {
        elite.offer(search.leader, 0);
    }

    @Override
    public long steps() {
        return steps + elite.steps;
    }
}
