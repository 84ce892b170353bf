package org.antcp.peers;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.antcp.carseq.Instance;
import org.optaplanner.core.api.domain.entity.PlanningEntity;
import org.optaplanner.core.api.domain.solution.PlanningEntityCollectionProperty;
import org.optaplanner.core.api.domain.solution.PlanningScore;
import org.optaplanner.core.api.domain.solution.PlanningSolution;
import org.optaplanner.core.api.domain.valuerange.ValueRangeProvider;
import org.optaplanner.core.api.domain.variable.PlanningVariable;
import org.optaplanner.core.api.score.buildin.hardsoftlong.HardSoftLongScore;

/** A plant's day as OptaPlanner sees it. It fills and clones the fields by reflection. */
@PlanningSolution
@SuppressWarnings("NullAway.Init")
public class Plan {
    Instance instance;

    @PlanningEntityCollectionProperty
    List<Slot> slots;

    @ValueRangeProvider
    List<Integer> classes;

    @PlanningScore
    HardSoftLongScore score;

    /** A position of the line, and the class of its car. */
    @PlanningEntity
    public static class Slot {
        int position;

        @PlanningVariable
        Integer car;
    }

    static Plan of(Instance instance, int[] start) {
        Plan plan = new Plan();
        plan.instance = instance;
        plan.classes = IntStream.range(0, instance.classes().size()).boxed().toList();
        plan.slots = new ArrayList<>();
        for (int car : start) {
            Slot slot = new Slot();
            slot.position = plan.slots.size();
            slot.car = car;
            plan.slots.add(slot);
        }
        return plan;
    }
}
