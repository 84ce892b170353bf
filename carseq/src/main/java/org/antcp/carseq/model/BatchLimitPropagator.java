package org.antcp.carseq.model;

import java.util.Arrays;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.solver.variables.events.PropagatorEventType;
import org.chocosolver.util.ESat;

/**
 * No more than a limit of consecutive cars have one colour. A full batch bans its colour from both neighbours, and a
 * colour that the other cars could no longer split often enough is forced on the first free slot.
 */
final class BatchLimitPropagator extends Propagator<IntVar> {
    private final Line line;
    private final IStateInt firstFree;
    /** For each colour, its cars beyond the filled prefix. */
    private final IStateInt[] left;

    BatchLimitPropagator(IntVar[] cars, Line line) {
        super(cars, PropagatorPriority.LINEAR, true);
        this.line = line;
        firstFree = model.getEnvironment().makeInt(0);
        left = Arrays.stream(line.colourDemand)
                .mapToObj(model.getEnvironment()::makeInt)
                .toArray(IStateInt[]::new);
    }

    @Override
    public int getPropagationConditions(int index) {
        return IntEventType.instantiation();
    }

    @Override
    public void propagate(int slot, int mask) throws ContradictionException {
        closeBatch(slot);
        forcePropagate(PropagatorEventType.CUSTOM_PROPAGATION);
    }

    @Override
    public void propagate(int mask) throws ContradictionException {
        for (int slot = 0; slot < line.cars && PropagatorEventType.isFullPropagation(mask); slot++) {
            closeBatch(slot);
        }
        for (int first = firstFree.get(); first < line.cars; first++) {
            if (!vars[first].isInstantiated()) {
                if (first >= line.excused) {
                    forceCrowdedColour(first);
                }
                if (!vars[first].isInstantiated()) {
                    return;
                }
                closeBatch(first);
            }
            left[colourAt(first)].add(-1);
            firstFree.set(first + 1);
        }
    }

    /** After a car of another colour, the remaining others can open that many batches and no more. */
    private void forceCrowdedColour(int first) throws ContradictionException {
        for (int colour = 0; colour < left.length; colour++) {
            long others = (long) line.cars - first - left[colour].get();
            if (left[colour].get() > line.batchLimit * (others + 1)) {
                fails();
            }
            if (left[colour].get() > line.batchLimit * others) {
                restrict(first, colour, true);
            }
        }
    }

    private void closeBatch(int slot) throws ContradictionException {
        int colour = colourAt(slot);
        if (colour == Line.NO_COLOUR) {
            return;
        }
        int before = slot - 1;
        while (colourAt(before) == colour) {
            before--;
        }
        int after = slot + 1;
        while (colourAt(after) == colour) {
            after++;
        }
        if (after - before - 1 > line.batchLimit && after > line.excused) {
            fails();
        }
        if (after - before - 1 >= line.batchLimit) {
            banBeside(before, colour);
            banBeside(after, colour);
        }
    }

    private void banBeside(int slot, int colour) throws ContradictionException {
        if (slot >= line.excused && slot < line.cars && !vars[slot].isInstantiated()) {
            restrict(slot, colour, false);
            // Choco does not tell a propagator of its own changes.
            closeBatch(slot);
        }
    }

    private void restrict(int slot, int colour, boolean toIt) throws ContradictionException {
        IntVar car = vars[slot];
        for (int c = car.getLB(); c <= car.getUB(); c = car.nextValue(c)) {
            if ((line.colour[c] == colour) != toIt) {
                car.removeValue(c, this);
            }
        }
    }

    private int colourAt(int slot) {
        return slot >= 0 && slot < line.cars && vars[slot].isInstantiated()
                ? line.colour[vars[slot].getLB()]
                : Line.NO_COLOUR;
    }

    @Override
    public ESat isEntailed() {
        if (!isCompletelyInstantiated()) {
            return ESat.UNDEFINED;
        }
        for (int slot = 0, batch = 0; slot < line.cars; slot++) {
            batch = colourAt(slot) == colourAt(slot - 1) ? batch + 1 : 1;
            if (batch > line.batchLimit && slot >= line.excused) {
                return ESat.FALSE;
            }
        }
        return ESat.TRUE;
    }
}
