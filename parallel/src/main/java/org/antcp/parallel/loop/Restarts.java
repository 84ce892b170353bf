package org.antcp.parallel.loop;

import java.util.List;
import org.antcp.colony.update.Colony;
import org.antcp.colony.update.SimilarityRatio;
import org.antcp.engine.walk.Shape;

/**
 * Decides when a colony starts afresh: when it has stagnated for most of its life, and sooner if it resembles an earlier
 * colony. Only the updater uses it.
 */
final class Restarts {
    /** The fewest stagnant cycles, and their least share of the colony's life. */
    private static final int PATIENCE = 30;

    private static final double STAGNANT_SHARE = 0.6;

    /** The first colony keeps polishing its solution far longer, while the others look elsewhere. */
    private static final int KEEPER_PATIENCE = 10 * PATIENCE;

    private static final double KEEPER_SHARE = 0.9;

    /** Two leaders with this similarity ratio lie in one region. */
    private static final double RESEMBLANCE = 0.9;

    private static final double RESEMBLING_SHARE = 0.45;

    private final SimilarityRatio similarity;

    Restarts(Shape shape) {
        similarity = new SimilarityRatio(shape);
    }

    boolean isDue(List<Colony> colonies, int index) {
        Colony colony = colonies.get(index);
        long stagnant = colony.stagnantCycles();
        if (index == 0 && colony.leader().isSolution()) {
            return stagnant > Math.max(KEEPER_PATIENCE, KEEPER_SHARE * colony.age());
        }
        if (stagnant > Math.max(PATIENCE, STAGNANT_SHARE * colony.age())) {
            return true;
        }
        // Asked now and then only, as it reads both leaders.
        return stagnant % PATIENCE == 0
                && stagnant > RESEMBLING_SHARE * colony.age()
                && colonies.subList(0, index).stream()
                        .anyMatch(other -> similarity.of(List.of(other.leader(), colony.leader())) >= RESEMBLANCE);
    }
}
