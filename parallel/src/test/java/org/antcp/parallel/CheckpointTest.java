package org.antcp.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.antcp.colony.Observation;
import org.antcp.colony.Parameters;
import org.antcp.engine.Problem;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckpointTest {
    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("run.checkpoint");
    }

    private AntSolver.Builder solver(long cycles) {
        return AntSolver.builder().threads(2).cycles(cycles).checkpoint(file(), "data 1", Duration.ZERO, "hash 1");
    }

    private AntSolver.Builder unvouched() {
        return AntSolver.builder().threads(1).cycles(100_000).solutions(3).checkpoint(file(), "data 1");
    }

    /** Each number of the table is allowed for x, and x times the weight is to be high. No table shows in a model's shape. */
    private static Problem tabled(int weight, int... allowed) {
        return Problem.of(model -> {
            IntVar x = model.intVar("x", 0, 9);
            IntVar gain = model.intVar("gain", -99, 99);
            Tuples rows = new Tuples();
            Arrays.stream(allowed).forEach(value -> rows.add(value, value * weight));
            model.table(new IntVar[] {x, gain}, rows).post();
            model.setObjective(Model.MAXIMIZE, gain);
            return new IntVar[] {x};
        });
    }

    @Test
    void aRunGoesOnWithItsSolutionsTrailsParametersBoundAndWork() {
        List<Diagnostics> ends = new ArrayList<>();
        List<Observation> seen = new ArrayList<>();
        Result first = solver(30)
                .solutions(4)
                .supervisor(() -> any -> new Parameters(3, 0.25))
                .onDiagnostics(ends::add)
                .build()
                .solve(Models.endless());
        Result same = solver(30).solutions(4).onDiagnostics(ends::add).build().solve(Models.endless());
        Result longer = solver(40)
                .threads(3)
                .onCycle((one, time) -> seen.add(one))
                .build()
                .solve(Models.endless());

        assertThat(same.solutions())
                .map(Solution::values)
                .hasSize(4)
                .containsExactlyElementsOf(
                        first.solutions().stream().map(Solution::values).toList());
        assertThat(same.value("total")).isEqualTo(first.objective().orElseThrow());
        assertThat(List.of(
                        same.cycles(),
                        same.ants(),
                        same.decisions(),
                        same.bound(),
                        same.foundBy(),
                        same.timeToBest(),
                        same.stoppedBy()))
                .isEqualTo(List.of(
                        30L,
                        first.ants(),
                        first.decisions(),
                        first.bound(),
                        first.foundBy(),
                        first.timeToBest(),
                        StopReason.CYCLES));
        assertThat(ends.get(1).trails(1)).isDeepEqualTo(ends.get(0).trails(1));
        assertThat(seen.get(0).parameters()).isEqualTo(new Parameters(3, 0.25));
        assertThat(seen.get(0).cycle()).isEqualTo(31);
        assertThat(longer.cycles()).isEqualTo(40);
        assertThat(longer.ants()).isGreaterThan(first.ants());
        assertThat(longer.objective().orElseThrow())
                .isLessThanOrEqualTo(first.objective().orElseThrow());
        assertThat(folder.toFile().list()).containsExactly("run.checkpoint");
    }

    @Test
    void aRunWhoseTimeIsUpOrWhoseProofIsMadeGivesItsAnswerAgain() throws Exception {
        Result first = solver(5).build().solve(Models.endless());
        Result late = solver(1000).timeLimit(Duration.ofNanos(1)).build().solve(Models.endless());
        assertThat(late.values()).isEqualTo(first.values());
        assertThat(List.of(late.cycles(), late.stoppedBy())).containsExactly(5L, StopReason.TIME);

        Files.delete(file());
        long cycles = solver(100_000).build().solve(Models.pigeons(5)).cycles();
        try (SolverPool pool = new SolverPool(1, 4)) {
            Result again = pool.submit(solver(100_000).build(), Models.pigeons(5))
                    .future()
                    .get();
            assertThat(List.of(again.status(), again.cycles())).containsExactly(Status.INFEASIBLE, cycles);
        }
    }

    private void assertRefused(AntSolver.Builder solver, Problem problem, String message) throws IOException {
        byte[] before = Files.readAllBytes(file());
        assertThatThrownBy(() -> solver.build().solve(problem))
                .isInstanceOf(CheckpointException.class)
                .hasMessageContaining(message);
        assertThat(file()).hasBinaryContent(before);
    }

    @Test
    void oneOfAnotherInstanceOrADamagedOneIsRefusedAndLeftAlone() throws IOException {
        solver(5).build().solve(Models.endless());
        assertRefused(solver(9).checkpoint(file(), "data 2"), Models.endless(), "another instance");
        assertRefused(solver(9), Models.queens(24), "another instance");

        byte[] whole = Files.readAllBytes(file());
        Random random = new Random(1);
        for (int i = 0; i < 30; i++) {
            byte[] damaged = Arrays.copyOf(whole, i < 10 ? i * i * i : whole.length);
            if (i >= 10) {
                damaged[random.nextInt(20, whole.length)] ^= (byte) (1 << i % 8);
            }
            Files.write(file(), damaged);
            assertRefused(solver(9), Models.endless(), "damaged");
        }
        Files.writeString(file(), "antcp checkpoint 3\n");
        assertRefused(solver(9), Models.endless(), "needs a newer antcp");
    }

    @Test
    void aFactoryThatChangesUnderOneNameGetsItsOwnAnswerEachTime() {
        Random random = new Random(1);
        for (int change = 0; change < 40; change++) {
            int weight = random.nextInt(-3, 4);
            int[] allowed =
                    IntStream.range(0, 10).filter(any -> random.nextInt(5) == 0).toArray();

            Result result = unvouched().build().solve(tabled(weight, allowed));

            assertThat(result.status()).isEqualTo(allowed.length == 0 ? Status.INFEASIBLE : Status.OPTIMAL);
            assertThat(result.objective())
                    .isEqualTo(Arrays.stream(allowed)
                            .mapToLong(x -> (long) x * weight)
                            .max());
            assertThat(result.solutions()).allSatisfy(one -> assertThat(allowed).contains(one.values()[0]));
            assertThat(result.notes().stream().anyMatch(note -> note.contains("no bound or proof")))
                    .isEqualTo(change > 0);
        }
    }

    @Test
    void withoutCertaintyTheSolutionsAndTheWorkAreKeptButNotTheProof() {
        Result first = unvouched().solutions(1).build().solve(tabled(1, 2, 5));
        Result late = unvouched().timeLimit(Duration.ofNanos(1)).build().solve(tabled(1, 2, 5, 7));

        assertThat(List.of(first.status(), late.status())).containsExactly(Status.OPTIMAL, Status.FEASIBLE);
        assertThat(late.values()).containsExactly(5);
        assertThat(late.bound()).isEmpty();
        assertThat(late.cycles()).isEqualTo(first.cycles());
    }

    /** Its optimum is the sum of three numbers, none of which shows in its shape. It is large enough to get a network at once. */
    private static Problem ofThree(int inATable, int inAnArray, int constant) {
        return Problem.of(model -> {
            IntVar[] x = model.intVarArray("x", 120, 0, 9);
            model.table(x[0], x[3], new Tuples(new int[][] {{0, 1}, {inATable, 0}}, true, OptionalInt.empty()))
                    .post();
            model.element(x[1], new int[] {0, inAnArray, 1}, x[4]).post();
            model.arithm(x[2], "+", x[5], "<=", constant).post();
            model.setObjective(Model.MAXIMIZE, model.sum("sum", x[0], x[1], x[2]));
            return x;
        });
    }

    @ParameterizedTest
    @CsvSource({"5, 5, 5", "6, 5, 5", "5, 6, 5", "5, 5, 6"})
    void aJavaModelKeepsItsProofUnlessATableAnArrayOrAConstantHasChanged(int inATable, int inAnArray, int constant) {
        int optimum = inATable + inAnArray + constant;
        assertThat(unvouched().solutions(1).build().solve(ofThree(5, 5, 5)).status())
                .isEqualTo(Status.OPTIMAL);

        Problem now = ofThree(inATable, inAnArray, constant);
        Result late =
                unvouched().solutions(1).timeLimit(Duration.ofNanos(1)).build().solve(now);

        assertThat(late.status() == Status.OPTIMAL).isEqualTo(optimum == 15);
        assertThat(late.notes().stream().anyMatch(note -> note.contains("has changed")))
                .isEqualTo(optimum != 15);
        assertThat(unvouched().solutions(1).build().solve(now).objective()).hasValue(optimum);
    }

    @Test
    void aFingerprintDecidesWhetherAProofIsKept() {
        solver(100_000).build().solve(tabled(1, 2, 5));
        AntSolver.Builder late = solver(100_000).timeLimit(Duration.ofNanos(1));

        Result renamed = late.checkpoint(file(), "data 2", Duration.ZERO, "hash 1")
                .build()
                .solve(tabled(1, 2, 5));
        Result changed = late.checkpoint(file(), "data 2", Duration.ZERO, "hash 2")
                .build()
                .solve(tabled(2, 2, 5, 7));

        assertThat(List.of(renamed.status(), changed.status())).containsExactly(Status.OPTIMAL, Status.FEASIBLE);
        assertThat(renamed.notes()).isEmpty();
        assertThat(changed.objective()).hasValue(10);
        assertThat(changed.cycles()).isZero();
        assertThat(changed.notes()).singleElement().asString().contains("has changed");
    }

    @Test
    void aSecondRunIsRefusedUnderAnyNameOfTheFileUntilTheFirstHasEnded() throws IOException {
        Path alias = Files.createSymbolicLink(folder.resolve("link"), folder).resolve("run.checkpoint");
        AntSolver second = solver(5).checkpoint(alias, "data 1").build();
        try (Episode first = solver(9).build().start(Models.endless(), 1)) {
            assertThatThrownBy(() -> second.solve(Models.endless()))
                    .isInstanceOf(CheckpointException.class)
                    .hasMessageContaining("in use by another run");
            assertThat(first.isOver()).isFalse();
        }
        assertThat(second.solve(Models.endless()).cycles()).isEqualTo(5);
    }

    @Test
    void aRunThatFailsLetsGoOfItsCheckpoint() {
        Problem broken = Problem.of(model -> {
            throw new ArithmeticException();
        });
        AntSolver solver = solver(5).build();

        assertThatThrownBy(() -> solver.solve(broken)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> solver.start(broken, 1)).isInstanceOf(ArithmeticException.class);
        try (SolverPool pool = new SolverPool(1, 4)) {
            assertThatThrownBy(pool.submit(solver, broken).future()::join)
                    .hasCauseInstanceOf(ArithmeticException.class);
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aRunThatIsCancelledBeforeItHasReadItsCheckpointLeavesItAlone() throws IOException {
        solver(5).build().solve(Models.endless());
        byte[] before = Files.readAllBytes(file());

        assertThat(solver(9).build().solve(Models.endless(), () -> true).stoppedBy())
                .isEqualTo(StopReason.CANCELLED);
        assertThat(file()).hasBinaryContent(before);
    }
}
