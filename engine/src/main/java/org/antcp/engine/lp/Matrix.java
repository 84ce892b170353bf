package org.antcp.engine.lp;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.antcp.engine.walk.Hashing;

/** The rows and columns of a programme that the simplex method works on at present. Any other column is at 0. */
final class Matrix {
    static final int ABSENT = -1;

    /** Each cost is changed by about this share, so that no two steps are equally good and the method cannot circle. */
    private static final double PERTURBATION = 3e-7;

    final List<Variable> rows = new ArrayList<>();
    final List<Variable> columns = new ArrayList<>();
    final double costScale;
    Variable[] bySlot = {};

    /** The entries that it has read. */
    long effort;

    private final LinearProgramme programme;
    private final int[] slotOf;
    private final Deque<Integer> freeSlots = new ArrayDeque<>();
    private int slots;

    Matrix(LinearProgramme programme) {
        this.programme = programme;
        costScale = programme.usualCost();
        slotOf = new int[programme.columns()];
        Arrays.fill(slotOf, ABSENT);
    }

    boolean has(int column) {
        return slotOf[column] != ABSENT;
    }

    private Variable store(Variable variable, List<Variable> kind) {
        bySlot = variable.slot < bySlot.length ? bySlot : Arrays.copyOf(bySlot, 16 + 2 * variable.slot);
        bySlot[variable.slot] = variable;
        kind.add(variable);
        return variable;
    }

    private int newSlot() {
        return freeSlots.isEmpty() ? slots++ : freeSlots.pop();
    }

    void addColumns(BitSet added) {
        Box box = programme.box();
        added.stream().forEach(column -> {
            Variable own = store(new Variable(newSlot(), null, column), columns);
            slotOf[column] = own.slot;
            double cost = (double) programme.costs()[column] / costScale;
            double chance = 1 + (double) (Hashing.couple(column, 1) >>> 11) * 0x1p-53;
            double width = Math.max(1, (double) box.high()[column] - box.low()[column]);
            own.cost = cost + Math.copySign(PERTURBATION, cost) * chance * (Math.abs(cost) + 1 / width);
        });
        for (Variable sum : rows) {
            Row row = requireNonNull(sum.row);
            for (int i = 0; i < row.columns().length; i++) {
                if (added.get(row.columns()[i])) {
                    link(sum, row, i);
                }
            }
            effort += row.columns().length;
        }
    }

    /** Adds a row, as a basic variable. A side that it lacks is what the box implies. */
    void addRow(Row row) {
        Variable sum = store(new Variable(newSlot(), row, ABSENT), rows);
        sum.magnitude = programme.box().magnitude(row);
        double least = 0;
        double most = 0;
        for (int i = 0; i < row.columns().length; i++) {
            least += (double) programme.box().least(row.factors()[i], row.columns()[i]);
            most -= (double) programme.box().least(-row.factors()[i], row.columns()[i]);
            if (has(row.columns()[i])) {
                link(sum, row, i);
                sum.value += sum.entries[sum.size - 1] * bySlot[slotOf[row.columns()[i]]].value;
            }
        }
        sum.low = sum.scale * (row.low() == Row.NO_LOW ? Math.min(least, (double) row.high()) - 1 : (double) row.low());
        sum.high =
                sum.scale * (row.high() == Row.NO_HIGH ? Math.max(most, (double) row.low()) + 1 : (double) row.high());
        effort += 12L * row.columns().length;
    }

    private void link(Variable sum, Row row, int i) {
        double entry = sum.scale * (double) row.factors()[i];
        sum.link(slotOf[row.columns()[i]], entry);
        bySlot[slotOf[row.columns()[i]]].link(sum.slot, entry);
    }

    /** Takes out some rows, which must be basic, and returns them. */
    List<Row> removeRows(Predicate<Variable> which) {
        return remove(rows, columns, which).stream()
                .map(sum -> requireNonNull(sum.row))
                .toList();
    }

    /** Takes out some columns, which must be at 0 and not basic. */
    void removeColumns(Predicate<Variable> which) {
        remove(columns, rows, which).forEach(own -> slotOf[own.column] = ABSENT);
    }

    private List<Variable> remove(List<Variable> kind, List<Variable> otherKind, Predicate<Variable> which) {
        List<Variable> removed = kind.stream().filter(which).toList();
        BitSet gone = new BitSet();
        for (Variable own : removed) {
            gone.set(own.slot);
            freeSlots.push(own.slot);
        }
        kind.removeIf(own -> gone.get(own.slot));
        for (Variable other : removed.isEmpty() ? List.<Variable>of() : otherKind) {
            int size = other.size;
            other.size = 0;
            for (int i = 0; i < size; i++) {
                if (!gone.get(other.others[i])) {
                    other.link(other.others[i], other.entries[i]);
                }
            }
            effort += size;
        }
        return removed;
    }
}
