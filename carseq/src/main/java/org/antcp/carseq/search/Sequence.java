package org.antcp.carseq.search;

import org.antcp.carseq.model.Line;

/**
 * A sequence of classes and its cost, kept up to date as stretches of it change. Cut j lies before car j.
 *
 * <p>It estimates a move in a few nanoseconds from {@link Joints}. An estimate is exact when the move's cuts are a window
 * apart. The cost itself is always exact.
 */
final class Sequence {
    final int[] cars;

    private final Joints joints;
    private final int length;
    private final int reach;

    // For each cut: what lies before it and after it, and the cost of the windows across it.
    private final long[] historyBefore;
    private final long[] historyAfter;
    private final long[] codeBefore;
    private final long[] codeAfter;
    private final int[] costAcross;
    /** For each car, the cost of the windows that end with it. */
    private final int[] costEnding;

    private long cost;

    Sequence(Line line, Joints joints) {
        this.joints = joints;
        length = line.cars;
        reach = joints.longestWindow() - 1;

        cars = new int[length];
        historyBefore = new long[length + 1];
        historyAfter = new long[length + 1];
        codeBefore = new long[length + 1];
        codeAfter = new long[length + 1];
        costAcross = new int[length + 1];
        costEnding = new int[length];
    }

    long cost() {
        return cost;
    }

    /** Returns the distance from which two cuts share no window. */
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

    /** Tells whether a window that holds this car is overloaded. */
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
