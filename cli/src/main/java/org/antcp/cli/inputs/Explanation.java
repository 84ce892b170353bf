package org.antcp.cli.inputs;

import java.util.List;
import java.util.Optional;
import org.antcp.parallel.Conflict;
import org.antcp.parallel.Status;

/** Some constraints of a model's file that cannot hold together. */
public record Explanation(List<Line> constraints, boolean minimal) {
    /** A constraint, and its line from 1. */
    public record Line(int number, String text) {}

    static Optional<Explanation> of(Conflict conflict) {
        List<Line> lines = conflict.constraints().stream()
                .map(member -> new Line(member.line().orElse(0), member.text()))
                .toList();
        return conflict.status() == Status.INFEASIBLE
                ? Optional.of(new Explanation(lines, conflict.isMinimal()))
                : Optional.empty();
    }
}
