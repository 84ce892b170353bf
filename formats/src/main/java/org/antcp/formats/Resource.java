package org.antcp.formats;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antcp.engine.flat.FlatModel;
import org.antcp.engine.flat.Output;
import org.antcp.engine.rule.Cumulative;
import org.antcp.engine.rule.Linear;
import org.antcp.engine.rule.Relation;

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
        List<Cumulative> rules = rules(flat, Cumulative.class);
        if (rules.isEmpty()) {
            return List.of();
        }
        Map<Integer, String> names = shownNames(flat);
        nameOptions(flat, names, values);
        return rules.stream().map(rule -> of(rule, names, values)).toList();
    }

    private static <R> List<R> rules(FlatModel flat, Class<R> kind) {
        return flat.statements().stream()
                .map(FlatModel.Statement::rule)
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    /** An optional task often has a start that the compiler has made, which equals that of the user's task if it is chosen. */
    private static void nameOptions(FlatModel flat, Map<Integer, String> names, long[] values) {
        Set<Integer> options = rules(flat, Cumulative.class).stream()
                .flatMap(rule -> IntStream.range(0, rule.starts().length)
                        .filter(i -> !flat.domains().get(rule.heights()[i]).isFixed())
                        .mapToObj(i -> rule.starts()[i]))
                .filter(start -> !names.getOrDefault(start, "").endsWith("]"))
                .collect(Collectors.toSet());
        for (Linear tie : rules(flat, Linear.class)) {
            if (tie.isDifference() && tie.relation() == Relation.EQ && tie.bound() == 0 && values[tie.truth()] == 1) {
                int side = options.contains(tie.variables()[0]) ? 0 : 1;
                String name = names.get(tie.variables()[1 - side]);
                if (name != null
                        && options.contains(tie.variables()[side])
                        && !options.contains(tie.variables()[1 - side])) {
                    names.put(tie.variables()[side], name);
                }
            }
        }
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
