package org.antcp.carseq.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.antcp.carseq.xlsx.Cell;
import org.antcp.carseq.xlsx.NumberFormat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;

/** Writes tables as the sheets of an Excel workbook. It writes no formula, so text stays text whatever it starts with. */
public final class WorkbookWriter {
    private static final Pattern NUMBER = Pattern.compile("(?!-0$)-?(0|[1-9]\\d{0,14})|-?(0|[1-9]\\d{0,8})\\.\\d{1,6}");
    private static final Pattern DATE = Pattern.compile("(19|[2-9]\\d)\\d\\d-\\d\\d-\\d\\d( \\d\\d:\\d\\d)?");
    private static final int WIDEST = 50;

    /** A spreadsheet holds no more in a cell. */
    private static final int LONGEST_TEXT = 32_767;

    /** Without a format, a spreadsheet shows a longer number as 1.23457E+11. */
    private static final int LONGEST_GENERAL = 11;

    /** fastexcel spells out every format, so a built-in one, which follows the reader's language, has this code until the end. */
    private static final String BUILT_IN = "built-in ";

    private static final Pattern STAND_IN =
            Pattern.compile("<numFmt (numFmtId=\"\\d+\") formatCode=\"" + BUILT_IN + "(\\d+)\"/>");

    /** A cell's place, counted from 0 with the headings. */
    public record Place(int row, int column) {}

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(bytes, "Ant-CP", "1.0");

    /** Adds a sheet whose first row has the headings, with the {@link #cells} of its texts. */
    public WorkbookWriter sheet(String name, List<List<String>> rows, Set<Integer> textColumns) {
        return markedSheet(name, cells(rows, textColumns), Set.of());
    }

    /**
     * Returns cells that show these texts. A column that holds only numbers without leading zeros, or only dates, gets cells of
     * that kind below its heading, unless it is among {@code textColumns}.
     */
    public static List<List<Cell>> cells(List<List<String>> rows, Set<Integer> textColumns) {
        List<List<Cell>> cells =
                rows.stream().<List<Cell>>map(row -> new ArrayList<>()).toList();
        for (int i = 0; i < rows.get(0).size(); i++) {
            int column = i;
            List<String> texts = rows.stream()
                    .map(row -> column < row.size() ? row.get(column) : "")
                    .toList();
            List<String> filled =
                    texts.stream().skip(1).filter(text -> !text.isEmpty()).toList();
            Function<String, Cell> kind = Cell::text;
            if (!textColumns.contains(column) && filled.stream().allMatch(NUMBER.asMatchPredicate())) {
                kind = WorkbookWriter::number;
            } else if (!textColumns.contains(column)
                    && filled.stream().allMatch(text -> date(text).isPresent())) {
                kind = text -> date(text).orElseThrow();
            }
            for (int row = 0; row < texts.size(); row++) {
                String text = texts.get(row);
                cells.get(row).add(row == 0 || text.isEmpty() ? Cell.text(text) : kind.apply(text));
            }
        }
        return cells;
    }

    private static Cell number(String text) {
        BigDecimal number = new BigDecimal(text);
        return new Cell(
                number,
                number.scale() == 0 && text.length() <= LONGEST_GENERAL
                        ? NumberFormat.GENERAL
                        : NumberFormat.of(BigDecimal.valueOf(0, number.scale()).toPlainString()));
    }

    private static Optional<Cell> date(String text) {
        boolean timed = text.contains(":");
        try {
            return Optional.of(text)
                    .filter(DATE.asMatchPredicate())
                    .map(found ->
                            Cell.date(LocalDateTime.parse(timed ? found.replace(' ', 'T') : found + "T00:00"), timed));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** Adds a sheet of rows of one length, of which the first has the headings. */
    public WorkbookWriter markedSheet(String name, List<List<Cell>> rows, Set<Place> marked) {
        if (rows.size() > Worksheet.MAX_ROWS) {
            throw new IllegalArgumentException(
                    "a sheet holds at most " + Worksheet.MAX_ROWS + " rows; write CSV instead");
        }
        Worksheet sheet = book.newWorksheet(name);
        for (int column = 0; column < rows.get(0).size(); column++) {
            int width = 0;
            int own = column;
            boolean texts = rows.stream()
                    .skip(1)
                    .map(row -> row.get(own).value())
                    .anyMatch(value -> value instanceof String text && !text.isEmpty());
            // A number stands at the right of its cell, and would run into a text at the left of the next.
            int indent = texts && column > 0 ? 1 : 0;
            for (int row = 0; row < rows.size(); row++) {
                Cell cell = rows.get(row).get(column);
                if (!cell.value().equals("")) {
                    write(sheet, row, column, cell, marked.contains(new Place(row, column)), indent);
                    width = Math.max(width, cell.shown().length());
                }
            }
            sheet.style(0, column)
                    .bold()
                    .fillColor("DDE2E8")
                    .horizontalAlignment(texts ? "left" : "right")
                    .indent(indent)
                    .set();
            sheet.width(column, Math.min(WIDEST, 3 + indent + width));
        }
        sheet.freezePane(0, 1);
        sheet.repeatRows(0);
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToHeight((short) 0);
        return this;
    }

    private static void write(Worksheet sheet, int row, int column, Cell cell, boolean marked, int indent) {
        NumberFormat format = cell.format();
        if (cell.value() instanceof Boolean truth) {
            sheet.value(row, column, truth);
        } else if (cell.value() instanceof BigDecimal number && !(number.signum() < 0 && format.isDateOrTime())) {
            sheet.value(row, column, new BigDecimal(number.stripTrailingZeros().toPlainString()));
        } else {
            // Excel shows a negative time only in a workbook that counts from 1904, so that too becomes text.
            String text = cell.shown();
            if (text.length() > LONGEST_TEXT) {
                throw new IllegalArgumentException(
                        "a cell holds at most " + LONGEST_TEXT + " characters; write CSV instead");
            }
            sheet.value(row, column, text.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_"));
            format = Cell.EMPTY.format();
        }
        if (!marked && indent == 0 && format.code().equals("General")) {
            return;
        }
        StyleSetter style = sheet.style(row, column).format(format.id() > 0 ? BUILT_IN + format.id() : format.code());
        if (indent > 0) {
            style.horizontalAlignment("left").indent(indent);
        }
        (marked ? style.bold().fillColor("F7B9AD") : style).set();
    }

    /** Ends the workbook, and returns its file. */
    public byte[] bytes() {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(packed)) {
            book.finish();
            try (ZipFile zip = Zip.open(bytes.toByteArray())) {
                for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                    byte[] part = zip.getInputStream(entry).readAllBytes();
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    out.write(entry.getName().endsWith("styles.xml") ? withBuiltInFormats(part) : part);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    private static byte[] withBuiltInFormats(byte[] part) {
        String styles = new String(part, StandardCharsets.UTF_8);
        for (MatchResult format : STAND_IN.matcher(styles).results().toList()) {
            styles =
                    styles.replace(format.group(), "").replace(format.group(1), "numFmtId=\"" + format.group(2) + "\"");
        }
        return styles.replaceFirst("<numFmts count=\"\\d+\"", "<numFmts").getBytes(StandardCharsets.UTF_8);
    }
}
