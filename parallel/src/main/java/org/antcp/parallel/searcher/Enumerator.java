package org.antcp.parallel.searcher;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.antcp.engine.Problem;
import org.antcp.engine.learn.Found;
import org.antcp.engine.learn.Listing;
import org.antcp.engine.walk.Assignment;
import org.antcp.engine.walk.Enumeration;
import org.antcp.engine.walk.Judge;
import org.antcp.engine.walk.ModelCopy;
import org.antcp.engine.walk.NetworkFactory;
import org.antcp.engine.walk.Twin;
import org.antcp.parallel.run.Halt;
import org.antcp.parallel.run.Models;

/** Lists the solutions of a problem on the calling thread: by the learning search, or else by Choco's. */
public record Enumerator(Problem problem, Models models, Halt halt, long seed) {
    /** Shows each solution, checked, for as long as more are wanted. Tells whether it is proved that there is no other. */
    public boolean run(Predicate<Assignment> wantsMore) {
        Workplace place = new Workplace(problem, models, Models.Use.CHECKS, halt, true, 1);
        Judge judge = Workplace.hasNetwork(problem) && place.walk() != null ? place.judge() : null;
        Twin twin = models.builtTwin().orElse(null);
        if (judge == null || twin == null || twin.isInfeasible()) {
            return byChoco(wantsMore);
        }
        boolean creeps = problem.factory() instanceof NetworkFactory own && own.prefersChoco(twin);
        return creeps ? byChoco(wantsMore) : byLearning(twin, judge, wantsMore);
    }

    private boolean byLearning(Twin twin, Judge judge, Predicate<Assignment> wantsMore) {
        Listing listing = new Listing(twin.network(), false, new SplittableRandom(seed), halt);
        boolean begun = false;
        for (Optional<Found> next = listing.next(Long.MAX_VALUE);
                next.isPresent();
                next = listing.next(Long.MAX_VALUE)) {
            Assignment solution = new Assignment(twin.network().decisions().length);
            if (!judge.accepts(next.get()::value, next.get().cost(), solution)) {
                if (!halt.getAsBoolean()) {
                    models.fallBack("the network differs from the model", null);
                }
                return !begun && byChoco(wantsMore);
            }
            begun = true;
            if (!wantsMore.test(solution)) {
                return false;
            }
        }
        return listing.isExhausted() || (!begun && byChoco(wantsMore));
    }

    private boolean byChoco(Predicate<Assignment> wantsMore) {
        ModelCopy copy = models.newCopy(Models.Use.CHECKS).orElse(null);
        if (copy == null) {
            return false;
        }
        Enumeration all = new Enumeration(copy, seed, halt);
        for (Optional<Assignment> next = all.nextChecked(); next.isPresent(); next = all.nextChecked()) {
            if (!wantsMore.test(next.get())) {
                return false;
            }
        }
        return all.isExhausted() && copy.doubts().isEmpty();
    }
}
