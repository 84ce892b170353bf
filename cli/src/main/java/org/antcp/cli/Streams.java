package org.antcp.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** A command's standard output and standard error. */
@Command
final class Streams {
    @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
    CommandLine.Model.@Nullable CommandSpec command;

    boolean quiet;

    PrintWriter out() {
        return commandLine().getOut();
    }

    PrintWriter err() {
        return commandLine().getErr();
    }

    CommandLine.ParseResult parsed() {
        return commandLine().getParseResult();
    }

    private CommandLine commandLine() {
        return requireNonNull(command).commandLine();
    }

    /** Prints a line at once, as another program may be waiting for it. */
    void line(String text) {
        out().print(text + "\n");
        out().flush();
    }

    void note(String text) {
        if (!quiet) {
            complain("note: " + text);
        }
    }

    void complain(String text) {
        err().println("antcp: " + Terminal.safe(text));
        err().flush();
    }
}
