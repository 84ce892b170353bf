package org.antcp.bench.suite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** The data of an instance of the suite, and a checker of its answers that shares nothing with any model. */
@SuppressWarnings("ArrayRecordComponent")
public sealed interface Facts {
    /** What a checker gives an answer that is no solution. */
    double BROKEN = Double.NaN;

    /** Returns the cost of these values of the decision variables, which is 0 without an objective; or BROKEN. */
    double cost(int[] values);

    private static boolean isPermutation(IntStream values, int first, int size) {
        return Arrays.equals(
                values.sorted().toArray(), IntStream.range(first, first + size).toArray());
    }

    private static int dot(int[] one, int[] other) {
        return IntStream.range(0, one.length).map(i -> one[i] * other[i]).sum();
    }

    /** A flow is two facilities and an amount. */
    record QuadraticAssignment(int[][] distance, List<int[]> flows) implements Facts {
        @Override
        public double cost(int[] site) {
            return isPermutation(Arrays.stream(site), 0, distance.length)
                    ? flows.stream()
                            .mapToInt(flow -> flow[2] * distance[site[flow[0]]][site[flow[1]]])
                            .sum()
                    : BROKEN;
        }
    }

    /** The values are successors. */
    record Tour(int[][] distance) implements Facts {
        @Override
        public double cost(int[] next) {
            return isPermutation(
                            IntStream.iterate(next[0], city -> next[city]).limit(distance.length), 0, distance.length)
                    ? IntStream.range(0, next.length)
                            .map(city -> distance[city][next[city]])
                            .sum()
                    : BROKEN;
        }
    }

    /** Each capacity is a quarter of its row of weights. */
    record Knapsack(int[][] weight, int[] loss) implements Facts {
        @Override
        public double cost(int[] taken) {
            boolean fits = Arrays.stream(weight)
                    .allMatch(row -> dot(row, taken) <= Arrays.stream(row).sum() / 4);
            return fits && Arrays.stream(taken).allMatch(n -> n == 0 || n == 1) ? dot(loss, taken) : BROKEN;
        }
    }

    /** The edges are the ones below the diagonal. */
    record Colouring(int[][] edge, int colours) implements Facts {
        @Override
        public double cost(int[] colour) {
            boolean proper = IntStream.range(0, edge.length)
                    .allMatch(i -> colour[i] >= 1
                            && colour[i] <= colours
                            && IntStream.range(0, i).noneMatch(j -> edge[i][j] == 1 && colour[i] == colour[j]));
            return proper ? Arrays.stream(colour).sum() : BROKEN;
        }
    }

    /** Bins are numbered from 1. */
    record Bins(int[] size, int capacity, int bins) implements Facts {
        @Override
        public double cost(int[] bin) {
            int[] load = new int[bins];
            IntStream.range(0, size.length).forEach(i -> load[bin[i] - 1] += size[i]);
            return Arrays.stream(load).allMatch(one -> one <= capacity)
                    ? Arrays.stream(bin).max().orElseThrow()
                    : BROKEN;
        }
    }

    /** Tasks that follow their predecessors and share resources of one capacity: a project, or a job shop. */
    record Schedule(int[] duration, int[][] predecessors, int[][] demand, int capacity) implements Facts {
        @Override
        public double cost(int[] start) {
            int makespan = 0;
            for (int task = 0; task < duration.length; task++) {
                int now = start[task];
                if (now < 0
                        || Arrays.stream(predecessors[task])
                                .anyMatch(before -> start[before] + duration[before] > now)) {
                    return BROKEN;
                }
                makespan = Math.max(makespan, now + duration[task]);
            }
            for (int[] row : demand) {
                int[] load = new int[makespan];
                for (int task = 0; task < duration.length; task++) {
                    for (int time = start[task]; time < start[task] + duration[task]; time++) {
                        load[time] += row[task];
                    }
                }
                if (Arrays.stream(load).anyMatch(one -> one > capacity)) {
                    return BROKEN;
                }
            }
            return makespan;
        }

        /** Returns the time that the busiest resource needs if it is always full. */
        public int energyBound() {
            return Arrays.stream(demand)
                    .mapToInt(row -> (dot(row, duration) + capacity - 1) / capacity)
                    .max()
                    .orElseThrow();
        }
    }

    /**
     * Jobs of so many consecutive tasks, for the shortest makespan. The values are each task's machine, and then each one's start.
     *
     * @param time of each task on each machine; 0 where that cannot do it
     */
    record FlexibleShop(int[][] time, int steps) implements Facts {
        public int[] machinesOf(int task) {
            return IntStream.range(0, time[task].length)
                    .filter(m -> time[task][m] > 0)
                    .toArray();
        }

        public int[] tasksOf(int machine) {
            return IntStream.range(0, time.length)
                    .filter(t -> time[t][machine] > 0)
                    .toArray();
        }

        public int lastOf(int job) {
            return (job + 1) * steps - 1;
        }

        /** Returns the time of all tasks in a row, each on its slowest machine and followed by a pause. */
        public int horizon(int pause) {
            return Arrays.stream(time)
                    .mapToInt(row -> Arrays.stream(row).max().orElseThrow() + pause)
                    .sum();
        }

        /** Returns each task's end, if the values are a schedule with these pauses between neighbours on a machine. */
        private Optional<int[]> ends(int[] values, IntBinaryOperator pause) {
            int n = time.length;
            int[] end = new int[n];
            for (int t = 0; t < n; t++) {
                int machine = values[t];
                if (machine < 0
                        || machine >= time[t].length
                        || time[t][machine] == 0
                        || values[n + t] < (t % steps == 0 ? 0 : end[t - 1])) {
                    return Optional.empty();
                }
                end[t] = values[n + t] + time[t][machine];
            }
            Map<Integer, Integer> latest = new HashMap<>();
            for (int t : IntStream.range(0, n)
                    .boxed()
                    .sorted(Comparator.comparingInt(t -> values[n + t]))
                    .toList()) {
                Integer before = latest.put(values[t], t);
                if (before != null && end[before] + pause.applyAsInt(before, t) > values[n + t]) {
                    return Optional.empty();
                }
            }
            return Optional.of(end);
        }

        @Override
        public double cost(int[] values) {
            return ends(values, (first, second) -> 0)
                    .map(end -> (double) Arrays.stream(end).max().orElseThrow())
                    .orElse(BROKEN);
        }
    }

    /** A flexible shop whose machines need time to change between families of tasks. The cost is the weighted tardiness of its jobs. */
    record TardyShop(FlexibleShop shop, int[] family, int[][] change, int[] due, int[] weight) implements Facts {
        public int setUp(int first, int second) {
            return change[family[first]][family[second]];
        }

        public int horizon() {
            return shop.horizon(
                    Arrays.stream(change).flatMapToInt(Arrays::stream).max().orElseThrow());
        }

        @Override
        public double cost(int[] values) {
            return shop.ends(values, this::setUp)
                    .map(end -> (double) IntStream.range(0, due.length)
                            .map(job -> weight[job] * Math.max(0, end[shop.lastOf(job)] - due[job]))
                            .sum())
                    .orElse(BROKEN);
        }
    }

    /** Each scope of two variables has its forbidden pairs. */
    record Conflicts(int variables, int values, List<int[]> scopes, List<int[][]> forbidden) implements Facts {
        @Override
        public double cost(int[] x) {
            boolean broken = IntStream.range(0, scopes.size())
                    .anyMatch(c -> Arrays.stream(forbidden.get(c))
                            .anyMatch(pair -> x[scopes.get(c)[0]] == pair[0] && x[scopes.get(c)[1]] == pair[1]));
            return broken || Arrays.stream(x).anyMatch(value -> value < 0 || value >= values) ? BROKEN : 0;
        }
    }

    /** The second cell is given. */
    record MagicSquare(int side, int given) implements Facts {
        /** Returns the cells of each row, column and diagonal. */
        public List<int[]> lines() {
            List<int[]> lines = new ArrayList<>(List.of(line(0, side + 1), line(side - 1, side - 1)));
            for (int i = 0; i < side; i++) {
                Collections.addAll(lines, line(i * side, 1), line(i, side));
            }
            return lines;
        }

        private int[] line(int first, int step) {
            return IntStream.range(0, side).map(i -> first + i * step).toArray();
        }

        @Override
        public double cost(int[] cell) {
            long sums = lines().stream()
                    .map(line -> Arrays.stream(line).map(i -> cell[i]).sum())
                    .distinct()
                    .count();
            return sums == 1 && cell[1] == given && isPermutation(Arrays.stream(cell), 1, side * side) ? 0 : BROKEN;
        }
    }

    /** The holes are the cells of −1, and the values fill them row by row. */
    record Quasigroup(int[][] given) implements Facts {
        @Override
        public double cost(int[] values) {
            PrimitiveIterator.OfInt filling = Arrays.stream(values).iterator();
            int n = given.length;
            int[] cell = Arrays.stream(given)
                    .flatMapToInt(Arrays::stream)
                    .map(one -> one < 0 ? filling.nextInt() : one)
                    .toArray();
            boolean latin = IntStream.range(0, n)
                    .allMatch(i -> isPermutation(Arrays.stream(cell, i * n, i * n + n), 0, n)
                            && isPermutation(IntStream.range(0, n).map(row -> cell[row * n + i]), 0, n));
            return latin ? 0 : BROKEN;
        }
    }
}
