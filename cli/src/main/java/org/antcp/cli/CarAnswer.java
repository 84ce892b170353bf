package org.antcp.cli;

import static java.util.Objects.requireNonNull;

import java.util.OptionalLong;
import org.antcp.carseq.CarSequencing;
import org.antcp.carseq.Instance;
import org.antcp.carseq.Score;
import org.antcp.parallel.Result;
import org.antcp.parallel.Status;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a car sequencing instance.
 *
 * @param sequence null if there is no solution
 */
record CarAnswer(CarInput input, RunOptions options, Result result, CarInput.@Nullable Sequence sequence)
        implements Answer {
    static CarAnswer check(CarInput input, RunOptions options, Result result) {
        if (!result.hasSolution()) {
            return new CarAnswer(input, options, result, null);
        }
        long claimed = result.objective().orElseThrow();
        if (claimed == CarSequencing.MAX_OBJECTIVE) {
            throw new UsageException("every sequence found scores past the limit of " + claimed
                    + "; allow more time, or loosen the first-ranked ratios");
        }
        CarInput.Sequence sequence = input.sequence(result.values());
        Score score = sequence.score();
        if (!score.isValid() || score.objective() != claimed) {
            throw new IllegalStateException("the checker rejects our own answer: it counts " + score.objective()
                    + " against " + claimed + ", with faults " + score.faults());
        }
        return new CarAnswer(input, options, result, sequence);
    }

    @Override
    public Status status() {
        return result.status();
    }

    @Override
    public OptionalLong bound() {
        return result.bound();
    }

    @Override
    public String goal() {
        return "minimise";
    }

    @Override
    public int variables() {
        return input.instance().cars();
    }

    @Override
    public @Nullable Object solution() {
        return sequence == null ? null : sequence.cars();
    }

    @Override
    public String solutionFile(boolean csv) {
        return (csv ? requireNonNull(sequence).csv() : requireNonNull(sequence).text()).get();
    }

    @Override
    public Json.Fields fields() {
        return Json.object()
                .with("objectives", sequence == null ? null : CarScores.parts(input, sequence.score()))
                .with("overloads", sequence == null ? null : CarScores.overloads(sequence.score()))
                .with("reason", status() == Status.INFEASIBLE ? input.infeasibility() : null);
    }

    @Override
    public String size() {
        Instance instance = input.instance();
        return ResultText.count(instance.cars(), "car") + ", "
                + ResultText.count(instance.ratios().size(), "option") + ", "
                + ResultText.count(instance.classes().size(), "class");
    }

    @Override
    public String meaning() {
        long objective = result.objective().orElse(0);
        return switch (status()) {
            case INFEASIBLE -> input.infeasibility();
            case UNKNOWN ->
                "no sequence yet; at most " + result.assigned() + " of " + variables() + " cars were placed";
            case OPTIMAL -> input.describe(objective) + (objective == 0 ? "" : ", and no sequence is better");
            case FEASIBLE ->
                input.describe(objective) + "; the lower bound is "
                        + result.bound().orElseThrow();
        };
    }

    @Override
    public String details() {
        return sequence == null ? "" : CarScores.text(input, sequence.score()) + CarScores.sequence(sequence.cars());
    }
}
