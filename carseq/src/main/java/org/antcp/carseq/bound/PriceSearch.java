package org.antcp.carseq.bound;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** Looks for the prices that give a group of options its highest bound. */
final class PriceSearch {
    private final PricedPath path;
    private final Bundle bundle;
    private final int[] prices;
    private long bound;

    PriceSearch(PricedPath path) {
        this.path = path;
        bundle = new Bundle(path.demand.length);
        prices = new int[path.demand.length];
    }

    /** Returns the best bound so far, rounded up, as violations are whole. */
    long bound() {
        return bound;
    }

    /** Tries one set of prices, and tells whether it is worth trying another. */
    boolean refine(BooleanSupplier stop) {
        int[] surplus = new int[prices.length];
        long units = path.evaluate(prices, surplus, stop);
        if (units == Long.MIN_VALUE) {
            return true;
        }
        bound = Math.max(bound, -Math.floorDiv(-units, PricedPath.UNIT));
        double[] next = bundle.next(
                Arrays.stream(prices)
                        .mapToDouble(price -> (double) price / PricedPath.UNIT)
                        .toArray(),
                (double) units / PricedPath.UNIT,
                Arrays.stream(surplus).asDoubleStream().toArray());

        Arrays.setAll(prices, kind -> (int) Math.max(
                -PricedPath.HIGHEST_PRICE,
                Math.min(PricedPath.HIGHEST_PRICE, Math.round(next[kind] * PricedPath.UNIT))));
        return !bundle.isDone();
    }
}
