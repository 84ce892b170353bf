package org.antcp.carseq.text;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells dates apart, and which is the earlier, however a spreadsheet has spelt them. */
public final class Dates {
    private static final Pattern TIME = Pattern.compile("[T ]\\d{1,2}:\\d\\d.*");
    private static final Pattern PART = Pattern.compile("\\d{1,9}|\\p{L}{3,}");
    private static final List<Locale> LANGUAGES = List.of(Locale.ENGLISH, Locale.FRENCH, Locale.GERMAN);

    private Dates() {}

    /**
     * A date as a number that grows with time, under each reading of its spelling; 0 where that reading is impossible.
     * Year, week and day sort as year, month and day do.
     */
    public record Date(long dayFirst, long monthFirst) {
        /** Tells whether this is the earlier date, or nothing if that depends on the reading. */
        public Optional<Boolean> isBefore(Date other) {
            Set<Boolean> answers = new HashSet<>();
            if (dayFirst > 0 && other.dayFirst > 0) {
                answers.add(dayFirst < other.dayFirst);
            }
            if (monthFirst > 0 && other.monthFirst > 0) {
                answers.add(monthFirst < other.monthFirst);
            }
            return answers.size() == 1 ? answers.stream().findAny() : Optional.empty();
        }
    }

    /** Reads a date, or nothing if it is none. */
    public static Optional<Date> parse(String text) {
        List<Long> numbers = new ArrayList<>();
        int month = 0;
        for (Matcher parts = PART.matcher(TIME.matcher(text).replaceFirst("")); parts.find(); ) {
            if (Character.isDigit(parts.group().charAt(0))) {
                numbers.add(Long.valueOf(parts.group()));
            } else {
                int named = month(parts.group());
                month = named > 0 ? named : month;
            }
        }
        if (month > 0 && numbers.size() == 2) {
            int year = numbers.get(0) > 31 ? 0 : 1;
            return certain(number(numbers.get(year), month, numbers.get(1 - year)));
        }
        if (numbers.size() == 1 && month == 0) {
            return certain(numbers.get(0) + 1);
        }
        if (numbers.size() != 3) {
            return Optional.empty();
        }
        long first = numbers.get(0);
        long second = numbers.get(1);
        long third = numbers.get(2);
        if (first > 31) {
            return certain(number(first, second, third));
        }
        return Math.min(first, second) > 12
                ? Optional.empty()
                : Optional.of(new Date(
                        second > 12 ? 0 : number(third, second, first), first > 12 ? 0 : number(third, first, second)));
    }

    private static Optional<Date> certain(long number) {
        return Optional.of(new Date(number, number));
    }

    private static long number(long year, long month, long day) {
        return ((year < 100 ? year + 2000 : year) * 100 + month) * 100 + day;
    }

    private static int month(String word) {
        for (Locale language : LANGUAGES) {
            for (Month month : Month.values()) {
                if (month.getDisplayName(TextStyle.FULL, language)
                        .toLowerCase(language)
                        .startsWith(word.toLowerCase(language))) {
                    return month.getValue();
                }
            }
        }
        return 0;
    }
}
