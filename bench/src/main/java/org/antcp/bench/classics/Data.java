package org.antcp.bench.classics;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The parameters of an instance, as MiniZinc reads them from JSON. */
public record Data(JsonNode json) {
    public int number(String name) {
        return json.required(name).intValue();
    }

    public int[] list(String name) {
        return numbers(json.required(name));
    }

    /** Returns a matrix, or a list of sets. */
    public int[][] rows(String name) {
        JsonNode rows = json.required(name);
        return IntStream.range(0, rows.size())
                .mapToObj(i -> numbers(
                        rows.get(i).isArray() ? rows.get(i) : rows.get(i).required("set")))
                .toArray(int[][]::new);
    }

    private static int[] numbers(JsonNode list) {
        return IntStream.range(0, list.size()).map(i -> list.get(i).intValue()).toArray();
    }

    public static int[] column(int[][] rows, int column) {
        return Arrays.stream(rows).mapToInt(row -> row[column]).toArray();
    }

    static int[] cells(int[][] rows) {
        return Arrays.stream(rows).flatMapToInt(Arrays::stream).toArray();
    }
}
