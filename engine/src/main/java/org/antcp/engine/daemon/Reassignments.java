package org.antcp.engine.daemon;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.antcp.engine.daemon.graph.Blame;
import org.antcp.engine.daemon.graph.Dice;
import org.antcp.engine.daemon.graph.Graph;
import org.antcp.engine.daemon.graph.State;
import org.antcp.engine.rule.AllDifferent;
import org.antcp.engine.rule.Among;
import org.antcp.engine.rule.BinPacking;
import org.antcp.engine.rule.Cardinality;
import org.antcp.engine.rule.Count;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Linear;
import org.antcp.engine.rule.Regular;
import org.antcp.engine.rule.Rule;

/**
 * Moves of the inputs that need not differ. A <i>line</i> is a list of them that one rule counts, sums or reads as a word,
 * such as a row or a column of a roster. A swap within a line keeps its counts, and one between two lines those across them.
 */
final class Reassignments implements Neighbourhood {
    private static final int SHORTEST_LINE = 3;
    private static final int RECENT = 64;

    private final Move move;
    private final State state;
    private final Dice dice;
    private final Blame blame;
    private final int[] slots;
    private final BitSet own = new BitSet();
    private final List<int[]> lines;

    /** For each line, those that are as long. */
    private final List<List<int[]>> peers = new ArrayList<>();

    /** For each line, the values that some rule counts in it. */
    private final IdentityHashMap<int[], Domain> counted = new IdentityHashMap<>();

    /** Variables that have changed lately are undecided, and are tried more often. */
    private final int[] recent = new int[RECENT];

    Reassignments(Graph graph, int[] slots, Move move) {
        this.slots = slots;
        this.move = move;
        state = move.state;
        dice = move.dice;
        blame = new Blame(state, dice);
        Arrays.stream(slots).forEach(own::set);
        Arrays.setAll(recent, i -> slots[dice.below(slots.length)]);
        Map<List<Integer>, int[]> found = new LinkedHashMap<>();
        for (Rule rule : graph.model.rules()) {
            int[] line = Arrays.stream(lineOf(rule))
                    .map(graph.model::owner)
                    .filter(slot -> own.get(slot) || move.domain(slot).isFixed())
                    .toArray();
            if (Arrays.stream(line).filter(own::get).distinct().count() >= SHORTEST_LINE
                    && Arrays.stream(line).filter(own::get).distinct().count()
                            == Arrays.stream(line).filter(own::get).count()) {
                int[] first = found.computeIfAbsent(Arrays.stream(line).boxed().toList(), unused -> line);
                counted.merge(first, countedBy(rule), (one, other) -> Domain.union(List.of(one, other)));
            }
        }
        lines = List.copyOf(found.values());
        Map<Integer, List<int[]>> byLength = lines.stream().collect(Collectors.groupingBy(line -> line.length));
        lines.forEach(line -> peers.add(requireNonNull(byLength.get(line.length))));
    }

    private static int[] lineOf(Rule rule) {
        if (rule instanceof Linear sum) {
            return sum.isEquation() ? sum.variables() : new int[0];
        } else if (rule instanceof Count count) {
            return count.variables();
        } else if (rule instanceof Among among) {
            return among.variables();
        } else if (rule instanceof Cardinality all) {
            return all.variables();
        } else if (rule instanceof BinPacking packing) {
            return packing.bins();
        }
        return rule instanceof Regular || rule instanceof AllDifferent ? rule.scope() : new int[0];
    }

    private Domain countedBy(Rule rule) {
        if (rule instanceof Count count) {
            return move.domain(count.value());
        } else if (rule instanceof Among among) {
            return among.set();
        } else if (rule instanceof Cardinality all) {
            return Domain.of(Arrays.stream(all.cover()).asLongStream().toArray());
        }
        return rule instanceof Regular ? Domain.of() : Domain.ALL;
    }

    @Override
    public List<Runnable> kinds() {
        List<Runnable> kinds = new ArrayList<>(List.of(this::change, this::swap));
        if (!lines.isEmpty()) {
            kinds.addAll(List.of(this::swapInLine, this::fill, this::slide));
        }
        if (peers.stream().anyMatch(some -> some.size() > 1)) {
            kinds.addAll(List.of(
                    () -> swapBlocks(1), () -> swapBlocks(2), () -> swapBalanced(false), () -> swapBalanced(true)));
        }
        return kinds;
    }

    @Override
    public int size() {
        return slots.length;
    }

    private int any() {
        int way = dice.below(4);
        if (way == 0 && state.brokenCount() > 0) {
            int broken = state.broken(dice.below(state.brokenCount()));
            int blamed = blame.behind(broken, dice.below(Math.max(1, blame.ways(broken))));
            if (blamed != Graph.NONE && own.get(blamed)) {
                return blamed;
            }
        }
        return way == 1
                ? slots[dice.below(slots.length)]
                : way == 2 || dice.flip() ? recent[dice.below(RECENT)] : slots[dice.below(slots.length)];
    }

    /** Returns another value: any, or of a wide domain mostly one close by. */
    private long another(int slot) {
        Domain domain = move.domain(slot);
        long now = state.get(slot);
        int width = (int) (domain.max() - domain.min());
        if (width > 16 && dice.below(4) > 0) {
            long step = 1L + dice.below(1 << dice.below(Integer.SIZE - 1 - Integer.numberOfLeadingZeros(width)));
            return dice.flip()
                    ? domain.floor(Math.max(domain.min(), now - step))
                    : domain.ceiling(Math.min(domain.max(), now + step));
        }
        long value = domain.min() + dice.below(width);
        return width == 0 ? now : domain.ceiling(value < now ? value : value + 1);
    }

    private void change() {
        int slot = any();
        int proposed = move.proposals.propose(slot);
        move.put(slot, proposed == Proposals.NONE ? another(slot) : proposed);
    }

    private void swap() {
        int one = any();
        int other = any();
        for (int tries = 0; tries < 4 && state.get(one) == state.get(other); tries++) {
            other = any();
        }
        move.swap(one, other);
    }

    private void swapInLine() {
        int[] line = lines.get(dice.below(lines.size()));
        int one = line[dice.below(line.length)];
        int other = dice.below(line.length);
        for (int tries = 1; tries < line.length && state.get(line[other]) == state.get(one); tries++) {
            other = dice.below(line.length);
            state.steps++;
        }
        move.swap(one, line[other]);
    }

    /** A few neighbours take one value. */
    private void fill() {
        int[] line = lines.get(dice.below(lines.size()));
        int span = 2 + dice.below(Math.min(3, line.length - 1));
        int from = dice.below(line.length - span + 1);
        long value = another(line[from]);
        for (int i = from; i < from + span; i++) {
            move.put(line[i], value);
        }
    }

    /** A stretch moves along by one place. */
    private void slide() {
        int[] line = lines.get(dice.below(lines.size()));
        int span = 1 + dice.small(line.length - 1);
        int from = dice.below(line.length - span + 1);
        int turn = dice.flip() ? 1 : span - 1;
        for (int i = 0; i < span; i++) {
            move.put(line[from + i], state.get(line[from + (i + turn) % span]));
        }
    }

    /** Two lines swap one stretch or two. The second can give back what the first has taken from a line's counts. */
    private void swapBlocks(int blocks) {
        int number = dice.below(lines.size());
        int[] one = lines.get(number);
        int[] other = peers.get(number).get(dice.below(peers.get(number).size()));
        int end = 0;
        for (int block = 0; block < blocks && end < one.length; block++) {
            int room = one.length - end;
            int span = blocks == 1 && dice.below(16) == 0
                    ? room
                    : dice.below(4) == 0 ? 1 + dice.below(room) : dice.small(Math.min(room, 12));
            int from = end + dice.below(block + 1 < blocks ? 1 + dice.below(room - span + 1) : room - span + 1);
            for (end = from; end < from + span; end++) {
                move.swap(one[end], other[end]);
            }
        }
    }

    /** Two lines swap a stretch that goes on until each has got back what it counts; perhaps after a first stretch elsewhere. */
    private void swapBalanced(boolean twice) {
        int number = dice.below(lines.size());
        int[] one = lines.get(number);
        int[] other = peers.get(number).get(dice.below(peers.get(number).size()));
        Domain values = requireNonNull(counted.get(one));
        int n = one.length;
        int first = dice.below(n);
        int span = twice ? dice.small(Math.min(n - 1, 8)) : 0;
        long balance = 0;
        for (int i = 0; i < span; i++) {
            balance += swap(one, other, (first + i) % n, values);
        }
        int size = move.size;
        for (int i = span + (twice ? dice.below(n - span) : 0);
                i < n && (balance != 0 || move.size == size || dice.flip());
                i++) {
            balance += swap(one, other, (first + i) % n, values);
        }
        if (balance != 0) {
            move.clear(0);
        }
    }

    /** Returns a hash of what the swap adds to the first line's counts. */
    private long swap(int[] one, int[] other, int place, Domain values) {
        long gone = state.get(one[place]);
        long come = state.get(other[place]);
        move.swap(one[place], other[place]);
        return gone == come ? 0 : hash(come, values) - hash(gone, values);
    }

    private static long hash(long value, Domain values) {
        return values.contains(value) ? 1L << (5 * value) : 0;
    }

    @Override
    public void arrange(long[] start) {}

    @Override
    public void kept() {
        recent[dice.below(RECENT)] = move.slots[dice.below(move.size)];
    }
}
