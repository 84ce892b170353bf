package org.antcp.engine.sound;

import static org.antcp.engine.sound.Definition.define;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.antcp.engine.sound.propagator.ConstantLookupPropagator;
import org.antcp.engine.sound.propagator.Variables;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.constraints.nary.element.PropElementV_fast;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Variable;
import org.chocosolver.util.ESat;
import org.chocosolver.util.tools.ArrayUtils;

/** Look-ups in arrays and matrices. */
interface SoundLookups extends Repairs {
    // Choco's thresholds for the hidden index.
    int SHORT = 50;
    int CELLS_PER_VALUE = 10;

    /** Choco sorts an array for each look-up, which takes seconds for a matrix with rows longer than this. */
    int LONG = 400;

    /** For a long array of few values Choco adds a hidden index, which satisfies the negation whatever the others are. */
    @Override
    default Constraint element(IntVar value, int[] given, IntVar index, int offset) {
        int[] cells = snapshots().of(given);
        boolean hidden = cells.length > SHORT
                && value.hasEnumeratedDomain()
                && index.hasEnumeratedDomain()
                && Arrays.stream(cells).distinct().count() * CELLS_PER_VALUE < cells.length;
        // With a bounded index it goes through the whole range of both variables.
        boolean slow = !index.hasEnumeratedDomain() && Math.max(value.getRange(), index.getRange()) > Variables.NARROW;
        boolean unsorted = cells.length > LONG && (index.hasEnumeratedDomain() || slow) && !value.hasEnumeratedDomain();
        if (!hidden && !slow && !unsorted) {
            return Repairs.super.element(value, cells, index, offset);
        }

        return define(
                "ELEMENT",
                new IntVar[] {value, index},
                v -> {
                    long at = (long) v.of(index) - offset;
                    return at >= 0 && at < cells.length && cells[(int) at] == v.of(value);
                },
                filter -> {
                    IntVar entry = filter.own(value);
                    IntVar at = filter.numbered(index, offset, cells.length);
                    filter.add(
                            unsorted
                                    ? new Constraint("ELEMENT", new ConstantLookupPropagator(at, 0, cells, entry))
                                    : Repairs.super.element(entry, cells, at, 0));
                });
    }

    /** Choco's makes its propagator itself, which keeps the user's array and would be opaque. */
    @Override
    default IntVar element(String name, int[] cells, IntVar index, int offset) {
        int[] values = IntStream.range(0, cells.length)
                .filter(i -> (long) i + offset <= index.getUB() && index.contains(i + offset))
                .map(i -> cells[i])
                .toArray();
        if (values.length == 0) {
            return Repairs.super.element(name, cells.clone(), index, offset);
        }
        IntSummaryStatistics ends = Arrays.stream(values).summaryStatistics();
        IntVar result = values.length <= LONG && (long) ends.getMax() - ends.getMin() < Variables.NARROW
                ? intVar(name, Arrays.stream(values).sorted().distinct().toArray())
                : intVar(name, ends.getMin(), ends.getMax(), true);
        element(result, cells, index, offset).post();
        return result;
    }

    @Override
    default Constraint element(IntVar value, IntVar[] cells, IntVar index, int offset) {
        if (Arrays.stream(cells).allMatch(Variable::isAConstant)) {
            return Repairs.super.element(value, cells, index, offset);
        }
        return new Constraint("ELEMENT", new Element(value, cells, offset(index, -offset)));
    }

    /** Choco goes through every value of the index. */
    @Override
    default IntVar element(String name, IntVar[] cells, IntVar index, int offset) {
        int low = Arrays.stream(cells).mapToInt(IntVar::getLB).min().orElseThrow();
        int high = Arrays.stream(cells).mapToInt(IntVar::getUB).max().orElseThrow();
        IntVar value = (long) high - low < Variables.NARROW ? intVar(name, low, high) : result(name, low, high);
        element(value, cells, index, offset).post();
        return value;
    }

    @Override
    default void element(IntVar value, int[][] matrix, IntVar row, int rowOffset, IntVar column, int columnOffset) {
        element(
                        value,
                        ArrayUtils.flatten(matrix),
                        cell(row, rowOffset, matrix.length, column, columnOffset, matrix[0].length),
                        0)
                .post();
    }

    @Override
    default void element(IntVar value, IntVar[][] matrix, IntVar row, int rowOffset, IntVar column, int columnOffset) {
        element(
                        value,
                        ArrayUtils.flatten(matrix),
                        cell(row, rowOffset, matrix.length, column, columnOffset, matrix[0].length),
                        0)
                .post();
    }

    /** Returns the number of a cell. Choco lets a column past the end of one row stand for a cell of the next. */
    private IntVar cell(IntVar row, int rowOffset, int rows, IntVar column, int columnOffset, int columns) {
        Tuples cells = new Tuples(true);
        for (int cell = 0; cell < rows * columns; cell++) {
            cells.add(rowOffset + cell / columns, columnOffset + cell % columns, cell);
        }
        IntVar cell = intVar(0, rows * columns - 1);
        table(new IntVar[] {row, column, cell}, cells).post();
        return cell;
    }

    /** Choco's checker overlooks an index that may yet be out of range, and values past 2^30. */
    final class Element extends PropElementV_fast {
        Element(IntVar value, IntVar[] cells, IntVar index) {
            super(value, cells, index);
        }

        @Override
        public ESat isEntailed() {
            IntVar value = vars[0];
            IntVar index = vars[1];
            for (int i = index.nextValue(-1); i < vars.length - 2; i = index.nextValue(i)) {
                IntVar cell = vars[i + 2];
                if (cell.getLB() <= value.getUB() && value.getLB() <= cell.getUB()) {
                    return index.isInstantiated() && cell.isInstantiated() && value.isInstantiated()
                            ? ESat.TRUE
                            : ESat.UNDEFINED;
                }
            }
            return ESat.FALSE;
        }
    }
}
