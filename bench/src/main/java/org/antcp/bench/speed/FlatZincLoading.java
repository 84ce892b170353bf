package org.antcp.bench.speed;

import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import org.antcp.bench.measure.Samples;
import org.antcp.bench.measure.Table;
import org.antcp.cli.io.Scratch;
import org.antcp.engine.network.Propagation;
import org.antcp.engine.walk.NetworkFactory;
import org.antcp.engine.walk.Twin;
import org.antcp.formats.ModelFile;
import org.chocosolver.solver.Model;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "loading",
        description =
                "The time to read a FlatZinc file and to get it ready for search, and the memory that takes, by its size.")
public final class FlatZincLoading implements Callable<Integer> {
    private static final int RULES_PER_VARIABLE = 3;

    @Option(names = "--rules", split = ",", description = "The sizes. Default: ${DEFAULT-VALUE}.")
    List<Integer> sizes = List.of(100_000, 300_000, 1_000_000);

    @Option(names = "--repeats", description = "Default: ${DEFAULT-VALUE}.")
    int repeats = 3;

    /** Three times in seconds, and the live heap of a model that is ready. */
    private record Figures(double reading, double preparing, double megabytes, double choco) {}

    @Override
    public Integer call() throws IOException {
        Table table = new Table(
                "rules", "file, MB", "reading, s", "presolve and network, s", "heap, MB", "one Choco model, s");
        try (Scratch scratch = new Scratch()) {
            Path file = scratch.file("model.fzn");
            for (int rules : sizes) {
                Files.writeString(file, generate(rules / RULES_PER_VARIABLE));
                List<Figures> all = new ArrayList<>();
                for (int i = 0; i < repeats; i++) {
                    all.add(load(file));
                }
                table.row(
                        rules,
                        Files.size(file) / 1e6,
                        Samples.median(all, Figures::reading),
                        Samples.median(all, Figures::preparing),
                        Samples.median(all, Figures::megabytes),
                        Samples.median(all, Figures::choco));
            }
        }
        return 0;
    }

    /** A model is ready once a worker has its own propagation of the network. */
    private static Figures load(Path file) throws IOException {
        long before = CostByCars.liveBytes();
        long start = System.nanoTime();
        NetworkFactory factory = (NetworkFactory) ModelFile.read(file).problem().factory();
        long read = System.nanoTime();
        Twin twin = factory.twin(() -> {});
        Propagation worker = new Propagation(twin.network().network(), true);
        long ready = System.nanoTime();
        long bytes = liveBytesWith(List.of(twin, worker)) - before;
        long measured = System.nanoTime();
        factory.build(new Model());
        return new Figures(
                (read - start) / 1e9, (ready - read) / 1e9, bytes / 1e6, (System.nanoTime() - measured) / 1e9);
    }

    private static long liveBytesWith(Object held) {
        try {
            return CostByCars.liveBytes();
        } finally {
            Reference.reachabilityFence(held);
        }
    }

    /** Sums, reified comparisons and clauses, as MiniZinc writes most. One variable is in a third of them. */
    private static String generate(int variables) {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < variables; i++) {
            text.append("var 0..99: x_%d :: output_var;\nvar bool: b_%d :: var_is_introduced :: is_defined_var;\n"
                    .formatted(i, i));
        }
        for (int i = 0; i < variables; i++) {
            text.append("constraint int_lin_le([2,3,-1],[x_%d,x_%d,x_0],400);\n"
                            .formatted(i, random.nextInt(variables)))
                    .append("constraint int_le_reif(x_%d,x_%d,b_%d);\n".formatted(i, random.nextInt(variables), i))
                    .append("constraint bool_clause([b_%d,b_%d],[b_%d]);\n"
                            .formatted(i, random.nextInt(variables), random.nextInt(variables)));
        }
        return text + "solve satisfy;\n";
    }
}
