package org.antcp.cli;

import java.util.function.Supplier;

/** The user asked for something that cannot be done. The message says why, in one line. */
final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UsageException(String message) {
        super(message);
    }

    /** Runs code that takes the user's values, and blames its refusals on them. */
    static <T> T blame(Supplier<T> code) {
        try {
            return code.get();
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }
}
