package org.antcp.engine.walk;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.antcp.engine.Hint;
import org.antcp.engine.ModelException;
import org.antcp.engine.ModelFactory;
import org.antcp.engine.Problem;
import org.antcp.engine.branch.StrategyHint;
import org.antcp.engine.branch.WalkedDomains;
import org.antcp.engine.flat.Goal;
import org.antcp.engine.sound.SoundModel;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.ResolutionPolicy;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.SetVar;
import org.chocosolver.solver.variables.Variable;
import org.chocosolver.util.ESat;
import org.jspecify.annotations.Nullable;

/** One call of the user's factory: a Choco model that was found fit to search. */
public final class ModelCopy {

    private final SoundModel model;
    private final List<String> doubts;
    private final IntVar[] variables;
    private final @Nullable IntVar objective;
    private final @Nullable ExactCost exactCost;
    private final @Nullable FineCost fineCost;
    private final FineCost.@Nullable Limit fineLimit;
    private final Shape shape;
    private final Witness.Recorder witnesses;
    private final @Nullable Hint hint;
    private final InterruptibleEngine engine;
    private Consumer<Assignment> onBetterSolution = solution -> {};
    private long lowestCost = Long.MAX_VALUE;
    private boolean checksAll;

    /**
     * Calls the factory.
     *
     * @throws ModelException if it returns a shared model or one that we cannot search
     */
    public ModelCopy(Problem problem) {
        this(problem, Finishing.factoryOf(problem));
    }

    /** Calls the problem's factory through another, which may watch over it. */
    public ModelCopy(Problem problem, ModelFactory factory) {
        this(problem, factory, new SoundModel(problem.chocoSettings()));
    }

    /** Has the factory build on a given model, which is empty. */
    public ModelCopy(Problem problem, ModelFactory factory, SoundModel model) {
        this.model = model;
        InterruptibleEngine.of(model);
        variables = ownVariables(factory.build(model));
        refuseUnsupported();
        Optional<AbstractStrategy<?>> strategy = StrategyHint.strategyOf(model);
        doubts = model.lookOver();
        engine = InterruptibleEngine.of(model);
        objective = (IntVar) model.getObjective();
        exactCost = ExactCost.of(model);
        fineCost = FineCost.of(model);
        fineLimit = fineCost == null || objective == null
                ? null
                : new FineCost.Limit(fineCost, objective, goal() == Goal.MAXIMISE);
        if (fineLimit != null) {
            model.post(new Constraint("COST_LIMIT", fineLimit));
        }
        witnesses = new Witness.Recorder(model);
        shape = new Shape(
                model,
                variables,
                Arrays.stream(variables).map(witnesses::nameOf).toList(),
                goal(),
                SoftCosts.of(model).breakdown(witnesses));
        hint = problem.hint()
                .map(make -> make.apply(variables.clone()))
                .or(() -> strategy.map(own -> new StrategyHint(own, model, variables)))
                .orElse(null);
    }

    /** Has every solution checked and recorded in full from now on, and not only each best one. */
    public void checkEverySolution() {
        checksAll = true;
    }

    /** Returns a name that several of the user's variables have, if there is one. */
    public Optional<String> sharedName() {
        return witnesses.sharedName();
    }

    @Nullable
    FineCost fineCost() {
        return fineCost;
    }

    Witness.Recorder witnesses() {
        return witnesses;
    }

    /** Returns the reasons, as sentences for the user, why a search of this model proves nothing; mostly none. */
    public List<String> doubts() {
        return doubts;
    }

    /** Returns the problem's hint on this copy, if it has one. */
    public @Nullable Hint hint() {
        return hint;
    }

    /** Returns the model. */
    public Model model() {
        return model;
    }

    InterruptibleEngine engine() {
        return engine;
    }

    /** Shows a listener each solution that is the best of this model, as soon as it is checked. It may not keep it. */
    public void onBetterSolution(Consumer<Assignment> listener) {
        onBetterSolution = listener;
    }

    /** Returns the decision variables; the array is not to be changed. */
    public IntVar[] variables() {
        return variables;
    }

    /** Returns the shape, as declared. */
    public Shape shape() {
        return shape;
    }

    /** Returns the lowest cost that the objective's domain still allows. */
    public long costBound() {
        if (objective == null) {
            return 0;
        }
        if (exactCost != null && objective.getLB() == ExactCost.CEILING) {
            return exactCost.lowest();
        }
        long held = shape.goal() == Goal.MAXIMISE ? -objective.getUB() : objective.getLB();
        return fineCost == null
                ? held
                : fineCost.unit() * held + fineCost.rest().getLB();
    }

    /** Returns a cost as the objective variable holds it. */
    long held(long cost) {
        return exactCost == null ? cost : Math.min(cost, ExactCost.CEILING);
    }

    /** Removes the costs above a limit from the objective's domain, without propagating. */
    void limitCost(long limit) throws ContradictionException {
        if (limit < costBound()) {
            model.getSolver().throwsException(Cause.Null, objective, "cost limit");
        }
        long coarse = fineCost == null ? limit : fineCost.coarse(limit);
        if (objective == null || coarse >= Integer.MAX_VALUE) {
            return;
        }
        if (shape.goal() == Goal.MAXIMISE) {
            objective.updateLowerBound((int) -coarse, Cause.Null);
        } else {
            objective.updateUpperBound((int) coarse, Cause.Null);
        }
        if (fineLimit != null) {
            fineLimit.lowerTo(limit);
        }
    }

    /**
     * Records the model, all of whose variables are fixed, unless a constraint's checker rejects it. The checkers read the
     * whole model, so they are asked only of a solution that can become a run's answer: usually just the best yet.
     */
    boolean recordIfSatisfied(Assignment into) {
        long cost = costBound();
        boolean shown = cost < lowestCost || checksAll;
        if (shown && model.getSolver().isSatisfied() != ESat.TRUE) {
            return false;
        }
        into.read(WalkedDomains.of(variables));
        into.markSolution(cost, shown ? witnesses.record() : null);
        if (cost < lowestCost) {
            lowestCost = cost;
            onBetterSolution.accept(into);
        }
        return true;
    }

    /** Returns the values of all variables, which are fixed. */
    Witness witness() {
        return witnesses.record();
    }

    /** Returns the effort of all propagations so far, in the units of {@link Walk#work()}. */
    long work() {
        return model.getSolver().getPropagationCount() + engine.uncountedWork();
    }

    /** Returns the name that a variable has in a {@link Witness}. No two of a kind have the same. */
    public String nameOf(Variable variable) {
        return witnesses.nameOf(variable);
    }

    private Goal goal() {
        if (objective == null) {
            return Goal.SATISFY;
        }
        return model.getResolutionPolicy() == ResolutionPolicy.MAXIMIZE ? Goal.MAXIMISE : Goal.MINIMISE;
    }

    private IntVar[] ownVariables(IntVar @Nullable [] returned) {
        if (returned == null) {
            throw new ModelException("The factory returned null. Return the decision variables, or an empty array.");
        }
        for (int i = 0; i < returned.length; i++) {
            if (returned[i] == null) {
                throw new ModelException("Decision variable " + i + " is null. Fill the whole array.");
            }
            requireOwn(returned[i]);
        }
        return returned.clone();
    }

    private void requireOwn(Variable variable) {
        if (!model.equals(variable.getModel())) {
            throw new ModelException("Variable '" + variable.getName() + "' belongs to another model"
                    + (variable.getModel().getSettings().isLCG()
                            ? ", one with clause learning, whose second undo log ants cannot undo."
                            : ", which the workers would share.")
                    + " Create every variable on the model that the factory is given.");
        }
    }

    private void refuseUnsupported() {
        if (model.getObjective() != null) {
            requireOwn(model.getObjective());
        }
        for (Variable variable : model.getVars()) {
            if (!(variable instanceof IntVar || variable instanceof SetVar)) {
                throw new ModelException("Variable '" + variable.getName() + "' is a real or graph variable. Ants"
                        + " search integer, Boolean and set variables only: scale reals to integers.");
            }
        }
        if (model.getObjective() instanceof SetVar) {
            throw new ModelException("The objective is a set variable. Use an integer one, such as its cardinality.");
        }
    }
}
