package org.antcp.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import org.antcp.engine.ModelException;
import org.antcp.parallel.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A file that is solved again from an earlier answer. */
class StartTest {
    @TempDir
    Path folder;

    /** Rows of two cells, whose weighted sum is to be high. */
    private ModelFile grid(int firstRow, int lastRow, int most) throws IOException {
        List<String> cells = IntStream.range(2 * firstRow, 2 * lastRow + 2)
                .mapToObj(i -> "c" + i)
                .toList();
        StringBuilder text = new StringBuilder("var 0..99: total :: output_var :: is_defined_var;");
        cells.forEach(cell -> text.append("var 0..2: " + cell + ";"));
        return Texts.read(
                folder,
                text
                        + """
                array [1..%d] of var int: x :: output_array([%d..%d, 1..2]) = %s;
                constraint int_lin_le(%s, x, %d);
                constraint int_lin_eq(%s, [total, %s], 0);
                solve maximize total;
                """.formatted(
                                        cells.size(),
                                        firstRow,
                                        lastRow,
                                        cells,
                                        Collections.nCopies(cells.size(), 1),
                                        most,
                                        IntStream.rangeClosed(0, cells.size())
                                                .map(i -> i == 0 ? -1 : i)
                                                .boxed()
                                                .toList(),
                                        String.join(",", cells)));
    }

    @Test
    void theLimitHoldsForTheCellsThatAreStillThere() throws IOException {
        Map<String, Object> indices = Map.of("x", List.of(List.of(1, 3), List.of(1, 2)));
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            List<Integer> before = random.ints(6, 0, 4).boxed().toList();
            int most = random.nextInt(4);
            int room = random.nextInt(2, 8);
            // Row 1 is gone, and row 4 is new.
            OptionalLong best = IntStream.range(0, 729)
                    .mapToObj(code -> IntStream.iterate(code, rest -> rest / 3)
                            .limit(6)
                            .map(rest -> rest % 3)
                            .toArray())
                    .filter(x -> IntStream.of(x).sum() <= room
                            && IntStream.range(0, 4)
                                            .filter(i -> x[i] != before.get(i + 2))
                                            .count()
                                    <= most)
                    .mapToLong(
                            x -> IntStream.range(0, 6).map(i -> (i + 1) * x[i]).sum())
                    .max();

            ModelAnswer answer = Texts.solve(grid(2, 4, room)
                    .withStart(Map.of("x", before, "total", 1, "gone", 2), indices)
                    .withMaxChanged(most));

            assertThat(answer.objective()).as("seed " + seed).isEqualTo(best);
            assertThat(answer.status()).isEqualTo(best.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
            if (answer.values().get("x") instanceof List<?> x) {
                assertThat(answer.changed()).hasValue((int) IntStream.range(0, 4)
                        .filter(i -> (Long) x.get(i) != (long) before.get(i + 2))
                        .count());
            }
        }
    }

    @Test
    void setsFixedAndFreeVariablesCountOnceEach() throws IOException {
        ModelFile file = Texts.read(folder, """
                        var set of 1..3: s :: output_var; var 1..9: fixed :: output_var = 4; var 1..9: free :: output_var;
                        constraint set_card(s, 0); solve satisfy;
                        """).withStart(Map.of("s", List.of(1, 2), "fixed", 5, "free", 7), Map.of());

        assertThat(Texts.solve(file.withMaxChanged(1)).status()).isEqualTo(Status.INFEASIBLE);
        ModelAnswer answer = Texts.solve(file.withMaxChanged(2));
        assertThat(answer.values()).containsEntry("free", 7L);
        assertThat(answer.changed()).hasValue(2);
        assertThat(file.withMaxChanged(1).check(answer.values(), OptionalLong.empty()))
                .get()
                .asString()
                .contains("at most 1");
    }

    @Test
    void aStartThatNamesNoDecisionOrLeavesDoubtIsRefused() throws IOException {
        ModelFile file = grid(1, 2, 3);

        assertThatThrownBy(() -> file.withStart(Map.of("total", 5), Map.of()))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("no value for a decision variable");
        assertThatThrownBy(() -> file.withStart(Map.of("x", List.of(0, 0)), Map.of()))
                .hasMessageContaining("'x' has 2 values in the start and 4 in the model");
        assertThatThrownBy(() -> file.problem().withMaxChanged(1)).hasMessageContaining("ModelFile");
    }

    @Test
    void theOthersAreAllButTheOneThatIsKnown() throws IOException {
        ModelFile file = grid(1, 2, 3);
        ModelAnswer known = Texts.solve(file);
        List<ModelAnswer> all = new ArrayList<>(List.of(known));

        assertThat(file.enumerateOthers(known, 1, all::add, () -> false)).isTrue();
        assertThat(all.stream().map(ModelAnswer::values))
                .containsExactlyInAnyOrderElementsOf(
                        Texts.solutions(file).stream().map(ModelAnswer::values).toList());
    }
}
