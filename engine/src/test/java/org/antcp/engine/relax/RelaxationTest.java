package org.antcp.engine.relax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.antcp.engine.flat.FlatModel;
import org.antcp.engine.flat.RandomRules;
import org.antcp.engine.lp.Box;
import org.antcp.engine.lp.CuttingPlanes;
import org.antcp.engine.lp.LinearProgramme;
import org.antcp.engine.lp.Row;
import org.antcp.engine.network.Solved;
import org.antcp.engine.network.store.Atom;
import org.antcp.engine.presolve.Presolved;
import org.antcp.engine.rule.Circuit;
import org.antcp.engine.rule.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every solution of brute force keeps every row and every cut, at its own cost. */
class RelaxationTest {
    private static final int MOST_SOLUTIONS = 40;

    @ParameterizedTest
    @MethodSource("org.antcp.engine.flat.RandomRules#kinds")
    void eachRuleAlone(String kind) {
        assertThat(checkAll(RandomRules.alone(kind))).as("solutions checked").isGreaterThan(20);
    }

    @Test
    void severalRulesOnTheSameVariables() {
        assertThat(checkAll(RandomRules.together())).as("solutions checked").isGreaterThan(1_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tour", "routes", "cliques"})
    void cutsRemoveNoSolution(String family) {
        int cuts = 0;
        for (int seed = 0; seed < 20 * RandomRules.SCALE; seed++) {
            Solved solved = Solved.tight(family, seed);
            check(solved);
            if (solved.twin().isInfeasible()) {
                continue;
            }
            Relaxation relaxation = relax(solved, false);
            List<int[]> solutions = solved.solutions().stream()
                    .map(one -> at(relaxation, one).low())
                    .toList();
            for (Row cut : cuts(relaxation, new Random(seed))) {
                cuts++;
                for (int[] values : solutions) {
                    assertThat(IntStream.range(0, cut.columns().length)
                                    .mapToLong(i -> cut.factors()[i] * values[cut.columns()[i]])
                                    .sum())
                            .as("seed %d", seed)
                            .isBetween(cut.low(), cut.high());
                }
            }
        }
        assertThat(cuts).isGreaterThan(20);
    }

    /** Without loads and times, only the cuts of a plain tour are left. */
    @Test
    void loadsAndTimesAreFoundHoweverTheyAreStated() {
        int found = 0;
        for (int seed = 0; seed < 20; seed++) {
            Solved solved = Solved.tight("routes", seed);
            if (!solved.twin().isInfeasible()) {
                Presolved model = solved.twin().presolved();
                Transits transits = new Transits(
                        model, new Encoding(model, solved.model().network().root()));
                found += transits.along(model.structure().all(Circuit.class).get(0))
                                .isEmpty()
                        ? 0
                        : 1;
            }
        }
        assertThat(found).isGreaterThan(15);
    }

    private static List<Row> cuts(Relaxation relaxation, Random random) {
        List<Row> cuts = new ArrayList<>();
        for (int round = 0; round < 4; round++) {
            double[] values = random.doubles(relaxation.columns().count())
                    .map(one -> one * one)
                    .toArray();
            values[0] = 1;
            relaxation.separators().forEach(separator -> separator.separate(values, cuts::add));
        }
        return cuts;
    }

    private static int checkAll(List<FlatModel> models) {
        int solutions = 0;
        for (int seed = 0; seed < models.size(); seed++) {
            try {
                solutions += check(Solved.of(models.get(seed)));
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("seed " + seed + ": " + e, e);
            }
        }
        return solutions;
    }

    private static Relaxation relax(Solved solved, boolean heavy) {
        return Relaxation.of(solved.twin().presolved(), solved.model().network().root(), heavy, () -> false);
    }

    private static int check(Solved solved) {
        List<int[]> solutions = solved.solutions();
        for (boolean heavy : solutions.isEmpty() ? List.<Boolean>of() : List.of(false, true)) {
            Relaxation relaxation = relax(solved, heavy);
            LinearProgramme programme = relaxation.programme();
            CuttingPlanes planes = new CuttingPlanes(programme, relaxation.separators());
            for (int i = 0; i < solutions.size(); i += 1 + solutions.size() / MOST_SOLUTIONS) {
                Box box = at(relaxation, solutions.get(i));
                planes.allowCuts(1);
                planes.solve(box, Long.MAX_VALUE - 1, Long.MAX_VALUE);
                assertThat(planes.certificate().bound(box)).isEqualTo(solved.cost(solutions.get(i)));
            }
        }
        return Math.min(MOST_SOLUTIONS, solutions.size());
    }

    /** Returns the box in which only the relaxation's own columns are open. */
    private static Box at(Relaxation relaxation, int[] solution) {
        Columns columns = relaxation.columns();
        Box box = relaxation.programme().box().copy();
        for (int column = 0; column < columns.count(); column++) {
            if (columns.variable(column) != Rule.NONE) {
                long atom = columns.atLeast(column, 1);
                int own = solution[columns.variable(column)];
                int value = Atom.isBound(atom) ? own : Atom.holdsAt(atom, own) ? 1 : 0;
                assertThat(value).isBetween(box.low()[column], box.high()[column]);
                box.low()[column] = value;
                box.high()[column] = value;
            }
        }
        return box;
    }
}
