package org.antcp.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antcp.parallel.AntSolver;
import org.antcp.parallel.Conflict;
import org.antcp.parallel.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConflictsTest {
    private static final AntSolver SOLVER =
            AntSolver.builder().threads(1).timeLimit(Duration.ofSeconds(60)).build();

    @TempDir
    Path folder;

    private record Drawn(String xcsp, String flatZinc, Predicate<int[]> holds) {}

    /** Several kinds narrow a domain as they are read, or share a part with another. */
    private static Drawn draw(Random random) {
        int[] at = random.ints(0, 4).distinct().limit(3).toArray();
        int a = at[0];
        int b = at[1];
        int c = at[2];
        int k = random.nextInt(4);
        Object[] parts = {"x" + a, "x" + b, "x" + c, k};
        Drawn drawn =
                switch (random.nextInt(7)) {
                    case 0 -> new Drawn("<intension> ne(%1$s,%4$d) </intension>", "int_ne(%1$s,%4$d)", x -> x[a] != k);
                    case 1 ->
                        new Drawn("<intension> eq(%1$s,%2$s) </intension>", "int_eq(%1$s,%2$s)", x -> x[a] == x[b]);
                    case 2 ->
                        new Drawn("<intension> lt(%1$s,%2$s) </intension>", "int_lt(%1$s,%2$s)", x -> x[a] < x[b]);
                    case 3 ->
                        new Drawn(
                                "<intension> eq(mul(%1$s,%2$s),%3$s) </intension>",
                                "int_times(%1$s,%2$s,%3$s)", x -> x[a] * x[b] == x[c]);
                    case 4 ->
                        new Drawn(
                                "<allDifferent> %1$s %2$s %3$s </allDifferent>",
                                "fzn_all_different_int([%1$s,%2$s,%3$s])",
                                x -> x[a] != x[b] && x[b] != x[c] && x[a] != x[c]);
                    case 5 ->
                        new Drawn(
                                "<element> <list startIndex=\"1\"> %2$s %3$s </list> <index> %1$s </index> <value> %4$d </value> </element>",
                                "array_var_int_element(%1$s,[%2$s,%3$s],%4$d)",
                                x -> x[a] == 1 ? x[b] == k : x[a] == 2 && x[c] == k);
                    default ->
                        new Drawn(
                                "<instantiation> <list> %1$s </list> <values> %4$d </values> </instantiation>",
                                "int_eq(%1$s,%4$d)", x -> x[a] == k);
                };
        return new Drawn(
                drawn.xcsp().formatted(parts), "constraint " + drawn.flatZinc().formatted(parts) + ";", drawn.holds());
    }

    private static boolean hasSolution(List<Drawn> all, Predicate<Integer> chosen) {
        return IntStream.range(0, 1 << 8)
                .mapToObj(code ->
                        IntStream.range(0, 4).map(i -> (code >> (2 * i)) % 4).toArray())
                .anyMatch(x -> IntStream.range(0, all.size())
                        .allMatch(i -> !chosen.test(i) || all.get(i).holds().test(x)));
    }

    private Conflict explain(String text) throws IOException {
        return SOLVER.explain(
                ModelFile.read(Files.writeString(folder.resolve("model"), text)).problem());
    }

    private static String variables(String form) {
        return IntStream.range(0, 4).mapToObj(i -> form.replace("#", "" + i)).collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theLinesOfAConflictHaveNoSolutionAndHaveOneWithoutAnyOfThem(boolean xcsp) throws IOException {
        int conflicts = 0;
        for (int seed = 0; seed < 60 * Integer.getInteger("antcp.cases", 1); seed++) {
            Random random = new Random(seed);
            List<Drawn> all = new ArrayList<>();
            IntStream.range(0, random.nextInt(3, seed % 8 == 0 ? 30 : 9)).forEach(i -> all.add(draw(random)));
            String lines = all.stream()
                    .map(xcsp ? Drawn::xcsp : Drawn::flatZinc)
                    .collect(Collectors.joining("\n", "\n", "\n"));
            Conflict conflict = explain(
                    xcsp
                            ? "<instance format=\"XCSP3\" type=\"CSP\"> <variables>"
                                    + variables("<var id=\"x#\"> 0..3 </var>") + "</variables> <constraints>" + lines
                                    + "</constraints> </instance>"
                            : variables("var 0..3: x# :: output_var;") + lines + "solve maximize x0;");
            List<Integer> members = conflict.constraints().stream()
                    .map(member -> member.line().orElseThrow() - 2)
                    .toList();
            boolean solvable = hasSolution(all, i -> true);
            assertThat(conflict.status()).as("seed %d", seed).isEqualTo(solvable ? Status.FEASIBLE : Status.INFEASIBLE);
            assertThat(conflict.isMinimal()).as("seed %d", seed).isEqualTo(!solvable);
            assertThat(hasSolution(all, members::contains)).as("seed %d", seed).isEqualTo(solvable);
            for (int left : members) {
                assertThat(hasSolution(all, i -> i != left && members.contains(i)))
                        .as("seed %d", seed)
                        .isTrue();
            }
            conflicts += solvable ? 0 : 1;
        }
        assertThat(conflicts).isGreaterThan(20);
    }

    @Test
    void eachLineOfAGroupAndEachWindowOfASlideIsOneConstraint() throws IOException {
        assertThat(explain("""
                        <instance format="XCSP3" type="CSP">
                        <variables> <array id="x" size="[5]"> 0..9 </array> </variables>
                        <constraints> <block>
                          <slide> <list> x[] </list> <intension> lt(%0,%1) </intension> </slide>
                          <group> <intension> le(add(%0,%2),%1) </intension>
                            <args> x[0] x[4] 2 </args>
                            <args> x[3] x[1] 0 </args>
                          </group>
                        </block> </constraints> </instance>""").constraints())
                .map(Conflict.Member::toString)
                .containsExactly(
                        "line 4: <intension> lt(%0,%1) </intension> with x[1] x[2]",
                        "line 4: <intension> lt(%0,%1) </intension> with x[2] x[3]",
                        "line 7: <intension> le(add(%0,%2),%1) </intension> with x[3] x[1] 0");
    }

    @Test
    void jsonFlatZincGivesItsOwnLines() throws IOException {
        assertThat(explain("""
                        {"variables": {"x": {"type": "int", "domain": [[1, 3]]}},
                         "constraints": [{"id": "int_le", "args": ["x", 2]},
                           {"id": "int_ne", "args": ["x", 1]},
                           {"id": "int_lt", "args": [2, "x"]}],
                         "solve": {"method": "satisfy"}}""").constraints())
                .map(Conflict.Member::toString)
                .containsExactly("line 2: int_le(x,2)", "line 4: int_lt(2,x)");
    }

    /** Without its bounds, the rest has a solution that no search could reach. */
    @Test
    void aBoundThatTheProofNeedsStaysInTheConflict() throws IOException {
        Conflict conflict = explain("""
                var int: x; var int: y;
                constraint int_le(x, 5);
                constraint int_le(500000, y);
                constraint int_lin_le([-1, 3000], [x, y], 0);
                solve satisfy;""");
        assertThat(conflict.constraints())
                .map(member -> member.line().orElseThrow())
                .containsExactly(2, 3, 4);
    }
}
