package org.antcp.cli;

import static java.util.Objects.requireNonNull;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code antcp} command. */
@Command(
        name = "antcp",
        description = "A parallel multi-colony constraint solver.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        version = "antcp 0.1.0",
        sortOptions = false,
        usageHelpWidth = 100)
public final class Main {
    private Main() {}

    /** Runs a command and exits with its code. */
    public static void main(String[] args) {
        Interruption interruption = new Interruption();
        interruption.install();
        int code = ExitCode.FAULT;
        try {
            code = run(args, writer(FileDescriptor.out), writer(FileDescriptor.err), interruption, null);
        } finally {
            interruption.finished(code);
        }
        System.exit(code);
    }

    /** Runs a command inside this JVM and returns its exit code. */
    public static int run(String[] args, PrintWriter out, PrintWriter err) {
        return run(args, out, err, new Interruption(), null);
    }

    /** Runs the batch command with these arguments, making its runs elsewhere, and returns its exit code. */
    public static int batch(String[] args, BatchRunner runner) {
        String[] all = Stream.concat(Stream.of("batch"), Stream.of(args)).toArray(String[]::new);
        return run(all, writer(FileDescriptor.out), writer(FileDescriptor.err), new Interruption(), runner);
    }

    private static int run(
            String[] args, PrintWriter out, PrintWriter err, Interruption interruption, @Nullable BatchRunner runner) {
        CommandLine commands = configure(new CommandLine(new Main())
                        .addSubcommand(new SolveCommand(interruption))
                        .addSubcommand(new CheckCommand())
                        .addSubcommand(new BatchCommand(interruption, runner))
                        .addSubcommand(new GenerateCommand())
                        .addSubcommand(new ReportCommand())
                        .addSubcommand(new FlatZincCommand(interruption))
                        .addSubcommand(new CompetitionCommand(interruption))
                        .addSubcommand(new RegisterCommand()))
                .setOut(out)
                .setErr(err)
                .setParameterExceptionHandler((e, unused) -> complain(
                        err,
                        e.getMessage() + " (see '"
                                + e.getCommandLine().getCommandSpec().qualifiedName() + " --help')",
                        ExitCode.BAD_INPUT))
                .setExecutionExceptionHandler((e, command, parsed) -> UsageException.isUsersFault(e)
                        ? complain(err, e.getMessage(), ExitCode.BAD_INPUT)
                        : complain(err, "failed: " + e, ExitCode.FAULT));
        // Only where they are needed, as reading annotations is a good part of the start-up.
        if (args.length > 0 && args[0].equals("batch")) {
            Grid.addOptions(
                    requireNonNull(commands.getSubcommands().get("batch")).getCommandSpec());
        }
        int code;
        try {
            code = args.length == 0 ? usage(commands, err) : commands.execute(args);
        } catch (OutOfMemoryError e) {
            code = complain(err, "out of memory; use fewer threads, or set ANTCP_JAVA_OPTS=-Xmx8g", ExitCode.FAULT);
        }
        if (out.checkError()) {
            code = complain(err, "could not write to standard output", ExitCode.FAULT);
        }
        err.flush();
        return code;
    }

    /** Sets how arguments are read. */
    static CommandLine configure(CommandLine commands) {
        return commands.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .registerConverter(Duration.class, Durations::parse)
                .registerConverter(Shard.class, Shard::parse);
    }

    private static int usage(CommandLine commands, PrintWriter err) {
        commands.usage(err);
        return ExitCode.BAD_INPUT;
    }

    private static int complain(PrintWriter err, @Nullable String message, int code) {
        err.println("antcp: " + Terminal.safe(String.valueOf(message)));
        return code;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
    }
}
