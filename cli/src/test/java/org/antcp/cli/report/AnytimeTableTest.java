package org.antcp.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.antcp.cli.batch.ResultLine;
import org.junit.jupiter.api.Test;

class AnytimeTableTest {
    private static ResultLine run(List<?> points) {
        return new ResultLine(Map.of("anytime", points));
    }

    private static List<String> cells(ResultLine... runs) {
        return AnytimeTable.rows("cars", "default", List.of(runs)).stream()
                .map(row -> row.get(5) + ":" + row.get(0) + "=" + row.get(1))
                .toList();
    }

    @Test
    void everyRunHasARowWhereverAnotherHasOneUpToItsOwnEnd() {
        assertThat(cells(
                        run(List.of(List.of(2, 9, 0.1), List.of(6, 4, 0.2), List.of(10, 4, 0.3))),
                        run(List.of()),
                        run(List.of(List.of(3, 8, 0.1), List.of(7, 0, 0.2)))))
                .containsExactly("1:2=9", "1:3=9", "1:6=4", "1:7=4", "1:10=4", "3:2=Inf", "3:3=8", "3:6=8", "3:7=0");
    }

    @Test
    void manyImprovementsAreThinnedButNoRunLosesItsEnd() {
        List<String> cells = cells(
                run(IntStream.rangeClosed(1, 2001)
                        .mapToObj(i -> List.of(2 * i, -i, 0))
                        .toList()),
                run(IntStream.rangeClosed(1, 2002)
                        .mapToObj(i -> List.of(2 * i + 1, -i, 0))
                        .toList()));

        assertThat(cells).hasSizeLessThan(2 * 2050).contains("1:4002=-2001", "2:4002=-2000", "2:4005=-2002");
    }
}
