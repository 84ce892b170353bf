package org.antcp.formats.rule;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Task;

/** At no time do the running tasks need more than the capacity. Lengths are above 0; nothing else is below. */
@SuppressWarnings("ArrayRecordComponent")
public record Cumulative(int[] starts, int[] lengths, int[] heights, int capacity) implements Rule {
    @Override
    public int[] scope() {
        return Rule.join(Rule.join(starts, lengths), Rule.join(heights, capacity));
    }

    @Override
    public boolean holds(long[] values) {
        Map<Long, Long> steps = new TreeMap<>();
        for (int i = 0; i < starts.length; i++) {
            steps.merge(values[starts[i]], values[heights[i]], Long::sum);
            steps.merge(values[starts[i]] + values[lengths[i]], -values[heights[i]], Long::sum);
        }
        long load = 0;
        for (long step : steps.values()) {
            load += step;
            if (load > values[capacity]) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void post(Poster to) {
        if (!fitsAnInt(to)) {
            to.model.post(new Constraint(
                    "TIMETABLE",
                    new Timetable(to.once(starts), to.once(lengths), to.once(heights), to.once(capacity))));
            return;
        }
        Task[] tasks = new Task[starts.length];
        for (int i = 0; i < tasks.length; i++) {
            IntVar length = to.get(lengths[i]);
            tasks[i] = length.isInstantiated()
                    ? new Task(to.once(starts[i]), length.getValue())
                    : new Task(to.once(starts[i]), to.once(length));
        }
        // Choco's checker visits every instant, and stays undecided when all heights are 0.
        to.postUnderOwnChecker(this, to.model.cumulative(tasks, to.once(heights), to.once(capacity)));
    }

    /** Tells whether the area of the whole schedule is safe in Choco's arithmetic. */
    private boolean fitsAnInt(Poster to) {
        long first =
                Arrays.stream(to.get(starts)).mapToLong(IntVar::getLB).min().orElseThrow();
        long last = IntStream.range(0, starts.length)
                .mapToLong(i ->
                        (long) to.get(starts[i]).getUB() + to.get(lengths[i]).getUB())
                .max()
                .orElseThrow();
        return (Math.max(0, last) - Math.min(0, first))
                        * Math.max(1L, to.get(capacity).getUB())
                < Domain.LIMIT / 2;
    }

    @Override
    public boolean makesHoles() {
        return false;
    }
}
