package org.antcp.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C and SIGTERM during a solve into a request to stop, and holds the JVM until the answer is out. */
final class Interruption {
    /** One propagation cannot be cut short, so a stuck one must not hold the process for ever. */
    private static final long GRACE_SECONDS = 10;

    private final CountDownLatch done = new CountDownLatch(1);
    private volatile boolean armed;
    private volatile boolean requested;
    private volatile int code;

    void install() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::onShutdown, "antcp-shutdown"));
    }

    /** From now on there is an answer worth waiting for. */
    void arm() {
        armed = true;
    }

    boolean isRequested() {
        return requested;
    }

    void finished(int exitCode) {
        code = exitCode;
        done.countDown();
    }

    private void onShutdown() {
        if (!armed || done.getCount() == 0) {
            return;
        }
        requested = true;
        try {
            if (done.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
                // The exit code is to tell what was found, not which signal came.
                Runtime.getRuntime().halt(code);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
