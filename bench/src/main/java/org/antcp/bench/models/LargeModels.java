package org.antcp.bench.models;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.DoubleAccumulator;
import org.antcp.bench.measure.Outcome;
import org.antcp.bench.measure.RunOptions;
import org.antcp.bench.measure.Samples;
import org.antcp.bench.measure.Table;
import org.antcp.bench.suite.Case;
import org.antcp.bench.suite.Facts;
import org.antcp.bench.suite.Suite;
import org.antcp.parallel.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "large",
        description = {
            "Thousands of tasks against their energy bound, and of cities against a 2-opt tour.",
            "Without --seconds, 2,500 tasks get 5 s, and the others 30 s."
        })
public final class LargeModels implements Runnable {
    private static final int MOST_TASKS_OF_A_SHORT_RUN = 2_500;

    @Mixin
    RunOptions runs = new RunOptions(0, 1);

    /** The time to the first solution and the last one's objective, both infinite if there is none. */
    private record Figures(double first, double objective) {}

    @Override
    public void run() {
        Table table = new Table("instance", "limit, s", "first solution, s", "objective", "reference", "above it, %");
        for (Case one : runs.select(Suite.large(Suite.UNTUNED), Case::name)) {
            Duration limit = limit(one.facts());
            List<Figures> all = Arrays.stream(runs.seeds())
                    .mapToObj(seed -> solve(one, limit, seed))
                    .toList();
            double objective = Samples.median(all, Figures::objective);
            double reference = reference(one.facts());
            table.row(
                    one.name(),
                    Outcome.seconds(limit),
                    Samples.median(all, Figures::first),
                    objective,
                    reference,
                    100 * (objective / reference - 1));
        }
    }

    private Duration limit(Facts facts) {
        boolean isShort = facts instanceof Facts.Schedule tasks && tasks.duration().length <= MOST_TASKS_OF_A_SHORT_RUN;
        return runs.seconds > 0 ? runs.limit() : Duration.ofSeconds(isShort ? 5 : 30);
    }

    private static double reference(Facts facts) {
        return facts instanceof Facts.Tour tour
                ? tour.cost(TwoOpt.successors(tour.distance()))
                : ((Facts.Schedule) facts).energyBound();
    }

    private Figures solve(Case one, Duration limit, long seed) {
        System.gc();
        DoubleAccumulator first = new DoubleAccumulator(Math::min, Double.POSITIVE_INFINITY);
        Result result = runs.solver(seed, limit)
                .onImprovement(found -> first.accumulate(timeOfSolution(found)))
                .build()
                .solve(one.problem());
        result.notes().forEach(note -> System.err.println(one.name() + ": " + note));
        double objective = Outcome.of(result).objective();
        // A variable above every end may be later than the last of them.
        if (result.hasSolution() && !(one.facts().cost(result.values()) <= objective)) {
            throw new IllegalStateException("The checker rejects our answer on " + one.name());
        }
        return new Figures(Math.min(first.get(), timeOfSolution(result)), objective);
    }

    private static double timeOfSolution(Result result) {
        return result.hasSolution() ? Outcome.seconds(result.timeToBest()) : Double.POSITIVE_INFINITY;
    }
}
