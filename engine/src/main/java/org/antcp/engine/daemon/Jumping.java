package org.antcp.engine.daemon;

import org.antcp.engine.daemon.graph.Blame;
import org.antcp.engine.daemon.graph.Graph;
import org.antcp.engine.flat.Goal;
import org.antcp.engine.rule.Domain;

/**
 * Feasibility jump (Luteberget and Sartor, 2023). Each step takes a broken rule, and makes the change of one of its inputs
 * that most lowers the weighted violation. If none does, the rule gains weight.
 *
 * <p>Once there is a solution, a lower cost is a rule like the others. It then looks at many broken rules, and always makes
 * the best change that is not barred, as TabuCol does (Hertz and de Werra, 1987). Weights do worse there.
 */
final class Jumping extends GraphSearch {
    /** The steps that rating the inputs of one rule may take, once it has a few, and those of all the rules of a tabu step. */
    private static final int STEPS_PER_RULE = 1_500;

    private static final int STEPS_PER_TABU_STEP = 4_000;
    private static final int LEAST_RATED = 2;

    /** Up to this many values are all rated: fewer, where each takes a change and its undoing. */
    private static final int MOST_PLAIN_VALUES = 512;

    private static final int MOST_VALUES = 16;
    private static final int SAMPLES = 6;

    /** Old weights fade by this much while as many are raised as there are inputs. */
    private static final double FADING = 0.001;

    /** A value that has been left is barred for up to this many steps, and for more the more rules are broken. */
    private static final int TENURE = 10;

    private static final int BARS = 1 << 14;
    private static final double RESCALE = 1e30;

    private final Blame blame;
    private final double[] scores = new double[MOST_PLAIN_VALUES];

    /** For an input and a value, by their {@link #key}: the step until which it may not go back to that. */
    private final long[] barredUntil = new long[BARS];

    private final long[] ratedAt;
    private boolean loaded;
    private long step;
    private double increment = 1;

    // The best change of the present step.
    private int chosen;
    private long chosenValue;
    private double chosenScore;

    Jumping(Graph graph, long seed) {
        super(graph, seed);
        blame = new Blame(state, dice);
        ratedAt = new long[best.length];
    }

    @Override
    void heard() {
        loaded = false;
    }

    @Override
    void searchUntil(long steps) {
        while (state.steps < steps) {
            if (!loaded) {
                loaded = state.load(input -> best[input]);
                state.demand(bestCost == Long.MAX_VALUE ? Domain.INFINITE : bestCost - 1);
                state.steps += loaded ? 0 : state.steps;
            } else if (state.brokenCount() > 0) {
                step();
            } else if (graph.model.flat().goal() == Goal.SATISFY && bestCost == 0) {
                return;
            } else {
                note(state.costOf(state.values()), state::get);
                state.weighAll(0, 1);
                increment = 1;
                state.demand(bestCost - 1);
            }
            endsRound();
        }
    }

    private void step() {
        step++;
        state.steps += 10;
        chosen = Graph.NONE;
        chosenScore = Double.POSITIVE_INFINITY;
        boolean tabu = hasSolution();
        int first = dice.below(state.brokenCount());
        long end = state.steps + (tabu ? STEPS_PER_TABU_STEP : 0);
        for (int i = 0; i < state.brokenCount() && (i == 0 || state.steps < end); i++) {
            rateInputsOf(state.broken((first + i) % state.brokenCount()));
        }
        if (chosen != Graph.NONE && (tabu || chosenScore < 0)) {
            barredUntil[key(chosen, state.get(chosen))] =
                    step + (tabu ? dice.below(TENURE) + Math.min(state.brokenCount(), 100) * 3 / 5 : 0) + 1;
            state.set(chosen, chosenValue);
            if (state.run(Graph.Stage.MEASURES)) {
                state.keep();
            } else {
                state.undo();
            }
        } else if (!tabu) {
            raise(state.broken(first));
        }
    }

    private static int key(int input, long value) {
        return (int) (input * 0x9e3779b1L + value) & (BARS - 1);
    }

    private void rateInputsOf(int broken) {
        int ways = blame.ways(broken);
        long end = state.steps + STEPS_PER_RULE;
        int rated = 0;
        for (int i = 0, way = dice.below(Math.max(1, ways));
                i < ways && (rated < LEAST_RATED || state.steps < end);
                i++) {
            way = way + 1 < ways ? way + 1 : 0;
            int input = blame.behind(broken, way);
            if (input != Graph.NONE && ratedAt[input] != step) {
                ratedAt[input] = step;
                rated++;
                rate(input, blame.wanted);
            }
        }
    }

    private void raise(int broken) {
        state.weigh(broken, 1, increment);
        increment *= 1 + FADING / graph.inputs.length;
        if (increment > RESCALE) {
            state.weighAll(1 / increment, 1e-3);
            increment = 1;
        }
        state.reweigh();
    }

    private void rate(int input, long wanted) {
        Domain domain = graph.model.domain(input);
        long low = domain.min();
        long high = blame.highest(input);
        if (high - low > 1 && high - low < MOST_PLAIN_VALUES && blame.isPlain(input)) {
            blame.rateAll(input, scores, (int) (high - low + 1));
            for (long value = low; value <= high; value = domain.ceiling(value + 1)) {
                consider(input, value, scores[(int) (value - low)]);
            }
        } else if (high - low < MOST_VALUES) {
            for (long value = low; value <= high; value = domain.ceiling(value + 1)) {
                tryValue(input, value);
            }
        } else {
            tryValue(input, domain.floor(Math.max(low, Math.min(high, wanted))));
            for (int i = 0; i < SAMPLES; i++) {
                long far = dice.flip()
                        ? low + dice.below((int) (high - low + 1))
                        : state.get(input) + (dice.flip() ? 1 : -1) * (1L << dice.small(12) >> 1);
                tryValue(input, domain.floor(Math.max(low, Math.min(high, far))));
            }
        }
    }

    private void tryValue(int input, long value) {
        if (value != state.get(input)) {
            consider(input, value, blame.rate(input, value));
        }
    }

    private void consider(int input, long value, double score) {
        if (score <= chosenScore
                && value != state.get(input)
                && (step > barredUntil[key(input, value)] || state.penalty() + score <= 0)) {
            double noisy = score + 1e-6 * increment * (dice.share() - 0.5);
            if (noisy < chosenScore) {
                chosen = input;
                chosenValue = value;
                chosenScore = noisy;
            }
        }
    }
}
