package org.antcp.carseq.plan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antcp.carseq.Day;
import org.antcp.carseq.Ratio;
import org.antcp.carseq.day.DayFacts;
import org.antcp.carseq.day.Vehicles.Vehicle;
import org.antcp.carseq.model.HardRules;
import org.antcp.carseq.text.TextFile;
import org.jspecify.annotations.Nullable;

/** Proves by counting that a day's hard rules cannot all hold, and names the cars and the rule. */
public final class CountedConflict {
    /**
     * Cars of which only so many fit into a stretch of the line.
     *
     * @param before the cars that stand before the first free slot and count towards the ratio
     * @param what how the cars are described, after "12 cars"
     * @param rule what allows only so many
     */
    private record Group(Predicate<Vehicle> member, Ratio ratio, List<Vehicle> before, String what, String rule) {}

    private record Found(int cars, String text) {}

    private final DayFacts facts;
    private final int cars;
    private final boolean excused;
    private final List<Vehicle> frozen;
    private final List<Vehicle> free;
    private final List<Vehicle> before;
    private @Nullable Found smallest;

    private CountedConflict(DayFacts facts, DayCars day) {
        this.facts = facts;
        cars = day.order.size();
        excused = day.excused > 0;
        frozen = day.order.subList(0, day.frozen);
        free = day.order.subList(day.frozen, cars);
        before = Stream.concat(facts.choice().previous().stream(), frozen.stream())
                .toList();
    }

    /** Returns a conflict in words, if counting finds one. */
    public static Optional<String> of(DayFacts facts, DayCars day) {
        CountedConflict search = new CountedConflict(facts, day);
        return search.crowdedColour()
                .or(search::amongFrozen)
                .or(search::outOfReach)
                .or(search::overfull)
                .or(search::amongColours);
    }

    private Map<Integer, Long> colours(List<Vehicle> some) {
        return some.stream().collect(Collectors.groupingBy(Vehicle::colour, TreeMap::new, Collectors.counting()));
    }

    private Optional<String> crowdedColour() {
        List<Vehicle> bound = excused ? free : facts.choice().today();
        return colours(bound).entrySet().stream()
                .filter(colour -> colour.getValue() > facts.batchLimit() * (bound.size() - colour.getValue() + 1))
                .findFirst()
                .map(colour -> "colour " + facts.colourName(colour.getKey()) + " has " + colour.getValue()
                        + (excused ? " cars that are not frozen" : " cars") + ", and the "
                        + (bound.size() - colour.getValue())
                        + " others cannot split them into batches of at most " + facts.batchLimit());
    }

    private Optional<String> amongFrozen() {
        return RuleChecker.faultsAmong(facts, excused ? List.of() : frozen).stream()
                .findFirst()
                .map(fault -> "the frozen cars break a rule: " + fault);
    }

    private int first(Vehicle car) {
        return Math.max(frozen.size(), car.span().first());
    }

    private int last(Vehicle car) {
        return Math.min(cars - 1, car.span().last());
    }

    private Optional<String> outOfReach() {
        return free.stream()
                .filter(car -> first(car) > last(car))
                .findFirst()
                .map(car -> "car " + TextFile.quote(car.ident()) + " must be " + RuleChecker.positions(car.span())
                        + ", but "
                        + (car.span().first() >= cars
                                ? "the day has " + RuleChecker.cars(cars)
                                : "the first " + frozen.size() + " are frozen"));
    }

    private Optional<String> overfull() {
        examine(new Group(car -> true, new Ratio(1, 1), List.of(), "", "the line"));
        for (int i = 0; i < facts.stations().size(); i++) {
            int option = i;
            Day.Station station = facts.stations().get(option);
            if (facts.isHard(option)) {
                examine(new Group(
                        car -> car.has(option),
                        station.ratio(),
                        before,
                        " with " + TextFile.quote(station.name()),
                        station.ratio().toString()));
            }
        }
        int limit = facts.batchLimit();
        colours(facts.choice().today()).forEach((colour, count) -> {
            if (count > limit && limit < Ratio.MAX_WINDOW) {
                examine(new Group(
                        car -> car.colour() == colour,
                        new Ratio(limit, limit + 1),
                        frozen,
                        " of the colour " + facts.colourName(colour),
                        "the batch limit of " + limit));
            }
        });
        return Optional.ofNullable(smallest).map(Found::text);
    }

    /** Hall's condition: for every stretch, the group's cars that cannot be elsewhere must fit into it. */
    private void examine(Group group) {
        List<Vehicle> members = free.stream()
                .filter(group.member())
                .sorted(Comparator.comparingInt(this::last))
                .toList();
        int[] head = roomAtTheHead(group);
        int[] firsts = members.stream().mapToInt(this::first).toArray();
        int[] lasts = members.stream().mapToInt(this::last).toArray();
        for (int from : Arrays.stream(firsts).distinct().toArray()) {
            for (int i = 0, inside = 0; i < firsts.length; i++) {
                inside += firsts[i] >= from ? 1 : 0;
                int to = lasts[i];
                boolean complete = i + 1 == firsts.length || lasts[i + 1] > to;
                if (complete
                        && inside > 0
                        && inside > room(group, head, from, to)
                        && (smallest == null || inside < smallest.cars())) {
                    List<Vehicle> named = members.stream()
                            .filter(car -> first(car) >= from && last(car) <= to)
                            .toList();
                    smallest = new Found(
                            inside,
                            RuleChecker.cars(inside) + group.what() + stretch(inside, from, to) + ", where "
                                    + group.rule() + " allows " + room(group, head, from, to)
                                    + context(group, head, from, to) + ": " + RuleChecker.names(named));
                }
            }
        }
        examineEnds(group, head);
    }

    /** Near either end of the day, there may be too few other cars to stand between the group's. */
    private void examineEnds(Group group, int[] head) {
        int[] others = free.stream()
                .filter(group.member().negate())
                .mapToInt(this::first)
                .sorted()
                .toArray();
        int[] lateOthers = free.stream()
                .filter(group.member().negate())
                .mapToInt(car -> -last(car))
                .sorted()
                .toArray();
        for (int length = 1, early = 0, late = 0; length <= free.size() && smallest == null; length++) {
            while (early < others.length && others[early] < frozen.size() + length) {
                early++;
            }
            while (late < lateOthers.length && -lateOthers[late] >= cars - length) {
                late++;
            }
            lacking(group, head, frozen.size(), frozen.size() + length - 1, early);
            lacking(group, head, cars - length, cars - 1, late);
        }
    }

    private void lacking(Group group, int[] head, int from, int to, int others) {
        int room = room(group, head, from, to);
        if (others + room <= to - from) {
            smallest = new Found(
                    cars,
                    "in positions " + (from + 1) + "-" + (to + 1) + ", " + group.rule() + " allows "
                            + RuleChecker.cars(room) + group.what() + context(group, head, from, to) + ", and only "
                            + others + " of the other cars may be there");
        }
    }

    private String stretch(int count, int from, int to) {
        if (from == frozen.size()) {
            return to == cars - 1
                    ? (count == 1 ? " is" : " are") + " to be placed"
                    : (count == 1 ? " is" : " are") + " due by position " + (to + 1);
        }
        return " must be " + RuleChecker.positions(new HardRules.Span(from, to));
    }

    private String context(Group group, int[] head, int from, int to) {
        if (from == frozen.size() && from > 0) {
            return " after the " + from + " frozen cars";
        }
        return room(group, head, from, to) < room(group.ratio(), to - from + 1) ? " after the previous day's cars" : "";
    }

    private int room(Group group, int[] head, int from, int to) {
        return from == frozen.size() ? head[to - from + 1] : room(group.ratio(), to - from + 1);
    }

    private static int room(Ratio ratio, int slots) {
        return slots / ratio.q() * ratio.p() + Math.min(ratio.p(), slots % ratio.q());
    }

    /** Returns how many of a group's cars fit into the first k free slots, for each k, by packing them as early as they can be. */
    private int[] roomAtTheHead(Group group) {
        int q = group.ratio().q();
        int known = Math.min(q - 1, group.before().size());
        int[] sums = new int[q + free.size()];
        for (int i = q - known; i < sums.length; i++) {
            boolean taken = i < q
                    ? group.member().test(group.before().get(group.before().size() - q + i))
                    : sums[i - 1] - sums[i - q] < group.ratio().p();
            sums[i] = sums[i - 1] + (taken ? 1 : 0);
        }
        return Arrays.stream(sums, q - 1, sums.length)
                .map(sum -> sum - sums[q - 1])
                .toArray();
    }

    private Optional<String> amongColours() {
        return facts.forbidden().isEmpty()
                ? Optional.empty()
                : new ColourConflict(facts, colours(free))
                        .find(
                                before.isEmpty()
                                        ? null
                                        : before.get(before.size() - 1).colour());
    }
}
