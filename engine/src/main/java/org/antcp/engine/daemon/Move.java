package org.antcp.engine.daemon;

import java.util.stream.IntStream;
import org.antcp.engine.daemon.graph.Dice;
import org.antcp.engine.daemon.graph.Graph;
import org.antcp.engine.daemon.graph.State;
import org.antcp.engine.presolve.ValueCosts;
import org.antcp.engine.rule.Domain;

/** The changes of one move, before the state sees them. Many a move is dropped on its plain cost alone. */
final class Move {
    final State state;
    final Dice dice;
    final Proposals proposals;
    final int[] slots;
    final long[] values;
    int size;

    /** What the changes add to the {@link ValueCosts}. */
    double cost;

    /** The most that they may add and still be kept; infinite unless those are the whole cost. */
    double room;

    // For a move that rates its own parts: the price of a unit of penalty, and how much a cost matters.
    double price;
    double temperature;

    private final ValueCosts costs;
    private final Domain[] domains;
    private boolean stray;

    Move(Graph graph, State state, Dice dice) {
        this.state = state;
        this.dice = dice;
        costs = graph.costs;
        domains = IntStream.range(0, graph.model.flat().names().size())
                .mapToObj(graph.model::domain)
                .toArray(Domain[]::new);
        proposals = new Proposals(domains, dice);
        slots = new int[2 * graph.inputs.length + 8];
        values = new long[slots.length];
    }

    void clear(double newRoom) {
        room = newRoom;
        size = 0;
        cost = 0;
        stray = false;
    }

    Domain domain(int slot) {
        return domains[slot];
    }

    /** Changes a variable, which this move has not changed yet. */
    void put(int slot, long value) {
        long old = state.get(slot);
        state.steps++;
        if (old != value && size < slots.length) {
            cost += costs.of(slot, value) - costs.of(slot, old);
            slots[size] = slot;
            values[size++] = value;
        } else {
            stray |= old != value;
        }
    }

    void swap(int one, int other) {
        put(one, state.get(other));
        put(other, state.get(one));
    }

    /** Tells whether it changes something, is within its room, and takes no variable out of its domain. */
    boolean isWorthTrying() {
        if (stray || size == 0 || cost > room) {
            return false;
        }
        state.steps += 2L * size;
        for (int i = 0; i < size; i++) {
            if (!domains[slots[i]].contains(values[i]) && domains[slots[i]].contains(state.get(slots[i]))) {
                return false;
            }
        }
        return true;
    }
}
