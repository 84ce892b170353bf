package org.antcp.carseq.search;

import org.antcp.carseq.model.Line;

/**
 * A sequence of classes and its cost, kept up to date as stretches of it change. Cut j lies before car j.
 *
 * <p>It estimates a move in a few nanoseconds from {@link Joints}. An estimate is exact when the move's cuts are a window
 * apart and every option is covered. The cost itself is always exact.
 */
final class Sequence {
    final int[] cars;
    private final Line line;
    private final Joints joints;
    private final int length;
    private final int reach;
    private final int[] uncovered;
    // For each cut: what lies before it and after it, and the cost of the windows across it.
    private final long[] historyBefore;
    private final long[] historyAfter;
    private final long[] codeBefore;
    private final long[] codeAfter;
    private final int[] costAcross;
    /** For each car, the cost of the windows that end with it: of the covered options, and of each other one. */
    private final int[] costEnding;

    private final int[][] uncoveredEnding;
    private long cost;

    Sequence(Line line, Joints joints) {
        this.line = line;
        this.joints = joints;
        length = line.cars;
        reach = joints.longestWindow() - 1;
        uncovered = joints.uncovered();
        cars = new int[length];
        historyBefore = new long[length + 1];
        historyAfter = new long[length + 1];
        codeBefore = new long[length + 1];
        codeAfter = new long[length + 1];
        costAcross = new int[length + 1];
        costEnding = new int[length];
        uncoveredEnding = new int[uncovered.length][length];
    }

    void load(int[] classes) {
        System.arraycopy(classes, 0, cars, 0, length);
        recount(0, length);
        recode(0, length);
    }

    long cost() {
        return cost;
    }

    /** Returns the distance from which two cuts share no covered window. */
    int reach() {
        return reach;
    }

    /** Brings the cost up to date after the cars from {@code from} to before {@code to} have changed. */
    void recount(int from, int to) {
        long history = historyBefore[from];
        int change = 0;
        for (int car = from, end = Math.min(length, to + reach); car < end; car++) {
            history = joints.push(history, cars[car]);
            historyBefore[car + 1] = history;
            int ending = joints.newestCost(history, car + 1);
            change += ending - costEnding[car];
            costEnding[car] = ending;
        }
        cost += change;
        for (int i = 0; i < uncovered.length; i++) {
            recountUncovered(uncovered[i], uncoveredEnding[i], from, to);
        }
    }

    private void recountUncovered(int option, int[] ending, int from, int to) {
        int q = line.q[option];
        int start = Math.max(0, from - q + 1);
        int load = 0;
        for (int car = start, end = Math.min(length, to + q - 1); car < end; car++) {
            load += line.has(cars[car], option) ? 1 : 0;
            if (car - q + 1 >= start) {
                cost += line.windowCost(option, load) - ending[car];
                ending[car] = line.windowCost(option, load);
                load -= line.has(cars[car - q + 1], option) ? 1 : 0;
            }
        }
    }

    /** Brings the estimates up to date, after {@link #recount} and once the change is to stay. */
    void recode(int from, int to) {
        int first = Math.max(0, from - reach);
        long history = historyAfter[to];
        for (int cut = to - 1; cut >= first; cut--) {
            history = joints.push(history, cars[cut]);
            historyAfter[cut] = history;
            codeAfter[cut] = joints.code(history, length - cut);
        }
        for (int cut = first, last = Math.min(length, to + reach); cut <= last; cut++) {
            codeBefore[cut] = joints.code(historyBefore[cut], cut);
            costAcross[cut] = joints.cost(codeBefore[cut], codeAfter[cut]);
        }
    }

    /** Tells whether a covered window that holds this car is overloaded. */
    boolean isOverloaded(int car) {
        return costAround(car) > 0;
    }

    private int costAround(int car) {
        return costEnding[car] + costAcross[car + 1];
    }

    /** Estimates the change from reversing the cars between two cuts. */
    int reversing(int oneCut, int otherCut) {
        return joints.cost(codeBefore[oneCut], codeBefore[otherCut])
                + joints.cost(codeAfter[oneCut], codeAfter[otherCut])
                - costAcross[oneCut]
                - costAcross[otherCut];
    }

    /** Estimates the change from giving a car another class. */
    int replacing(int car, int carClass) {
        return between(car, carClass, car + 1) - costAround(car);
    }

    /** Estimates the change from taking a car out. */
    int removing(int car) {
        return joints.cost(codeBefore[car], codeAfter[car + 1]) - costAround(car);
    }

    /** Estimates the change from putting a car in at a cut. */
    int inserting(int cut, int carClass) {
        return between(cut, carClass, cut) - costAcross[cut];
    }

    private int between(int leftCut, int carClass, int rightCut) {
        long history = joints.push(historyBefore[leftCut], carClass);
        return joints.newestCost(history, leftCut + 1)
                + joints.cost(joints.code(history, leftCut + 1), codeAfter[rightCut]);
    }
}
