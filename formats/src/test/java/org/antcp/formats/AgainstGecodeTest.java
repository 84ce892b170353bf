package org.antcp.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every builtin and global has the solutions that Gecode gives it. Needs MiniZinc, which brings Gecode. */
class AgainstGecodeTest {
    private static final Path SOLVER = Texts.ROOT.resolve("formats/minizinc/antcp.msc");

    @TempDir
    Path folder;

    @BeforeAll
    static void needsMiniZinc() {
        boolean installed = Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(place -> Files.isExecutable(Path.of(place, "fzn-gecode")));
        assumeTrue(installed || "true".equals(System.getenv("CI")), "MiniZinc with Gecode is not installed");
    }

    static Stream<String> builtins() {
        Stream<String> reifiable = Stream.of(
                ("int_eq($i,$i) int_ne($i,$i) int_le($i,$i) int_lt($i,$i) int_lin_eq($C,$I,$c) int_lin_ne($C,$I,$c)"
                                + " int_lin_le($C,$I,$c) bool_eq($b,$b) bool_le($b,$b) bool_lt($b,$b) bool_clause($B,$B) set_in($i,$d)"
                                + " set_in($i,$s) set_subset($s,$s) set_superset($s,$s) set_eq($s,$s) set_ne($s,$s)")
                        .split(" ", -1));
        Stream<String> plain = Stream.of(
                ("int_abs($i,$i) int_plus($i,$i,$i) int_times($i,$i,$i) int_div($i,$i,$i) int_mod($i,$i,$i) int_max($i,$i,$i)"
                                + " int_min($i,$i,$i) array_int_maximum($i,$I) array_int_minimum($i,$I) array_int_element($x,$C,$i)"
                                + " array_var_int_element($x,$I,$i) array_bool_element($x,[true,false,true],$b)"
                                + " array_var_bool_element($x,$B,$b) array_set_element($x,$D,$s) array_var_set_element($x,$S,$s)"
                                + " bool2int($b,$i) bool_not($b,$b) bool_and($b,$b,$b) bool_or($b,$b,$b) bool_xor($b,$b,$b)"
                                + " array_bool_and($B,$b) array_bool_or($B,$b) array_bool_xor($B) bool_lin_eq($C,$B,$i)"
                                + " bool_lin_le($C,$B,$c) set_card($s,$p) set_union($s,$s,$s) set_intersect($s,$s,$s)"
                                + " set_diff($s,$s,$s) set_symdiff($s,$s,$s)")
                        .split(" ", -1));
        return Stream.concat(
                reifiable.flatMap(
                        call -> Stream.of(call, call.replace("(", "_reif(").replace(")", ",$b)"))),
                plain);
    }

    @ParameterizedTest
    @MethodSource("builtins")
    void aBuiltinHasGecodesSolutions(String pattern) throws Exception {
        for (int seed = 0; seed < 2 * RandomCall.SCALE; seed++) {
            String text = new RandomCall(pattern, seed).flatZinc();
            ModelFile ours = Texts.read(folder, text);

            assertThat(solutions(ours))
                    .as(text)
                    .containsExactlyInAnyOrderElementsOf(parse(run("fzn-gecode", "-a", "model")));
        }
    }

    /** Each row is a call; the predicate that must reach us whole; and what Gecode is given, if not the same call. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            all_different($I++[$i]); fzn_all_different_int
            alldifferent_except_0($P++[$p]); antcp_all_different_except
            alldifferent_except($I++[$i],$d); antcp_all_different_except
            among($p,$I,$d); fzn_among
            count($I,$i,$p); fzn_count_eq
            count_geq($I,$i,$p) /\\ count_neq($I,$c,$p); fzn_count_eq
            count_gt($I,$i,$p) /\\ count_leq($I,$c,$p); fzn_count_eq
            count_lt($I,$i,$i); fzn_count_eq
            count_lt($I,$c,$i) \\/ count_leq($I,$c,$p) \\/ count_gt($I,$c,$p); int_
            nvalue($p,$I); fzn_nvalue
            global_cardinality($P,[0,2],[$p,$p]); fzn_global_cardinality
            global_cardinality_closed($P,[0,1,2],[0,0,$k],[$k,2,3]); fzn_global_cardinality
            global_cardinality([$p,$p,$p],[2,0,2],[$p,$p,$p]); fzn_global_cardinality
            global_cardinality([$p,$p,$p],[2,2],[2,0],[3,5000000000]); fzn_count_eq
            table([$i,$p],[|$c,$k|$c,$k|$c,$k|$c,$k|$c,$k|$c,$k|]); antcp_table_int
            table([$b,$b,$b],[|true,false,true|false,false,true|true,true,false|]); antcp_table_bool
            regular($P,3,3,[|$k,$k,1|$k,2,$k|3,$k,$k|],2,{1,3}); antcp_regular
            cumulative([$p,$p,$p],[$p,2,$k],[$p,1,2],$p+2); fzn_cumulative
            disjunctive([$i,$i,$i],[$p,0,$k]); fzn_disjunctive
            disjunctive_strict([$i,$i,$i],[$p,$k,$k]); fzn_disjunctive_strict
            diffn([$p,$p,$p],[$p,$p,$p],[1,2,$k],[2,1,$k]); fzn_diffn
            diffn_nonstrict([$p,$p],[$p,$p],[$p,2],[2,$p]); fzn_diffn_nonstrict
            circuit(array1d(0..$n,$X++[$x])); antcp_circuit
            subcircuit($X); antcp_subcircuit
            inverse(array1d(0..$n-1,$X),$X); antcp_inverse
            lex_less($I++[$i],$I) /\\ lex_lesseq([$b,$b],[$b,$b,true]); fzn_lex_less
            lex_lesseq($I,$I) /\\ lex_less([$b,$b],[$b,$b]); fzn_lex_less
            bin_packing(4,$X,$K); antcp_bin_packing_load
            bin_packing_capa([3,4,$k],[$x,$x,$x],[$k,$k,1]); antcp_bin_packing_load
            bin_packing_load(array1d(0..2,[$p,$p,$p]),[$x,$x],[$k,1]); antcp_bin_packing_load
            [|$i,$i|$c,$i|][$p,$p] = $i; array_var_int_element
            sliding_sum(2,4,2,[$p,$p,$p,$p]); int_lin_le
            bool_xor($b,$b); bool_
            """)
    void aGlobalIsKeptWholeAndHasGecodesSolutions(String pattern, String predicate) throws Exception {
        boolean whole = false;
        for (int seed = 0; (seed < 8 && !whole) || seed < RandomCall.SCALE; seed++) {
            String text = new RandomCall(pattern, seed).miniZinc();
            Files.writeString(folder.resolve("model.mzn"), text);
            // With the standard library, as the one of Gecode 6.2 is older than MiniZinc 2.6.
            Process theirs = start("theirs", "minizinc", "--solver", "gecode", "-G", "std", "-a", "model.mzn");
            run("minizinc", "-c", "--solver", SOLVER.toString(), "--no-output-ozn", "model.mzn");
            Set<Map<String, String>> expected = parse(finish("theirs", theirs));
            List<Map<String, String>> found = solutions(ModelFile.read(folder.resolve("model.fzn")));

            // MiniZinc leaves out of the FlatZinc the variables that it has fixed.
            expected.forEach(solution -> solution.keySet()
                    .retainAll(found.isEmpty() ? Set.of() : found.get(0).keySet()));
            assertThat(found).as(text).containsExactlyInAnyOrderElementsOf(expected);
            whole |= !found.isEmpty()
                    && Files.readString(folder.resolve("model.fzn")).contains("constraint " + predicate);
        }
        assertThat(whole).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            var 0..3: n; array[1..3] of var 0..3: x; constraint among(n, x, 1..infinity)                       | 64
            array[1..3] of var 1..3: x; array[1..2] of var 0..3: c; constraint global_cardinality(x, [2, 2], c) | 20
            array[1..3] of var 0..3: x; constraint global_cardinality(x, [1, 2], [1, 0], [infinity, 1])         | 34
            array[1..3] of var 0..3: x; constraint sliding_sum(1, infinity, 2, x)                               | 57
            array[1..3] of var 0..3: x; constraint bin_packing_capa([infinity, 3, 5000000000], x, [1, 2, 3])    | 22
            """)
    void aModelWithInfinitiesOrRepeatsHasItsSolutions(String model, int count) throws Exception {
        Files.writeString(folder.resolve("model.mzn"), "include \"globals.mzn\"; " + model + ";");
        run("minizinc", "-c", "--solver", SOLVER.toString(), "--no-output-ozn", "model.mzn");

        assertThat(Texts.solutions(ModelFile.read(folder.resolve("model.fzn")))).hasSize(count);
    }

    /** FlatZinc shows an optional variable only in parts, so the solutions are compared by one number for each. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "alternative(s[1], d[1], [s[2], s[3]], [d[2], 2])",
                "alternative(deopt(s[1]), d[1], [s[2], s[3]], [1, 2]) /\\ disjunctive([s[2], s[3]], [d[2], 1])",
                "span(s[1], d[1], [s[2], s[3]], [d[2], 1])",
                "disjunctive(s, [d[1], d[2], 2])",
                "disjunctive_strict(s, [d[1], d[2], 0])",
                "disjunctive(s, [1, 2, d[1] + 1])",
                "cumulative(s, [2, d[1], 1], [1, 2, d[2]], 2)"
            })
    void optionalTasksHaveTheSolutionsOfTheStandardLibrary(String call) throws Exception {
        Files.writeString(folder.resolve("model.mzn"), """
                include "globals.mzn";
                array[1..3] of var opt -1..1: s; array[1..2] of var 0..2: d; var 0..999: code :: add_to_output;
                constraint code = 192 * d[1] + 64 * d[2] + sum(i in 1..3)(pow(4, i - 1) * occurs(s[i]) * (deopt(s[i]) + 2));
                constraint %s;
                """.formatted(call));
        Process theirs = start("theirs", "minizinc", "--solver", "gecode", "-G", "std", "-a", "model.mzn");
        run("minizinc", "-c", "--solver", SOLVER.toString(), "--no-output-ozn", "model.mzn");
        assertThat(solutions(ModelFile.read(folder.resolve("model.fzn"))))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(parse(finish("theirs", theirs)));
    }

    @Test
    void optionalTasksTakeAFewConstraintsEach() throws Exception {
        Files.writeString(folder.resolve("model.mzn"), """
                include "globals.mzn";
                array[1..100] of var opt 0..999: s; array[1..100] of var 0..9: d; array[1..4] of var 0..999: t;
                constraint disjunctive(s, d) /\\ disjunctive_strict(s, d) /\\ cumulative(s, d, d, 20);
                constraint alternative(t[1], t[2], s[1..50], d[1..50]) /\\ span(t[3], t[4], s, d);
                """);
        run("minizinc", "-c", "--solver", SOLVER.toString(), "--no-output-ozn", "model.mzn");
        assertThat(Files.readAllLines(folder.resolve("model.fzn")))
                .filteredOn(line -> line.startsWith("constraint"))
                .hasSizeBetween(100, 1_500);
    }

    /** A file of ours that MiniZinc's globals do not include would be passed over in silence. */
    @Test
    void miniZincIncludesEveryFileOfOurLibrary() throws Exception {
        Files.writeString(folder.resolve("model.mzn"), "include \"globals.mzn\"; include \"antcp.mzn\";");
        String log = run("minizinc", "-c", "-v", "--solver", SOLVER.toString(), "--no-output-ozn", "model.mzn");

        try (Stream<Path> files = Files.list(SOLVER.resolveSibling("lib"))) {
            assertThat(files.map(file -> "lib/" + file.getFileName()))
                    .isNotEmpty()
                    .allMatch(log::contains);
        }
    }

    /** Gecode's own order of sets is not MiniZinc's, so it is given MiniZinc's reduction of sets to Booleans. */
    @ParameterizedTest
    @ValueSource(strings = {"set_le(x, y)", "set_lt(x, y)", "set_le_reif(x, y, b)", "set_lt_reif(x, y, b)"})
    void setsAreOrderedAsTheirSortedLists(String call) throws Exception {
        String text =
                "var set of 1..3: x :: output_var; var set of {0, 2, 3}: y :: output_var; var bool: b :: output_var;\n"
                        + "constraint " + call + "; solve satisfy;";
        Files.writeString(
                folder.resolve("model.mzn"), "include \"nosets.mzn\";\n" + text.replace(" :: output_var", ""));

        assertThat(solutions(Texts.read(folder, text)))
                .containsExactlyInAnyOrderElementsOf(
                        parse(run("minizinc", "--solver", "gecode", "-G", "std", "-a", "model.mzn")));
    }

    /** Gecode 6.2 has no power of its own, so it is given every case that MiniZinc works out. */
    @Test
    void aPowerHasGecodesSolutions() throws Exception {
        String variables = "var -3..3: x :: output_var; var -2..3: y :: output_var; var -9..30: z :: output_var;\n";
        Files.writeString(
                folder.resolve("model.mzn"),
                variables.replace(" :: output_var", "")
                        + "constraint exists(a in -3..3, b in -2..3 where a != 0 \\/ b >= 0)"
                        + "(x = a /\\ y = b /\\ z = if b < 0 then 1 div pow(a, -b) else pow(a, b) endif);");
        Set<Map<String, String>> expected = parse(run("minizinc", "--solver", "gecode", "-a", "model.mzn"));

        assertThat(solutions(Texts.read(folder, variables + "constraint int_pow(x, y, z); solve satisfy;")))
                .containsExactlyInAnyOrderElementsOf(expected);
        for (int y = -2; y <= 3; y++) {
            String exponent = String.valueOf(y);
            String fixed = "constraint int_eq(y, " + y + "); constraint int_pow_fixed(x, " + y + ", z); solve satisfy;";
            assertThat(solutions(Texts.read(folder, variables + fixed)))
                    .containsExactlyInAnyOrderElementsOf(expected.stream()
                            .filter(one -> one.get("y").equals(exponent))
                            .toList());
        }
    }

    private static List<Map<String, String>> solutions(ModelFile file) {
        return Texts.solutions(file).stream()
                .map(answer -> assignments(answer.text()))
                .toList();
    }

    private static Set<Map<String, String>> parse(String output) {
        assertThat(output).containsAnyOf("==========", "UNSATISFIABLE");
        List<String> parts = List.of(output.split("----------", -1));
        return parts.subList(0, parts.size() - 1).stream()
                .map(AgainstGecodeTest::assignments)
                .collect(Collectors.toSet());
    }

    private static Map<String, String> assignments(String text) {
        return Pattern.compile("(\\w+) = (.*);")
                .matcher(text)
                .results()
                .collect(Collectors.toMap(
                        found -> found.group(1), found -> listed(found.group(2).replace(" ", ""))));
    }

    private static String listed(String value) {
        String[] ends = value.split("\\.\\.", -1);
        return ends.length == 1
                ? value
                : IntStream.rangeClosed(Integer.parseInt(ends[0]), Integer.parseInt(ends[1]))
                        .mapToObj(String::valueOf)
                        .collect(Collectors.joining(",", "{", "}"));
    }

    private String run(String... command) throws Exception {
        return finish("output", start("output", command));
    }

    private Process start(String output, String... command) throws IOException {
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(output).toFile())
                .start();
    }

    private String finish(String output, Process process) throws Exception {
        int code = process.waitFor();
        String printed = Files.readString(folder.resolve(output));
        assertThat(code).as(printed).isZero();
        return printed;
    }
}
