package org.antcp.cli.inputs;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.antcp.carseq.InputException;
import org.antcp.carseq.Measure;
import org.antcp.carseq.text.TextFile;
import org.antcp.carseq.text.Workbook;
import org.antcp.cli.io.Json;
import org.antcp.cli.io.Terminal;
import org.antcp.cli.options.ScoringOptions;
import org.jspecify.annotations.Nullable;

/**
 * A file with a solution, and what it says of it. Only a JSON result says anything.
 *
 * @param fields a result's fields, or null for a plain sequence
 * @param notes is told what is assumed in reading it
 */
public record SavedSolution(
        Path file, String text, @Nullable Map<?, ?> fields, Consumer<String> notes) {
    static final String EMPTY = "the file holds no solution";

    public static SavedSolution read(Path file, Consumer<String> notes) throws InputException {
        return parse(file, Workbook.textOf(file, notes, "Ident", "class"), notes);
    }

    public static SavedSolution parse(Path file, String text, Consumer<String> notes) throws InputException {
        SavedSolution saved = new SavedSolution(
                file, text, text.stripLeading().startsWith("{") ? Json.read(file, text) : null, notes);
        if (saved.field("formatVersion") instanceof Number version && version.doubleValue() > Json.FORMAT_VERSION) {
            throw new InputException(file, "has format version " + version + ", which needs a newer antcp");
        }
        return saved;
    }

    boolean isResult() {
        return fields != null;
    }

    /** Tells whether this is the result of a run that found no solution. */
    public boolean isEmpty() {
        return fields != null && fields.containsKey("solution") && field("solution") == null;
    }

    /** Returns a result's solution. */
    <T> List<T> cars(Class<T> type, String what) throws InputException {
        if (isEmpty()) {
            return List.of();
        }
        if (field("solution") instanceof List<?> items && items.stream().allMatch(type::isInstance)) {
            return items.stream().map(type::cast).toList();
        }
        throw new InputException(
                file, "has no \"solution\" that is a list of " + what + "; save one with solve --json");
    }

    /** Returns a result's solution to a model, by name. */
    Map<String, Object> values() throws InputException {
        Map<String, Object> values = new LinkedHashMap<>();
        if (field("solution") instanceof Map<?, ?> solution) {
            solution.forEach((name, value) -> values.put(String.valueOf(name), value));
        } else if (!isEmpty()) {
            throw new InputException(file, "has no \"solution\" that gives values by name; save one with solve --json");
        }
        return values;
    }

    /** Returns the indices of a result's arrays, by name. */
    Map<String, Object> indices() {
        Map<String, Object> indices = new LinkedHashMap<>();
        if (field("indices") instanceof Map<?, ?> given) {
            given.forEach((name, ranges) -> indices.put(String.valueOf(name), ranges));
        }
        return indices;
    }

    @Nullable
    public String instance() {
        return field("instance") instanceof String name ? name : null;
    }

    @Nullable
    public Number objective() {
        return field("objective") instanceof Number value ? value : null;
    }

    @Nullable
    public Measure measure() {
        return Arrays.stream(Measure.values())
                .filter(measure -> Terminal.word(measure).equals(setting("measure")))
                .findAny()
                .orElse(null);
    }

    /** Returns the {@code --day} that the result was solved with. */
    @Nullable
    public String day() {
        return setting("day") instanceof String day ? day : null;
    }

    /** Gives the options the limits that a replanned day was solved with, where they have none. Returns its start, if it has one. */
    public @Nullable SavedSolution recallReplanning(ScoringOptions options) {
        if (options.freeze == null && setting("freeze") instanceof Integer cars) {
            options.freeze = cars;
        }
        if (options.maxMoved == null && setting("maxMoved") instanceof Integer cars) {
            options.maxMoved = cars;
        }
        return field("start") instanceof List<?> idents
                ? new SavedSolution(file, "", Map.of("solution", idents), notes)
                : null;
    }

    /** Returns the fault of a start that has nothing in common with its instance. */
    InputException matchesNothing(String what, String instance) {
        return new InputException(
                file,
                (isEmpty() ? "holds no solution" : "has no " + what + " " + TextFile.quote(instance))
                        + " to start from; give a solution of this instance, or leave out --start");
    }

    boolean isStrict() {
        return setting("strict") instanceof Boolean strict && strict;
    }

    private @Nullable Object setting(String name) {
        return field("settings") instanceof Map<?, ?> settings ? settings.get(name) : null;
    }

    private @Nullable Object field(String name) {
        return fields == null ? null : fields.get(name);
    }
}
