package org.antcp.engine.daemon;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.antcp.engine.daemon.graph.Graph;
import org.antcp.engine.daemon.graph.Programme;
import org.antcp.engine.presolve.Presolved;
import org.antcp.engine.recode.Recoding;
import org.antcp.engine.rule.Circuit;
import org.antcp.engine.rule.Clause;
import org.antcp.engine.rule.ConstantLookup;
import org.antcp.engine.rule.Linear;
import org.antcp.engine.rule.Member;
import org.antcp.engine.schedule.Schedule;
import org.antcp.engine.walk.Twin;

/** Chooses the local searches that suit the structure of a model. */
public final class Daemons {
    /** The most searches that a model gets. */
    public static final int MOST = 2;

    /** Past this many places of variables in rules, a graph takes too long to build. */
    private static final long MOST_PLACES = 6_000_000;

    private Daemons() {}

    /** Returns the searches that improve solutions, the most promising first. */
    public static List<LocalSearch> improving(Twin twin, long seed) {
        Presolved model = twin.presolved();
        if (!suits(model)) {
            return List.of();
        }
        Schedule schedule = Schedule.of(model, twin.network().network()).orElse(null);
        if (schedule == null) {
            return general(model, seed).toList();
        }
        Stream<LocalSearch> own = Stream.of(new ScheduleSearch(twin, schedule, seed - 1));
        return Stream.concat(own, isMostOf(twin, schedule) ? Stream.empty() : general(model, seed))
                .limit(MOST)
                .toList();
    }

    /** Tells whether a schedule leaves little else to decide. */
    private static boolean isMostOf(Twin twin, Schedule schedule) {
        return twin.presolved().structure().arrangements().isEmpty()
                && 2 * schedule.variables().distinct().count() >= twin.network().decisions().length;
    }

    private static Stream<LocalSearch> general(Presolved model, long seed) {
        Graph graph = mayBeLinear(model) ? Graph.asStated(model) : null;
        Programme programme = graph == null ? null : Programme.of(graph).orElse(null);
        if (graph != null && programme != null && programme.isCover()) {
            return withInputs(Stream.of(
                    isKnapsack(programme)
                            ? new Recombining(graph, programme, seed)
                            : new Weighting(graph, programme, seed)));
        }
        Optional<GraphSearch> second = graph != null && programme != null
                ? Optional.of(new Weighting(graph, programme, seed + 1))
                : tightening(model, seed + 1);
        return withInputs(Stream.concat(Stream.of(annealing(model, seed)), second.stream()));
    }

    private static Stream<LocalSearch> withInputs(Stream<GraphSearch> all) {
        return all.filter(search -> search.graph.inputs.length > 0).map(search -> search);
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

    /** It saves building a graph for most models that are not. */
    private static boolean mayBeLinear(Presolved model) {
        return model.rules().stream()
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
        return model.structure().objectiveTerms().size() > 1
                ? Optional.empty()
                : jump(model, seed).filter(search -> search.graph.isCappedInParts());
    }
}
