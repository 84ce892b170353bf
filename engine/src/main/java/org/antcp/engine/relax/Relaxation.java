package org.antcp.engine.relax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.antcp.engine.lp.Box;
import org.antcp.engine.lp.LinearProgramme;
import org.antcp.engine.lp.Row;
import org.antcp.engine.lp.Separator;
import org.antcp.engine.network.store.Store;
import org.antcp.engine.presolve.Form;
import org.antcp.engine.presolve.Presolved;
import org.antcp.engine.rule.Circuit;
import org.antcp.engine.rule.Rule;

/**
 * A model as a linear programme. Every solution of the model gives one of the programme, at the same cost.
 *
 * @param hasMore whether it leaves out heavy rows, which are worth a second try
 * @param effort about what making it has taken, in entries read
 */
public record Relaxation(
        LinearProgramme programme,
        Columns columns,
        List<Separator> separators,
        boolean hasCircuit,
        boolean hasMore,
        long effort) {
    /**
     * Relaxes a model.
     *
     * @param root the domains of its network, which has not failed
     * @param heavy whether to include the rows that are many, or seldom raise a bound
     * @param stop asked often; once it is true, the rules that remain are left out
     * @throws ArithmeticException if its cost, or a load or time, is too large to compute with
     */
    public static Relaxation of(Presolved model, Store root, boolean heavy, BooleanSupplier stop) {
        Encoding to = new Encoding(model, root);
        Linearisation rows = new Linearisation(model, to, heavy);
        // If there is no room for all, a circuit's rows are the ones that matter.
        model.structure().all(Circuit.class).forEach(rows::state);
        Form form = model.structure().cost();
        LinearSum cost = new LinearSum().addConstant(form.constant());
        for (int i = 0; i < form.variables().length; i++) {
            to.add(cost, form.factors()[i], form.variables()[i]);
        }
        for (Rule rule : model.rules()) {
            if (!(rule instanceof Circuit) && !stop.getAsBoolean()) {
                rows.state(rule);
            }
        }
        to.finish();
        Box box = to.columns.atRoot();
        List<Separator> separators = new ArrayList<>();
        Transits transits = rows.circuits.isEmpty() ? null : new Transits(model, to);
        for (int i = 0; transits != null && i < rows.circuits.size() && !stop.getAsBoolean(); i++) {
            Circuit circuit = rows.circuits.get(i);
            separators.add(new RouteCuts(new Routes(arcs(circuit, to), transits.along(circuit), box)));
        }
        CliqueCuts.of(to.rows, box).ifPresent(separators::add);
        long[] costs = new long[to.columns.count()];
        Row sum = cost.atMost(Row.NO_HIGH);
        for (int i = 0; i < sum.columns().length; i++) {
            costs[sum.columns()[i]] = sum.factors()[i];
        }
        return new Relaxation(
                new LinearProgramme(box, to.rows, costs, cost.constant()),
                to.columns,
                separators,
                transits != null,
                rows.hasMore && transits == null,
                100 * to.entries() + leastEffort(model));
    }

    /** Returns the effort of going through a model's rules, whatever rows they give. */
    public static long leastEffort(Presolved model) {
        return 1_000L * model.rules().size();
    }

    private static int[][] arcs(Circuit circuit, Encoding to) {
        int[][] arcs = new int[circuit.successors().length][circuit.successors().length];
        for (int from = 0; from < arcs.length; from++) {
            int successor = circuit.successors()[from];
            Arrays.setAll(arcs[from], node -> to.has(successor, (long) node + circuit.first()));
        }
        return arcs;
    }
}
