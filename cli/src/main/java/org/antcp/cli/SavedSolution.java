package org.antcp.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.antcp.carseq.InputException;
import org.antcp.carseq.Measure;
import org.antcp.carseq.SequenceFile;
import org.antcp.carseq.text.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * A sequence from a file, and what the file says of it. Only a saved JSON result says anything.
 *
 * @param sequence empty if the result had no solution
 */
record SavedSolution(
        List<Integer> sequence,
        @Nullable String instance,
        @Nullable Long objective,
        @Nullable Measure measure,
        boolean strict) {
    static SavedSolution read(Path file) throws InputException {
        String text = TextFile.read(file);
        if (!text.stripLeading().startsWith("{")) {
            return new SavedSolution(
                    Arrays.stream(SequenceFile.parse(file, text)).boxed().toList(), null, null, null, false);
        }
        Map<?, ?> saved = Json.read(file, text);
        if (saved.get("formatVersion") instanceof Number version && version.doubleValue() > ResultJson.FORMAT_VERSION) {
            throw new InputException(file, "has format version " + version + ", which needs a newer antcp");
        }
        Map<?, ?> settings = saved.get("settings") instanceof Map<?, ?> map ? map : Map.of();
        return new SavedSolution(
                sequence(file, saved),
                saved.get("instance") instanceof String name ? name : null,
                saved.get("objective") instanceof Number value ? value.longValue() : null,
                "excess".equals(settings.get("measure")) ? Measure.EXCESS : Measure.WINDOWS,
                Boolean.TRUE.equals(settings.get("strict")));
    }

    private static List<Integer> sequence(Path file, Map<?, ?> saved) throws InputException {
        Object solution = saved.get("solution");
        if (solution == null && saved.containsKey("solution")) {
            return List.of();
        }
        if (solution instanceof List<?> items && items.stream().allMatch(Integer.class::isInstance)) {
            return items.stream().map(Integer.class::cast).toList();
        }
        throw new InputException(
                file, "has no \"solution\" that is a list of class numbers; save one with solve --json");
    }

    int[] numbers() {
        return sequence.stream().mapToInt(Integer::intValue).toArray();
    }
}
