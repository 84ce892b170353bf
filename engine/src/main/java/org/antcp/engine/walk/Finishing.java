package org.antcp.engine.walk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.antcp.engine.ModelException;
import org.antcp.engine.ModelFactory;
import org.antcp.engine.Objectives;
import org.antcp.engine.Problem;
import org.antcp.engine.branch.DecisionVariables;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.ResolutionPolicy;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/** Adds to a model what is not the factory's to state: the objective of its soft costs, and the limit and the price on changes. */
public final class Finishing {
    private static final String CHANGES = "changes";

    private Finishing() {}

    /** Returns a factory of a problem's finished models. */
    public static ModelFactory factoryOf(Problem problem) {
        return model -> finish(problem, model, problem.factory().build(model));
    }

    /** Finishes a model, and returns the decision variables that it is given. If those are faulty, {@link ModelCopy} says so. */
    public static IntVar[] finish(Problem problem, Model model, IntVar[] decisions) {
        if ((problem.maxChanged().isPresent() || problem.changePrice() > 0)
                && decisions != null
                && Arrays.stream(decisions).noneMatch(Objects::isNull)) {
            restrainChanges(problem, model, decisions.length > 0 ? decisions : DecisionVariables.infer(model));
        }
        SoftCosts.of(model).setObjective();
        return decisions;
    }

    private static void restrainChanges(Problem problem, Model model, IntVar[] decisions) {
        Witness.Recorder names = new Witness.Recorder(model);
        List<BoolVar> differing = new ArrayList<>();
        for (IntVar decision : Arrays.stream(decisions).distinct().toList()) {
            Integer before = problem.start().get(names.nameOf(decision));
            if (before != null) {
                differing.add(
                        decision.contains(before) && !decision.isInstantiated()
                                ? model.arithm(decision, "!=", before).reify()
                                : model.boolVar(!decision.contains(before)));
            }
        }
        if (differing.isEmpty()) {
            throw new ModelException("The start names no decision variable of the model"
                    + (decisions.length > 0 ? ", such as '" + names.nameOf(decisions[0]) + "'" : "")
                    + ". Give withStart an earlier result's assignment(), and keep the variables' names.");
        }
        BoolVar[] all = differing.toArray(BoolVar[]::new);
        int most = Math.min(all.length, problem.maxChanged().orElse(all.length));
        if (problem.changePrice() == 0) {
            model.sum(all, "<=", most).post();
        } else {
            IntVar changed = model.intVar(model.generateName(), 0, most, true);
            model.sum(all, "=", changed).post();
            price(model, changed, problem.changePrice());
        }
    }

    private static void price(Model model, IntVar changed, long price) {
        if (ExactCost.of(model) != null) {
            throw new ModelException(
                    "Changes to a sequence of cars have no price. Limit them, with Day.maxMoved or withMaxChanged.");
        }
        SoftCosts soft = SoftCosts.of(model);
        if (!soft.isEmpty() || !(model.getObjective() instanceof IntVar objective)) {
            soft.add(CHANGES, price, soft.lastRank(), changed);
            return;
        }
        boolean maximise = model.getResolutionPolicy() == ResolutionPolicy.MAXIMIZE;
        long sign = maximise ? -1 : 1;
        FineCost fine = FineCost.of(model);
        if (fine == null) {
            Objectives.sum(maximise, new IntVar[] {objective, changed}, new long[] {1, sign * price});
        } else {
            Objectives.sum(maximise, new IntVar[] {objective, fine.rest(), changed}, new long[] {
                fine.unit(), sign, sign * price
            });
        }
    }
}
