package org.antcp.carseq.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antcp.carseq.PlanChanges;
import org.antcp.carseq.day.DayChoice;
import org.antcp.carseq.day.DayFacts;
import org.antcp.carseq.day.Vehicles.Vehicle;
import org.antcp.carseq.model.HardRules;
import org.antcp.carseq.text.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * The plan that a day is replanned from.
 *
 * @param idents each once, with those of cars that have since been cancelled
 * @param freeze how many of them, from the first, keep their places
 * @param given whether someone has made it, so that its frozen cars stay even where they break a rule. The plant's order is only assumed
 * @param built how many cars were left out, as they have become the previous day
 */
public record EarlierPlan(List<String> idents, int freeze, int maxMoved, boolean given, int built) {
    private static final int FAULTS_SHOWN = 20;

    /** Returns the plan that stands in where none is given. */
    public static EarlierPlan assumed(List<String> plantOrder) {
        return new EarlierPlan(plantOrder, 0, HardRules.NO_LIMIT, false, 0);
    }

    /** Returns a given plan, less the cars that are gone from the day up to the last of the previous day. */
    public static EarlierPlan given(List<String> start, DayChoice day) {
        List<String> idents = start.stream().distinct().toList();
        Set<String> today = identsOf(day.today());
        Set<String> previous = identsOf(day.previous());
        // Idents that start again each day do not tell which day a car is of.
        int end = !Collections.disjoint(today, previous)
                ? 0
                : 1
                        + IntStream.range(0, idents.size())
                                .filter(i -> previous.contains(idents.get(i)))
                                .max()
                                .orElse(-1);
        List<String> left = IntStream.range(0, idents.size())
                .filter(i -> i >= end || today.contains(idents.get(i)))
                .mapToObj(idents::get)
                .toList();
        return new EarlierPlan(left, 0, HardRules.NO_LIMIT, true, idents.size() - left.size());
    }

    private static Set<String> identsOf(List<Vehicle> cars) {
        return cars.stream().map(Vehicle::ident).collect(Collectors.toSet());
    }

    public EarlierPlan withLimits(int newFreeze, int newMaxMoved) {
        return new EarlierPlan(idents, newFreeze, newMaxMoved, given, built);
    }

    /** Returns what a planner should know of how the plan fits the day. */
    public List<String> notes(DayFacts facts, DayCars cars) {
        List<String> notes = new ArrayList<>();
        if (built > 0) {
            notes.add(RuleChecker.cars(built) + " of the start " + (built == 1 ? "is" : "are")
                    + " built, and now the previous day; its positions count from the next car");
        }
        idents.stream()
                .limit(freeze)
                .filter(ident -> !cars.byIdent.containsKey(ident))
                .findFirst()
                .ifPresent(ident -> notes.add("the frozen car " + TextFile.quote(ident)
                        + " is no longer of this day, so those behind it close up"));
        List<String> faults = RuleChecker.faultsAmong(facts, cars.order.subList(0, cars.excused));
        faults.stream()
                .limit(FAULTS_SHOWN)
                .forEach(fault -> notes.add("the frozen cars stay as they are, though " + fault));
        if (faults.size() > FAULTS_SHOWN) {
            notes.add("the frozen cars break " + (faults.size() - FAULTS_SHOWN) + " more rules");
        }
        return notes;
    }

    /** Returns the frozen cars that are still the day's. */
    List<String> frozen(Set<String> today) {
        return idents.stream().limit(freeze).filter(today::contains).toList();
    }

    /** Compares a sequence of the day's cars with this plan. */
    public PlanChanges changesIn(List<String> sequence) {
        Map<String, Integer> was = new HashMap<>();
        idents.forEach(ident -> was.put(ident, was.size() + 1));
        List<PlanChanges.Car> added = new ArrayList<>();
        List<PlanChanges.Car> known = new ArrayList<>();
        for (int to = 1; to <= sequence.size(); to++) {
            String ident = sequence.get(to - 1);
            int from = Objects.requireNonNullElse(was.remove(ident), 0);
            (from == 0 ? added : known).add(new PlanChanges.Car(ident, from, to));
        }
        List<PlanChanges.Car> cancelled = idents.stream()
                .filter(was::containsKey)
                .map(ident -> new PlanChanges.Car(ident, was.getOrDefault(ident, 0), 0))
                .toList();
        Set<PlanChanges.Car> staying = longestInOrder(known);
        return new PlanChanges(
                known.stream().filter(car -> !staying.contains(car)).toList(), added, cancelled);
    }

    private record Chain(PlanChanges.Car last, @Nullable Chain before) {}

    /** Finds a longest common subsequence by patience sorting. It shares no code with the search's count, which it checks. */
    private static Set<PlanChanges.Car> longestInOrder(List<PlanChanges.Car> cars) {
        TreeMap<Integer, Chain> piles = new TreeMap<>();
        for (PlanChanges.Car car : cars) {
            Map.Entry<Integer, Chain> below = piles.lowerEntry(car.from());
            Integer covered = piles.higherKey(car.from());
            if (covered != null) {
                piles.remove(covered);
            }
            piles.put(car.from(), new Chain(car, below == null ? null : below.getValue()));
        }
        Set<PlanChanges.Car> longest = new HashSet<>();
        for (Chain chain = piles.isEmpty() ? null : piles.lastEntry().getValue();
                chain != null;
                chain = chain.before()) {
            longest.add(chain.last());
        }
        return longest;
    }
}
