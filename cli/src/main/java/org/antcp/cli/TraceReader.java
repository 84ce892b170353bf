package org.antcp.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.antcp.carseq.InputException;
import org.antcp.carseq.text.TextFile;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Reads a trace, also one that a spreadsheet has saved or that a run is still writing. */
final class TraceReader {
    private static final int TITLE_LINES = 5;
    private static final List<String> DELIMITERS = List.of(",", ";", "\t", "|");

    private TraceReader() {}

    /** Tells whether a file has the headings of a trace. */
    static boolean isTrace(Path file) {
        try (BufferedReader in = TextFile.open(file)) {
            return findHeader(in) != null;
        } catch (IOException e) {
            return false;
        }
    }

    static Curves read(Path file) throws InputException {
        try (BufferedReader in = TextFile.open(file)) {
            Header header = findHeader(in);
            if (header == null) {
                throw new InputException(
                        file,
                        "is no trace: it needs the columns cycle, colony, seconds, best, alpha,"
                                + " rho, similarity and resampling; write one with solve --trace");
            }
            return rows(file, header, header.format().parse(in));
        } catch (InputException e) {
            throw e;
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(file, "cannot be read as CSV: " + e.getMessage());
        }
    }

    private record Header(int line, CSVFormat format, List<String> headings) {}

    private static @Nullable Header findHeader(BufferedReader in) throws IOException {
        for (int line = 1; line <= TITLE_LINES; line++) {
            String text = Objects.requireNonNullElse(in.readLine(), "").toLowerCase(Locale.ROOT);
            for (String delimiter : DELIMITERS) {
                List<String> headings = Pattern.compile(Pattern.quote(delimiter))
                        .splitAsStream(text)
                        .map(heading -> clean(heading.replace("\"", "")).replace(' ', '_'))
                        .toList();
                if (Arrays.stream(TraceColumn.values())
                        .allMatch(column -> !column.isRequired() || headings.contains(column.heading()))) {
                    return new Header(
                            line,
                            CSVFormat.DEFAULT
                                    .builder()
                                    .setDelimiter(delimiter)
                                    .setIgnoreSurroundingSpaces(true)
                                    .get(),
                            headings);
                }
            }
        }
        return null;
    }

    private static Curves rows(Path file, Header header, CSVParser parser) throws InputException {
        Curves curves = new Curves();
        for (Iterator<CSVRecord> records = parser.iterator(); records.hasNext(); ) {
            CSVRecord record = records.next();
            int line = header.line() + (int) parser.getCurrentLineNumber();
            // The last row of a run that was killed may be cut short.
            boolean torn = record.size() < header.headings().size() && !records.hasNext();
            if (torn || record.stream().allMatch(cell -> clean(cell).isEmpty())) {
                continue;
            }
            double[] row = new double[TraceColumn.values().length];
            for (TraceColumn column : TraceColumn.values()) {
                int at = header.headings().indexOf(column.heading());
                String cell = at < 0 || at >= record.size() ? "" : clean(record.get(at));
                try {
                    boolean mayBeEmpty = column.compareTo(TraceColumn.SECONDS) > 0;
                    row[column.index()] = cell.isEmpty() && mayBeEmpty ? Double.NaN : number(cell, header);
                } catch (NumberFormatException e) {
                    throw new InputException(
                            file, line, column.heading() + " is " + TextFile.quote(cell) + ", but must be a number");
                }
            }
            if (!curves.add(row)) {
                throw new InputException(file, line, "the cycle is out of order; sort the rows by cycle");
            }
        }
        return curves;
    }

    /** Where commas do not separate cells, they are decimal marks. */
    private static double number(String cell, Header header) {
        return new BigDecimal(header.format().getDelimiterString().equals(",") ? cell : cell.replace(',', '.'))
                .doubleValue();
    }

    private static String clean(String cell) {
        return cell.replace('\u00A0', ' ').strip();
    }
}
