package org.antcp.carseq;

/** The heuristics that favour a class by the sum of its options' utilisation rates: demand over capacity. */
public enum Utilisation {
    /** The rates of the whole instance. */
    STATIC,
    /** The rates of the cars that are still to be placed. */
    DYNAMIC
}
