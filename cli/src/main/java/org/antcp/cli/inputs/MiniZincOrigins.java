package org.antcp.cli.inputs;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Says where in a MiniZinc model each item of its FlatZinc comes from. MiniZinc gives an item's <i>path</i>: the expressions and
 * loop indices that led to it, from the outside in. Its origin is the first expression that is no loop and no "and".
 */
final class MiniZincOrigins {
    private static final Pattern PATH = Pattern.compile("::\\s*mzn_path\\(\"((?:[^\"\\\\]++|\\\\.)*+)\"\\)");

    /** The file, the first line and column, the last, and what is there. */
    private static final Pattern STEP =
            Pattern.compile("([^;]*?)\\|(\\d{1,9})\\|(\\d{1,9})\\|(\\d{1,9})\\|(\\d{1,9})\\|([^;]*);");

    private static final Pattern CONJUNCTION =
            Pattern.compile("ca\\|(\\\\*\\d+@)?forall|ac|al|il\\|\\d+|ite|l|bin\\|'/\\\\+'");
    private static final Pattern INDEX = Pattern.compile("\\w+=.*");
    private static final int LONGEST_TEXT = 200;

    private final Path model;
    private final Map<String, List<String>> sources = new HashMap<>();

    /** Reads the files that the user wrote, of which the first is the model. No other is opened. */
    MiniZincOrigins(List<Path> files) throws IOException {
        model = files.get(0).toRealPath();
        for (Path file : files) {
            List<String> lines = new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
            sources.put(file.toAbsolutePath().normalize().toString(), lines);
            sources.put(file.toRealPath().toString(), lines);
        }
    }

    /** Returns an item with its origin in place of its paths. One that has none in the user's files gets line 0. */
    String rewrite(String item) {
        List<MatchResult> steps = PATH.matcher(item)
                .results()
                .limit(1)
                .flatMap(path -> STEP.matcher(path.group(1)).results())
                .filter(step -> !step.group(1).isEmpty())
                .toList();
        String bare = PATH.matcher(item).replaceAll("");
        boolean declared = !item.startsWith("constraint") && !item.contains("var_is_introduced");
        if (steps.isEmpty()
                ? !item.startsWith("constraint")
                : declared && steps.get(0).group(6).startsWith("id|")) {
            return bare;
        }
        boolean placed = !steps.isEmpty() && sources.containsKey(steps.get(0).group(1));
        String said = placed ? text(steps).replaceAll("[\"\\\\]", "\\\\$0") : "";
        String origin = " :: antcp_origin(" + (placed ? steps.get(0).group(2) : "0") + ", \"" + said + "\")";
        int end = item.startsWith("constraint") || !bare.contains(" = ") ? bare.lastIndexOf(';') : bare.indexOf(" = ");
        return bare.substring(0, end) + origin + bare.substring(end);
    }

    private String text(List<MatchResult> steps) {
        List<String> indices = new ArrayList<>();
        MatchResult last = steps.get(0);
        for (MatchResult step : steps) {
            if (!sources.containsKey(step.group(1))) {
                break;
            } else if (INDEX.matcher(step.group(6)).matches()) {
                indices.add(step.group(6).replaceFirst("=", " = "));
                continue;
            }
            last = step;
            if (!CONJUNCTION.matcher(step.group(6)).matches()) {
                break;
            }
        }
        String file = steps.get(0).group(1);
        boolean own = Objects.equals(sources.get(model.toString()), sources.get(file));
        return source(last)
                + (indices.isEmpty() ? "" : ", where " + String.join(", ", indices))
                + (own ? "" : ", in " + file.replaceFirst(".*/", ""));
    }

    private String source(MatchResult step) {
        List<String> lines = sources.getOrDefault(step.group(1), List.of());
        int first = Integer.parseInt(step.group(2));
        int last = Integer.parseInt(step.group(4));
        String text = IntStream.rangeClosed(Math.max(1, first), Math.min(last, lines.size()))
                .mapToObj(number -> {
                    String line = lines.get(number - 1);
                    if (step.group(6).startsWith("id|")) {
                        // The path of a definition has only the place of its name.
                        return line.replaceFirst("[;%].*", "");
                    }
                    int end = number == last ? Math.min(line.length(), Integer.parseInt(step.group(5))) : line.length();
                    return line.substring(
                            number == first ? Math.max(0, Math.min(end, Integer.parseInt(step.group(3)) - 1)) : 0, end);
                })
                .collect(Collectors.joining(" "))
                .strip()
                .replaceAll("\\s+", " ");
        return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "..." : text;
    }
}
