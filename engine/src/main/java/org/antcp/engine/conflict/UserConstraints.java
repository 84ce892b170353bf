package org.antcp.engine.conflict;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.antcp.engine.Problem;
import org.antcp.engine.flat.FlatModel;

/**
 * The constraints of a problem as its user wrote them. Any of them can be stated anew without the others, on the domains as they
 * were declared, and without the objective. Leaving out rules would not do: a constraint narrows domains as it is read.
 */
public interface UserConstraints {
    /**
     * One constraint.
     *
     * @param line from 1; 0 if it has none
     */
    record Member(int line, String text, List<String> variables) {}

    /**
     * Members of one kind are likely to matter, or not to matter, together. So are those of them that share an index.
     *
     * @param indexed a text whose last few numbers are the member's indices
     */
    record Kind(String name, String indexed) {}

    /** Returns the kind of each member. */
    List<Kind> kinds();

    Member member(int number);

    /** States some of them; nothing if a flat model cannot. */
    Optional<FlatModel> flat(BitSet chosen);

    /** States some of them for a solver, which takes far longer; nothing if that could not prove that they conflict. */
    Optional<Problem> problem(BitSet chosen);
}
