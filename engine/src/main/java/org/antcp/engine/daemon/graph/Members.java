package org.antcp.engine.daemon.graph;

import java.util.Arrays;

/** A set of small numbers, each of which can be added, removed or drawn at once. */
public final class Members {
    private static final int ABSENT = -1;

    private final int[] members;
    private final int[] places;
    private int size;

    /** Makes an empty set of the numbers below a bound. */
    public Members(int bound) {
        members = new int[bound];
        places = new int[bound];
        Arrays.fill(places, ABSENT);
    }

    public int size() {
        return size;
    }

    /** Returns a member, in no set order. */
    public int get(int index) {
        return members[index];
    }

    /** Makes a number a member, or none. */
    public void set(int number, boolean member) {
        if (member && places[number] == ABSENT) {
            places[number] = size;
            members[size++] = number;
        } else if (!member && places[number] != ABSENT) {
            int last = members[--size];
            members[places[number]] = last;
            places[last] = places[number];
            places[number] = ABSENT;
        }
    }
}
