package org.antcp.parallel;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** Why a problem has no solution: a few of its constraints that cannot hold together on the declared domains. Immutable. */
public final class Conflict {
    /** One constraint, as the user wrote it. */
    public static final class Member {
        private final int line;
        private final String text;
        private final List<String> variables;

        Member(int line, String text, List<String> variables) {
            this.line = line;
            this.text = text;
            this.variables = variables;
        }

        /** Returns its line in the model's file, from 1; nothing for a Java model. */
        public OptionalInt line() {
            return line > 0 ? OptionalInt.of(line) : OptionalInt.empty();
        }

        /** Returns what it says, for people to read. A long one is cut short. */
        public String text() {
            return text;
        }

        /** Returns the names of all its variables in a Java model; none for a file. */
        public List<String> variables() {
            return variables;
        }

        @Override
        public String toString() {
            return line > 0 ? "line " + line + ": " + text : text;
        }
    }

    private final Status status;
    private final List<Member> constraints;
    private final boolean minimal;

    Conflict(Status status, List<Member> constraints, boolean minimal) {
        this.status = status;
        this.constraints = constraints;
        this.minimal = minimal;
    }

    /** Returns {@code INFEASIBLE} if there is a conflict, {@code FEASIBLE} if the problem has a solution, and else {@code UNKNOWN}. */
    public Status status() {
        return status;
    }

    /** Returns constraints that are proved to have no solution, in the model's order; none unless the problem is infeasible. */
    public List<Member> constraints() {
        return constraints;
    }

    /** Tells whether it is proved that they have a solution once any one of them is left out. */
    public boolean isMinimal() {
        return minimal;
    }

    /** Returns a heading, and a line for each constraint. */
    @Override
    public String toString() {
        if (status != Status.INFEASIBLE) {
            return status == Status.FEASIBLE ? "no conflict: there is a solution" : "no conflict is known";
        }
        return (minimal ? "a minimal conflict:" : "a conflict, which may not be minimal:")
                + constraints.stream().map(one -> "\n  " + one).collect(Collectors.joining());
    }
}
