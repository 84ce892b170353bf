package org.antcp.engine.transcript;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.antcp.engine.Problem;
import org.antcp.engine.conflict.UserConstraints;
import org.antcp.engine.flat.FlatModel;
import org.antcp.engine.walk.Finishing;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.IntVar;

/**
 * The constraints that a user's factory has posted. What one call of the model has posted is one member. What only defines a
 * variable that Choco has made for a constraint, such as the truth of an {@code ifThen}'s condition, is no member and always stands.
 */
public final class PostedConstraints implements UserConstraints {
    private final Problem problem;
    private final Transcript transcript;
    private final List<Constraint> all;
    private final IdentityHashMap<Constraint, Integer> numbers = new IdentityHashMap<>();
    private final List<List<Constraint>> groups = new ArrayList<>();

    /** What calls have posted for the constraints that they returned. */
    private final List<Constraint> helpers = new ArrayList<>();

    private final ConstraintText texts;

    /** Calls the factory. */
    public PostedConstraints(Problem problem) {
        this.problem = problem;
        transcript = new Transcript(problem, Finishing.factoryOf(problem));
        Recorder model = transcript.model;
        all = List.of(model.getCstrs());
        texts = new ConstraintText(model, transcript.standing());
        IdentityHashMap<Object, List<Constraint>> byCall = new IdentityHashMap<>();
        for (Constraint constraint : transcript.standing()) {
            Recorder.Call poster = model.posters.get(constraint);
            if (poster != null && poster.made() != null) {
                helpers.add(constraint);
            } else if (!texts.isDefinition(constraint)) {
                byCall.computeIfAbsent(poster == null ? constraint : poster, unused -> {
                            groups.add(new ArrayList<>());
                            return groups.get(groups.size() - 1);
                        })
                        .add(constraint);
            }
        }
        IntStream.range(0, groups.size()).forEach(i -> groups.get(i).forEach(constraint -> numbers.put(constraint, i)));
    }

    @Override
    public List<Kind> kinds() {
        return groups.stream().map(texts::kind).toList();
    }

    @Override
    public Member member(int number) {
        return texts.describe(groups.get(number));
    }

    @Override
    public Optional<FlatModel> flat(BitSet chosen) {
        List<Constraint> own =
                chosen.stream().mapToObj(groups::get).flatMap(List::stream).toList();
        return transcript.only(texts.withDefinitions(own), helpers);
    }

    /** The domains of a model that its factory has propagated rest on all its constraints. */
    @Override
    public Optional<Problem> problem(BitSet chosen) {
        if (transcript.model.wasPropagated()) {
            return Optional.empty();
        }
        Problem part = Problem.of(model -> {
            IntVar[] decisions = Finishing.factoryOf(problem).build(model);
            Constraint[] posted = model.getCstrs();
            model.clearObjective();
            IntStream.range(0, Math.min(posted.length, all.size()))
                    .filter(i -> transcript.model.aids.contains(all.get(i))
                            || !Optional.ofNullable(numbers.get(all.get(i)))
                                    .map(chosen::get)
                                    .orElse(true))
                    .mapToObj(i -> posted[i])
                    .filter(constraint -> constraint.getStatus() == Constraint.Status.POSTED)
                    .forEach(model::unpost);
            return decisions;
        });
        return Optional.of(problem.chocoSettings().map(part::withChocoSettings).orElse(part));
    }
}
