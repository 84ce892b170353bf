package org.antcp.carseq;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.antcp.carseq.text.Row;
import org.antcp.carseq.text.Sheet;
import org.antcp.carseq.text.TextFile;

/** Reads the four files of a day in Renault's format. */
final class DayReader {
    private static final int[] WEIGHTS = {1_000_000, 1_000, 1};
    private static final Pattern RATIO = Pattern.compile("'?(\\d{1,9})\\s*/\\s*(\\d{1,9})");

    private final Path folder;
    private final Map<Objective, Integer> weights = new EnumMap<>(Objective.class);
    private final List<Day.Station> stations = new ArrayList<>();

    DayReader(Path folder) {
        this.folder = folder;
    }

    Day read() throws InputException {
        Path vehiclesFile = file("vehicles");
        readObjectives(Sheet.open(file("optimization_objectives"), "rank", "objective name"));
        readRatios(Sheet.open(file("ratios"), "Ratio", "Prio", "Ident"));
        int batchLimit = batchLimit(file("paint_batch_limit"));
        Vehicles vehicles = Vehicles.read(
                vehiclesFile, stations.stream().map(Day.Station::name).toList());
        Map<String, Vehicles.Vehicle> byIdent = new HashMap<>();
        for (Vehicles.Vehicle vehicle : vehicles.today()) {
            Vehicles.Vehicle twin = byIdent.put(vehicle.ident(), vehicle);
            if (twin != null) {
                throw vehicle.row()
                        .fault("the ident " + TextFile.quote(vehicle.ident()) + " is also on line "
                                + twin.row().line() + "; give each car of the day its own");
            }
        }
        try {
            String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
            return new Day(name, stations, weights, batchLimit, vehicles);
        } catch (IllegalArgumentException e) {
            throw new InputException(vehiclesFile, String.valueOf(e.getMessage()));
        }
    }

    /** Finds a file in any case, saved as .txt or .csv. */
    private Path file(String name) throws InputException {
        List<Path> found;
        try (Stream<Path> files = Files.list(folder)) {
            found = files.filter(file -> String.valueOf(file.getFileName()).matches("(?i)" + name + "\\.(txt|csv|tsv)"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new InputException(folder, "is not a folder that can be read");
        }
        if (found.isEmpty()) {
            throw new InputException(
                    folder,
                    "has no " + name
                            + ".txt; a day needs vehicles, ratios, optimization_objectives and paint_batch_limit");
        }
        if (found.size() > 1) {
            throw new InputException(
                    folder,
                    "has both " + found.get(0).getFileName() + " and "
                            + found.get(1).getFileName() + "; keep one");
        }
        return found.get(0);
    }

    private void readObjectives(Sheet sheet) throws InputException {
        for (Row row = sheet.next(); row != null; row = sheet.next()) {
            int rank = row.number(sheet.column("rank"), "the rank");
            if (rank < 1 || rank > WEIGHTS.length || weights.containsValue(WEIGHTS[rank - 1])) {
                throw row.fault("the rank is " + rank + ", but must be 1, 2 or 3, each once");
            }
            if (weights.put(objective(row, sheet.column("objective name")), WEIGHTS[rank - 1]) != null) {
                throw row.fault("this objective has a rank already; give it one");
            }
        }
        if (weights.isEmpty()) {
            throw sheet.fault("no objective follows the headings");
        }
    }

    private static Objective objective(Row row, int column) throws InputException {
        String name = row.cell(column, "the objective");
        String key = Sheet.key(name);
        if (key.startsWith("high") || key.startsWith("low")) {
            return key.startsWith("high") ? Objective.HIGH_PRIORITY : Objective.LOW_PRIORITY;
        }
        if (key.startsWith("paint")) {
            return Objective.COLOUR_CHANGES;
        }
        throw row.fault(
                TextFile.quote(name) + " is no objective; one starts with high_priority, low_priority or paint_color");
    }

    private void readRatios(Sheet sheet) throws InputException {
        for (Row row = sheet.next(); row != null; row = sheet.next()) {
            String name = row.cell(sheet.column("Ident"), "the ratio's ident");
            if (stations.stream().anyMatch(station -> Sheet.key(station.name()).equals(Sheet.key(name)))) {
                throw row.fault("the ratio " + TextFile.quote(name) + " is given twice; give it once");
            }
            if (stations.size() == Instance.MAX_OPTIONS) {
                throw row.fault("this is past the limit of " + Instance.MAX_OPTIONS + " ratios");
            }
            Objective priority =
                    row.flag(sheet.column("Prio"), "Prio") ? Objective.HIGH_PRIORITY : Objective.LOW_PRIORITY;
            stations.add(new Day.Station(name, ratio(row, sheet.column("Ratio")), priority));
        }
    }

    private static Ratio ratio(Row row, int column) throws InputException {
        String text = row.cell(column, "the ratio");
        Matcher parts = RATIO.matcher(text);
        if (!parts.matches()) {
            throw row.fault(TextFile.quote(text)
                    + " is no ratio such as 2/5; a spreadsheet may have made it a date, so import that column as text");
        }
        try {
            return new Ratio(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
        } catch (IllegalArgumentException e) {
            throw row.fault(String.valueOf(e.getMessage()));
        }
    }

    private static int batchLimit(Path file) throws InputException {
        Sheet sheet = Sheet.open(file, "limitation");
        Row row = sheet.next();
        if (row == null) {
            throw sheet.fault("no batch limit follows the heading");
        }
        int limit = row.number(sheet.column("limitation"), "the batch limit");
        if (limit == 0 || sheet.next() != null) {
            throw row.fault("there must be one batch limit, of 1 or more");
        }
        return limit;
    }
}
