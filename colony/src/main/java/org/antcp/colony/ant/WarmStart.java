package org.antcp.colony.ant;

import java.util.Map;
import org.antcp.colony.trail.Trails;
import org.antcp.colony.update.Variation;
import org.antcp.engine.walk.Assignment;
import org.antcp.engine.walk.Walk;
import org.jspecify.annotations.Nullable;

/** An ant whose first assignment takes every value of a warm start that still fits. After that it is the ant it wraps. */
final class WarmStart implements Ant {
    private final Ant ant;
    private final Walk walk;
    private final Repair repair;
    private @Nullable Map<String, Integer> start;

    WarmStart(Ant ant, Walk walk, Repair repair, Map<String, Integer> start) {
        this.ant = ant;
        this.walk = walk;
        this.repair = repair;
        this.start = start;
    }

    @Override
    public void construct(Trails trails, Assignment into) {
        Map<String, Integer> given = start;
        if (given == null) {
            ant.construct(trails, into);
            return;
        }
        start = null;
        Assignment wanted = walk.shape().assignmentOf(given);
        walk.restart();
        if (!walk.keep(wanted, new boolean[wanted.variables()], Walk.NO_LIMIT)) {
            for (int i = 0; i < wanted.variables() && !walk.mustEnd(); i++) {
                if (wanted.value(i) != Assignment.UNASSIGNED) {
                    walk.decide(i, wanted.value(i));
                }
            }
        }
        repair.allow(Long.MAX_VALUE);
        repair.extend(trails, Style.TRAIL, Walk.NO_LIMIT, null, into);
        ant.follow(into);
    }

    @Override
    public void report(Assignment built, long work, Variation into) {
        ant.report(built, work, into);
    }

    @Override
    public void steer(double alpha) {
        ant.steer(alpha);
    }

    @Override
    public void follow(Assignment leader) {
        ant.follow(leader);
    }

    @Override
    public void learnBound(long bound) {
        ant.learnBound(bound);
    }

    @Override
    public void scatter() {
        ant.scatter();
    }
}
