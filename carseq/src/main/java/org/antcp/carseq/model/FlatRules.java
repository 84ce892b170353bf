package org.antcp.carseq.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.antcp.carseq.CarClass;
import org.antcp.carseq.Instance;
import org.antcp.carseq.PlantRules;
import org.jspecify.annotations.Nullable;

/** {@link HardRules} in flat arrays, which nobody changes. */
public final class FlatRules {
    public final Line line;

    /** The same cars on a line where only the hard ratios count, each with a weight of 1. */
    public final Line hard;

    public final int[] first;
    public final int[] last;
    public final int[] order;
    public final int planned;
    public final int frozen;
    public final int mostMoved;
    final boolean refuted;

    /** The classes that must come before the end of the day, by their last slots. */
    public final int[] byDeadline;

    /** For each class, the places of its planned cars in the order. */
    final int[][] places;

    /** By the colour before, the colours that may not follow. The colours are the instance's, not the line's. */
    private final @Nullable BitSet[] banned;

    private final int[] colour;
    private final int previousColour;

    /** Flattens the rules of a plant's day. */
    public FlatRules(Instance instance, HardRules rules) {
        PlantRules plant = instance.plantRules().orElseThrow();
        line = new Line(instance, rules.excused());
        List<Integer> weights = IntStream.range(0, line.options)
                .mapToObj(option -> (int) (rules.ratios() >>> option & 1))
                .toList();
        hard = new Line(
                instance.withPlantRules(new PlantRules(weights, 0, plant.batchLimit(), plant.previous())),
                rules.excused());
        first = rules.spans().stream().mapToInt(HardRules.Span::first).toArray();
        last = rules.spans().stream()
                .mapToInt(span -> Math.min(span.last(), line.cars - 1))
                .toArray();
        order = rules.order().stream().mapToInt(Integer::intValue).toArray();
        planned = rules.planned();
        frozen = rules.frozen();
        mostMoved = rules.mostMoved();
        refuted = rules.refuted();
        byDeadline = IntStream.range(0, line.classes)
                .filter(c -> last[c] < line.cars - 1)
                .boxed()
                .sorted(Comparator.comparingInt(c -> last[c]))
                .mapToInt(Integer::intValue)
                .toArray();
        places = placesByClass();
        colour = instance.classes().stream().mapToInt(CarClass::colour).toArray();
        previousColour = plant.previous().isEmpty()
                ? Line.NO_COLOUR
                : plant.previous().get(plant.previous().size() - 1).colour();
        banned = new BitSet
                [1
                        + rules.forbidden().stream()
                                .mapToInt(HardRules.Change::from)
                                .max()
                                .orElse(-1)];
        for (HardRules.Change change : rules.forbidden()) {
            BitSet row = Objects.requireNonNullElseGet(banned[change.from()], BitSet::new);
            row.set(change.to());
            banned[change.from()] = row;
        }
    }

    private int[][] placesByClass() {
        int[] counts = new int[line.classes];
        Arrays.stream(order, 0, planned).forEach(c -> counts[c]++);
        int[][] byClass = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int place = planned - 1; place >= 0; place--) {
            byClass[order[place]][--counts[order[place]]] = place;
        }
        return byClass;
    }

    /** Tells whether fewer cars may move than could. */
    public boolean limitsMoves() {
        return mostMoved < planned - 1;
    }

    /** Tells whether a class may stand in a slot. */
    public boolean admits(int slot, int carClass) {
        return slot >= first[carClass] && slot <= last[carClass] && (slot >= frozen || order[slot] == carClass);
    }

    /** Tells whether a class may not follow another into a slot. A negative one stands for the previous day's last car. */
    public boolean forbids(int slot, int before, int after) {
        int from = before < 0 ? previousColour : colour[before];
        BitSet row = from >= 0 && from < banned.length ? banned[from] : null;
        return slot >= line.excused && row != null && row.get(colour[after]);
    }
}
