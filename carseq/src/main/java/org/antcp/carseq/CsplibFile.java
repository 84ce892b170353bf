package org.antcp.carseq;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The instances of a file in CSPLib's format. Immutable. */
public final class CsplibFile {
    private final List<Instance> instances;
    private final Set<Instance> withoutRatios;

    CsplibFile(List<Instance> instances, Set<Instance> withoutRatios) {
        this.instances = List.copyOf(instances);
        this.withoutRatios = Set.copyOf(withoutRatios);
    }

    /** Reads a file of one instance or many, such as CSPLib's {@code data.txt}. */
    public static CsplibFile read(Path file) throws InputException {
        return new CsplibReader(file).read();
    }

    /** Returns an instance as the text of such a file. */
    public static String format(Instance instance) {
        List<Ratio> ratios = instance.ratios();
        StringBuilder text = new StringBuilder();
        line(
                text,
                IntStream.of(instance.cars(), ratios.size(), instance.classes().size()));
        line(text, ratios.stream().mapToInt(Ratio::p));
        line(text, ratios.stream().mapToInt(Ratio::q));
        for (CarClass one : instance.classes()) {
            IntStream flags = IntStream.range(0, ratios.size()).map(option -> one.has(option) ? 1 : 0);
            line(text, IntStream.concat(IntStream.of(one.number(), one.demand()), flags));
        }
        return text.toString();
    }

    private static void line(StringBuilder text, IntStream numbers) {
        text.append(numbers.mapToObj(Integer::toString).collect(Collectors.joining(" ")))
                .append('\n');
    }

    /** Returns the instances, one or more. Each is named by a {@code Problem NAME} comment, or else after the file. */
    public List<Instance> instances() {
        return instances;
    }

    /** Tells whether one of the instances left out its ratios, so that {@link Ratio#STANDARD} are assumed. */
    public boolean assumesStandardRatios(Instance instance) {
        return withoutRatios.contains(instance);
    }
}
