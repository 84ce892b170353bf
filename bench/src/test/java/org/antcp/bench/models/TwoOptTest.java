package org.antcp.bench.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.antcp.bench.suite.Facts;
import org.junit.jupiter.api.Test;

class TwoOptTest {
    @Test
    void noExchangeOfTwoLegsShortensTheTour() {
        Random random = new Random(1);
        for (int n = 3; n < 40; n++) {
            int[][] distance = new int[n][n];
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < i; j++) {
                    distance[i][j] = 1 + random.nextInt(100);
                    distance[j][i] = distance[i][j];
                }
            }

            int[] next = TwoOpt.successors(distance);

            assertThat(new Facts.Tour(distance).cost(next))
                    .as(Arrays.toString(next))
                    .isPositive();
            for (int a = 0; a < n; a++) {
                for (int b = 0; b < a; b++) {
                    assertThat(distance[a][b] + distance[next[a]][next[b]])
                            .isGreaterThanOrEqualTo(distance[a][next[a]] + distance[b][next[b]]);
                }
            }
        }
    }
}
