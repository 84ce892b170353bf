package org.antcp.engine.conflict;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import org.antcp.engine.daemon.Daemons;
import org.antcp.engine.daemon.LocalSearch;
import org.antcp.engine.flat.Bounds;
import org.antcp.engine.flat.FlatModel;
import org.antcp.engine.learn.Advice;
import org.antcp.engine.learn.Found;
import org.antcp.engine.learn.LearningSearch;
import org.antcp.engine.learn.RelaxedBound;
import org.antcp.engine.network.build.NoNetwork;
import org.antcp.engine.presolve.Decisions;
import org.antcp.engine.presolve.Merged;
import org.antcp.engine.walk.Assignment;
import org.antcp.engine.walk.Twin;

/** Finds out whether flat models have a solution, one after the other. The learning search, the feasibility jump and the linear relaxation take turns. */
public final class Decider {
    private static final long FIRST_TURN = 4_000;

    /** Once the relaxation has made the last proof, its turns are this many times as long, except for the first few. */
    private static final int FAVOUR = 10;

    private final BooleanSupplier stop;
    private boolean relaxationProves;

    public Decider(BooleanSupplier stop) {
        this.stop = stop;
    }

    /** Decides a model without an objective, within about so much work. Returns nothing if it has no network. */
    public Optional<Verdict> decide(FlatModel flat, long work) {
        Merged merged = new Merged(flat);
        Twin twin;
        try {
            twin = Twin.of(merged, Decisions.of(merged), List.of(), Map.of(), () -> {
                if (stop.getAsBoolean()) {
                    throw new NoNetwork("there is no time left");
                }
            });
        } catch (NoNetwork e) {
            return stop.getAsBoolean() ? Optional.of(new Verdict(Verdict.Kind.OPEN, 0)) : Optional.empty();
        }
        return Optional.of(twin.isInfeasible() ? refuted(flat, 0) : run(flat, twin, work));
    }

    /** A search covers only the values that it can compute with. */
    private static Verdict refuted(FlatModel flat, long work) {
        boolean whole = Bounds.outOfRange(flat, OptionalLong.empty(), false).isEmpty();
        return new Verdict(whole ? Verdict.Kind.CONFLICTING : Verdict.Kind.UNKNOWABLE, work);
    }

    private Verdict run(FlatModel flat, Twin twin, long limit) {
        LearningSearch search = new LearningSearch(twin.network(), Advice.NONE, new SplittableRandom(1), stop);
        RelaxedBound relaxation = new RelaxedBound(twin, stop);
        Optional<LocalSearch> jump = Optional.empty();
        long others = 0;
        for (long turn = FIRST_TURN; search.work() + others < limit && !stop.getAsBoolean(); turn += turn / 2) {
            Optional<Found> found = search.advance(turn);
            if (found.isPresent()) {
                return checked(flat, twin, variable -> found.get().value(2 * variable));
            }
            if (search.bound() == Long.MAX_VALUE) {
                relaxationProves = false;
                return refuted(flat, search.work() + others);
            }
            if (search.isStuck()) {
                return new Verdict(Verdict.Kind.UNKNOWABLE, 0);
            }
            jump = turn == FIRST_TURN ? Daemons.jumping(twin.presolved(), 1) : jump;
            long jumping = Math.min(turn, 100 * FIRST_TURN);
            jump.ifPresent(own -> own.advance(jumping));
            Optional<LocalSearch.Solution> jumped = jump.flatMap(LocalSearch::take);
            if (jumped.isPresent()) {
                return checked(flat, twin, variable -> (int) jumped.get().values()[variable]);
            }
            long relaxing = turn < 2 * FIRST_TURN ? 0 : relaxationProves ? FAVOUR * turn : turn;
            others += jumping + relaxation.advance(relaxing, Long.MIN_VALUE, new Assignment(0));
            if (relaxation.bound() == Long.MAX_VALUE) {
                relaxationProves = true;
                return refuted(flat, search.work() + others);
            }
        }
        return new Verdict(Verdict.Kind.OPEN, limit);
    }

    private static Verdict checked(FlatModel flat, Twin twin, IntUnaryOperator owners) {
        boolean right = flat.fault(twin.presolved().restore(owners)).isEmpty();
        return new Verdict(right ? Verdict.Kind.SOLVABLE : Verdict.Kind.UNKNOWABLE, 0);
    }
}
