package org.antcp.colony.trail;

/** Exponents of the transition rule. */
public final class Power {
    private Power() {}

    /** Returns {@code base^exponent}, several times faster than {@link Math#pow} for multiples of one quarter. */
    public static double of(double base, double exponent) {
        int quarters = (int) (4 * exponent);
        if (quarters != 4 * exponent) {
            // Math.pow may round differently once it is compiled, and a run would not repeat.
            return StrictMath.pow(base, exponent);
        }
        double result = (quarters & 2) == 0 ? 1 : Math.sqrt(base);
        if ((quarters & 1) != 0) {
            result *= Math.sqrt(Math.sqrt(base));
        }
        double square = base;
        for (int whole = quarters >> 2; whole > 0; whole >>= 1) {
            if ((whole & 1) != 0) {
                result *= square;
            }
            square *= square;
        }
        return result;
    }
}
