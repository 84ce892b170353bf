package org.antcp.engine.daemon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.antcp.engine.daemon.graph.Dice;
import org.antcp.engine.daemon.graph.State;
import org.antcp.engine.rule.Domain;

/** Moves that keep some variables different: swaps, and insertions and reversals both of places and of values. */
final class Arrangements implements Neighbourhood {
    private static final int NOBODY = -1;

    private final Move move;
    private final State state;
    private final Dice dice;
    private final int[] slots;
    private final long first;

    /** For each value from the first, the place that has it. */
    private final int[] holders;

    private final boolean permutation;

    /** {@code values} holds those of all the variables. */
    Arrangements(int[] slots, Domain values, Move move) {
        this.slots = slots;
        this.move = move;
        state = move.state;
        dice = move.dice;
        first = values.min();
        holders = new int[(int) (values.max() - first + 1)];
        permutation = holders.length == slots.length;
    }

    @Override
    public List<Runnable> kinds() {
        List<Runnable> kinds =
                new ArrayList<>(List.of(this::take, () -> reorder(false, false), () -> reorder(true, false)));
        kinds.addAll(permutation ? List.of(() -> reorder(false, true), () -> reorder(true, true)) : List.of());
        return kinds;
    }

    @Override
    public int size() {
        return slots.length;
    }

    /** A variable takes a value, and whoever had that takes the variable's. */
    private void take() {
        int slot = slots[dice.below(slots.length)];
        Domain domain = move.domain(slot);
        int proposed = move.proposals.propose(slot);
        long value = proposed != Proposals.NONE
                ? proposed
                : domain.ceiling(domain.min() + dice.below((int) (domain.max() - domain.min() + 1)));
        int holder = holders[(int) (value - first)];
        if (holder == NOBODY) {
            move.put(slot, value);
        } else {
            move.swap(slot, slots[holder]);
        }
    }

    /** Reverses or rotates a stretch: of the places, or else of the values, as when each variable is a position. */
    private void reorder(boolean reversed, boolean byValue) {
        int n = slots.length;
        int span = 1 + (dice.flip() ? dice.small(n - 1) : 1 + dice.below(n - 1));
        int from = dice.below(n - span + 1);
        int turn = dice.below(4) > 0 ? 1 : dice.small(span - 1);
        turn = dice.flip() ? turn : span - turn;
        int place = dice.below(n);
        int proposed = permutation ? move.proposals.propose(slots[place]) : Proposals.NONE;
        if (proposed != Proposals.NONE) {
            // The stretch reaches from a variable to the value that the trails propose for it.
            int one = byValue ? (int) (state.get(slots[place]) - first) : place;
            int other = byValue ? (int) (proposed - first) : holders[(int) (proposed - first)];
            from = Math.min(one, other);
            span = Math.abs(one - other) + 1;
            turn = one < other ? span - 1 : 1;
        }
        for (int i = 0; i < span; i++) {
            int other = from + (reversed ? span - 1 - i : (i + turn) % span);
            if (byValue) {
                move.put(slots[holders[from + i]], first + other);
            } else {
                move.put(slots[from + i], state.get(slots[other]));
            }
        }
    }

    /** Each variable keeps its value if it is the first to have it, the fixed ones before all. The others take a free one. */
    @Override
    public void arrange(long[] start) {
        BitSet taken = new BitSet();
        List<Integer> left = new ArrayList<>();
        Arrays.stream(slots)
                .boxed()
                .sorted(Comparator.comparingLong(slot -> move.domain(slot).size()))
                .forEachOrdered(slot -> {
                    if (taken.get((int) (start[slot] - first))) {
                        left.add(slot);
                    }
                    taken.set((int) (start[slot] - first));
                });
        for (int slot : left) {
            long free = move.domain(slot)
                    .values()
                    .filter(value -> !taken.get((int) (value - first)))
                    .findFirst()
                    .orElse(first + taken.nextClearBit(0));
            start[slot] = free;
            taken.set((int) (free - first));
        }
    }

    @Override
    public void loaded() {
        Arrays.fill(holders, NOBODY);
        for (int place = 0; place < slots.length; place++) {
            holders[(int) (state.get(slots[place]) - first)] = place;
        }
        state.steps += slots.length / 2 + holders.length / 16;
    }

    @Override
    public void kept() {
        loaded();
    }
}
