package org.antcp.engine;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.antcp.engine.branch.DecisionVariables;
import org.antcp.engine.walk.NetworkFactory;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Settings;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A constraint problem, stated as a factory of Choco models. Immutable.
 *
 * <pre>{@code
 * Problem sorted = Problem.of(model -> {
 *     IntVar[] x = model.intVarArray("x", 5, 0, 9);
 *     model.increasing(x, 1).post();
 *     return x;
 * });
 * }</pre>
 */
public final class Problem {
    private final ModelFactory factory;
    private final @Nullable Function<IntVar[], Heuristic> heuristic;
    private final @Nullable VariableOrder variableOrder;
    private final @Nullable Function<IntVar[], Hint> hint;
    private final @Nullable Supplier<Daemon> daemon;
    private final @Nullable Supplier<LowerBound> lowerBound;
    private final Map<String, Integer> start;
    private final @Nullable Settings chocoSettings;
    private final Changes changes;

    private record Changes(OptionalInt most, long price) {
        static final Changes FREE = new Changes(OptionalInt.empty(), 0);
    }

    private Problem(
            ModelFactory factory,
            @Nullable Function<IntVar[], Heuristic> heuristic,
            @Nullable VariableOrder variableOrder,
            @Nullable Function<IntVar[], Hint> hint,
            @Nullable Supplier<Daemon> daemon,
            @Nullable Supplier<LowerBound> lowerBound,
            Map<String, Integer> start,
            @Nullable Settings chocoSettings,
            Changes changes) {
        this.changes = changes;
        this.chocoSettings = chocoSettings;
        this.factory = factory;
        this.heuristic = heuristic;
        this.variableOrder = variableOrder;
        this.hint = hint;
        this.daemon = daemon;
        this.lowerBound = lowerBound;
        this.start = start;
    }

    /** Returns the problem that a factory states. */
    public static Problem of(ModelFactory factory) {
        return new Problem(
                requireNonNull(factory, "factory"), null, null, null, null, null, Map.of(), null, Changes.FREE);
    }

    /**
     * Returns the problem of a factory whose decision variables may be sets too. Among the values of a solution, a set stands as a 0
     * or 1 for each element that it may or may not have, ascending.
     */
    public static Problem ofVariables(Function<Model, Variable[]> factory) {
        requireNonNull(factory, "factory");
        return of(model -> DecisionVariables.asIntegers(model, factory.apply(model)));
    }

    /**
     * Returns the problem of a factory that names no decision variables. They are those of the search strategy that it sets, or
     * else all that do not seem to follow from others. Read the solution by name.
     */
    public static Problem ofModel(Consumer<Model> factory) {
        requireNonNull(factory, "factory");
        return of(model -> {
            factory.accept(model);
            return DecisionVariables.infer(model);
        });
    }

    /**
     * Returns this problem with Choco's own settings for each copy of the model.
     *
     * @throws ModelException if they turn on Choco's clause learning
     */
    public Problem withChocoSettings(Settings settings) {
        if (settings.isLCG()) {
            throw new ModelException(
                    "The settings turn on Choco's clause learning, whose second undo log ants cannot undo. Leave it off: the solver has its own.");
        }
        return new Problem(factory, heuristic, variableOrder, hint, daemon, lowerBound, start, settings, changes);
    }

    /** Returns this problem with a heuristic η, made from the decision variables of each copy of the model. */
    public Problem withHeuristic(Function<IntVar[], Heuristic> heuristic) {
        return new Problem(
                factory,
                requireNonNull(heuristic, "heuristic"),
                variableOrder,
                hint,
                daemon,
                lowerBound,
                start,
                chocoSettings,
                changes);
    }

    /** Returns this problem with the variable order that suits it, in place of the one learnt from failures. */
    public Problem withVariableOrder(VariableOrder order) {
        return new Problem(
                factory,
                heuristic,
                requireNonNull(order, "order"),
                hint,
                daemon,
                lowerBound,
                start,
                chocoSettings,
                changes);
    }

    /** Returns this problem with a hint at a good search, made from the decision variables of each copy of the model. */
    public Problem withHint(Function<IntVar[], Hint> hint) {
        return new Problem(
                factory,
                heuristic,
                variableOrder,
                requireNonNull(hint, "hint"),
                daemon,
                lowerBound,
                start,
                chocoSettings,
                changes);
    }

    /** Returns this problem with a local search. The supplier is called once for each worker, on its thread. */
    public Problem withDaemon(Supplier<Daemon> daemon) {
        return new Problem(
                factory,
                heuristic,
                variableOrder,
                hint,
                requireNonNull(daemon, "daemon"),
                lowerBound,
                start,
                chocoSettings,
                changes);
    }

    /** Returns this problem with a bound on its objective. The supplier is called once for each solve. */
    public Problem withLowerBound(Supplier<LowerBound> bound) {
        return new Problem(
                factory,
                heuristic,
                variableOrder,
                hint,
                daemon,
                requireNonNull(bound, "bound"),
                start,
                chocoSettings,
                changes);
    }

    /**
     * Returns this problem with a warm start: values of some or all decision variables, by name. It may be stale:
     * unknown names, and values that no longer fit, are passed over.
     */
    public Problem withStart(Map<String, Integer> values) {
        return new Problem(
                factory,
                heuristic,
                variableOrder,
                hint,
                daemon,
                lowerBound,
                Map.copyOf(values),
                chocoSettings,
                changes);
    }

    /**
     * Returns this problem with a limit on the decision variables that differ from the {@link #withStart start}. Those that the start
     * does not name do not count. If it names none, solving throws {@link ModelException}.
     */
    public Problem withMaxChanged(int most) {
        if (most < 0) {
            throw new IllegalArgumentException("the limit on changes is " + most + ", but must be 0 or more");
        }
        return with(new Changes(OptionalInt.of(most), changes.price()));
    }

    /**
     * Returns this problem with a price on each decision variable that differs from the {@link #withStart start}. The objective
     * is worse by that much for each. Beside {@link Objectives#soft soft costs}, it is one more of the last rank, named "changes".
     */
    public Problem withChangePrice(long price) {
        if (price < 0) {
            throw new IllegalArgumentException("the price of a change is " + price + ", but must be 0 or more");
        }
        return with(new Changes(changes.most(), price));
    }

    private Problem with(Changes other) {
        if (factory instanceof NetworkFactory) {
            throw new ModelException(
                    "This is the problem of a file. Limit its changes with ModelFile.withStart and withMaxChanged.");
        }
        return new Problem(factory, heuristic, variableOrder, hint, daemon, lowerBound, start, chocoSettings, other);
    }

    /** Returns the limit on changes, if one was given. */
    public OptionalInt maxChanged() {
        return changes.most();
    }

    /** Returns the price of a change, which is 0 if none was given. */
    public long changePrice() {
        return changes.price();
    }

    /** Returns the factory of models. */
    public ModelFactory factory() {
        return factory;
    }

    /** Returns the factory of heuristics, if one was given. */
    public Optional<Function<IntVar[], Heuristic>> heuristic() {
        return Optional.ofNullable(heuristic);
    }

    /** Returns the variable order, if one was given. */
    public Optional<VariableOrder> variableOrder() {
        return Optional.ofNullable(variableOrder);
    }

    /** Returns the factory of hints, if one was given. */
    public Optional<Function<IntVar[], Hint>> hint() {
        return Optional.ofNullable(hint);
    }

    /** Returns the maker of daemons, if one was given. It knows nothing of a limit or a price on changes, and so has no part then. */
    public Optional<Supplier<Daemon>> daemon() {
        return changes.most().isEmpty() && changes.price() == 0 ? Optional.ofNullable(daemon) : Optional.empty();
    }

    /** Returns the maker of the lower bound, if one was given. */
    public Optional<Supplier<LowerBound>> lowerBound() {
        return Optional.ofNullable(lowerBound);
    }

    /** Returns the warm start, which is empty if none was given. */
    public Map<String, Integer> start() {
        return start;
    }

    /** Returns Choco's settings, if they were given. */
    public Optional<Settings> chocoSettings() {
        return Optional.ofNullable(chocoSettings);
    }
}
