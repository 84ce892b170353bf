package org.antcp.carseq.search;

import java.util.Optional;
import org.antcp.carseq.model.FlatRules;
import org.antcp.carseq.model.Line;
import org.antcp.carseq.model.MovedCars;

/**
 * Makes a first sequence under hard rules, in one pass. Each slot takes the first waiting car of the rules' order that breaks
 * nothing, so a valid order stays as it is. Positions are kept whenever they can be; the other rules may need a repair.
 */
public final class FirstOrder {
    /** How many cars that are free to come are tried for a slot. */
    private static final int MOST_TRIED = 200;

    private final FlatRules rules;
    private final Line hard;
    private final int[] cars;
    private final int[] left;
    private final int[] colourLeft;

    /** For each option, its cars among the last q − 1 of today. */
    private final int[] recent;

    private int batch;

    private FirstOrder(FlatRules rules) {
        this.rules = rules;
        hard = rules.hard;
        cars = new int[hard.cars];
        left = hard.demand.clone();
        colourLeft = hard.colourDemand.clone();
        recent = new int[hard.options];
    }

    /** Returns a sequence of classes within the limit on moves, which may break other rules. */
    public static int[] of(FlatRules rules) {
        int[] cars = new FirstOrder(rules).fill();
        return new MovedCars(rules).count(cars) <= rules.mostMoved ? cars : rules.order.clone();
    }

    /** Returns that sequence, if it keeps every rule. */
    public static Optional<int[]> ifValid(FlatRules rules) {
        return Optional.of(of(rules)).filter(cars -> Breaches.of(rules, cars) == 0);
    }

    private int[] fill() {
        int[] waiting = rules.order.clone();
        for (int slot = 0; slot < cars.length; slot++) {
            int chosen = slot < rules.frozen ? slot : choose(waiting, slot);
            int car = waiting[chosen];
            System.arraycopy(waiting, slot, waiting, slot + 1, chosen - slot);
            place(slot, car);
        }
        return cars;
    }

    private int choose(int[] waiting, int slot) {
        int due = tightDeadline(slot);
        int crowded = crowdedColour(slot);
        int fallback = -1;
        for (int i = slot, tried = 0; i < waiting.length && tried < MOST_TRIED; i++) {
            int car = waiting[i];
            if (rules.first[car] <= slot && rules.last[car] <= due) {
                fallback = fallback < 0 ? i : fallback;
                if (crowded == Line.NO_COLOUR || hard.colour[car] == crowded) {
                    tried++;
                    if (fits(slot, car)) {
                        return i;
                    }
                }
            }
        }
        return Math.max(slot, fallback);
    }

    /** Returns the first deadline whose cars need every slot up to it. */
    private int tightDeadline(int slot) {
        int due = 0;
        for (int car : rules.byDeadline) {
            due += left[car];
            if (left[car] > 0 && due > rules.last[car] - slot) {
                return rules.last[car];
            }
        }
        return cars.length;
    }

    /** Returns the colour that the other cars could not split into batches if it waited. */
    private int crowdedColour(int slot) {
        for (int colour = 0; colour < colourLeft.length; colour++) {
            if (colourLeft[colour] > (long) hard.batchLimit * (cars.length - slot - colourLeft[colour])) {
                return colour;
            }
        }
        return Line.NO_COLOUR;
    }

    private boolean fits(int slot, int car) {
        for (long rest = hard.mask[car]; rest != 0; rest &= rest - 1) {
            int option = Long.numberOfTrailingZeros(rest);
            if (recent[option] + hard.previousLoad(option, slot) >= hard.p[option]) {
                return false;
            }
        }
        return !rules.forbids(slot, slot == 0 ? -1 : cars[slot - 1], car)
                && !(batch >= hard.batchLimit && continuesBatch(slot, car));
    }

    private boolean continuesBatch(int slot, int car) {
        return slot > 0 && hard.colour[cars[slot - 1]] == hard.colour[car];
    }

    private void place(int slot, int car) {
        batch = continuesBatch(slot, car) ? batch + 1 : 1;
        cars[slot] = car;
        left[car]--;
        colourLeft[hard.colour[car]]--;
        for (int option = 0; option < hard.options; option++) {
            int leaving = slot - hard.q[option] + 1;
            recent[option] +=
                    (hard.has(car, option) ? 1 : 0) - (leaving >= 0 && hard.has(cars[leaving], option) ? 1 : 0);
        }
    }
}
