package org.antcp.engine.recode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import org.antcp.engine.presolve.Presolved;

/**
 * A model in another form. It has the model's variables under their numbers, and then its own.
 *
 * @param encoders each works out some of its own variables from those before
 */
public record Recoding(Presolved model, List<Consumer<long[]>> encoders) {
    /** Returns nothing if the model is best as it is. */
    public static Optional<Recoding> of(Presolved model) {
        Presolved latest = model;
        List<Consumer<long[]>> encoders = new ArrayList<>();
        boolean changed = false;
        for (Consumer<Edit> step : List.<Consumer<Edit>>of(OneHots::apply, Branches::apply, Positions::apply)) {
            Edit edit = new Edit(latest, encoders);
            step.accept(edit);
            changed |= edit.hasChanged();
            latest = edit.hasChanged() ? edit.finish() : latest;
        }
        return changed ? Optional.of(new Recoding(latest, encoders)) : Optional.empty();
    }

    /** Shows values for its variables, given some of the model's, each with its owner. */
    public void encode(long[] known, ObjLongConsumer<Integer> into) {
        long[] values = Arrays.copyOf(known, model.flat().names().size());
        encoders.forEach(encoder -> encoder.accept(values));
        IntStream.range(0, values.length).filter(v -> model.owner(v) == v).forEach(v -> into.accept(v, values[v]));
    }
}
