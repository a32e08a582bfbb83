package org.testcover.product;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.testcover.product.assembly.Folders;

/** The archives that the build made, each known by the part of its name after "testcover-". */
final class Archives {
    static final String VERSION = System.getProperty("tcover.version");

    private Archives() {}

    static Path named(String part) throws IOException {
        return Folders.list(Prerequisites.built("dist")).stream()
                .filter(file -> file.getFileName().toString().startsWith("testcover-" + part + "-" + VERSION))
                .findFirst()
                .orElseThrow();
    }

    /** Unpacks as unzip does, so a file is executable only if the archive says so. Returns the archive's top folder. */
    static Path unpack(String part, Path folder) throws IOException {
        try (ZipFile zip = ZipFile.builder().setPath(named(part)).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                Path file = folder.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                try (InputStream in = zip.getInputStream(entry)) {
                    Files.copy(in, file);
                }
                file.toFile().setExecutable((entry.getUnixMode() & 0111) != 0);
            }
        }
        return folder.resolve("testcover-" + VERSION);
    }
}
