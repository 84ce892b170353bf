package org.antcp.bench.suite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random data that several families need. */
final class Draw {
    private Draw() {}

    static int[] permutation(int size, Random random) {
        List<Integer> all = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(all, random);
        return all.stream().mapToInt(Integer::intValue).toArray();
    }

    static int[][] matrix(int rows, int columns, int least, int most, Random random) {
        return Stream.generate(() -> random.ints(columns, least, most + 1).toArray())
                .limit(rows)
                .toArray(int[][]::new);
    }

    /** Returns the rounded distances between points in a square. */
    static int[][] distances(int points, int side, Random random) {
        int[][] at = matrix(points, 2, 0, side, random);
        int[][] distance = new int[points][points];
        for (int i = 0; i < points; i++) {
            for (int j = 0; j < points; j++) {
                distance[i][j] = (int) Math.round(Math.hypot(at[i][0] - at[j][0], at[i][1] - at[j][1]));
            }
        }
        return distance;
    }

    static int total(int[][] matrix) {
        return Arrays.stream(matrix).flatMapToInt(Arrays::stream).sum();
    }
}
