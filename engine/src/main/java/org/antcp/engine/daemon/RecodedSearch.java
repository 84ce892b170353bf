package org.antcp.engine.daemon;

import java.util.Arrays;
import java.util.Optional;
import org.antcp.engine.daemon.graph.Graph;
import org.antcp.engine.recode.Recoding;

/** Anneals a model in another form, and reads each solution back through the model's own graph. */
final class RecodedSearch extends GraphSearch {
    private final Recoding recoding;
    private final Annealing inner;

    RecodedSearch(Graph graph, Recoding recoding, Annealing inner) {
        super(graph, 0);
        this.recoding = recoding;
        this.inner = inner;
    }

    @Override
    void heard() {
        inner.hear(bestCost, values -> recoding.encode(best, values));
    }

    @Override
    void searchUntil(long steps) {
        long before = inner.steps();
        inner.searchUntil(before + steps - state.steps);
        state.steps += inner.steps() - before;
        rounds = inner.rounds;
        if (!hasSolution()) {
            decode();
        }
    }

    private void decode() {
        inner.take().ifPresent(found -> {
            long[] values = recoding.model().restore(variable -> (int) found.values()[variable]);
            if (Arrays.stream(graph.inputs)
                            .allMatch(input -> model.domain(input).contains(values[input]))
                    && state.load(input -> values[input])
                    && state.brokenCount() == 0
                    && state.cost() < bestCost) {
                note(state.cost(), state::get);
            }
        });
    }

    @Override
    public Optional<Solution> take() {
        decode();
        return super.take();
    }

    /** The trails are on other variables than the anneal's, so it shares none. */
    @Override
    public void follow(Pheromone trails, boolean shared, double heat) {
        inner.follow(Pheromone.NONE, false, heat);
    }

    @Override
    public Visits visits() {
        return inner.visits;
    }

    @Override
    public boolean anneals() {
        return true;
    }

    @Override
    public int broken() {
        return inner.broken();
    }

    @Override
    public boolean keepsUp() {
        return inner.keepsUp();
    }

    @Override
    public void resume(long work) {
        inner.resume(work);
    }
}
