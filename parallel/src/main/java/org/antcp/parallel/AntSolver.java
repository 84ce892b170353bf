package org.antcp.parallel;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.antcp.colony.DepositRule;
import org.antcp.colony.Observation;
import org.antcp.colony.Parameters;
import org.antcp.colony.Supervisor;
import org.antcp.engine.ModelException;
import org.antcp.engine.Problem;
import org.antcp.engine.VariableOrder;
import org.antcp.engine.walk.Shape;
import org.antcp.parallel.checkpoint.CheckpointFile;
import org.antcp.parallel.run.Halt;
import org.antcp.parallel.run.Models;
import org.antcp.parallel.searcher.Enumerator;
import org.jspecify.annotations.Nullable;

/**
 * Solves Choco models with ant colonies. A solver is immutable, and may solve many problems at once.
 *
 * <pre>{@code
 * Result result = AntSolver.builder().timeLimit(Duration.ofSeconds(10)).build().solve(problem);
 * }</pre>
 *
 * <p>The same problem and settings, threads included, give the same result unless the clock or the caller ends the run.
 */
public final class AntSolver {
    private final Settings settings;
    private final Settings steered;
    private final Listeners listeners;

    private AntSolver(Builder builder) {
        settings = new Settings(builder, false);
        steered = new Settings(builder, true);
        listeners = new Listeners(builder.onImprovement, builder.onProgress, builder.onCycle, builder.onDiagnostics);
    }

    /** Returns a builder with the default settings. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the settings. */
    public Settings settings() {
        return settings;
    }

    /**
     * Solves a problem on threads of its own. It returns within 0.3 s of a limit, or when a call of the factory that was
     * under way has ended. If the calling thread is interrupted, it returns
     * the best so far and leaves the interrupt flag set. What a model, heuristic, supervisor or listener throws stops the
     * run and is thrown from here.
     *
     * @throws ModelException if the model is shared between workers, differs between them, or is not supported
     */
    public Result solve(Problem problem) {
        return solve(problem, () -> false);
    }

    /**
     * Solves a problem as {@link #solve(Problem)} does, and returns the best so far once {@code cancelled} is true.
     *
     * @param cancelled asked often and from several threads, such as {@code AtomicBoolean::get}
     */
    public Result solve(Problem problem, BooleanSupplier cancelled) {
        return prepare(requireNonNull(problem, "problem"), cancelled).solveOnOwnThreads();
    }

    /**
     * Starts a run that waits for its caller after every {@code step} cycles, and returns when it first waits or has ended.
     * Between two steps α and ρ stay as they were set, unless the builder was given a supervisor. Close the episode, so that
     * its threads end.
     */
    public Episode start(Problem problem, int step) {
        return start(problem, step, () -> false);
    }

    /** Starts a run as {@link #start(Problem, int)} does, which ends within a step once {@code cancelled} is true. */
    public Episode start(Problem problem, int step, BooleanSupplier cancelled) {
        return new Episode(new ActiveSolve(
                requireNonNull(problem, "problem"),
                steered,
                listeners,
                cancelled,
                Builder.count("the step", step, Integer.MAX_VALUE)));
    }

    /**
     * Lists the solutions that differ in their decision variables, by a complete search on the calling thread. An objective is left
     * aside. Of the settings, only the time limit and the seed apply. An interrupt ends it.
     *
     * @param wantsMore is shown each solution, and answers whether to go on
     * @return whether it is proved that there is no other
     */
    public boolean enumerate(Problem problem, Predicate<Solution> wantsMore) {
        Halt halt = new Halt(settings.timeLimit(), Thread.currentThread()::isInterrupted);
        Models models = new Models(requireNonNull(problem, "problem"), halt, true);
        return new Enumerator(problem, models, halt, settings.seed()).run(found -> {
            Shape shape = requireNonNull(models.shape());
            return wantsMore.test(new Solution(
                    found,
                    shape.names(),
                    shape.goal(),
                    models.remarks().inferred() ? 0 : shape.size(),
                    Legend.of(models)));
        });
    }

    /**
     * Says why a problem has no solution. It first proves that, or else finds a solution; listeners hear of neither. Then
     * it drops constraints on the calling thread for as long as the rest still conflict. Each of the two steps may take the
     * time limit, and an interrupt ends them.
     *
     * @throws ModelException as {@link #solve(Problem)} does, or if the model's file is too large to explain
     */
    public Conflict explain(Problem problem) {
        return explain(problem, () -> false);
    }

    /** Explains as {@link #explain(Problem)} does, and returns what it has once {@code cancelled} is true. */
    public Conflict explain(Problem problem, BooleanSupplier cancelled) {
        AtomicBoolean solved = new AtomicBoolean();
        Listeners first = new Listeners(result -> solved.compareAndSet(false, result.hasSolution()), null, null, null);
        Thread caller = Thread.currentThread();
        return new Explaining(
                        requireNonNull(problem, "problem"),
                        settings,
                        () -> caller.isInterrupted() || cancelled.getAsBoolean())
                .run(() -> new ActiveSolve(problem, settings, first, () -> solved.get() || cancelled.getAsBoolean(), 0)
                        .solveOnOwnThreads());
    }

    ActiveSolve prepare(Problem problem, BooleanSupplier cancelled) {
        return new ActiveSolve(problem, settings, listeners, cancelled, 0);
    }

    /**
     * Collects settings. What is not set follows the preset, whatever the order of the calls. Listeners run on the thread
     * that calls {@code solve}; in a {@link SolverPool}, on one of its threads that does not search.
     */
    public static final class Builder {
        private static final int MOST_THREADS = 1024;
        private static final int MOST_ANTS = 10_000;
        private static final int MOST_SOLUTIONS = 1_000;

        Preset preset = Preset.AUTO;
        final EnumSet<Technique> without = EnumSet.noneOf(Technique.class);
        boolean pheromone = true;

        @Nullable
        Integer threads;

        @Nullable
        Integer colonies;

        @Nullable
        Integer ants;

        long seed = 1;

        @Nullable
        Duration timeLimit;

        OptionalLong cycles = OptionalLong.empty();
        OptionalLong target = OptionalLong.empty();
        OptionalDouble gap = OptionalDouble.empty();

        @Nullable
        Double alpha;

        @Nullable
        Double beta;

        @Nullable
        Double rho;

        double tauMin = 0.01;
        double tauMax = 10;

        @Nullable
        Supplier<Supervisor> supervisor;

        @Nullable
        Supplier<DepositRule> deposit;

        @Nullable
        VariableOrder variableOrder;

        Migration migration = Migration.BROADCAST;
        int migrationPeriod = 1;
        int solutions = 1;

        @Nullable
        CheckpointFile checkpoint;

        private @Nullable Consumer<Result> onImprovement;
        private @Nullable Consumer<Result> onProgress;
        private @Nullable BiConsumer<Observation, Duration> onCycle;
        private @Nullable Consumer<Diagnostics> onDiagnostics;

        private Builder() {}

        /** Sets the preset. The default is {@link Preset#AUTO}. */
        public Builder preset(Preset preset) {
            this.preset = requireNonNull(preset, "preset");
            return this;
        }

        /** Leaves a technique out of the preset. */
        public Builder without(Technique technique) {
            without.add(technique);
            return this;
        }

        /** Hides the trails from every searcher, to study what they are worth. Colonies still share their best, and α still sets temperatures. */
        public Builder withoutPheromone() {
            pheromone = false;
            return this;
        }

        /** Sets the number of busy threads. The default is one for each core. */
        public Builder threads(int threads) {
            this.threads = count("threads", threads, MOST_THREADS);
            return this;
        }

        /** Sets the number of colonies, each with its own trails, α and ρ. By default the solver chooses. */
        public Builder colonies(int colonies) {
            this.colonies = count("colonies", colonies, MOST_THREADS);
            return this;
        }

        /** Sets the number of ants in each cycle of each colony. */
        public Builder ants(int ants) {
            this.ants = count("ants", ants, MOST_ANTS);
            return this;
        }

        /** Sets the seed of all chance. The default is 1. */
        public Builder seed(long seed) {
            this.seed = seed;
            return this;
        }

        /** Limits the time, the building of models included. With neither this nor a limit on cycles it is 60 s. */
        public Builder timeLimit(Duration limit) {
            if (limit.isNegative() || limit.isZero()) {
                throw new IllegalArgumentException("the time limit is " + limit + ", but must be above 0");
            }
            timeLimit = limit;
            return this;
        }

        /** Limits the number of cycles. Unlike a time limit, this keeps the result repeatable. */
        public Builder cycles(long cycles) {
            if (cycles < 1) {
                throw new IllegalArgumentException("cycles is " + cycles + ", but must be 1 or more");
            }
            this.cycles = OptionalLong.of(cycles);
            return this;
        }

        /** Stops at a solution whose objective is this good or better. */
        public Builder target(long objective) {
            target = OptionalLong.of(objective);
            return this;
        }

        /** Stops once the {@link Result#gap() gap} is this fraction or less, such as 0.01 for 1%. */
        public Builder gap(double fraction) {
            if (!(fraction >= 0 && fraction < 1)) {
                throw new IllegalArgumentException(
                        "the gap is " + fraction + ", but must be a fraction from 0 to below 1; write 0.02 for 2%");
            }
            gap = OptionalDouble.of(fraction);
            return this;
        }

        /** Sets α, the weight of the trails, from 0 to 20. An adaptive supervisor starts from it. */
        public Builder alpha(double alpha) {
            this.alpha = alpha;
            return this;
        }

        /** Sets β, the weight of the problem's heuristic, from 0 to 20. */
        public Builder beta(double beta) {
            if (!(beta >= 0 && beta <= Parameters.MAX_ALPHA)) {
                throw new IllegalArgumentException(
                        "beta is " + beta + ", but must be from 0 to " + Parameters.MAX_ALPHA);
            }
            this.beta = beta;
            return this;
        }

        /** Sets ρ, the fraction that evaporates in a cycle. An adaptive supervisor starts from it. */
        public Builder rho(double rho) {
            this.rho = rho;
            return this;
        }

        /** Sets τmin. The default is 0.01. */
        public Builder tauMin(double tauMin) {
            this.tauMin = tauMin;
            return this;
        }

        /** Sets τmax. The default is 10. */
        public Builder tauMax(double tauMax) {
            this.tauMax = tauMax;
            return this;
        }

        /** Sets the maker of each colony's supervisor, such as {@code Supervisor::fixed}. */
        public Builder supervisor(Supplier<Supervisor> supervisor) {
            this.supervisor = requireNonNull(supervisor, "supervisor");
            return this;
        }

        /** Sets the maker of each colony's rule for laying pheromone. The default is the paper's. */
        public Builder deposit(Supplier<DepositRule> rule) {
            deposit = requireNonNull(rule, "rule");
            return this;
        }

        /** Overrides the problem's variable order. {@link Preset#PAPER} overrides it with smallest domain. */
        public Builder variableOrder(VariableOrder order) {
            variableOrder = requireNonNull(order, "order");
            return this;
        }

        /** Sets where colonies send their best assignments. */
        public Builder migration(Migration migration) {
            this.migration = requireNonNull(migration, "migration");
            return this;
        }

        /** Sets the number of cycles between two migrations. */
        public Builder migrationPeriod(int cycles) {
            migrationPeriod = count("the migration period", cycles, Integer.MAX_VALUE);
            return this;
        }

        /**
         * Keeps this many of the best solutions, for {@link Result#solutions()}. The default is 1. With more, the checkers see every
         * solution, which slows the search; and once the best is proved, the run goes on until the others are too.
         */
        public Builder solutions(int count) {
            solutions = count("solutions", count, MOST_SOLUTIONS);
            return this;
        }

        /**
         * Saves the run to a file every 10 s or sooner, and when it ends. If the file exists, the run goes on from it, and its limits
         * count from the first start. It takes over the solutions that still check and the trails; a bound or a proof only if
         * the model is certainly the same. {@code solve} throws {@link CheckpointException} if the file is damaged, of another
         * instance, or in use by another run.
         *
         * @param instance the name of the problem. A file that was saved under another name is refused
         */
        public Builder checkpoint(Path file, String instance) {
            return checkpoint(file, instance, Duration.ZERO);
        }

        /** Sets a checkpoint that is not written until the run has lasted for some time, so that short runs leave no file. */
        public Builder checkpoint(Path file, String instance, Duration after) {
            return saveTo(file, instance, after, Optional.empty());
        }

        /**
         * Sets a checkpoint whose bound and proof are trusted on the caller's word.
         *
         * @param fingerprint a text that certainly changes whenever the problem does, such as a hash of all its data and code. A file
         *     that was saved with the same is taken over whole, whatever its {@code instance}
         */
        public Builder checkpoint(Path file, String instance, Duration after, String fingerprint) {
            return saveTo(file, instance, after, Optional.of(requireNonNull(fingerprint, "fingerprint")));
        }

        private Builder saveTo(Path file, String instance, Duration after, Optional<String> fingerprint) {
            checkpoint = new CheckpointFile(
                    requireNonNull(file, "file"),
                    requireNonNull(instance, "instance"),
                    requireNonNull(after, "after"),
                    fingerprint);
            return this;
        }

        /** Shows a listener every improvement of the best assignment, in order. */
        public Builder onImprovement(Consumer<Result> listener) {
            onImprovement = requireNonNull(listener, "listener");
            return this;
        }

        /** Shows a listener how the run stands, up to ten times a second. */
        public Builder onProgress(Consumer<Result> listener) {
            onProgress = requireNonNull(listener, "listener");
            return this;
        }

        /** Shows a listener every cycle of every colony and the time since the start. */
        public Builder onCycle(BiConsumer<Observation, Duration> listener) {
            onCycle = requireNonNull(listener, "listener");
            return this;
        }

        /** Shows a listener the histograms and the trails when the run ends. */
        public Builder onDiagnostics(Consumer<Diagnostics> listener) {
            onDiagnostics = requireNonNull(listener, "listener");
            return this;
        }

        /**
         * Returns the solver.
         *
         * @throws IllegalArgumentException if α, ρ or the trail bounds are out of range
         */
        public AntSolver build() {
            return new AntSolver(this);
        }

        private static int count(String name, int value, int most) {
            if (value < 1 || value > most) {
                throw new IllegalArgumentException(name + " is " + value + ", but must be from 1 to " + most);
            }
            return value;
        }
    }
}
