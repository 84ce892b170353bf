package org.antcp.formats.search;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.antcp.engine.Problem;
import org.antcp.engine.flat.FlatModel;
import org.antcp.engine.flat.Output;
import org.antcp.engine.learn.Found;
import org.antcp.engine.learn.Listing;
import org.antcp.engine.network.build.NoNetwork;
import org.antcp.engine.presolve.Merged;
import org.antcp.engine.rule.Rule;
import org.antcp.engine.walk.Assignment;
import org.antcp.engine.walk.Enumeration;
import org.antcp.engine.walk.ModelCopy;
import org.antcp.engine.walk.Twin;
import org.antcp.engine.walk.Witness;
import org.antcp.formats.choco.Layout;
import org.jspecify.annotations.Nullable;

/**
 * Lists the solutions of a flat model that differ in its outputs. Both ways show the values of all variables for as long as more
 * are wanted, and tell whether it is proved that there is no other within the searched range.
 */
public final class Solutions {
    private final Merged merged;
    private final int[] open;
    private final long @Nullable [] known;
    private final long seed;
    private final BooleanSupplier stop;

    /** {@code known} is a solution to leave out, if there is one. */
    public Solutions(FlatModel flat, long @Nullable [] known, long seed, BooleanSupplier stop) {
        this.known = known;
        this.seed = seed;
        this.stop = stop;
        int[] shown = flat.outputs().stream()
                .flatMapToInt(Output::variables)
                .flatMap(flat.wide()::searched)
                .toArray();
        merged = new Merged(flat, shown);
        open = Arrays.stream(shown)
                .map(merged::searchedAs)
                .filter(v -> v != Rule.NONE)
                .distinct()
                .toArray();
    }

    private void poll() {
        if (stop.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    /** Lists them by the learning search, unless the model is better off with Choco's. */
    public boolean byLearning(Predicate<long[]> wantsMore) {
        Twin twin;
        try {
            twin = Twin.of(merged, open, merged.flat().phases(), Map.of(), this::poll);
        } catch (NoNetwork e) {
            return byChoco(wantsMore);
        } catch (CancellationException stopped) {
            return false;
        }
        if (twin.isInfeasible() || FlatFactory.mayCreep(twin)) {
            return byChoco(wantsMore);
        }
        Listing listing = new Listing(twin.network(), false, new SplittableRandom(seed), stop);
        long[] skipped = known;
        if (skipped != null) {
            listing.skip(Assignment.partial(
                    Arrays.stream(open).map(v -> (int) skipped[v]).toArray()));
        }
        while (true) {
            Found found = listing.next(Long.MAX_VALUE).orElse(null);
            if (found == null || !wantsMore.test(twin.presolved().restore(v -> found.value(2 * v)))) {
                return found == null && listing.isExhausted();
            }
        }
    }

    /** Lists them by Choco's search, which shares nothing with the network. */
    public boolean byChoco(Predicate<long[]> wantsMore) {
        Layout layout = new Layout(merged);
        Enumeration search;
        try {
            search = new Enumeration(
                    new ModelCopy(Problem.of(model -> layout.build(model, open, this::poll, line -> {}))), seed, stop);
        } catch (CancellationException stopped) {
            return false;
        }
        while (true) {
            Witness found = search.next().orElse(null);
            if (found == null) {
                return search.isExhausted();
            }
            long[] values = merged.values(
                    v -> found.integer(merged.flat().names().get(v)).orElseThrow());
            if (!isKnown(values) && !wantsMore.test(values)) {
                return false;
            }
        }
    }

    private boolean isKnown(long[] values) {
        long[] skipped = known;
        return skipped != null && Arrays.stream(open).allMatch(v -> values[v] == skipped[v]);
    }
}
