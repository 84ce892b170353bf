package org.antcp.engine.lp;

import java.util.function.Consumer;

/** Finds cuts: rows that every solution of the model keeps, and that a fractional solution of its programme breaks. */
@FunctionalInterface
public interface Separator {
    /** Shows the cuts that it finds for some values of all columns, and returns its effort, in entries read. */
    long separate(double[] values, Consumer<Row> cuts);
}
