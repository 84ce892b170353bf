package org.antcp.cli.commands;

import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.antcp.cli.io.Durations;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * Reads the everyday forms of {@code solve} without starting picocli, which takes longer than a small instance takes to
 * solve. It defines no option: it goes by the fields that are annotated for picocli. Whatever it is unsure of, mistakes
 * included, is left to picocli.
 */
public final class QuickParser {
    private QuickParser() {}

    /** Sets a command's fields, and tells whether that took all the arguments. If not, the command is to be dropped. */
    public static boolean fill(SolveCommand solve, String[] args) {
        if (args.length == 0 || !args[0].equals("solve")) {
            return false;
        }
        int files = 0;
        try {
            for (int i = 1; i < args.length; i++) {
                if (!args[i].startsWith("-")) {
                    solve.file = Path.of(args[i]);
                    files++;
                    continue;
                }
                Target target = find(solve, args[i]);
                if (target == null) {
                    return false;
                }
                Class<?> type = target.field().getType();
                Object value = type == boolean.class
                        ? Boolean.valueOf(true)
                        : ++i < args.length ? convert(args[i], type) : null;
                if (value == null) {
                    return false;
                }
                target.field().set(target.owner(), value);
            }
        } catch (IllegalAccessException | IllegalArgumentException | CommandLine.TypeConversionException e) {
            return false;
        }
        return files == 1;
    }

    private record Target(Object owner, Field field) {}

    /** Returns the field of an option, unless there is none or it has a converter of its own. */
    private static @Nullable Target find(Object owner, String name) throws IllegalAccessException {
        for (Field field : owner.getClass().getDeclaredFields()) {
            field.setAccessible(true);
            Option option = field.getAnnotation(Option.class);
            if (option != null && List.of(option.names()).contains(name)) {
                return option.converter().length == 0 ? new Target(owner, field) : null;
            }
            Target inside = field.isAnnotationPresent(Mixin.class) ? find(field.get(owner), name) : null;
            if (inside != null) {
                return inside;
            }
        }
        return null;
    }

    private static @Nullable Object convert(String text, Class<?> type) {
        if (text.startsWith("-")) {
            return null;
        }
        return switch (type.getName()) {
            case "java.lang.String" -> text;
            case "java.lang.Integer" -> Integer.valueOf(text);
            case "java.lang.Long" -> Long.valueOf(text);
            case "java.math.BigDecimal" -> new BigDecimal(text);
            case "java.lang.Double" -> Double.valueOf(text);
            case "java.nio.file.Path" -> Path.of(text);
            case "java.time.Duration" -> Durations.parse(text);
            default -> null;
        };
    }
}
