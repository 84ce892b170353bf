package org.antcp.parallel.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.stream.Stream;
import org.antcp.colony.nest.Colony;
import org.antcp.colony.trail.TrailBounds;
import org.antcp.colony.trail.Trails;
import org.antcp.engine.walk.Assignment;
import org.antcp.engine.walk.Shape;
import org.antcp.parallel.Settings;
import org.antcp.parallel.Technique;
import org.jctools.queues.varhandle.SpscUnboundedVarHandleArrayQueue;

/** The colonies of a run, and what passes between them: migrants, and the order to restart. Only the updater uses it. */
final class Archipelago {
    private final Settings settings;
    private final Journal journal;
    private final int lag;
    private final List<Island> islands = new ArrayList<>();
    private final List<Colony> colonies = new ArrayList<>();
    private final Restarts restarts;

    private record Island(Colony colony, List<Trails> snapshots, List<Assignment> ants, Queue<Assignment> inbox) {}

    Archipelago(Shape shape, Settings settings, int lag, Journal journal) {
        this.settings = settings;
        this.lag = lag;
        this.journal = journal;
        restarts = new Restarts(shape);
        TrailBounds bounds = new TrailBounds(settings.tauMin(), settings.tauMax());
        for (int i = 0; i < settings.colonies(); i++) {
            Colony colony = new Colony(
                    i,
                    shape,
                    bounds,
                    settings.parameters(),
                    settings.supervisor().get());
            colonies.add(colony);
            List<Trails> snapshots =
                    Stream.generate(colony.matrix()::newSnapshot).limit(lag).toList();
            islands.add(new Island(
                    colony,
                    snapshots,
                    new ArrayList<>(),
                    new SpscUnboundedVarHandleArrayQueue<>(settings.colonies() + 1)));
        }
    }

    /** Updates every colony from its ants of one cycle. */
    void update(List<Contribution> contributions, long cycle) {
        for (Contribution contribution : contributions) {
            for (int i = 0; i < contribution.size(); i++) {
                Contribution.Find find = contribution.find(i);
                if (find.colony == Contribution.NO_COLONY) {
                    islands.get(0).inbox().add(find.assignment);
                } else {
                    islands.get(find.colony).ants().add(find.assignment);
                }
            }
        }
        for (Island island : islands) {
            Colony colony = island.colony();
            if (!island.ants().isEmpty()) {
                boolean stale = colony.restarts() > 0 && colony.age() < lag - 1;
                journal.observed(colony.update(island.ants(), stale), island.ants());
                island.ants().clear();
            }
        }
        if ((cycle + 1) % settings.migrationPeriod() == 0) {
            migrate();
        }
        for (Island island : islands) {
            for (Assignment migrant = island.inbox().poll();
                    migrant != null;
                    migrant = island.inbox().poll()) {
                // A colony that has restarted would be pulled straight back to the region that it left.
                if (island.colony().restarts() == 0) {
                    island.colony().welcome(migrant);
                }
            }
        }
        if (settings.techniques().contains(Technique.RESTARTS)) {
            for (int i = 0; i < colonies.size(); i++) {
                if (restarts.isDue(colonies, i)) {
                    colonies.get(i).restart();
                }
            }
        }
    }

    private void migrate() {
        int reach =
                switch (settings.migration()) {
                    case NONE -> 0;
                    case RING -> Math.min(1, islands.size() - 1);
                    case BROADCAST -> islands.size() - 1;
                };
        for (int from = 0; from < islands.size(); from++) {
            for (int step = 1; step <= reach; step++) {
                islands.get((from + step) % islands.size())
                        .inbox()
                        .add(islands.get(from).colony().leader());
            }
        }
    }

    /** Brings the snapshots of one slot up to date. The cycle that read them has just been merged, so they are free. */
    List<Guidance.ForColony> publish(int slot) {
        List<Guidance.ForColony> news = new ArrayList<>(islands.size());
        for (Island island : islands) {
            Trails snapshot = island.snapshots().get(slot);
            island.colony().publish(snapshot);
            news.add(new Guidance.ForColony(
                    snapshot, island.colony().leader(), island.colony().restarts()));
        }
        return news;
    }

    List<double[][]> trailMaps() {
        return islands.stream()
                .map(island -> island.colony().matrix().picture())
                .toList();
    }
}
