package org.antcp.carseq;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antcp.carseq.model.HardRules;
import org.antcp.carseq.plan.RuleChecker;

/** Scores a sequence by counting, window by window. It shares no code with the search, so that it can catch it out. */
public final class Checker {
    private Checker() {}

    /** Checks a sequence of class numbers. */
    public static Score check(Instance instance, int[] sequence) {
        List<String> faults = demandFaults(instance, sequence);
        if (!faults.isEmpty()) {
            return Score.unscored(faults);
        }
        Map<Integer, CarClass> byNumber =
                instance.classes().stream().collect(Collectors.toMap(CarClass::number, Function.identity()));
        List<CarClass> cars = Arrays.stream(sequence).mapToObj(byNumber::get).toList();
        PlantRules plant = instance.plantRules().orElse(null);
        List<CarClass> line = new ArrayList<>(plant == null ? List.of() : plant.previous());
        int start = line.size();
        line.addAll(cars);
        List<Overload> overloads = new ArrayList<>();
        for (int option = 0; option < instance.ratios().size(); option++) {
            addOverloads(line, start, option, instance.ratios().get(option), plant != null, overloads);
        }
        long objective = 0;
        for (Overload overload : overloads) {
            long weight = plant == null ? 1 : plant.weights().get(overload.option());
            objective += weight * (instance.measure() == Measure.EXCESS ? overload.excess() : 1);
        }
        if (plant == null) {
            return new Score(faults, objective, overloads, 0);
        }
        int changes = (int) IntStream.range(Math.max(1, start), line.size())
                .filter(car -> line.get(car).colour() != line.get(car - 1).colour())
                .count();
        return new Score(
                RuleChecker.batchFaults(
                        cars.stream().map(CarClass::colour).toList(),
                        plant.batchLimit(),
                        instance.hardRules().map(HardRules::excused).orElse(0)),
                objective + (long) plant.colourWeight() * changes,
                overloads,
                changes);
    }

    /** The day's cars begin at {@code start}. With {@code shrinking}, windows that run past the end count too. */
    private static void addOverloads(
            List<CarClass> line, int start, int option, Ratio ratio, boolean shrinking, List<Overload> into) {
        int[] before = new int[line.size() + 1];
        for (int car = 0; car < line.size(); car++) {
            before[car + 1] = before[car] + (line.get(car).has(option) ? 1 : 0);
        }
        int lastFirst = line.size() - (shrinking ? 1 : ratio.q());
        for (int first = Math.max(0, start - ratio.q() + 1); first <= lastFirst; first++) {
            int excess = before[Math.min(line.size(), first + ratio.q())] - before[first] - ratio.p();
            if (excess > 0) {
                into.add(new Overload(option, first - start, first - start + ratio.q() - 1, excess));
            }
        }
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
