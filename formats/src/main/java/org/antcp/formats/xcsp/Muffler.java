package org.antcp.formats.xcsp;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;

/**
 * Keeps what the library prints away from users. It reports a fault by printing the reason on {@code System.out} and
 * throwing an exception without one, and it has no switch for that. So while it runs, that stream is one that keeps this
 * thread's text and passes on that of all others.
 */
final class Muffler extends OutputStream {
    private final Thread reader = Thread.currentThread();
    private final PrintStream original = System.out;
    private final ByteArrayOutputStream heard = new ByteArrayOutputStream();

    private Muffler() {}

    /** Runs the library's code. Where it fails, the exception's message is the reason that it printed or threw. */
    static synchronized <T> T run(Callable<T> library) throws ExecutionException {
        Muffler muffler = new Muffler();
        PrintStream own = new PrintStream(muffler, false, Charset.defaultCharset());
        System.setOut(own);
        try {
            return library.call();
        } catch (Exception | AssertionError e) {
            String printed = muffler.heard
                    .toString(Charset.defaultCharset())
                    .replace("Fatal Error:", "")
                    .strip();
            boolean aboutTheFile =
                    e instanceof IllegalArgumentException || e instanceof org.xcsp.parser.WrongTypeException;
            throw new ExecutionException(aboutTheFile ? String.valueOf(e.getMessage()) : printed, e);
        } finally {
            if (own.equals(System.out)) {
                System.setOut(muffler.original);
            }
        }
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        if (Thread.currentThread().equals(reader) && !original.equals(System.out)) {
            heard.write(bytes, offset, length);
        } else {
            original.write(bytes, offset, length);
        }
    }

    @Override
    public void flush() {
        original.flush();
    }
}
