package org.antcp.engine.daemon;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.antcp.engine.daemon.graph.Graph;
import org.antcp.engine.daemon.graph.Programme;
import org.antcp.engine.flat.Goal;
import org.antcp.engine.presolve.Presolved;
import org.antcp.engine.recode.Recoding;
import org.antcp.engine.rule.Circuit;
import org.antcp.engine.rule.Clause;
import org.antcp.engine.rule.ConstantLookup;
import org.antcp.engine.rule.Linear;
import org.antcp.engine.rule.Member;
import org.antcp.engine.schedule.Schedule;
import org.antcp.engine.walk.Twin;

/** The local searches that suit the structure of a model, for one worker. */
public final class Daemons {
    /** The most searches that a model gets. */
    public static final int MOST = 2;

    /** Past this many places of variables in rules, a graph takes too long to build. */
    private static final long MOST_PLACES = 6_000_000;

    private final Twin twin;
    private final Presolved model;
    private final long seed;
    private final List<LocalSearch> made = new ArrayList<>();

    /** The ways to make the searches that are not made yet, the most promising first. */
    private final Deque<Supplier<Optional<? extends LocalSearch>>> makers = new ArrayDeque<>();

    /** Chooses those that improve solutions. Each takes a while to make, and none is made yet. */
    public Daemons(Twin twin, long seed) {
        this.twin = twin;
        this.seed = seed;
        model = twin.presolved();
        if (suits(model)) {
            makers.add(this::forSchedule);
        }
    }

    /** Returns one of them, by its rank from 0; nothing if the model has fewer. */
    public Optional<LocalSearch> get(int rank) {
        while (made.size() <= rank && !makers.isEmpty()) {
            makers.poll()
                    .get()
                    .filter(search -> !(search instanceof GraphSearch own) || own.graph.inputs.length > 0)
                    .ifPresent(made::add);
        }
        return made.stream().skip(rank).findFirst();
    }

    private Optional<ScheduleSearch> forSchedule() {
        Optional<Schedule> schedule = Schedule.of(model, twin.network().network());
        if (schedule.filter(this::isAllThereIs).isEmpty()) {
            makers.add(this::forGraph);
        }
        return schedule.map(own -> new ScheduleSearch(twin, own, seed - 1));
    }

    /** Tells whether a schedule leaves little else to decide. */
    private boolean isAllThereIs(Schedule schedule) {
        return schedule.isRegular()
                && model.structure().arrangements().isEmpty()
                && 2 * schedule.variables().distinct().count() >= twin.network().decisions().length;
    }

    private Optional<GraphSearch> forGraph() {
        Graph graph = mayBeLinear(model) ? Graph.asStated(model) : null;
        Programme programme = graph == null ? null : Programme.of(graph).orElse(null);
        if (graph == null || programme == null) {
            makers.add(() -> tightening(model, seed + 1));
        } else if (programme.isCover()) {
            return Optional.of(
                    isKnapsack(programme)
                            ? new Recombining(graph, programme, seed)
                            : new Weighting(graph, programme, seed));
        } else {
            makers.add(() -> Optional.of(new Weighting(graph, programme, seed + 1)));
        }
        return Optional.of(annealing(model, seed));
    }

    private static GraphSearch annealing(Presolved model, long seed) {
        Recoding recoding = Recoding.of(model).orElse(null);
        Annealing inner = recoding == null ? null : Annealing.of(recoding.model(), seed);
        return recoding == null || inner == null || inner.graph.inputs.length == 0
                ? Annealing.of(model, seed)
                : new RecodedSearch(new Graph(model, List.of(), false), recoding, inner);
    }

    private static boolean suits(Presolved model) {
        return model.rules().stream().mapToLong(rule -> rule.scope().length).sum() <= MOST_PLACES;
    }

    /** It saves building a graph for most models that are not. One without a cost is left to the feasibility jump. */
    private static boolean mayBeLinear(Presolved model) {
        return model.flat().goal() != Goal.SATISFY
                && model.rules().stream()
                        .allMatch(rule -> rule instanceof Linear
                                || rule instanceof Clause
                                || rule instanceof Member
                                || rule instanceof ConstantLookup);
    }

    /** In a knapsack most rows have entries of several sizes. */
    private static boolean isKnapsack(Programme cover) {
        long uneven = Arrays.stream(cover.rows)
                .filter(row -> Arrays.stream(row.amounts()).distinct().count() > 2)
                .count();
        return 2 * uneven > cover.rows.length
                && cover.rows.length <= Recombining.MOST_ROWS
                && (long) cover.rows.length * cover.costs.length <= Recombining.MOST_CELLS;
    }

    /** Returns the feasibility jump; nothing if the model does not suit it. No change of one value mends a circuit. */
    public static Optional<LocalSearch> jumping(Presolved model, long seed) {
        return jump(model, seed)
                .filter(search -> search.graph.inputs.length > 0)
                .map(search -> search);
    }

    private static Optional<GraphSearch> jump(Presolved model, long seed) {
        boolean mendable = model.rules().stream().noneMatch(Circuit.class::isInstance);
        return mendable && suits(model)
                ? Optional.of(new Jumping(new Graph(model, List.of(), true), seed))
                : Optional.empty();
    }

    /** Returns the feasibility jump for a cost that is a maximum, on whose plateaus annealing sees no slope; else nothing. */
    static Optional<GraphSearch> tightening(Presolved model, long seed) {
        // The graph is built only where the cost may turn out to be one, as a variable above others does too.
        return model.structure().cost().variables().length > 1
                ? Optional.empty()
                : jump(model, seed).filter(search -> search.graph.isCappedInParts());
    }
}
