package org.testcover.product.assembly;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The folder operations that {@link Files} lacks. */
public final class Folders {
    private Folders() {}

    /** The folder's entries, in name order. */
    public static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    /** Makes the folder exist and hold nothing. */
    public static Path empty(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> tree = Files.walk(folder)) {
                for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
        return Files.createDirectories(folder);
    }

    /** Copies a file or a whole folder, keeping its name. */
    public static void copyInto(Path source, Path folder) throws IOException {
        Path copy = Files.createDirectories(folder).resolve(source.getFileName().toString());
        Files.copy(source, copy);
        if (Files.isDirectory(source)) {
            for (Path entry : list(source)) {
                copyInto(entry, copy);
            }
        }
    }
}
