package org.antcp.carseq.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antcp.carseq.Instance;
import org.antcp.carseq.PlantRules;
import org.antcp.carseq.day.DayFacts;
import org.antcp.carseq.model.BoundedSearch;
import org.antcp.carseq.model.FlatRules;
import org.antcp.carseq.model.HardRules;
import org.antcp.carseq.search.FirstOrder;

/** Finds a small set of a day's hard rules that cannot all hold: it drops rules for as long as a complete search refutes the rest. */
public final class SearchedConflict {
    /** Each search takes some tens of milliseconds. */
    private static final int MOST_SEARCHES = 60;

    private static final int RULES_SHOWN = 8;

    /** Rules, as they are gathered for one search. */
    private final class Chosen {
        final List<HardRules.Span> spans =
                new ArrayList<>(Collections.nCopies(cars.byClass.size(), HardRules.Span.ANY));
        final Set<HardRules.Change> forbidden = new HashSet<>();
        long ratios;
        int frozen;
        int mostMoved = HardRules.NO_LIMIT;
        int batchLimit = HardRules.NO_LIMIT;
    }

    private record Rule(String text, Consumer<Chosen> choose) {}

    private final DayFacts facts;
    private final DayCars cars;
    private final Instance instance;
    private final HardRules all;

    public SearchedConflict(DayFacts facts, DayCars cars, Instance instance) {
        this.facts = facts;
        this.cars = cars;
        this.instance = instance;
        all = cars.rules(facts, false);
    }

    /** Returns the rules in words, if a short search proves that there is a conflict. */
    public Optional<String> find() {
        List<Rule> kept = rules();
        if (!isRefuted(kept)) {
            return Optional.empty();
        }
        int searches = 0;
        for (int dropped = Integer.highestOneBit(Math.max(1, kept.size() / 2)); dropped > 0; dropped /= 2) {
            for (int from = 0; from < kept.size() && searches++ < MOST_SEARCHES; ) {
                List<Rule> rest = new ArrayList<>(kept);
                rest.subList(from, Math.min(kept.size(), from + dropped)).clear();
                if (isRefuted(rest)) {
                    kept = rest;
                } else {
                    from += dropped;
                }
            }
        }
        return Optional.of((kept.size() == 1 ? "this cannot hold: " : "these cannot all hold: ")
                + kept.stream().limit(RULES_SHOWN).map(Rule::text).collect(Collectors.joining("; "))
                + (kept.size() > RULES_SHOWN ? "; and " + (kept.size() - RULES_SHOWN) + " more rules" : ""));
    }

    private List<Rule> rules() {
        List<Rule> rules = new ArrayList<>();
        IntStream.range(0, all.spans().size())
                .filter(c -> !all.spans().get(c).equals(HardRules.Span.ANY))
                .forEach(c -> rules.add(new Rule(
                        RuleChecker.names(cars.byClass.get(c)) + " must be "
                                + RuleChecker.positions(all.spans().get(c)),
                        chosen -> chosen.spans.set(c, all.spans().get(c)))));
        IntStream.range(0, facts.stations().size())
                .filter(facts::isHard)
                .forEach(option -> rules.add(new Rule(
                        "the hard ratio " + facts.stationName(option), chosen -> chosen.ratios |= 1L << option)));
        facts.forbidden()
                .forEach(change -> rules.add(new Rule(
                        facts.colourName(change.to()) + " may not follow " + facts.colourName(change.from()),
                        chosen -> chosen.forbidden.add(change))));
        rules.add(
                new Rule("the batch limit of " + facts.batchLimit(), chosen -> chosen.batchLimit = facts.batchLimit()));
        if (all.frozen() > 0) {
            rules.add(new Rule(
                    "the freeze of " + RuleChecker.cars(all.frozen()), chosen -> chosen.frozen = all.frozen()));
        }
        if (all.mostMoved() != HardRules.NO_LIMIT) {
            rules.add(new Rule(
                    "at most " + RuleChecker.cars(all.mostMoved()) + " may move",
                    chosen -> chosen.mostMoved = all.mostMoved()));
        }
        return rules;
    }

    private boolean isRefuted(List<Rule> rules) {
        Chosen chosen = new Chosen();
        rules.forEach(rule -> rule.choose().accept(chosen));
        PlantRules plant = facts.plantRules();
        FlatRules flat = new FlatRules(
                instance.withPlantRules(
                        new PlantRules(plant.weights(), plant.colourWeight(), chosen.batchLimit, plant.previous())),
                new HardRules(
                        chosen.spans,
                        chosen.ratios,
                        chosen.forbidden,
                        all.order(),
                        all.planned(),
                        chosen.frozen,
                        Math.min(chosen.frozen, all.excused()),
                        chosen.mostMoved,
                        false));
        return FirstOrder.ifValid(flat).isEmpty() && new BoundedSearch(flat, BoundedSearch.ANY_COST).isRefuted();
    }
}
