package org.antcp.cli.options;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.antcp.cli.io.Terminal;
import org.antcp.cli.io.UsageException;
import org.antcp.engine.StandardOrder;
import org.antcp.parallel.AntSolver;
import org.antcp.parallel.Migration;
import org.antcp.parallel.Preset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options that become a solver's settings. */
public final class SolverOptions {
    private static final int LONGEST_TARGET = 19;

    @Option(
            names = "--preset",
            paramLabel = "auto|ants|paper",
            description =
                    "auto (default): all that we have. ants: no daemon, bound or complete search. paper: Algorithm 1 exactly.")
    public Preset preset = Preset.AUTO;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            description = "Such as 500ms, 10s or 2m. With neither this nor --cycles: 60s.")
    @Nullable
    public Duration timeLimit;

    @Option(names = "--cycles", paramLabel = "N", description = "Stop after N cycles; the result is then repeatable.")
    @Nullable
    public Long cycles;

    @Option(names = "--target", paramLabel = "V", description = "Stop at an objective this good.")
    @Nullable
    public BigDecimal target;

    @Option(
            names = "--gap",
            paramLabel = "X",
            description = "Stop within this fraction of the bound, such as 0.01 for 1%%.")
    @Nullable
    public Double gap;

    @Option(names = "--threads", paramLabel = "N", description = "Busy threads. Default: all cores.")
    @Nullable
    public Integer threads;

    @Option(names = "--colonies", paramLabel = "N", description = "Colonies. Default: chosen by the solver.")
    @Nullable
    public Integer colonies;

    @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
    @Nullable
    public Long seed;

    @Option(names = "--alpha", paramLabel = "X", description = "Weight of the trails.")
    @Nullable
    public Double alpha;

    @Option(names = "--beta", paramLabel = "X", description = "Weight of the heuristic.")
    @Nullable
    public Double beta;

    @Option(names = "--rho", paramLabel = "X", description = "Fraction that evaporates in a cycle, such as 0.02.")
    @Nullable
    public Double rho;

    @Option(names = "--ants", paramLabel = "N", description = "Ants in each cycle of each colony.")
    @Nullable
    public Integer ants;

    @Option(names = "--tau-min", paramLabel = "X", description = "Lowest trail. Default: 0.01.")
    @Nullable
    public Double tauMin;

    @Option(names = "--tau-max", paramLabel = "X", description = "Highest trail. Default: 10.")
    @Nullable
    public Double tauMax;

    @Option(
            names = "--supervisor",
            paramLabel = "NAME",
            description =
                    "adaptive, fixed, schedule, bandit, reactive, or a class on ANTCP_CLASSPATH. Default: adaptive; fixed for the paper preset.")
    @Nullable
    public String supervisor;

    @Option(
            names = "--migration",
            paramLabel = "none|ring|broadcast",
            description = "Where a colony sends its best assignment.")
    @Nullable
    public Migration migration;

    @Option(names = "--migration-period", paramLabel = "N", description = "Cycles between two migrations.")
    @Nullable
    public Integer migrationPeriod;

    @Option(
            names = "--order",
            paramLabel = "ORDER",
            description = "smallest-domain, most-constrained, most-constraining or input-order.",
            converter = OrderName.class)
    @Nullable
    StandardOrder order;

    @Option(
            names = "--without",
            paramLabel = "NAME,...",
            description = {
                "Leave out repairing, rebuilding, failure-learning, restarts, daemon, lower-bound, complete-search,"
                        + " clause-learning, learning-ants, feasibility-jump or pheromone.",
                "In a batch, commas separate settings and + joins names: none,daemon,daemon+restarts."
            })
    List<String> without = new ArrayList<>();

    /** Returns a builder with these settings, having checked them. The target is left for the instance, which knows its unit. */
    public AntSolver.Builder builder() {
        return UsageException.blame(() -> {
            AntSolver.Builder builder = AntSolver.builder().preset(preset);
            set(timeLimit, builder::timeLimit);
            set(cycles, builder::cycles);
            if (target != null
                    && (Math.abs((long) target.scale()) > LONGEST_TARGET || target.precision() > LONGEST_TARGET)) {
                throw new IllegalArgumentException(
                        "the target is " + target + ", but must have at most " + LONGEST_TARGET + " digits");
            }
            set(gap, builder::gap);
            set(threads, builder::threads);
            set(colonies, builder::colonies);
            set(seed, builder::seed);
            set(alpha, builder::alpha);
            set(beta, builder::beta);
            set(rho, builder::rho);
            set(ants, builder::ants);
            set(tauMin, builder::tauMin);
            set(tauMax, builder::tauMax);
            set(migration, builder::migration);
            set(migrationPeriod, builder::migrationPeriod);
            set(order, builder::variableOrder);
            for (String names : without) {
                Ablation.apply(names, builder);
            }
            builder.supervisor(Supervisors.named(supervisorName(), this));
            builder.build();
            return builder;
        });
    }

    public String supervisorName() {
        return supervisor != null ? supervisor : preset == Preset.PAPER ? "fixed" : "adaptive";
    }

    private static <T> void set(@Nullable T value, Consumer<T> setter) {
        if (value != null) {
            setter.accept(value);
        }
    }

    public static final class OrderName implements CommandLine.ITypeConverter<StandardOrder> {
        public static String of(StandardOrder order) {
            return Terminal.word(order).replace('_', '-');
        }

        @Override
        public StandardOrder convert(String text) {
            return Arrays.stream(StandardOrder.values())
                    .filter(order -> of(order).equalsIgnoreCase(text))
                    .findAny()
                    .orElseThrow(
                            () -> new CommandLine.TypeConversionException("'" + text + "' is not a variable order"));
        }
    }
}
