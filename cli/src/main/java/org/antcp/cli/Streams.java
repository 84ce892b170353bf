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

    PrintWriter out() {
        return requireNonNull(command).commandLine().getOut();
    }

    PrintWriter err() {
        return requireNonNull(command).commandLine().getErr();
    }

    void note(String text) {
        err().println("antcp: note: " + Terminal.safe(text));
        err().flush();
    }
}
