package org.antcp.engine.relax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.antcp.engine.lp.Box;
import org.antcp.engine.lp.Row;
import org.antcp.engine.lp.Separator;

/** Of some {@link LinearSum literals} that exclude each other pair by pair, a <i>clique</i>, at most one is true. */
final class CliqueCuts implements Separator {
    private static final double LEAST_VIOLATION = 0.05;

    private final Map<Integer, int[]> rivals = new TreeMap<>();

    /** Returns the separator for the pairs that rows of two Booleans exclude, if there are any. */
    static Optional<Separator> of(List<Row> rows, Box box) {
        Map<Integer, Set<Integer>> all = new TreeMap<>();
        for (Row row : rows) {
            int[] pair = row.columns();
            boolean booleans =
                    pair.length == 2 && Arrays.stream(pair).allMatch(c -> box.low()[c] == 0 && box.high()[c] == 1);
            for (int values = 0; booleans && values < 4; values++) {
                long sum = row.factors()[0] * (values & 1) + row.factors()[1] * (values >> 1);
                int one = 2 * pair[0] + 1 - (values & 1);
                int other = 2 * pair[1] + 1 - (values >> 1);
                if (sum < row.low() || sum > row.high()) {
                    all.computeIfAbsent(one, unused -> new TreeSet<>()).add(other);
                    all.computeIfAbsent(other, unused -> new TreeSet<>()).add(one);
                }
            }
        }
        CliqueCuts cuts = new CliqueCuts();
        all.forEach((literal, own) -> {
            if (own.size() > 1) {
                cuts.rivals.put(
                        literal, own.stream().mapToInt(Integer::intValue).toArray());
            }
        });
        return cuts.rivals.isEmpty() ? Optional.empty() : Optional.of(cuts);
    }

    @Override
    public long separate(double[] values, Consumer<Row> cuts) {
        IntToDoubleFunction truth = literal -> literal % 2 == 0 ? values[literal / 2] : 1 - values[literal / 2];
        Set<Integer> covered = new HashSet<>();
        long effort = 10L * rivals.size();
        for (Map.Entry<Integer, int[]> seed : rivals.entrySet()) {
            double total = truth.applyAsDouble(seed.getKey());
            if (total < LEAST_VIOLATION || total > 1 - LEAST_VIOLATION || covered.contains(seed.getKey())) {
                continue;
            }
            List<Integer> clique = new ArrayList<>(List.of(seed.getKey()));
            for (int other : Arrays.stream(seed.getValue())
                    .boxed()
                    .sorted(Comparator.comparingDouble(literal -> -truth.applyAsDouble(literal)))
                    .toList()) {
                int[] own = rivals.getOrDefault(other, new int[0]);
                if (clique.stream().allMatch(member -> Arrays.binarySearch(own, member) >= 0)) {
                    clique.add(other);
                    total += truth.applyAsDouble(other);
                }
            }
            effort += 150L * seed.getValue().length;
            if (total > 1 + LEAST_VIOLATION) {
                LinearSum sum = new LinearSum();
                clique.forEach(literal -> sum.addLiteral(1, literal));
                covered.addAll(clique);
                cuts.accept(sum.atMost(1));
            }
        }
        return effort;
    }
}
