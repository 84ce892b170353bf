package org.antcp.cli;

import java.util.List;
import java.util.function.Supplier;
import org.antcp.carseq.InputException;
import org.antcp.carseq.Instance;
import org.antcp.carseq.Score;
import org.antcp.carseq.Utilisation;
import org.antcp.engine.Problem;
import org.jspecify.annotations.Nullable;

/** An instance that the user named, with the ways in which its format names cars and options. */
sealed interface Input permits CsplibInput, DayInput {
    Instance instance();

    /** Returns the problem, starting from a saved solution if there is one. */
    Problem problem(boolean strict, Utilisation rates, @Nullable SavedSolution start) throws InputException;

    /** Returns a solution's values as users know them, checked. */
    Sequence sequence(int[] values);

    /** Returns the cars of a saved solution, checked. */
    Score check(SavedSolution saved) throws InputException;

    String optionName(int option);

    /** Puts an objective value into words. */
    String describe(long objective);

    /** Says why there is no sequence, once that is proved. */
    String infeasibility();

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
     */
    record Sequence(List<?> cars, Score score, Supplier<String> text, Supplier<String> csv) {}

    /** One objective, or the total. */
    record Part(String name, long value, long plantOrder) {}
}
