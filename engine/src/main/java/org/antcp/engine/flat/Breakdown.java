package org.antcp.engine.flat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.antcp.engine.SoftCost;

/** The named costs that an objective is made of, in variables of some type. */
public record Breakdown<V>(List<Term<V>> terms) {
    /** What one variable adds to a named cost. */
    public record Term<V>(String name, long weight, V count) {}

    /** Returns the costs of a solution, in the order in which their names first occur. */
    public List<SoftCost> of(ToLongFunction<V> values) {
        Map<String, SoftCost> byName = new LinkedHashMap<>();
        for (Term<V> term : terms) {
            long count = values.applyAsLong(term.count());
            byName.merge(
                    term.name(),
                    new SoftCost(term.name(), count, count * term.weight()),
                    (one, other) -> new SoftCost(one.name(), one.count() + other.count(), one.cost() + other.cost()));
        }
        return List.copyOf(byName.values());
    }
}
