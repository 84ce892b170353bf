package org.antcp.engine.lp;

import java.util.Arrays;

/** Says how the basic variables of a matrix move with the others, and exchanges one for another. */
final class Basis {
    final Kernel kernel = new Kernel();

    /** How the variable that was last {@link #express expressed} moves with each tight row, by its place. */
    final SparseVector byTightRows = new SparseVector();

    private final Matrix matrix;
    private final SparseVector pushes = new SparseVector();
    private double[] line = {};

    Basis(Matrix matrix) {
        this.matrix = matrix;
    }

    private void clearLine() {
        int length = kernel.reserve();
        line = line.length < length ? new double[length] : line;
        Arrays.fill(line, 0, kernel.size, 0);
        pushes.reserve(length);
        byTightRows.reserve(length);
        byTightRows.clear();
    }

    /** Writes how a basic variable moves with each that is not, by their slots. The numbers of basic ones mean nothing. */
    void express(Variable basic, SparseVector into) {
        clearLine();
        if (!basic.isRow()) {
            kernel.addTo(line, basic.place, 1);
        }
        for (int i = 0; basic.isRow() && i < basic.size; i++) {
            take(matrix.bySlot[basic.others[i]], basic.entries[i], into);
        }
        finish(into);
    }

    /** Writes the same for the cost. */
    void expressCost(SparseVector into) {
        clearLine();
        matrix.columns.forEach(column -> take(column, column.cost, into));
        finish(into);
    }

    private void take(Variable column, double factor, SparseVector into) {
        if (column.basic) {
            kernel.addTo(line, column.place, factor);
        } else {
            into.add(column.slot, factor);
        }
    }

    private void finish(SparseVector into) {
        for (int t = 0; t < kernel.size; t++) {
            if (Math.abs(line[t]) > Kernel.NOISE) {
                Variable tight = kernel.tights[t];
                byTightRows.add(t, line[t]);
                into.add(tight.slot, line[t]);
                for (int i = 0; i < tight.size; i++) {
                    into.add(tight.others[i], -line[t] * tight.entries[i]);
                }
                matrix.effort += 2L * tight.size;
            } else {
                line[t] = 0;
            }
        }
    }

    /** Given the moves of some variables that are not basic, by their slots, adds those of the basic ones. */
    void follow(SparseVector moves) {
        pushes.reserve(kernel.reserve());
        pushes.clear();
        for (int k = 0, given = moves.count; k < given; k++) {
            Variable own = matrix.bySlot[moves.places[k]];
            if (own.isRow()) {
                pushes.add(own.place, moves.values[own.slot]);
            } else {
                moveRows(own, moves, true);
            }
        }
        for (int s = 0; s < kernel.size && pushes.count > 0; s++) {
            double move = kernel.times(s, pushes);
            if (Math.abs(move) > Kernel.NOISE) {
                moves.add(kernel.basics[s].slot, move);
                moveRows(kernel.basics[s], moves, false);
            }
        }
    }

    private void moveRows(Variable column, SparseVector moves, boolean pushesTightOnes) {
        double move = moves.values[column.slot];
        for (int i = 0; i < column.size; i++) {
            Variable row = matrix.bySlot[column.others[i]];
            if (row.basic) {
                moves.add(row.slot, move * column.entries[i]);
            } else if (pushesTightOnes) {
                pushes.add(row.place, -move * column.entries[i]);
            }
        }
        matrix.effort += 3L * column.size;
    }

    /** Exchanges the variable that was last expressed for another, given the moves that follow a step of that. */
    void exchange(Variable leaving, Variable entering, SparseVector moves) {
        kernel.exchange(leaving, entering, line, byTightRows, moves.values);
        leaving.basic = false;
        entering.basic = true;
    }

    /** Makes all rows basic, and no column. */
    void reset() {
        kernel.size = 0;
        matrix.columns.forEach(column -> column.basic = false);
        for (Variable row : matrix.rows) {
            row.basic = true;
            row.weight = 1;
        }
    }
}
