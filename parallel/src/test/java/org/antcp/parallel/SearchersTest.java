package org.antcp.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.antcp.colony.Observation;
import org.antcp.engine.Problem;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.chocosolver.util.tools.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchersTest {
    private static final int KEY = 700;

    /** An assignment problem behind a lock that only trying key after key will open, as the complete search does. */
    private static final Problem LOCKED = Problem.of(model -> {
        IntVar key = model.intVar("key", 0, 100_000_000, true);
        new Constraint("lock", new Propagator<>(key) {
                    @Override
                    public void propagate(int mask) throws ContradictionException {
                        if (isEntailed() == ESat.FALSE) {
                            fails();
                        }
                    }

                    @Override
                    public ESat isEntailed() {
                        return key.isInstantiated() ? ESat.eval(key.getValue() == KEY) : ESat.UNDEFINED;
                    }
                })
                .post();
        return ArrayUtils.concat(Models.endless().factory().build(model), key);
    });

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aFirstSolutionThatComesLateFromTheCompleteSearchIsImprovedByAntsThatHaveRestarted(int threads) {
        List<Observation> seen = new ArrayList<>();
        List<Result> solutions = new ArrayList<>();
        Result result = AntSolver.builder()
                .threads(threads)
                .ants(2)
                .cycles(500)
                .onCycle((observation, time) -> seen.add(observation))
                .onImprovement(better -> solutions.addAll(better.hasSolution() ? List.of(better) : List.of()))
                .build()
                .solve(LOCKED);

        assertThat(solutions.get(0).foundBy()).contains("complete-search");
        assertThat(seen)
                .filteredOn(
                        observation -> observation.cycle() == solutions.get(0).cycles())
                .hasSize(threads)
                .allMatch(observation -> observation.restarts() > 0);
        assertThat(result.searchers())
                .filteredOn(searcher -> searcher.name().startsWith("colony"))
                .allMatch(colony -> colony.solutions() > 0)
                .anyMatch(colony -> colony.improvements() > 0);
    }

    @Test
    void theResultSaysWhoHadTheWorkAndWhoFoundEachImprovement() {
        List<String> finders = new ArrayList<>();
        Result result = AntSolver.builder()
                .threads(3)
                .cycles(60)
                .onImprovement(better -> finders.add(better.foundBy().orElseThrow()))
                .build()
                .solve(Models.endless());
        List<SearcherSummary> searchers = result.searchers();

        assertThat(searchers)
                .extracting(SearcherSummary::name)
                .containsExactly(
                        "colony-0",
                        "learning-ants",
                        "daemon",
                        "core-search",
                        "colony-1",
                        "linear-relaxation",
                        "learning-search",
                        "feasibility-jump",
                        "complete-search");
        assertThat(searchers)
                .allMatch(searcher -> searcher.share() > 0.02
                        || searcher.name().matches("feasibility-jump|core-search|linear-relaxation"));
        assertThat(searchers.stream().mapToDouble(SearcherSummary::share).sum()).isCloseTo(1, within(1e-9));
        assertThat(searchers).allMatch(searcher -> searcher.solutions() >= searcher.improvements());
        assertThat(searchers.get(0).improvements()).isPositive();
        assertThat(finders).contains("colony-0").endsWith(result.foundBy().orElseThrow());
    }

    @Test
    void aSearcherThatIsLeftOutIsNotListed() {
        Result result = AntSolver.builder()
                .threads(1)
                .cycles(3)
                .without(Technique.COMPLETE_SEARCH)
                .without(Technique.LEARNING_ANTS)
                .without(Technique.DAEMON)
                .build()
                .solve(Models.endless());

        assertThat(result.searchers()).singleElement().satisfies(ants -> {
            assertThat(ants.share()).isEqualTo(1);
            assertThat(ants.improvements()).isBetween(1L, 3L);
        });
    }

    @Test
    void withoutPheromoneNothingDependsOnTheTrails() {
        UnaryOperator<AntSolver.Builder> otherTrails =
                solver -> solver.rho(0.9).tauMin(1).deposit(() -> ant -> ant.rank());

        assertThat(essence(solver -> otherTrails.apply(solver.withoutPheromone())))
                .isEqualTo(essence(AntSolver.Builder::withoutPheromone));
        assertThat(essence(otherTrails)).isNotEqualTo(essence(solver -> solver));
    }

    private static List<Object> essence(UnaryOperator<AntSolver.Builder> settings) {
        Result result = settings.apply(AntSolver.builder().threads(2).cycles(20))
                .build()
                .solve(Models.endless());
        return List.of(result.assignment(), result.decisions());
    }
}
