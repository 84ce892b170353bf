package example;

import java.util.List;
import java.util.stream.IntStream;
import org.antcp.carseq.CarSequencing;
import org.antcp.carseq.Generator;
import org.antcp.carseq.Ratio;
import org.antcp.parallel.AntSolver;
import org.antcp.parallel.Job;
import org.antcp.parallel.SolverPool;

/** Sequences twenty lines on one pool of two threads. */
public final class Service {
    private Service() {}

    public static void main(String[] args) {
        AntSolver solver = AntSolver.builder().threads(1).cycles(100).build();
        try (SolverPool pool = new SolverPool(2, 100)) {
            List<Job> jobs = IntStream.range(0, 20)
                    .mapToObj(seed -> Generator.random(100, Ratio.STANDARD, 0.8, seed))
                    .map(line -> pool.submit(solver, CarSequencing.minimising(line)))
                    .toList();
            jobs.forEach(job -> System.out.println(job.future().join()));
        }
    }
}
