package org.antcp.carseq.search;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.antcp.carseq.model.FlatRules;
import org.antcp.carseq.model.Line;

/**
 * How often a sequence breaks its hard rules: cars in excess of a hard ratio or of a batch, cars out of their positions, and
 * forbidden changes of colour. A move of a frozen car is refused.
 */
final class Breaches implements Tally {
    /** Looking for a breach takes a pass over the line, so the one found is given out this many times on average. */
    private static final int USES_OF_A_LOOK = 16;

    private final FlatRules rules;
    private final int[] cars;
    private final IntUnaryOperator below;
    private final Spacing[] ratios;
    private final int[] changes;
    private final int[] colour;
    private final int batchLimit;

    /** The move that leaves all cars where they are. */
    private final Move none = new Move();

    /** The excess that the previous day and the excused cars bring by themselves. */
    private final long inherited;

    private long ofRatios;
    private long ofSlots;
    private long slotChange;
    private int lastFound = -1;

    Breaches(FlatRules rules, int[] cars, IntUnaryOperator below) {
        this.rules = rules;
        this.cars = cars;
        this.below = below;
        Line hard = rules.hard;
        ratios = Arrays.stream(hard.tightestFirst())
                .mapToObj(option -> new Spacing(hard, option))
                .toArray(Spacing[]::new);
        changes = new int[ratios.length];
        colour = hard.colour;
        batchLimit = Math.min(hard.batchLimit, cars.length);
        long excess = 0;
        for (Spacing ratio : ratios) {
            int option = ratio.option;
            for (int window = 0, load = 0; window < hard.excused + hard.q[option]; window++) {
                load += excusedWith(option, window) - excusedWith(option, window - hard.q[option]);
                excess += window < hard.firstWindow(option)
                        ? 0
                        : hard.windowCost(option, load + hard.previousLoad(option, window));
            }
        }
        inherited = excess;
    }

    private int excusedWith(int option, int slot) {
        return slot >= 0 && slot < rules.hard.excused && rules.hard.has(rules.order[slot], option) ? 1 : 0;
    }

    /** Returns the breaches of a sequence. */
    static long of(FlatRules rules, int[] cars) {
        Breaches breaches = new Breaches(rules, cars, bound -> 0);
        breaches.recountAll();
        return breaches.cost();
    }

    @Override
    public void recountAll() {
        ofRatios = -inherited;
        for (Spacing ratio : ratios) {
            ratio.recountAll(cars);
            ofRatios += ratio.cost;
        }
        ofSlots = count(none, 0, cars.length, Long.MAX_VALUE);
    }

    @Override
    public long cost() {
        return ofRatios + ofSlots;
    }

    @Override
    public long price(Move move, long allowed) {
        if (move.from < rules.frozen) {
            return REFUSED;
        }
        long total = 0;
        long later = ofRatios + inherited + ofSlots;
        for (int i = 0; i < ratios.length; i++) {
            changes[i] = ratios[i].isTouchedBy(move) ? ratios[i].change(move) : 0;
            total += changes[i];
            later -= ratios[i].cost;
            if (total - later > allowed) {
                return REFUSED;
            }
        }
        long before = ofSlots == 0 ? 0 : countAround(none, move, Long.MAX_VALUE);
        slotChange = countAround(move, move, allowed - total + before) - before;
        return total + slotChange <= allowed ? total + slotChange : REFUSED;
    }

    /** Counts, after one move, the breaches that another can touch. Between two far blocks of one length nothing changes. */
    private long countAround(Move after, Move move, long most) {
        int end = reach(move.to);
        boolean apart = !move.reversal
                && move.firstEnd - move.from == move.to - move.lastStart
                && reach(move.firstEnd) <= move.lastStart;
        return apart
                ? count(after, move.from, reach(move.firstEnd), most) + count(after, move.lastStart, end, most)
                : count(after, move.from, end, most);
    }

    /** Returns the end of the slots whose breaches depend on the cars before a cut: the batch that starts there. */
    private int reach(int cut) {
        int end = Math.min(cars.length, cut + 1);
        while (end < cars.length && end - cut < batchLimit && colour[cars[end]] == colour[cars[cut]]) {
            end++;
        }
        return end;
    }

    /** Counts the breaches at some slots as they would be after a move, until there are more than {@code most}. */
    private long count(Move after, int from, int to, long most) {
        int before = from == 0 ? -1 : cars[after.source(from - 1)];
        int batch = 0;
        while (batch < from && batch < batchLimit && colour[cars[after.source(from - 1 - batch)]] == colour[before]) {
            batch++;
        }
        long count = 0;
        for (int slot = from; slot < to && count <= most; slot++) {
            int car = cars[after.source(slot)];
            batch = before >= 0 && colour[before] == colour[car] ? batch + 1 : 1;
            count += (batch > batchLimit && slot >= rules.hard.excused ? 1 : 0)
                    + (rules.admits(slot, car) ? 0 : 1)
                    + (rules.forbids(slot, before, car) ? 1 : 0);
            before = car;
        }
        return count;
    }

    @Override
    public void made(Move move) {
        ofSlots += slotChange;
        for (int i = 0; i < ratios.length; i++) {
            ratios[i].cost += changes[i];
            ofRatios += changes[i];
            ratios[i].locate(cars, move.from, move.to);
        }
    }

    @Override
    public int troubledSlot() {
        if (ofSlots == 0 || (ofRatios > 0 && below.applyAsInt(2) == 0)) {
            return ScoreTally.troubledSlot(ratios, below);
        }
        if (lastFound < 0 || below.applyAsInt(USES_OF_A_LOOK) == 0) {
            lastFound = below.applyAsInt(cars.length);
            while (count(none, lastFound, lastFound + 1, 0) == 0) {
                lastFound = (lastFound + 1) % cars.length;
            }
        }
        return lastFound;
    }
}
