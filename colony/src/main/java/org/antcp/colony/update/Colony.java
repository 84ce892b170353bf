package org.antcp.colony.update;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.OptionalLong;
import org.antcp.colony.DepositRule;
import org.antcp.colony.Observation;
import org.antcp.colony.Parameters;
import org.antcp.colony.Supervisor;
import org.antcp.colony.trail.PheromoneMatrix;
import org.antcp.colony.trail.TrailBounds;
import org.antcp.colony.trail.Trails;
import org.antcp.engine.flat.Goal;
import org.antcp.engine.walk.Assignment;
import org.antcp.engine.walk.Shape;
import org.jspecify.annotations.Nullable;

/** One colony's memory: its pheromone matrix, its best assignment, its two ratios and its supervisor. */
public final class Colony {
    private final int number;
    private final Shape shape;
    private final PheromoneMatrix matrix;
    private final Supervisor supervisor;
    private final Ratios ratios;
    private final Laying laying;
    private Parameters parameters;
    /** The best since the last restart, which is the paper's A_best; and the best ever. Neither is changed in place. */
    private Assignment leader;

    private Assignment best;
    private @Nullable Observation latest;
    private long cycle;
    private long improvedAt;
    private long restartedAt;
    private int restarts;

    /** Starts a colony with every trail at τmax: line 1 of Algorithm 1. */
    public Colony(
            int number,
            Shape shape,
            TrailBounds bounds,
            Parameters parameters,
            Supervisor supervisor,
            DepositRule deposit) {
        this.number = number;
        this.shape = shape;
        this.parameters = parameters;
        this.supervisor = supervisor;
        matrix = new PheromoneMatrix(shape, bounds);
        ratios = new Ratios(shape);
        laying = new Laying(matrix, deposit);
        leader = new Assignment(shape.size());
        best = leader;
    }

    /**
     * Line 12 of Algorithm 1: updates the trails from one cycle's assignments. Then the supervisor has its say.
     *
     * @param stale whether the ants set out before the last restart, in which case they teach nothing
     */
    public Observation update(List<Assignment> ants, Variation variation, boolean stale) {
        cycle++;
        if (!stale) {
            laying.rank(ants).stream().findFirst().ifPresent(this::adopt);
            laying.lay(parameters.rho(), variation.states, leader);
        }
        ratios.add(variation);
        Observation seen =
                observe(ants.stream().mapToInt(Assignment::size).average().orElse(best.size()));
        latest = seen;
        parameters = requireNonNull(supervisor.next(seen), "The supervisor returned null; return the parameters.");
        return seen;
    }

    /** Updates from ants that have each built a whole assignment. */
    public Observation update(List<Assignment> ants) {
        Variation variation = new Variation();
        ants.forEach(ant -> variation.addWhole(ant, 1));
        return update(ants, variation, false);
    }

    /** Returns what the supervisor saw last. */
    public Observation latest() {
        return latest == null ? observe(0) : latest;
    }

    /** Returns the parameters of the next update. */
    public Parameters parameters() {
        return parameters;
    }

    /** Overrides what the supervisor has chosen. */
    public void steer(Parameters given) {
        parameters = given;
    }

    /** Takes an assignment from elsewhere. If it is better than the leader it becomes the leader, and lays pheromone. */
    public void welcome(Assignment migrant) {
        if (adopt(migrant)) {
            matrix.update(0, List.of(migrant), 1);
        }
    }

    private boolean adopt(Assignment candidate) {
        if (candidate.rank() >= leader.rank()) {
            return false;
        }
        leader = candidate.copy();
        improvedAt = cycle;
        if (leader.rank() < best.rank()) {
            best = leader;
        }
        return true;
    }

    /** Returns a copy of what it knows. A supervisor's own state is no part of that. */
    public ColonyMemory memory() {
        return new ColonyMemory(parameters, matrix.save(), leader, cycle, improvedAt, restartedAt, restarts);
    }

    /** Goes on from what a colony of the same problem knew. */
    public void restore(ColonyMemory memory) {
        parameters = memory.parameters();
        matrix.restore(memory.trails());
        leader = memory.leader();
        best = leader;
        cycle = memory.cycle();
        improvedAt = memory.improvedAt();
        restartedAt = memory.restartedAt();
        restarts = memory.restarts();
    }

    /** Forgets the trails and the leader. */
    public void restart() {
        matrix.reset();
        leader = new Assignment(shape.size());
        improvedAt = cycle;
        restartedAt = cycle;
        restarts++;
    }

    /** Returns the best assignment since the last restart. It is never changed afterwards. */
    public Assignment leader() {
        return leader;
    }

    /** Returns the number of cycles since the leader improved. */
    public long stagnantCycles() {
        return cycle - improvedAt;
    }

    /** Returns the number of cycles since the last restart. */
    public long age() {
        return cycle - restartedAt;
    }

    /** Returns how often the colony has restarted. */
    public int restarts() {
        return restarts;
    }

    /** Returns the pheromone matrix. */
    public PheromoneMatrix matrix() {
        return matrix;
    }

    /** Brings a snapshot of the matrix up to date, under the present α. */
    public void publish(Trails snapshot) {
        matrix.publish(snapshot, parameters.alpha());
    }

    private Observation observe(double meanSize) {
        return new CycleObservation(
                number,
                cycle,
                parameters,
                ratios.similarity(),
                ratios.resampling.overall(),
                ratios.resampling.recent(),
                stagnantCycles(),
                restarts,
                shape.size(),
                best.size(),
                meanSize,
                best.isSolution() && shape.goal() != Goal.SATISFY
                        ? OptionalLong.of(shape.goal().convert(best.cost()))
                        : OptionalLong.empty(),
                matrix.entropy(),
                ratios.daemon());
    }
}
