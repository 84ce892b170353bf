package org.antcp.formats.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.antcp.engine.Problem;
import org.antcp.engine.conflict.UserConstraints;
import org.antcp.engine.flat.Bounds;
import org.antcp.engine.flat.FlatModel;
import org.antcp.engine.limit.Refusal;
import org.antcp.engine.presolve.Decisions;
import org.antcp.engine.presolve.Merged;
import org.antcp.formats.choco.Layout;

/** The constraints of a file. Each format reads its file once more for every choice of them. */
public abstract class FileConstraints implements UserConstraints {
    private static final int LONGEST_TEXT = 240;

    private final List<Kind> kinds = new ArrayList<>();
    private final List<Member> members = new ArrayList<>();

    /** Adds a member, with a text of one line. */
    protected final void add(String kind, int line, String text) {
        String one = text.strip().replaceAll("\\s+", " ");
        kinds.add(new Kind(kind, one));
        members.add(new Member(
                line, one.length() > LONGEST_TEXT ? one.substring(0, LONGEST_TEXT) + "..." : one, List.of()));
    }

    @Override
    public final List<Kind> kinds() {
        return kinds;
    }

    @Override
    public final Member member(int number) {
        return members.get(number);
    }

    /**
     * Reads some of them.
     *
     * @throws Refusal if they cannot be stated without the bounds that others give
     */
    protected abstract FlatModel read(BitSet chosen);

    @Override
    public final Optional<FlatModel> flat(BitSet chosen) {
        try {
            return Optional.of(read(chosen));
        } catch (Refusal e) {
            return Optional.empty();
        }
    }

    @Override
    public final Optional<Problem> problem(BitSet chosen) {
        return flat(chosen)
                .filter(flat ->
                        Bounds.outOfRange(flat, OptionalLong.empty(), false).isEmpty())
                .map(Merged::new)
                .map(merged -> new FlatFactory(merged, new Layout(merged), Decisions.of(merged), List.of(), () -> this)
                        .problem());
    }
}
