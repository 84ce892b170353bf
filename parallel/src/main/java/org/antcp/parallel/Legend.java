package org.antcp.parallel;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.antcp.engine.SoftCost;
import org.antcp.engine.walk.Assignment;
import org.antcp.engine.walk.Shape;
import org.antcp.parallel.run.Models;
import org.jspecify.annotations.Nullable;

/**
 * What puts a run's solutions into the user's terms.
 *
 * @param shape null before there is a model, and so before there is a solution
 */
record Legend(@Nullable Shape shape, Map<String, Integer> start) {
    static final Legend NONE = new Legend(null, Map.of());

    static Legend of(Models models) {
        return new Legend(models.shape(), models.start());
    }

    List<SoftCost> costs(Assignment solution) {
        return requireNonNull(shape).costsOf(requireNonNull(solution.witness()));
    }

    OptionalInt changed(Map<String, Integer> solution) {
        return start.isEmpty()
                ? OptionalInt.empty()
                : OptionalInt.of((int) solution.entrySet().stream()
                        .filter(now -> !now.getValue().equals(start.getOrDefault(now.getKey(), now.getValue())))
                        .count());
    }
}
