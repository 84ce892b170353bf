package org.antcp.engine.daemon;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antcp.engine.daemon.graph.Dice;

/** Shares the work among the kinds of move, by what each has lately gained for its steps. */
final class Kinds {
    /** The share of the steps that is spread by the number of variables, whatever is gained. */
    private static final double EVEN = 0.5;

    private static final long STEPS_PER_REVIEW = 200_000;
    private static final double MEMORY = 0.95;

    private final Dice dice;
    private final Runnable[] moves;
    private final Neighbourhood[] owners;
    private final double[] sizes;
    private final double[] gains;
    private final double[] steps;
    private final double[] tries;

    /** Each kind has places here by its chance. */
    private final int[] wheel;

    private long reviewed;

    Kinds(List<Neighbourhood> neighbourhoods, Dice dice) {
        this.dice = dice;
        moves = neighbourhoods.stream().flatMap(some -> some.kinds().stream()).toArray(Runnable[]::new);
        owners = neighbourhoods.stream()
                .flatMap(some -> some.kinds().stream().map(kind -> some))
                .toArray(Neighbourhood[]::new);
        sizes = Stream.of(owners)
                .mapToDouble(some -> (double) some.size() / some.kinds().size())
                .toArray();
        gains = new double[moves.length];
        steps = new double[moves.length];
        tries = new double[moves.length];
        wheel = IntStream.range(0, Math.max(1024, 16 * moves.length))
                .map(place -> place % Math.max(1, moves.length))
                .toArray();
    }

    /** Has one kind put its changes in the move, and returns its number. */
    int propose() {
        int kind = wheel[dice.below(wheel.length)];
        moves[kind].run();
        return kind;
    }

    void kept(int kind) {
        owners[kind].kept();
    }

    void pay(int kind, double gain, long spent) {
        gains[kind] += gain;
        steps[kind] += (double) spent;
        tries[kind]++;
    }

    void adapt(long now) {
        if (now - reviewed < STEPS_PER_REVIEW) {
            return;
        }
        reviewed = now;
        double[] rates = IntStream.range(0, moves.length)
                .mapToDouble(k -> gains[k] * gains[k] / ((1 + steps[k]) * (1 + steps[k])))
                .toArray();
        double allRates = Arrays.stream(rates).sum() + Double.MIN_NORMAL;
        double allSizes = Arrays.stream(sizes).sum();
        double[] chances = IntStream.range(0, moves.length)
                .mapToDouble(k -> (EVEN * sizes[k] / allSizes + (1 - EVEN) * rates[k] / allRates)
                        * (1 + tries[k])
                        / (10 + steps[k]))
                .toArray();
        double total = Arrays.stream(chances).sum();
        double upTo = 0;
        for (int kind = 0, place = 0; kind < moves.length; kind++) {
            upTo += chances[kind] / total * (wheel.length - moves.length) + 1;
            while (place < Math.min(wheel.length, Math.round(upTo))) {
                wheel[place++] = kind;
            }
            gains[kind] *= MEMORY;
            steps[kind] *= MEMORY;
            tries[kind] *= MEMORY;
        }
    }
}
