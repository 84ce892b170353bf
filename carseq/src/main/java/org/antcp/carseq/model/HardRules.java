package org.antcp.carseq.model;

import java.util.List;
import java.util.Set;

/**
 * What a day's sequence must keep beside its demands and its batch limit. Classes are indices, and slots count from 0.
 *
 * @param spans for each class, the slots that it may take
 * @param ratios a bit for each option whose ratio must hold
 * @param forbidden the changes of colour that may not occur, in the numbers of {@link CarClass#colour()}
 * @param order the classes of all cars in the order to start from; the cars of an earlier plan come first
 * @param planned how many cars the earlier plan had, of those in the order; 0 without one. No class has cars on both sides
 * @param frozen how many of the order's first cars keep their places
 * @param excused how many of the frozen cars may break rules, as they stand so in a plan that was given
 * @param mostMoved how many of the planned cars may move
 * @param refuted whether counting has shown that no sequence keeps these rules
 */
public record HardRules(
        List<Span> spans,
        long ratios,
        Set<Change> forbidden,
        List<Integer> order,
        int planned,
        int frozen,
        int excused,
        int mostMoved,
        boolean refuted) {
    /** The value of a limit that is not set. */
    public static final int NO_LIMIT = Integer.MAX_VALUE;

    /** The slots from {@code first} to {@code last}, both included. */
    public record Span(int first, int last) {
        public static final Span ANY = new Span(0, NO_LIMIT);
    }

    /** A car of the colour {@code to} right behind one of the colour {@code from}. */
    public record Change(int from, int to) {}

    /** Returns these rules with another limit on moves. */
    public HardRules withMostMoved(int most) {
        return new HardRules(spans, ratios, forbidden, order, planned, frozen, excused, most, refuted);
    }
}
