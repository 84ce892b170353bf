package org.antcp.carseq;

/** How the violations of a ratio are counted. */
public enum Measure {
    /** Each overloaded window counts once, as in CSPLib's records. */
    WINDOWS,
    /** Each window counts its cars in excess. */
    EXCESS
}
