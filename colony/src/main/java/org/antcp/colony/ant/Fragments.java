package org.antcp.colony.ant;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.antcp.engine.walk.Assignment;
import org.antcp.engine.walk.ConstraintGraph;
import org.antcp.engine.walk.Shape;

/** Chooses the variables that a rebuilding ant frees. Each kind guesses in its own way which ones belong together. */
final class Fragments {
    enum Kind {
        /** Any variables. */
        SCATTERED,
        /** One to three runs of consecutive variables: stretches of a sequence, rows of a grid. */
        BLOCKS,
        /** Variables that are linked in the constraint graph. */
        LINKED,
        /** Variables whose values are close to one or two values: whole bins, colours, windows of time. */
        CLOSE_VALUES,
        /** Variables that are reached by reading a value as the next index: stretches of a tour. */
        CHAINS
    }

    private static final int MOST_PARTS = 3;

    /** After this many draws in a row that were freed already, a linked fragment goes on elsewhere. */
    private static final int MOST_MISSES = 8;

    private final Shape shape;
    private final Supplier<ConstraintGraph> graph;
    private final RandomGenerator random;
    private final boolean[] freed;
    private final int[] members;
    private final long[] byDistance;
    private int count;

    Fragments(Shape shape, Supplier<ConstraintGraph> graph, RandomGenerator random) {
        this.shape = shape;
        this.graph = graph;
        this.random = random;
        freed = new boolean[shape.size()];
        members = new int[shape.size()];
        byDistance = new long[shape.size()];
    }

    /** Returns a flag for each variable, true for {@code size} of them. The array is reused. */
    boolean[] draw(Kind kind, int size, Assignment incumbent) {
        Arrays.fill(freed, false);
        count = 0;
        int parts = kind == Kind.LINKED || kind == Kind.SCATTERED ? 1 : 1 + random.nextInt(MOST_PARTS);
        for (int part = 1; part <= parts; part++) {
            int upTo = size * part / parts;
            switch (kind) {
                case SCATTERED -> scatter(upTo);
                case BLOCKS -> block(upTo);
                case LINKED -> linked(upTo, incumbent);
                case CLOSE_VALUES -> closeValues(upTo, incumbent);
                case CHAINS -> chain(upTo, incumbent);
            }
        }
        return freed;
    }

    private void scatter(int upTo) {
        while (count < upTo) {
            free(anyKept());
        }
    }

    private void block(int upTo) {
        for (int variable = random.nextInt(freed.length); count < upTo; variable = (variable + 1) % freed.length) {
            free(variable);
        }
    }

    private void linked(int upTo, Assignment incumbent) {
        ConstraintGraph links = graph.get();
        int seed = random.nextInt(freed.length);
        // What blocks a partial assignment is next to a variable that it could not assign.
        for (int i = 0; i < freed.length && !incumbent.isSolution(); i++) {
            if (incumbent.value((seed + i) % freed.length) == Assignment.UNASSIGNED) {
                seed = (seed + i) % freed.length;
                break;
            }
        }
        free(seed);
        for (int misses = 0; count < upTo; ) {
            int next = links.drawNeighbour(members[random.nextInt(count)], random);
            misses = freed[next] ? misses + 1 : 0;
            free(misses > MOST_MISSES ? anyKept() : next);
        }
    }

    private void closeValues(int upTo, Assignment incumbent) {
        long centre = incumbent.value(random.nextInt(freed.length));
        int shift = random.nextInt(freed.length);
        for (int i = 0; i < freed.length; i++) {
            long distance = Math.abs(incumbent.value((i + shift) % freed.length) - centre);
            byDistance[i] = Math.min(distance, Integer.MAX_VALUE) << Integer.SIZE | i;
        }
        Arrays.sort(byDistance);
        for (int i = 0; count < upTo; i++) {
            free(((int) byDistance[i] + shift) % freed.length);
        }
    }

    private void chain(int upTo, Assignment incumbent) {
        long next = -1;
        while (count < upTo) {
            int variable = next >= 0 && next < freed.length && !freed[(int) next] ? (int) next : anyKept();
            free(variable);
            next = (long) incumbent.value(variable) - shape.low(variable);
        }
    }

    private int anyKept() {
        int variable = random.nextInt(freed.length);
        while (freed[variable]) {
            variable = random.nextInt(freed.length);
        }
        return variable;
    }

    private void free(int variable) {
        if (!freed[variable]) {
            freed[variable] = true;
            members[count++] = variable;
        }
    }
}
