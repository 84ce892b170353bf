package org.antcp.carseq.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antcp.carseq.Checker;
import org.antcp.carseq.Ratio;
import org.antcp.carseq.day.DayFacts;
import org.antcp.carseq.day.Vehicles.Vehicle;
import org.antcp.carseq.model.HardRules;
import org.antcp.carseq.text.TextFile;

/** Finds where cars break a day's hard rules, by looking at each. Like the {@link Checker}, it shares no code with the search. */
public final class RuleChecker {
    private RuleChecker() {}

    /** Returns all the faults among the day's first cars. */
    static List<String> faultsAmong(DayFacts facts, List<Vehicle> first) {
        return Stream.concat(
                        faults(facts, first, 0).stream(),
                        batchFaults(first.stream().map(Vehicle::colour).toList(), facts.batchLimit(), 0).stream())
                .toList();
    }

    /** Returns the faults of the cars behind the excused ones: positions, hard ratios and forbidden changes of colour. */
    public static List<String> faults(DayFacts facts, List<Vehicle> cars, int excused) {
        List<String> faults = new ArrayList<>();
        List<Vehicle> line = new ArrayList<>(facts.choice().previous());
        int start = line.size();
        line.addAll(cars);
        for (int at = start + excused; at < line.size(); at++) {
            Vehicle car = line.get(at);
            int slot = at - start;
            String named = "car " + TextFile.quote(car.ident()) + " at position " + (slot + 1);
            if (slot < car.span().first() || slot > car.span().last()) {
                faults.add(named + " must be " + positions(car.span()));
            }
            if (at > 0
                    && facts.forbidden()
                            .contains(new HardRules.Change(line.get(at - 1).colour(), car.colour()))) {
                faults.add(named + " is " + facts.colourName(car.colour()) + ", which may not follow "
                        + facts.colourName(line.get(at - 1).colour()));
            }
            for (int option = 0; option < facts.stations().size(); option++) {
                if (facts.isHard(option)
                        && car.has(option)
                        && overloads(
                                line, at, option, facts.stations().get(option).ratio())) {
                    faults.add(named + " overloads the hard ratio " + facts.stationName(option));
                }
            }
        }
        return faults;
    }

    private static boolean overloads(List<Vehicle> line, int at, int option, Ratio ratio) {
        return line.subList(Math.max(0, at - ratio.q() + 1), at + 1).stream()
                        .filter(car -> car.has(option))
                        .count()
                > ratio.p();
    }

    /** Returns the faults of a whole sequence against the plan that it was made from. */
    public static List<String> faults(EarlierPlan plan, List<String> idents) {
        List<String> faults = new ArrayList<>();
        List<String> frozen = plan.frozen(Set.copyOf(idents));
        IntStream.range(0, frozen.size())
                .filter(slot -> !idents.get(slot).equals(frozen.get(slot)))
                .forEach(slot -> faults.add("car " + TextFile.quote(frozen.get(slot)) + " is frozen at position "
                        + (slot + 1) + ", but " + TextFile.quote(idents.get(slot)) + " is there"));
        int moved = plan.changesIn(idents).moved().size();
        if (moved > plan.maxMoved()) {
            faults.add(cars(moved) + " moved, but at most " + plan.maxMoved() + " may");
        }
        return faults;
    }

    /** Returns the runs of one colour that pass the batch limit, and end behind the excused cars. */
    public static List<String> batchFaults(List<Integer> colours, int limit, int excused) {
        List<String> faults = new ArrayList<>();
        for (int first = 0, car = 1; car <= colours.size(); car++) {
            if (car == colours.size() || !colours.get(car).equals(colours.get(first))) {
                if (car - first > limit && car > excused) {
                    faults.add("cars " + (first + 1) + "-" + car + " have one colour, but the batch limit is " + limit);
                }
                first = car;
            }
        }
        return faults;
    }

    /** Puts a span into words that can follow "must be". */
    static String positions(HardRules.Span span) {
        if (span.first() == span.last()) {
            return "at position " + (span.first() + 1);
        }
        return span.last() == HardRules.NO_LIMIT
                ? "at position " + (span.first() + 1) + " or later"
                : "within positions " + (span.first() + 1) + "-" + (span.last() + 1);
    }

    public static String cars(long count) {
        return count + (count == 1 ? " car" : " cars");
    }

    /** Returns the first few idents. */
    static String names(List<Vehicle> cars) {
        int shown = cars.size() <= 4 ? cars.size() : 3;
        return cars.stream()
                        .limit(shown)
                        .map(car -> TextFile.quote(car.ident()))
                        .collect(Collectors.joining(", "))
                + (shown < cars.size() ? " and " + (cars.size() - shown) + " more" : "");
    }
}
