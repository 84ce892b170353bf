package org.antcp.engine.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.antcp.engine.flat.FlatModel;
import org.antcp.engine.flat.RandomRules;
import org.antcp.engine.network.Solved;
import org.antcp.engine.network.store.Atom;
import org.antcp.engine.walk.Assignment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The searches for bounds reach the optimum of brute force, and nothing that they learn or tell rules out a better solution. */
class BoundsTest {
    private static final Assignment NONE = new Assignment(0);

    @ParameterizedTest
    @ValueSource(strings = {"tour", "routes", "cliques", "sum", "table", "elements", "options", "pairs", "weights"})
    void branchAndCut(String family) {
        int checked = 0;
        for (int seed = 0; seed < 20 * RandomRules.SCALE; seed++) {
            Solved solved = Solved.tight(family, seed);
            checked += branching(solved, seed)
                    .map(search -> optimise(solved, List.of(search)))
                    .orElse(0);
        }
        assertThat(checked).as("nogoods checked").isGreaterThan(20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tour", "routes", "cliques", "sum", "table", "elements", "schedule", "cycles", "weights"})
    void cores(String family) {
        int checked = 0;
        for (int seed = 0; seed < 10 * RandomRules.SCALE; seed++) {
            Solved solved = Solved.tight(family, seed);
            checked += byCores(solved, seed)
                    .map(search -> optimise(solved, List.of(search)))
                    .orElse(0);
        }
        assertThat(checked).as("nogoods checked").isGreaterThan(20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"routes", "sum", "table", "schedule", "weights"})
    void searchesThatTellEachOtherWhatTheyLearn(String family) {
        int checked = 0;
        for (int seed = 0; seed < 10 * RandomRules.SCALE; seed++) {
            checked += together(Solved.tight(family, seed), seed);
        }
        assertThat(checked).as("nogoods checked").isGreaterThan(20);
    }

    @Test
    void randomRules() {
        List<FlatModel> models = RandomRules.together();
        int checked = 0;
        for (int seed = 0; seed < models.size(); seed++) {
            checked += together(Solved.of(models.get(seed)), seed);
        }
        assertThat(checked).as("nogoods checked").isGreaterThan(10);
    }

    private static int together(Solved solved, int seed) {
        List<LearningSearch> all = new ArrayList<>();
        branching(solved, seed).ifPresent(all::add);
        byCores(solved, seed).ifPresent(all::add);
        for (int number = 0; number < 2 && !solved.twin().isInfeasible(); number++) {
            all.add(new LearningSearch(solved.model(), number, Advice.NONE, new Random(seed + number), () -> false));
        }
        return all.isEmpty() ? 0 : optimise(solved, all);
    }

    private static Optional<LearningSearch> byCores(Solved solved, int seed) {
        return solved.twin().isInfeasible()
                ? Optional.empty()
                : LearningSearch.byCores(solved.twin(), new Random(seed), () -> false);
    }

    private static Optional<LearningSearch> branching(Solved solved, int seed) {
        if (solved.twin().isInfeasible()) {
            return Optional.empty();
        }
        RelaxedBound root = new RelaxedBound(solved.twin(), () -> false);
        while (!root.isDone()) {
            root.advance(1_000, Long.MIN_VALUE, NONE);
            assertThat(root.bound()).as("seed %d", seed).isLessThanOrEqualTo(solved.optimum());
        }
        for (int above = 40; above > 0 && !solved.truth().isEmpty(); above -= 13) {
            long cost = solved.optimum() + above;
            for (long[] nogood : root.tell(cost)) {
                assertThat(solved.with(nogood)).allMatch(solution -> solved.cost(solution) >= cost);
            }
        }
        boolean can = root.bound() < Long.MAX_VALUE
                && root.canBranch(Long.MIN_VALUE, Assignment.solution(1L << 50, new int[0]));
        return can ? Optional.of(root.branch(new Random(seed))) : Optional.empty();
    }

    private static int optimise(Solved solved, List<LearningSearch> searches) {
        List<long[]> nogoods = new ArrayList<>();
        searches.forEach(search -> search.onNogood(nogoods::add));
        long best = Long.MAX_VALUE;
        long bound = Long.MIN_VALUE;
        int checked = 0;
        for (int turn = 0; bound < best; turn++) {
            LearningSearch search = searches.get(turn % searches.size());
            Optional<Assignment> found = search.advance(20).map(Found::toAssignment);
            assertThat(search.isStuck()).isFalse();
            best = Math.min(best, found.map(Assignment::cost).orElse(best));
            bound = Math.max(bound, search.bound());
            assertThat(bound).isLessThanOrEqualTo(solved.optimum());
            List<long[]> told = search.tell();
            for (LearningSearch other : searches) {
                found.ifPresent(other::beat);
                other.hear(Math.min(bound, best - 1), other.equals(search) ? List.of() : told);
            }
            nogoods.addAll(told);
            for (long[] nogood : nogoods) {
                boolean common = Arrays.stream(nogood)
                        .allMatch(atom -> Atom.variable(atom)
                                < solved.model().network().root().variables());
                checked += common ? 1 : 0;
                assertThat(
                                common
                                        ? solved.with(nogood).stream()
                                                .mapToLong(solved::cost)
                                                .min()
                                                .orElse(best)
                                        : best)
                        .isGreaterThanOrEqualTo(best);
            }
            nogoods.clear();
        }
        assertThat(best).isEqualTo(solved.optimum());
        return checked;
    }
}
