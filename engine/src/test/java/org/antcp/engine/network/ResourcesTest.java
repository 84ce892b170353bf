package org.antcp.engine.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.antcp.engine.flat.Draft;
import org.antcp.engine.flat.Sum;
import org.antcp.engine.network.store.Store;
import org.antcp.engine.presolve.Merged;
import org.antcp.engine.rule.Relation;
import org.antcp.engine.rule.Rule;
import org.antcp.engine.walk.Twin;
import org.junit.jupiter.api.Test;

/** What the root of a schedule's network knows before any search. */
class ResourcesTest {
    private final Draft d = new Draft();

    private Store root() {
        return network().root();
    }

    private Network network() {
        return Twin.of(new Merged(d.finish()), new int[0], List.of(), Map.of(), () -> {})
                .network()
                .network();
    }

    private int[] all(int count, int value) {
        return IntStream.range(0, count).map(i -> d.flat.constant(value)).toArray();
    }

    @Test
    void onALongMachineATaskFollowsAFullWindowOrElseIsAbsent() {
        int late = d.variable(0, 999);
        int present = d.variable(0, 1);
        int[] starts = Rule.join(d.variables(200, 0, 598), late, d.variable(0, 598));
        d.packing.cumulative(starts, all(202, 3), Rule.join(all(201, 1), present), Rule.TRUE);
        Store root = root();
        assertThat(List.of(root.low(2 * late), root.high(2 * present))).containsExactly(600, 0);
    }

    @Test
    void aMachineIsFoundInItsPairs() {
        int[] starts = Rule.join(d.variables(5, 0, 13), d.variable(0, 99));
        for (int i = 0; i < starts.length; i++) {
            for (int j = 0; j < i; j++) {
                d.logic.any(new int[] {before(starts[i], starts[j]), before(starts[j], starts[i])}, Rule.TRUE);
            }
        }
        assertThat(root().low(2 * starts[5])).isEqualTo(15);
    }

    private int before(int first, int second) {
        return d.flat.truthOf(
                truth -> d.logic.compare(Sum.of(first).plusConstant(3).minus(second), Relation.LE, truth));
    }

    @Test
    void theLargeTasksOfAResourceAreAMachine() {
        int[] starts = Rule.join(d.variables(4, 0, 10), d.variables(2, 0, 99));
        d.packing.cumulative(starts, all(6, 3), Rule.join(all(5, 6), Rule.TRUE), d.flat.constant(11));
        Store root = root();
        assertThat(List.of(root.low(2 * starts[4]), root.low(2 * starts[5]))).containsExactly(12, 0);
    }

    @Test
    void aTaskLeavesAWindowWhoseEnergyIsTaken() {
        int late = d.variable(0, 99);
        d.packing.cumulative(Rule.join(d.variables(10, 0, 8), late), all(11, 2), all(11, 2), d.flat.constant(4));
        assertThat(root().low(2 * late)).isEqualTo(10);
    }

    @Test
    void machinesThatTasksChooseBetweenMustDoAllTheirWork() {
        int late = d.variable(0, 99);
        int[] starts = Rule.join(d.variables(10, 0, 8), late);
        int[][] on = {d.variables(11, 0, 1), d.variables(11, 0, 1)};
        IntStream.range(0, 11).forEach(i -> d.logic.any(new int[] {on[0][i], on[1][i]}, Rule.TRUE));
        Arrays.stream(on).forEach(present -> d.packing.cumulative(starts, all(11, 2), present, Rule.TRUE));
        assertThat(root().low(2 * late)).isEqualTo(10);
    }

    @Test
    void aLengthStaysWithinThoseOfTheOptionsThatAreLeft() {
        int[] options = d.variables(4, 0, 1);
        int length = d.total(new int[] {3, 5, 8, 9}, options);
        d.linear(new int[] {1, 1, 1, 1}, options, Relation.EQ, 1, Rule.TRUE);
        d.packing.cumulative(d.variables(4, 0, 9), all(4, 3), options, Rule.TRUE);
        Propagation propagation = new Propagation(network(), false);
        propagation.store.setFalse(2 * options[0]);
        propagation.store.setFalse(2 * options[3]);
        propagation.runUntil(Long.MAX_VALUE);
        assertThat(List.of(propagation.store.low(2 * length), propagation.store.high(2 * length)))
                .containsExactly(5, 8);
    }
}
