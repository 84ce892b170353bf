package org.antcp.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** A command's standard output and standard error. */
final class Streams {
    private final PrintWriter out;
    private final PrintWriter err;
    boolean quiet;

    Streams(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    static Streams standard() {
        return new Streams(writer(FileDescriptor.out), writer(FileDescriptor.err));
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    /** Prints a line at once, as another program may be waiting for it. */
    void line(String text) {
        out.print(text + "\n");
        out.flush();
    }

    void note(String text) {
        if (!quiet) {
            complain("note: " + text);
        }
    }

    void complain(String text) {
        err.println("antcp: " + Terminal.safe(text));
        err.flush();
    }

    /** Says in one line why a command failed, and returns its exit code. */
    int explain(Throwable failure) {
        boolean usersFault = UsageException.isUsersFault(failure);
        if (failure instanceof OutOfMemoryError) {
            complain("out of memory; use fewer threads, or set ANTCP_JAVA_OPTS=-Xmx8g");
        } else {
            complain(usersFault ? String.valueOf(failure.getMessage()) : "failed: " + failure);
        }
        return usersFault ? ExitCode.BAD_INPUT : ExitCode.FAULT;
    }
}
