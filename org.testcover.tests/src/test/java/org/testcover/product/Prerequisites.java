package org.testcover.product;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** What the product's tests need from outside. A missing one skips the test with advice, but fails it in CI. */
final class Prerequisites {
    private Prerequisites() {}

    static void require(boolean present, String advice) {
        if (present) {
            return;
        }
        if (System.getenv("CI") != null) {
            Assertions.fail(advice);
        }
        System.err.println("Skipped: " + advice);
        Assumptions.abort(advice);
    }

    /** A file or folder that the product module builds. */
    static Path built(String name) {
        Path path = Path.of(System.getProperty("tcover.built", "../org.testcover.product/target"), name)
                .toAbsolutePath()
                .normalize();
        require(Files.exists(path), path + " is not built: run 'mvn verify' in the project's root, without -Dquick");
        return path;
    }
}
