package org.antcp.engine.daemon;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import org.antcp.engine.daemon.graph.Graph;
import org.antcp.engine.daemon.graph.State;
import org.antcp.engine.rule.Domain;

/** A local search that sets the inputs of a graph, from which all other variables follow. */
abstract sealed class GraphSearch extends LocalSearch
        permits Annealing, Jumping, RecodedSearch, Recombining, Weighting {
    final Graph graph;
    final State state;
    private final State reader;

    GraphSearch(Graph graph, long seed) {
        super(graph.model, seed);
        this.graph = graph;
        state = new State(graph);
        reader = new State(graph);
        Arrays.setAll(best, v -> {
            Domain domain = model.domain(v);
            return graph.costs.of(v, domain.max()) < graph.costs.of(v, domain.min()) ? domain.max() : domain.min();
        });
    }

    /** Notes some values of the inputs, which keep all rules, as the best. */
    final void note(long cost, IntToLongFunction values) {
        lead(cost);
        for (int input : graph.inputs) {
            best[input] = values.applyAsLong(input);
        }
        state.steps += graph.inputs.length / 2;
    }

    @Override
    public Optional<Solution> take() {
        if (!takeNews() || !reader.load(input -> best[input]) || reader.brokenCount() > 0) {
            return Optional.empty();
        }
        long[] values = reader.values();
        return Optional.of(new Solution(values, reader.costOf(values)));
    }

    @Override
    public int broken() {
        return state.brokenCount();
    }

    @Override
    final long steps() {
        return state.steps;
    }

    @Override
    final long otherSteps() {
        return model.rules().size() * 100L + reader.steps;
    }
}
