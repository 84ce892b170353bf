package org.antcp.carseq;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded small instances, and exhaustive search over them through the {@link Checker}. */
public final class SmallInstances {
    private SmallInstances() {}

    public static Instance draw(long seed, int mostCars, int mostOptions, int longestWindow) {
        Random random = new Random(seed);
        List<Ratio> ratios = random.ints(random.nextInt(mostOptions + 1), 1, longestWindow + 1)
                .mapToObj(q -> new Ratio(1 + random.nextInt(Math.max(1, q - random.nextInt(2))), q))
                .toList();
        int[] demand = new int[1 + random.nextInt(Math.max(4, mostCars / 4))];
        random.ints(1 + Math.max(random.nextInt(mostCars), random.nextInt(mostCars)), 0, demand.length)
                .forEach(c -> demand[c]++);
        List<CarClass> classes = IntStream.range(0, demand.length)
                .mapToObj(c -> new CarClass(c, demand[c], random.nextLong() & ((1L << ratios.size()) - 1)))
                .toList();
        return Instance.of("small", ratios, classes)
                .withMeasure(random.nextBoolean() ? Measure.WINDOWS : Measure.EXCESS);
    }

    /** Returns every valid sequence, with its violations. Class numbers are indices here. */
    public static Map<List<Integer>, Long> allSequences(Instance instance) {
        Map<List<Integer>, Long> all = new HashMap<>();
        int[] left = instance.classes().stream().mapToInt(CarClass::demand).toArray();
        enumerate(instance, left, new int[instance.cars()], 0, all);
        return all;
    }

    private static void enumerate(Instance instance, int[] left, int[] sequence, int at, Map<List<Integer>, Long> all) {
        if (at == sequence.length && Checker.check(instance, sequence).isValid()) {
            all.put(
                    Arrays.stream(sequence).boxed().toList(),
                    Checker.check(instance, sequence).objective());
        }
        for (int c = 0; c < left.length; c++) {
            if (left[c] > 0) {
                left[c]--;
                sequence[at] = c;
                enumerate(instance, left, sequence, at + 1, all);
                left[c]++;
            }
        }
    }

    public static long optimum(Instance instance) {
        return Collections.min(allSequences(instance).values());
    }

    public static int[] shuffled(Instance instance, Random random) {
        List<Integer> cars = new ArrayList<>();
        instance.classes().forEach(one -> cars.addAll(Collections.nCopies(one.demand(), one.number())));
        Collections.shuffle(cars, random);
        return cars.stream().mapToInt(Integer::intValue).toArray();
    }
}
