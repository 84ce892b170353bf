package org.antcp.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.antcp.engine.ModelException;
import org.antcp.engine.ModelFactory;
import org.antcp.engine.Problem;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.SetVar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AnyModelTest {
    private final AntSolver solver =
            AntSolver.builder().threads(2).cycles(100_000).build();

    @ParameterizedTest
    @EnumSource
    void everyPresetSolvesQueens(Preset preset) {
        int[] q = AntSolver.builder()
                .preset(preset)
                .cycles(10_000)
                .build()
                .solve(Models.queens(20))
                .values();

        for (int slope : new int[] {-1, 0, 1}) {
            assertThat(IntStream.range(0, 20).map(i -> q[i] + slope * i)).doesNotHaveDuplicates();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aModelWithNoVariablesIsFeasible(Preset preset) {
        Result result = AntSolver.builder().preset(preset).build().solve(Problem.of(model -> new IntVar[0]));

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.values()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void failureAtTheRootIsAProof(Preset preset) {
        Result result = AntSolver.builder().preset(preset).build().solve(Problem.of(model -> {
            IntVar x = model.intVar("x", 0, 3);
            model.arithm(x, ">", 5).post();
            return new IntVar[] {x};
        }));

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.stoppedBy()).isEqualTo(StopReason.PROOF);
        assertThatThrownBy(result::values).hasMessageContaining("INFEASIBLE");
    }

    @Test
    void onlyTheCompleteSearchProvesWhatPropagationCannot() {
        Result ants =
                AntSolver.builder().preset(Preset.PAPER).cycles(20).build().solve(Models.pigeons(6));

        assertThat(ants.status()).isEqualTo(Status.UNKNOWN);
        assertThat(ants.assigned()).isEqualTo(4);
        assertThat(ants.assignment().values()).hasSize(4).doesNotHaveDuplicates();
        assertThat(solver.solve(Models.pigeons(6)).status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void domainsOfMillionsOfValuesCostNoMemory() {
        Result result = solver.solve(Problem.of(model -> {
            IntVar[] x = model.intVarArray("x", 300, -10_000_000, 10_000_000, true);
            for (int i = 1; i < x.length; i++) {
                model.arithm(x[i], "-", x[i - 1], ">=", 1000).post();
            }
            model.setObjective(Model.MAXIMIZE, x[0]);
            return x;
        }));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).hasValue(10_000_000 - 299 * 1000);
    }

    @Test
    void setVariablesAreCompletedAndReported() {
        Result result = solver.solve(Problem.of(model -> {
            SetVar set = model.setVar("set", new int[0], new int[] {2, 3, 5, 7});
            IntVar sum = model.intVar("sum", 0, 11);
            model.sum(set, sum).post();
            model.setObjective(Model.MAXIMIZE, set.getCard());
            return new IntVar[] {sum};
        }));

        assertThat(result.elements("set")).containsExactly(2, 3, 5);
        assertThat(result.value("sum")).isEqualTo(10);
    }

    @Test
    void aSearchOrLimitThatTheFactoryLeftCannotSpoilAProof() {
        Result result = solver.solve(Problem.of(model -> {
            IntVar[] x = Models.pigeons(5).factory().build(model);
            model.getSolver().setSearch(Search.inputOrderLBSearch(x[0]));
            model.getSolver().limitNode(1);
            model.addAsGroup("some", x[0]);
            return x;
        }));

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void realsAreRefusedWithTheReason() {
        assertRefused("'r' is a real", model -> {
            model.realVar("r", 0, 1, 0.01);
            return new IntVar[0];
        });
    }

    @Test
    void aSharedModelIsRefusedWithTheReason() {
        IntVar[] shared = new Model().intVarArray("x", 2, 0, 1);
        IntVar[] learning = new Model(SettingsBuilder.init().setLCG(true)).intVarArray("x", 2, 0, 1);

        assertRefused("would share", model -> shared);
        assertRefused("clause learning", model -> learning);
    }

    @Test
    void differentlyShapedModelsAreRefusedWithTheReason() {
        AtomicInteger calls = new AtomicInteger();

        assertRefused("differently shaped", model -> model.intVarArray("x", 2 + calls.incrementAndGet(), 0, 5));
        assertRefused("differently shaped", model -> model.intVarArray("x", 2, 0, calls.incrementAndGet()));
    }

    private void assertRefused(String reason, ModelFactory factory) {
        assertThatThrownBy(() -> solver.solve(Problem.of(factory)))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @EnumSource
    void aWarmStartIsNeverLost(Preset preset) {
        Result good = AntSolver.builder().threads(1).cycles(60).build().solve(Models.endless());
        AntSolver brief =
                AntSolver.builder().preset(preset).threads(1).ants(1).cycles(1).build();

        assertThat(brief.solve(Models.endless().withStart(good.assignment())).objective())
                .isEqualTo(good.objective());
    }

    @Test
    void aStaleStartKeepsWhatStillFits() {
        Map<String, Integer> stale = Map.of("x[0]", 7, "x[1]", 7, "x[2]", 999, "x[3]", 11, "gone", 1);
        Result result = AntSolver.builder()
                .threads(1)
                .ants(1)
                .cycles(1)
                .build()
                .solve(Models.endless().withStart(stale));

        assertThat(result.hasSolution()).isTrue();
        assertThat(result.assignment()).containsEntry("x[0]", 7).containsEntry("x[3]", 11);
    }
}
