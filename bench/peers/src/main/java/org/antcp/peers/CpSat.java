package org.antcp.peers;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearArgument;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;

/** OR-Tools' CP-SAT. */
final class CpSat {
    private CpSat() {}

    /** {@code factory} states a model and returns its decision variables. */
    static ClaimedAnswer solve(Function<CpModel, LinearArgument[]> factory, int workers, Duration limit, long seed) {
        Loader.loadNativeLibraries();
        long start = System.nanoTime();
        CpModel model = new CpModel();
        LinearArgument[] decisions = factory.apply(model);
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(workers)
                .setRandomSeed((int) seed)
                .setMaxTimeInSeconds(Math.max(0.01, (limit.toNanos() - (System.nanoTime() - start)) / 1e9));
        CpSolverStatus status = solver.solve(model);
        double seconds = (System.nanoTime() - start) / 1e9;
        if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
            return new ClaimedAnswer(null, Double.POSITIVE_INFINITY, status != CpSolverStatus.UNKNOWN, seconds);
        }
        int[] values = Arrays.stream(decisions)
                .mapToInt(variable -> (int) solver.value(variable))
                .toArray();
        return new ClaimedAnswer(values, objective(model, solver), status == CpSolverStatus.OPTIMAL, seconds);
    }

    /** The solver's own figure may be that of its presolved model, in which a maximum can lie above all its terms. */
    private static double objective(CpModel model, CpSolver solver) {
        CpObjectiveProto sum = model.model().getObjective();
        return sum.getOffset()
                + IntStream.range(0, sum.getVarsCount())
                        .mapToDouble(i ->
                                (double) sum.getCoeffs(i) * solver.response().getSolution(sum.getVars(i)))
                        .sum();
    }
}
