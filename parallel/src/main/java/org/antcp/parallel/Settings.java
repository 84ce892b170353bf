package org.antcp.parallel;

import java.time.Duration;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import org.antcp.colony.DepositRule;
import org.antcp.colony.Parameters;
import org.antcp.colony.Supervisor;
import org.antcp.colony.trail.TrailBounds;
import org.antcp.colony.update.Deposit;
import org.antcp.engine.StandardOrder;
import org.antcp.engine.VariableOrder;
import org.antcp.parallel.checkpoint.CheckpointFile;
import org.jspecify.annotations.Nullable;

/** The settings of a solver, with every default filled in. Immutable. {@link AntSolver.Builder} explains each. */
public final class Settings {
    private static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(60);
    private static final int PAPER_ANTS = 30;

    /** Enough for a cycle to outweigh its merging, and few enough for the trails to learn often. */
    private static final int ANTS_PER_WORKER = 8;

    /** Two colonies let one polish while the other explores. More cost the updater time, so they come slowly. */
    private static final int THREADS_PER_COLONY = 8;

    /** Greedy, as the trails and the repairs bring the variety: on hard car sequencing 6 solves far less. */
    private static final double BETA = 12;

    private final Preset preset;
    private final Set<Technique> techniques;
    private final boolean pheromone;
    private final int threads;
    private final int colonies;
    private final int ants;
    private final boolean evenWork;
    private final long seed;
    private final @Nullable Duration timeLimit;
    private final OptionalLong cycles;
    private final OptionalLong target;
    private final OptionalDouble gap;
    private final Parameters parameters;
    private final double beta;
    private final TrailBounds bounds;
    private final Supplier<Supervisor> supervisor;
    private final Supplier<DepositRule> deposit;
    private final @Nullable VariableOrder variableOrder;
    private final Migration migration;
    private final int migrationPeriod;
    private final int solutions;
    private final @Nullable CheckpointFile checkpoint;

    /** A run that its caller steers has no supervisor unless it is given one. */
    Settings(AntSolver.Builder given, boolean steered) {
        preset = given.preset;
        boolean paper = preset == Preset.PAPER;
        EnumSet<Technique> used = preset.techniques();
        used.removeAll(given.without);
        techniques = Collections.unmodifiableSet(used);
        pheromone = given.pheromone;
        threads = or(given.threads, Runtime.getRuntime().availableProcessors());
        colonies = or(given.colonies, paper ? 1 : Math.min(threads, 2 + threads / THREADS_PER_COLONY));
        ants = or(given.ants, paper ? PAPER_ANTS : ANTS_PER_WORKER * ((threads + colonies - 1) / colonies));
        evenWork = given.ants == null && used.contains(Technique.REPAIRING);
        seed = given.seed;
        cycles = given.cycles;
        timeLimit = given.timeLimit == null && cycles.isEmpty() ? DEFAULT_TIME_LIMIT : given.timeLimit;
        target = given.target;
        gap = given.gap;
        parameters = new Parameters(or(given.alpha, paper ? 2.0 : 1.0), or(given.rho, paper ? 0.01 : 0.1));
        beta = or(given.beta, paper ? 0.0 : BETA);
        bounds = new TrailBounds(given.tauMin, given.tauMax);
        supervisor = or(given.supervisor, paper || steered ? Supervisor::fixed : Supervisor::adaptive);
        deposit = or(given.deposit, Deposit::new);
        variableOrder = given.variableOrder == null && paper ? StandardOrder.SMALLEST_DOMAIN : given.variableOrder;
        migration = given.migration;
        migrationPeriod = given.migrationPeriod;
        solutions = given.solutions;
        checkpoint = given.checkpoint;
    }

    private static <T> T or(@Nullable T given, T otherwise) {
        return given == null ? otherwise : given;
    }

    /** Returns the preset. */
    public Preset preset() {
        return preset;
    }

    /** Returns the techniques in use. */
    public Set<Technique> techniques() {
        return techniques;
    }

    /** Tells whether the searchers see the trails. */
    public boolean usesPheromone() {
        return pheromone;
    }

    /** Returns the number of threads. */
    public int threads() {
        return threads;
    }

    /** Returns the number of colonies. */
    public int colonies() {
        return colonies;
    }

    /** Returns the number of ants in each cycle of each colony. */
    public int ants() {
        return ants;
    }

    /** Tells whether {@link #ants()} is only the mean: unless it was set, workers run ants for equal work instead. */
    public boolean antsVary() {
        return evenWork;
    }

    /** Returns the seed. */
    public long seed() {
        return seed;
    }

    /** Returns the time limit. */
    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(timeLimit);
    }

    /** Returns the limit on cycles. */
    public OptionalLong cycles() {
        return cycles;
    }

    /** Returns the objective value that is good enough. */
    public OptionalLong target() {
        return target;
    }

    /** Returns the gap that is small enough. */
    public OptionalDouble gap() {
        return gap;
    }

    /** Returns the α and ρ that every colony starts with. */
    public Parameters parameters() {
        return parameters;
    }

    /** Returns β. */
    public double beta() {
        return beta;
    }

    /** Returns τmin. */
    public double tauMin() {
        return bounds.min();
    }

    /** Returns τmax. */
    public double tauMax() {
        return bounds.max();
    }

    /** Returns the maker of each colony's supervisor. */
    public Supplier<Supervisor> supervisor() {
        return supervisor;
    }

    /** Returns the maker of each colony's rule for laying pheromone. */
    public Supplier<DepositRule> deposit() {
        return deposit;
    }

    /** Returns the variable order that overrides the problem's. */
    public Optional<VariableOrder> variableOrder() {
        return Optional.ofNullable(variableOrder);
    }

    /** Returns where colonies send their best assignments. */
    public Migration migration() {
        return migration;
    }

    /** Returns the number of cycles between two migrations. */
    public int migrationPeriod() {
        return migrationPeriod;
    }

    /** Returns how many of the best solutions a result keeps. */
    public int solutions() {
        return solutions;
    }

    @Nullable
    CheckpointFile checkpoint() {
        return checkpoint;
    }
}
