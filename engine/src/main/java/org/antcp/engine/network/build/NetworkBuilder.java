package org.antcp.engine.network.build;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.antcp.engine.flat.Phase;
import org.antcp.engine.network.Cost;
import org.antcp.engine.network.Network;
import org.antcp.engine.network.NetworkModel;
import org.antcp.engine.network.Probing;
import org.antcp.engine.network.store.Store;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Rule;

/** Builds one network. Its fields state the constraints, each of one family. Any of them may throw {@link NoNetwork}. */
public final class NetworkBuilder {
    public final Variables variables;
    public final Definitions definitions;
    public final Clauses clauses;
    public final Sums sums;
    public final Comparisons comparisons;
    public final Functions functions;
    public final Counts counts;
    public final Permutations permutations;
    public final Resources resources;
    public final Relations relations;

    final Wiring wiring;
    final Lagrangian relaxation;
    final Runnable poll;

    /**
     * Begins with some variables, within ±{@link Domain#LIMIT}. The first two are the constants 0 and 1.
     *
     * @param poll is run often, and may throw to abandon the work
     */
    public NetworkBuilder(List<Domain> domains, Runnable poll) {
        this.poll = poll;
        variables = new Variables(domains);
        definitions = new Definitions(variables);
        wiring = new Wiring(variables);
        relaxation = new Lagrangian(variables);
        clauses = new Clauses(variables, wiring, definitions, relaxation);
        sums = new Sums(variables, wiring, clauses, relaxation);
        comparisons = new Comparisons(this);
        functions = new Functions(this);
        counts = new Counts(this);
        permutations = new Permutations(this);
        resources = new Resources(this);
        relations = new Relations(this);
    }

    /** Returns an empty sum. */
    public Terms sum() {
        return new Terms(variables);
    }

    /**
     * Finishes the network.
     *
     * @param decisions the first term of each decision variable
     *
     * @param plan the search that the model asks for
     */
    NetworkModel build(int[] decisions, Cost whole, List<Phase> plan) {
        int cost = whole.high();
        comparisons.finish();
        Network network = propagate();
        if (!network.root().hasFailed() && Workloads.state(this, resources.machines, network)) {
            network = propagate();
        }
        Optional<Inequality> lagrangian =
                network.root().hasFailed() ? Optional.empty() : relaxation.lagrangian(cost, network.root(), poll);
        if (lagrangian.isPresent()) {
            sums.state(Store.TRUE, lagrangian.get());
            network = propagate();
        }
        BitSet given = new BitSet();
        IntStream.of(Rule.join(decisions, cost, whole.low())).forEach(term -> given.set(term >> 1));
        BitSet open = definitions.open(given);
        Arrays.stream(decisions).forEach(term -> open.clear(term >> 1));
        open.clear(cost >> 1);
        int[] orders = sums.orders.build().toArray();
        return new NetworkModel(
                Probing.of(network, poll),
                decisions,
                whole,
                plan,
                relaxation.cheapTerms(cost, lagrangian),
                lagrangian
                        .map(sum -> relaxation.reducedCosts(sum, cost, decisions))
                        .orElse(new double[decisions.length]),
                orders,
                List.copyOf(resources.timetables),
                TaskParts.of(this, resources.all, orders, decisions),
                Rule.join(open.stream().map(variable -> 2 * variable).toArray(), cost & ~1),
                definitions.scopes());
    }

    private Network propagate() {
        return sums.toNetwork().propagated(poll).orElseThrow(() -> new NoNetwork("its bounds creep"));
    }
}
