package org.antcp.carseq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antcp.engine.Daemon;
import org.antcp.parallel.AntSolver;
import org.antcp.parallel.Result;
import org.antcp.parallel.Status;
import org.antcp.parallel.Technique;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small days with every kind of hard rule and an earlier plan, against all orders of their cars. */
class HardRulesTest {
    @TempDir
    Path folder;

    private List<String> start = List.of();

    private Day draw(Random random, int cars, boolean replanned) throws IOException {
        StringBuilder vehicles = new StringBuilder("Date;SeqRank;Ident;Paint Color;A;B;Earliest;Latest\n");
        int previous = random.nextInt(3);
        for (int i = -previous; i < cars; i++) {
            int earliest = 1 + random.nextInt(cars);
            vehicles.append(String.join(
                            ";",
                            i < 0 ? "2026-03-31" : "2026-04-01",
                            "" + (i < 0 ? 900 + i : i + 1),
                            "c" + i,
                            "p" + random.nextInt(3),
                            "" + random.nextInt(5) / 3,
                            "" + random.nextInt(2),
                            random.nextInt(8) == 0 ? "" + earliest : "",
                            random.nextInt(8) == 0 ? "" + random.nextInt(earliest, cars + 2) : ""))
                    .append('\n');
        }
        DayFolders.write(
                folder,
                vehicles.toString(),
                "Ratio;Prio;Ident;Weight;Hard\n%s;1;A;%d;%d\n%s;%d;B;%d;\n"
                        .formatted(
                                random.nextBoolean() ? "1/2" : "2/4",
                                random.nextInt(4),
                                random.nextInt(2),
                                random.nextBoolean() ? "1/3" : "2/3",
                                random.nextInt(2),
                                1 + random.nextInt(3)),
                DayFolders.OBJECTIVES,
                "" + (2 + random.nextInt(4)));
        DayFolders.save(
                folder.resolve("forbidden_color_changes.csv"),
                "From,To\n" + (random.nextBoolean() ? "P0,p" + random.nextInt(3) + "\n" : "")
                        + (random.nextInt(4) == 0 ? "p2,p1\n" : ""));
        Day day = Day.read(folder, "2026-04-01");
        if (!replanned) {
            return day;
        }
        start = new ArrayList<>(day.plantOrder());
        Collections.shuffle(start, random);
        start.set(random.nextInt(cars), "gone");
        Day frozen = day.replan(start).freeze(random.nextInt(5));
        return random.nextBoolean() ? frozen : frozen.maxMoved(random.nextInt(3));
    }

    private static void permute(List<String> cars, int from, Consumer<List<String>> each) {
        if (from == cars.size()) {
            each.accept(cars);
        }
        for (int i = from; i < cars.size(); i++) {
            Collections.swap(cars, from, i);
            permute(cars, from + 1, each);
            Collections.swap(cars, from, i);
        }
    }

    /** By the table of all prefixes, which is neither the search's way nor the checker's. */
    private int moved(List<String> order) {
        int[][] common = new int[order.size() + 1][start.size() + 1];
        for (int i = 0; i < order.size(); i++) {
            for (int j = 0; j < start.size(); j++) {
                common[i + 1][j + 1] = order.get(i).equals(start.get(j))
                        ? common[i][j] + 1
                        : Math.max(common[i][j + 1], common[i + 1][j]);
            }
        }
        return (int) order.stream().filter(start::contains).count() - common[order.size()][start.size()];
    }

    private boolean keepsClassesInOrder(Day day, List<String> order) {
        Map<CarClass, Integer> last = new HashMap<>();
        return order.stream().filter(start::contains).allMatch(ident -> {
            Integer before = last.put(day.classesOf(List.of(ident)).get(0), start.indexOf(ident));
            return before == null || before < start.indexOf(ident);
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theScoreIsTheLowestOfAllOrdersAndThenSoAreTheMoves(boolean replanned) throws IOException {
        Set<Status> seen = new HashSet<>();
        for (int seed = 0; seed < 90; seed++) {
            Day day = draw(new Random(31L * seed + 7), 3 + seed % 4, replanned);
            long[] best = {Long.MAX_VALUE};
            permute(new ArrayList<>(day.plantOrder()), 0, order -> {
                Score score = day.check(order);
                if (score.isValid() && keepsClassesInOrder(day, order)) {
                    best[0] = Math.min(best[0], 10 * score.objective() + moved(order));
                }
            });
            // Without the local search and the bound, the model alone must be right.
            AntSolver.Builder solver = AntSolver.builder().threads(1).seed(seed);
            Result result = (seed % 3 == 0
                            ? solver
                            : solver.without(Technique.DAEMON).without(Technique.LOWER_BOUND))
                    .build()
                    .solve(day.problem());
            seen.add(result.status());
            assertThat(result.status())
                    .as("seed " + seed)
                    .isEqualTo(best[0] == Long.MAX_VALUE ? Status.INFEASIBLE : Status.OPTIMAL);
            if (result.hasSolution()) {
                List<String> idents = day.idents(result.values());
                assertThat(day.check(idents).faults()).isEmpty();
                assertThat(keepsClassesInOrder(day, idents)).isTrue();
                assertThat(10 * day.check(idents).objective() + moved(idents))
                        .as("seed " + seed)
                        .isEqualTo(best[0]);
                assertThat(day.changes(idents)
                                .map(changes -> changes.moved().size())
                                .orElse(0))
                        .isEqualTo(moved(idents));
            } else {
                assertThat(day.whyNoPlan())
                        .as("seed " + seed)
                        .hasValueSatisfying(why -> assertThat(why).doesNotContain("closest"));
            }
        }
        assertThat(seen).containsExactlyInAnyOrder(Status.OPTIMAL, Status.INFEASIBLE);
    }

    @Test
    void theLocalSearchKeepsEveryRuleAndNeverWorsensTheScore() throws IOException {
        int walked = 0;
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(31L * seed);
            Day day = draw(random, 25, seed % 2 == 0);
            start = List.of();
            Daemon daemon = day.problem().daemon().orElseThrow().get();
            int[] values = new int[day.cars()];
            if (day.infeasibility().isEmpty()
                    && daemon.propose(values, random, () -> false)
                    && day.check(day.idents(values)).isValid()) {
                walked++;
                long first = Checker.check(day.instance(), values).objective();
                for (int call = 0; call < 28; call++) {
                    daemon.improve(values, random, () -> false);
                }
                Score score = day.check(day.idents(values));
                assertThat(score.faults()).as("seed " + seed).isEmpty();
                assertThat(score.objective()).isLessThanOrEqualTo(first);
            }
        }
        assertThat(walked).isGreaterThan(10);
    }

    private Day day(String ratio, String forbidden, String... cars) throws IOException {
        DayFolders.write(
                folder,
                IntStream.range(0, cars.length)
                        .mapToObj(i -> "2026-04-01;" + (i + 1) + ";T" + (i + 1) + ";" + cars[i])
                        .collect(Collectors.joining("\n", "Date;SeqRank;Ident;Paint Color;ROOF;Earliest;Latest\n", "")),
                "Ratio;Prio;Ident;Hard;Weight\n" + ratio,
                DayFolders.OBJECTIVES,
                "99");
        DayFolders.save(folder.resolve("forbidden_color_changes.txt"), "From;To\n" + forbidden);
        return Day.read(folder);
    }

    @Test
    void aConflictNamesItsCarsAndItsRule() throws IOException {
        String[] cars = IntStream.range(0, 60)
                .mapToObj(i -> i < 12 ? "red;1;;30" : "red;0;;")
                .toArray(String[]::new);
        assertThat(day("1/3;1;ROOF;1", "", cars).infeasibility())
                .contains(
                        "12 cars with 'ROOF' are due by position 30, where 1/3 allows 10: 'T1', 'T2', 'T3' and 9 more");
        assertThat(day("1/3;1;ROOF;0", "", cars).infeasibility()).isEmpty();
        assertThat(day("1/3;1;ROOF;1", "", "red;1;;", "red;0;;", "red;1;;", "red;0;;")
                        .freeze(3)
                        .infeasibility()
                        .orElseThrow())
                .contains("frozen", "'T3' at position 3", "'ROOF' (1/3)");
        assertThat(day("1/3;1;ROOF", "red;blue\nblue;red", "red;0;;", "blue;0;;")
                        .infeasibility()
                        .orElseThrow())
                .contains("'red' to 'blue'");
        assertThat(day(
                                "1/3;1;ROOF",
                                "red;blue\ngrey;red",
                                "red;0;2;2",
                                "blue;0;3;3",
                                "grey;0;;4",
                                "grey;0;;",
                                "white;0;;")
                        .whyNoPlan())
                .contains(
                        "these cannot all hold: 'T1' must be at position 2; 'T2' must be at position 3; 'blue' may not follow 'red'");
    }

    @Test
    void whatFrozenCarsBreakByClosingUpIsToldAndTheRestIsSequenced() throws IOException {
        Day day = day("1/2;1;ROOF;1", "red;blue", "red;1;;", "blue;1;3;", "grey;1;;", "grey;0;;", "grey;0;;")
                .replan(List.of("T1", "cancelled", "T2", "T3", "T4", "T5"))
                .freeze(3);

        List<String> plan = day.idents(
                AntSolver.builder().threads(1).build().solve(day.problem()).values());

        assertThat(plan).startsWith("T1", "T2", "T4");
        assertThat(day.check(plan).faults()).isEmpty();
        assertThat(day.check(day.plantOrder()).faults())
                .singleElement()
                .asString()
                .contains("'T3' at position 3 overloads");
        assertThat(String.join("\n", day.notes()))
                .contains("'T2' at position 2 must be at position 3", "may not follow", "'T2' at position 2 overloads");
    }

    @Test
    void yesterdaysBuiltCarsAreNotCancelled() throws IOException {
        Day day = Day.read(DayFolders.write(folder, DayFolders.vehicles("2026-03-31", "2026-04-01")))
                .replan(List.of("earlier", "P1", "P2", "P3", "T2", "T1", "cancelled", "T3"))
                .freeze(2);

        assertThat(day.changes(day.plantOrder()).orElseThrow().cancelled())
                .containsExactly(new PlanChanges.Car("cancelled", 3, 0));
        assertThat(day.check(day.plantOrder()).faults())
                .contains("car 'T2' is frozen at position 1, but 'T1' is there");
        assertThat(day.notes()).anyMatch(note -> note.startsWith("4 cars of the start are built"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.5", "1,5", "1.25"})
    void aFractionalRankPutsACarBetweenTwoOthers(String rank) throws IOException {
        String vehicles = DayFolders.vehicles("2026-03-31", "2026-04-01");
        Day day = Day.read(DayFolders.write(folder, vehicles.replace(";8;T8;", ";" + rank + ";T8;")));
        String lines = "1;T1\n2;T2\n" + rank + ";T3\n3;T4\n";

        assertThat(day.plantOrder()).startsWith("T1", "T8", "T2");
        assertThat(DayFile.parse(day, folder, lines)).containsExactly("T1", "T3", "T2", "T4");
        assertThat(DayFile.parse(day, folder, "SeqRank;Ident\n" + lines)).containsExactly("T1", "T3", "T2", "T4");
        assertThatThrownBy(() -> DayFile.parse(day, folder, "1;T1\n1.500;T2\n"))
                .hasMessageContaining("thousands or a fraction");
    }

    @Test
    void aForbiddenChangeHoldsHoweverItsAccentsAreEncodedAndAnEmptyFileGetsANote() throws IOException {
        Day day = day("1/2;1;ROOF", "cre\u0300me;red", "CRÈME;0;;", "red;0;;");
        assertThat(day.check(day.plantOrder()).faults())
                .singleElement()
                .asString()
                .contains("may not follow");

        DayFolders.save(folder.resolve("forbidden_color_changes.txt"), "");
        assertThat(Day.read(folder).notes()).anyMatch(note -> note.contains("is empty"));
    }

    @Test
    void theCheckNamesEachBrokenRuleAndCountsWeights() throws IOException {
        Day day = day("1/2;1;ROOF;1;7", "red;blue", "red;1;2;", "blue;1;;1", "red;0;;");
        Score score = day.freeze(0).maxMoved(0).check(List.of("T3", "T1", "T2"));

        assertThat(score.faults())
                .containsExactly(
                        "car 'T2' at position 3 must be at position 1",
                        "car 'T2' at position 3 is 'blue', which may not follow 'red'",
                        "car 'T2' at position 3 overloads the hard ratio 'ROOF' (1/2)",
                        "1 car moved, but at most 0 may");
        assertThat(score.objective()).isEqualTo(7_001_000);
        assertThat(day.count(score, Objective.HIGH_PRIORITY)).isEqualTo(7);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1/2;1;ROOF|red;1;0;|Earliest is '0'",
                "1/2;1;ROOF|red;1;3;2|after Latest",
                "1/2;1;ROOF;1;1.5|red;1;;|Weight is '1.5'",
                "1/2;1;ROOF;2|red;1;;|Hard is '2'"
            })
    void aBadRuleIsRefusedWithItsLine(String ratio, String car, String message) {
        assertThatThrownBy(() -> day(ratio, "", car))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(".txt:2: ")
                .hasMessageContaining(message);
    }
}
