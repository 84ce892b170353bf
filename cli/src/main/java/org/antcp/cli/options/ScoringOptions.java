package org.antcp.cli.options;

import org.antcp.carseq.Measure;
import org.antcp.cli.io.UsageException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a solution is scored, and how it may differ from its start. */
public final class ScoringOptions {
    @Option(names = "--strict", description = "Capacities are hard. Implied by the paper preset.")
    public boolean strict;

    @Option(
            names = "--measure",
            paramLabel = "windows|excess",
            description = "Count overloaded windows (default) or cars in excess.")
    @Nullable
    public Measure measure;

    @Option(
            names = "--day",
            paramLabel = "DATE",
            description = "The date of a plant's cars to sequence; DATE+DATE for a night shift.")
    @Nullable
    public String day;

    @Option(
            names = "--freeze",
            paramLabel = "N",
            description = "A day: the first N cars of the start keep their places.")
    @Nullable
    public Integer freeze;

    @Option(names = "--max-moved", paramLabel = "K", description = "A day: at most K cars are moved from the start.")
    @Nullable
    public Integer maxMoved;

    @Option(
            names = "--max-changed",
            paramLabel = "K",
            description = "A model: at most K decision variables differ from the start.")
    @Nullable
    public Integer maxChanged;

    /** Tells whether there is a limit on how the start may change, having checked it. */
    public boolean replans() {
        if ((freeze != null && freeze < 0) || (maxMoved != null && maxMoved < 0)) {
            throw new UsageException("--freeze and --max-moved are numbers of cars; give 0 or more");
        }
        return freeze != null || maxMoved != null;
    }
}
