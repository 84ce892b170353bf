package org.antcp.colony.update;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import org.antcp.colony.DepositRule;
import org.antcp.colony.trail.PheromoneMatrix;
import org.antcp.engine.ModelException;
import org.antcp.engine.walk.Assignment;

/** Ranks the assignments of a cycle, and has each lay what a colony's {@link DepositRule} says. */
final class Laying {
    private record Candidate(Assignment own, Assignment best, int rank, boolean isDaemonState)
            implements DepositRule.Candidate {
        @Override
        public int size() {
            return own.size();
        }

        @Override
        public OptionalLong cost() {
            return own.isSolution() ? OptionalLong.of(own.cost()) : OptionalLong.empty();
        }

        @Override
        public int bestSize() {
            return best.size();
        }

        @Override
        public OptionalLong bestCost() {
            return best.isSolution() ? OptionalLong.of(best.cost()) : OptionalLong.empty();
        }
    }

    private final PheromoneMatrix matrix;
    private final DepositRule rule;
    private final List<Assignment> ranked = new ArrayList<>();

    Laying(PheromoneMatrix matrix, DepositRule rule) {
        this.matrix = matrix;
        this.rule = rule;
    }

    /** Takes the ants of a cycle, and returns them with the best first. */
    List<Assignment> rank(List<Assignment> ants) {
        ranked.clear();
        ranked.addAll(ants);
        ranked.sort(Comparator.comparingLong(Assignment::rank));
        return ranked;
    }

    /** Evaporates, and then lets the ranked ants and some states of daemons deposit. */
    void lay(double rho, List<Assignment> states, Assignment best) {
        matrix.evaporate(rho);
        // Ants that lay the same amount mostly agree, so they lay together.
        int from = 0;
        double laid = 0;
        for (int i = 0, rank = 0; i < ranked.size(); i++) {
            rank = ranked.get(i).rank() == ranked.get(rank).rank() ? rank : i;
            double amount = amount(new Candidate(ranked.get(i), best, rank, false));
            if (amount != laid) {
                matrix.deposit(ranked.subList(from, i), laid);
                from = i;
                laid = amount;
            }
        }
        matrix.deposit(ranked.subList(from, ranked.size()), laid);
        for (Assignment state : states) {
            int rank = (int)
                    ranked.stream().filter(ant -> ant.rank() < state.rank()).count();
            matrix.deposit(List.of(state), amount(new Candidate(state, best, rank, true)));
        }
        matrix.applyLowerBound();
    }

    private double amount(Candidate ant) {
        double amount = rule.amount(ant);
        if (!(amount >= 0 && amount < Double.POSITIVE_INFINITY)) {
            throw new ModelException("The deposit rule returned " + amount + ". Return a finite number, 0 or more.");
        }
        return amount;
    }
}
