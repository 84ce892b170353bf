package org.antcp.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antcp.engine.flat.FlatModel;
import org.antcp.engine.rule.Regular;
import org.antcp.engine.rule.Table;
import org.antcp.engine.walk.StoppableFactory;
import org.antcp.formats.flatzinc.FlatZincReader;
import org.antcp.formats.search.Solutions;
import org.antcp.parallel.Status;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A short file that stands for a large model takes bounded work and memory, and can be stopped. */
class LargeModelsTest {
    @TempDir
    Path folder;

    private static String repeat(int times, IntFunction<String> text) {
        return IntStream.range(0, times).mapToObj(text).collect(Collectors.joining());
    }

    /** Ten numbers without common divisors, the first at least half the last. */
    @Test
    void formulasOnTheSameVariablesBecomeOneTable() throws IOException {
        String pairs = repeat(
                10, j -> repeat(j, i -> repeat(99, k -> "<args> x[" + i + "] x[" + j + "] " + (k + 2) + " </args>\n")));
        ModelFile file = Texts.read(
                folder,
                Texts.xcsp(
                        "<array id='x' size='[10]'> 2..100 </array>",
                        "<ordered><list> x[] </list><operator> lt </operator></ordered>"
                                + "<intension> ge(x[0],div(x[9],2)) </intension>"
                                + "<group><intension> or(ne(mod(%0,%2),0),ne(mod(%1,%2),0)) </intension>\n" + pairs
                                + "</group>",
                        "<minimize> x[9] </minimize>"));
        Model model = new Model();
        file.problem().factory().build(model);
        ModelAnswer answer = Texts.solve(file);

        assertThat(model.getNbCstrs()).isLessThan(100);
        assertThat(answer.status()).isEqualTo(Status.OPTIMAL);
        assertThat(answer.objective()).hasValue(47);
    }

    @Test
    void aFormulaThatWasJoinedWithOthersIsStillBlamedByItsLine() throws IOException {
        ModelFile file = Texts.read(
                folder,
                Texts.xcsp(
                        "<var id='x'> 0..30 </var><var id='y'> 0..30 </var>",
                        "<intension> gt(mul(x,y),5) </intension>\n<intension> ne(mod(x,y),1) </intension>",
                        ""));

        assertThat(file.check(Map.of("x", 7, "y", 3), OptionalLong.empty()))
                .contains("the constraint of line 7 is broken");
        assertThat(Texts.solutions(file)).hasSize((int) IntStream.range(0, 31 * 31)
                .filter(n -> (n / 31) * (n % 31) > 5 && (n / 31) % (n % 31) != 1)
                .count());
    }

    @Test
    void functionsAreListedOnlyWithinABudget() {
        FlatModel flat = FlatZincReader.read(repeat(
                        400,
                        i -> "var 0..1999: x%d; var int: r%d; constraint int_mod(x%d, %d, r%d);"
                                .formatted(i, i, i, i + 2, i))
                + "solve satisfy;");

        assertThat(flat.statements().stream()
                        .filter(statement -> statement.rule() instanceof Table || statement.rule() instanceof Regular))
                .hasSizeBetween(1, 250);
    }

    @Test
    void wideDomainsAreListedOnlyWithinABudget() throws IOException {
        ModelFile file = Texts.read(
                folder, "array [1..5000] of var 0..100000: x; constraint fzn_all_different_int(x); solve satisfy;");

        assertThat(Arrays.stream(file.problem().factory().build(new Model())).filter(IntVar::hasEnumeratedDomain))
                .isEmpty();
    }

    @Test
    void aCountedValueMayLieFarFromAllDomains() throws IOException {
        ModelFile file = Texts.read(folder, """
                var 0..1: x :: output_var; var 0..1: y :: output_var;
                constraint fzn_global_cardinality([x, y], [0, 900000000], [1, 0]); solve satisfy;""");

        assertThat(Texts.solutions(file).stream().map(ModelAnswer::values))
                .containsExactlyInAnyOrder(Map.of("x", 0L, "y", 1L), Map.of("x", 1L, "y", 0L));
    }

    @Test
    void buildingStopsWithinOneLargeRule() throws IOException {
        ModelFile file = Texts.read(
                folder, "array [1..100] of var 0..200: x; constraint fzn_all_different_int(x); solve satisfy;");
        StoppableFactory factory = (StoppableFactory) file.problem().factory();
        for (int patience : new int[] {10, 150}) {
            Model model = new Model();
            AtomicInteger left = new AtomicInteger(patience);

            assertThatThrownBy(() -> factory.build(model, () -> {
                        if (left.getAndDecrement() == 0) {
                            throw new CancellationException();
                        }
                    }))
                    .isInstanceOf(CancellationException.class);
            assertThat(model.getNbVars()).isEqualTo(Math.min(100, patience));
            assertThat(model.getNbCstrs()).isZero();
        }
        AtomicInteger asked = new AtomicInteger();
        assertThat(new Solutions(file.flat(), null, 1, () -> asked.incrementAndGet() > 10).byChoco(values -> true))
                .isFalse();
        assertThat(asked).hasValue(11);
        assertThat(file.enumerate(1, answer -> true, () -> asked.incrementAndGet() > 11))
                .isFalse();
        assertThat(asked).hasValue(12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"examples/ruler.xml", "examples/knapsack.fzn"})
    void anInterruptEndsTheReadingAndIsKept(String example) {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> ModelFile.read(Texts.ROOT.resolve(example)))
                    .isInstanceOf(ModelFileException.class)
                    .hasMessageContaining("interrupted");
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    /** Reads files in a Java of its own, whose heap is small. */
    static final class SmallHeap {
        private SmallHeap() {}

        public static void main(String[] files) {
            for (String file : files) {
                try {
                    Model model = new Model();
                    ModelFile.read(Path.of(file)).problem().factory().build(model);
                    model.getSolver().setSearch(Search.inputOrderLBSearch(model.retrieveIntVars(true)));
                    System.out.println("solved: " + model.getSolver().solve());
                } catch (ModelFileException e) {
                    System.out.println(e.getMessage());
                }
            }
        }
    }

    @Test
    void aSmallHeapHoldsALongAutomatonAndRefusesWhatItCannotHold() throws Exception {
        Path packed = folder.resolve("large.gz");
        ModelTextTest.writeBlanks(packed, 300);
        String counter = repeat(
                500, state -> (state == 0 ? "" : ",") + repeat(10, s -> (s == 0 ? "" : ",") + ((state + s) % 500 + 1)));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeap.class.getName(),
                packed.toString()));
        for (String text : List.of(
                Texts.xcsp("<array id='x' size='[4000000]'> 0..9 </array>", "", ""),
                "array [1..4000000] of var 0..9: x; solve satisfy;",
                "array [1..4] of var set of 1..1000000: s; solve satisfy;",
                "array [1..50000] of var 1..50000: x; constraint antcp_circuit(x, 1); solve satisfy;",
                "array [1..300] of var 1..10: x; constraint antcp_regular(x, 10, [" + counter
                        + "], 1, {77}); solve satisfy;")) {
            command.add(Files.writeString(folder.resolve("model" + command.size()), text)
                    .toString());
        }
        Path printed = folder.resolve("printed");
        new ProcessBuilder(command)
                .redirectOutput(printed.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start()
                .waitFor();
        List<String> lines = Files.readAllLines(printed);

        assertThat(lines).hasSize(6).endsWith("solved: true");
        assertThat(lines.get(0)).contains("limit of 256 MB");
        assertThat(lines.subList(1, 5)).allMatch(line -> line.contains("ANTCP_JAVA_OPTS=-Xmx"));
    }
}
