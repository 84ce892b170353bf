package org.antcp.carseq;

/**
 * Cars that are alike.
 *
 * @param number what sequences call this class
 * @param demand how many such cars there are
 * @param options bit i is set if they have option i
 */
public record CarClass(int number, int demand, long options) {
    /** Checks that the number and the demand are not negative. */
    public CarClass {
        if (number < 0 || demand < 0) {
            throw new IllegalArgumentException(
                    "class " + number + " has demand " + demand + ", but neither may be negative");
        }
    }

    /** Tells whether these cars have an option, counted from 0. */
    public boolean has(int option) {
        return (options >>> option & 1) != 0;
    }
}
