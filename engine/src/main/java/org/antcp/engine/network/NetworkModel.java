package org.antcp.engine.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.antcp.engine.flat.Phase;
import org.antcp.engine.network.node.TimetableNode;

/**
 * A problem as a network, with what a search should know of it. Immutable.
 *
 * @param decisions the first term of each decision variable
 * @param plan the search that the model asks for, on terms
 * @param cheap the terms that are better low
 * @param reducedCosts for each decision variable, what a step up adds to the bound of the linear relaxation
 * @param orders triples of a literal and two terms, one of which follows the other while that literal is true
 * @param timetables the resources whose tasks have no such literals
 * @param taskOf for each variable, the start of the task that it is a part of, as its end or its choice of machine is; or
 *     {@link #NO_TASK}. It is empty if there are no tasks
 * @param open the terms that may still be open once the decisions are fixed and propagated, and that matter
 * @param scopes which variables constrain each other
 */
@SuppressWarnings("ArrayRecordComponent")
public record NetworkModel(
        Network network,
        int[] decisions,
        Cost cost,
        List<Phase> plan,
        BitSet cheap,
        double[] reducedCosts,
        int[] orders,
        List<TimetableNode> timetables,
        int[] taskOf,
        int[] open,
        List<int[]> scopes) {

    /** In place of the index of a variable that is no decision. */
    public static final int NO_DECISION = -1;

    /** In place of the task of a variable that is part of none. */
    public static final int NO_TASK = -1;

    /** Returns a new array with each variable's index among the decisions. */
    public int[] decisionIndices() {
        int[] indices = new int[network.root().variables()];
        Arrays.fill(indices, NO_DECISION);
        for (int i = 0; i < decisions.length; i++) {
            indices[decisions[i] >> 1] = i;
        }
        return indices;
    }
}
