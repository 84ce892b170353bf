package org.antcp.cli.commands;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import org.antcp.cli.io.Abandonable;
import org.antcp.cli.io.Durations;
import org.antcp.cli.io.ExitCode;
import org.antcp.cli.io.Json;
import org.antcp.cli.io.Progress;
import org.antcp.cli.io.Scale;
import org.antcp.cli.io.Streams;
import org.antcp.cli.io.TextLayout;
import org.antcp.cli.io.UsageException;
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

    @Option(names = "-v", description = "Log the progress on standard error.")
    boolean verbose;

    private final Streams streams;
    private final StopSignal signal;
    private final long start = System.nanoTime();
    private final Json.Fields figures = Json.object();
    private volatile long printed;
    private boolean closed;
    private OptionalLong lastObjective = OptionalLong.empty();

    FlatZincCommand(Streams streams, StopSignal signal) {
        this.streams = streams;
        this.signal = signal;
    }

    @Override
    public Integer call() throws IOException {
        if (threads < 0 || millis < 0 || (most != null && most < 0)) {
            throw new UsageException("-n, -p and -t cannot be negative");
        }
        try {
            ModelFile file =
                    Abandonable.until(this::isOver, () -> ModelFile.read(path)).orElse(null);
            if (file != null && file.format() != ModelFormat.FLATZINC) {
                throw new UsageException(path + " is no FlatZinc; use antcp xcsp3 or antcp solve");
            }
            double reading = seconds();
            log((file == null ? "stopped while reading " : "read ") + path);
            boolean complete = file != null && solve(file);
            log("printed " + TextLayout.count(printed, "solution") + (complete ? "; the search is complete" : ""));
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

    private void log(String text) {
        if (verbose) {
            streams.complain(String.format(Locale.ROOT, "%.2f s: %s", seconds(), text));
        }
    }

    private boolean isOver() {
        return signal.isRequested()
                || streams.isLost()
                || printed >= wanted(Long.MAX_VALUE)
                || (millis > 0 && 1000 * seconds() >= millis);
    }

    /** Lists the other solutions, and tells whether there is no other. Neither building the model nor propagating delays a stop. */
    private boolean enumerate(ModelFile file, ModelAnswer first) throws IOException {
        try {
            return Abandonable.until(
                            this::isOver,
                            () -> file.enumerateOthers(first, seed.longValue(), this::offer, this::isOver))
                    .orElse(false);
        } finally {
            synchronized (this) {
                closed = true;
            }
        }
    }

    /** Prints a solution unless the listing was abandoned, and tells whether to go on. */
    private synchronized boolean offer(ModelAnswer answer) {
        if (!closed) {
            print(answer);
        }
        return !closed && !isOver();
    }

    /** Solves, and tells whether that ended in a proof. */
    private boolean solve(ModelFile file) throws IOException {
        Scale scale = Scale.of(file);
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
        if (verbose) {
            Progress progress = new Progress(streams.err(), false);
            solver.onProgress(soFar -> progress.run(soFar, scale));
        }
        Result result = solver.build().solve(free ? file.freeProblem() : file.problem(), this::isOver);
        result.notes().forEach(note -> streams.line("% " + note));
        ModelAnswer answer = file.answer(result);
        if (answer.hasSolution() && printed == 0) {
            print(answer);
        }
        answer.caveat().ifPresent(streams::complain);
        figures.with("nodes", result.decisions())
                .with("cycles", result.cycles())
                .with("ants", result.ants());
        lastObjective.ifPresent(objective -> figures.with("objective", scale.shown(objective)));
        answer.bound().ifPresent(bound -> figures.with("objectiveBound", scale.shown(bound)));
        if (answer.hasSolution() && !file.optimises() && wanted(1) > 1) {
            return enumerate(file, answer);
        }
        // With -n, the optimum may be a solution that was not printed.
        return answer.status() == Status.INFEASIBLE
                || (answer.status() == Status.OPTIMAL && answer.objective().equals(lastObjective));
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // Only one thread prints at a time; the workers read the count.
    private void print(ModelAnswer answer) {
        streams.line(answer.text() + "----------");
        lastObjective = answer.objective();
        printed++;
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
