package org.antcp.parallel.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.antcp.engine.Problem;
import org.antcp.engine.walk.Assignment;
import org.antcp.engine.walk.ModelCopy;
import org.antcp.parallel.run.Claim;
import org.antcp.parallel.run.Contribution;
import org.antcp.parallel.run.Halt;
import org.antcp.parallel.run.LiveScore;
import org.junit.jupiter.api.Test;

/** The rule as the updater applies it, on searchers that spend exactly what they get. */
class WorkSharesTest {
    private static final int NOBODY = -1;
    private static final long ANT_WORK = 1000;
    private static final Claim ANTS = Claim.finding("ants", 1, 0.6, 8);
    private static final Claim HALF_THE_ANTS = Claim.finding("ants", 0.5, 0.6, 8);
    private static final Claim PROOF = Claim.proving("proof", 1, 0.1);

    private final Earnings earnings = new Earnings(new ModelCopy(Problem.of(model -> model.boolVarArray(1))).shape());
    private List<Claim> claims;
    private WorkShares shares;
    private long[] budgets;
    private Assignment best = Assignment.solution(1_000_000, 0);
    private int retiring = NOBODY;

    private void start(int threads, long headStart, Claim... searchers) {
        claims = List.of(searchers);
        shares = new WorkShares(
                claims, IntStream.range(0, searchers.length).toArray(), threads, headStart, Long.MAX_VALUE);
        budgets = claims.stream().mapToLong(claim -> claim.ants() * ANT_WORK).toArray();
    }

    private static Contribution contribution(int searcher) {
        Contribution made = new Contribution(searcher, new LiveScore(new Halt(Optional.empty(), () -> false), 3));
        made.begin(0);
        return made;
    }

    private static void find(Contribution into, Assignment found) {
        into.next(1).copyFrom(found);
        into.commit(0);
    }

    /** Runs cycles in which one searcher, or nobody, improves the solution, and returns the shares of the next. */
    private double[] run(int cycles, int improver) {
        for (int cycle = 0; cycle < cycles; cycle++) {
            Assignment better = Assignment.solution(best.cost() - 10, 0);
            List<Contribution> all = new ArrayList<>();
            for (int i = 0; i < claims.size(); i++) {
                Contribution one = contribution(i);
                long finds = claims.get(i).ants() > 0 ? Math.max(1, Math.round((double) budgets[i] / ANT_WORK)) : 1;
                one.spend(claims.get(i).ants() > 0 ? finds * ANT_WORK : budgets[i], 0);
                for (int found = 0; found < finds; found++) {
                    find(one, i == improver ? better : best);
                }
                if (i == retiring) {
                    one.retire();
                }
                all.add(one);
            }
            shares.count(all, earnings.of(all, best, 0), improver != NOBODY);
            best = improver == NOBODY ? best : better;
            budgets = shares.budgets();
        }
        double total = Arrays.stream(budgets).sum();
        return Arrays.stream(budgets).mapToDouble(budget -> budget / total).toArray();
    }

    @Test
    void whoeverImprovesHasTheWorkAndTheOthersKeepTheirLeastShares() {
        start(1, 0, ANTS, PROOF);

        assertThat(run(100, 0)[1]).isCloseTo(0.1 / 1.1, within(0.001));
        assertThat(budgets[0]).isCloseTo(8 * ANT_WORK, within(20L));
        assertThat(run(300, 1)[0]).isCloseTo(0.6 / 1.6, within(0.001));
    }

    @Test
    void aBoundWaitsWhileSolutionsImproveAndNeverTakesOverAFifth() {
        start(1, 0, ANTS, PROOF, Claim.bounding("bound", 0.15));
        assertThat(run(100, 0)[2]).isCloseTo(0.022, within(0.001));
        assertThat(run(2_000, NOBODY)[2]).isCloseTo(0.2, within(0.001));
    }

    @Test
    void theUsualSharesReturnAsTheRunStagnates() {
        start(1, 0, ANTS, PROOF);
        run(100, 0);

        assertThat(run(10, NOBODY)[1]).isLessThan(0.1);
        assertThat(run(70, NOBODY)[1]).isBetween(0.2, 0.4);
        assertThat(run(150, NOBODY)[1]).isCloseTo(0.5, within(0.001));
        assertThat(run(200, NOBODY)[1]).as("once it has stalled").isCloseTo(2 / 3.0, within(0.001));
    }

    @Test
    void earningsCountForNothingDuringTheHeadStart() {
        start(1, 100 * 16 * ANT_WORK, ANTS, PROOF);

        assertThat(run(90, 0)[1]).isCloseTo(0.5, within(0.001));
        assertThat(run(20, 0)[1]).isLessThan(0.1);
    }

    @Test
    void noWorkerGetsMoreThanOneThreadCanDo() {
        start(2, 0, HALF_THE_ANTS, HALF_THE_ANTS, PROOF);

        for (int improver : new int[] {0, 2, NOBODY}) {
            assertThat(Arrays.stream(run(200, improver)).max().orElseThrow()).isCloseTo(0.5, within(0.001));
        }
    }

    @Test
    void ofTwoKindsOfAntsTheOneThatEarnedMoreKeepsItsShareAsTheRunStagnates() {
        start(1, 0, ANTS, Claim.improving("others", 1, 0.2), PROOF);

        assertThat(run(10, NOBODY)[1]).as("before any solution").isZero();
        run(100, 0);
        assertThat(run(250, NOBODY)).containsExactly(new double[] {1 / 2.2, 0.2 / 2.2, 1 / 2.2}, within(0.001));
    }

    @Test
    void aStandInGetsItsFullShareOnceTheOtherHasRetired() {
        start(1, 0, ANTS, PROOF, Claim.proving("plain", 1, 0.1).standingInFor("proof"));

        assertThat(run(10, NOBODY)[2]).isCloseTo(0.15 / 2.15, within(0.001));
        retiring = 1;
        assertThat(run(10, NOBODY)[2]).isCloseTo(0.5, within(0.001));
    }

    @Test
    void aRetiredSearcherGetsNothing() {
        start(2, 0, HALF_THE_ANTS, HALF_THE_ANTS, PROOF);
        retiring = 2;

        assertThat(run(50, 0)).containsExactly(new double[] {0.5, 0.5, 0}, within(0.001));
    }

    @Test
    void aSolutionEarnsItsGainOverTheUsualOneAndABoundItsShareOfTheGap() {
        Contribution ants = contribution(0);
        Contribution bound = contribution(1);
        find(ants, Assignment.solution(900, 0));
        bound.prove(250);
        List<Contribution> cycle = List.of(ants, bound);

        assertThat(earnings.of(cycle, Assignment.partial(0), 0)).containsExactly(1, 0);
        assertThat(earnings.of(cycle, Assignment.solution(1000, 0), 0)).containsExactly(1, 0.25);
        assertThat(earnings.of(cycle, Assignment.solution(910, 0), 250)).containsExactly(10 / 91.0, 0);
        assertThat(earnings.of(cycle, Assignment.solution(900, 0), 250)).containsExactly(0, 0);
    }
}
