package org.antcp.carseq.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.antcp.carseq.InputException;
import org.antcp.carseq.Instance;
import org.jspecify.annotations.Nullable;

/** Sorts the cars of a saved sequence by their numbers, and sees whether its rows are in that order too. */
public final class Ranking<T> {
    private final String word;
    private final TreeMap<Double, T> cars = new TreeMap<>();
    private long highestWhole = -1;
    private @Nullable String disorder;

    /** Takes what the file calls such a number: rank, or position. */
    public Ranking(String word) {
        this.word = word;
    }

    /** Adds a row's car, by the number in a column, or as the next one for the column −1. */
    public void add(Row row, int column, T car) throws InputException {
        double rank = column < 0 ? cars.size() : row.rank(column, "the " + word);
        // Whoever writes 1.5 means that place, wherever the row stands.
        if (rank == Math.rint(rank)) {
            if (disorder == null && rank < highestWhole) {
                disorder = "the order of the rows and their " + word + "s differ: " + word + " " + highestWhole
                        + " stands before " + word + " " + (long) rank;
            }
            highestWhole = Math.max(highestWhole, (long) rank);
        }
        if (cars.put(rank, car) != null) {
            throw row.fault(
                    word + " " + BigDecimal.valueOf(rank).stripTrailingZeros().toPlainString()
                            + " is given twice; give each once");
        }
        if (cars.size() > Instance.MAX_CARS) {
            throw row.fault("the sequence is longer than the limit of " + Instance.MAX_CARS + " cars");
        }
    }

    /** Returns the cars by their numbers. */
    public List<T> cars() {
        return List.copyOf(cars.values());
    }

    /** Says where the rows first leave the order of their numbers. */
    public Optional<String> disorder() {
        return Optional.ofNullable(disorder);
    }
}
