package org.antcp.colony.ant;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.antcp.colony.trail.Trails;
import org.antcp.engine.walk.Assignment;
import org.antcp.engine.walk.ModelCopy;
import org.antcp.engine.walk.Walk;

/**
 * Keeps part of its incumbent, partial or complete, and rebuilds the rest. It learns as it goes which kind of fragment
 * and which style earn most for their work, and how large a fragment it can afford.
 */
final class RebuildingAnt implements Ant {
    private static final Fragments.Kind[] KINDS = Fragments.Kind.values();

    /** What a move to an equally good assignment earns, where a usual improvement earns 1. */
    private static final double PLATEAU_REWARD = 0.02;

    /** Until there is a solution, this share of the ants start from nothing if the problem's heuristic can guide them. */
    private static final double GUIDED_FRESH_SHARE = 0.75;

    /** After that, this share of them {@link Repair#scout scout} for a perfect one. */
    private static final double SCOUT_SHARE = 0.2;

    private static final double GAIN_RATE = 0.1;

    private final Walk walk;
    private final Repair repair;
    private final Style[] styles;
    private final Fragments fragments;
    private final RandomGenerator random;
    private final Bandit kindBandit;
    private final Bandit styleBandit;
    private final FragmentSize[] sizes;
    private final Incumbent incumbent;
    private final boolean guided;

    private int opened;
    private double meanGain;

    RebuildingAnt(Walk walk, Repair repair, Brancher brancher, Fragments fragments, RandomGenerator random) {
        this.walk = walk;
        this.repair = repair;
        this.fragments = fragments;
        this.random = random;
        styles = brancher.styles();
        guided = brancher.isGuided();

        kindBandit = new Bandit(KINDS.length, random);
        styleBandit = new Bandit(styles.length, random);
        sizes = new FragmentSize[KINDS.length * styles.length];
        Arrays.setAll(sizes, arm -> new FragmentSize(walk.shape().size()));
        incumbent = new Incumbent(walk.shape().size());
    }

    @Override
    public void construct(Trails trails, Assignment into) {
        walk.restart();
        // The first ants try each style from nothing, except the greedy one, which can take seconds on a whole model.
        boolean opening = opened < styles.length && styles[opened] != Style.GREEDY;
        if (opening || (!incumbent.get().isSolution() && random.nextDouble() < (guided ? GUIDED_FRESH_SHARE : 0))) {
            repair.extend(trails, opening ? styles[opened++] : Style.TRAIL, ModelCopy.NO_LIMIT, null, into);
            incumbent.follow(into);
        } else if (guided && incumbent.get().isSolution() && random.nextDouble() < SCOUT_SHARE) {
            repair.scout(trails, into);
            incumbent.follow(into);
        } else if (incumbent.fruitless() > into.variables()) {
            // Every variable has been freed several times by now, so this is a local optimum: jump.
            incumbent.goHome();
            rebuild(trails, kindBandit.pull(), styleBandit.pull(), ModelCopy.NO_LIMIT, into);
            incumbent.jump(into);
        } else {
            improve(trails, into);
        }
    }

    private void improve(Trails trails, Assignment into) {
        int kind = kindBandit.pull();
        int style = styleBandit.pull();
        long before = walk.work();
        long limit = incumbent.get().isSolution() ? incumbent.get().cost() : ModelCopy.NO_LIMIT;
        size(kind, style).adapt(rebuild(trails, kind, style, limit, into));
        double reward = reward(into, incumbent.get());
        kindBandit.pay(kind, reward, walk.work() - before);
        styleBandit.pay(style, reward, walk.work() - before);
        incumbent.offer(into);
    }

    /** Frees a fragment and rebuilds it, and tells whether it exhausted the fragment. */
    private boolean rebuild(Trails trails, int kind, int style, long limit, Assignment into) {
        boolean[] freed = fragments.draw(KINDS[kind], size(kind, style).draw(random), incumbent.get());
        if (!walk.keep(incumbent.get(), freed, limit)) {
            into.clear();
            return true;
        }
        return repair.extend(trails, styles[style], limit, incumbent.get(), into);
    }

    private FragmentSize size(int kind, int style) {
        return sizes[kind * styles.length + style];
    }

    private double reward(Assignment built, Assignment old) {
        if (built.rank() >= old.rank()) {
            return built.rank() == old.rank() && built.keys() != old.keys() ? PLATEAU_REWARD : 0;
        }
        double gain = built.isSolution() == old.isSolution() ? old.rank() - built.rank() : 1;
        meanGain = meanGain == 0 ? gain : meanGain + GAIN_RATE * (gain - meanGain);
        return gain / meanGain;
    }

    @Override
    public void follow(Assignment leader) {
        incumbent.follow(leader);
    }

    @Override
    public void scatter() {
        incumbent.clear();
        opened = 0;
    }
}
