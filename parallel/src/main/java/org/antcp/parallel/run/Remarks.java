package org.antcp.parallel.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the user should know of a run, in sentences.
 *
 * @param caveat why the search proves nothing on this model
 * @param notes where the run has departed from its settings
 * @param inferred whether the factory has returned no decision variables, so that the solver has chosen them
 */
public record Remarks(Optional<String> caveat, List<String> notes, boolean inferred) {
    public static final Remarks NONE = new Remarks(Optional.empty(), List.of(), false);

    Remarks noting(String note) {
        return new Remarks(
                caveat, Stream.concat(notes.stream(), Stream.of(note)).toList(), inferred);
    }
}
