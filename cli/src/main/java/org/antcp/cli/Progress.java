package org.antcp.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.Consumer;
import org.antcp.parallel.Result;

/** Shows on standard error how a run stands: one live line on a terminal, and elsewhere a line now and then. */
final class Progress implements Consumer<Result> {
    private static final String CLEAR_LINE = "\r\033[K";
    private static final double LOG_SECONDS = 5;

    private final PrintWriter err;
    private final boolean live;
    private double nextLog = LOG_SECONDS;
    private boolean shown;

    Progress(PrintWriter err, boolean live) {
        this.err = err;
        this.live = live;
    }

    @Override
    public void accept(Result soFar) {
        double seconds = Durations.seconds(soFar.time());
        String best = soFar.hasSolution()
                ? "best " + soFar.objective().orElse(0) + ", bound "
                        + soFar.bound().orElse(0)
                : soFar.assigned() + " of " + soFar.variables() + " placed";
        String line = String.format(
                Locale.ROOT, "%.1f s  %s  cycle %,d  %,d ants", seconds, best, soFar.cycles(), soFar.ants());
        if (live) {
            err.print(CLEAR_LINE + line);
            shown = true;
        } else if (seconds >= nextLog) {
            err.println(line);
            nextLog = seconds + LOG_SECONDS;
        }
        err.flush();
    }

    void clear() {
        if (shown) {
            err.print(CLEAR_LINE);
            err.flush();
        }
    }
}
