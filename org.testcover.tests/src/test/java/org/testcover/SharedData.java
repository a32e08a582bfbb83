package org.testcover;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Other people's data files with known answers. They are not part of the project, so tests skip without them. */
public final class SharedData {
    private SharedData() {}

    /** The named file in {@code $TCOVER_DATA}, or else in {@code shared/data} beside the project. */
    public static Path file(String name) {
        String folder = System.getenv("TCOVER_DATA");
        Path file = Path.of(folder == null ? "../../shared/data" : folder, name)
                .toAbsolutePath()
                .normalize();
        assumeTrue(Files.isRegularFile(file), () -> file + " is absent");
        return file;
    }
}
