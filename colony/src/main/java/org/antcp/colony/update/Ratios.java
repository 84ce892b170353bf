package org.antcp.colony.update;

import java.util.Optional;
import org.antcp.colony.DaemonState;
import org.antcp.engine.walk.Shape;

/**
 * A colony's two ratios. Whole assignments, fragments and an anneal each have their own, and count by their recent work. With
 * whole assignments alone, they are the paper's.
 */
final class Ratios {
    /** What a cycle leaves of the work before it. Costly ants and the looks at an anneal do not come in every cycle. */
    private static final double MEMORY = 0.8;

    private record Annealing(int rounds, double progress, double temperature, double share) implements DaemonState {}

    /** One way to search: its recent work, and its ratios in the latest cycle that showed them. */
    private static final class Part {
        double work;
        double similarity;
        double repeats;
    }

    final ResamplingRatio resampling = new ResamplingRatio();

    private final SimilarityRatio pairs;
    private final Part wholes = new Part();
    private final Part fragments = new Part();
    private final Part anneal = new Part();
    private Optional<DaemonState> daemon = Optional.empty();
    private double progress;
    private double temperature;
    private int rounds;
    private boolean annealed;

    Ratios(Shape shape) {
        pairs = new SimilarityRatio(shape);
    }

    void add(Variation cycle) {
        if (!cycle.wholes.isEmpty()) {
            // A single ant has no other to resemble, which must not look like a colony that has scattered.
            wholes.similarity = cycle.wholes.size() > 1 ? pairs.of(cycle.wholes) : wholes.similarity;
            int repeats = 0;
            for (int i = 0; i < cycle.wholes.size(); i++) {
                repeats += resampling.isRepeat(cycle.wholes.get(i).keys()) ? 1 : 0;
            }
            wholes.repeats = (double) repeats / cycle.wholes.size();
        }
        if (cycle.fragments > 0) {
            fragments.similarity = cycle.fragmentSimilarity / cycle.fragments;
            fragments.repeats = (double) cycle.fragmentRepeats / cycle.fragments;
        }
        if (!cycle.looks.isEmpty()) {
            look(cycle);
        }
        wholes.work = MEMORY * wholes.work + (cycle.wholes.size() > 1 ? (double) cycle.wholeWork : 0);
        fragments.work = MEMORY * fragments.work + (double) cycle.fragmentWork;
        anneal.work = annealed ? MEMORY * anneal.work + (double) cycle.daemonWork : 0;
        rounds = Math.max(rounds, cycle.daemonRounds);
        daemon = annealed ? Optional.of(new Annealing(rounds, progress, temperature, mean(0, 0, 1))) : daemon;
        resampling.add(
                Math.max(1, cycle.wholes.size() + cycle.fragments),
                mean(wholes.repeats, fragments.repeats, anneal.repeats));
    }

    private void look(Variation cycle) {
        annealed = true;
        anneal.similarity = 0;
        anneal.repeats = 0;
        progress = 0;
        for (Variation.Look look : cycle.looks) {
            anneal.similarity += look.similarity();
            anneal.repeats += resampling.isRepeat(look.keys()) ? 1 : 0;
            progress += look.progress();
            temperature = look.temperature();
        }
        anneal.similarity /= cycle.looks.size();
        anneal.repeats /= cycle.looks.size();
        progress /= cycle.looks.size();
    }

    private double mean(double ofWholes, double ofFragments, double ofAnneal) {
        double others = fragments.work + anneal.work;
        return others == 0
                ? ofWholes
                : Math.min(
                        1,
                        (wholes.work * ofWholes + fragments.work * ofFragments + anneal.work * ofAnneal)
                                / (wholes.work + others));
    }

    double similarity() {
        return mean(wholes.similarity, fragments.similarity, anneal.similarity);
    }

    Optional<DaemonState> daemon() {
        return daemon;
    }
}
