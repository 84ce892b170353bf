package org.antcp.colony.ant;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antcp.colony.trail.Trails;
import org.antcp.engine.Problem;
import org.antcp.engine.walk.Assignment;
import org.antcp.engine.walk.ChocoWalk;
import org.antcp.engine.walk.ModelCopy;
import org.antcp.engine.walk.Walk;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;

class RebuildingAntTest {
    private static final int SIZE = 40;

    /** The lowest, highest and earliest values and the trails are each tried from nothing first. */
    private static final int OPENINGS = 4;

    /** Each value is to be close to its variable's number; no style but the greedy one goes there by itself. */
    private static final Problem CLOSE_TO_HOME = Problem.of(model -> {
        IntVar[] x = model.intVarArray("x", SIZE, 0, SIZE - 1);
        IntVar[] away =
                IntStream.range(0, SIZE).mapToObj(i -> x[i].dist(i).intVar()).toArray(IntVar[]::new);
        model.setObjective(false, model.sum("away", away));
        return x;
    });

    private final Walk walk = new ChocoWalk(new ModelCopy(CLOSE_TO_HOME), () -> false);
    private final Ant ant = new AntFactory(
                    CLOSE_TO_HOME, walk, new AntSettings(true, true, true, false, 0, null), new SplittableRandom(1))
            .newAnt();

    private List<Assignment> send(int ants) {
        return Stream.generate(() -> {
                    Assignment built = new Assignment(SIZE);
                    ant.construct(new Trails(walk.shape()), built);
                    return built;
                })
                .limit(ants)
                .toList();
    }

    /** Returns the optimum with its first values one too high. */
    private static Assignment offBy(int cost) {
        return Assignment.solution(
                cost, IntStream.range(0, SIZE).map(i -> i < cost ? i + 1 : i).toArray());
    }

    @Test
    void itRebuildsItsWayToTheOptimum() {
        assertThat(send(600)).anyMatch(built -> built.isSolution() && built.cost() == 0);
    }

    @Test
    void itWorksFromALeaderAndAcceptsNothingWorse() {
        send(OPENINGS);
        ant.follow(offBy(20));

        assertThat(send(SIZE))
                .filteredOn(Assignment::isSolution)
                .allMatch(built -> built.cost() <= 20)
                .anyMatch(built -> built.cost() < 20);
    }

    @Test
    void aFragmentThatGivesTheSameValuesAgainIsNoFind() {
        send(OPENINGS);
        ant.follow(offBy(0));

        assertThat(send(SIZE)).noneMatch(Assignment::isSolution);
    }

    @Test
    void afterSomeFruitlessAntsForEachVariableItIsKickedToAWorseSolution() {
        send(OPENINGS);
        ant.follow(offBy(0));
        send(4 * SIZE + 1);

        assertThat(send(1)).allMatch(built -> built.isSolution() && built.cost() > 0);
    }

    @Test
    void anAntThatRunsOutOfWorkIsContinuedByTheNext() {
        Walk[] slow = new Walk[1];
        Problem costly = CLOSE_TO_HOME.withHeuristic(x -> (variable, value) -> {
            slow[0].charge(RebuildingAnt.MOST_WORK / SIZE / 16);
            return 1;
        });
        slow[0] = new ChocoWalk(new ModelCopy(costly), () -> false);
        Ant own = new AntFactory(
                        costly, slow[0], new AntSettings(true, true, true, false, 1, null), new SplittableRandom(1))
                .newAnt();
        Assignment[] built = {new Assignment(SIZE), new Assignment(SIZE), new Assignment(SIZE)};

        Stream.of(built).forEach(one -> own.construct(new Trails(slow[0].shape()), one));

        assertThat(built[0].size()).isBetween(1, SIZE / 2);
        assertThat(IntStream.range(0, SIZE).filter(i -> built[0].value(i) != Assignment.UNASSIGNED))
                .allMatch(i -> built[2].value(i) == built[0].value(i));
        assertThat(built[2].isSolution()).isTrue();
    }

    @Test
    void afterARestartItStartsFromNothing() {
        send(OPENINGS);
        ant.follow(offBy(0));
        ant.scatter();

        assertThat(send(OPENINGS + 1))
                .filteredOn(Assignment::isSolution)
                .hasSizeGreaterThanOrEqualTo(OPENINGS)
                .allMatch(built -> built.cost() > SIZE);
    }
}
