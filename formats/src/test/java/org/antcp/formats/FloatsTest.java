package org.antcp.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.antcp.engine.SoftCost;
import org.antcp.parallel.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Floats that follow from integers, against exact decimal arithmetic. */
class FloatsTest {
    private static final String TWO = """
            var -2..3: x :: output_var; var 0..4: y :: output_var; var float: a; var float: b;
            constraint int2float(x, a); constraint int2float(y, b);
            """;

    @TempDir
    Path folder;

    private static BigDecimal draw(Random random) {
        return BigDecimal.valueOf(random.nextInt(-30, 31), random.nextInt(1, 3));
    }

    private static BigDecimal sum(BigDecimal[] weights, int first, int x, int y) {
        return weights[first].multiply(BigDecimal.valueOf(x)).add(weights[first + 1].multiply(BigDecimal.valueOf(y)));
    }

    @Test
    void decimalWeightsAreExactWhateverTheOrderOfTheConstraints() throws IOException {
        for (int seed = 0; seed < 160; seed++) {
            Random random = new Random(seed);
            BigDecimal[] w = IntStream.range(0, 5).mapToObj(i -> draw(random)).toArray(BigDecimal[]::new);
            // Half of the bounds can be met exactly, which is where floating point goes wrong.
            BigDecimal bound = random.nextBoolean() ? sum(w, 0, random.nextInt(3), random.nextInt(3)) : draw(random);
            String relation = List.of("le", "lt", "eq", "ne").get(seed % 4);
            boolean held = seed % 3 > 0;
            List<String> constraints = new ArrayList<>(List.of(
                    "float_lin_%s_reif([%s, %s], [a, b], %s, held)".formatted(relation, w[0], w[1], bound),
                    "bool_eq(held, %s)".formatted(held),
                    "float_lin_eq([%s, %s, -1.0], [a, b, part], 0.0)".formatted(w[2], w[3]),
                    "float_plus(part, %s, total)".formatted(w[4]),
                    "int2float(x, a)",
                    "int2float(y, b)"));
            Collections.shuffle(constraints, random);
            ModelFile file = Texts.read(
                    folder,
                    "var -2..3: x :: output_var; var 0..4: y :: output_var; var bool: held; var float: a; var float: b;"
                            + " var -4.5..99.0: part; var float: total :: output_var; constraint "
                            + String.join("; constraint ", constraints) + "; solve minimize total;");
            List<BigDecimal> totals = new ArrayList<>();
            for (int x = -2; x <= 3; x++) {
                for (int y = 0; y <= 4; y++) {
                    int sign = sum(w, 0, x, y).compareTo(bound);
                    if (List.of(sign <= 0, sign < 0, sign == 0, sign != 0).get(seed % 4) == held
                            && sum(w, 2, x, y).doubleValue() >= -4.5) {
                        totals.add(sum(w, 2, x, y).add(w[4]));
                    }
                }
            }

            assertThat(Texts.solutions(file).stream()
                            .map(one -> (BigDecimal) one.values().get("total")))
                    .as("seed " + seed)
                    .usingElementComparator(Comparator.naturalOrder())
                    .containsExactlyInAnyOrderElementsOf(totals);
            ModelAnswer best = Texts.solve(file);
            assertThat(best.status()).isEqualTo(totals.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
            if (!totals.isEmpty()) {
                assertThat(BigDecimal.valueOf(best.objective().orElseThrow()))
                        .isEqualByComparingTo(
                                Collections.min(totals).multiply(BigDecimal.valueOf(file.objectiveScale())));
                assertThat(file.check(best.values(), best.objective())).isEmpty();
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            float_lin_eq([0.30000000000000004, -1.0], [b, f], 0.0)         | 1.2
            float_lin_eq([0.3333333333333333, -1.0], [a, f], 0.0)          | 1.0
            float_lin_eq([1.0, -3.0], [b, f], 0.0)                         | 1.333333333333333
            float_lin_eq([0.09999999999999432, -1.0], [b, f], 0.0)         | 0.4
            float_lin_eq([123456789.01, 0.01, -1.0], [a, b, f], 0.0)       | 370370367.07
            array_float_element(y, [1.5, 2.25, -7.0], f)                   | 2.25
            array_var_float_element(y, [a, 2.5], f)                        | 3.0
            float_min(a, 2.5, f)                                           | 2.5
            array_float_maximum(f, [a, b, 0.5])                            | 4.0
            float_abs(a, f)                                                | 3.0
            float_times(0.25, a, f)                                        | 0.75
            float_times(a, b, f)                                           | 12.0
            """)
    void theHighestValueOfAFloatIsShownAsADecimal(String definition, String highest) throws IOException {
        ModelAnswer answer = Texts.solve(Texts.read(
                folder, "var float: f :: output_var;" + TWO + "constraint " + definition + "; solve maximize f;"));

        assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
        assertThat(answer.text()).startsWith("f = " + highest + ";");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            var 0.0..9.0: f; constraint float_le(a, f);                               | 'f' does not
            var float: f; constraint float_sqrt(b, f);                                | 'float_sqrt' may give any number
            constraint float_lin_le([1.4142135623730951, 1.0], [a, b], 3.0);          | too many digits
            constraint float_le(a, 1e999999999);                                      | no float of 64 bits
            constraint float_le(x, 1.0);                                              | must be of type float
            """)
    void whatCannotBeScaledIsRefusedAtItsLine(String items, String message) {
        assertThatThrownBy(() -> Texts.read(folder, TWO + items + "\nsolve satisfy;"))
                .isInstanceOf(ModelFileException.class)
                .hasMessageContainingAll("model:3: ", message);
    }

    @Test
    void jsonHasFloatsAndNamedCostsToo() throws IOException {
        ModelAnswer answer = Texts.solve(Texts.read(folder, """
                {"variables": {"x": {"type": "int", "domain": [[0, 9]]}, "f": {"type": "float", "domain": [[0.0, 9.0]]}},
                 "arrays": {"w": {"a": [0.5]}}, "output": ["f"], "solve": {"method": "maximize", "objective": "f"},
                 "constraints": [{"id": "int2float", "args": ["x", "f"]}, {"id": "float_lin_le", "args": ["w", ["f"], 1.75]},
                   {"id": "antcp_soft", "args": [[2], ["x"]], "ann": [{"id": "antcp_names", "args": [[{"string": "a \\"b\\"); c"}]]}]}]}
                """));

        assertThat(answer.text()).isEqualTo("f = 3.0;\n");
        assertThat(answer.costs()).containsExactly(new SoftCost("a \"b\"); c", 3, 6));
    }
}
