package org.antcp.carseq.text;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.antcp.carseq.InputException;
import org.antcp.carseq.xlsx.Cell;

/**
 * One line of a file: a row of a {@link Sheet}, or a line of whole numbers.
 *
 * @param line counted from 1
 * @param words the cells, or what stands before any comment, split at spaces, commas, semicolons, bars and quotes
 * @param cells a workbook's cells, of which the words are the values as typed; none in a text file
 */
public record Row(Path file, int line, String text, List<String> words, List<Cell> cells) {
    private static final String SEPARATORS = ",;|\"'";

    /** A cell such as this is a bad value, not the start of a comment. */
    private static final Pattern SPREADSHEET_ERROR =
            Pattern.compile("#(N/A|NAME\\?|(DIV/0|REF|VALUE|NUM|NULL|SPILL|CALC)!)");

    private static final Pattern SCIENTIFIC = Pattern.compile("[+-]?\\d{1,20}([.,]\\d{1,20})?[eE][+-]?\\d{1,3}");

    private static final Pattern FRACTIONAL = Pattern.compile("\\d{1,9}[.,]\\d{1,6}");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

    /** What spreadsheets and planners call a row of totals, in English, French, German, Spanish and Italian. */
    private static final Pattern TOTAL = Pattern.compile(
            "(?iu)(?<![\\p{L}\\p{N}])((sub|grand)?tota(l|ls|le|les|li|ux)"
                    + "|sum[as]?|somm[ae]|(zwischen|gesamt|end)?(summen?|ergebnis)|(ins)?gesamt|count|anzahl|[Σ∑])(?![\\p{L}\\p{N}])");

    /** Makes a row of a text file. */
    public Row(Path file, int line, String text, List<String> words) {
        this(file, line, text, words, List.of());
    }

    /** Returns the rows of a file one at a time, so that a fault near the top of a long file is found at once. */
    public static Iterator<Row> of(Path file, String text) {
        AtomicInteger line = new AtomicInteger();
        return text.lines()
                .map(content -> new Row(file, line.incrementAndGet(), content, split(content)))
                .iterator();
    }

    private static List<String> split(String text) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : ' ';
            boolean comment = (c == '#'
                            && !SPREADSHEET_ERROR
                                    .matcher(text)
                                    .region(i, text.length())
                                    .lookingAt())
                    || c == '%'
                    || text.startsWith("//", i);
            if (comment || Character.isWhitespace(c) || Character.isSpaceChar(c) || SEPARATORS.indexOf(c) >= 0) {
                if (i > start) {
                    words.add(text.substring(start, i));
                }
                start = i + 1;
            }
            if (comment) {
                break;
            }
        }
        return words;
    }

    /** Counts the words that are whole numbers. */
    public int numbers() {
        return (int) words.stream()
                .filter(word -> digitsEnd(word) > 0 || isScientific(word))
                .count();
    }

    /** Returns a word that must be there. */
    public String cell(int index, String what) throws InputException {
        if (index >= words.size() || words.get(index).isEmpty()) {
            throw fault(what + " is missing; fill it in, or see if the file is truncated");
        }
        return words.get(index);
    }

    /** Returns a word, or an empty one past the end of the row or for the column −1. */
    public String cellOrEmpty(int index) {
        return index >= 0 && index < words.size() ? words.get(index) : "";
    }

    /** Returns a word as its spreadsheet shows it: 25% for 0.25. */
    public String shown(int index) {
        return index < cells.size() ? Sheet.clean(cells.get(index).shown()) : cellOrEmpty(index);
    }

    /** Returns a word with the letters that its spreadsheet shows around a whole number: V-007 for 7. */
    public String label(int index) {
        return index < cells.size() ? Sheet.clean(cells.get(index).label()) : cellOrEmpty(index);
    }

    /** Returns a cell that holds a name: it must be there, and be no spreadsheet's error. */
    public String name(int index, String what) throws InputException {
        String word = cell(index, what);
        if (word.equals(Cell.UNCALCULATED) || SPREADSHEET_ERROR.matcher(word).matches()) {
            throw fault(what + " is " + TextFile.quote(word)
                    + "; correct the formula, and save the file from a spreadsheet");
        }
        return word;
    }

    /** Returns a cell that is 1 or 0, a tick or a blank, or a word for yes or no. */
    public boolean flag(int index, String what) throws InputException {
        String word = index < words.size() ? words.get(index) : cell(index, what);
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "1", "x", "×", "✓", "✔", "true", "vrai", "wahr", "yes", "y", "oui", "ja", "j" -> true;
            case "0", "", "-", "–", "false", "faux", "falsch", "no", "n", "non", "nein" -> false;
            default -> {
                long number = value(word.replaceFirst("^([01])[.,]0+$", "$1"));
                if (number != 0 && number != 1) {
                    throw fault(what + " is " + TextFile.quote(word) + ", but must be 0 or 1");
                }
                yield number == 1;
            }
        };
    }

    /** Returns a word as a whole number, 0 or more. A spreadsheet's {@code 3.0} and {@code 3E+00} are 3. */
    public int number(int index, String what) throws InputException {
        String word = cell(index, what);
        long number = value(word);
        if (number < 0) {
            throw fault(what + " is " + TextFile.quote(word) + ", but must be a whole number from 0 to 2147483647");
        }
        return (int) number;
    }

    /** Returns a word as a car's place in an order. 1.5 or 1,5 lies between 1 and 2. */
    public double rank(int index, String what) throws InputException {
        String word = cell(index, what);
        if (value(word) >= 0 || !FRACTIONAL.matcher(word).matches()) {
            return number(index, what);
        }
        boolean typed = index < cells.size() && cells.get(index).value() instanceof BigDecimal;
        if (!typed && THOUSANDS.matcher(word).matches()) {
            throw fault(
                    what + " is " + TextFile.quote(word)
                            + ", which may be thousands or a fraction; write a whole number without a separator, or one or two decimals");
        }
        return Double.parseDouble(word.replace(',', '.'));
    }

    /** Returns the whole number from 0 to 2147483647 that a word spells, or else a negative one. */
    public static long value(String word) {
        try {
            int end = digitsEnd(word);
            if (end > 0) {
                return Integer.parseInt(word, 0, end, 10);
            }
            return isScientific(word) ? new BigDecimal(word.replace(',', '.')).intValueExact() : -1;
        } catch (NumberFormatException | ArithmeticException e) {
            return -1;
        }
    }

    /** Tells whether a word is a number such as 1.2E+03. */
    public static boolean isScientific(String word) {
        return SCIENTIFIC.matcher(word).matches();
    }

    /** Tells whether a cell calls this row a total. The caller must rule out a row of data with such a name. */
    public boolean isLabelledTotal() {
        return words.stream().anyMatch(Row::saysTotal);
    }

    /** Tells whether a cell holds a word for a total. */
    public static boolean saysTotal(String cell) {
        return TOTAL.matcher(cell).find();
    }

    /** Returns where the digits of a whole number end, or 0. Three zeros after a point may be a thousand. */
    private static int digitsEnd(String word) {
        int end = word.length()
                - Stream.of(".0", ".00", ",0", ",00")
                        .filter(word::endsWith)
                        .mapToInt(String::length)
                        .sum();
        int first = word.startsWith("-") || word.startsWith("+") ? 1 : 0;
        for (int i = first; i < end; i++) {
            if (!Character.isDigit(word.charAt(i))) {
                return 0;
            }
        }
        return end > first ? end : 0;
    }

    /** Returns a fault of this line. */
    public InputException fault(String cause) {
        return new InputException(file, line, cause);
    }
}
