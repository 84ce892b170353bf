package org.antcp.carseq.day;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.antcp.carseq.InputException;
import org.antcp.carseq.day.Vehicles.Vehicle;
import org.antcp.carseq.text.Stamp;
import org.antcp.carseq.text.TextFile;
import org.antcp.carseq.text.WrittenDate;

/**
 * Which vehicles are the day's, and which came before them.
 *
 * @param date as the file spells it; several are joined by +
 * @param today in the plant's order
 */
public record DayChoice(String date, List<Vehicle> previous, List<Vehicle> today, List<String> notes) {
    /** A plus that is not that of a time zone. */
    private static final Pattern JOIN = Pattern.compile("\\+(?!\\d\\d:\\d\\d)");

    private static final int DATES_SHOWN = 5;

    /** Takes the only date, or the later of two if nothing speaks against that. */
    static DayChoice of(List<DatedCars> dates) throws InputException {
        if (dates.size() == 1) {
            DatedCars only = dates.get(0);
            return new DayChoice(only.date().toString(), List.of(), only.cars(), List.of());
        }
        if (dates.size() == 2) {
            return TwoDates.of(dates.get(0), dates.get(1)).choose();
        }
        DatedCars rarest = dates.stream()
                .reduce((one, other) -> one.size() < other.size() ? one : other)
                .orElseThrow();
        throw rarest.first()
                .row()
                .fault(rarest.quoted() + " is a third date, among " + list(dates)
                        + "; correct it, or name the day with --day DATE, or a night shift with --day DATE+DATE");
    }

    /** Takes the dates that the user names. Earlier cars are the previous day's, and later ones are left out. */
    static DayChoice named(Path file, List<DatedCars> dates, String day) throws InputException {
        String[] names = JOIN.split(day, -1);
        List<DatedCars> named = new ArrayList<>();
        for (String name : names) {
            DatedCars found = find(file, dates, name.strip());
            if (!named.contains(found)) {
                named.add(found);
            }
        }
        DatedCars opening = named.get(0);
        int start = Stamp.of(names[0].strip()).minute();
        named = inOrder(named);
        List<DatedCars> earlier = new ArrayList<>();
        List<DatedCars> later = new ArrayList<>();
        for (DatedCars other : dates) {
            if (!named.contains(other)) {
                (named.get(0).isBefore(other) ? later : earlier).add(other);
            }
        }
        if (earlier.size() > 1 && !earlier.stream().allMatch(one -> one.isBefore(opening))) {
            throw new InputException(
                    file, "the order of " + list(dates) + " depends on the reading; write them as year-month-day");
        }
        List<Vehicle> previous = new ArrayList<>();
        inOrder(earlier).forEach(one -> previous.addAll(one.cars()));
        List<Vehicle> today = new ArrayList<>();
        for (DatedCars one : named) {
            for (Vehicle car : one.cars()) {
                boolean early = one.equals(opening) && car.minute() != Stamp.NO_TIME && car.minute() < start;
                (early ? previous : today).add(car);
            }
        }
        if (today.isEmpty()) {
            throw new InputException(file, "has no car from " + TextFile.quote(day) + " on; give an earlier time");
        }
        // Ranks that start again at midnight say nothing of the order across it.
        if (today.stream().map(Vehicle::place).distinct().count() == today.size() && !startsAgain(named)) {
            today.sort(Comparator.comparingDouble(Vehicle::place));
        }
        return new DayChoice(
                named.stream().map(one -> one.date().toString()).collect(Collectors.joining("+")),
                previous,
                today,
                later.isEmpty() ? List.of() : List.of("the cars after the day are left out: " + list(later)));
    }

    private static boolean startsAgain(List<DatedCars> dates) {
        return dates.get(dates.size() - 1).last().rank() < dates.get(0).first().rank() - 1;
    }

    /** Sorts by insertion, which leaves dates whose order is in doubt as they were given. */
    private static List<DatedCars> inOrder(List<DatedCars> dates) {
        List<DatedCars> sorted = new ArrayList<>();
        for (DatedCars one : dates) {
            int place = sorted.size();
            while (place > 0 && one.isBefore(sorted.get(place - 1))) {
                place--;
            }
            sorted.add(place, one);
        }
        return sorted;
    }

    private static DatedCars find(Path file, List<DatedCars> dates, String name) throws InputException {
        WrittenDate wanted = WrittenDate.parse(Stamp.of(name).date()).orElse(null);
        List<DatedCars> found = List.of();
        if (wanted != null) {
            found = dates.stream()
                    .filter(one -> one.date().key().equals(wanted.key()))
                    .toList();
            if (found.isEmpty()) {
                found = dates.stream().filter(one -> one.date().mayBe(wanted)).toList();
            }
        }
        if (found.size() != 1) {
            throw new InputException(
                    file,
                    (found.isEmpty() ? "no car has the date " : "several dates may be ") + TextFile.quote(name)
                            + "; give --day one of " + list(dates) + ", or several joined by +");
        }
        return found.get(0);
    }

    private static String list(List<DatedCars> dates) {
        return dates.stream().limit(DATES_SHOWN).map(DatedCars::described).collect(Collectors.joining(", "))
                + (dates.size() > DATES_SHOWN ? ", ..." : "");
    }
}
