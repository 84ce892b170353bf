package org.antcp.colony.ant;

import java.util.random.RandomGenerator;
import org.antcp.colony.trail.Trails;
import org.antcp.colony.update.Variation;
import org.antcp.engine.walk.Assignment;
import org.antcp.engine.walk.Walk;

/**
 * Keeps part of its incumbent, partial or complete, and rebuilds the rest. Its {@link Choices} are the kind of
 * fragment, the style and the budget of failures.
 */
final class RebuildingAnt implements Ant {
    private static final Fragments.Kind[] KINDS = Fragments.Kind.values();

    /** Until there is a solution, this share of the ants start from nothing if the problem's heuristic can guide them. */
    private static final double GUIDED_FRESH_SHARE = 0.75;

    /** After that, this share of them {@link Repair#scout scout} for a perfect one. */
    private static final double SCOUT_SHARE = 0.2;

    /** The failures that an ant may meet. Each budget has fragments of its own size. */
    private static final int[] BUDGETS = {0, 3, 16};

    /** The fruitless ants, for each variable, after which the incumbent is taken for a local optimum. */
    private static final int PATIENCE = 4;

    /** A fragment that propagation fixes again is drawn anew, and larger, up to this many times. */
    private static final int MOST_DRAWS = 8;

    /**
     * The most work of one ant: some tenths of a second. Thousands of tasks on a resource would take it minutes, and all
     * other searchers would wait. The next ant goes on from where it has stopped.
     */
    static final long MOST_WORK = 1_000_000;

    // The places of an ant's choices.
    private static final int KIND = 0;
    private static final int STYLE = 1;
    private static final int BUDGET = 2;

    private final Walk walk;
    private final Repair repair;
    private final Style[] styles;
    private final Fragments fragments;
    private final RandomGenerator random;
    private final Choices choices;
    private final Incumbent incumbent;
    private final boolean guided;

    private final Region region;

    private int opened;

    // The latest ant's fragment, and its similarity there; not a number if it has not tried to improve one.
    private boolean[] fragment = {};
    private double similarity = Double.NaN;
    private boolean kicked;

    // An ant from nothing that has run out of work: its style, and the walk's restarts when it did.
    private Style pausedStyle = Style.TRAIL;
    private long pausedAt = -1;

    RebuildingAnt(Walk walk, Repair repair, Brancher brancher, Fragments fragments, RandomGenerator random) {
        this.walk = walk;
        this.repair = repair;
        this.fragments = fragments;
        this.random = random;
        styles = brancher.styles();
        guided = brancher.isGuided();

        choices = new Choices(fragments, random, walk.shape().size(), 3, KINDS.length, styles.length, BUDGETS.length);
        region = new Region(walk);
        incumbent = new Incumbent(walk.shape().size());
    }

    @Override
    public void construct(Trails trails, Assignment into) {
        fragments.follow(trails);
        // The first ants try each style from nothing, except the greedy one, which can take seconds on a whole model.
        boolean opening = opened < styles.length && styles[opened] != Style.GREEDY;
        repair.allow(MOST_WORK);
        similarity = Double.NaN;
        kicked = false;
        if (pausedAt == walk.restarts()) {
            build(trails, pausedStyle, into);
        } else if (opening
                || (!incumbent.get().isSolution() && random.nextDouble() < (guided ? GUIDED_FRESH_SHARE : 0))) {
            walk.restart();
            build(trails, opening ? styles[opened++] : Style.TRAIL, into);
        } else if (guided && incumbent.get().isSolution() && random.nextDouble() < SCOUT_SHARE) {
            repair.scout(trails, into);
            incumbent.follow(into);
        } else if (incumbent.fruitless() > (long) PATIENCE * into.variables()) {
            // Every variable has been freed several times by now, so this is a local optimum: kick.
            kick(trails, incumbent.goHome(), into);
            incumbent.kick(into);
            kicked = true;
        } else {
            improve(trails, into);
        }
    }

    private void build(Trails trails, Style style, Assignment into) {
        repair.extend(trails, style, Walk.NO_LIMIT, null, into);
        incumbent.follow(into);
        pausedStyle = style;
        pausedAt = repair.isPaused() ? walk.restarts() : -1;
    }

    private void improve(Trails trails, Assignment into) {
        choices.pull(STYLE);
        choices.pull(BUDGET);
        Assignment from = incumbent.get();
        long limit = from.isSolution() ? from.cost() : Walk.NO_LIMIT;
        long start = walk.work();
        boolean kept = keepAllButAFragment(limit);
        for (int draws = 1;
                draws < MOST_DRAWS && kept && !fragments.isAnyOpen(walk.domains()) && from.isSolution();
                draws++) {
            choices.adaptSize(true);
            kept = keepAllButAFragment(limit);
        }
        into.clear();
        boolean exhausted = !kept
                || repair.extend(trails, styles[choices.get(STYLE)], limit, BUDGETS[choices.get(BUDGET)], from, into);
        choices.adaptSize(exhausted);
        similarity = into.rank() <= from.rank() ? incumbent.similarity(into, fragment) : exhausted ? 1 : 0;
        choices.settle(into, incumbent, walk.work() - start);
    }

    /** The ants of one region share its kind of fragment. */
    private boolean keepAllButAFragment(long limit) {
        Assignment from = incumbent.get();
        if (!region.resume() || region.size() < choices.meanSize()) {
            choices.pull(KIND);
            int wide = Region.sizeFor(choices.meanSize(), from.variables());
            if (wide == from.variables()) {
                walk.restart();
                fragment = fragments.draw(KINDS[choices.get(KIND)], choices.drawSize(1), from);
                return walk.keep(from, fragment, limit);
            }
            if (!region.enter(from, fragments.draw(KINDS[choices.get(KIND)], wide, from), limit)) {
                return false;
            }
            walk.resume(walk.depth());
        }
        int size = choices.drawSize(1);
        fragment = fragments.draw(KINDS[choices.get(KIND)], size, from, region.open(), region.size());
        return walk.keep(from, fragment, limit);
    }

    private void kick(Trails trails, int length, Assignment into) {
        choices.pull(KIND);
        choices.pull(STYLE);
        choices.set(BUDGET, BUDGETS.length - 1);
        walk.restart();
        into.clear();
        boolean[] freed = fragments.draw(KINDS[choices.get(KIND)], choices.drawSize(length), incumbent.get());
        if (walk.keep(incumbent.get(), freed, Walk.NO_LIMIT)) {
            repair.extend(trails, styles[choices.get(STYLE)], Walk.NO_LIMIT, incumbent.get(), into);
        }
    }

    /** A kick is meant to differ, and says nothing of the colony. */
    @Override
    public void report(Assignment built, long work, Variation into) {
        if (!Double.isNaN(similarity)) {
            into.addFragment(similarity, work);
        } else if (!kicked) {
            into.addWhole(built, work);
        }
    }

    @Override
    public void steer(double alpha) {
        choices.steer(alpha);
    }

    @Override
    public void follow(Assignment leader) {
        if (leader.rank() < incumbent.get().rank()) {
            region.leave();
        }
        incumbent.follow(leader);
    }

    @Override
    public void scatter() {
        incumbent.clear();
        region.leave();
        opened = 0;
        pausedAt = -1;
    }
}
