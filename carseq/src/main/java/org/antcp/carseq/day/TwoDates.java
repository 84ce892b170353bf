package org.antcp.carseq.day;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antcp.carseq.InputException;
import org.antcp.carseq.day.Vehicles.Vehicle;
import org.antcp.carseq.text.Stamp;
import org.antcp.carseq.text.WrittenDate.Gap;
import org.antcp.carseq.text.WrittenDate.Order;

/** Cross-checks, with ranks, times and numbers of cars, that two dates are a day and the day before it. */
record TwoDates(DatedCars earlier, DatedCars later) {
    /** A pause shorter than this may lie within a shift. */
    private static final int SHIFT_BREAK_MINUTES = 3 * 60;

    /** Dates further apart need the ranks and the numbers of cars on their side. */
    private static final int USUAL_GAP_DAYS = 7;

    /** A date's ranks can be completed at either end, each by one of two cars with the same rank. */
    private static final int MOST_CANDIDATES = 4;

    /** Puts two dates in order, if all plausible readings agree on it. */
    static TwoDates of(DatedCars one, DatedCars other) throws InputException {
        if (one.isBefore(other) || other.isBefore(one)) {
            return one.isBefore(other) ? new TwoDates(one, other) : new TwoDates(other, one);
        }
        String readings = one.gapsTo(other).stream()
                .map(gap ->
                        (gap.days() == 0 ? "the same" : gap.days() > 0 ? "later" : "earlier") + " as " + gap.order())
                .distinct()
                .collect(Collectors.joining(", "));
        throw other.first()
                .row()
                .fault(other.described() + " may be before or after " + one.described() + ": it is " + readings
                        + "; write both as year-month-day, or name the day with --day DATE");
    }

    DayChoice choose() throws InputException {
        refuseStray();
        boolean runsOn = earlier.last().rank() < later.first().rank();
        if (isNightShift(runsOn)) {
            throw doubt("may be one day with " + other(fewer()).described() + ", as "
                    + (hasTimes() ? "the times" : "the ranks") + " run on from one to the other");
        }
        if (later.size() < earlier.size() && !runsOn && (isFar() || !startsAgain())) {
            throw doubt(
                    "would be the day, but its ranks and its few cars do not fit a day after " + earlier.described());
        }
        if (endsTheRanksOfTheDay()) {
            throw doubt("would be the previous day, but its ranks follow those of " + later.described());
        }
        List<String> notes = List.of();
        if (runsOn || later.size() < earlier.size()) {
            notes = List.of(earlier.described() + " is taken as the previous day, though "
                    + (runsOn ? "its ranks run on into the day" : "it has more cars than the day")
                    + "; if both are one day, give --day " + both());
        }
        return new DayChoice(later.date().toString(), earlier.cars(), later.cars(), notes);
    }

    /** A previous day is usually a short tail of cars. Times of day, where there are such, tell more. */
    private boolean isNightShift(boolean runsOn) {
        boolean shortTail = 2 * earlier.size() <= later.size();
        if (!hasTimes() || isFar()) {
            boolean loneFirst = earlier.size() == 1 && earlier.first().rank() <= 1;
            return runsOn && (!shortTail || loneFirst || isFar());
        }
        int pause = Stamp.MINUTES_A_DAY
                + later.minutes().getMin()
                - earlier.minutes().getMax();
        boolean oneShift = days() == 1
                && pause < SHIFT_BREAK_MINUTES
                && later.minutes().getMax() < earlier.minutes().getMin();
        if (oneShift) {
            return runsOn || !shortTail;
        }
        return runsOn && !clockGoesBack() && (!shortTail || earlier.size() == 1);
    }

    /** Tells whether the clock goes back from the earlier date's cars to the later one's, as it does overnight. */
    private boolean clockGoesBack() {
        return later.minutes().getMin() < earlier.minutes().getMax();
    }

    /** An export may give every car the same time, such as 00:00, which says nothing. */
    private boolean hasTimes() {
        Set<Integer> minutes = cars().map(Vehicle::minute).collect(Collectors.toSet());
        return minutes.size() > 1 && !minutes.contains(Stamp.NO_TIME);
    }

    private long days() {
        return earlier.gapsTo(later).stream().mapToLong(Gap::days).min().orElseThrow();
    }

    /** A counter, such as the day of the week, may have wrapped around. */
    private boolean isFar() {
        return days() > USUAL_GAP_DAYS
                || (later.size() < earlier.size()
                        && earlier.gapsTo(later).stream().allMatch(gap -> gap.order() == Order.COUNTER));
    }

    private boolean startsAgain() {
        return later.first().rank() <= earlier.first().rank()
                && later.last().rank() != earlier.first().rank() - 1;
    }

    private boolean endsTheRanksOfTheDay() {
        int line = earlier.first().row().line();
        return earlier.first().rank() - 1 == later.last().rank()
                && later.first().row().line() < line
                && later.last().row().line() == line - 1;
    }

    /** Refuses a car of one date whose rank fills a gap in the other: its date is likely mistyped. */
    private void refuseStray() throws InputException {
        DatedCars fewer = fewer();
        DatedCars more = other(fewer);
        List<Vehicle> ofFewer = withRanksThatOtherLacks(fewer);
        List<Vehicle> ofMore = withRanksThatOtherLacks(more);
        Vehicle stray = amid(more, ofFewer)
                .or(() -> amid(fewer, ofMore))
                .or(() -> completing(fewer, more, ofFewer))
                .or(() -> completing(more, fewer, ofMore))
                .or(() -> ofFewer.stream()
                        .filter(car -> ofFewer.size() == fewer.size()
                                && more.first().rank() < car.rank()
                                && car.rank() < more.last().rank())
                        .findFirst())
                .orElse(null);
        if (stray != null) {
            DatedCars own = fewer.cars().contains(stray) ? fewer : more;
            throw stray.row()
                    .fault("this car is dated " + own.quoted() + ", but its rank " + stray.rank()
                            + " belongs among the cars of " + other(own).quoted() + "; correct the date, or "
                            + remedy());
        }
    }

    private List<Vehicle> withRanksThatOtherLacks(DatedCars own) {
        Set<Integer> taken = other(own).cars().stream().map(Vehicle::rank).collect(Collectors.toSet());
        return own.cars().stream()
                .filter(car -> car.place() == car.rank() && !taken.contains(car.rank()))
                .toList();
    }

    private DatedCars fewer() {
        return later.size() > earlier.size() ? earlier : later;
    }

    private DatedCars other(DatedCars one) {
        return one.equals(earlier) ? later : earlier;
    }

    /** Finds a car whose rank the other date lacks, in the very row where that date's count of ranks has its gap. */
    private static Optional<Vehicle> amid(DatedCars other, List<Vehicle> fitting) {
        Map<Integer, Vehicle> byLine = new HashMap<>();
        fitting.forEach(car -> byLine.put(car.row().line(), car));
        for (int i = 1; i < other.size(); i++) {
            Vehicle before = other.cars().get(i - 1);
            Vehicle after = other.cars().get(i);
            int lines = after.row().line() - before.row().line();
            Vehicle next = byLine.get(before.row().line() + Integer.signum(lines));
            if (next != null
                    && before.rank() < next.rank()
                    && (long) (next.rank() - before.rank()) * Math.abs(lines) == after.rank() - before.rank()) {
                return Optional.of(next);
            }
        }
        return Optional.empty();
    }

    /** Finds the car without which its own date's ranks, and with which the other's, would count up by one. */
    private static Optional<Vehicle> completing(DatedCars own, DatedCars other, List<Vehicle> fitting) {
        int low = other.first().rank();
        // Of two cars with one rank, the one in the row where the other date would have it comes first.
        int firstLine = other.first().row().line();
        return own.cars().stream().anyMatch(car -> car.place() != car.rank()) || countsUp(own.cars().stream())
                ? Optional.empty()
                : fitting.stream()
                        .filter(car -> car.rank() >= low - 1 && car.rank() - low <= other.size())
                        .sorted(Comparator.comparingInt(
                                car -> Math.abs(car.row().line() - firstLine - (car.rank() - low))))
                        .limit(MOST_CANDIDATES)
                        .filter(car -> countsUp(own.cars().stream().filter(one -> !one.equals(car)))
                                && countsUp(Stream.concat(other.cars().stream(), Stream.of(car))))
                        .findFirst();
    }

    private static boolean countsUp(Stream<Vehicle> cars) {
        int[] ranks = cars.mapToInt(Vehicle::rank).sorted().toArray();
        for (int i = 1; i < ranks.length; i++) {
            if (ranks[i] != ranks[i - 1] + 1) {
                return false;
            }
        }
        return true;
    }

    private Stream<Vehicle> cars() {
        return Stream.concat(earlier.cars().stream(), later.cars().stream());
    }

    /** Blames the first row of the date with fewer cars. */
    private InputException doubt(String cause) {
        DatedCars fewer = fewer();
        return fewer.first().row().fault(fewer.described() + " " + cause + "; correct a wrong date, or " + remedy());
    }

    private String remedy() {
        return "name the day: --day " + argument(later.date().toString()) + " takes that date alone, and --day "
                + both() + " takes both as one day";
    }

    private String both() {
        return argument(earlier.date() + "+" + later.date());
    }

    /** Returns dates as one word of a shell. Only letters and digits tell dates apart, so all else may go. */
    private static String argument(String dates) {
        String plain = dates.replaceAll("[^\\p{L}\\p{N}+./-]+", " ").strip();
        return plain.contains(" ") ? '"' + plain + '"' : plain;
    }
}
