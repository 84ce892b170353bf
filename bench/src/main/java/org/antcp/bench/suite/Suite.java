package org.antcp.bench.suite;

import java.util.List;

/** The instances of the general benchmarks. */
public final class Suite {
    /** The data seed of the published figures. The defaults were tuned on seed 0. */
    public static final long UNTUNED = 1;

    private Suite() {}

    /** Returns two sizes of each of ten families, which Choco seldom or never closes in 10 s. The seed draws their data. */
    public static List<Case> hard(long seed) {
        return List.of(
                Permutations.quadraticAssignment(25, seed),
                Permutations.quadraticAssignment(35, seed),
                Permutations.travellingSalesman(60, seed),
                Permutations.travellingSalesman(100, seed),
                Packings.knapsack(100, 10, seed),
                Packings.knapsack(250, 10, seed),
                Packings.sumColouring(125, seed),
                Packings.sumColouring(200, seed),
                Packings.binPacking(120, seed),
                Packings.binPacking(200, seed),
                Schedules.jobShop(15, 10, seed),
                Schedules.jobShop(20, 15, seed),
                Schedules.project(60, seed),
                Schedules.project(120, seed),
                Puzzles.plantedCsp(80, 8, seed),
                Puzzles.plantedCsp(90, 8, seed),
                Puzzles.magicSquare(12, seed),
                Puzzles.magicSquare(16, seed),
                Puzzles.quasigroup(32, seed),
                Puzzles.quasigroup(35, seed));
    }

    /** Returns a flexible shop, a project, and a shop with set-ups and due dates. */
    public static List<Case> schedules(long seed) {
        return List.of(
                FlexibleShops.shortest(20, 10, 10, seed),
                Schedules.project(300, seed),
                FlexibleShops.withSetUps(15, 6, 8, seed));
    }

    /** Returns models of thousands of tasks or cities. */
    public static List<Case> large(long seed) {
        return List.of(
                Schedules.oneResource(2_500, true, seed),
                Schedules.oneResource(2_500, false, seed),
                Schedules.oneResource(25_000, true, seed),
                Permutations.travellingSalesman(2_000, seed));
    }

    /** Returns instances of the ten families that Choco may close within 2 s. */
    public static List<Case> small(long seed) {
        return List.of(
                Permutations.quadraticAssignment(7, seed),
                Permutations.quadraticAssignment(9, seed),
                Permutations.travellingSalesman(12, seed),
                Permutations.travellingSalesman(16, seed),
                Packings.knapsack(18, 5, seed),
                Packings.knapsack(23, 5, seed),
                Packings.sumColouring(11, seed),
                Packings.sumColouring(14, seed),
                Packings.binPacking(10, seed),
                Packings.binPacking(14, seed),
                Schedules.jobShop(4, 4, seed),
                Schedules.jobShop(6, 6, seed),
                Schedules.project(10, seed),
                Schedules.project(14, seed),
                Puzzles.plantedCsp(30, 8, seed),
                Puzzles.plantedCsp(50, 8, seed),
                Puzzles.magicSquare(5, seed),
                Puzzles.magicSquare(7, seed),
                Puzzles.quasigroup(20, seed),
                Puzzles.quasigroup(25, seed));
    }
}
