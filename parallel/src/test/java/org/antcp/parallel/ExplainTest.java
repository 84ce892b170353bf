package org.antcp.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.antcp.engine.Problem;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.chocosolver.util.tools.ArrayUtils;
import org.junit.jupiter.api.Test;

class ExplainTest {
    private static final AntSolver SOLVER =
            AntSolver.builder().threads(1).timeLimit(Duration.ofSeconds(60)).build();
    private static final int VALUES = 4;

    /** A constraint on x and on a variable of its own, which is 1 or 2 and by whose name the test knows it. */
    private record Drawn(BiConsumer<IntVar[], IntVar> post, BiPredicate<int[], Integer> holds) {}

    /** The network does not know this one. */
    private static final class EvenSum extends Propagator<IntVar> {
        EvenSum(IntVar... variables) {
            super(variables);
        }

        @Override
        public void propagate(int events) throws ContradictionException {
            if (isEntailed() == ESat.FALSE) {
                fails();
            }
        }

        @Override
        public ESat isEntailed() {
            return isCompletelyInstantiated()
                    ? ESat.eval((vars[0].getValue() + vars[1].getValue() + 2 * vars[2].getValue()) % 2 == 0)
                    : ESat.UNDEFINED;
        }
    }

    private static Drawn draw(Random random, boolean opaque) {
        int[] at = random.ints(0, 4).distinct().limit(3).toArray();
        int a = at[0];
        int b = at[1];
        int c = at[2];
        int k = random.nextInt(VALUES);
        return switch (random.nextInt(opaque ? 8 : 7)) {
            case 0 ->
                new Drawn(
                        (x, own) -> own.getModel()
                                .arithm(x[a], "+", own, "<=", x[b])
                                .post(),
                        (x, own) -> x[a] + own <= x[b]);
            case 1 ->
                new Drawn(
                        (x, own) -> own.getModel()
                                .allDifferent(x[a], x[b], x[c], own)
                                .post(),
                        (x, own) ->
                                IntStream.of(x[a], x[b], x[c], own).distinct().count() == 4);
            case 2 ->
                new Drawn(
                        (x, own) -> own.getModel()
                                .count(k, new IntVar[] {x[a], x[b], x[c]}, own)
                                .post(),
                        (x, own) -> IntStream.of(x[a], x[b], x[c])
                                        .filter(value -> value == k)
                                        .count()
                                == own);
            case 3 ->
                new Drawn(
                        (x, own) -> own.getModel()
                                .element(own, new int[] {k, 1, 3}, x[a], 0)
                                .post(),
                        (x, own) -> x[a] < 3 && own == new int[] {k, 1, 3}[x[a]]);
            case 4 ->
                new Drawn(
                        (x, own) -> own.getModel()
                                .ifThen(
                                        own.getModel().arithm(x[a], "!=", k),
                                        own.getModel().arithm(x[b], ">", own)),
                        (x, own) -> x[a] == k || x[b] > own);
            case 5 ->
                new Drawn((x, own) -> own.getModel().times(x[a], x[b], own).post(), (x, own) -> x[a] * x[b] == own);
            case 6 ->
                new Drawn(
                        (x, own) -> own.getModel()
                                .sum(new IntVar[] {x[a], x[b], own}, ">=", 4 + k)
                                .post(),
                        (x, own) -> x[a] + x[b] + own >= 4 + k);
            default ->
                new Drawn(
                        (x, own) -> new Constraint("EVEN", new EvenSum(x[a], x[b], own)).post(),
                        (x, own) -> (x[a] + x[b]) % 2 == 0);
        };
    }

    private static boolean hasSolution(List<Drawn> all, Predicate<Integer> chosen) {
        return IntStream.range(0, 1 << 8)
                .mapToObj(code -> IntStream.range(0, 4)
                        .map(i -> (code >> (2 * i)) % VALUES)
                        .toArray())
                .anyMatch(x -> IntStream.range(0, all.size())
                        .allMatch(i -> !chosen.test(i)
                                || all.get(i).holds().test(x, 1)
                                || all.get(i).holds().test(x, 2)));
    }

    @Test
    void aConflictHasNoSolutionAndHasOneWithoutAnyOfItsMembers() {
        int conflicts = 0;
        for (int seed = 0; seed < 80 * Integer.getInteger("antcp.cases", 1); seed++) {
            Random random = new Random(seed);
            List<Drawn> all = new ArrayList<>();
            for (int count = random.nextInt(3, seed % 8 == 0 ? 30 : 9); count > 0; count--) {
                all.add(draw(random, seed % 4 == 1));
            }
            Conflict conflict = SOLVER.explain(Problem.of(model -> {
                IntVar[] x = model.intVarArray("x", 4, 0, VALUES - 1);
                IntStream.range(0, all.size()).forEach(i -> all.get(i).post().accept(x, model.intVar("own" + i, 1, 2)));
                model.setObjective(Model.MAXIMIZE, x[0]);
                return x;
            }));
            List<Integer> members = conflict.constraints().stream()
                    .flatMap(member -> member.variables().stream())
                    .filter(name -> name.startsWith("own"))
                    .map(name -> Integer.valueOf(name.substring(3)))
                    .toList();
            boolean solvable = hasSolution(all, i -> true);
            assertThat(conflict.status()).as("seed %d", seed).isEqualTo(solvable ? Status.FEASIBLE : Status.INFEASIBLE);
            assertThat(members).as("seed %d", seed).hasSameSizeAs(conflict.constraints());
            assertThat(conflict.isMinimal()).as("seed %d", seed).isEqualTo(!solvable);
            assertThat(hasSolution(all, members::contains)).as("seed %d", seed).isEqualTo(solvable);
            for (int left : members) {
                assertThat(hasSolution(all, i -> i != left && members.contains(i)))
                        .as("seed %d", seed)
                        .isTrue();
            }
            conflicts += solvable ? 0 : 1;
        }
        assertThat(conflicts).isGreaterThan(30);
    }

    /** Each of 12 days needs 3 of 8 people at night, and each does 4 nights at most. Only counting shows that 11 days are too many. */
    private static Problem shortRoster() {
        return Problem.of(model -> {
            IntVar[][] x = model.intVarMatrix("x", 8, 12, 0, 2);
            for (int day = 0; day < 12; day++) {
                model.count(1, ArrayUtils.getColumn(x, day), model.intVar("days" + day, 2, 8))
                        .post();
                model.count(2, ArrayUtils.getColumn(x, day), model.intVar("cover" + day, 3, 8))
                        .post();
            }
            for (int person = 0; person < 8; person++) {
                model.count(2, x[person], model.intVar("nights" + person, 0, 4)).post();
            }
            return ArrayUtils.flatten(x);
        });
    }

    @Test
    void aRosterThatIsShortOfPeopleIsInfeasibleAndTheCountsAreNamed() {
        Result result = AntSolver.builder().threads(1).cycles(300).build().solve(shortRoster());
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.toString()).contains("explain");
        Conflict conflict = SOLVER.explain(shortRoster());
        assertThat(conflict.isMinimal()).isTrue();
        assertThat(conflict.constraints())
                .filteredOn(member -> member.text().contains("nights"))
                .hasSize(8);
        assertThat(conflict.constraints())
                .filteredOn(member -> member.text().contains("cover"))
                .hasSize(11);
        assertThat(conflict.constraints()).hasSize(19);
    }

    @Test
    void aConditionIsWrittenIntoTheConstraintThatUsesIt() {
        Conflict conflict = SOLVER.explain(Problem.ofModel(model -> {
            IntVar shift = model.intVar("shift", 0, 3);
            IntVar next = model.intVar("next", 0, 3);
            model.arithm(shift, "=", 3).post();
            model.arithm(shift, "!=", next).post();
            model.ifThen(model.arithm(shift, "=", 3), model.arithm(next, "=", 0));
            model.arithm(next, "=", 1).post();
        }));
        assertThat(conflict).hasToString("""
                a minimal conflict:
                  shift = 3
                  (next = 0) >= (shift = 3)
                  next = 1""");
        assertThat(conflict.constraints().get(1).variables()).containsExactlyInAnyOrder("shift", "next");
        assertThat(conflict.constraints().get(1).line()).isEmpty();
    }

    @Test
    void aModelThatItsFactoryHasPropagatedGivesAllItsConstraintsAndSaysSo() {
        Conflict conflict = SOLVER.explain(Problem.of(model -> {
            IntVar[] x = model.intVarArray("x", 3, 0, 3);
            IntStream.range(0, 3).forEach(i -> model.arithm(x[i], "<", 2).post());
            model.allDifferent(x, "NEQS").post();
            model.arithm(x[0], "+", x[1], "<", 9).post();
            try {
                model.getSolver().propagate();
            } catch (ContradictionException e) {
                throw new AssertionError(e);
            }
            return x;
        }));
        assertThat(conflict.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(conflict.isMinimal()).isFalse();
        assertThat(conflict.constraints()).hasSize(5);
    }

    @Test
    void whatIsCancelledBeforeAProofClaimsNoConflict() {
        Conflict conflict = SOLVER.explain(Models.pigeons(30), () -> true);
        assertThat(conflict.status()).isEqualTo(Status.UNKNOWN);
        assertThat(conflict.constraints()).isEmpty();
    }
}
