package org.antcp.carseq;

/** What a plant ranks. The first weighs 1,000,000, the second 1,000 and the third 1. */
public enum Objective {
    /** Cars in excess of the high-priority ratios. */
    HIGH_PRIORITY,
    /** Cars in excess of the low-priority ratios. */
    LOW_PRIORITY,
    /** Changes of colour. */
    COLOUR_CHANGES
}
