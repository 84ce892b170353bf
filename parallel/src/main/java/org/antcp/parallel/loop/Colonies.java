package org.antcp.parallel.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.antcp.colony.Observation;
import org.antcp.colony.Parameters;
import org.antcp.colony.trail.TrailBounds;
import org.antcp.colony.trail.Trails;
import org.antcp.colony.update.Colony;
import org.antcp.colony.update.ColonyMemory;
import org.antcp.colony.update.Variation;
import org.antcp.engine.walk.Assignment;
import org.antcp.engine.walk.Shape;
import org.antcp.parallel.Migration;
import org.antcp.parallel.Settings;
import org.antcp.parallel.Technique;
import org.antcp.parallel.run.Contribution;
import org.antcp.parallel.run.Guidance;
import org.antcp.parallel.run.RunState;
import org.jspecify.annotations.Nullable;

/** The colonies of a run, and what passes between them: migrants, and the order to restart. Only the updater uses it. */
final class Colonies {
    /** The colony that keeps polishing the best solution, while the others restart and look elsewhere. */
    private static final int KEEPER = 0;

    private final Settings settings;
    private final SolutionPool pool;
    private final EventQueue events;
    private final int lag;
    private final List<Island> islands = new ArrayList<>();
    private final List<Colony> colonies = new ArrayList<>();
    private final Restarts restarts;

    /** A colony, and what is on its way to and from it. */
    private static final class Island {
        final Colony colony;
        final List<Trails> snapshots;
        final List<Assignment> ants = new ArrayList<>();
        final Variation variation = new Variation();
        final List<Assignment> migrants = new ArrayList<>();
        /** The rank of the run's best assignment when the colony last restarted. */
        long rankAtRestart;

        Island(Colony colony, int lag) {
            this.colony = colony;
            snapshots = Stream.generate(colony.matrix()::newSnapshot).limit(lag).toList();
        }
    }

    Colonies(Shape shape, Settings settings, int lag, SolutionPool pool, EventQueue events) {
        this.settings = settings;
        this.lag = lag;
        this.pool = pool;
        this.events = events;
        restarts = new Restarts(shape);
        TrailBounds bounds = new TrailBounds(settings.tauMin(), settings.tauMax());
        for (int i = 0; i < settings.colonies(); i++) {
            colonies.add(new Colony(
                    i,
                    shape,
                    bounds,
                    settings.parameters(),
                    settings.supervisor().get(),
                    settings.deposit().get()));
            islands.add(new Island(colonies.get(i), lag));
        }
    }

    /**
     * Updates every colony from one cycle.
     *
     * @param improvement the cycle's find that has become the run's best, if one has
     * @param best the run's best assignment
     */
    void update(List<Contribution> contributions, Contribution.@Nullable Find improvement, Assignment best) {
        for (Contribution contribution : contributions) {
            contribution.showVariation(this::count);
            for (int i = 0; i < contribution.size(); i++) {
                Contribution.Find find = contribution.find(i);
                if (find.colony == Contribution.NO_COLONY) {
                    islands.get(KEEPER).migrants.add(find.assignment);
                } else {
                    islands.get(find.colony).ants.add(find.assignment);
                }
            }
        }
        islands.forEach(this::layTrails);
        if (improvement != null && improvement.colony != Contribution.NO_COLONY) {
            // Its ant may have set out before a restart, in which case the colony has not heard of it.
            islands.get(improvement.colony).migrants.add(best);
        }
        if ((contributions.get(0).cycle + 1) % settings.migrationPeriod() == 0) {
            migrate();
        }
        for (int i = 0; i < islands.size(); i++) {
            welcomeMigrants(i);
        }
        for (int i = 0; i < islands.size() && settings.techniques().contains(Technique.RESTARTS); i++) {
            if (restarts.isDue(colonies, i)) {
                restart(i, best);
            }
        }
    }

    /** A daemon's states also lay pheromone in the colonies to which its own sends migrants. */
    private void count(Variation variation, int colony) {
        islands.get(colony).variation.add(variation);
        for (int step = 1; step <= reach(); step++) {
            variation.states().forEach(islands.get((colony + step) % islands.size()).variation::addState);
        }
    }

    private void layTrails(Island island) {
        if (!island.ants.isEmpty() || island.variation.hasVisits()) {
            boolean stale = island.colony.restarts() > 0 && island.colony.age() < lag - 1;
            events.observed(island.colony.update(island.ants, island.variation, stale), island.ants);
            island.ants.clear();
            island.variation.clear();
        }
    }

    /** Returns how many of the next colonies hear from each. */
    private int reach() {
        return switch (settings.migration()) {
            case NONE -> 0;
            case RING -> Math.min(1, islands.size() - 1);
            case BROADCAST -> islands.size() - 1;
        };
    }

    private void migrate() {
        for (int from = 0; from < islands.size(); from++) {
            for (int step = 1; step <= reach(); step++) {
                islands.get((from + step) % islands.size())
                        .migrants
                        .add(colonies.get(from).leader());
            }
        }
    }

    /**
     * What was known before a restart would pull a colony straight back to the region that it left. What is better than
     * all that is news: the keeper takes it, and so does a colony that has no solution to work on.
     */
    private void welcomeMigrants(int number) {
        Island island = islands.get(number);
        Colony colony = island.colony;
        for (Assignment migrant : island.migrants) {
            boolean wanted = number == KEEPER
                    || (migrant.isSolution() && !colony.leader().isSolution());
            if (colony.restarts() == 0 || (wanted && migrant.rank() < island.rankAtRestart)) {
                colony.welcome(migrant);
            }
        }
        island.migrants.clear();
    }

    /** Where ants cannot build a solution from nothing, their next life starts from one of the pool's, each in turn. */
    private void restart(int number, Assignment best) {
        Colony colony = colonies.get(number);
        boolean barren = !colony.leader().isSolution();
        colony.restart();
        islands.get(number).rankAtRestart = best.rank();
        if (barren && pool.size() > 0 && (number == KEEPER || settings.migration() != Migration.NONE)) {
            colony.welcome(pool.get(number == KEEPER ? 0 : colony.restarts() % pool.size()));
        }
    }

    /** Brings the snapshots of one slot up to date. The cycle that read them has just been merged, so they are free. */
    List<Guidance.ForColony> publish(int slot) {
        List<Guidance.ForColony> news = new ArrayList<>(islands.size());
        for (Island island : islands) {
            Trails snapshot = island.snapshots.get(slot);
            // A snapshot that is never brought up to date shows every trail as equal.
            if (settings.usesPheromone()) {
                island.colony.publish(snapshot);
            }
            news.add(new Guidance.ForColony(
                    snapshot, island.colony.parameters().alpha(), island.colony.leader(), island.colony.restarts()));
        }
        return news;
    }

    List<ColonyMemory> memories() {
        return colonies.stream().map(Colony::memory).toList();
    }

    /** Goes on from an earlier run, which may have had another number of colonies. */
    void resume(List<ColonyMemory> memories, Assignment best) {
        for (int i = 0; i < colonies.size() && !memories.isEmpty(); i++) {
            colonies.get(i).restore(memories.get(i % memories.size()));
            islands.get(i).rankAtRestart = best.rank();
        }
        colonies.get(KEEPER).welcome(best);
    }

    List<Observation> latest() {
        return colonies.stream().map(Colony::latest).toList();
    }

    Gate.Stop stopAt(RunState state) {
        return new Gate.Stop(
                state, latest(), colonies.stream().map(Colony::parameters).toList());
    }

    void steer(List<Parameters> parameters) {
        for (int i = 0; i < colonies.size(); i++) {
            colonies.get(i).steer(parameters.get(i));
        }
    }

    List<double[][]> trailMaps() {
        return colonies.stream().map(colony -> colony.matrix().picture()).toList();
    }
}
