package org.antcp.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.antcp.carseq.CsplibFile;
import org.antcp.carseq.Day;
import org.antcp.carseq.InputException;
import org.antcp.carseq.Instance;
import org.antcp.carseq.Measure;
import org.antcp.carseq.Ratio;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that pick an instance and say how to score it. */
final class InstanceOptions {
    private static final int NAMES_SHOWN = 5;

    @Option(
            names = "--instance",
            paramLabel = "NAME",
            description = "One instance of a file with several, such as 16/81.")
    @Nullable
    String name;

    @Option(names = "--strict", description = "Capacities are hard. Implied by the paper preset.")
    boolean strict;

    @Option(
            names = "--measure",
            paramLabel = "windows|excess",
            description = "Count overloaded windows (default) or cars in excess.")
    @Nullable
    Measure measure;

    /**
     * Reads the instance, and tells {@code notes} what it had to assume.
     *
     * @param savedName the name in a saved result, which picks from several if the user has not
     */
    Input read(Path path, @Nullable String savedName, Consumer<String> notes) throws InputException {
        if (Files.isDirectory(path)) {
            return day(path);
        }
        CsplibFile file = CsplibFile.read(path);
        Instance instance =
                pick(path, file.instances(), name == null && file.instances().size() > 1 ? savedName : name);
        if (file.assumesStandardRatios(instance)) {
            notes.accept(instance.name() + " gives no ratios, so the standard ones are assumed: " + Ratio.STANDARD);
        }
        return new CsplibInput(measure == null ? instance : instance.withMeasure(measure));
    }

    /** Returns the files that hold an instance, which no output may replace. */
    static List<Path> filesOf(Path path) {
        File[] inside = path.toFile()
                .listFiles((folder, name) ->
                        name.matches("(?i)(vehicles|ratios|optimization_objectives|paint_batch_limit)\\..*"));
        return inside == null
                ? List.of(path)
                : Arrays.stream(inside).map(File::toPath).toList();
    }

    private Input day(Path folder) throws InputException {
        Day day = Day.read(folder);
        if (strict || measure == Measure.WINDOWS) {
            throw new UsageException("a plant's day has its own score; leave out --strict and --measure");
        }
        pick(folder, List.of(day.instance()), name);
        return new DayInput(day);
    }

    private static Instance pick(Path path, List<Instance> all, @Nullable String name) throws InputException {
        if (name == null && all.size() == 1) {
            return all.get(0);
        }
        for (Instance instance : all) {
            if (instance.name().equals(name)) {
                return instance;
            }
        }
        String names = all.stream().limit(NAMES_SHOWN).map(Instance::name).collect(Collectors.joining(", "));
        throw new InputException(
                path,
                (name == null ? "holds " + all.size() + " instances" : "has no instance '" + name + "'")
                        + "; choose one with --instance: " + names + (all.size() > NAMES_SHOWN ? ", ..." : ""));
    }
}
