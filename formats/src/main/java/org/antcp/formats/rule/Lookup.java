package org.antcp.formats.rule;

import java.util.Arrays;
import org.chocosolver.solver.variables.IntVar;

/** {@code entries[index − first] = entry}, where the index is within the entries. */
@SuppressWarnings("ArrayRecordComponent")
public record Lookup(int index, int first, int[] entries, int entry) implements Rule {
    @Override
    public int[] scope() {
        return Rule.join(entries, index, entry);
    }

    @Override
    public boolean holds(long[] values) {
        return values[entries[(int) values[index] - first]] == values[entry];
    }

    @Override
    public void post(Poster to) {
        IntVar at = to.once(index);
        IntVar own = to.once(entry);
        IntVar[] all = to.get(entries);
        if (Arrays.stream(all).allMatch(IntVar::isInstantiated)) {
            to.model
                    .element(own, Arrays.stream(all).mapToInt(IntVar::getValue).toArray(), at, first)
                    .post();
        } else {
            // Entries may repeat each other, but not the index or the result.
            Arrays.setAll(all, i -> all[i].equals(at) || all[i].equals(own) ? to.once(all[i]) : all[i]);
            to.model.element(own, all, at, first).post();
        }
    }

    @Override
    public void tighten(Domains domains) {
        domains.narrowToAny(entry, entries);
    }

    @Override
    public int result(Domains domains) {
        return entry;
    }
}
