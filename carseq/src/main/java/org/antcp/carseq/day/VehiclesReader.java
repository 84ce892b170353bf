package org.antcp.carseq.day;

import static org.antcp.carseq.day.Vehicles.EARLIEST;
import static org.antcp.carseq.day.Vehicles.LATEST;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antcp.carseq.InputException;
import org.antcp.carseq.Instance;
import org.antcp.carseq.day.Vehicles.Vehicle;
import org.antcp.carseq.model.HardRules;
import org.antcp.carseq.text.DayTables;
import org.antcp.carseq.text.Row;
import org.antcp.carseq.text.Sheet;
import org.antcp.carseq.text.Stamp;
import org.antcp.carseq.text.TextFile;
import org.antcp.carseq.text.WrittenDate;
import org.jspecify.annotations.Nullable;

/** Reads the table of vehicles, and sorts its rows by their dates. */
final class VehiclesReader {
    private static final String DATE = "Date";
    private static final Pattern MANGLED = Pattern.compile("\\d[.,]\\d+E\\+\\d+");

    /** Two months of production. */
    private static final int MOST_DATES = 62;

    private final Sheet sheet;
    private final List<String> optionNames;
    private final List<Integer> optionColumns = new ArrayList<>();
    private final int dateColumn;
    private final int rankColumn;
    private final int identColumn;
    private final int colourColumn;
    private final int earliestColumn;
    private final int latestColumn;
    private final List<DatedCars> dates = new ArrayList<>();
    private final Map<String, DatedCars> bySpelling = new HashMap<>();
    private final Map<String, Integer> colourNumbers = new HashMap<>();
    private final List<String> colours = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    /** The options whose absence some row spells out, as 0 or "no". */
    private long spelledOut;

    VehiclesReader(DayTables tables, List<String> optionNames) throws InputException {
        this.optionNames = optionNames;
        sheet = tables.open(DayTables.VEHICLES, DATE, Vehicles.RANK, Vehicles.IDENT);
        dateColumn = sheet.column(DATE);
        rankColumn = sheet.column(Vehicles.RANK);
        identColumn = sheet.column(Vehicles.IDENT);
        colourColumn = sheet.column(sheet.column("Paint Color") >= 0 ? "Paint Color" : "Color");
        if (colourColumn < 0) {
            throw sheet.fault("there is no column 'Paint Color'; add it");
        }
        for (String name : optionNames) {
            int column = sheet.columnNamed(name);
            if (column < 0) {
                throw sheet.fault(
                        "there is no column for the ratio " + TextFile.quote(name) + "; add it, or remove the ratio");
            }
            if (optionColumns.contains(column)) {
                throw sheet.fault("the ratios " + TextFile.quote(optionNames.get(optionColumns.indexOf(column)))
                        + " and " + TextFile.quote(name) + " have one column; give each its own, or remove one");
            }
            optionColumns.add(column);
        }
        earliestColumn = unlessAnOption(sheet.column(EARLIEST));
        latestColumn = unlessAnOption(sheet.column(LATEST));
    }

    private int unlessAnOption(int column) {
        return optionColumns.contains(column) ? -1 : column;
    }

    Vehicles read() throws InputException {
        List<Row> rows = new ArrayList<>();
        List<Integer> totals = new ArrayList<>();
        for (Row row = sheet.next(), next; row != null; row = next) {
            next = sheet.next();
            if (isTotal(row, next == null, rows.size())) {
                totals.add(row.line());
            } else {
                add(row);
                rows.add(row);
            }
        }
        if (rows.isEmpty()) {
            throw sheet.fault("no vehicle follows the headings");
        }
        if (!totals.isEmpty()) {
            notes.add("the totals on line " + totals.get(0) + " of vehicles"
                    + (totals.size() > 1 ? ", and " + (totals.size() - 1) + " more such rows," : "")
                    + " are passed over");
        }
        noteBlanks(rows);
        List<Integer> used = new ArrayList<>(optionColumns);
        used.addAll(List.of(dateColumn, rankColumn, identColumn, colourColumn, earliestColumn, latestColumn));
        noteUnusedColumns(rows, used);
        for (DatedCars date : dates) {
            date.cars().sort(Comparator.comparingDouble(Vehicle::place));
            noteSharedRanks(date.cars());
        }
        return new Vehicles(
                sheet.file(), sheet.delimiter(), sheet.headings(), optionColumns, used, dates, colours, notes);
    }

    /** A row of totals says so and lacks what a car has, or is the last and has only a count of the cars in place of it. */
    private boolean isTotal(Row row, boolean last, int cars) {
        List<String> own = Stream.of(dateColumn, rankColumn, identColumn, colourColumn)
                .map(row::cellOrEmpty)
                .toList();
        if (own.stream().allMatch(cell -> cell.isEmpty() || (last && Row.value(cell) == cars))) {
            return last || row.isLabelledTotal();
        }
        boolean whole = !own.contains("") && Row.value(own.get(1)) >= 0;
        if (whole && bySpelling.containsKey(own.get(0))) {
            return false;
        }
        String first =
                row.words().stream().filter(cell -> !cell.isEmpty()).findFirst().orElseThrow();
        return whole
                ? Row.saysTotal(own.get(0))
                : Row.saysTotal(first) || own.stream().anyMatch(Row::saysTotal);
    }

    private void add(Row row) throws InputException {
        String colour = row.name(colourColumn, "the colour");
        int colourNumber = colourNumbers.computeIfAbsent(colourKey(colour), key -> colours.size());
        if (colourNumber == colours.size()) {
            colours.add(colour);
        }
        long options = 0;
        for (int option = 0; option < optionColumns.size(); option++) {
            int column = optionColumns.get(option);
            if (!row.cellOrEmpty(column).isEmpty()) {
                boolean has = row.flag(column, optionNames.get(option));
                options |= (has ? 1L : 0) << option;
                spelledOut |= (has ? 0 : 1L) << option;
            }
        }
        Stamp stamp = Stamp.of(row.cell(dateColumn, "the date"));
        List<Vehicle> cars = dated(row, stamp.date()).cars();
        cars.add(new Vehicle(
                ident(row),
                row.rank(rankColumn, Vehicles.RANK),
                stamp.minute(),
                options,
                colourNumber,
                span(row),
                row));
        if (cars.size() > Instance.MAX_CARS) {
            throw row.fault("the day is past the limit of " + Instance.MAX_CARS + " cars");
        }
    }

    private HardRules.Span span(Row row) throws InputException {
        int first = slot(row, earliestColumn, EARLIEST, 0);
        int last = slot(row, latestColumn, LATEST, HardRules.NO_LIMIT);
        if (first > last) {
            throw row.fault(EARLIEST + " is " + (first + 1) + ", which is after " + LATEST + ", " + (last + 1)
                    + "; correct one");
        }
        return new HardRules.Span(first, last);
    }

    private static int slot(Row row, int column, String heading, int ifEmpty) throws InputException {
        String cell = row.cellOrEmpty(column);
        if (cell.isEmpty()) {
            return ifEmpty;
        }
        if (Row.value(cell) < 1) {
            throw row.fault(heading + " is " + TextFile.quote(cell)
                    + ", but must be a position from 1; leave it empty for any");
        }
        return (int) Row.value(cell) - 1;
    }

    private DatedCars dated(Row row, String spelling) throws InputException {
        DatedCars known = bySpelling.get(spelling);
        if (known == null) {
            String cell = row.cell(dateColumn, DATE);
            WrittenDate date = WrittenDate.parse(spelling)
                    .orElseThrow(() -> row.fault(
                            TextFile.quote(cell) + " is no date; write year, week and day, or year-month-day"));
            known = same(date);
            if (known == null) {
                known = new DatedCars(date, new ArrayList<>());
                dates.add(known);
            }
            if (dates.size() > MOST_DATES) {
                throw row.fault("this is past the limit of " + MOST_DATES + " dates; keep the day and the one before");
            }
            bySpelling.put(spelling, known);
        }
        return known;
    }

    private @Nullable DatedCars same(WrittenDate date) {
        return dates.stream()
                .filter(one -> one.date().key().equals(date.key())
                        || one.date().gapsTo(date).stream().allMatch(gap -> gap.days() == 0))
                .findFirst()
                .orElse(null);
    }

    private String ident(Row row) throws InputException {
        String ident = row.name(identColumn, "the ident");
        if (MANGLED.matcher(ident).matches()) {
            throw row.fault(
                    "a spreadsheet has rounded the ident " + TextFile.quote(ident) + "; import that column as text");
        }
        return row.label(identColumn);
    }

    /** Red and RED are one colour, and so are 7, 07, 7.0 and 7E+00. But 1E3 is a paint's code. */
    static String colourKey(String colour) {
        return colour.contains("+") && Row.isScientific(colour) && Row.value(colour) >= 0
                ? String.valueOf(Row.value(colour))
                : Sheet.folded(colour).replaceAll("\\s+", " ").replaceFirst("^0*(\\d+)([.,]0+)?$", "$1");
    }

    /** In a table of ticks a blank is 0, and a row may end early. Among zeros, it may be a value that was lost. */
    private void noteBlanks(List<Row> rows) throws InputException {
        for (int option = 0; option < optionColumns.size() && spelledOut != 0; option++) {
            int column = optionColumns.get(option);
            List<Row> blank = rows.stream()
                    .filter(row -> row.cellOrEmpty(column).isEmpty())
                    .toList();
            if (blank.isEmpty() || (spelledOut >>> option & 1) == 0) {
                continue;
            }
            for (Row row : blank) {
                row.flag(column, optionNames.get(option));
            }
            notes.add(TextFile.quote(optionNames.get(option)) + " is blank, and read as 0, on line "
                    + blank.get(0).line() + " of vehicles"
                    + (blank.size() > 1 ? " and " + (blank.size() - 1) + " more" : ""));
        }
    }

    private void noteUnusedColumns(List<Row> rows, List<Integer> used) {
        List<String> headings = sheet.headings();
        TextFile.note(
                notes::add,
                "these columns of vehicles have no ratio and are not used",
                IntStream.range(0, headings.size())
                        .filter(column -> !used.contains(column))
                        .mapToObj(headings::get)
                        .filter(heading -> !heading.isEmpty()));
        rows.stream()
                .filter(row -> IntStream.range(0, row.words().size())
                        .anyMatch(column -> (column >= headings.size()
                                        || headings.get(column).isEmpty())
                                && !row.words().get(column).isEmpty()))
                .findFirst()
                .ifPresent(row ->
                        notes.add("cells without a heading are not used, from line " + row.line() + " of vehicles"));
    }

    private void noteSharedRanks(List<Vehicle> cars) throws InputException {
        for (int i = 1; i < cars.size(); i++) {
            Row row = cars.get(i).row();
            if (cars.get(i).place() == cars.get(i - 1).place()) {
                String rank = row.cellOrEmpty(rankColumn);
                if (Row.isScientific(rank)) {
                    throw row.fault("a spreadsheet has rounded the rank " + TextFile.quote(rank)
                            + "; format that column as whole numbers");
                }
                notes.add("lines " + cars.get(i - 1).row().line() + " and " + row.line()
                        + " of vehicles have one date and one rank; such cars keep the order of the file");
                return;
            }
        }
    }
}
