package org.antcp.engine.transcript;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antcp.engine.ModelFactory;
import org.antcp.engine.Problem;
import org.antcp.engine.flat.Bounds;
import org.antcp.engine.flat.FlatModel;
import org.antcp.engine.flat.Goal;
import org.antcp.engine.limit.Refusal;
import org.antcp.engine.network.build.NoNetwork;
import org.antcp.engine.presolve.Merged;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Opaque;
import org.antcp.engine.rule.Rule;
import org.antcp.engine.walk.FineCost;
import org.antcp.engine.walk.ModelCopy;
import org.antcp.engine.walk.Shape;
import org.antcp.engine.walk.StopSignal;
import org.antcp.engine.walk.Twin;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Task;
import org.jspecify.annotations.Nullable;

/**
 * States the model that a user's factory has left behind as a flat one. A constraint whose meaning was not noted, or cannot
 * be stated, becomes an opaque rule. A solution is still judged by the user's model before it counts.
 */
public final class Transcript {
    final Recorder model;
    private final ModelCopy copy;
    private final Reading reading;

    /** The calls whose meanings have been stated. */
    private final Set<Recorder.Call> stated = Collections.newSetFromMap(new IdentityHashMap<>());

    private final Set<Constraint> standing = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Constraint> opaque = new LinkedHashSet<>();

    /** Calls a problem's factory, through another that may watch over it. */
    public Transcript(Problem problem, ModelFactory factory) {
        model = new PackingRecorder(problem.chocoSettings());
        ModelFactory closing = given -> {
            IntVar[] decisions = factory.build(given);
            model.close();
            return decisions;
        };
        copy = new ModelCopy(problem, closing, model);
        reading = new Reading(copy, model.memberships);
    }

    /** Starts again on the model that another has recorded. */
    private Transcript(Transcript recorded) {
        model = recorded.model;
        copy = recorded.copy;
        reading = new Reading(copy, model.memberships);
    }

    public Shape shape() {
        return copy.shape();
    }

    /** Ends the transcript, and returns the Choco model to be walked; nothing if the opaque rules need it. */
    public Optional<ModelCopy> release() {
        model.forget();
        return opaque.isEmpty() ? Optional.of(copy) : Optional.empty();
    }

    /**
     * States what the factory has built.
     *
     * @param poll is run often, and may throw to abandon the work
     * @param stop ends the propagation of an opaque rule
     * @param inTurn makes an oracle wait while another thread is asking any of them
     * @throws NoNetwork if that cannot be done
     */
    public Twin twin(Runnable poll, StopSignal stop, UnaryOperator<Opaque.Oracle> inTurn) {
        if (model.wasPropagated() || !copy.doubts().isEmpty()) {
            throw new NoNetwork("its factory has propagated or searched it, or it allows no proof");
        }
        try {
            return state(poll, stop, inTurn);
        } catch (Refusal e) {
            throw new NoNetwork(String.valueOf(e.getMessage()).replaceFirst(";.*", ""));
        }
    }

    private Twin state(Runnable poll, StopSignal stop, UnaryOperator<Opaque.Oracle> inTurn) {
        int[] decisions = reading.variables(copy.variables());
        Goal goal = copy.shape().goal();
        int objective = model.getObjective() instanceof IntVar own ? reading.variable(own) : Rule.FALSE;
        FineCost fine = FineCost.of(model);
        if (fine != null) {
            objective =
                    reading.flat.inDigits(objective, reading.variable(fine.rest()), fine.unit(), (int) goal.convert(1));
        }
        List<Constraint> all = standing();
        standing.addAll(all);
        stateAll(all, poll);
        ChocoOracle oracle = new ChocoOracle(copy, reading);
        opaque.forEach(constraint -> reading.flat.add(oracle.ruleOf(constraint, inTurn)));
        if (!opaque.isEmpty()) {
            oracle.start(stop);
            all.stream()
                    .filter(constraint -> !opaque.contains(constraint))
                    .forEach(constraint -> constraint.setEnabled(false));
        }
        FlatModel flat = FlatModel.of(reading.flat, goal, objective, List.of(), decisions, List.of());
        Merged merged = new Merged(flat, decisions);
        Bounds.outOfRange(flat, OptionalLong.empty(), false)
                .or(() -> Arrays.stream(decisions)
                        .filter(v -> !flat.domains().get(v).isWithin(Domain.SEARCHED))
                        .mapToObj(flat.names()::get)
                        .findFirst())
                .ifPresent(name -> {
                    throw new NoNetwork(name + " may pass ±" + Domain.LIMIT);
                });
        return Twin.of(merged, decisions, List.of(), reading.named, poll);
    }

    /** Returns the constraints that hold in the end. */
    List<Constraint> standing() {
        return Stream.of(model.getCstrs())
                .filter(constraint -> constraint.isEnabled()
                        && constraint.getPropagators().length > 0
                        && !model.aids.contains(constraint))
                .toList();
    }

    /** States some of those without the objective; nothing if one is opaque, or uses what another call has posted for itself. */
    Optional<FlatModel> only(List<Constraint> chosen, List<Constraint> helpers) {
        Transcript part = new Transcript(this);
        part.standing.addAll(helpers);
        part.standing.addAll(chosen);
        try {
            part.stateAll(chosen, () -> {});
            boolean whole = part.opaque.isEmpty()
                    && !model.wasPropagated()
                    && copy.doubts().isEmpty()
                    && helpers.stream().noneMatch(part::hasUsedVariableOf);
            return whole
                    ? Optional.of(
                            FlatModel.of(part.reading.flat, Goal.SATISFY, Rule.FALSE, List.of(), new int[0], List.of()))
                    : Optional.empty();
        } catch (Refusal e) {
            return Optional.empty();
        }
    }

    private void stateAll(List<Constraint> all, Runnable poll) {
        List<Constraint> helpers = new ArrayList<>();
        for (Constraint constraint : all) {
            poll.run();
            Recorder.Call poster = model.posters.get(constraint);
            if (poster == null) {
                state(constraint);
            } else if (poster.made() == null
                    && !stated.contains(poster)
                    && isWhole(poster)
                    && reading.attempt(poster.meaning())) {
                stated.add(poster);
            }
            if (poster != null) {
                helpers.add(constraint);
            }
        }
        // What a call has posted for itself matters if its meaning is not stated, or if others use its own variables.
        for (int before = -1; before != helpers.size(); ) {
            before = helpers.size();
            opaque.stream().flatMap(ChocoOracle::integers).forEach(reading::variable);
            Map<Boolean, List<Constraint>> needed = helpers.stream().collect(Collectors.partitioningBy(this::isNeeded));
            requireNonNull(needed.get(true)).forEach(this::state);
            helpers = requireNonNull(needed.get(false));
        }
    }

    private boolean isNeeded(Constraint helper) {
        Recorder.Call poster = requireNonNull(model.posters.get(helper));
        return !stated.contains(poster) || hasUsedVariableOf(helper);
    }

    private boolean hasUsedVariableOf(Constraint helper) {
        Recorder.Call poster = requireNonNull(model.posters.get(helper));
        return poster.made() != null
                && ChocoOracle.integers(helper).anyMatch(x -> x.getId() > poster.lastOld() && reading.knows(x));
    }

    private boolean isWhole(Recorder.Call call) {
        return call.posted().stream().allMatch(constraint -> standing.contains(constraint) && isOn(constraint));
    }

    /** A constraint that was disabled after it was reified or merged has disabled some propagators of another. */
    private boolean isOn(Constraint constraint) {
        Propagator<?>[] all = constraint.getPropagators();
        return Stream.of(all)
                .map(model.makers::get)
                .allMatch(call -> call == null || requireNonNull(call.made()).isEnabled());
    }

    private void state(Constraint constraint) {
        List<Recorder.Call> used = new ArrayList<>();
        Meaning meaning = isOn(constraint) ? meaningOf(constraint, used) : null;
        if (meaning != null && reading.attempt(meaning)) {
            stated.addAll(used);
        } else {
            opaque.add(constraint);
        }
    }

    private @Nullable Meaning meaningOf(Constraint constraint, List<Recorder.Call> used) {
        List<Propagator<?>> all = propagators(constraint);
        if (all.get(0).getClass() == Task.class && all.size() == 1 && ((Task) all.get(0)).getMinDuration() >= 0) {
            return PackingRecorder.related((Task) all.get(0));
        }
        boolean implied = is(all.get(0), "PropImplied");
        if (implied || is(all.get(0), "PropReif")) {
            List<Propagator<?>> sides = all.subList(1, all.size());
            BoolVar truth = (BoolVar) all.get(0).getVar(0);
            Meaning meaning = implied ? joined(sides, used) : trueSide(sides, used);
            return meaning == null ? null : implied ? meaning.impliedBy(truth) : meaning.reifiedBy(truth);
        }
        Meaning own = joined(all, used);
        return own != null ? own : negated(joined(propagators(constraint.getOpposite()), used));
    }

    /** Reads the propagators of a constraint, and then those of its opposite. Either tells what both mean. */
    private @Nullable Meaning trueSide(List<Propagator<?>> sides, List<Recorder.Call> used) {
        int last = sides.size() - 1;
        if (is(sides.get(last), "PropOpposite")) {
            return joined(sides.subList(0, last), used);
        } else if (is(sides.get(0), "PropOpposite")) {
            return negated(joined(sides.subList(1, sides.size()), used));
        }
        for (int at = 0; at <= last; at++) {
            Recorder.Call call = model.makers.get(sides.get(at));
            if (call != null && requireNonNull(call.made()).isReified()) {
                Meaning meaning = joined(propagators(call.made()), used);
                return at == 0 ? meaning : negated(meaning);
            }
        }
        return null;
    }

    /** Returns the meaning of some propagators, if they are those of noted constraints, one after the other. */
    private @Nullable Meaning joined(List<Propagator<?>> all, List<Recorder.Call> used) {
        List<Recorder.Call> calls = new ArrayList<>();
        for (int at = 0; at < all.size(); ) {
            Recorder.Call call = model.makers.get(all.get(at));
            List<Propagator<?>> own = call == null ? all : propagators(requireNonNull(call.made()));
            if (call == null || !isWhole(call) || !own.equals(all.subList(at, Math.min(all.size(), at + own.size())))) {
                return null;
            }
            calls.add(call);
            at += own.size();
        }
        used.addAll(calls);
        return Meaning.all(calls.stream().map(Recorder.Call::meaning).toList());
    }

    private static @Nullable Meaning negated(@Nullable Meaning meaning) {
        return meaning == null ? null : meaning.negated();
    }

    private static List<Propagator<?>> propagators(Constraint constraint) {
        Propagator<?>[] all = constraint.getPropagators();
        return Arrays.asList(all);
    }

    /** Choco's module hides these classes. */
    private static boolean is(Propagator<?> propagator, String name) {
        return propagator.getClass().getName().equals("org.chocosolver.solver.constraints.reification." + name);
    }
}
