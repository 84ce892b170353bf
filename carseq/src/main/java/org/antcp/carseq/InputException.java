package org.antcp.carseq;

import java.io.IOException;
import java.nio.file.Path;

/** A file cannot be used. The message is one line: the file, the line, the value and the remedy. */
public final class InputException extends IOException {
    private static final long serialVersionUID = 1L;

    /** Reports a fault of a whole file. */
    public InputException(Path file, String cause) {
        super(file + ": " + cause);
    }

    /** Reports a fault of one line, counted from 1. */
    public InputException(Path file, int line, String cause) {
        super(file + ":" + line + ": " + cause);
    }
}
