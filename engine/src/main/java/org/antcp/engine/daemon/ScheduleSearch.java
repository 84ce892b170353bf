package org.antcp.engine.daemon;

import java.util.Optional;
import java.util.OptionalLong;
import org.antcp.engine.schedule.Filling;
import org.antcp.engine.schedule.Generation;
import org.antcp.engine.schedule.Machines;
import org.antcp.engine.schedule.Plan;
import org.antcp.engine.schedule.Schedule;
import org.antcp.engine.walk.Assignment;
import org.antcp.engine.walk.Twin;

/**
 * The daemon of a schedule. It searches the order of the tasks and their modes, and the times follow. A plan is rated by the
 * schedule alone, and only the best is filled in on the network. Once that has shown a rule or a cost that the schedule does not
 * know, every plan that may be kept is.
 */
final class ScheduleSearch extends LocalSearch {
    /** A way to search plans. */
    interface Method {
        void step();

        /** Hears that the {@link #leader} is another's. */
        void follow();

        /** Returns the effort spent, in steps of a few nanoseconds. */
        long steps();
    }

    static final double REFUSED = Double.POSITIVE_INFINITY;

    /** One new plan in this many is built from the trails. More would leave too little that is new. */
    private static final int PLANS_PER_ANT = 4;

    final Schedule schedule;
    final Generation generation;

    /** The best plan that is on time; its cost is {@link #REFUSED} while there is none. */
    final Plan leader;

    /** The colony's factor of a temperature. */
    double heat = 1;

    private final Optional<Machines> machines;
    private final Filling filling;
    private final Plan checked;
    private final long[] keys;
    private Pheromone trails = Pheromone.NONE;
    private Method method;
    private long retired;

    /** What a solution costs beyond what the schedule knows; not a number until there has been one. */
    private double offset = Double.NaN;

    private boolean hasSideRules;
    private boolean hasSideCosts;

    ScheduleSearch(Twin twin, Schedule schedule, long seed) {
        super(twin.presolved(), seed);
        this.schedule = schedule;
        generation = new Generation(schedule);
        keys = new long[schedule.tasks];
        machines = Machines.of(schedule);
        filling = new Filling(schedule, model, twin.network());
        leader = new Plan(schedule);
        checked = new Plan(schedule);
        leader.cost = checked.cost = REFUSED;
        hasSideCosts = !schedule.knowsCost;
        method = choose();
    }

    private Method choose() {
        if (machines.isEmpty()) {
            return new ListSearch(this);
        }
        // A tabu search trusts its estimates, which know only the longest chain.
        boolean estimable = schedule.hasOneCost() && !machines.get().hasCalendars() && !isWary();
        return estimable ? new ShopTabu(this, machines.get()) : new ShopAnnealing(this, machines.get());
    }

    /** Tells whether the model has rules or costs that the schedule does not know. */
    boolean isWary() {
        return hasSideRules || hasSideCosts;
    }

    /** Gives a plan its cost, and returns that. Above a limit it need not be right. */
    double rate(Plan plan, double limit) {
        long lateness = plan.lateness();
        plan.cost = plan.cost(lateness);
        if (lateness > 0) {
            plan.cost += hasSideCosts && hasSolution() ? REFUSED : 0;
        } else if (hasSideCosts || (hasSideRules && plan.cost <= limit)) {
            // Without a solution, a search must be free to move.
            plan.cost = check(plan) || !hasSolution() ? plan.cost : REFUSED;
        } else if (!hasSideRules && plan.cost < leader.cost) {
            leader.copyFrom(plan);
        }
        return plan.cost;
    }

    private boolean check(Plan plan) {
        if (!filling.fill(plan, best)) {
            hasSideRules = true;
            return false;
        }
        price(plan);
        if (filling.cost() < bestCost) {
            lead(filling.cost());
            keep(plan);
        }
        return true;
    }

    /** Gives a plan the cost of the solution that it has just been filled in to. */
    private void price(Plan plan) {
        double more = (double) filling.cost() - plan.cost(0);
        offset = Double.isNaN(offset) ? more : offset;
        hasSideCosts |= Math.abs(more - offset) > 0.5;
        plan.cost = (double) filling.cost() - offset;
    }

    private void keep(Plan plan) {
        filling.write(best);
        checked.copyFrom(plan);
        leader.copyFrom(plan);
    }

    @Override
    void heard() {
        if (filling.read(best, leader)) {
            price(leader);
            keep(leader);
            method.follow();
        }
    }

    @Override
    void searchUntil(long steps) {
        while (steps() < steps) {
            if (method instanceof ShopTabu && isWary()) {
                retired += method.steps();
                method = choose();
                method.follow();
            }
            method.step();
            if (endsRound() || !hasSolution()) {
                checkLeader();
            }
        }
    }

    private void checkLeader() {
        if (leader.cost < checked.cost) {
            check(leader);
            leader.copyFrom(checked);
            if (isWary()) {
                method.follow();
            }
        }
    }

    @Override
    public Optional<Solution> take() {
        checkLeader();
        return takeNews() ? Optional.of(new Solution(best.clone(), bestCost)) : Optional.empty();
    }

    /**
     * Gives a plan modes and an order by chance, and the times that follow. The urgent tasks tend to come first, and
     * the short modes to be taken. Or else the plan is an ant's, and follows the colony's trails.
     *
     * @param noise how far a task may stray, as a share of the range of urgencies
     */
    void draw(Plan plan, double noise) {
        drawOrder(plan, noise);
        generation.generate(plan);
        plan.sortBy(plan.times);
    }

    /** Gives a plan the most urgent order; or the leader's, if that is better. */
    void drawFirst(Plan plan) {
        draw(plan, 0);
        if (rate(plan, leader.cost) > leader.cost) {
            plan.copyFrom(leader);
        }
    }

    private void drawOrder(Plan plan, double noise) {
        for (int task = 0; task < keys.length; task++) {
            int one = anyMode(task);
            int other = anyMode(task);
            plan.setMode(task, schedule.work(one) <= schedule.work(other) ? one : other);
        }
        if (noise > 0 && dice.below(PLANS_PER_ANT) == 0 && plan.imitate(this::byTrails, keys)) {
            return;
        }
        plan.urgencies(keys);
        long least = Long.MAX_VALUE;
        long most = Long.MIN_VALUE;
        for (int task = 0; task < keys.length; task++) {
            least = schedule.isBusy(task) ? Math.min(least, keys[task]) : least;
            most = schedule.isBusy(task) ? Math.max(most, keys[task]) : most;
        }
        for (int task = 0; task < keys.length; task++) {
            keys[task] = (long) (noise * dice.share() * (double) (most - least + 2)) - keys[task];
        }
        plan.sortBy(keys);
    }

    private OptionalLong byTrails(int variable) {
        int value = trails.draw(variable, dice.share());
        return value == Assignment.UNASSIGNED ? OptionalLong.empty() : OptionalLong.of(value);
    }

    @Override
    public void follow(Pheromone current, boolean shared, double newHeat) {
        trails = current;
        heat = newHeat;
    }

    @Override
    public boolean anneals() {
        return method instanceof ShopAnnealing;
    }

    int anyMode(int task) {
        return schedule.firstMode(task) + dice.below(schedule.modeCount(task));
    }

    @Override
    public int broken() {
        return hasSolution() ? 0 : 1;
    }

    @Override
    long steps() {
        return retired + method.steps() + generation.steps() + filling.steps();
    }

    @Override
    long otherSteps() {
        return schedule.steps;
    }
}
