package org.antcp.carseq.day;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.antcp.carseq.model.HardRules;
import org.antcp.carseq.text.Row;
import org.antcp.carseq.text.Sheet;

/**
 * The file of a day's vehicles.
 *
 * @param usedColumns those that are read; the others are only carried into the plan
 * @param dates in the order in which they first occur
 * @param colours the colours' names, by their numbers
 * @param notes what was passed over or assumed
 */
public record Vehicles(
        Path file,
        String delimiter,
        List<String> headings,
        List<Integer> optionColumns,
        List<Integer> usedColumns,
        List<DatedCars> dates,
        List<String> colours,
        List<String> notes) {
    public static final String RANK = "SeqRank";
    public static final String IDENT = "Ident";
    public static final String EARLIEST = "Earliest";
    public static final String LATEST = "Latest";

    /**
     * One row.
     *
     * @param place its rank, which may lie between two whole ones
     * @param minute its time of day, as in {@link org.antcp.carseq.text.Stamp}
     */
    public record Vehicle(
            String ident, double place, int minute, long options, int colour, HardRules.Span span, Row row) {
        /** Returns the whole part of its rank. */
        public int rank() {
            return (int) place;
        }

        public boolean has(int option) {
            return (options >>> option & 1) != 0;
        }
    }

    /** Returns the headings, and the rows of some cars with their ranks counting from 1. Columns that we do not read are as they were shown. */
    public List<List<String>> table(List<Vehicle> cars) {
        int width = headings.size();
        while (headings.get(width - 1).isEmpty()) {
            width--;
        }
        int rankColumn = column(RANK);
        int identColumn = column(IDENT);
        List<List<String>> rows = new ArrayList<>();
        rows.add(new ArrayList<>(headings.subList(0, width)));
        for (Vehicle car : cars) {
            List<String> cells = new ArrayList<>();
            for (int i = 0; i < width; i++) {
                cells.add(usedColumns.contains(i) ? car.row.cellOrEmpty(i) : car.row.shown(i));
            }
            cells.set(rankColumn, String.valueOf(rows.size()));
            cells.set(identColumn, car.ident);
            rows.add(cells);
        }
        return rows;
    }

    /** Returns the column with a heading that every such table has. */
    public int column(String heading) {
        return headings.stream().map(Sheet::key).toList().indexOf(Sheet.key(heading));
    }
}
