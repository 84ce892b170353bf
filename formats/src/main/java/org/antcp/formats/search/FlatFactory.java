package org.antcp.formats.search;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.antcp.engine.Hint;
import org.antcp.engine.Problem;
import org.antcp.engine.branch.Plan;
import org.antcp.engine.branch.WalkedDomains;
import org.antcp.engine.conflict.UserConstraints;
import org.antcp.engine.flat.Phase;
import org.antcp.engine.network.build.NoNetwork;
import org.antcp.engine.network.store.Store;
import org.antcp.engine.presolve.Merged;
import org.antcp.engine.presolve.Presolved;
import org.antcp.engine.presolve.UnionFind;
import org.antcp.engine.rule.Rule;
import org.antcp.engine.walk.NetworkFactory;
import org.antcp.engine.walk.Shape;
import org.antcp.engine.walk.Twin;
import org.antcp.formats.choco.Layout;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** The problem of a file: its network, and its Choco models. Any thread may call anything. */
public final class FlatFactory implements NetworkFactory {
    /** Along a cycle of rules on variables this wide, bounds could creep for seconds. */
    private static final long CREEPING_WIDTH = 1 << 21;

    private final Merged merged;
    private final Layout layout;
    private final int[] decisions;
    private final List<Phase> plan;
    private final Supplier<UserConstraints> constraints;
    private final Function<IntVar[], Hint> hint;

    // Guarded by this. Once it has been tried, there is the one or the other.
    private @Nullable Twin twin;
    private @Nullable NoNetwork refusal;

    /** {@code plan} is the search to follow, among others. */
    public FlatFactory(
            Merged merged, Layout layout, int[] decisions, List<Phase> plan, Supplier<UserConstraints> constraints) {
        this.constraints = constraints;
        this.merged = merged;
        this.layout = layout;
        this.decisions = decisions;
        this.plan = plan;
        hint = variables ->
                Plan.hint(Twin.onDecisions(merged, decisions, plan), WalkedDomains.of(variables), variables.length);
    }

    /** Returns the problem, with the plan as its hint. */
    public Problem problem() {
        return plan.isEmpty() || decisions.length == 0
                ? Problem.of(this)
                : Problem.of(this).withHint(hint);
    }

    @Override
    public boolean owns(Function<IntVar[], Hint> other) {
        return hint.equals(other);
    }

    @Override
    public IntVar[] build(Model model, Runnable poll) {
        return layout.build(model, decisions, poll, line -> {});
    }

    @Override
    public UserConstraints constraints() {
        return constraints.get();
    }

    @Override
    public Shape shape() {
        return new Shape(merged, decisions);
    }

    @Override
    public synchronized Twin twin(Runnable poll) {
        if (twin == null && refusal == null) {
            try {
                Map<String, Integer> named = new HashMap<>();
                Arrays.stream(merged.searched())
                        .forEach(v -> named.put(merged.flat().names().get(v), v));
                twin = Twin.of(merged, decisions, plan, named, poll);
            } catch (NoNetwork e) {
                refusal = e;
            }
        }
        if (twin == null) {
            throw requireNonNull(refusal);
        }
        return twin;
    }

    /** Beside Choco's propagators, a cycle of rules on wide variables is cut short. */
    @Override
    public boolean prefersChoco(Twin network) {
        return mayCreep(network);
    }

    static boolean mayCreep(Twin network) {
        Store root = network.network().network().root();
        Presolved model = network.presolved();
        int[] component = IntStream.range(0, root.variables()).toArray();
        for (Rule rule : model.rules()) {
            int[] wide = Arrays.stream(rule.scope())
                    .map(model::owner)
                    .filter(v -> (long) root.high(2 * v) - root.low(2 * v) >= CREEPING_WIDTH)
                    .toArray();
            for (int i = 1; i < wide.length; i++) {
                int one = UnionFind.root(component, wide[0]);
                int other = UnionFind.root(component, wide[i]);
                if (one == other) {
                    return true;
                }
                component[other] = one;
            }
        }
        return false;
    }
}
