package org.antcp.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The rows of a trace, thinned evenly as they come so that a run of any length fits in a page. */
final class Curves {
    private static final int MOST_POINTS = 2048;

    private final Map<Integer, Colony> colonies = new TreeMap<>();

    private static final class Colony {
        final List<double[]> kept = new ArrayList<>();
        double[] last;
        long seen;
        long stride = 1;

        Colony(double[] first) {
            last = first;
        }

        void add(double[] row) {
            last = row;
            if (seen++ % stride == 0) {
                kept.add(row);
            }
            if (kept.size() == MOST_POINTS) {
                for (int i = 0; i < MOST_POINTS / 2; i++) {
                    kept.set(i, kept.get(2 * i));
                }
                kept.subList(MOST_POINTS / 2, MOST_POINTS).clear();
                stride *= 2;
            }
        }

        Json.Fields columns() {
            List<double[]> rows = new ArrayList<>(kept);
            if (!Arrays.equals(rows.get(rows.size() - 1), last)) {
                rows.add(last);
            }
            Json.Fields columns = Json.object();
            for (TraceColumn column : TraceColumn.values()) {
                columns.with(
                        column.heading(),
                        rows.stream()
                                .map(row -> Math.rint(row[column.index()] * 1e6) / 1e6)
                                .toList());
            }
            return columns;
        }
    }

    /** Adds a row in the order of {@link TraceColumn}, unless its cycle is before its colony's last. */
    boolean add(double[] row) {
        Colony colony = colonies.computeIfAbsent((int) row[TraceColumn.COLONY.index()], unused -> new Colony(row));
        if (row[TraceColumn.CYCLE.index()] < colony.last[TraceColumn.CYCLE.index()]) {
            return false;
        }
        colony.add(row);
        return true;
    }

    /** Returns, for each colony, its columns by heading. */
    List<Json.Fields> asJson() {
        return colonies.values().stream().map(Colony::columns).toList();
    }
}
