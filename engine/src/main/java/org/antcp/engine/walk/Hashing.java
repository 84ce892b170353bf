package org.antcp.engine.walk;

/** Hashes of variable-value couples. */
public final class Hashing {
    private Hashing() {}

    public static long couple(int variable, int value) {
        return mix((variable + 1L) << Integer.SIZE | Integer.toUnsignedLong(value));
    }

    /** Stafford's variant 13 of the MurmurHash3 finaliser: every input bit reaches every output bit. */
    static long mix(long input) {
        long bits = (input ^ (input >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return bits ^ (bits >>> 31);
    }
}
