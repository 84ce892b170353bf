package org.antcp.colony.ant;

import org.antcp.engine.learn.Luby;
import org.antcp.engine.walk.Assignment;

/**
 * The assignment that an ant works from. It moves on to whatever is no worse. When that has brought nothing for long,
 * the ant kicks it to a worse one; if the kick does not pay either, the next starts from where this one did, and now
 * and then goes much further.
 */
final class Incumbent {
    private final Assignment current;
    private final Assignment home;
    private long fruitless;

    /** The kicks since home was last improved. */
    private int kicks;

    Incumbent(int variables) {
        current = new Assignment(variables);
        home = new Assignment(variables);
    }

    Assignment get() {
        return current;
    }

    /** Returns the number of offers since the last better one, or since the last kick. */
    long fruitless() {
        return fruitless;
    }

    /** Returns the share of some freed variables that have the same value in another assignment, or the same lack of one. */
    double similarity(Assignment built, boolean[] freed) {
        int open = 0;
        int same = 0;
        for (int variable = 0; variable < freed.length; variable++) {
            if (freed[variable] || current.value(variable) == Assignment.UNASSIGNED) {
                open++;
                same += built.value(variable) == current.value(variable) ? 1 : 0;
            }
        }
        return open == 0 ? 1 : (double) same / open;
    }

    void offer(Assignment built) {
        fruitless = built.rank() < current.rank() ? 0 : fruitless + 1;
        if (built.rank() <= current.rank()) {
            current.copyFrom(built);
        }
    }

    void follow(Assignment leader) {
        if (leader.rank() < current.rank()) {
            offer(leader);
        }
    }

    /** Goes back to the best that it has been, and returns how many times the usual length the next kick should have. */
    int goHome() {
        kicks = current.rank() < home.rank() ? 1 : kicks + 1;
        if (current.rank() <= home.rank()) {
            home.copyFrom(current);
        } else {
            current.copyFrom(home);
        }
        int scale = Luby.term(kicks);
        return scale * scale;
    }

    /** Moves to an assignment that may be worse, but never from a solution to a partial one. */
    void kick(Assignment built) {
        if (built.isSolution() || (!current.isSolution() && built.size() > 0)) {
            current.copyFrom(built);
        }
        fruitless = 0;
    }

    void clear() {
        current.clear();
        home.clear();
        fruitless = 0;
    }
}
