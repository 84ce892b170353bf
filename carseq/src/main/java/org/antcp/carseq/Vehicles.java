package org.antcp.carseq;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.antcp.carseq.text.Dates;
import org.antcp.carseq.text.Row;
import org.antcp.carseq.text.Sheet;
import org.antcp.carseq.text.TextFile;

/**
 * The file of a day's vehicles.
 *
 * @param today in the plant's order
 * @param colours the colours' names, by their numbers
 */
record Vehicles(List<String> headings, List<Vehicle> previous, List<Vehicle> today, List<String> colours) {
    static final String RANK = "SeqRank";
    static final String IDENT = "Ident";
    private static final String DATE = "Date";
    private static final Pattern MANGLED = Pattern.compile("\\d[.,]\\d+E\\+\\d+");

    /** One row. */
    record Vehicle(String ident, int rank, long options, int colour, Row row) {}

    static Vehicles read(Path file, List<String> optionNames) throws InputException {
        Sheet sheet = Sheet.open(file, DATE, RANK, IDENT);
        int colourColumn = Math.max(sheet.column("Paint Color"), sheet.column("Color"));
        if (colourColumn < 0) {
            throw sheet.fault("there is no column 'Paint Color'; add it");
        }
        int[] optionColumns = new int[optionNames.size()];
        for (int option = 0; option < optionColumns.length; option++) {
            optionColumns[option] = sheet.column(optionNames.get(option));
            if (optionColumns[option] < 0) {
                throw sheet.fault("there is no column for the ratio " + TextFile.quote(optionNames.get(option))
                        + "; add it, or remove the ratio");
            }
        }
        int dateColumn = sheet.column(DATE);
        int rankColumn = sheet.column(RANK);
        int identColumn = sheet.column(IDENT);
        Map<Dates.Date, List<Vehicle>> byDate = new LinkedHashMap<>();
        Map<String, Integer> colourNumbers = new HashMap<>();
        List<String> colours = new ArrayList<>();
        for (Row row = sheet.next(); row != null; row = sheet.next()) {
            String colour = row.cell(colourColumn, "the colour");
            if (colourNumbers.putIfAbsent(colourKey(colour), colours.size()) == null) {
                colours.add(colour);
            }
            long options = 0;
            for (int option = 0; option < optionColumns.length; option++) {
                options |= (row.flag(optionColumns[option], optionNames.get(option)) ? 1L : 0) << option;
            }
            List<Vehicle> day = byDate.computeIfAbsent(date(row, dateColumn), date -> new ArrayList<>());
            day.add(new Vehicle(
                    ident(row, identColumn),
                    row.number(rankColumn, RANK),
                    options,
                    requireNonNull(colourNumbers.get(colourKey(colour))),
                    row));
            if (byDate.size() > 2) {
                throw row.fault(TextFile.quote(row.cell(dateColumn, DATE))
                        + " is a third date; keep the day and the one before it");
            }
            if (day.size() > Instance.MAX_CARS) {
                throw row.fault("the day is past the limit of " + Instance.MAX_CARS + " cars");
            }
        }
        if (byDate.isEmpty()) {
            throw sheet.fault("no vehicle follows the headings");
        }
        List<List<Vehicle>> days = inOrder(byDate, dateColumn);
        return new Vehicles(
                sheet.headings(), days.size() == 2 ? days.get(0) : List.of(), days.get(days.size() - 1), colours);
    }

    private static List<List<Vehicle>> inOrder(Map<Dates.Date, List<Vehicle>> byDate, int dateColumn)
            throws InputException {
        List<Dates.Date> dates = List.copyOf(byDate.keySet());
        List<List<Vehicle>> days = new ArrayList<>(byDate.values());
        days.forEach(day -> day.sort(Comparator.comparingInt(Vehicle::rank)));
        if (dates.size() == 2) {
            Row row = days.get(1).get(0).row();
            String shown = TextFile.quote(row.cell(dateColumn, DATE));
            if (!dates.get(0)
                    .isBefore(dates.get(1))
                    .orElseThrow(() -> row.fault(
                            shown + " may be before or after the other date; write both as year-month-day"))) {
                Collections.reverse(days);
            }
        }
        return days;
    }

    private static Dates.Date date(Row row, int column) throws InputException {
        String text = row.cell(column, "the date");
        return Dates.parse(text)
                .orElseThrow(() ->
                        row.fault(TextFile.quote(text) + " is no date; write year, week and day, or year-month-day"));
    }

    private static String ident(Row row, int column) throws InputException {
        String ident = row.cell(column, "the ident");
        if (MANGLED.matcher(ident).matches()) {
            throw row.fault(
                    "a spreadsheet has rounded the ident " + TextFile.quote(ident) + "; import that column as text");
        }
        return ident;
    }

    /** Red and RED are one colour, and so are 7, 07 and 7.0. */
    private static String colourKey(String colour) {
        return colour.toLowerCase(Locale.ROOT).replaceFirst("^0*(\\d+)([.,]0+)?$", "$1");
    }
}
