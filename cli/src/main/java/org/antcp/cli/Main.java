package org.antcp.cli;

import static java.util.Objects.requireNonNull;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.antcp.carseq.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code antcp} command. */
@Command(
        name = "antcp",
        description = "A parallel multi-colony constraint solver.",
        subcommands = {SolveCommand.class, CheckCommand.class, GenerateCommand.class, ReportCommand.class},
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        version = "antcp 0.1.0",
        sortOptions = false,
        usageHelpWidth = 100)
public final class Main {
    private Main() {}

    /** Runs a command and exits with its code. */
    public static void main(String[] args) {
        PrintWriter out = writer(FileDescriptor.out);
        PrintWriter err = writer(FileDescriptor.err);
        Interruption interruption = new Interruption();
        interruption.install();
        int code = ExitCode.FAULT;
        try {
            code = run(args, out, err, interruption);
        } finally {
            interruption.finished(code);
        }
        System.exit(code);
    }

    /** Runs a command inside this JVM and returns its exit code. */
    public static int run(String[] args, PrintWriter out, PrintWriter err) {
        return run(args, out, err, new Interruption());
    }

    private static int run(String[] args, PrintWriter out, PrintWriter err, Interruption interruption) {
        CommandLine commands = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .registerConverter(Duration.class, Durations::parse)
                .setParameterExceptionHandler((e, unused) -> complain(
                        err,
                        e.getMessage() + " (see '"
                                + e.getCommandLine().getCommandSpec().qualifiedName() + " --help')",
                        ExitCode.BAD_INPUT))
                .setExecutionExceptionHandler(
                        (e, command, parsed) -> e instanceof InputException || e instanceof UsageException
                                ? complain(err, e.getMessage(), ExitCode.BAD_INPUT)
                                : complain(err, "failed: " + e, ExitCode.FAULT));
        requireNonNull(commands.getSubcommands().get("solve"))
                .<SolveCommand>getCommand()
                .stopOn(interruption);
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
