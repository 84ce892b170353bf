package org.antcp.carseq;

/**
 * Cars that are alike.
 *
 * @param number what sequences call this class
 * @param demand how many such cars there are
 * @param options bit i is set if they have option i
 * @param colour from 0; it matters only under {@link PlantRules}
 */
public record CarClass(int number, int demand, long options, int colour) {
    /** Makes a class whose colour does not matter. */
    public CarClass(int number, int demand, long options) {
        this(number, demand, options, 0);
    }
    /** Checks that the number, the demand and the colour are not negative. */
    public CarClass {
        if (number < 0 || demand < 0 || colour < 0) {
            throw new IllegalArgumentException("class " + number + " has demand " + demand + " and colour " + colour
                    + ", but none may be negative");
        }
    }

    /** Tells whether these cars have an option, counted from 0. */
    public boolean has(int option) {
        return (options >>> option & 1) != 0;
    }
}
