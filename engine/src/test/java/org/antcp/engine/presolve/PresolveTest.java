package org.antcp.engine.presolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.antcp.engine.flat.Draft;
import org.antcp.engine.flat.FlatModel;
import org.antcp.engine.flat.Goal;
import org.antcp.engine.network.Solved;
import org.antcp.engine.network.store.Store;
import org.antcp.engine.rule.AllDifferent;
import org.antcp.engine.rule.Cumulative;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Linear;
import org.antcp.engine.rule.Product;
import org.antcp.engine.rule.Relation;
import org.antcp.engine.rule.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each step of presolve fires, and keeps exactly the solutions of brute force. */
class PresolveTest {
    private static final int[] NONE = {};

    private final Draft d = new Draft();
    private final int[] x = d.variables(3, 0, 3);

    private Solved solve(FlatModel flat) {
        Solved solved = Solved.of(new Merged(flat, x), x);
        solved.assertExact();
        assertThat(solved.truth()).isNotEmpty();
        return solved;
    }

    private Presolved presolve() {
        return solve(d.finish()).twin().presolved();
    }

    /** Returns a new Boolean that tells whether a weighted sum of the decisions is at most 4. */
    private int atMost(int... weights) {
        int truth = d.variable(0, 1);
        d.linear(weights, x, Relation.LE, 4, truth);
        return truth;
    }

    @Test
    void equalVariablesAreOne() {
        int y = d.variable(1, 9);
        d.logic.compare(x[0], Relation.EQ, y, Rule.TRUE);
        d.logic.compare(y, Relation.NE, x[1], Rule.TRUE);
        FlatModel flat = d.finish();
        Merged merged = new Merged(flat, x);

        assertThat(merged.owner(y)).isEqualTo(x[0]);
        assertThat(merged.domain(y)).isEqualTo(Domain.range(1, 3));
        assertThat(merged.rules()).hasSize(1);
        solve(flat);
    }

    @Test
    void aVariableUnderNoRuleNeedsNoSearch() {
        int unused = d.variable(2, 9);
        Merged merged = new Merged(d.finish(), x);

        assertThat(merged.searched()).containsExactly(x);
        assertThat(merged.values(v -> 0)[unused]).isEqualTo(2);
    }

    @Test
    void anEquationWhoseOtherTermsBecomeFixedMergesTwoVariables() {
        int y = d.variable(0, 9);
        int zero = d.variable(0, 9);
        d.linear(new int[] {1, -1, 1}, new int[] {x[0], y, zero}, Relation.EQ, 0, Rule.TRUE);
        d.flat.restrict(zero, Domain.of(0));

        assertThat(presolve().owner(y)).isEqualTo(x[0]);
    }

    @Test
    void aRepeatedRuleIsDroppedAndWhatItComputesIsMerged() {
        int[] products = {d.variable(0, 6), d.variable(1, 9)};
        for (int product : products) {
            d.counting.allDifferent(x);
            d.arithmetic.times(x[0], x[1], product);
        }
        Presolved presolved = presolve();

        assertThat(presolved.structure().all(AllDifferent.class)).hasSize(1);
        assertThat(presolved.structure().all(Product.class)).hasSize(1);
        assertThat(presolved.owner(products[1])).isEqualTo(products[0]);
    }

    @Test
    void rulesThatDifferInAConstantAreNoRepeats() {
        int[] truths = {atMost(1, 2, 3), atMost(1, 2, 2), d.variable(0, 1)};
        d.linear(new int[] {1, 2, 3}, x, Relation.LE, 5, truths[2]);
        Presolved presolved = presolve();

        assertThat(Arrays.stream(truths).map(presolved::owner).toArray()).isEqualTo(truths);
    }

    @Test
    void onlyTheHalfOfAReificationThatIsNeededIsStatedAndTheRestIsRestored() {
        int wanted = atMost(1, 2, 3);
        int unwanted = atMost(3, 2, 1);
        int both = atMost(2, 2, 1);
        int unused = atMost(1, 1, 1);
        d.logic.clause(new int[] {wanted, both}, new int[] {unwanted}, Rule.TRUE);
        d.logic.clause(new int[] {wanted}, new int[] {both}, Rule.TRUE);
        Presolved presolved = presolve();

        assertThat(presolved.structure().all(Linear.class))
                .map(sum -> List.of(sum.truth(), presolved.polarity().of(sum)))
                .containsExactly(
                        List.of(wanted, Polarity.TRUE),
                        List.of(unwanted, Polarity.FALSE),
                        List.of(both, Polarity.BOTH),
                        List.of(unused, 0));
    }

    @Test
    void randomFormulasOverSumsKeepTheirSolutionsAndTheirOptimum() {
        int weakened = 0;
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            PresolveTest own = new PresolveTest();
            List<Integer> truths = new ArrayList<>();
            for (int i = 0; i < 7; i++) {
                int truth = i == 6 ? Rule.TRUE : own.d.variable(0, 1);
                Relation relation = List.of(Relation.values()).get(random.nextInt(Relation.values().length));
                int[] used = random.ints(3, 0, Math.max(1, i))
                        .map(k -> truths.isEmpty() ? 0 : truths.get(k))
                        .toArray();
                if (i < 3) {
                    // So few weights make some sums repeat.
                    own.d.linear(random.ints(3, 1, 3).toArray(), own.x, relation, 6, truth);
                } else if (random.nextInt(3) == 0) {
                    own.d.linear(random.ints(3, -2, 3).toArray(), used, relation, 0, truth);
                } else if (random.nextInt(4) == 0) {
                    own.d.logic.all(used, truth);
                } else {
                    own.d.logic.clause(Arrays.copyOf(used, 2), new int[] {used[2]}, truth);
                }
                truths.add(truth);
            }
            FlatModel flat = own.d.finish(Goal.MAXIMISE, truths.get(random.nextInt(truths.size())));
            Solved solved = Solved.of(new Merged(flat, own.x), own.x);
            Presolved presolved = solved.twin().presolved();

            solved.assertExact();
            assertThat(solved.solutions().stream().mapToLong(solved::cost).min().orElse(Long.MAX_VALUE))
                    .isEqualTo(solved.optimum());
            weakened += presolved.rules().stream()
                            .anyMatch(rule -> presolved.polarity().of(rule) != Polarity.BOTH)
                    ? 1
                    : 0;
        }

        assertThat(weakened).isGreaterThan(50);
    }

    @Test
    void probingTakesOutAValueThatFailsAndKeepsABoundThatBothValuesImply() {
        int[] b = d.variables(3, 0, 1);
        d.logic.clause(new int[] {b[0], b[1]}, NONE, Rule.TRUE);
        d.logic.clause(new int[] {b[0]}, new int[] {b[1]}, Rule.TRUE);
        d.linear(new int[] {1, -3}, new int[] {x[0], b[2]}, Relation.GE, 0, Rule.TRUE);
        d.linear(new int[] {1, 2}, new int[] {x[0], b[2]}, Relation.GE, 2, Rule.TRUE);
        Solved solved = solve(d.finish());
        Store root = solved.model().network().root();

        assertThat(solved.twin().presolved().domain(b[0])).isEqualTo(Domain.BOOLEAN);
        assertThat(solved.twin().presolved().domain(x[0]).min()).isZero();
        assertThat(List.of(root.low(2 * b[0]), root.low(2 * x[0]))).containsExactly(1, 2);
    }

    /** The presence is a height, a factor of one, or a factor of a length; one copy equals the start only if it is absent. */
    @ParameterizedTest
    @ValueSource(strings = {"height", "product", "length"})
    void anOptionGetsTheStartThatItEqualsWhileItIsPresent(String form) {
        int[] copies = d.variables(2, 0, 3);
        int[] present = d.variables(2, 0, 1);
        int two = d.flat.constant(2);
        d.logic.compare(x[0], Relation.LT, x[1], Rule.TRUE);
        d.logic.clause(new int[] {d.logic.is(copies[0], Relation.EQ, x[0])}, new int[] {present[0]}, Rule.TRUE);
        d.logic.any(new int[] {d.logic.is(copies[1], Relation.EQ, x[1]), present[1]}, Rule.TRUE);
        int scaled = d.arithmetic.product(present[0], two);
        d.packing.cumulative(
                new int[] {copies[0], copies[1], x[2]},
                new int[] {form.equals("length") ? scaled : two, two, two},
                new int[] {form.equals("height") ? present[0] : form.equals("product") ? scaled : two, present[1], two},
                two);
        assertThat(presolve().structure().all(Cumulative.class).get(0).starts()).containsExactly(x[0], copies[1], x[2]);
    }

    @Test
    void eachDefinitionComesAfterThoseThatItUses() {
        int product = d.variable(0, 9);
        int total = d.total(new int[] {2, 1}, product, x[2]);
        d.arithmetic.times(x[0], x[1], product);
        d.logic.compare(total, Relation.NE, x[0], Rule.TRUE);

        assertThat(presolve().structure().definitions())
                .map(definition ->
                        List.of(definition.variable(), definition.rule().getClass()))
                .containsExactly(List.of(product, Product.class), List.of(total, Linear.class));
    }

    @Test
    void theArrangementsAreTheListsThatDifferWithoutAnExceptionTheLongestFirst() {
        int[] longer = d.variables(4, 1, 4);
        d.counting.allDifferent(x);
        d.counting.allDifferent(longer);
        d.counting.allDifferent(d.variables(3, 0, 2), Domain.of(0));

        assertThat(presolve().structure().arrangements())
                .map(Structure::arranged)
                .containsExactly(longer, x);
    }

    @Test
    void theObjectiveIsOpenedDownToItsTerms() {
        int inner = d.total(new int[] {2, -1}, x[0], x[1]);
        int product = d.arithmetic.product(x[1], x[2]);
        int objective = d.total(new int[] {3, 3, 5, 1}, inner, x[1], product, x[2]);

        assertThat(solve(d.finish(Goal.MINIMISE, objective))
                        .twin()
                        .presolved()
                        .structure()
                        .cost())
                .satisfies(cost -> assertThat(cost.variables()).containsExactlyInAnyOrder(x[0], product, x[2]))
                .extracting(cost -> List.of(cost.factor(x[0]), cost.factor(product), cost.factor(x[2])))
                .isEqualTo(List.of(6L, 5L, 1L));
    }
}
