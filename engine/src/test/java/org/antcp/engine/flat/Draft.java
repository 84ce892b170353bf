package org.antcp.engine.flat;

import java.util.List;
import java.util.stream.IntStream;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Relation;
import org.antcp.engine.rule.Rule;

/** A flat model that a test is stating. */
public class Draft {
    public final FlatBuilder flat = new FlatBuilder();
    public final Logic logic = new Logic(flat);
    public final Arithmetic arithmetic = new Arithmetic(flat);
    public final Counting counting = new Counting(flat);
    public final Packing packing = new Packing(flat);
    final Orders orders = new Orders(flat);
    final Tables tables = new Tables(flat);

    public int variable(int low, int high) {
        return variable(Domain.range(low, high));
    }

    int variable(Domain domain) {
        return flat.variable("v" + flat.names.size(), domain);
    }

    public int[] variables(int count, int low, int high) {
        return IntStream.range(0, count).map(i -> variable(low, high)).toArray();
    }

    /** States {@code truth ⇔ Σ weight · variable (relation) bound}. */
    public void linear(int[] weights, int[] variables, Relation relation, long bound, int truth) {
        Sum sum = new Sum().plusConstant(-bound);
        for (int i = 0; i < variables.length; i++) {
            sum = sum.plus(weights[i], variables[i]);
        }
        logic.compare(sum, relation, truth);
    }

    /** Returns a new variable that equals a weighted sum. */
    public int total(int[] weights, int... variables) {
        int total = variable(-100_000, 100_000);
        linear(Rule.join(weights, -1), Rule.join(variables, total), Relation.EQ, 0, Rule.TRUE);
        return total;
    }

    public FlatModel finish(Goal goal, int objective, Phase... phases) {
        return FlatModel.of(flat, goal, objective, List.of(phases), new int[0], List.of());
    }

    public FlatModel finish() {
        return finish(Goal.SATISFY, Rule.FALSE);
    }
}
