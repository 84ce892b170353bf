package org.antcp.engine.sound;

import static org.antcp.engine.sound.Definition.define;
import static org.antcp.engine.sound.Definition.join;
import static org.antcp.engine.sound.propagator.Variables.areIndependent;
import static org.antcp.engine.sound.propagator.Variables.magnitude;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.antcp.engine.sound.propagator.Profile;
import org.antcp.engine.sound.propagator.Timetable;
import org.antcp.engine.sound.propagator.Variables;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.ISchedulingFactory;
import org.chocosolver.solver.constraints.nary.cumulative.PropagatorCumulative;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.OptionalTask;
import org.chocosolver.solver.variables.Task;

/**
 * Cumulative constraints. Choco's propagator multiplies heights by times in an {@code int}, and loses solutions where a
 * task is optional or its length can be 0. Its checker visits every instant, and stays undecided if nothing runs.
 */
interface SoundScheduling extends Repairs {
    /** Choco's optional energy reasoning computes areas in per cent. */
    int PER_CENT = 100;

    /** Choco's check for overload is quadratic, and takes a minute at 25,000 tasks. */
    int MOST_TASKS = 500;

    @Override
    default Constraint cumulative(Task[] all, IntVar[] demands, IntVar capacity, boolean energy, boolean disjunctive) {
        if (all.length != demands.length) {
            return Repairs.super.cumulative(all, demands, capacity, energy, disjunctive);
        }
        Arrays.stream(all).forEach(this::relate);
        int[] used = IntStream.range(0, all.length)
                .filter(i -> demands[i].getUB() > 0 && all[i].getDuration().getUB() > 0)
                .toArray();
        if (used.length == 0) {
            return arithm(capacity, ">=", 0);
        }
        Task[] tasks = Arrays.stream(used).mapToObj(i -> all[i]).toArray(Task[]::new);
        IntVar[] heights = Arrays.stream(used).mapToObj(i -> demands[i]).toArray(IntVar[]::new);
        IntVar[] starts = ISchedulingFactory.extractStartVars(tasks);
        IntVar[] lengths = ISchedulingFactory.extractDurationVars(tasks);
        IntVar[] performed = Arrays.stream(tasks).map(this::performed).toArray(IntVar[]::new);
        IntVar[] free = join(join(starts, lengths), join(heights, capacity));
        return define(
                "CUMULATIVE",
                join(free, performed),
                v -> {
                    Profile profile = new Profile(tasks.length);
                    for (int i = 0; i < tasks.length; i++) {
                        profile.add(
                                v.of(starts[i]),
                                (long) v.of(starts[i]) + v.of(lengths[i]),
                                v.of(heights[i]) * v.of(performed[i]));
                    }
                    return Arrays.stream(v.of(heights)).allMatch(height -> height >= 0)
                            && profile.build() <= v.of(capacity);
                },
                filter -> {
                    double area = area(tasks, heights, capacity);
                    boolean plain = tasks.length <= MOST_TASKS
                            && Arrays.stream(tasks)
                                    .allMatch(task -> !(task instanceof OptionalTask) && task.getMinDuration() > 0);
                    if (plain && area < Variables.SMALL && areIndependent(free) && !filter.isConditional()) {
                        boolean tiny = area * PER_CENT < Variables.SMALL;
                        filter.add(new PropagatorCumulative(tasks, heights, capacity, energy && tiny, disjunctive));
                    } else {
                        filter.add(new Timetable(starts, lengths, heights, performed, capacity));
                    }
                });
    }

    private BoolVar performed(Task task) {
        return task instanceof OptionalTask optional ? optional.getPerformed() : boolVar(true);
    }

    /** A task ends at its start plus its length, whether or not the cumulative constraint that it is in holds. */
    private void relate(Task task) {
        if (!task.isPassive() && ((SoundModel) this).meets(task)) {
            ifThen(performed(task), arithm(task.getStart(), "+", task.getDuration(), "=", task.getEnd()));
            ifThen(performed(task), arithm(task.getDuration(), ">=", 0));
        }
    }

    /** Returns a bound on the products of times and heights that Choco's propagator forms. */
    private static double area(Task[] tasks, IntVar[] heights, IntVar capacity) {
        long time = 0;
        double work = 0;
        for (int i = 0; i < tasks.length; i++) {
            time = Math.max(time, magnitude(tasks[i].getStart()) + magnitude(tasks[i].getDuration()));
            work += (double) magnitude(tasks[i].getDuration()) * magnitude(heights[i]);
        }
        return Math.max(work, (double) time * magnitude(capacity));
    }
}
