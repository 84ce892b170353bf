package org.antcp.formats.xcsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.antcp.formats.flat.Limits;
import org.antcp.formats.flat.Words;
import org.antcp.formats.rule.Domain;
import org.xcsp.common.structures.Transition;

/** The constraints of XCSP3 that an automaton states. */
final class Automata {
    private final Parts p;
    private final Map<Object, Integer> numbers = new HashMap<>();
    private final List<int[]> transitions = new ArrayList<>();

    private Automata(Parts p, Object start) {
        this.p = p;
        number(start);
    }

    private int number(Object state) {
        return numbers.computeIfAbsent(state, unused -> numbers.size());
    }

    private void add(Object from, long symbol, Object to) {
        transitions.add(new int[] {number(from), p.flat.small(symbol), number(to)});
    }

    private void state(Stream<?> accepting) {
        new Words(p.flat)
                .regular(
                        p.variables("list"),
                        transitions.toArray(int[][]::new),
                        accepting.mapToInt(this::number).toArray());
    }

    private static void state(Parts p, Object start, Stream<?> accepting) {
        Automata automaton = new Automata(p, start);
        transitions(p).forEach(step -> automaton.add(step.start, p.terms.number(step.value), step.end));
        automaton.state(accepting);
    }

    private static List<Transition> transitions(Parts p) {
        return Terms.items(p.get("transitions")).stream()
                .map(Transition.class::cast)
                .toList();
    }

    static void regular(Parts p) {
        state(p, p.get("start"), Terms.items(p.get("final")).stream());
    }

    static void diagram(Parts p) {
        Set<String> sources = new TreeSet<>();
        Set<String> targets = new TreeSet<>();
        for (Transition step : transitions(p)) {
            sources.add(step.start);
            targets.add(step.end);
        }
        List<String> roots =
                sources.stream().filter(node -> !targets.contains(node)).toList();
        if (roots.size() != 1) {
            throw p.flat.malformed("<mdd> has " + roots.size() + " roots; give it one");
        }
        state(p, roots.get(0), targets.stream().filter(node -> !sources.contains(node)));
    }

    /** A state is a value and the length of its stretch so far. */
    static void stretch(Parts p) {
        long[] values = p.numbers("values");
        List<Domain> widths =
                Terms.items(p.get("widths")).stream().map(p.terms::set).toList();
        p.flat.requireSameLength(values.length, widths.size());
        List<long[]> patterns = p.has("patterns")
                ? Terms.items(p.get("patterns")).stream().map(p.terms::numbers).toList()
                : null;
        long length = p.variables("list").length;
        Limits.require(p.flat.line(), (double) values.length * values.length * length, Limits.RULES, "transitions");
        Automata automaton = new Automata(p, "start");
        List<Object> complete = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            long value = values[i];
            automaton.add("start", value, List.of(value, 1L));
            for (long run = 1;
                    run <= length
                            && !widths.get(i).isEmpty()
                            && run <= widths.get(i).max();
                    run++) {
                automaton.add(List.of(value, run), value, List.of(value, run + 1));
                if (!widths.get(i).contains(run)) {
                    continue;
                }
                complete.add(List.of(value, run));
                for (long next : values) {
                    if (next != value
                            && (patterns == null
                                    || patterns.stream()
                                            .anyMatch(pair -> Arrays.equals(pair, new long[] {value, next})))) {
                        automaton.add(List.of(value, run), next, List.of(next, 1L));
                    }
                }
            }
        }
        automaton.state(complete.stream());
    }
}
