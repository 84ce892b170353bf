package org.antcp.carseq;

import java.util.List;

/** A station's capacity: at most {@code p} of any {@code q} consecutive cars may have its option. */
public record Ratio(int p, int q) {
    /** The longest window. Real plants reach about 300 cars. */
    public static final int MAX_WINDOW = 2_000;

    /** The five ratios of CSPLib's instances. */
    public static final List<Ratio> STANDARD =
            List.of(new Ratio(1, 2), new Ratio(2, 3), new Ratio(1, 3), new Ratio(2, 5), new Ratio(1, 5));

    /** Checks that 1 ≤ p ≤ q ≤ {@value #MAX_WINDOW}. */
    public Ratio {
        if (p > q) {
            throw new IllegalArgumentException("the ratio " + p + "/" + q
                    + " has p > q; it means at most p of any q cars, so p and q may be swapped");
        }
        if (p < 1 || q > MAX_WINDOW) {
            throw new IllegalArgumentException(
                    "the ratio " + p + "/" + q + " is out of range; p is at least 1 and q at most " + MAX_WINDOW);
        }
    }

    @Override
    public String toString() {
        return p + "/" + q;
    }
}
