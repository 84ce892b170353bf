package org.antcp.engine.daemon;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.antcp.engine.flat.BruteForce;
import org.antcp.engine.flat.Draft;
import org.antcp.engine.flat.FlatModel;
import org.antcp.engine.flat.Goal;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Relation;
import org.antcp.engine.rule.Rule;
import org.junit.jupiter.api.Test;

/** Models that are linear in a few values get a search of their own, which reaches the optimum of brute force. */
class ProgrammesTest {
    private static void assertSolvedBy(Class<?> kind, FlatModel flat, int[] decisions) {
        List<LocalSearch> searches = Searches.of(Searches.twin(flat, decisions), 1);
        long optimum = BruteForce.solutions(flat).stream()
                .mapToLong(values -> flat.goal().convert(values[flat.objective()]))
                .min()
                .orElseThrow();

        assertThat(searches).last().isInstanceOf(kind);
        assertThat(Searches.run(searches.get(searches.size() - 1), 40_000)).hasValue(optimum);
    }

    private static int total(Draft d, Random random, int[] x) {
        int[] weights = random.ints(x.length, 1, 6).toArray();
        int total = d.variable(0, 10 * x.length);
        d.linear(Rule.join(weights, -1), Rule.join(x, total), Relation.EQ, 0, Rule.TRUE);
        return total;
    }

    /** Every other one asks whether a variable is 1, as models in XCSP3 do. */
    @Test
    void aCoverIsWeighted() {
        for (int seed = 0; seed < 10; seed++) {
            Random random = new Random(seed);
            Draft d = new Draft();
            int[] x = d.variables(10, 0, 1);
            boolean asks = seed % 2 == 0;
            for (int row = 0; row < 12; row++) {
                d.logic.any(
                        random.ints(0, x.length)
                                .distinct()
                                .limit(3)
                                .map(i -> asks ? d.logic.isIn(x[i], Domain.of(1)) : x[i])
                                .toArray(),
                        Rule.TRUE);
            }
            assertSolvedBy(Weighting.class, d.finish(Goal.MINIMISE, total(d, random, x)), x);
        }
    }

    /** Every other one may take an item twice. */
    @Test
    void aKnapsackIsRecombined() {
        for (int seed = 0; seed < 10; seed++) {
            Random random = new Random(seed);
            Draft d = new Draft();
            int[] x = d.variables(seed % 2 == 0 ? 10 : 7, 0, 1 + seed % 2);
            for (int row = 0; row <= seed % 3; row++) {
                d.linear(random.ints(x.length, 1, 30).toArray(), x, Relation.LE, 70, Rule.TRUE);
            }
            assertSolvedBy(Recombining.class, d.finish(Goal.MAXIMISE, total(d, random, x)), x);
        }
    }

    /** Its caller goes on until the work that it has given is spent. */
    @Test
    void aSearchThatCanDoNoBetterStillSpendsItsWork() {
        Draft d = new Draft();
        int[] x = d.variables(4, 0, 1);
        d.logic.any(x, Rule.TRUE);
        LocalSearch search =
                Searches.of(Searches.twin(d.finish(Goal.MINIMISE, x[0]), x), 1).get(0);

        assertThat(Searches.run(search, 40_000)).hasValue(0);
        assertThat(search.work()).isGreaterThanOrEqualTo(40_000);
    }

    @Test
    void rowsThatPullBothWaysAreWeighted() {
        for (int seed = 0; seed < 10; seed++) {
            Random random = new Random(seed);
            Draft d = new Draft();
            int[] x = d.variables(10, 0, 1);
            int[] planted = random.ints(x.length, 0, 2).toArray();
            for (int row = 0; row < 6; row++) {
                int[] weights = random.ints(x.length, -4, 5).toArray();
                int sum = IntStream.range(0, x.length)
                        .map(i -> weights[i] * planted[i])
                        .sum();
                d.linear(weights, x, Relation.LE, sum + 1L, Rule.TRUE);
            }
            assertSolvedBy(Weighting.class, d.finish(Goal.MINIMISE, total(d, random, x)), x);
        }
    }
}
