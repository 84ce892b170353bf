package org.antcp.carseq;

import java.util.List;

/** What the {@link Checker} found. Immutable. */
public final class Score {
    private final List<String> faults;
    private final long objective;
    private final List<Overload> overloads;

    Score(List<String> faults, long objective, List<Overload> overloads) {
        this.faults = List.copyOf(faults);
        this.objective = objective;
        this.overloads = List.copyOf(overloads);
    }

    /** Tells whether the sequence keeps every hard rule. Overloads are not faults. */
    public boolean isValid() {
        return faults.isEmpty();
    }

    /** Returns the broken hard rules, in words. */
    public List<String> faults() {
        return faults;
    }

    /** Returns the violations of a valid sequence, under the instance's measure. */
    public long objective() {
        return objective;
    }

    /** Returns the overloaded windows of a valid sequence, by option and then by position. */
    public List<Overload> overloads() {
        return overloads;
    }
}
