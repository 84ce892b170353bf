package org.antcp.formats.search;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.antcp.engine.flat.FlatModel;
import org.antcp.engine.flat.Output;
import org.antcp.engine.flat.WideSums;
import org.antcp.engine.limit.Refusal;
import org.antcp.engine.presolve.Merged;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Domains;
import org.antcp.formats.choco.Layout;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.exception.ContradictionException;
import org.jspecify.annotations.Nullable;

/** Values that someone gives for a model's outputs. */
public final class SolutionCheck {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final FlatModel flat;
    private final Map<Integer, Long> given = new TreeMap<>();
    private final List<String> faults = new ArrayList<>();
    private long @Nullable [] completed;

    public SolutionCheck(FlatModel flat, Map<String, ?> values) {
        this.flat = flat;
        Set<String> unknown = new TreeSet<>(values.keySet());
        for (Output output : flat.outputs()) {
            unknown.remove(output.name());
            Object value = values.get(output.name());
            List<?> cells = value instanceof List<?> list && !output.indices().isEmpty()
                    ? list
                    : Collections.singletonList(value);
            if (value == null) {
                faults.add(output.name() + " has no value");
            } else if (cells.size() != output.cells().size()
                    || !IntStream.range(0, cells.size())
                            .allMatch(i -> take(output.cells().get(i), cells.get(i)))) {
                faults.add(output.name() + " cannot be " + Refusal.quote(value));
            }
        }
        unknown.forEach(name -> faults.add("the model shows no variable " + Refusal.quote(name)));
    }

    private boolean take(Output.Cell cell, Object shown) {
        long[] values = cell.parse(shown);
        int[] variables = cell.variables();
        return values != null
                && IntStream.range(0, values.length)
                        .allMatch(i -> given.computeIfAbsent(variables[i], unused -> values[i]) == values[i]);
    }

    /** Returns the values that could be read, by variable. */
    public Map<Integer, Long> given() {
        return given;
    }

    /** Returns the values of all variables, once no {@link #fault} has been found. */
    public long[] completed() {
        return requireNonNull(completed);
    }

    /** Returns why the values are no solution with this objective value, if they are not. */
    public Optional<String> fault(OptionalLong objective) {
        if (!faults.isEmpty()) {
            return Optional.of(faults.get(0));
        }
        Domains domains = new Domains(flat.domains());
        for (Map.Entry<Integer, Long> entry : given.entrySet()) {
            if (!fix(domains, entry.getKey(), entry.getValue())) {
                return Optional.of(flat.names().get(entry.getKey()) + " cannot be " + entry.getValue());
            }
        }
        Optional<String> fault = complete(domains);
        if (fault.isPresent() || objective.isEmpty()) {
            return fault;
        }
        return fix(domains, flat.objective(), objective.getAsLong())
                        && complete(domains).isEmpty()
                ? Optional.empty()
                : Optional.of("these values do not give the objective of "
                        + (flat.scale() == 1
                                ? String.valueOf(objective.getAsLong())
                                : Output.Decimal.of(objective.getAsLong(), flat.scale())
                                        .toPlainString())
                        + " that is claimed");
    }

    private boolean fix(Domains domains, int variable, long value) {
        Optional<WideSums.Digits> digits = flat.wide().of(variable);
        boolean searched =
                Domain.SEARCHED.contains(value) || domains.get(variable).isFixed() || digits.isPresent();
        return searched
                && domains.get(variable).contains(value)
                && domains.restrict(variable, Domain.of(value))
                && digits.map(own -> fix(domains, own.high(), own.highOf(value))
                                && fix(domains, own.low(), own.lowOf(value)))
                        .orElse(true);
    }

    /** Choco finds the variables that are not shown, and the rules judge the whole. */
    private Optional<String> complete(Domains domains) {
        FlatModel fixed = flat.within(domains.toList());
        long start = System.nanoTime();
        completed = null;
        boolean exhausted = new Solutions(fixed, null, 1, () -> System.nanoTime() - start > PATIENCE.toNanos())
                .byChoco(values -> {
                    completed = values;
                    return false;
                });
        if (completed != null) {
            return fixed.fault(completed);
        }
        return Optional.of(
                exhausted ? blame(fixed) : "the variables that are not shown could not be completed in time");
    }

    /** Names the first line at which propagation fails. */
    private static String blame(FlatModel fixed) {
        Model model = new Model();
        List<Integer> broken = new ArrayList<>();
        new Layout(new Merged(fixed)).build(model, new int[0], () -> {}, line -> {
            try {
                if (broken.isEmpty()) {
                    model.getSolver().propagate();
                }
            } catch (ContradictionException e) {
                broken.add(line);
            }
        });
        return broken.isEmpty()
                ? "the constraints cannot all hold with these values"
                : "the constraint of line " + broken.get(0) + " is broken";
    }
}
