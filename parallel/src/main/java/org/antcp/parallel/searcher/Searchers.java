package org.antcp.parallel.searcher;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.antcp.engine.Problem;
import org.antcp.engine.walk.NetworkFactory;
import org.antcp.engine.walk.Shape;
import org.antcp.parallel.Settings;
import org.antcp.parallel.Technique;
import org.antcp.parallel.run.Halt;
import org.antcp.parallel.run.Models;
import org.antcp.parallel.run.RunState;
import org.antcp.parallel.run.Searcher;
import org.antcp.parallel.run.Tally;
import org.antcp.parallel.run.Team;

/** Chooses the searchers of a run. A new kind of searcher is one class, and one line here. */
public final class Searchers {
    /** For this much work, some tenths of a second, the complete search has its full share: small models close in that. */
    private static final long HEAD_START = 2_000_000;

    // For a file that has a network, Choco's own search needs a second, far larger model. It waits until that is a
    // small cost.
    private static final long LEAST_DELAY = 500_000;
    private static final long DELAY_PER_VARIABLE = 1_000;

    /** One of its decisions may try every value through a costly propagator, and so hold up a cycle for seconds. */
    private static final long DELAY_PER_VALUE = 300;

    /** It waits as well for a Java model with many values, or with more decisions than this, which it seldom closes. */
    private static final int LARGE = 500;

    private static final Set<Technique> LEARNING_ANTS =
            Set.of(Technique.REPAIRING, Technique.REBUILDING, Technique.LEARNING_ANTS);

    private Searchers() {}

    /** Returns the searchers that the settings ask for and the problem allows. None has built its model yet. {@code earlier} is the run that this one goes on from. */
    public static Team of(Problem problem, Settings settings, Models models, Halt halt, RunState earlier) {
        long daemonWork = earlier.tallies().stream()
                .filter(tally -> tally.name().equals(LocalSearcher.DAEMON))
                .mapToLong(Tally::work)
                .sum();
        double daemonShare = daemonWork
                / (1.0 + earlier.tallies().stream().mapToDouble(Tally::work).sum());
        // A run that is resumed must not make the same choices again.
        SplittableRandom seeds = new SplittableRandom(settings.seed() + (earlier.decisions() << Integer.SIZE));
        List<List<Searcher>> workers = new ArrayList<>();
        // The ants of a cycle are numbered colony after colony and dealt out in runs, so that any number of colonies
        // fits any number of threads: of two colonies of 12 ants, the second of three workers runs 4 ants of each.
        long ants = (long) settings.colonies() * settings.ants();
        int antWorkers = (int) Math.min(settings.threads(), ants);
        boolean learning = settings.techniques().contains(Technique.CLAUSE_LEARNING) && Workplace.hasNetwork(problem);
        boolean learningAnts =
                learning && settings.antsVary() && settings.techniques().containsAll(LEARNING_ANTS);
        boolean daemon = settings.antsVary()
                && settings.techniques().containsAll(Set.of(Technique.REPAIRING, Technique.DAEMON))
                && Workplace.hasNetwork(problem);
        boolean onNetwork = settings.techniques().contains(Technique.REPAIRING)
                && settings.variableOrder().isEmpty();
        Function<Models.Use, Workplace> places =
                use -> new Workplace(problem, models, use, halt, onNetwork, settings.threads());
        List<Nest> nests = new ArrayList<>();
        for (int i = 0; i < antWorkers; i++) {
            Nest nest = new Nest(problem, settings, places.apply(Models.Use.ANTS), seeds.split());
            int first = (int) (ants * i / antWorkers);
            nests.add(nest);
            workers.add(ColonyAnts.of(nest, settings, first, (int) (ants * (i + 1) / antWorkers), learningAnts));
            double threads = Math.max(1.0, settings.threads() - 1) / antWorkers;
            if (learningAnts) {
                workers.get(i).add(new LearningAnts(nest, models, halt, first / settings.ants(), threads));
            }
            if (daemon) {
                for (LocalSearcher one : LocalSearcher.daemons(
                        nest.place,
                        models,
                        halt,
                        ColonyLink.Membership.of(settings, first / settings.ants(), antWorkers),
                        threads,
                        seeds.nextLong())) {
                    workers.get(i).add(one.resuming(daemonShare, daemonWork / antWorkers));
                }
            }
        }
        if (learning && settings.techniques().contains(Technique.COMPLETE_SEARCH)) {
            // A single thread runs all in turn anyway, so one model can serve both.
            boolean alone = settings.threads() == 1;
            Workplace judge = alone ? nests.get(0).place : places.apply(Models.Use.CHECKS);
            if (!alone) {
                workers.add(new ArrayList<>());
            }
            workers.get(workers.size() - 1).add(LearningSearcher.plain(0, judge, models, halt, seeds.split()));
            if (settings.solutions() > 1) {
                workers.get(workers.size() - 1)
                        .add(new ListingSearcher(judge, models, halt, new SplittableRandom(settings.seed())));
            }
            if (settings.techniques().contains(Technique.FEASIBILITY_JUMP)) {
                workers.get(workers.size() - 1).add(LocalSearcher.jump(judge, models, halt, seeds.nextLong()));
            }
        }
        boolean bounded = settings.techniques().contains(Technique.LOWER_BOUND)
                && problem.lowerBound().isPresent();
        if (bounded) {
            workers.add(List.of(new BoundSearcher(problem.lowerBound().orElseThrow(), halt)));
        }
        if (settings.techniques().contains(Technique.COMPLETE_SEARCH)) {
            workers.add(List.of(new CompleteSearcher(
                    models, halt, seeds.nextLong(), bounded, () -> learning ? delay(problem, models) : 0)));
        }
        if (learning && settings.techniques().contains(Technique.COMPLETE_SEARCH)) {
            // These join the workers with ants, which have judges already, from the last one down.
            List<Function<Workplace, Searcher>> more = new ArrayList<>();
            for (int number = 1; number <= settings.threads() / 2; number++) {
                int own = number;
                more.add(place -> LearningSearcher.plain(own, place, models, halt, seeds.split()));
            }
            if (settings.techniques().contains(Technique.LOWER_BOUND)) {
                more.add(place -> new RelaxationSearcher(place, models, halt, seeds.split()));
                more.add(place -> LearningSearcher.byCores(place, models, halt, seeds.split()));
            }
            for (int i = 0; i < more.size(); i++) {
                int worker = antWorkers - 1 - i % antWorkers;
                workers.get(worker).add(more.get(i).apply(nests.get(worker).place));
            }
        }
        // A problem with a daemon is usually solved before a proof could help.
        return new Team(
                workers,
                problem.daemon().isPresent() ? 0 : HEAD_START,
                learningAnts ? ColonyAnts.LONGEST_CYCLE : Long.MAX_VALUE);
    }

    private static long delay(Problem problem, Models models) {
        Shape shape = models.shape();
        if (shape == null
                || !(problem.factory() instanceof NetworkFactory
                        || shape.size() > LARGE
                        || !Models.hasFewValues(shape))) {
            return 0;
        }
        return models.twin()
                .map(twin -> LEAST_DELAY
                        + DELAY_PER_VARIABLE * twin.network().network().root().variables()
                        + DELAY_PER_VALUE * shape.values())
                .orElse(0L);
    }
}
