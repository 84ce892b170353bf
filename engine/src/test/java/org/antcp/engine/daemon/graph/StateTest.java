package org.antcp.engine.daemon.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antcp.engine.flat.Draft;
import org.antcp.engine.flat.Goal;
import org.antcp.engine.flat.RandomRules;
import org.antcp.engine.network.Solved;
import org.antcp.engine.presolve.Merged;
import org.antcp.engine.presolve.Presolved;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Lookup;
import org.antcp.engine.rule.Relation;
import org.antcp.engine.rule.Rule;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** After any changes and undos, a state has the values that are computed afresh, and is unbroken exactly at a solution. */
@SuppressWarnings("EnumOrdinal")
class StateTest {
    static Stream<String> kinds() {
        return RandomRules.kinds();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void eachKindOfRuleAlone(String kind) {
        assertThat(RandomRules.alone(kind).stream()
                        .map(Solved::of)
                        .mapToInt(StateTest::walk)
                        .sum())
                .as("solutions met")
                .isPositive();
    }

    @Test
    void severalRulesOnTheSameVariables() {
        assertThat(RandomRules.together().stream()
                        .map(Solved::of)
                        .mapToInt(StateTest::walk)
                        .sum())
                .as("solutions met")
                .isGreaterThan(1_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"schedule", "machine", "cycles", "tour", "sum", "table", "elements"})
    void tightModels(String family) {
        assertThat(IntStream.range(0, 4)
                        .map(seed -> walk(Solved.tight(family, seed)))
                        .sum())
                .as("solutions met")
                .isPositive();
    }

    @Test
    void aWideCostIsItsDigits() {
        Draft d = new Draft();
        int[] x = d.variables(3, -2, 3);
        int total = d.flat.auxiliary(Domain.ALL);
        d.linear(new int[] {1_000_000_007, -999_999_937, 5, -1}, Rule.join(x, total), Relation.EQ, 0, Rule.TRUE);
        Merged merged = new Merged(d.finish(Goal.MAXIMISE, total));
        Graph graph = new Graph(new Presolved(merged, x, () -> {}), List.of(), false);
        State state = new State(graph);
        state.load(input -> 0);
        Random random = new Random(1);

        assertThat(graph.inputs).isEqualTo(x);
        for (int move = 0; move < 200; move++) {
            state.set(x[random.nextInt(3)], random.nextInt(-2, 4));
            state.run(Graph.Stage.MEASURES);
            state.keep();
            assertThat(state.brokenCount()).isZero();
            assertThat(-state.cost())
                    .isEqualTo(1_000_000_007L * state.get(x[0]) - 999_999_937L * state.get(x[1]) + 5 * state.get(x[2]));
        }
    }

    /** Returns the number of solutions that it has met. Every other move is towards one of brute force. */
    private static int walk(Solved solved) {
        Presolved model = solved.twin().presolved();
        Graph graph = new Graph(model, List.of(), false);
        State state = new State(graph);
        Random random = new Random(solved.truth().size());
        boolean recursive = model.structure().definitions().stream()
                .anyMatch(one -> one.rule() instanceof Lookup lookup
                        && Arrays.stream(lookup.entries())
                                .anyMatch(entry -> model.structure().definer(model.owner(entry)) != null));
        if (!state.load(input -> model.domain(input).min())) {
            assertThat(recursive).isTrue();
            return 0;
        }
        // It sweeps from a state that stays behind.
        State behind = new State(graph);
        behind.load(input -> model.domain(input).min());
        Optional<Sweep> sweep = Sweep.of(behind);
        int met = 0;
        for (int move = 0; move < 30; move++) {
            long[] before = state.values.clone();
            long[] aim = move % 2 == 0 || solved.truth().isEmpty()
                    ? null
                    : solved.truth().get(random.nextInt(solved.truth().size()));
            for (int input : graph.inputs) {
                Domain domain = model.domain(input);
                if (aim != null || random.nextInt(3) == 0) {
                    state.set(
                            input,
                            aim != null ? aim[input] : domain.ceiling(random.nextLong(domain.min(), domain.max() + 1)));
                }
            }
            Graph.Stage stage = aim != null ? Graph.Stage.MEASURES : Graph.Stage.values()[random.nextInt(4)];
            if (state.run(stage) && stage == Graph.Stage.MEASURES && (aim != null || random.nextBoolean())) {
                state.keep();
                assertThat(aim == null || recursive || state.brokenCount() == 0)
                        .as("a solution breaks nothing")
                        .isTrue();
            } else {
                state.undo();
                assertThat(state.values).isEqualTo(before);
            }
            assertFresh(graph, state);
            long[] inputs = Arrays.stream(graph.inputs).mapToLong(state::get).toArray();
            sweep.ifPresent(own ->
                    assertThat(own.cost(graph.inputs, inputs, inputs.length)).isEqualTo(state.cost()));
            if (state.brokenCount() == 0) {
                long[] all = state.values();
                long[] restored = model.restore(v -> (int) all[v]);
                assertThat(solved.truth()).contains(restored);
                assertThat(state.cost())
                        .isEqualTo(model.flat()
                                .goal()
                                .convert(restored[model.flat().objective()]));
                met++;
            }
        }
        return met;
    }

    private static void assertFresh(Graph graph, State state) {
        long[] tallied = new long[graph.size];
        for (Sketch.Tally tally : graph.wiring.tallies) {
            int target = tally.target(state.get(tally.variable()));
            tallied[Math.max(0, target)] += target == Graph.NONE ? 0 : tally.amount();
        }
        long[] all = state.values();
        for (Node node : graph.nodes) {
            assertThat(all[node.out])
                    .as("%s", node.kind)
                    .isEqualTo(node.kind == Node.Kind.TALLY ? tallied[node.out] : node.compute(all, new Scratch()));
        }
        int[] broken = IntStream.range(0, graph.size)
                .filter(slot -> graph.checked[slot] && state.violation(slot, state.get(slot)) > 0)
                .toArray();
        double penalty = Arrays.stream(broken)
                .mapToDouble(slot -> state.weights[slot] * (double) state.violation(slot, state.get(slot)))
                .sum();
        assertThat(IntStream.range(0, state.brokenCount())
                        .map(state::broken)
                        .sorted()
                        .toArray())
                .isEqualTo(broken);
        assertThat(state.penalty()).isCloseTo(penalty, Offset.offset(1e-4 * (1 + penalty)));
    }
}
