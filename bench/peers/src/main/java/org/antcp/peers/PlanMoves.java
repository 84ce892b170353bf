package org.antcp.peers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.optaplanner.core.api.score.director.ScoreDirector;
import org.optaplanner.core.impl.heuristic.move.AbstractMove;
import org.optaplanner.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;

/** The usual moves of car sequencing: swaps, of any cars or of two of one colour, and short insertions and reversals. */
public final class PlanMoves implements MoveIteratorFactory<Plan, PlanMoves.Rearrange> {
    private static final int LONGEST = 40;
    private static final int TRIES = 30;

    /** Gives some slots new cars. */
    public static final class Rearrange extends AbstractMove<Plan> {
        private final List<Plan.Slot> slots;
        private final List<Integer> cars;

        Rearrange(List<Plan.Slot> slots, List<Integer> cars) {
            this.slots = slots;
            this.cars = cars;
        }

        @Override
        public boolean isMoveDoable(ScoreDirector<Plan> director) {
            return true;
        }

        @Override
        protected Rearrange createUndoMove(ScoreDirector<Plan> director) {
            return new Rearrange(slots, carsOf(slots));
        }

        @Override
        protected void doMoveOnGenuineVariables(ScoreDirector<Plan> director) {
            for (int i = 0; i < slots.size(); i++) {
                Plan.Slot slot = slots.get(i);
                if (!slot.car.equals(cars.get(i))) {
                    director.beforeVariableChanged(slot, "car");
                    slot.car = cars.get(i);
                    director.afterVariableChanged(slot, "car");
                }
            }
        }
    }

    private static List<Integer> carsOf(List<Plan.Slot> slots) {
        List<Integer> cars = new ArrayList<>(slots.size());
        slots.forEach(slot -> cars.add(slot.car));
        return cars;
    }

    private static Rearrange draw(Plan plan, Random random) {
        int n = plan.slots.size();
        int kind = random.nextInt(10);
        Plan.Slot one = plan.slots.get(random.nextInt(n));
        if (kind < 7) {
            Plan.Slot other = plan.slots.get(random.nextInt(n));
            for (int i = 0; kind < 4 && i < TRIES && colour(plan, one) != colour(plan, other); i++) {
                other = plan.slots.get(random.nextInt(n));
            }
            return new Rearrange(List.of(one, other), List.of(other.car, one.car));
        }
        List<Plan.Slot> stretch = plan.slots.subList(
                one.position, Math.min(n, one.position + 2 + random.nextInt(1 + random.nextInt(LONGEST))));
        List<Integer> cars = carsOf(stretch);
        if (kind < 9) {
            Collections.reverse(cars);
        } else {
            Collections.rotate(
                    cars, random.nextBoolean() ? random.nextInt(cars.size()) : random.nextBoolean() ? 1 : -1);
        }
        return new Rearrange(stretch, cars);
    }

    private static int colour(Plan plan, Plan.Slot slot) {
        return plan.instance.classes().get(slot.car).colour();
    }

    @Override
    public long getSize(ScoreDirector<Plan> director) {
        return (long) Math.pow(director.getWorkingSolution().slots.size(), 2);
    }

    @Override
    public Iterator<Rearrange> createOriginalMoveIterator(ScoreDirector<Plan> director) {
        throw new UnsupportedOperationException("these moves are only drawn at random");
    }

    @Override
    public Iterator<Rearrange> createRandomMoveIterator(ScoreDirector<Plan> director, Random random) {
        return Stream.generate(() -> draw(director.getWorkingSolution(), random))
                .iterator();
    }
}
