package org.antcp.engine.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.antcp.engine.flat.FlatModel;
import org.antcp.engine.flat.RandomRules;
import org.antcp.engine.learn.Found;
import org.antcp.engine.learn.LearningSearch;
import org.antcp.engine.network.store.Atom;
import org.antcp.engine.network.store.Cause;
import org.antcp.engine.network.store.Explanation;
import org.antcp.engine.network.store.History;
import org.antcp.engine.network.store.Store;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The network has exactly the solutions of brute force, and no explanation or nogood rules one of them out. */
class ExplanationsTest {
    @ParameterizedTest
    @MethodSource("org.antcp.engine.flat.RandomRules#kinds")
    void eachRuleAlone(String kind) {
        assertThat(check(RandomRules.alone(kind))).as("changes explained").isGreaterThan(20);
    }

    @Test
    void severalRulesOnTheSameVariables() {
        assertThat(check(RandomRules.together())).as("changes explained").isGreaterThan(5_000);
    }

    /** These are large enough for long sums, timetables, tours and tables to fail often. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "schedule",
                "machine",
                "options",
                "energy",
                "pairs",
                "cycles",
                "tour",
                "sum",
                "table",
                "elements",
                "matching"
            })
    void tightModels(String family) {
        int nogoods = 0;
        for (int seed = 0; seed < 10 * RandomRules.SCALE; seed++) {
            Solved solved = Solved.tight(family, seed);
            solved.assertExact();
            dive(solved, new Random(seed));
            nogoods += optimise(solved, seed);
        }

        assertThat(nogoods).as("nogoods checked").isGreaterThan(10);
    }

    /** The cheaper propagators run first, and leave little to these. */
    @ParameterizedTest
    @CsvSource({
        "machine, EdgeFindingNode",
        "options, EdgeFindingNode",
        "pairs, EdgeFindingNode",
        "energy, EnergyNode",
        "matching, MatchingNode"
    })
    void theNodesForProofsHaveTheirChangesExplained(String family, String node) {
        List<String> causes = new ArrayList<>();
        for (int round = 0; round < 50 * RandomRules.SCALE; round++) {
            causes.addAll(dive(Solved.tight(family, round / 5), new Random(round)));
        }
        assertThat(Collections.frequency(causes, node)).isGreaterThan(25);
    }

    /** Checks every model, of which many must have a solution, and returns the number of changes that were explained. */
    private static int check(List<FlatModel> models) {
        int explained = 0;
        int feasible = 0;
        for (int seed = 0; seed < models.size(); seed++) {
            try {
                Solved solved = Solved.of(models.get(seed));
                solved.assertExact();
                optimise(solved, seed);
                explained += dive(solved, new Random(seed)).size();
                feasible += solved.truth().isEmpty() ? 0 : 1;
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("seed " + seed + ": " + e, e);
            }
        }
        assertThat(feasible).as("models with a solution").isGreaterThan(models.size() / 4);
        return explained;
    }

    /**
     * Decides at random until the end, and has every change explained, above a base that is sometimes raised. Returns what
     * has made each change.
     */
    private static List<String> dive(Solved solved, Random random) {
        Network network = solved.model().network();
        List<int[]> solutions = solved.solutions();
        List<String> explained = new ArrayList<>();
        for (int round = 0; round < 8 && !network.root().hasFailed(); round++) {
            Propagation propagation = new Propagation(network, true);
            Store store = propagation.store;
            History history = new History(store);
            List<int[]> onBase = solutions;
            for (long atom = draw(store, random); atom != Atom.NONE; atom = draw(store, random)) {
                boolean first = store.journal.size() == 0;
                store.journal.because(Cause.DECISION, 0, 0);
                store.impose(atom);
                propagation.runUntil(Long.MAX_VALUE);
                if (first && round % 2 == 0 && !store.hasFailed()) {
                    history.raiseBase();
                    onBase = within(solutions, atom);
                }
            }
            IntStream.range(history.base(), store.journal.size())
                    .map(store.journal::cause)
                    .mapToObj(cause -> cause < 0
                            ? "link"
                            : network.nodes()[cause].getClass().getSimpleName())
                    .forEach(explained::add);
            explainAll(network, propagation, history, onBase, random);
        }
        return explained;
    }

    private static List<int[]> within(List<int[]> solutions, long... atoms) {
        return solutions.stream()
                .filter(values ->
                        Arrays.stream(atoms).allMatch(atom -> Atom.holdsAt(atom, values[Atom.variable(atom)])))
                .toList();
    }

    private static long draw(Store store, Random random) {
        int[] open = IntStream.range(0, 2 * store.variables())
                .filter(term -> !store.isFixed(term))
                .toArray();
        if (open.length == 0 || store.hasFailed()) {
            return Atom.NONE;
        }
        int term = open[random.nextInt(open.length)];
        int value = store.next(term, random.nextInt(store.low(term), store.high(term)));
        int kind = store.isListed(term) ? random.nextInt(3) : 0;
        return kind == 0 ? Atom.atLeast(term, value) : kind == 1 ? Atom.equal(term, value) : Atom.notEqual(term, value);
    }

    private static void explainAll(
            Network network, Propagation propagation, History history, List<int[]> solutions, Random random) {
        Store store = propagation.store;
        Explanation why = new Explanation(store, history);
        Reasons reasons = new Reasons(network, propagation, why);
        history.catchUp();
        int end = store.journal.size();
        if (store.hasFailed()) {
            propagation.undoTo(--end);
            reasons.explainFailure(end);
            assertThat(within(solutions, reasons(why, store, history, end)))
                    .as("solutions in a failure")
                    .isEmpty();
        }
        for (int position = history.base(); position < end; position++) {
            long atom = store.journal.atom(position);
            if (Atom.isBound(atom)) {
                atom = Atom.of(Atom.head(atom), random.nextInt(store.journal.old(position), Atom.value(atom)) + 1);
            }
            if (store.journal.cause(position) != Cause.DECISION) {
                reasons.explain(position, atom);
                assertThat(within(within(solutions, Atom.not(atom)), reasons(why, store, history, position)))
                        .as("solutions against the explanation of cause %d", store.journal.cause(position))
                        .isEmpty();
            }
        }
    }

    private static long[] reasons(Explanation why, Store store, History history, int position) {
        long[] atoms = IntStream.range(0, why.size()).mapToLong(why::get).toArray();
        why.truncate(0);
        for (long atom : atoms) {
            assertThat(store.holds(atom) && history.positionOf(atom) < position)
                    .as("a reason was true before")
                    .isTrue();
        }
        return atoms;
    }

    /** Proves the optimum, and returns the number of nogoods, none of which may exclude a solution that is still wanted. */
    private static int optimise(Solved solved, long seed) {
        if (solved.twin().isInfeasible()) {
            return 0;
        }
        LearningSearch search =
                new LearningSearch(solved.model(), (variable, values) -> values.draw(), new Random(seed), () -> false);
        List<long[]> nogoods = new ArrayList<>();
        search.onNogood(nogoods::add);
        long best = Long.MAX_VALUE;
        int checked = 0;
        while (search.bound() < best) {
            best = search.advance(20).map(Found::cost).orElse(best);
            for (; checked < nogoods.size(); checked++) {
                long[] nogood = nogoods.get(checked);
                assertThat(solved.solutions().stream()
                                .filter(one -> Arrays.stream(nogood).allMatch(atom -> search.holdsIn(atom, one)))
                                .mapToLong(solved::cost)
                                .min()
                                .orElse(best))
                        .isGreaterThanOrEqualTo(best);
            }
        }
        assertThat(best).isEqualTo(solved.optimum());
        return checked;
    }
}
