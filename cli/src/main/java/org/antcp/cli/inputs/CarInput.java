package org.antcp.cli.inputs;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.antcp.carseq.CarClass;
import org.antcp.carseq.InputException;
import org.antcp.carseq.Instance;
import org.antcp.carseq.PlanChanges;
import org.antcp.carseq.Score;
import org.antcp.cli.io.Json;
import org.antcp.cli.io.TextLayout;
import org.antcp.cli.options.RunOptions;

/** A car sequencing instance, with the ways in which its format names cars and options. */
public sealed interface CarInput extends Input permits CsplibInput, DayInput {
    Instance instance();

    @Override
    default String name() {
        return instance().name();
    }

    @Override
    default Optional<String> fingerprint(String identity) {
        Instance read = instance();
        return Optional.of(List.of(identity, read.ratios(), read.classes(), read.plantRules())
                .toString());
    }

    @Override
    default boolean progressesBySize(RunOptions options) {
        return isStrict(options);
    }

    @Override
    default Verdict judge(SavedSolution saved, boolean strict) throws InputException {
        Sequence sequence = check(saved);
        Score score = sequence.score();
        StringBuilder details = new StringBuilder();
        if (score.isScored()) {
            TextLayout.field(details, "Objective", describe(score.objective()));
            details.append(CarScores.text(this, score)).append(CarChanges.text(sequence.changes()));
        }
        return new Verdict(
                faults(saved, sequence, strict),
                score.isScored() ? OptionalLong.of(score.objective()) : OptionalLong.empty(),
                Json.object()
                        .with("objectives", score.isScored() ? CarScores.parts(this, score) : null)
                        .with("overloads", CarScores.overloads(score))
                        .with(CarChanges.fields(sequence.changes())),
                details.toString(),
                Optional.of(sequence).filter(any -> score.isScored()),
                Optional.empty());
    }

    private List<String> faults(SavedSolution saved, Sequence sequence, boolean strict) {
        Score score = sequence.score();
        if (saved.isEmpty() || !score.isValid()) {
            return saved.isEmpty() ? List.of(SavedSolution.EMPTY) : score.faults();
        }
        Number claimed = saved.objective();
        boolean comparable =
                saved.measure() == null || saved.measure() == instance().measure();
        if (claimed != null && comparable && claimed.longValue() != score.objective()) {
            return List.of("the result claims an objective of " + claimed + ", but it is " + score.objective());
        }
        if ((strict || saved.isStrict()) && !score.overloads().isEmpty()) {
            return List.of("capacities are hard, but there are overloads");
        }
        return List.of();
    }

    /** Returns a solution's values as users know them, checked. */
    Sequence sequence(int[] values);

    /** Returns the cars of a saved solution, checked. */
    Sequence check(SavedSolution saved) throws InputException;

    String optionName(int option);

    /** Puts an objective value into words. */
    String describe(long objective);

    /** Says why there is no sequence, once that is proved. */
    String infeasibility();

    /** Says what is in the way, where the search has neither found a sequence nor proved that there is none. */
    default Optional<String> obstacles() {
        return Optional.empty();
    }

    /** Returns the parts of a score beside those of the plant's own order, where there are such. */
    default List<Part> parts(Score score) {
        return List.of();
    }

    /** Returns the colours' names, where cars have colours. */
    default List<String> colours() {
        return List.of();
    }

    /**
     * A sequence in each form that we write.
     *
     * @param cars class numbers or idents
     * @param classes those of the cars, if they are the right cars
     * @param changes from the start, if a day has one
     */
    record Sequence(
            List<?> cars,
            List<CarClass> classes,
            Score score,
            Optional<PlanChanges> changes,
            Supplier<String> text,
            Supplier<String> csv,
            Supplier<byte[]> workbook) {}

    /** One objective, or the total. */
    record Part(String name, long value, long plantOrder) {}
}
