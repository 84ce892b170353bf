package org.antcp.colony;

/** How the anneal of a colony's daemon stands. It cools in <i>rounds</i> of growing length. Immutable. */
public interface DaemonState {
    /** Returns the number of rounds that have ended. */
    int rounds();

    /** Returns how far the round was when the colony's ratios were last measured on it, from 0 to 1. */
    double progress();

    /** Returns the temperature: a move that costs this much more is kept with a chance of 1/e. */
    double temperature();

    /** Returns the daemon's share of the colony's recent work, from 0 to 1. That is also its weight in the two ratios. */
    double share();
}
