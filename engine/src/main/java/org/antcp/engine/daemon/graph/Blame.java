package org.antcp.engine.daemon.graph;

import java.util.Arrays;
import org.antcp.engine.rule.Domain;

/** Finds the inputs that could mend a broken rule, and what each of their values would do to the penalty. */
public final class Blame {
    /** The operands that are looked at on the way down, before any one will do. */
    private static final int TRIES = 8;

    private static final int DEEPEST = 64;

    private final State state;
    private final Graph graph;
    private final long[] values;
    private final int[] starts;
    private final int[] wires;
    private final Dice dice;

    /** The value at which the input that was found last would mend the rule, as far as sums tell. */
    public long wanted;

    public Blame(State state, Dice dice) {
        this.state = state;
        this.dice = dice;
        graph = state.graph;
        values = state.values;
        starts = graph.wiring.starts;
        wires = graph.wiring.wires;
    }

    /** Returns the number of operands through which a slot can be changed. An input is its own. */
    public int ways(int slot) {
        Node node = graph.sources[slot];
        return node == null ? 1 : node.kind == Node.Kind.ELEMENT ? 2 : node.operands.length;
    }

    /** Returns an input that may mend a broken slot through one of its {@link #ways}, or {@link Graph#NONE}. */
    public int behind(int slot, int way) {
        long value = values[slot];
        long change = value > state.high[slot]
                ? state.high[slot] - value
                : value < graph.low[slot] ? graph.low[slot] - value : 0;
        int at = slot;
        for (int depth = 0; depth < DEEPEST; depth++) {
            Node node = graph.sources[at];
            state.steps++;
            if (node == null) {
                wanted = values[at] + change;
                return graph.low[at] == graph.high[at] ? Graph.NONE : at;
            } else if (node.operands.length == 0) {
                break;
            }
            int own = depth == 0 ? way : dice.below(ways(at));
            for (int tries = 1;
                    depth > 0
                            && tries < Math.max(TRIES, node.kind == Node.Kind.SUM ? 0 : node.operands.length)
                            && !helps(node, own, change);
                    tries++) {
                own = dice.below(ways(at));
                state.steps++;
            }
            if (!helps(node, own, change)) {
                break;
            }
            at = node.kind != Node.Kind.ELEMENT
                    ? node.operands[own]
                    : own == 0 ? node.entry(values) : node.operands[node.operands.length - 1];
            change = passed(node, own, change);
        }
        return Graph.NONE;
    }

    /** Returns the change of an operand that would change a node so; 0 if that is not known. */
    private static long passed(Node node, int way, long change) {
        return switch (node.kind) {
            case SUM ->
                Long.signum(change * Long.signum(node.factors[way]))
                        * ((Math.abs(change) - 1) / Math.max(1, Math.abs(node.factors[way])) + 1);
            case MAXIMUM, MINIMUM -> change;
            case ELEMENT -> way == 0 ? change : 0;
            default -> 0;
        };
    }

    private boolean helps(Node node, int way, long change) {
        if (node.kind == Node.Kind.ELEMENT) {
            return true;
        }
        int operand = node.operands[way];
        long value = values[operand];
        if (node.kind == Node.Kind.TALLY) {
            long at = value - node.constant;
            boolean counted = at >= 0 && at < node.table.length && node.table[(int) at] == node.out;
            return change == 0 || counted == change < 0;
        } else if (node.kind == Node.Kind.MAXIMUM ? change < 0 : node.kind == Node.Kind.MINIMUM && change > 0) {
            // The slot of a maximum of two may not be kept up to date.
            return (node.kind == Node.Kind.MAXIMUM && node.operands.length == 2)
                    ? value >= values[node.operands[1 - way]]
                    : value == values[node.out];
        }
        long step = node.kind == Node.Kind.SUM ? Long.signum(change) * Long.signum(node.factors[way]) : 0;
        return step > 0
                ? value < graph.high[operand]
                : step < 0
                        ? value > graph.low[operand]
                        : graph.low[operand] < graph.high[operand] || graph.sources[operand] != null;
    }

    /** Returns the highest value of an input that no limit on the cost rules out. */
    public long highest(int input) {
        return Math.max(graph.low[input], state.high[input]);
    }

    /** Tells whether an input is only in sums that nothing reads, so that {@link #rate} needs no change. */
    public boolean isPlain(int input) {
        int start = starts[input];
        return wires[start + Wiring.TOTALS_END] == wires[start + Wiring.TALLIES_END]
                && wires[start + Wiring.HEAD] == Graph.NONE;
    }

    /** Returns what one more value of an input would add to the penalty. */
    public double rate(int input, long value) {
        if (!isPlain(input)) {
            double before = state.penalty();
            state.set(input, value);
            double more = state.run(Graph.Stage.MEASURES) ? state.penalty() - before : Double.POSITIVE_INFINITY;
            state.undo();
            return more;
        }
        long change = value - values[input];
        double more = more(input, change);
        for (int at = starts[input] + Wiring.FIRST; at < wires[starts[input] + Wiring.TOTALS_END]; at += 2) {
            more += more(wires[at], wires[at + 1] * change);
            state.steps++;
        }
        state.steps += 2;
        return more;
    }

    private double more(int slot, long change) {
        return graph.checked[slot]
                ? state.weights[slot]
                        * (double) (state.violation(slot, values[slot] + change) - state.violation(slot, values[slot]))
                : 0;
    }

    /** Rates all values of a {@link #isPlain plain} input from its lowest on. A sum that must differ takes one step. */
    public void rateAll(int input, double[] into, int count) {
        long low = graph.low[input];
        long now = values[input];
        Arrays.fill(into, 0, count, 0);
        for (int wire = starts[input] + Wiring.FIRST; wire < wires[starts[input] + Wiring.TOTALS_END]; wire += 2) {
            int total = wires[wire];
            long factor = wires[wire + 1];
            if (graph.hole[total] != Graph.NO_HOLE && Math.abs(factor) == 1 && graph.low[total] == -Domain.INFINITE) {
                long at = now + factor * (graph.hole[total] - values[total]) - low;
                if (at >= 0 && at < count) {
                    into[(int) at] += state.weights[total];
                }
                state.steps++;
            } else if (graph.checked[total]) {
                for (int k = 0; k < count; k++) {
                    into[k] += state.weights[total]
                            * (double) state.violation(total, values[total] + factor * (low + k - now));
                }
                state.steps += count;
            }
        }
        double present = now - low < count ? into[(int) (now - low)] : -rate(input, low) + into[0];
        for (int k = 0; k < count; k++) {
            into[k] -= present;
        }
        state.steps += count / 2;
    }
}
