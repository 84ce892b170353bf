package org.antcp.bench;

import java.nio.file.Path;
import java.util.Locale;
import org.antcp.carseq.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The benchmarks. Each prints Markdown on standard output. */
@Command(
        name = "bench/run",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        subcommands = {
            EasyCars.class,
            DecisionRates.class,
            Scaling.class,
            AgainstChoco.class,
            ProofTimes.class,
            Ablation.class,
            PaperFigures.class,
            Supervision.class,
            Cooperation.class,
            Overhead.class,
            StrictCars.class,
            HardCars.class,
            AntsAndDaemon.class,
            Growth.class,
            RenaultDays.class,
            PoolThroughput.class,
            PoolSoak.class,
            StopLatency.class,
            XcspInstances.class,
            AgainstGecode.class,
            Loading.class,
            Profile.class,
            UpdateCost.class,
            StartUp.class
        })
public final class Bench {
    private Bench() {}

    /** Returns the checkout, which bench/run names. */
    public static Path root() {
        return Path.of(System.getProperty("antcp.root", "")).toAbsolutePath();
    }

    /** Runs one benchmark. */
    public static void main(String[] args) {
        execute(new Bench(), args);
    }

    /** Runs a command and exits. */
    public static void execute(Object benchmark, String[] args) {
        Locale.setDefault(Locale.ROOT);
        System.exit(new CommandLine(benchmark)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((e, command, parsed) -> {
                    if (!(e instanceof InputException)) {
                        throw e;
                    }
                    command.getErr().println(e.getMessage() + "; --data names the folder of public instances");
                    return 2;
                })
                .execute(args));
    }
}
