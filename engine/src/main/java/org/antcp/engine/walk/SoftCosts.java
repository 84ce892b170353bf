package org.antcp.engine.walk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.antcp.engine.ModelException;
import org.antcp.engine.Objectives;
import org.antcp.engine.flat.Breakdown;
import org.antcp.engine.flat.WideSums;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;

/** Gathers the named costs of a model, which become its objective once the factory has returned. */
public final class SoftCosts {
    private record Stated(String name, long weight, int rank, IntVar count) {}

    private final Model model;
    private final List<Stated> stated = new ArrayList<>();
    private final Map<String, Integer> ranks = new HashMap<>();

    /** With their weights in the objective, once that is set. */
    private List<Breakdown.Term<IntVar>> terms = List.of();

    private SoftCosts(Model model) {
        this.model = model;
    }

    /** Returns those of a model. */
    public static SoftCosts of(Model model) {
        if (model.getHook(SoftCosts.class.getName()) instanceof SoftCosts own) {
            return own;
        }
        SoftCosts none = new SoftCosts(model);
        model.addHook(SoftCosts.class.getName(), none);
        return none;
    }

    public void add(String name, long weight, int rank, IntVar... counts) {
        int first = ranks.computeIfAbsent(name, unused -> rank);
        if (first != rank) {
            throw new ModelException(
                    "The cost '" + name + "' has the ranks " + first + " and " + rank + ". Give each its own name.");
        }
        for (IntVar count : counts) {
            stated.add(new Stated(name, weight, rank, count));
        }
    }

    boolean isEmpty() {
        return stated.isEmpty();
    }

    int lastRank() {
        return stated.stream().mapToInt(Stated::rank).max().orElse(1);
    }

    /** Sets the objective, unless there is no cost or that has been done. */
    void setObjective() {
        if (isEmpty() || !terms.isEmpty()) {
            return;
        }
        if (model.getObjective() != null) {
            throw new ModelException("The model has soft costs and an objective of its own. State '"
                    + model.getObjective().getName() + "' with Objectives.soft too.");
        }
        Map<Integer, Long> units = units();
        terms = stated.stream()
                .sorted(Comparator.comparingInt(Stated::rank))
                .map(one -> new Breakdown.Term<>(
                        one.name(), one.weight() * units.getOrDefault(one.rank(), 1L), one.count()))
                .toList();
        Objectives.sum(
                false,
                terms.stream().map(Breakdown.Term::count).toArray(IntVar[]::new),
                terms.stream().mapToLong(Breakdown.Term::weight).toArray());
    }

    /** Returns for each rank the lowest power of ten that is more than all later ones can vary by. */
    private Map<Integer, Long> units() {
        Map<Integer, Long> units = new HashMap<>();
        long spread = 0;
        long unit = 1;
        for (Stated one : stated.stream()
                .sorted(Comparator.comparingInt(Stated::rank).reversed())
                .toList()) {
            while (!units.containsKey(one.rank()) && unit <= spread) {
                unit *= 10;
            }
            units.put(one.rank(), unit);
            long width = (long) one.count().getUB() - one.count().getLB();
            if ((double) spread + Math.abs((double) one.weight()) * (double) unit * (double) Math.max(1, width)
                    > (double) WideSums.LARGEST) {
                throw new ModelException(
                        "With the cost '" + one.name()
                                + "' the objective can pass the limit of 2^58. Use fewer ranks, smaller weights or narrower domains.");
            }
            spread += Math.abs(one.weight()) * unit * width;
        }
        return units;
    }

    /** Returns the costs in a form that holds no Choco object. A witness need not have the constants. */
    Breakdown<ToLongFunction<Witness>> breakdown(Witness.Recorder names) {
        return new Breakdown<>(terms.stream()
                .map(term -> new Breakdown.Term<>(
                        term.name(),
                        term.weight(),
                        reader(term.count().isInstantiated(), term.count().getLB(), names.nameOf(term.count()))))
                .toList());
    }

    private static ToLongFunction<Witness> reader(boolean fixed, int value, String name) {
        return witness -> fixed ? value : witness.integer(name).orElseThrow();
    }
}
