package org.antcp.colony.trail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.antcp.colony.Shapes;
import org.antcp.engine.walk.Assignment;
import org.junit.jupiter.api.Test;

class PheromoneMatrixTest {
    @Property(tries = 20, seed = "1")
    void lazyEvaporationAndSnapshotsEqualTheFormulaAppliedToEveryCell(@ForAll long seed, @ForAll boolean wide) {
        Random random = new Random(seed);
        int spacing = wide ? 100_000 : 1;
        PheromoneMatrix matrix = new PheromoneMatrix(Shapes.of(3, -spacing, 8 * spacing), new TrailBounds(0.01, 10));
        Trails[] snapshots = {matrix.newSnapshot(), matrix.newSnapshot()};
        double[][] tau = new double[3][10];
        Arrays.stream(tau).forEach(row -> Arrays.fill(row, 10));
        double alpha = 1;
        for (int cycle = 0; cycle < 150; cycle++) {
            double rho = new double[] {0, 0.02, 0.3, 0.3, 0.6, 1}[random.nextInt(cycle % 50 == 49 ? 6 : 5)];
            double amount = 1.0 / (1 + random.nextInt(3));
            alpha = random.nextInt(20) == 0 ? random.nextInt(31) / 10.0 : alpha;
            int[][] picks = Stream.generate(() -> random.ints(3, 0, 11).toArray())
                    .limit(random.nextInt(4))
                    .toArray(int[][]::new);
            List<Assignment> ants = Arrays.stream(picks)
                    .map(pick -> Assignment.partial(Arrays.stream(pick)
                            .map(v -> v == 10 ? Assignment.UNASSIGNED : (v - 1) * spacing)
                            .toArray()))
                    .toList();

            matrix.update(rho, ants, amount);
            Trails snapshot = snapshots[cycle % 2];
            matrix.publish(snapshot, alpha);

            for (int x = 0; x < 3; x++) {
                for (int v = 0; v < 10; v++) {
                    double sum = (1 - rho) * tau[x][v];
                    for (int[] pick : picks) {
                        sum += pick[x] == v ? amount : 0;
                    }
                    tau[x][v] = Math.min(10, Math.max(0.01, sum));
                    double weight = snapshot.weight(x, (v - 1) * spacing) / snapshot.weight(0, -spacing);
                    assertThat(new double[] {
                                matrix.trail(x, (v - 1) * spacing) / tau[x][v],
                                weight / Math.pow(tau[x][v] / tau[0][0], alpha)
                            })
                            .containsExactly(new double[] {1, 1}, within(1e-9));
                }
            }
        }
    }

    @Test
    void markedValuesAreDrawnByWhatTheyWeighAboveTheFloor() {
        PheromoneMatrix matrix = new PheromoneMatrix(Shapes.of(1, 0, 1_000_000), new TrailBounds(0.01, 10));
        Trails snapshot = matrix.newSnapshot();
        matrix.update(1, Stream.of(5, 5, 5, 900).map(Assignment::partial).toList(), 1);
        matrix.publish(snapshot, 1);

        assertThat(IntStream.range(0, 100).map(i -> snapshot.drawMarked(0, (i + 0.5) / 100)))
                .containsOnly(5, 900)
                .filteredOn(value -> value == 5)
                .hasSize(75);

        matrix.publish(snapshot, 0);
        assertThat(snapshot.drawMarked(0, 0.5)).isEqualTo(Assignment.UNASSIGNED);
    }

    @Test
    void aWideDomainForgetsTheValuesThatHaveEvaporated() {
        PheromoneMatrix matrix = new PheromoneMatrix(Shapes.of(1, 0, 1_000_000), new TrailBounds(0.01, 10));
        Trails snapshot = matrix.newSnapshot();
        for (int value = 0; value < 20_000; value++) {
            matrix.update(0.1, List.of(Assignment.partial(value)), 1);
            matrix.publish(snapshot, 1);
        }

        assertThat(snapshot.marked(0)).isBetween(1, 200);
    }
}
