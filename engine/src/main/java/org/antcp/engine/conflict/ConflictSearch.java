package org.antcp.engine.conflict;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Shrinks some constraints that have no solution, by dropping whatever leaves them without one. It tries slices of the model and
 * whole kinds first, and then stretches, which double while they can be dropped and halve while they cannot. What is left always conflicts.
 */
public final class ConflictSearch {
    /** A question may take this many times the work of the hardest proof so far, and this much more. Open ones are asked again. */
    private static final int PATIENCE = 4;

    private static final long LEAST_WORK = 400_000;

    private static final int SLICES = 6;
    private static final int INDICES = 3;
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    /** Decides some of the constraints, within about so much work. */
    public interface Oracle {
        Verdict decide(BitSet chosen, long work);
    }

    private final Oracle oracle;
    private final BooleanSupplier stop;
    private final List<UserConstraints.Kind> kinds;
    private final BitSet kept = new BitSet();

    /** Those of which no more is to be asked. */
    private final BitSet settled = new BitSet();

    /** For each solution that was found, the members that were left out for it. */
    private final List<BitSet> solvable = new ArrayList<>();

    private boolean doubted;
    private long allowed = LEAST_WORK;

    /** Takes the kind of each member. All of them together must have been proved to conflict. */
    public ConflictSearch(List<UserConstraints.Kind> kinds, Oracle oracle, BooleanSupplier stop) {
        this.kinds = kinds;
        this.oracle = oracle;
        this.stop = stop;
        kept.set(0, kinds.size());
    }

    /** Shrinks until the conflict is minimal, or it is told to stop. */
    public void run() {
        dropSlices();
        while (!settled.equals(kept) && !stop.getAsBoolean()) {
            List<List<Integer>> families =
                    groups(kept.stream().boxed().toList(), i -> kinds.get(i).name());
            // A conflict that is hard to prove would leave every question open, so those on single members wait.
            if (dropStretches(families.stream()
                            .filter(family -> family.size() > 1)
                            .toList())
                    || allowed > 100 * LEAST_WORK) {
                dropSlices();
                families.forEach(this::dropByIndex);
                dropStretches(kept.stream().mapToObj(List::of).toList());
            }
            allowed = Math.min(Long.MAX_VALUE / PATIENCE, allowed) * PATIENCE;
        }
    }

    /** The largest comes first. */
    private static List<List<Integer>> groups(List<Integer> members, Function<Integer, String> key) {
        return members.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(group -> -group.size()))
                .toList();
    }

    /** Tries each value of an index that has few, such as the shift of "for each day and shift". */
    private void dropByIndex(List<Integer> family) {
        for (int place = 1; place <= INDICES; place++) {
            int fromEnd = place;
            List<Integer> left = family.stream().filter(kept::get).toList();
            List<List<Integer>> byValue = groups(left, i -> {
                List<String> numbers = NUMBER.matcher(kinds.get(i).indexed())
                        .results()
                        .map(MatchResult::group)
                        .toList();
                return numbers.size() < fromEnd ? "" : numbers.get(numbers.size() - fromEnd);
            });
            if (byValue.size() > 1 && byValue.size() * byValue.size() < left.size()) {
                dropStretches(byValue);
            }
        }
    }

    /** A small conflict lies in a few slices of the model. If the first two are both needed, this one is not small. */
    private void dropSlices() {
        for (int before = Integer.MAX_VALUE; kept.cardinality() > 2 * SLICES && kept.cardinality() < 0.7 * before; ) {
            List<Integer> left =
                    kept.stream().filter(i -> !settled.get(i)).boxed().toList();
            before = kept.cardinality();
            for (int slice = 0; slice < SLICES && left.size() > SLICES && !stop.getAsBoolean(); slice++) {
                drop(left.subList(slice * left.size() / SLICES, (slice + 1) * left.size() / SLICES));
                if (slice > 0 && kept.cardinality() == before) {
                    return;
                }
            }
        }
    }

    /** Tells whether it has had an answer to every question, or has dropped something. */
    private boolean dropStretches(List<List<Integer>> all) {
        List<List<Integer>> left = all.stream()
                .map(group -> group.stream()
                        .filter(i -> kept.get(i) && !settled.get(i))
                        .toList())
                .filter(group -> !group.isEmpty())
                .toList();
        boolean answered = true;
        int before = kept.cardinality();
        for (int first = 0, length = 1, run = 0; first < left.size() && !stop.getAsBoolean(); ) {
            List<Integer> stretch = left.subList(first, Math.min(left.size(), first + length)).stream()
                    .flatMap(List::stream)
                    .toList();
            Verdict.Kind verdict = drop(stretch);
            if (verdict == Verdict.Kind.CONFLICTING) {
                first += length;
                length *= ++run > 1 ? 2 : 1;
            } else {
                answered &= verdict != Verdict.Kind.OPEN;
                first += length == 1 ? 1 : 0;
                length = Math.max(1, length / 2);
                run = 0;
            }
        }
        return answered || kept.cardinality() < before;
    }

    private Verdict.Kind drop(List<Integer> stretch) {
        BitSet rest = (BitSet) kept.clone();
        stretch.forEach(rest::clear);
        Verdict verdict = solvable.stream().anyMatch(left -> !left.intersects(rest))
                ? new Verdict(Verdict.Kind.SOLVABLE, 0)
                : oracle.decide(rest, allowed);
        if (verdict.kind() == Verdict.Kind.SOLVABLE) {
            BitSet left = (BitSet) kept.clone();
            left.andNot(rest);
            solvable.add(left);
        }
        if (verdict.kind() == Verdict.Kind.CONFLICTING) {
            kept.and(rest);
            allowed = Math.max(allowed, PATIENCE * verdict.work());
        } else if (verdict.kind() != Verdict.Kind.OPEN && stretch.size() == 1) {
            settled.set(stretch.get(0));
            doubted |= verdict.kind() == Verdict.Kind.UNKNOWABLE;
        }
        return verdict.kind();
    }

    /** Returns the members that are left. */
    public BitSet conflict() {
        return (BitSet) kept.clone();
    }

    /** Tells whether a solution has been found without each one of them. */
    public boolean isMinimal() {
        return settled.equals(kept) && !doubted;
    }
}
