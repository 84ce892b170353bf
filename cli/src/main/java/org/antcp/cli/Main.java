package org.antcp.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code antcp} command. It is a program, and no API: its public classes are for the Spark and benchmark modules alone. */
public final class Main {
    private Main() {}

    /** Runs a command and exits with its code. */
    public static void main(String[] args) {
        Interruption interruption = new Interruption();
        interruption.install();
        int code = ExitCode.FAULT;
        try {
            code = run(args, Streams.standard(), interruption, null);
        } finally {
            interruption.finished(code);
        }
        System.exit(code);
    }

    /** Runs a command inside this JVM and returns its exit code. */
    public static int run(String[] args, PrintWriter out, PrintWriter err) {
        return run(args, new Streams(out, err), new Interruption(), null);
    }

    /** Runs the batch command with these arguments, making its runs elsewhere, and returns its exit code. */
    public static int batch(String[] args, BatchRunner runner) {
        String[] all = Stream.concat(Stream.of("batch"), Stream.of(args)).toArray(String[]::new);
        return run(all, Streams.standard(), new Interruption(), runner);
    }

    private static int run(String[] args, Streams streams, Interruption interruption, @Nullable BatchRunner runner) {
        int code;
        try {
            SolveCommand solve = new SolveCommand(streams, interruption);
            code = PlainArguments.fill(solve, args)
                    ? solve.call()
                    : Commands.execute(args, streams, interruption, runner);
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            code = streams.explain(e);
        }
        if (streams.out().checkError()) {
            streams.complain("could not write to standard output");
            code = ExitCode.FAULT;
        }
        streams.err().flush();
        return code;
    }
}
