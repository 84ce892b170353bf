package org.antcp.bench.suite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.tools.ArrayUtils;

/** Models without an objective. All are satisfiable. */
final class Puzzles {
    /** With 14 constraints a variable, this share of forbidden pairs is where random problems are hardest. */
    private static final double TIGHTNESS = 0.25;

    /** The share of empty cells at which a quasigroup is hardest to complete is about this, times n^−0.45. */
    private static final double HOLES = 1.9;

    private Puzzles() {}

    /** A random binary problem whose tables all spare one hidden assignment. */
    static Case plantedCsp(int n, int values, long seed) {
        Random random = new Random(seed);
        int[] hidden = random.ints(n, 0, values).toArray();
        List<int[]> scopes = new ArrayList<>();
        List<int[][]> tables = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                if (random.nextInt(n - 1) < 14) {
                    int spared = hidden[i] * values + hidden[j];
                    scopes.add(new int[] {i, j});
                    tables.add(Arrays.stream(Draw.permutation(values * values, random))
                            .filter(pair -> pair != spared)
                            .limit(Math.round(TIGHTNESS * values * values))
                            .mapToObj(pair -> new int[] {pair / values, pair % values})
                            .toArray(int[][]::new));
                }
            }
        }
        return new Case("planted-" + n, false, new Facts.Conflicts(n, values, scopes, tables), model -> {
            IntVar[] x = model.intVarArray("x", n, 0, values - 1);
            for (int c = 0; c < scopes.size(); c++) {
                model.table(
                                x[scopes.get(c)[0]],
                                x[scopes.get(c)[1]],
                                new Tuples(tables.get(c), false, OptionalInt.empty()))
                        .post();
            }
            return x;
        });
    }

    /** The seed fixes one cell. */
    static Case magicSquare(int n, long seed) {
        int given = 1 + new Random(seed).nextInt(n * n);
        int sum = n * (n * n + 1) / 2;
        return new Case("magic-" + n, false, new Facts.MagicSquare(n, given), model -> {
            IntVar[][] cell = model.intVarMatrix("cell", n, n, 1, n * n, false);
            model.allDifferent(ArrayUtils.flatten(cell)).post();
            model.arithm(cell[0][1], "=", given).post();
            IntVar[][] diagonals = new IntVar[2][n];
            for (int i = 0; i < n; i++) {
                model.sum(cell[i], "=", sum).post();
                model.sum(ArrayUtils.getColumn(cell, i), "=", sum).post();
                diagonals[0][i] = cell[i][i];
                diagonals[1][i] = cell[i][n - 1 - i];
            }
            model.sum(diagonals[0], "=", sum).post();
            model.sum(diagonals[1], "=", sum).post();
            return ArrayUtils.flatten(cell);
        });
    }

    /** A random Latin square with the same number of holes in every row and column. */
    static Case quasigroup(int n, long seed) {
        Random random = new Random(seed);
        int[][] square = latinSquare(n, random);
        int[][] pattern = latinSquare(n, random);
        long holes = Math.round(HOLES * Math.pow(n, 0.55));
        for (int i = 0; i < n * n; i++) {
            square[i / n][i % n] = pattern[i / n][i % n] < holes ? -1 : square[i / n][i % n];
        }
        return new Case("quasigroup-" + n, false, new Facts.Quasigroup(square), model -> {
            IntVar[][] cell = new IntVar[n][n];
            List<IntVar> open = new ArrayList<>();
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    if (square[i][j] < 0) {
                        cell[i][j] = model.intVar("cell[" + i + "][" + j + "]", 0, n - 1);
                        open.add(cell[i][j]);
                    } else {
                        cell[i][j] = model.intVar(square[i][j]);
                    }
                }
            }
            for (int i = 0; i < n; i++) {
                model.allDifferent(cell[i]).post();
                model.allDifferent(ArrayUtils.getColumn(cell, i)).post();
            }
            return open.toArray(IntVar[]::new);
        });
    }

    /** Builds row after row, each a random perfect matching of columns to their unused symbols. One always exists. */
    private static int[][] latinSquare(int n, Random random) {
        int[][] square = new int[n][n];
        boolean[][] used = new boolean[n][n];
        for (int[] row : square) {
            int[] columnOf = new int[n];
            Arrays.fill(columnOf, -1);
            for (int column : Draw.permutation(n, random)) {
                augment(column, used, columnOf, new boolean[n], random);
            }
            for (int symbol = 0; symbol < n; symbol++) {
                row[columnOf[symbol]] = symbol;
                used[columnOf[symbol]][symbol] = true;
            }
        }
        return square;
    }

    private static boolean augment(int column, boolean[][] used, int[] columnOf, boolean[] visited, Random random) {
        for (int symbol : Draw.permutation(used.length, random)) {
            if (!used[column][symbol] && !visited[symbol]) {
                visited[symbol] = true;
                if (columnOf[symbol] < 0 || augment(columnOf[symbol], used, columnOf, visited, random)) {
                    columnOf[symbol] = column;
                    return true;
                }
            }
        }
        return false;
    }
}
