package org.antcp.peers;

import java.util.stream.IntStream;
import org.antcp.carseq.CarClass;
import org.antcp.carseq.Instance;
import org.antcp.carseq.PlantRules;
import org.optaplanner.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import org.optaplanner.core.api.score.calculator.IncrementalScoreCalculator;

/** Keeps a plan's score up to date: a change of one car touches only the windows of the options that differ. */
@SuppressWarnings("NullAway.Init") // OptaPlanner resets it before anything else.
public final class PlanScore implements IncrementalScoreCalculator<Plan, HardSoftLongScore> {
    private Instance instance;
    private PlantRules rules;
    private int today;
    private long[] options;
    private int[] colours;
    private Windows[] ratios;

    /** A batch is too long where a window is full of cars that have the colour of the one before. */
    private Windows batches;

    private boolean[] repeats;
    private long changes;

    /** The count in each window from {@code first} on, by where it starts, and their total excess. */
    private static final class Windows {
        final int[] counts;
        final int first;
        final int most;
        final int length;
        long excess;

        Windows(int cars, int first, int most, int length) {
            counts = new int[cars];
            this.first = Math.max(0, first);
            this.most = most;
            this.length = length;
        }

        void add(int car, int change) {
            int threshold = change > 0 ? most : most + 1;
            for (int start = Math.max(first, car - length + 1); start <= car; start++) {
                excess += counts[start] >= threshold ? change : 0;
                counts[start] += change;
            }
        }
    }

    @Override
    public void resetWorkingSolution(Plan plan) {
        instance = plan.instance;
        rules = instance.plantRules().orElseThrow();
        today = rules.previous().size();
        int cars = today + plan.slots.size();
        options = new long[cars];
        colours = IntStream.range(0, cars).map(car -> -1 - car).toArray();
        repeats = new boolean[cars];
        changes = cars - Math.max(1L, today);
        ratios = instance.ratios().stream()
                .map(ratio -> new Windows(cars, today - ratio.q() + 1, ratio.p(), ratio.q()))
                .toArray(Windows[]::new);
        batches = new Windows(cars, today + 1, rules.batchLimit() - 1, rules.batchLimit());
        IntStream.range(0, today).forEach(car -> put(car, rules.previous().get(car)));
        plan.slots.forEach(slot -> afterVariableChanged(slot, ""));
    }

    private void put(int car, CarClass kind) {
        for (long differing = options[car] ^ kind.options(); differing != 0; differing &= differing - 1) {
            int option = Long.numberOfTrailingZeros(differing);
            ratios[option].add(car, kind.has(option) ? 1 : -1);
        }
        options[car] = kind.options();
        colours[car] = kind.colour();
        for (int later = Math.max(car, Math.max(1, today)); later <= Math.min(car + 1, colours.length - 1); later++) {
            if (repeats[later] != (colours[later] == colours[later - 1])) {
                repeats[later] = !repeats[later];
                changes += repeats[later] ? -1 : 1;
                batches.add(later, repeats[later] ? 1 : -1);
            }
        }
    }

    @Override
    public void afterVariableChanged(Object entity, String variable) {
        Plan.Slot slot = (Plan.Slot) entity;
        put(today + slot.position, instance.classes().get(slot.car));
    }

    @Override
    public HardSoftLongScore calculateScore() {
        long cost = changes * rules.colourWeight();
        for (int option = 0; option < ratios.length; option++) {
            cost += ratios[option].excess * rules.weights().get(option);
        }
        return HardSoftLongScore.of(-batches.excess, -cost);
    }

    // No slot is added or removed, and a change is handled once it is made.

    @Override
    public void beforeVariableChanged(Object entity, String variable) {}

    @Override
    public void beforeEntityAdded(Object entity) {}

    @Override
    public void afterEntityAdded(Object entity) {}

    @Override
    public void beforeEntityRemoved(Object entity) {}

    @Override
    public void afterEntityRemoved(Object entity) {}
}
