package org.antcp.cli.control;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.antcp.cli.io.OutputFiles;
import org.antcp.cli.report.RunRecorder;

/** Keeps the trace of every episode. The latest has the name that was given, and the earlier ones get numbers. */
public final class EpisodeTraces {
    private int number;

    /** Renames a trace and its details, as {@code run.csv} to {@code run-1.csv}. A number that is taken is passed over. */
    public void keep(Path trace) {
        // A pipe or a terminal has had the rows already.
        if (!Files.isRegularFile(trace, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        Path kept;
        do {
            kept = trace.resolveSibling(
                    String.valueOf(trace.getFileName()).replaceFirst("(?<=.)(\\.[^.]*)?$", "-" + ++number + "$0"));
        } while (Files.exists(kept) || Files.exists(RunRecorder.detailsOf(kept)));
        try {
            Files.move(trace, kept);
            if (Files.exists(RunRecorder.detailsOf(trace))) {
                Files.move(RunRecorder.detailsOf(trace), RunRecorder.detailsOf(kept));
            }
        } catch (IOException e) {
            throw OutputFiles.failure(kept, e);
        }
    }
}
