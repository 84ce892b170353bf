package org.antcp.carseq;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antcp.carseq.bound.CountingBound;
import org.antcp.carseq.day.DayFacts;
import org.antcp.carseq.day.DayReader;
import org.antcp.carseq.day.Vehicles;
import org.antcp.carseq.model.FlatRules;
import org.antcp.carseq.model.HardRules;
import org.antcp.carseq.model.Line;
import org.antcp.carseq.plan.CountedConflict;
import org.antcp.carseq.plan.DayCars;
import org.antcp.carseq.plan.EarlierPlan;
import org.antcp.carseq.plan.RuleChecker;
import org.antcp.carseq.plan.SearchedConflict;
import org.antcp.carseq.search.FewestMoves;
import org.antcp.carseq.search.FirstOrder;
import org.antcp.carseq.search.RuleRepair;
import org.antcp.carseq.text.Sheet;
import org.antcp.carseq.text.TextFile;
import org.antcp.engine.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A plant's day in Renault's format: an {@link Instance} with {@link PlantRules}, the idents of its cars, and the plant's hard
 * rules. Immutable.
 *
 * <pre>{@code
 * Day day = Day.read(folder);
 * Result result = AntSolver.builder().build().solve(day.problem());
 * List<String> idents = day.idents(result.values());
 * }</pre>
 */
public final class Day {
    /** The calls of the repair that show which rules are in the way: some tenths of a second on a large day. */
    private static final int REPAIR_CALLS = 20;

    private static final int FAULTS_SHOWN = 3;

    /**
     * An option's station.
     *
     * @param priority {@link Objective#HIGH_PRIORITY} or {@link Objective#LOW_PRIORITY}
     */
    public record Station(String name, Ratio ratio, Objective priority) {}

    private final DayFacts facts;
    private final @Nullable EarlierPlan earlier;
    private final DayCars cars;
    private final Instance instance;

    private Day(DayFacts facts, @Nullable EarlierPlan earlier) {
        this.facts = facts;
        this.earlier = earlier;
        cars = new DayCars(facts.choice().today(), earlier);
        Instance plain = Instance.of(
                        facts.name(),
                        facts.stations().stream().map(Station::ratio).toList(),
                        cars.classes())
                .withPlantRules(facts.plantRules());
        instance = earlier == null && !facts.hasHardRules()
                ? plain
                : plain.withHardRules(cars.rules(facts, infeasibility().isPresent()));
    }

    /**
     * Reads the tables vehicles, ratios, optimization_objectives and paint_batch_limit, and forbidden_color_changes if there is
     * one. The day is the vehicles' only date, or the later of two.
     *
     * @param folder a folder or a zip of text files or workbooks, or one workbook with a sheet for each table
     * @throws InputException also if dates, ranks and numbers of cars leave doubt about which cars are the day's
     */
    public static Day read(Path folder) throws InputException {
        return of(new DayReader(folder).read(null));
    }

    /**
     * Reads the day that is named. Cars with earlier dates are the previous day's, and later ones are left out.
     *
     * @param day one of the {@link #dates}, or several that are one day, as in {@code 2026-03-31+2026-04-01}. A time
     *     after the first date says when the day begins
     */
    public static Day read(Path folder, String day) throws InputException {
        return of(new DayReader(folder).read(requireNonNull(day, "day")));
    }

    private static Day of(DayFacts facts) throws InputException {
        try {
            return new Day(facts, null);
        } catch (IllegalArgumentException e) {
            throw new InputException(facts.vehicles().file(), String.valueOf(e.getMessage()));
        }
    }

    /** Returns the dates of a folder's vehicles, in the spelling and the order of the file. */
    public static List<String> dates(Path folder) throws InputException {
        return new DayReader(folder).dates();
    }

    /**
     * Returns this day as a change to an earlier plan. Cars of one class keep that plan's order, and among sequences of one score
     * those that move fewer cars are preferred. Cars that are gone are dropped, and new ones find a place. Those that are now
     * the previous day have been built, and are no part of the plan any more.
     *
     * <pre>{@code
     * Day today = Day.read(folder);
     * Day changed = today.replan(DayFile.read(today, Path.of("plan.xlsx"))).freeze(50).maxMoved(20);
     * List<String> idents = changed.idents(solver.solve(changed.problem()).values());
     * PlanChanges changes = changed.changes(idents).orElseThrow();
     * }</pre>
     */
    public Day replan(List<String> start) {
        return new Day(facts, EarlierPlan.given(start, facts.choice()));
    }

    /**
     * Returns this day with the first cars of the start kept in their places. If one of those is cancelled, the others close up.
     * What they then break is no fault, and the {@link #notes} tell of it. Without {@link #replan}, the start is the plant's own
     * order, which must keep the rules.
     */
    public Day freeze(int first) {
        EarlierPlan plan = startOrPlantOrder();
        return new Day(facts, plan.withLimits(requireCount("the cars to freeze", first), plan.maxMoved()));
    }

    /** Returns this day with a limit on the cars that {@link PlanChanges#moved() move} from the start. */
    public Day maxMoved(int most) {
        EarlierPlan plan = startOrPlantOrder();
        return new Day(facts, plan.withLimits(plan.freeze(), requireCount("the cars that may move", most)));
    }

    private EarlierPlan startOrPlantOrder() {
        return earlier != null ? earlier : EarlierPlan.assumed(plantOrder());
    }

    private static int requireCount(String what, int count) {
        if (count < 0) {
            throw new IllegalArgumentException(what + " are " + count + ", but must be 0 or more");
        }
        return count;
    }

    /** Returns the date that was taken as the day, as the file spells it. Several are joined by {@code +}. */
    public String date() {
        return facts.choice().date();
    }

    /** Returns the number of the day's cars. */
    public int cars() {
        return instance.cars();
    }

    /** Returns what a planner should know of how the files were read, such as unused columns, and of how an earlier plan fits. */
    public List<String> notes() {
        return earlier == null
                ? facts.notes()
                : Stream.concat(facts.notes().stream(), earlier.notes(facts, cars).stream())
                        .toList();
    }

    /** Returns the instance. Cars with the same options, colour and positions are one class. */
    public Instance instance() {
        return instance;
    }

    /** Returns each option's station. */
    public List<Station> stations() {
        return facts.stations();
    }

    /** Tells whether the ratio of a station, counted from 0, must hold. */
    public boolean isHard(int station) {
        return facts.isHard(station);
    }

    /** Returns, for each station, a number of excess cars that no order of the day's cars can go below. */
    public List<Long> unavoidable() {
        PlantRules plant = facts.plantRules();
        Line line = new Line(instance.withPlantRules(
                new PlantRules(Collections.nCopies(stations().size(), 1), 0, plant.batchLimit(), plant.previous())));
        return IntStream.range(0, line.options)
                .mapToObj(option -> CountingBound.ofOption(line, option))
                .toList();
    }

    /** Returns the objectives that count, the heaviest first. */
    public List<Objective> objectives() {
        return facts.weights().entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Returns the colours' names, by {@link CarClass#colour()}. */
    public List<String> colours() {
        return List.copyOf(facts.vehicles().colours());
    }

    /** Returns the vehicles' columns that are headed like an option, HPRC or LPRC, but have no ratio and do not count. */
    public List<String> optionsWithoutRatio() {
        Set<String> rated =
                stations().stream().map(station -> Sheet.key(station.name())).collect(Collectors.toSet());
        return facts.vehicles().headings().stream()
                .filter(heading -> Sheet.key(heading).matches("[hl]prc\\d+") && !rated.contains(Sheet.key(heading)))
                .toList();
    }

    /** Returns the day's idents in the plant's own order. */
    public List<String> plantOrder() {
        return facts.choice().today().stream().map(Vehicles.Vehicle::ident).toList();
    }

    /** Returns the problem. It starts from the earlier plan or else the plant's own order, so it never does worse than a valid one. */
    public Problem problem() {
        return problem(Utilisation.DYNAMIC);
    }

    /** Returns the problem, with a choice of the heuristic. */
    public Problem problem(Utilisation rates) {
        int[] first = instance.hardRules()
                .map(rules -> FirstOrder.of(new FlatRules(instance, rules)))
                .orElseGet(() -> cars.classes(plantOrder()));
        return CarSequencing.minimising(instance, rates).withStart(CarSequencing.start(instance, first));
    }

    /** Turns an earlier sequence into a mere warm start; see also {@link #replan}. Cars that are gone are left out. */
    public Map<String, Integer> start(List<String> idents) {
        return CarSequencing.start(
                instance,
                cars.classes(idents.stream()
                        .filter(cars.byIdent::containsKey)
                        .distinct()
                        .toList()));
    }

    /**
     * Turns a solution's values into idents. Cars of one class keep the order of the start among themselves. After {@link #replan}
     * this first takes back the moves that the score does not need, which may take a tenth of a second.
     */
    public List<String> idents(int[] values) {
        return cars.idents(
                earlier == null
                        ? values
                        : FewestMoves.of(instance, instance.hardRules().orElseThrow(), values));
    }

    /** Returns the class of each of the day's cars that is named, with its options and its colour. */
    public List<CarClass> classesOf(List<String> idents) {
        return Arrays.stream(cars.classes(idents))
                .mapToObj(instance.classes()::get)
                .toList();
    }

    /** Returns how a sequence of the day's cars differs from the start, if this day is replanned. */
    public Optional<PlanChanges> changes(List<String> idents) {
        return Optional.ofNullable(earlier).map(plan -> plan.changesIn(idents));
    }

    /** Checks a sequence of idents against every rule, independently of the search. */
    public Score check(List<String> idents) {
        List<String> faults = new ArrayList<>();
        Set<String> missing = new LinkedHashSet<>(plantOrder());
        for (String ident : idents) {
            if (!missing.remove(ident)) {
                faults.add("car " + TextFile.quote(ident)
                        + (cars.byIdent.containsKey(ident) ? " occurs twice" : " is not of this day"));
            }
        }
        missing.forEach(ident -> faults.add("car " + TextFile.quote(ident) + " is missing"));
        if (!faults.isEmpty()) {
            return Score.unscored(faults);
        }
        Score score = Checker.check(instance, cars.classes(idents));
        faults.addAll(score.faults());
        faults.addAll(RuleChecker.faults(facts, cars.vehicles(idents), cars.excused));
        faults.addAll(earlier == null ? List.of() : RuleChecker.faults(earlier, idents));
        return new Score(faults, score.objective(), score.overloads(), score.colourChanges());
    }

    /** Returns one objective's count in a score of this day. A ratio's own weight is in it, and that of the rank is not. */
    public long count(Score score, Objective objective) {
        return objective == Objective.COLOUR_CHANGES
                ? score.colourChanges()
                : score.overloads().stream()
                        .filter(overload -> stations().get(overload.option()).priority() == objective)
                        .mapToLong(overload ->
                                (long) overload.excess() * facts.ratioWeights().get(overload.option()))
                        .sum();
    }

    /** Names cars and a rule that conflict, if counting shows that no sequence keeps the hard rules. */
    public Optional<String> infeasibility() {
        return CountedConflict.of(facts, cars);
    }

    /**
     * Says what is in the way, after a solve that found no sequence. That is a small set of rules that cannot all hold, if counting
     * or a short search proves it. Otherwise it is what the closest order of a short search still breaks. It may take a second.
     *
     * @return nothing if that search finds a valid sequence
     */
    public Optional<String> whyNoPlan() {
        return infeasibility().or(() -> instance.hardRules().flatMap(this::obstacles));
    }

    private Optional<String> obstacles(HardRules rules) {
        RuleRepair repair = new RuleRepair(new FlatRules(instance, rules));
        if (repair.advance(REPAIR_CALLS, new SplittableRandom(0), () -> false)) {
            return Optional.empty();
        }
        List<String> faults = check(cars.idents(repair.closest())).faults();
        return new SearchedConflict(facts, cars, instance)
                .find()
                .or(() -> Optional.of("the closest order found"
                        + (rules.mostMoved() == HardRules.NO_LIMIT
                                ? ""
                                : " that moves at most " + RuleChecker.cars(rules.mostMoved()))
                        + " breaks " + faults.size() + (faults.size() == 1 ? " rule: " : " rules: ")
                        + faults.stream().limit(FAULTS_SHOWN).collect(Collectors.joining("; "))
                        + (faults.size() > FAULTS_SHOWN ? "; and more" : "")));
    }

    List<Vehicles.Vehicle> previous() {
        return facts.choice().previous();
    }

    Vehicles vehicles() {
        return facts.vehicles();
    }

    List<Vehicles.Vehicle> vehicles(List<String> idents) {
        return cars.vehicles(idents);
    }
}
