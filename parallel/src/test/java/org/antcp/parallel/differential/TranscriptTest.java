package org.antcp.parallel.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.antcp.engine.ModelException;
import org.antcp.engine.ModelFactory;
import org.antcp.engine.Problem;
import org.antcp.engine.network.Propagation;
import org.antcp.engine.network.build.NoNetwork;
import org.antcp.engine.network.store.Atom;
import org.antcp.engine.network.store.Store;
import org.antcp.engine.rule.Cumulative;
import org.antcp.engine.transcript.Transcript;
import org.antcp.engine.walk.Twin;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.OptionalTask;
import org.chocosolver.solver.variables.Task;
import org.junit.jupiter.api.Test;

/** The network that a Choco model is stated as has the solutions of brute force, and no others. */
class TranscriptTest {
    private static final int CASES = Integer.getInteger("antcp.cases", 1000);

    @Test
    void whereThereIsANetworkItAgreesWithBruteForce() {
        List<Twin> stated = LongStream.range(0, CASES)
                .mapToObj(seed -> compare(Case.of(seed)))
                .flatMap(Optional::stream)
                .toList();

        assertThat((double) stated.size() / CASES)
                .as("the share of cases that have a network")
                .isGreaterThan(0.85);
        assertThat((double) stated.stream()
                                .filter(twin -> twin.opaque().isEmpty())
                                .count()
                        / CASES)
                .as("the share without an opaque rule")
                .isGreaterThan(0.65);
    }

    @Test
    void anOptionalTaskThatIsTiedToAStartGetsThatStart() {
        ModelFactory factory = model -> {
            IntVar[] starts = model.intVarArray("start", 2, 0, 9);
            Task[] options = new Task[2];
            for (int i = 0; i < 2; i++) {
                BoolVar chosen = model.boolVar();
                options[i] = new OptionalTask(model.intVar(0, 9), 3, chosen);
                model.ifThen(chosen, model.arithm(options[i].getStart(), "=", starts[i]));
            }
            model.cumulative(options, model.intVarArray(2, 2, 2), model.intVar(3))
                    .post();
            return starts;
        };

        Twin twin = new Transcript(Problem.of(factory), factory).twin(() -> {}, () -> false, oracle -> oracle);

        assertThat(twin.opaque()).isEmpty();
        assertThat(twin.presolved().structure().all(Cumulative.class).get(0).starts())
                .containsExactly(twin.named().get("start[0]"), twin.named().get("start[1]"));
    }

    private static Optional<Twin> compare(Case drawn) {
        List<Case.Stated> stated = new ArrayList<>();
        ModelFactory factory = model -> {
            stated.add(drawn.state(model));
            return stated.get(stated.size() - 1).draw().unknowns.stream()
                    .map(unknown -> unknown.variable)
                    .filter(IntVar.class::isInstance)
                    .toArray(IntVar[]::new);
        };
        Twin twin;
        try {
            twin = new Transcript(Problem.of(factory), factory).twin(() -> {}, () -> false, oracle -> oracle);
        } catch (NoNetwork | ModelException e) {
            return Optional.empty();
        } catch (RuntimeException e) {
            throw new AssertionError(drawn + " " + stated.get(0).draw().log, e);
        }
        assertThat(solutions(twin, stated.get(0)))
                .as(() -> drawn + " " + stated.get(0).draw().log)
                .isEqualTo(stated.get(0).solutions());
        return Optional.of(twin);
    }

    /** Returns the assignments of the unknowns that a network can complete. */
    static Set<List<Integer>> solutions(Twin twin, Case.Stated stated) {
        Propagation propagation = new Propagation(twin.network().network(), true);
        return stated.bruteForce().keySet().stream()
                .filter(values ->
                        !twin.isInfeasible() && isSolvable(propagation, atoms(twin, stated.draw().unknowns, values)))
                .collect(Collectors.toSet());
    }

    /** The integers are the decisions. The value of a set is a mask over its elements. */
    private static long[] atoms(Twin twin, List<Draw.Unknown> unknowns, List<Integer> values) {
        LongStream.Builder atoms = LongStream.builder();
        int decision = 0;
        for (int i = 0; i < values.size(); i++) {
            Draw.Unknown unknown = unknowns.get(i);
            if (unknown.variable instanceof IntVar) {
                atoms.add(Atom.equal(twin.network().decisions()[decision++], values.get(i)));
            }
            for (int e = 0; e < unknown.elements.length; e++) {
                Integer flag = twin.named().get(Twin.nameOf(unknown.variable.getName(), unknown.elements[e]));
                if (flag != null) {
                    atoms.add(Atom.equal(2 * twin.presolved().owner(flag), values.get(i) >> e & 1));
                }
            }
        }
        return atoms.build().toArray();
    }

    private static boolean isSolvable(Propagation propagation, long... atoms) {
        Store store = propagation.store;
        int mark = store.journal.size();
        Arrays.stream(atoms).forEach(store::impose);
        propagation.runUntil(Long.MAX_VALUE);
        int open = IntStream.range(0, store.variables())
                .filter(v -> !store.isFixed(2 * v))
                .findFirst()
                .orElse(-1);
        boolean solvable = !store.hasFailed();
        if (solvable && open >= 0) {
            long half = Atom.atMost(2 * open, Math.floorDiv(store.low(2 * open) + store.high(2 * open), 2));
            solvable = isSolvable(propagation, half) || isSolvable(propagation, Atom.not(half));
        }
        propagation.undoTo(mark);
        return solvable;
    }
}
