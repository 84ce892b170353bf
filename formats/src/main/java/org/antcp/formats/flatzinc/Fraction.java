package org.antcp.formats.flatzinc;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.antcp.engine.limit.Refusal;

/** An exact number, in lowest terms and with a positive denominator. */
record Fraction(BigInteger numerator, BigInteger denominator) implements Value {
    static final Fraction ZERO = of(0);
    static final Fraction ONE = of(1);

    /** A number with this many digits was computed by MiniZinc in floating point, and not written by the user. */
    private static final int NOISY_DIGITS = 15;

    /** The relative error that such a computation may have. */
    private static final double NOISE = 1e-12;

    private static final int MOST_WRITTEN_DIGITS = 12;
    private static final int MOST_PARTS = 10_000;
    private static final int LARGEST_EXPONENT = 400;

    Fraction {
        BigInteger common = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
        numerator = numerator.divide(common);
        denominator = denominator.divide(common);
    }

    static Fraction of(long whole) {
        return new Fraction(BigInteger.valueOf(whole), BigInteger.ONE);
    }

    private static Fraction of(BigDecimal number) {
        return new Fraction(
                number.unscaledValue().multiply(BigInteger.TEN.pow(Math.max(0, -number.scale()))),
                BigInteger.TEN.pow(Math.max(0, number.scale())));
    }

    /** Reads a literal. 0.30000000000000004 is 3/10, and 0.3333333333333333 is 1/3. */
    static Fraction parse(String literal, int line) {
        try {
            BigDecimal number = new BigDecimal(literal);
            if (number.precision() <= LARGEST_EXPONENT && Math.abs((long) number.scale()) <= LARGEST_EXPONENT) {
                return number.stripTrailingZeros().precision() < NOISY_DIGITS ? of(number) : withoutNoise(number);
            }
        } catch (NumberFormatException e) {
            // It is refused below.
        }
        throw Refusal.malformed(line, Refusal.quote(literal) + " is no float of 64 bits; correct it");
    }

    private static Fraction withoutNoise(BigDecimal number) {
        double value = number.doubleValue();
        if (Math.abs(value) < NOISE / 10) {
            return ZERO;
        }
        for (int digits = 1; digits <= MOST_WRITTEN_DIGITS; digits++) {
            BigDecimal rounded = number.round(new MathContext(digits));
            // Three zeros or nines after the last digit are seldom chance.
            if (Math.abs(rounded.doubleValue() / value - 1) <= Math.min(NOISE, Math.pow(10, -digits - 3))) {
                return of(rounded);
            }
        }
        for (int parts = 3; parts <= MOST_PARTS && Math.abs(value) < Integer.MAX_VALUE; parts++) {
            long whole = Math.round(value * parts);
            if (Math.abs((double) whole / parts - value) <= 8 * Math.ulp(value)) {
                return new Fraction(BigInteger.valueOf(whole), BigInteger.valueOf(parts));
            }
        }
        return of(number);
    }

    /** Returns this bound moved up or down by its possible error, if it has too many digits to be exact. */
    Fraction widened(int direction) {
        return numerator.abs().doubleValue() < 1 / NOISE || denominator.equals(BigInteger.ONE)
                ? this
                : plus(times(of(BigDecimal.valueOf(NOISE * direction * numerator.signum()))));
    }

    Fraction plus(Fraction other) {
        return new Fraction(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    Fraction times(Fraction other) {
        return new Fraction(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    Fraction over(Fraction other) {
        return new Fraction(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
    }

    Fraction negated() {
        return new Fraction(numerator.negate(), denominator);
    }

    /** Returns the largest number of which both are whole multiples. */
    Fraction commonUnit(Fraction other) {
        return new Fraction(
                numerator.multiply(other.denominator).gcd(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    boolean isWhole() {
        return denominator.equals(BigInteger.ONE);
    }

    BigInteger floor() {
        return numerator.subtract(numerator.mod(denominator)).divide(denominator);
    }
}
