package org.antcp.engine.network.store;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.antcp.engine.rule.Domain;

/**
 * Which values the <i>listed</i> variables have lost between their bounds, at a bit for each. Any other variable is only
 * two bounds. Values are those of a term; see {@link Store}.
 */
public final class ValueSets {
    private static final int UNLISTED = -1;

    private final long[] bits;

    /** For each variable, where its bits begin, and the value of the first. Both are shared by all copies. */
    private final int[] firstWord;

    private final int[] firstValue;

    /** Lists the values of some variables. */
    public ValueSets(List<Domain> domains, BitSet listed) {
        firstWord = new int[domains.size()];
        firstValue = new int[domains.size()];
        int words = 0;
        for (int variable = 0; variable < firstWord.length; variable++) {
            Domain domain = domains.get(variable);
            firstValue[variable] = (int) domain.min();
            firstWord[variable] = listed.get(variable) ? words : UNLISTED;
            words += listed.get(variable) ? (int) (domain.max() - domain.min()) / Long.SIZE + 1 : 0;
        }
        bits = new long[words];
        listed.stream().forEach(v -> domains.get(v).values().forEach(value -> flip(2 * v, (int) value)));
    }

    /** Copies another, and adds some variables that are not listed. */
    ValueSets(ValueSets other, int more) {
        bits = other.bits.clone();
        firstWord = more == 0 ? other.firstWord : Arrays.copyOf(other.firstWord, other.firstWord.length + more);
        Arrays.fill(firstWord, other.firstWord.length, firstWord.length, UNLISTED);
        firstValue = other.firstValue;
    }

    /** Returns the number of places; see {@link #place}. */
    public int places() {
        return bits.length * Long.SIZE;
    }

    boolean isListed(int term) {
        return firstWord[term >> 1] != UNLISTED;
    }

    /** Returns a number that only this value of this listed variable has. It must be within the declared bounds. */
    public int place(int term, int value) {
        return firstWord[term >> 1] * Long.SIZE + ((term & 1) == 0 ? value : -value) - firstValue[term >> 1];
    }

    /** Tells whether a value within the declared bounds is a hole. */
    public boolean isHole(int term, int value) {
        if (!isListed(term)) {
            return false;
        }
        int place = place(term, value);
        return (bits[place >> 6] & 1L << place) == 0;
    }

    void flip(int term, int value) {
        int place = place(term, value);
        bits[place >> 6] ^= 1L << place;
    }

    /** Returns the first value from a given one that is no hole. A bound never is, so from below one the search ends. */
    int ceiling(int term, int value) {
        if (!isListed(term)) {
            return value;
        }
        int place = place(term, value);
        int at = place >> 6;
        if ((term & 1) == 0) {
            long word = bits[at] & -1L << place;
            while (word == 0) {
                word = bits[++at];
            }
            return value + at * Long.SIZE + Long.numberOfTrailingZeros(word) - place;
        }
        long word = bits[at] & -1L >>> ~place;
        while (word == 0) {
            word = bits[--at];
        }
        return value + place - (at * Long.SIZE + Long.SIZE - 1 - Long.numberOfLeadingZeros(word));
    }

    /** Counts a listed variable's values from one to another. */
    int count(int variable, int low, int high) {
        int from = place(2 * variable, low);
        int to = place(2 * variable, high);
        int size = 0;
        for (int word = from >> 6; word <= to >> 6; word++) {
            long within = (word == from >> 6 ? -1L << from : -1L) & (word == to >> 6 ? -1L >>> ~to : -1L);
            size += Long.bitCount(bits[word] & within);
        }
        return size;
    }
}
