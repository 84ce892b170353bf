package org.antcp.parallel;

import java.util.EnumSet;

/** A set of techniques and the parameters that go with them. */
public enum Preset {
    /** All that we have. */
    AUTO,
    /** The strongest ants, alone. */
    ANTS,
    /** Algorithm 1 of the paper, with its parameters. */
    PAPER;

    EnumSet<Technique> techniques() {
        return switch (this) {
            case AUTO -> EnumSet.allOf(Technique.class);
            case ANTS -> EnumSet.range(Technique.REPAIRING, Technique.RESTARTS);
            case PAPER -> EnumSet.noneOf(Technique.class);
        };
    }
}
