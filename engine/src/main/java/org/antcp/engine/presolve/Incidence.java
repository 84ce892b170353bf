package org.antcp.engine.presolve;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/** For each variable, the scopes that it is in, once for each place. */
public final class Incidence {
    // Those of variable v are scopes[starts[v]] up to scopes[starts[v + 1]].
    private final int[] starts;
    private final int[] scopes;

    public Incidence(int variables, List<int[]> all) {
        starts = new int[variables + 1];
        for (int[] scope : all) {
            for (int variable : scope) {
                starts[variable]++;
            }
        }
        for (int variable = 1; variable <= variables; variable++) {
            starts[variable] += starts[variable - 1];
        }
        scopes = new int[starts[variables]];
        for (int number = 0; number < all.size(); number++) {
            for (int variable : all.get(number)) {
                scopes[--starts[variable]] = number;
            }
        }
    }

    /** Given what each number waits for, returns those that wait for no circle, each after all that it waits for. */
    public static int[] inOrder(List<int[]> awaited) {
        Incidence waiters = new Incidence(awaited.size(), awaited);
        int[] waiting = awaited.stream().mapToInt(some -> some.length).toArray();
        int[] order = new int[waiting.length];
        int size = 0;
        for (int number = 0; number < waiting.length; number++) {
            order[size] = number;
            size += waiting[number] == 0 ? 1 : 0;
        }
        for (int i = 0; i < size; i++) {
            for (int k = waiters.count(order[i]) - 1; k >= 0; k--) {
                int waiter = waiters.get(order[i], k);
                if (--waiting[waiter] == 0) {
                    order[size++] = waiter;
                }
            }
        }
        return Arrays.copyOf(order, size);
    }

    public int count(int variable) {
        return starts[variable + 1] - starts[variable];
    }

    /** Returns the number of one of a variable's scopes. */
    public int get(int variable, int index) {
        return scopes[starts[variable] + index];
    }

    public void forEach(int variable, IntConsumer scope) {
        for (int i = starts[variable]; i < starts[variable + 1]; i++) {
            scope.accept(scopes[i]);
        }
    }
}
