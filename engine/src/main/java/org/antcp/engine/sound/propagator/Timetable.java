package org.antcp.engine.sound.propagator;

import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.chocosolver.util.tools.ArrayUtils;

/**
 * Time-tabling for a cumulative constraint: no task may overlap the parts that others must occupy, where there is no
 * room for it. A task takes no room if its length is 0 or it is not performed.
 */
public final class Timetable extends Narrowing {
    /** Work is counted in calls of propagators, and a round takes as long as one of those for this many tasks. */
    private static final int TASKS_PER_WORK = 2;

    private final IntVar[] starts;
    private final IntVar[] lengths;
    private final IntVar[] heights;
    private final IntVar[] performed;
    private final IntVar capacity;
    private final Profile profile;

    /** Makes the propagator. */
    public Timetable(IntVar[] starts, IntVar[] lengths, IntVar[] heights, IntVar[] performed, IntVar capacity) {
        super(
                ArrayUtils.append(starts, lengths, heights, performed, new IntVar[] {capacity}),
                PropagatorPriority.QUADRATIC);
        this.starts = starts;
        this.lengths = lengths;
        this.heights = heights;
        this.performed = performed;
        this.capacity = capacity;
        profile = new Profile(starts.length);
    }

    @Override
    void narrow() throws ContradictionException {
        keep(capacity, peak(), Integer.MAX_VALUE);
        for (int work = starts.length / TASKS_PER_WORK; work > 0; work--) {
            model.getSolver().getMeasures().incPropagationCount();
        }
        for (int task = 0; task < starts.length; task++) {
            keep(heights[task], 0, Integer.MAX_VALUE);
            if (performed[task].getUB() == 1 && lengths[task].getLB() > 0) {
                place(task);
            }
        }
    }

    /** Builds the profile of the load that is certain, and returns its highest. */
    private long peak() {
        profile.clear();
        for (int task = 0; task < starts.length; task++) {
            long earliestEnd = (long) starts[task].getLB() + lengths[task].getLB();
            profile.add(
                    starts[task].getUB(), earliestEnd, performed[task].getLB() * Math.max(0, heights[task].getLB()));
        }
        return profile.build();
    }

    private void place(int task) throws ContradictionException {
        IntVar start = starts[task];
        long length = lengths[task].getLB();
        long room = (long) capacity.getUB() - heights[task].getLB();
        long first = start.getLB();
        long last = start.getUB();
        for (int step = profile.stepAt(first); first <= last && profile.from(step) < first + length; step++) {
            first = profile.loadOfOthers(step, task) > room ? profile.from(step + 1) : first;
        }
        for (int step = profile.stepAt(last + length - 1); first <= last && profile.from(step + 1) > last; step--) {
            last = profile.loadOfOthers(step, task) > room ? profile.from(step) - length : last;
        }
        if (first > last) {
            keep(performed[task], 0, 0);
        } else if (performed[task].getLB() == 1) {
            keep(start, first, last);
            long end = first + length;
            for (int step = profile.stepAt(last);
                    !heights[task].isInstantiated() && Math.max(last, profile.from(step)) < end;
                    step++) {
                keep(heights[task], 0, capacity.getUB() - profile.loadOfOthers(step, task));
            }
        }
    }

    @Override
    public ESat isEntailed() {
        return isCompletelyInstantiated() ? ESat.eval(peak() <= capacity.getValue()) : ESat.UNDEFINED;
    }
}
