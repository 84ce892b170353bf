package org.antcp.engine.daemon;

import java.util.Arrays;
import org.antcp.engine.daemon.graph.Dice;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.walk.Assignment;

/** The values that a colony's trails propose for the moves of an anneal. A few are drawn for each variable in each cycle. */
final class Proposals {
    static final int NONE = Assignment.UNASSIGNED;

    private static final int DRAWN = 8;

    /** One move in this many follows the trails. */
    private static final int MOVES_PER_PROPOSAL = 4;

    private final Domain[] domains;
    private final Dice dice;
    private final int[][] drawn;
    private final int[] drawnIn;
    private LocalSearch.Pheromone trails = LocalSearch.Pheromone.NONE;
    private int cycle = 1;
    private boolean open;

    Proposals(Domain[] domains, Dice dice) {
        this.domains = domains;
        this.dice = dice;
        drawn = new int[domains.length][];
        drawnIn = new int[domains.length];
    }

    void follow(LocalSearch.Pheromone current) {
        trails = current;
        cycle++;
    }

    /** Trails pull a state towards what is known. Early in a round that would keep it from finding anything else. */
    void open(boolean late) {
        open = late;
    }

    /** Returns a value for a variable; or {@link #NONE}, as it mostly does. */
    int propose(int variable) {
        if (!open || dice.below(MOVES_PER_PROPOSAL) > 0) {
            return NONE;
        }
        if (drawnIn[variable] != cycle) {
            drawn[variable] = drawnIn[variable] == 0 ? new int[DRAWN] : drawn[variable];
            drawnIn[variable] = cycle;
            double offset = dice.share();
            Arrays.setAll(drawn[variable], i -> draw(variable, (i + offset) / DRAWN));
        }
        return drawn[variable][dice.below(DRAWN)];
    }

    /** Trails from a checkpoint may be on values that presolve has removed. */
    private int draw(int variable, double share) {
        int value = trails.draw(variable, share);
        return domains[variable].contains(value) ? value : NONE;
    }
}
