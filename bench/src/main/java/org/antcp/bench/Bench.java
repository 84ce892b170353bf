package org.antcp.bench;

import java.util.Locale;
import org.antcp.bench.cars.EasyCars;
import org.antcp.bench.cars.HardCars;
import org.antcp.bench.cars.PositionedDays;
import org.antcp.bench.cars.RenaultDays;
import org.antcp.bench.cars.Replanning;
import org.antcp.bench.cars.StrictCars;
import org.antcp.bench.challenge.ChallengeScore;
import org.antcp.bench.classics.Classics;
import org.antcp.bench.models.AgainstChoco;
import org.antcp.bench.models.AgainstGecode;
import org.antcp.bench.models.LargeModels;
import org.antcp.bench.models.ProofTimes;
import org.antcp.bench.models.XcspInstances;
import org.antcp.bench.research.AntsAndLocalSearch;
import org.antcp.bench.research.PaperFigures;
import org.antcp.bench.research.PaperSupervisors;
import org.antcp.bench.research.UpdateShare;
import org.antcp.bench.speed.CostByCars;
import org.antcp.bench.speed.DecisionRates;
import org.antcp.bench.speed.FlatZincLoading;
import org.antcp.bench.speed.PoolFairness;
import org.antcp.bench.speed.PoolSoak;
import org.antcp.bench.speed.PoolThroughput;
import org.antcp.bench.speed.Profile;
import org.antcp.bench.speed.StartUp;
import org.antcp.bench.speed.StepCost;
import org.antcp.bench.speed.StopLatency;
import org.antcp.bench.speed.ThreadScaling;
import org.antcp.bench.speed.UpdateCost;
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
            ThreadScaling.class,
            AgainstChoco.class,
            ProofTimes.class,
            LargeModels.class,
            PaperFigures.class,
            PaperSupervisors.class,
            UpdateShare.class,
            StrictCars.class,
            HardCars.class,
            AntsAndLocalSearch.class,
            CostByCars.class,
            RenaultDays.class,
            Replanning.class,
            PositionedDays.class,
            StepCost.class,
            PoolThroughput.class,
            PoolFairness.class,
            PoolSoak.class,
            StopLatency.class,
            XcspInstances.class,
            AgainstGecode.class,
            ChallengeScore.class,
            Classics.class,
            FlatZincLoading.class,
            Profile.class,
            UpdateCost.class,
            StartUp.class
        })
public final class Bench {
    private Bench() {}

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
                    command.getErr().println(e.getMessage());
                    return 2;
                })
                .execute(args));
    }
}
