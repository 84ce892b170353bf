package org.antcp.carseq;

import java.io.BufferedReader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antcp.carseq.day.Vehicles;
import org.antcp.carseq.plan.DayWorkbook;
import org.antcp.carseq.text.Ranking;
import org.antcp.carseq.text.Row;
import org.antcp.carseq.text.Sheet;
import org.antcp.carseq.text.TextFile;
import org.antcp.carseq.text.Workbook;

/** A sequence of a {@link Day} in a file: the challenge's {@code rank;Ident} lines, or a table of the vehicles. */
public final class DayFile {
    private static final Pattern SEPARATOR = Pattern.compile(
            "^\\s*\"?\\d+(?:\\.\\d+|,\\d+(?=\"|\\s*[;\t|]))?(?:(?:,\\d+)?[eE]\\+?\\d+)?\"?\\s*?([;,\t|])");

    private DayFile() {}

    /** Returns a {@code rank;Ident} line for each car, from rank 1 and without headings. */
    public static String ranks(List<String> idents) {
        return Sheet.write(
                ";",
                IntStream.range(0, idents.size())
                        .mapToObj(i -> List.of(String.valueOf(i + 1), idents.get(i)))
                        .toList());
    }

    /** Returns the vehicles' own rows in the order of a valid sequence, as CSV, with SeqRank counting from 1. */
    public static String csv(Day day, List<String> idents) {
        return Sheet.write(",", day.vehicles().table(day.vehicles(idents)));
    }

    /** Returns the same rows for the planner's spreadsheet: with the vehicles' own separator, and marked as UTF-8 if they have accents. */
    public static String spreadsheetCsv(Day day, List<String> idents) {
        return Sheet.forExcel(
                Sheet.write(day.vehicles().delimiter(), day.vehicles().table(day.vehicles(idents))));
    }

    /** Returns an Excel workbook of a valid sequence: those rows with their overloads marked, a summary, and what has changed. */
    public static byte[] workbook(Day day, List<String> idents) {
        return new DayWorkbook(day, day.vehicles(), day.vehicles(idents)).bytes();
    }

    /**
     * Reads the idents of any of these files, by rank.
     *
     * @throws InputException also if the rows of a table with headings are not in the order of their ranks: either may be meant
     */
    public static List<String> read(Day day, Path file) throws InputException {
        return parse(day, file, Workbook.textOf(file, note -> {}, Vehicles.IDENT));
    }

    /** Reads the idents from the text of a file, which is named in messages. */
    public static List<String> parse(Day day, Path file, String text) throws InputException {
        return parse(day, file, text, note -> {});
    }

    /** Reads the idents from the text of a file, and tells {@code notes} if {@code rank;Ident} lines had to be sorted. */
    public static List<String> parse(Day day, Path file, String text, Consumer<String> notes) throws InputException {
        Ranking<String> ranking = new Ranking<>("rank");
        Optional<Sheet> sheet = Sheet.find(file, new BufferedReader(new StringReader(text)), List.of(Vehicles.IDENT));
        if (sheet.isPresent()) {
            readTable(sheet.get(), Set.copyOf(day.plantOrder()), ranking);
        } else {
            readRanks(file, text, ranking);
            ranking.disorder().ifPresent(where -> notes.accept(file + ": " + where + "; the ranks count"));
        }
        if (ranking.cars().isEmpty()) {
            throw new InputException(file, "holds no sequence; write a line 'rank;Ident' for each car");
        }
        return restore(day, ranking.cars());
    }

    private static void readTable(Sheet sheet, Set<String> known, Ranking<String> ranking) throws InputException {
        int rankColumn = Math.max(sheet.column(Vehicles.RANK), sheet.column("rank"));
        int identColumn = sheet.column(Vehicles.IDENT);
        List<Row> rows = new ArrayList<>();
        for (Row row = sheet.next(); row != null && rows.size() <= Instance.MAX_CARS; row = sheet.next()) {
            String ident = row.cellOrEmpty(identColumn);
            boolean car = known.contains(ident) || (!ident.isEmpty() && Row.value(row.cellOrEmpty(rankColumn)) >= 0);
            if (car || !row.isLabelledTotal()) {
                rows.add(row);
            }
        }
        boolean ranked =
                rows.stream().anyMatch(row -> !row.cellOrEmpty(rankColumn).isEmpty());
        for (Row row : rows) {
            ranking.add(row, ranked ? rankColumn : -1, row.cell(identColumn, "the ident"));
        }
        if (ranking.disorder().isPresent()) {
            throw new InputException(
                    sheet.file(),
                    ranking.disorder().get() + "; to go by the ranks, sort the rows by "
                            + TextFile.quote(sheet.headings().get(rankColumn))
                            + "; to go by the rows, clear that column");
        }
    }

    private static void readRanks(Path file, String text, Ranking<String> ranking) throws InputException {
        boolean begun = false;
        for (Iterator<Row> lines = Row.of(file, text); lines.hasNext(); ) {
            Row line = lines.next();
            Matcher start = SEPARATOR.matcher(line.text());
            if (start.find()) {
                Row row = new Row(file, line.line(), "", Sheet.split(line.text(), start.group(1)));
                ranking.add(row, 0, row.cell(1, "the ident"));
                begun = true;
            } else if (begun && !line.words().isEmpty() && !line.isLabelledTotal()) {
                throw line.fault(TextFile.quote(line.text()) + " is not of the form rank;Ident");
            }
        }
    }

    /** Undoes our apostrophe and a spreadsheet's loss of leading zeros or of a format, where that leaves no doubt. */
    private static List<String> restore(Day day, Collection<String> written) {
        return restore(day, day.previous(), restore(day, day.vehicles(day.plantOrder()), written));
    }

    private static List<String> restore(Day day, List<Vehicles.Vehicle> cars, Collection<String> written) {
        Set<String> known = new HashSet<>(day.plantOrder());
        cars.forEach(car -> known.add(car.ident()));
        int identColumn = day.vehicles().column(Vehicles.IDENT);
        Map<String, List<String>> byCore = cars.stream()
                .collect(Collectors.groupingBy(
                        car -> core(car.row().cellOrEmpty(identColumn)),
                        Collectors.mapping(Vehicles.Vehicle::ident, Collectors.toList())));
        return written.stream()
                .map(ident -> {
                    List<String> candidates = byCore.getOrDefault(core(ident), List.of());
                    return known.contains(ident) || candidates.size() != 1 ? ident : candidates.get(0);
                })
                .toList();
    }

    private static String core(String ident) {
        return ident.replaceFirst("^'?0*", "");
    }
}
