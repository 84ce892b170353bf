package org.antcp.formats.rule;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.util.ESat;
import org.chocosolver.util.tools.ArrayUtils;

/**
 * Time-tabling for a cumulative constraint, in 64 bits: no task may overlap the parts that others must occupy, where
 * there is no room for it. Choco's propagator multiplies heights by times in an {@code int}, and fails where that overflows.
 */
final class Timetable extends Propagator<IntVar> {
    private final IntVar[] starts;
    private final IntVar[] lengths;
    private final IntVar[] heights;
    private final IntVar capacity;

    Timetable(IntVar[] starts, IntVar[] lengths, IntVar[] heights, IntVar capacity) {
        super(
                ArrayUtils.append(starts, lengths, heights, new IntVar[] {capacity}),
                PropagatorPriority.QUADRATIC,
                false);
        this.starts = starts;
        this.lengths = lengths;
        this.heights = heights;
        this.capacity = capacity;
    }

    @Override
    public int getPropagationConditions(int index) {
        return IntEventType.boundAndInst();
    }

    @Override
    public void propagate(int events) throws ContradictionException {
        boolean changed = true;
        while (changed) {
            NavigableMap<Long, Long> profile = profile();
            long peak =
                    profile.values().stream().mapToLong(Long::longValue).max().orElse(0);
            capacity.updateLowerBound((int) Math.min(peak, Domain.LIMIT + 1), this);
            changed = false;
            for (int task = 0; task < starts.length; task++) {
                changed |= !starts[task].isInstantiated() && push(task, profile);
            }
        }
    }

    /** Returns the load that is certain, from each time at which it changes. */
    private NavigableMap<Long, Long> profile() {
        NavigableMap<Long, Long> load = new TreeMap<>();
        for (int task = 0; task < starts.length; task++) {
            long earliestEnd = (long) starts[task].getLB() + lengths[task].getLB();
            if (starts[task].getUB() < earliestEnd) {
                load.merge((long) starts[task].getUB(), (long) heights[task].getLB(), Long::sum);
                load.merge(earliestEnd, (long) -heights[task].getLB(), Long::sum);
            }
        }
        long total = 0;
        for (Map.Entry<Long, Long> step : load.entrySet()) {
            total += step.getValue();
            step.setValue(total);
        }
        return load;
    }

    /** Moves a task's start off the stretches without room, and tells whether it moved. */
    private boolean push(int task, NavigableMap<Long, Long> profile) throws ContradictionException {
        IntVar start = starts[task];
        long length = lengths[task].getLB();
        long ownFrom = start.getUB();
        long ownTo = start.getLB() + length;
        boolean moved = false;
        for (Map.Entry<Long, Long> step : profile.entrySet()) {
            long from = step.getKey();
            Long to = profile.higherKey(from);
            if (to == null
                    || (from >= ownFrom && to <= ownTo)
                    || step.getValue() + heights[task].getLB() <= capacity.getUB()) {
                continue;
            }
            if (start.getLB() + length > from && start.getLB() < to) {
                moved |= start.updateLowerBound((int) Math.min(to, Domain.LIMIT + 1), this);
            }
            if (start.getUB() + length > from && start.getUB() < to) {
                moved |= start.updateUpperBound((int) Math.max(from - length, -Domain.LIMIT - 1), this);
            }
        }
        return moved;
    }

    @Override
    public ESat isEntailed() {
        return isCompletelyInstantiated()
                ? ESat.eval(profile().values().stream().allMatch(load -> load <= capacity.getValue()))
                : ESat.UNDEFINED;
    }
}
