package org.antcp.colony;

/**
 * The two parameters that trade intensification against diversification.
 *
 * @param alpha the weight α of the trails in the transition rule, from 0 to {@value #MAX_ALPHA}
 * @param rho the fraction ρ of every trail that evaporates in a cycle, from 0 to 1
 */
public record Parameters(double alpha, double rho) {
    /** Past this, τ^α could overflow. */
    public static final int MAX_ALPHA = 20;

    /** Checks the ranges. */
    public Parameters {
        if (!(alpha >= 0 && alpha <= MAX_ALPHA)) {
            throw new IllegalArgumentException(
                    "alpha is " + alpha + ", but must be from 0 to " + MAX_ALPHA + "; the paper uses 2");
        }
        if (!(rho >= 0 && rho <= 1)) {
            throw new IllegalArgumentException(
                    "rho is " + rho + ", but must be a fraction from 0 to 1; write 0.02 for 2%");
        }
    }
}
