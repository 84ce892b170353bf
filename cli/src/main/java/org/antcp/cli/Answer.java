package org.antcp.cli;

import org.antcp.carseq.CarSequencing;
import org.antcp.carseq.Checker;
import org.antcp.carseq.Instance;
import org.antcp.carseq.Score;
import org.antcp.parallel.Result;
import org.antcp.parallel.Status;
import org.jspecify.annotations.Nullable;

/**
 * A result as the user sees it, after the independent checker has confirmed it.
 *
 * @param checked the sequence and its score, or null if there is no solution
 */
record Answer(
        Instance instance,
        boolean strict,
        String supervisor,
        Result result,
        @Nullable Checked checked) {
    /** A sequence of class numbers, and what the checker made of it. */
    static final class Checked {
        final int[] sequence;
        final Score score;

        private Checked(Instance instance, Result result) {
            sequence = CarSequencing.sequence(instance, result.values());
            score = Checker.check(instance, sequence);
            if (!score.isValid() || score.objective() != result.objective().orElseThrow()) {
                throw new IllegalStateException("the checker rejects our own answer: it counts " + score.objective()
                        + " against " + result.objective().orElseThrow() + ", with faults " + score.faults());
            }
        }
    }

    static Answer check(Instance instance, boolean strict, String supervisor, Result result) {
        return new Answer(
                instance, strict, supervisor, result, result.hasSolution() ? new Checked(instance, result) : null);
    }

    int exitCode() {
        return result.status() == Status.UNKNOWN ? ExitCode.UNSOLVED : ExitCode.SUCCESS;
    }
}
