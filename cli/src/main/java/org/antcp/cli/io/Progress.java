package org.antcp.cli.io;

import java.io.PrintWriter;
import org.antcp.parallel.Result;

/** Shows on standard error how the work stands: one live line on a terminal, and elsewhere a line now and then. */
public final class Progress {
    private static final String CLEAR_LINE = "\r\033[K";
    private static final double LOG_SECONDS = 5;
    private static final int BAR_WIDTH = 30;

    private final PrintWriter err;
    private final boolean live;
    private final long start = System.nanoTime();
    private double nextLog = LOG_SECONDS;
    private boolean shown;

    public Progress(PrintWriter err, boolean live) {
        this.err = err;
        this.live = live;
    }

    public void run(Result soFar, Scale scale) {
        show(String.format(
                TextLayout.LOCALE,
                "%.1f s  %s  cycle %,d  %,d ants",
                Durations.seconds(soFar.time()),
                standing(soFar, scale),
                soFar.cycles(),
                soFar.ants()));
    }

    private static String standing(Result soFar, Scale scale) {
        if (!soFar.hasSolution()) {
            return soFar.variables() == 0 ? "starting" : soFar.assigned() + " of " + soFar.variables() + " assigned";
        }
        return (soFar.objective().isPresent() ? "best " + scale.shown(soFar.objective()) : "solved")
                + (soFar.bound().isPresent() ? ", bound " + scale.shown(soFar.bound()) : "")
                + TextLayout.gap(soFar.gap());
    }

    public void bar(int done, int total) {
        int filled = total == 0 ? BAR_WIDTH : BAR_WIDTH * done / total;
        String left = done == 0
                ? ""
                : String.format(TextLayout.LOCALE, ", about %.0f s left", seconds() / done * (total - done));
        show("[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + done + " of " + total + " runs" + left);
    }

    private void show(String line) {
        if (live) {
            err.print(CLEAR_LINE + line);
            shown = true;
        } else if (seconds() >= nextLog) {
            err.println(line);
            nextLog = seconds() + LOG_SECONDS;
        }
        err.flush();
    }

    private double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    public void clear() {
        if (shown) {
            err.print(CLEAR_LINE);
            err.flush();
        }
    }
}
