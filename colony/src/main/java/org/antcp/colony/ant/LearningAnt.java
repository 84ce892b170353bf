package org.antcp.colony.ant;

import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.antcp.colony.trail.Trails;
import org.antcp.colony.update.Variation;
import org.antcp.engine.learn.Advice;
import org.antcp.engine.learn.Found;
import org.antcp.engine.learn.FragmentSearch;
import org.antcp.engine.learn.Tactic;
import org.antcp.engine.walk.Assignment;
import org.antcp.engine.walk.Shape;

/**
 * A rebuilding ant that remembers its failures while it lives. Each of its steps costs more, and in return it can search a
 * far larger fragment to the end. One may take longer than a cycle, so it works in instalments. That is why it
 * shares its {@link Choices} and {@link Incumbent} with {@link RebuildingAnt}, but not the loop: that one ends each ant in
 * a single call, and also works from a partial assignment.
 */
public final class LearningAnt {
    private static final Fragments.Kind[] KINDS = Fragments.Kind.values();

    /** The failures that an ant may meet: it tries each of these, and keeps score. */
    private static final int[] BUDGETS = {4, 30, 300};

    private static final int KICK_BUDGET = 30;

    // The places of an ant's choices. The tactic has no bearing on the size of a fragment.
    private static final int KIND = 0;
    private static final int BUDGET = 1;
    private static final int TACTIC = 2;

    /** The fewest fruitless ants after which the incumbent is taken for a local optimum. */
    private static final int PATIENCE = 100;

    private final FragmentSearch search;
    private final Fragments fragments;
    private final Tactic[] tactics;
    private final Choices choices;
    private final ReducedCosts eta;

    /** The last kind: doubted variables, which may take only the values that have trails. */
    private final int merging;

    private final Incumbent incumbent;
    private final Roulette wheel;
    private Trails trails;

    // The ant that is under way. The kinds from KINDS.length on keep only the order of a schedule.
    private boolean underWay;
    private boolean kicking;
    private long workBefore;
    private boolean[] freed = {};

    LearningAnt(FragmentSearch search, Shape shape, ReducedCosts eta, Fragments fragments, RandomGenerator random) {
        this.search = search;
        this.eta = eta;
        this.fragments = fragments;
        tactics = Arrays.stream(Tactic.values())
                .filter(one -> one != Tactic.UNGUIDED && (one != Tactic.PLANNED || search.hasPlan()))
                .toArray(Tactic[]::new);
        merging = (search.hasTimes() ? 2 : 1) * KINDS.length;
        choices = new Choices(fragments, random, shape.size(), 2, merging + 1, BUDGETS.length, tactics.length);
        incumbent = new Incumbent(shape.size());
        wheel = new Roulette(random);
        trails = new Trails(shape);
    }

    /**
     * Works for about this long.
     *
     * @return the assignment of an ant that has ended, which no checker has seen; its incumbent if it has found no other
     */
    public Optional<Assignment> advance(Trails current, long work, Variation into) {
        trails = current;
        fragments.follow(trails);
        if (!underWay) {
            setOut();
        }
        FragmentSearch.End end = search.advance(work);
        underWay = end == FragmentSearch.End.NONE;
        if (underWay) {
            return Optional.empty();
        }
        Assignment built = search.found().map(Found::toAssignment).orElse(incumbent.get());
        search.found().ifPresent(found -> search.recognise(built));
        if (kicking) {
            incumbent.kick(built);
            return Optional.of(built);
        }
        boolean exhausted = end != FragmentSearch.End.OUT_OF_FAILURES;
        choices.adaptSize(exhausted);
        into.addFragment(
                search.found().isPresent() ? incumbent.similarity(built, freed) : exhausted ? 1 : 0,
                search.work() - workBefore);
        boolean idle = end == FragmentSearch.End.NOTHING_FREE
                && built.rank() >= incumbent.get().rank();
        choices.settle(built, incumbent, search.work() - workBefore);
        return idle ? Optional.empty() : Optional.of(built);
    }

    private void setOut() {
        workBefore = search.work();
        int kind = choices.pull(KIND);
        Tactic tactic = tactics[choices.pull(TACTIC)];
        choices.pull(BUDGET);
        kicking = incumbent.fruitless() > Math.max(PATIENCE, incumbent.get().variables());
        int times = kicking ? incumbent.goHome() : 1;
        Assignment from = incumbent.get();
        freed = fragments.draw(
                kind == merging ? Fragments.Kind.DOUBTED : KINDS[kind % KINDS.length], choices.drawSize(times), from);
        // A guided ant would only find its incumbent again. The others may move on to a solution that is as good.
        long limit = kicking ? Long.MAX_VALUE : from.cost() - (tactic.isGuided() ? 1 : 0);
        search.keep(from, freed, kind >= KINDS.length && search.hasTimes(), limit);
        if (kicking) {
            search.search(Tactic.ADVISED, (variable, values) -> values.draw(), KICK_BUDGET);
        } else {
            if (kind == merging && trails.version() > 0) {
                keepToTrails(from);
            }
            search.search(tactic, this::followTrails, BUDGETS[choices.get(BUDGET)]);
        }
    }

    /** This merges the colony's recent solutions, as in "construct, merge, solve and adapt" (Blum and others, 2016). */
    private void keepToTrails(Assignment from) {
        IntStream.range(0, freed.length)
                .filter(variable -> freed[variable])
                .forEach(variable -> search.restrict(
                        variable,
                        value -> value == from.value(variable) || trails.weight(variable, value) > trails.floor()));
    }

    /** The transition rule: the floor of all values together, and each deposit on top. */
    private int followTrails(int variable, Advice.Values values) {
        wheel.clear();
        int any = values.draw();
        wheel.add(any, trails.floor() * values.size() * eta.eta(variable, any));
        for (int i = 0; i < trails.marked(variable); i++) {
            int value = trails.markedValue(variable, i);
            if (trails.excess(variable, i) > 0 && values.contains(value)) {
                wheel.add(value, trails.excess(variable, i) * eta.eta(variable, value));
            }
        }
        return wheel.total() > 0 ? wheel.spin() : values.draw();
    }

    /** Learns its colony's α. */
    public void steer(double alpha) {
        choices.steer(alpha);
    }

    /** Learns of a new best assignment of its colony. */
    public void follow(Assignment leader) {
        if (leader.isSolution()) {
            incumbent.follow(leader);
        }
    }

    /** Learns that its colony has restarted, and waits for its next solution. */
    public void scatter() {
        incumbent.clear();
        underWay = false;
    }
}
