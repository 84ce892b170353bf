package org.antcp.carseq;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Seeded small plant days: weights, colours, a batch limit, and a previous day of any length. */
public final class SmallDays {
    private SmallDays() {}

    public static Instance draw(long seed, int mostCars, int mostOptions, int longestWindow) {
        Instance plain = SmallInstances.draw(seed, mostCars, mostOptions, longestWindow);
        Random random = new Random(~seed);
        int[] weights = {0, 1, 1_000, 1_000, 100_000};
        List<CarClass> classes = plain.classes().stream()
                .map(one -> new CarClass(one.number(), one.demand(), one.options(), random.nextInt(3)))
                .toList();
        List<CarClass> previous = Stream.generate(() -> new CarClass(0, 1, random.nextLong(), random.nextInt(4)))
                .limit(random.nextInt(longestWindow + 2))
                .toList();
        return Instance.of("day", plain.ratios(), classes)
                .withPlantRules(new PlantRules(
                        plain.ratios().stream()
                                .map(ratio -> weights[random.nextInt(5)])
                                .toList(),
                        weights[random.nextInt(5)],
                        1 + random.nextInt(6),
                        previous));
    }
}
