package org.antcp.engine.daemon.graph;

/** Random numbers for the hot path: SplitMix64, without the division and the virtual call of Java's own. */
public final class Dice {
    private long state;

    public Dice(long seed) {
        state = seed;
    }

    public long bits() {
        state += 0x9e3779b97f4a7c15L;
        long bits = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
        return (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    }

    /** Returns a number from 0 to below a bound. */
    public int below(int bound) {
        return (int) (((bits() >>> Integer.SIZE) * bound) >>> Integer.SIZE);
    }

    public boolean flip() {
        return bits() < 0;
    }

    /** Returns a number from 0 to below 1. */
    public double share() {
        return (double) (bits() >>> 11) * 0x1p-53;
    }

    /** Returns a number from 1 to a bound, the small ones far more often. */
    public int small(int bound) {
        return 1 + below(1 + below(1 + below(bound)));
    }
}
