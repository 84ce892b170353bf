package org.antcp.engine.daemon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.antcp.engine.daemon.graph.Graph;
import org.antcp.engine.daemon.graph.Sweep;
import org.antcp.engine.daemon.graph.Word;
import org.antcp.engine.presolve.Presolved;
import org.antcp.engine.presolve.Structure;
import org.antcp.engine.rule.Circuit;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Rule;
import org.jspecify.annotations.Nullable;

/** Simulated annealing. Rules may be broken, at a price that rises while some are and falls while none is. */
final class Annealing extends GraphSearch {
    /** The moves between two changes of the temperature and the price. */
    private static final int BATCH = 128;

    private static final long FIRST_STEPS = 1_000_000;
    private static final long FIRST_STEPS_PER_INPUT = 2_000;

    /** The price falls in steps of this share and rises in double ones, so that the rules hold most of the time. */
    private static final double PRICE_STEP = 0.002;

    /** While it keeps going one way, its steps grow: by one for so many batches, up to a limit. */
    private static final double BATCHES_PER_HASTE = 400;

    private static final double MOST_HASTE = 8;

    /** The price after the first descent, and the lowest, in cheap worsening moves. */
    private static final double FIRST_PRICE = 100;

    private static final double LOWEST_PRICE = 0.01;

    /** A rule that is broken gains this much weight beside the others in each batch, unless very many are. */
    private static final double WEIGHT_STEP = 0.006;

    private static final int MOST_WEIGHED = 1_000;

    /** A round keeps up if it ends within this many cheap worsening moves of the best solution. */
    private static final double CLOSE = 6;

    /** Without an arrangement, as in a roster, even the cheap moves change several costs at once, and a round starts cooler. */
    private static final double LOOSE_BOOST = 0.12;

    /** The trails propose moves once a round has come this far. */
    private static final double PROPOSALS_FROM = 0.5;

    private final Move move;
    private final List<Neighbourhood> neighbourhoods = new ArrayList<>();
    private final Kinds kinds;
    private final Cooling cooling;
    private final boolean plain;
    private final boolean loose;
    private final @Nullable Sweep sweep;

    /** What it has lately taken to bring the cost up to date. */
    private double costSteps;

    private boolean loaded;
    private boolean sharing;

    /** Whether the best solution is another's, from which the next round starts. */
    private boolean overtaken;

    private long attempts;
    private long climbs;
    private boolean keepsUp;
    private double price;
    private double highestPrice;

    /** For how many batches some rule has been broken; or, below 0, none has. */
    private long streak;

    private Annealing(Graph graph, List<Rule> kept, long seed) {
        super(graph, seed);
        move = new Move(graph, state, dice);
        plain = graph.hasPlainCost();
        loose = kept.isEmpty();
        sweep = Sweep.of(state).orElse(null);
        BitSet free = new BitSet();
        Arrays.stream(graph.inputs).forEach(free::set);
        for (Rule rule : kept) {
            int[] slots = Arrays.stream(Structure.arranged(rule))
                    .map(graph.model::owner)
                    .toArray();
            Arrays.stream(slots).forEach(free::clear);
            neighbourhoods.add(
                    rule instanceof Circuit circuit
                            ? new Tours(graph, circuit, move)
                            : new Arrangements(slots, values(graph.model, rule), move));
        }
        if (!free.isEmpty()) {
            neighbourhoods.add(new Reassignments(graph, free.stream().toArray(), move));
        }
        List<Word> words = graph.words.stream()
                .filter(word -> Rewrites.suits(graph, word, free::get))
                .toList();
        if (!words.isEmpty()) {
            neighbourhoods.add(new Rewrites(words, move));
        }
        kinds = new Kinds(neighbourhoods, dice);
        cooling = new Cooling(
                Math.max(FIRST_STEPS, FIRST_STEPS_PER_INPUT * graph.inputs.length), loose ? LOOSE_BOOST : 1);
    }

    /** Of the rules by which variables differ, it keeps those that share none and are on inputs. */
    static Annealing of(Presolved model, long seed) {
        List<Rule> kept = new ArrayList<>();
        BitSet taken = new BitSet();
        for (Rule rule : model.structure().arrangements()) {
            int[] open = Arrays.stream(Structure.arranged(rule))
                    .map(model::owner)
                    .filter(v -> !model.domain(v).isFixed())
                    .toArray();
            Domain values = values(model, rule);
            if (open.length > 2
                    && Arrays.stream(open)
                                    .distinct()
                                    .filter(v ->
                                            !taken.get(v) && model.structure().definer(v) == null)
                                    .count()
                            == open.length
                    && values.max() - values.min() < 4L * Structure.arranged(rule).length) {
                kept.add(rule);
                Arrays.stream(open).forEach(taken::set);
            }
        }
        return new Annealing(new Graph(model, kept, false), kept, seed);
    }

    private static Domain values(Presolved model, Rule rule) {
        return Domain.union(
                Arrays.stream(Structure.arranged(rule)).mapToObj(model::domain).toList());
    }

    @Override
    void heard() {
        overtaken = true;
    }

    /** It does if its latest round has gone its own way, and has still ended close to the best solution. */
    @Override
    public boolean keepsUp() {
        return keepsUp;
    }

    @Override
    void searchUntil(long steps) {
        while (state.steps < steps) {
            if (!loaded) {
                load();
                continue;
            }
            move.proposals.open(sharing && cooling.progress() > PROPOSALS_FROM);
            move.price = price;
            move.temperature = cooling.temperature();
            for (int i = 0; i < BATCH && state.steps < steps; i++) {
                attempt(cooling.threshold(dice));
            }
            adjustPrices();
            kinds.adapt(state.steps);
            boolean cools = cooling.advance(state.steps);
            if (cooling.isDueForLook()) {
                look();
            }
            if (!cools) {
                keepsUp =
                        climbs > graph.inputs.length && cooling.lowest() <= (double) bestCost + CLOSE * cooling.scale();
                cooling.end((double) state.steps / (double) attempts);
                price = rounds == 0 && hasSolution() ? Math.min(price, FIRST_PRICE * cooling.scale()) : price;
                rounds++;
                loaded = !overtaken;
                beginRound();
            }
        }
    }

    private void look() {
        long[] values = Arrays.stream(graph.inputs).mapToLong(state::get).toArray();
        visits.look(values.length, i -> values[i], cooling);
        if (sharing && state.brokenCount() == 0) {
            visits.note(
                    state.cost(),
                    to -> IntStream.range(0, values.length).forEach(i -> to.accept(graph.inputs[i], values[i])));
        }
        state.steps += 20L * values.length;
    }

    /** Trails that it lays alone would only hold it where it has been. */
    @Override
    public void follow(Pheromone trails, boolean shared, double heat) {
        sharing = shared;
        move.proposals.follow(trails);
        // Variables with few values agree by chance, so similarity says less of them.
        cooling.heat(loose ? Math.sqrt(heat) : heat);
    }

    @Override
    public boolean anneals() {
        return true;
    }

    private void beginRound() {
        cooling.begin(state.steps);
        climbs = 0;
    }

    private void load() {
        long[] start = best.clone();
        neighbourhoods.forEach(some -> some.arrange(start));
        loaded = state.load(input -> start[input]);
        overtaken = false;
        if (loaded) {
            neighbourhoods.forEach(Neighbourhood::loaded);
            price = price == 0 ? Math.max(1, Math.abs((double) state.cost())) : price;
            highestPrice = Math.max(highestPrice, 100 * price);
            noteIfBest();
        } else {
            rounds++;
        }
        beginRound();
    }

    private void adjustPrices() {
        int broken = state.brokenCount();
        streak = broken > 0 ? Math.max(0, streak) + 1 : Math.min(0, streak) - 1;
        double step = PRICE_STEP * Math.min(MOST_HASTE, 1 + Math.abs((double) streak) / BATCHES_PER_HASTE);
        price = Math.max(
                LOWEST_PRICE * Math.max(1, cooling.scale()),
                Math.min(highestPrice, price * (broken > 0 ? 1 + 2 * step : 1 - step)));
        if (broken > 0 && broken < MOST_WEIGHED) {
            for (int i = 0; i < broken; i++) {
                state.weigh(state.broken(i), 1, WEIGHT_STEP);
            }
            state.reweigh();
        }
    }

    /** Makes a move, and keeps it if it costs at most a threshold more. */
    private void attempt(double threshold) {
        long start = state.steps;
        double room = threshold + price * state.penalty();
        attempts++;
        state.steps += 8;
        move.clear(plain && !cooling.isSampling() ? room : Double.POSITIVE_INFINITY);
        int kind = kinds.propose();
        double gain = 0;
        if (move.isWorthTrying()) {
            double rise = make(room);
            if (rise <= threshold) {
                state.keep();
                kinds.kept(kind);
                noteIfBest();
                climbs += rise > 0 ? 1 : 0;
                // A kind must not earn by undoing large steps that it has taken itself.
                gain = Math.max(0, Math.min(-rise, cooling.scale() / 2 + 1e-9));
            } else {
                state.undo();
            }
        }
        kinds.pay(kind, gain, state.steps - start);
    }

    /** Returns what the move adds to the cost and the price of broken rules; infinity once it cannot be within its room. */
    private double make(double room) {
        long cost = state.cost();
        double penalty = state.penalty();
        if (sweep != null
                && costSteps > 2 * sweep.steps
                && !cooling.isSampling()
                && (double) (sweep.cost(move.slots, move.values, move.size) - cost) > room) {
            return Double.POSITIVE_INFINITY;
        }
        long start = state.steps;
        for (int i = 0; i < move.size; i++) {
            state.set(move.slots[i], move.values[i]);
        }
        if (!state.run(Graph.Stage.GATES) || state.closesAGate() || !state.run(Graph.Stage.COST)) {
            return Double.POSITIVE_INFINITY;
        }
        costSteps += ((double) (state.steps - start) - costSteps) / BATCH;
        double more = (double) (state.cost() - cost);
        if (more > 0 && cooling.isSampling()) {
            cooling.sample(more);
        }
        return more <= room
                        && state.run(Graph.Stage.RULES)
                        && more + price * (state.penalty() - penalty) <= room
                        && state.run(Graph.Stage.MEASURES)
                ? more + price * (state.penalty() - penalty)
                : Double.POSITIVE_INFINITY;
    }

    private void noteIfBest() {
        if (state.brokenCount() == 0) {
            cooling.visit((double) state.cost());
            if (state.cost() < bestCost) {
                note(state.cost(), state::get);
                overtaken = false;
            }
        }
    }

    @Override
    public void resume(long work) {
        cooling.resume(work * STEPS_PER_WORK);
    }
}
