package org.antcp.bench.models;

import java.util.stream.IntStream;

/** The textbook's tour: always on to the nearest city, and then stretches reversed until no reversal shortens it. */
final class TwoOpt {
    private TwoOpt() {}

    /** Returns each city's successor. The distances are the same both ways. */
    static int[] successors(int[][] distance) {
        int n = distance.length;
        int[] tour = nearestNeighbours(distance);
        for (boolean shortened = true; shortened; ) {
            shortened = false;
            for (int i = 1; i < n; i++) {
                for (int j = i + 1; j < n; j++) {
                    int[] before = distance[tour[i - 1]];
                    int[] after = distance[tour[(j + 1) % n]];
                    if (before[tour[j]] + after[tour[i]] < before[tour[i]] + after[tour[j]]) {
                        reverse(tour, i, j);
                        shortened = true;
                    }
                }
            }
        }
        int[] next = new int[n];
        IntStream.range(0, n).forEach(i -> next[tour[i]] = tour[(i + 1) % n]);
        return next;
    }

    private static int[] nearestNeighbours(int[][] distance) {
        int[] tour = IntStream.range(0, distance.length).toArray();
        for (int i = 1; i < tour.length; i++) {
            int[] from = distance[tour[i - 1]];
            for (int j = i + 1; j < tour.length; j++) {
                if (from[tour[j]] < from[tour[i]]) {
                    swap(tour, i, j);
                }
            }
        }
        return tour;
    }

    private static void reverse(int[] tour, int first, int last) {
        for (int k = 0; first + k < last - k; k++) {
            swap(tour, first + k, last - k);
        }
    }

    private static void swap(int[] tour, int i, int j) {
        int city = tour[i];
        tour[i] = tour[j];
        tour[j] = city;
    }
}
