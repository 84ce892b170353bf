package org.antcp.bench.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.antcp.bench.measure.Checkout;
import org.antcp.bench.measure.Samples;
import org.antcp.bench.measure.Table;
import picocli.CommandLine.Command;

@Command(
        name = "startup",
        description =
                "The whole process of solving 100 cars, and a tiny FlatZinc model, against that of java -version.")
public final class StartUp implements Callable<Integer> {
    private static final List<String> EXAMPLES = List.of("examples/line-100.txt", "examples/knapsack.fzn");
    private static final int ROUNDS = 31;

    @Override
    public Integer call() throws IOException, InterruptedException {
        double[] bare = new double[ROUNDS];
        double[][] solves = new double[EXAMPLES.size()][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            bare[round] = millis(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-version");
            for (int i = 0; i < solves.length; i++) {
                solves[i][round] = millis(inCheckout("bin/antcp"), "solve", inCheckout(EXAMPLES.get(i)));
            }
        }
        Table table = new Table("file", "java -version, ms", "antcp solve, ms", "ratio");
        double java = Samples.median(bare);
        for (int i = 0; i < solves.length; i++) {
            double solve = Samples.median(solves[i]);
            table.row(EXAMPLES.get(i), java, solve, solve / java);
        }
        return 0;
    }

    private static String inCheckout(String file) {
        return Checkout.root().resolve(file).toString();
    }

    private static double millis(String... command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        if (process.waitFor() != 0) {
            throw new IOException(List.of(command) + " failed");
        }
        return (System.nanoTime() - start) / 1e6;
    }
}
