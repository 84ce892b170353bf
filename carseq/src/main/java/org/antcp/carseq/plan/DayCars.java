package org.antcp.carseq.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.antcp.carseq.CarClass;
import org.antcp.carseq.day.DayFacts;
import org.antcp.carseq.day.Vehicles.Vehicle;
import org.antcp.carseq.model.HardRules;
import org.jspecify.annotations.Nullable;

/** A day's cars in the order to start from, sorted into classes. Cars of one class keep that order in every sequence. */
public final class DayCars {
    /** A new car may go anywhere among the planned ones that are like it, so it is of another class. */
    private record Kind(long options, int colour, HardRules.Span span, boolean planned) {}

    /** The cars of the earlier plan in its order, and then the others in the plant's. */
    final List<Vehicle> order;

    final int planned;
    final int frozen;
    public final int excused;
    final int mostMoved;
    public final Map<String, Vehicle> byIdent = new HashMap<>();

    /** A class's number is its index. */
    final List<List<Vehicle>> byClass;

    private final List<HardRules.Span> spans;
    private final Map<String, Integer> classOf = new HashMap<>();

    public DayCars(List<Vehicle> today, @Nullable EarlierPlan plan) {
        today.forEach(car -> byIdent.put(car.ident(), car));
        Set<String> idents = new LinkedHashSet<>(plan == null ? List.of() : plan.idents());
        idents.retainAll(byIdent.keySet());
        planned = idents.size();
        frozen = plan == null ? 0 : plan.frozen(idents).size();
        excused = plan != null && plan.given() ? frozen : 0;
        mostMoved = plan == null ? HardRules.NO_LIMIT : plan.maxMoved();
        today.forEach(car -> idents.add(car.ident()));
        order = vehicles(List.copyOf(idents));
        Map<Kind, List<Vehicle>> alike = new LinkedHashMap<>();
        for (int i = 0; i < order.size(); i++) {
            Vehicle car = order.get(i);
            boolean misplaced =
                    i < excused && (i < car.span().first() || i > car.span().last());
            alike.computeIfAbsent(
                            new Kind(
                                    car.options(),
                                    car.colour(),
                                    misplaced ? HardRules.Span.ANY : car.span(),
                                    i < planned),
                            kind -> new ArrayList<>())
                    .add(car);
        }
        byClass = List.copyOf(alike.values());
        spans = alike.keySet().stream().map(Kind::span).toList();
        for (int c = 0; c < byClass.size(); c++) {
            for (Vehicle car : byClass.get(c)) {
                classOf.put(car.ident(), c);
            }
        }
    }

    public List<CarClass> classes() {
        return IntStream.range(0, byClass.size())
                .mapToObj(c -> new CarClass(
                        c,
                        byClass.get(c).size(),
                        byClass.get(c).get(0).options(),
                        byClass.get(c).get(0).colour()))
                .toList();
    }

    public int[] classes(List<String> idents) {
        return idents.stream()
                .mapToInt(ident -> requireNonNull(classOf.get(ident), ident))
                .toArray();
    }

    public List<Vehicle> vehicles(List<String> idents) {
        return idents.stream()
                .map(ident -> requireNonNull(byIdent.get(ident), ident))
                .toList();
    }

    public List<String> idents(int[] classes) {
        int[] taken = new int[byClass.size()];
        return Arrays.stream(classes)
                .mapToObj(c -> byClass.get(c).get(taken[c]++).ident())
                .toList();
    }

    public HardRules rules(DayFacts facts, boolean refuted) {
        return new HardRules(
                spans,
                facts.hard(),
                facts.forbidden(),
                order.stream()
                        .map(car -> requireNonNull(classOf.get(car.ident())))
                        .toList(),
                planned,
                frozen,
                excused,
                mostMoved,
                refuted);
    }
}
