package org.antcp.carseq;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The public instances are not part of the project. Tests that need them are skipped without them, except in CI. */
final class PublicInstances {
    private PublicInstances() {}

    static Path folder() {
        Path folder = System.getenv("ANTCP_DATA") != null
                ? Path.of(System.getenv("ANTCP_DATA"))
                : Path.of(System.getProperty("antcp.root"), "..", "shared", "data");
        assumeTrue(Files.isDirectory(folder) || "true".equals(System.getenv("CI")), "no public instances in " + folder);
        return folder;
    }
}
