package org.antcp.cli;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import org.antcp.formats.ModelAnswer;
import org.antcp.formats.ModelFile;
import org.antcp.formats.ModelFormat;
import org.antcp.parallel.AntSolver;
import org.antcp.parallel.Result;
import org.antcp.parallel.Status;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "flatzinc", description = "Solves a FlatZinc file under MiniZinc's protocol.", sortOptions = false)
final class FlatZincCommand implements Callable<Integer> {
    @CommandLine.Parameters(paramLabel = "FILE", description = "The FlatZinc file.")
    Path path = Path.of("");

    @Option(names = "-a", description = "Print all solutions; with an objective, each better one.")
    boolean all;

    @Option(names = "-i", description = "With an objective, print each better solution.")
    boolean intermediate;

    @Option(names = "-n", paramLabel = "N", description = "Print up to N solutions; 0 for all.")
    @Nullable
    Long most;

    @Option(names = "-f", description = "Free search: the annotations only name the decision variables.")
    boolean free;

    @Option(names = "-p", paramLabel = "N", description = "Busy threads. Default: all cores.")
    int threads;

    @Option(names = "-r", paramLabel = "SEED", description = "Default: 1.")
    BigInteger seed = BigInteger.ONE;

    @Option(names = "-s", description = "Print statistics.")
    boolean statistics;

    @Option(names = "-t", paramLabel = "MS", description = "The time limit, reading included. Default: none.")
    long millis;

    private final Streams streams;
    private final Interruption interruption;
    private final long start = System.nanoTime();
    private final Json.Fields figures = Json.object();
    private volatile long printed;
    private OptionalLong lastObjective = OptionalLong.empty();

    FlatZincCommand(Streams streams, Interruption interruption) {
        this.streams = streams;
        this.interruption = interruption;
    }

    @Override
    public Integer call() throws IOException {
        if (threads < 0 || millis < 0 || (most != null && most < 0)) {
            throw new UsageException("-n, -p and -t cannot be negative");
        }
        interruption.arm();
        try {
            ModelFile file = ModelFile.read(path);
            if (file.format() != ModelFormat.FLATZINC) {
                throw new UsageException(path + " is no FlatZinc; use antcp xcsp3 or antcp solve");
            }
            double reading = seconds();
            boolean complete = (!file.optimises() && wanted(1) > 1) ? enumerate(file) : solve(file);
            if (complete || printed == 0) {
                streams.line(!complete ? "=====UNKNOWN=====" : printed == 0 ? "=====UNSATISFIABLE=====" : "==========");
            }
            printStatistics(reading);
            return ExitCode.SUCCESS;
        } catch (IOException | RuntimeException e) {
            streams.line("=====ERROR=====");
            throw e;
        }
    }

    private long wanted(long otherwise) {
        return most == null ? (all ? Long.MAX_VALUE : otherwise) : most == 0 ? Long.MAX_VALUE : most;
    }

    private double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    private boolean isOver() {
        return interruption.isRequested()
                || printed >= wanted(Long.MAX_VALUE)
                || (millis > 0 && 1000 * seconds() >= millis);
    }

    private boolean enumerate(ModelFile file) {
        return file.enumerate(seed.longValue(), answer -> print(answer) && !isOver(), this::isOver);
    }

    /** Solves, and tells whether that ended in a proof. */
    private boolean solve(ModelFile file) {
        AntSolver.Builder solver = AntSolver.builder().seed(seed.longValue()).timeLimit(Durations.UNLIMITED);
        if (threads > 0) {
            UsageException.blame(() -> solver.threads(threads));
        }
        if (file.optimises() && (all || intermediate || most != null)) {
            solver.onImprovement(better -> {
                if (better.hasSolution() && printed < wanted(Long.MAX_VALUE)) {
                    print(file.answer(better));
                }
            });
        }
        Result result = solver.build().solve(free ? file.freeProblem() : file.problem(), this::isOver);
        ModelAnswer answer = file.answer(result);
        if (answer.hasSolution() && printed == 0) {
            print(answer);
        }
        answer.caveat().ifPresent(streams::complain);
        figures.with("nodes", result.decisions())
                .with("cycles", result.cycles())
                .with("ants", result.ants());
        lastObjective.ifPresent(objective -> figures.with("objective", objective));
        answer.bound().ifPresent(bound -> figures.with("objectiveBound", bound));
        // With -n, the optimum may be a solution that was not printed.
        return answer.status() == Status.INFEASIBLE
                || (answer.status() == Status.OPTIMAL && answer.objective().equals(lastObjective));
    }

    /** Prints a solution, and tells whether anybody still reads them. */
    @SuppressWarnings("NonAtomicVolatileUpdate") // Only the calling thread prints; the workers read the count.
    private boolean print(ModelAnswer answer) {
        streams.line(answer.text() + "----------");
        lastObjective = answer.objective();
        printed++;
        return !streams.out().checkError();
    }

    private void printStatistics(double reading) {
        if (statistics) {
            figures.with("nSolutions", printed)
                    .with("initTime", String.format(Locale.ROOT, "%.3f", reading))
                    .with("solveTime", String.format(Locale.ROOT, "%.3f", seconds() - reading))
                    .forEach((name, value) -> streams.line("%%%mzn-stat: " + name + "=" + value));
            streams.line("%%%mzn-stat-end");
        }
    }
}
