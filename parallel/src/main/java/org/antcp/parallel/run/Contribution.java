package org.antcp.parallel.run;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.ObjIntConsumer;
import org.antcp.colony.update.Variation;
import org.antcp.engine.flat.Goal;
import org.antcp.engine.walk.Assignment;
import org.antcp.engine.walk.Shape;

/**
 * What one searcher did in one cycle. The searcher fills it, the queue hands it to the updater, and it is reused once
 * that cycle is merged. Whatever goes in is also reported to the {@link LiveScore}.
 *
 * <p>It holds all of the ants' assignments, as the two ratios need them. The colony picks BestOfCycle among them.
 */
public final class Contribution {
    /** The colony of an assignment that no ant has built. */
    public static final int NO_COLONY = -1;

    /** An assignment, whose it is, and when it was built. */
    public static final class Find {
        public final Assignment assignment;
        public int colony;
        public long nanos;

        private Find(int variables) {
            assignment = new Assignment(variables);
        }
    }

    public final int searcher;
    public long cycle;
    private final Variation variation = new Variation();
    private int variationColony = NO_COLONY;
    private final LiveScore live;
    private final List<Find> finds = new ArrayList<>();
    private int size;
    private long work;
    private long decisions;
    private long bound;
    private long networkBound;
    private boolean usedNetwork;
    private boolean refutedNetwork;
    private OptionalLong objectiveBound = OptionalLong.empty();
    private double claimScale = 1;
    private List<long[]> nogoods = List.of();
    private boolean retired;

    public Contribution(int searcher, LiveScore live) {
        this.searcher = searcher;
        this.live = live;
    }

    public void begin(long newCycle) {
        cycle = newCycle;
        size = 0;
        variation.clear();
        work = 0;
        decisions = 0;
        bound = Long.MIN_VALUE;
        networkBound = Long.MIN_VALUE;
        nogoods = List.of();
    }

    /** Returns the buffer that the next {@link #commit} adds. */
    public Assignment next(int variables) {
        if (size == finds.size()) {
            finds.add(new Find(variables));
        }
        return finds.get(size).assignment;
    }

    /** Adds the assignment that was built in the buffer, by an ant of a colony or of {@link #NO_COLONY}. */
    public void commit(int colony) {
        Find find = finds.get(size++);
        find.colony = colony;
        find.nanos = live.nanos();
        live.count(searcher, find.assignment, colony != NO_COLONY);
    }

    /** Returns where the searcher counts what it varies, for the one colony that it works for. */
    public Variation variationFor(int colony) {
        variationColony = colony;
        return variation;
    }

    /** Shows what it has varied, with its colony, if it has one. */
    public void showVariation(ObjIntConsumer<Variation> to) {
        if (variationColony != NO_COLONY) {
            to.accept(variation, variationColony);
        }
    }

    /** Shows a solution to those who look on, while the searcher is still working on it. */
    public void preview(Assignment solution) {
        live.offer(searcher, solution);
    }

    /** Counts work that was spent, and the decisions among it. */
    public void spend(long moreWork, long moreDecisions) {
        work += moreWork;
        decisions += moreDecisions;
        live.spend(searcher, moreWork, moreDecisions);
    }

    /** Reports a proved lower bound on the cost; {@link RunState#INFINITE} if there is no solution. */
    public void prove(long lowerBound) {
        bound = Math.max(bound, lowerBound);
        live.prove(lowerBound);
    }

    /** Reports that the searcher works on the network, and a lower bound that holds if that is right. */
    public void proveOnNetwork(long lowerBound) {
        usedNetwork = true;
        networkBound = Math.max(networkBound, lowerBound);
        live.proveOnNetwork(lowerBound);
    }

    /** Has the other learning searches told of some nogoods, which must not change any more. */
    public void tell(List<long[]> learnt) {
        nogoods = learnt;
    }

    public List<long[]> nogoods() {
        return nogoods;
    }

    /** Reports that the model has rejected a solution of the network. */
    public void refuteNetwork() {
        refutedNetwork = true;
        live.refuteNetwork();
    }

    public long networkBound() {
        return networkBound;
    }

    boolean hasUsedNetwork() {
        return usedNetwork;
    }

    boolean hasRefutedNetwork() {
        return refutedNetwork;
    }

    /** Reports a proved bound on the objective, from a searcher that has no model to tell it the direction. */
    public void proveObjective(long value) {
        objectiveBound = OptionalLong.of(value);
    }

    /** Has its usual weight multiplied from now on. */
    public void scaleClaim(double factor) {
        claimScale = factor;
    }

    public double claimScale() {
        return claimScale;
    }

    /** Says that the searcher has nothing more to do, so that others get its share of the work. */
    public void retire() {
        retired = true;
    }

    /** Returns the lower bound on the cost that this contribution proves. */
    public long costBound(Shape shape) {
        if (objectiveBound.isEmpty() || shape.goal() == Goal.SATISFY) {
            return bound;
        }
        long cost = shape.goal().convert(objectiveBound.getAsLong());
        return Math.max(bound, cost > shape.highestCost() ? RunState.INFINITE : cost);
    }

    public long work() {
        return work;
    }

    public long decisions() {
        return decisions;
    }

    /** Tells whether the searcher has retired. */
    public boolean hasRetired() {
        return retired;
    }

    public int size() {
        return size;
    }

    public Find find(int index) {
        return finds.get(index);
    }
}
