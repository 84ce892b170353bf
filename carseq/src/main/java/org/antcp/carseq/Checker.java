package org.antcp.carseq;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Scores a sequence by counting, window by window. It shares no code with the search, so that it can catch it out. */
public final class Checker {
    private Checker() {}

    /** Checks a sequence of class numbers. */
    public static Score check(Instance instance, int[] sequence) {
        List<String> faults = demandFaults(instance, sequence);
        if (!faults.isEmpty()) {
            return new Score(faults, 0, List.of());
        }
        Map<Integer, CarClass> byNumber =
                instance.classes().stream().collect(Collectors.toMap(CarClass::number, Function.identity()));
        List<CarClass> cars = Arrays.stream(sequence).mapToObj(byNumber::get).toList();
        List<Overload> overloads = new ArrayList<>();
        long violations = 0;
        for (int option = 0; option < instance.ratios().size(); option++) {
            Ratio ratio = instance.ratios().get(option);
            int[] before = new int[cars.size() + 1];
            for (int car = 0; car < cars.size(); car++) {
                before[car + 1] = before[car] + (cars.get(car).has(option) ? 1 : 0);
            }
            for (int first = 0; first + ratio.q() <= cars.size(); first++) {
                int excess = before[first + ratio.q()] - before[first] - ratio.p();
                if (excess > 0) {
                    overloads.add(new Overload(option, first, first + ratio.q() - 1, excess));
                    violations += instance.measure() == Measure.EXCESS ? excess : 1;
                }
            }
        }
        return new Score(faults, violations, overloads);
    }

    private static List<String> demandFaults(Instance instance, int[] sequence) {
        List<String> faults = new ArrayList<>();
        if (sequence.length != instance.cars()) {
            faults.add("the sequence has " + sequence.length + " cars, not " + instance.cars());
        }
        Map<Integer, Integer> counts = new TreeMap<>();
        Arrays.stream(sequence).forEach(number -> counts.merge(number, 1, Integer::sum));
        for (CarClass one : instance.classes()) {
            int count = Objects.requireNonNullElse(counts.remove(one.number()), 0);
            if (count != one.demand()) {
                faults.add("class " + one.number() + " occurs " + count + " times, but its demand is " + one.demand());
            }
        }
        counts.keySet().forEach(number -> faults.add("there is no class " + number));
        return faults;
    }
}
