package org.antcp.cli;

import org.antcp.carseq.CarSequencing;
import org.antcp.carseq.Instance;
import org.antcp.carseq.Score;
import org.antcp.parallel.Result;
import org.antcp.parallel.Status;
import org.jspecify.annotations.Nullable;

/**
 * A result as the user sees it, after the independent checker has confirmed it.
 *
 * @param sequence null if there is no solution
 */
record Answer(Input input, RunOptions options, Result result, Input.@Nullable Sequence sequence) {
    static Answer check(Input input, RunOptions options, Result result) {
        if (!result.hasSolution()) {
            return new Answer(input, options, result, null);
        }
        long claimed = result.objective().orElseThrow();
        if (claimed == CarSequencing.MAX_OBJECTIVE) {
            throw new UsageException("every sequence found scores past the limit of " + claimed
                    + "; allow more time, or loosen the first-ranked ratios");
        }
        Input.Sequence sequence = input.sequence(result.values());
        Score score = sequence.score();
        if (!score.isValid() || score.objective() != claimed) {
            throw new IllegalStateException("the checker rejects our own answer: it counts " + score.objective()
                    + " against " + claimed + ", with faults " + score.faults());
        }
        return new Answer(input, options, result, sequence);
    }

    Instance instance() {
        return input.instance();
    }

    int exitCode() {
        return result.status() == Status.UNKNOWN ? ExitCode.UNSOLVED : ExitCode.SUCCESS;
    }
}
