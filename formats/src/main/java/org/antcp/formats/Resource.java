package org.antcp.formats;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.antcp.engine.flat.FlatModel;
import org.antcp.engine.flat.Output;
import org.antcp.engine.rule.Cumulative;

/**
 * What a solution puts on one resource of a schedule. A machine is a resource of capacity 1.
 *
 * @param tasks those that take some of it, in the order of its constraint
 */
public record Resource(long capacity, List<Task> tasks) {
    /**
     * A task takes {@code height} units of its resource for {@code length} units of time.
     *
     * @param name that of its start among the {@link ModelAnswer#values() values}, such as {@code start[2,3]}; or else its place
     *     in the constraint, such as {@code task 4}
     */
    public record Task(String name, long start, long length, long height) {}

    static List<Resource> all(FlatModel flat, long[] values) {
        List<Cumulative> rules = flat.statements().stream()
                .map(FlatModel.Statement::rule)
                .filter(Cumulative.class::isInstance)
                .map(Cumulative.class::cast)
                .toList();
        Map<Integer, String> names = rules.isEmpty() ? Map.of() : shownNames(flat);
        return rules.stream().map(rule -> of(rule, names, values)).toList();
    }

    private static Resource of(Cumulative rule, Map<Integer, String> names, long[] values) {
        return new Resource(
                values[rule.capacity()],
                IntStream.range(0, rule.starts().length)
                        .mapToObj(i -> new Task(
                                names.getOrDefault(rule.starts()[i], "task " + (i + 1)),
                                values[rule.starts()[i]],
                                values[rule.lengths()[i]],
                                values[rule.heights()[i]]))
                        .filter(task -> task.length() > 0 && task.height() > 0)
                        .toList());
    }

    private static Map<Integer, String> shownNames(FlatModel flat) {
        Map<Integer, String> names = new HashMap<>();
        for (Output output : flat.outputs()) {
            for (int i = 0; i < output.cells().size(); i++) {
                if (output.cells().get(i) instanceof Output.Scalar cell) {
                    names.putIfAbsent(cell.variable(), output.name() + subscript(output.indices(), i));
                }
            }
        }
        return names;
    }

    private static String subscript(List<long[]> ranges, int cell) {
        String[] indices = new String[ranges.size()];
        long rest = cell;
        for (int d = indices.length - 1; d >= 0; d--) {
            long size = ranges.get(d)[1] - ranges.get(d)[0] + 1;
            indices[d] = Long.toString(ranges.get(d)[0] + rest % size);
            rest /= size;
        }
        return ranges.isEmpty() ? "" : "[" + String.join(",", indices) + "]";
    }
}
